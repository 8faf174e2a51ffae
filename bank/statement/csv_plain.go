package statement

import (
	"bufio"
	"io"
	"strings"
	"time"

	"github.com/tillbell/tillbell/bank"
)

// The headings are those that bookkeeping programs recognise. Figures come before anything that a person typed.
const plainHead = "\ufeffDate,Amount,Currency,Balance,Payee,Note,Reference,IBAN,Type,ID\r\n"

// Some readers take a backslash for an escape, and would miss the quote after it.
var spacedBackslashes = strings.NewReplacer(`\"`, `\ "`)

// PlainCSV streams a heading and then one line for each movement, with nothing else to trip an importer.
func PlainCSV(w io.Writer, s bank.Statement) error {
	out := bufio.NewWriterSize(w, bufferBytes)
	if _, err := out.WriteString(plainHead); err != nil {
		return err
	}
	for line, err := range balanced(s) {
		if err == nil {
			_, err = out.Write(appendPlainRow(out.AvailableBuffer(), s, line))
		}
		if err != nil {
			return err
		}
	}
	return out.Flush()
}

func appendPlainRow(row []byte, s bank.Statement, line bank.StatementLine) []byte {
	row = line.Time.In(s.From.Location()).AppendFormat(row, time.DateOnly)
	for _, figure := range []string{s.Unit.Format(line.Amount), s.Currency, s.Unit.Format(line.Balance)} {
		row = append(append(row, ','), figure...)
	}
	for _, text := range []string{payee(line), line.Description, line.Reference, line.Counterparty.IBAN, string(line.Type), line.TransactionID.String()} {
		text = spacedBackslashes.Replace(oneLine(text) + `"`)
		row = appendText(append(row, ','), strings.TrimSuffix(text, `"`))
	}
	return append(row, '\r', '\n')
}
