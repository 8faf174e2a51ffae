package statement

import (
	"bytes"
	"encoding/xml"
	"io"
	"strings"
	"testing"
	"time"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/bank"
)

func camt(w io.Writer, s bank.Statement) error { return Camt053(w, s, "Søn & Co") }

func exported(t *testing.T, write func(io.Writer, bank.Statement) error, s bank.Statement) string {
	t.Helper()
	var out strings.Builder
	if err := write(&out, s); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func TestLongAndOddTextKeepsToEachFormatsRules(t *testing.T) {
	line := bank.StatementLine{
		Type: bank.Transfer, Time: time.Date(2025, time.March, 30, 22, 30, 0, 0, time.UTC), Amount: 1, Balance: 1,
		Counterparty: bank.Party{Name: strings.Repeat("Ж", 100), IBAN: "MB120000067890"},
		Description:  "=\x07\uffff" + strings.Repeat("é", 197),
		Links:        bank.Links{Reference: strings.Repeat("r", 36), RefundOf: new(uuid.New())},
	}
	ofx, iso := exported(t, OFX, statementOf(line)), exported(t, camt, statementOf(line))
	for _, document := range []string{ofx, iso} {
		if err := xml.Unmarshal([]byte(document), new(struct{})); err != nil {
			t.Errorf("%v in\n%s", err, document)
		}
	}
	wantAll(t, ofx, "<DTPOSTED>20250331003000.000[+2]<", "<NAME>"+strings.Repeat("Ж", 32)+"<", "<MEMO>"+line.Reference+" | = \ufffd"+strings.Repeat("é", 173)+"<")
	wantAll(t, iso, "<BookgDt><Dt>2025-03-31<", "<Ustrd>"+strings.Repeat("é", 60)+"</Ustrd><Ustrd>"+line.Reference+"<", "<Nm>Søn &amp; Co<")
	wantAll(t, exported(t, PlainCSV, statementOf(line)), "\r\n2025-03-31,0.01,EUR,0.01,", `,"'= `)
}

func TestAnExportThatDoesNotAddUpIsNeverFinished(t *testing.T) {
	s := statementOf(sampleLines(500)...)
	s.Closing++
	for ending, write := range map[string]func(io.Writer, bank.Statement) error{"</OFX>": OFX, "</Document>": camt, sampleLines(500)[499].TransactionID.String(): PlainCSV} {
		var out bytes.Buffer
		if err := write(&out, s); err == nil || out.Len() == 0 || strings.Contains(out.String(), ending) {
			t.Errorf("%s: got %v after %d bytes", ending, err, out.Len())
		}
	}
}
