package statement

import (
	"bufio"
	"io"
	"strings"
	"time"
	"unicode"

	"github.com/tillbell/tillbell/bank"
)

const (
	// Without the byte-order mark, Excel reads UTF-8 as the system's code page.
	csvHead = "\ufeff" + `"Date","Type","Transaction ID","Counterparty","Counterparty IBAN","Description","Amount","Balance","Currency"` + "\r\n"
	// csvTime is RFC 3339, as exact as the ledger.
	csvTime = "2006-01-02T15:04:05.000000Z07:00"
)

// CSV streams a statement: a heading, the opening balance, each movement and the closing balance.
// Text is quoted and amounts are not. The last row is written only when every movement was.
func CSV(w io.Writer, s bank.Statement) error {
	out := csvWriter{Writer: bufio.NewWriterSize(w, bufferBytes), currency: s.Currency, unit: s.Unit, zone: s.From.Location()}
	if _, err := out.WriteString(csvHead); err != nil {
		return err
	}
	if err := out.row(s.From, "", s.Opening, "OPENING_BALANCE", "", "", "", "Opening balance"); err != nil {
		return err
	}
	for line, err := range balanced(s) {
		if err == nil {
			err = out.row(line.Time, s.Unit.Format(line.Amount), line.Balance,
				string(line.Type), line.TransactionID.String(), line.Counterparty.Name, line.Counterparty.IBAN, line.Description)
		}
		if err != nil {
			return err
		}
	}
	if err := out.row(s.To, "", s.Closing, "CLOSING_BALANCE", "", "", "", "Closing balance"); err != nil {
		return err
	}
	return out.Flush()
}

// csvWriter stands in for encoding/csv, which cannot be told to quote a field.
type csvWriter struct {
	*bufio.Writer
	currency string
	unit     bank.Currency
	zone     *time.Location
}

func (w csvWriter) row(at time.Time, amount string, balance bank.Money, texts ...string) error {
	row := append(w.AvailableBuffer(), '"')
	row = append(at.In(w.zone).AppendFormat(row, csvTime), '"', ',')
	for _, text := range texts {
		row = append(appendText(row, text), ',')
	}
	row = append(append(row, amount...), ',')
	row = append(append(row, w.unit.Format(balance)...), ',')
	_, err := w.Write(append(appendText(row, w.currency), '\r', '\n'))
	return err
}

func appendText(row []byte, text string) []byte {
	row = append(row, '"')
	if looksLikeFormula(text) {
		row = append(row, '\'')
	}
	return append(append(row, strings.ReplaceAll(text, `"`, `""`)...), '"')
}

// looksLikeFormula reports whether a spreadsheet might run the text, which quotes alone do not prevent.
// Some skip leading space first, and some read the full-width signs as the plain ones.
func looksLikeFormula(text string) bool {
	for _, r := range text {
		if !unicode.IsSpace(r) && !unicode.In(r, unicode.Cc, unicode.Cf) {
			return strings.ContainsRune("=+-@＝＋－＠", r)
		}
	}
	return false
}
