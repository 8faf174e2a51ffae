package statement

import (
	"bufio"
	"encoding/hex"
	"encoding/xml"
	"io"
	"slices"
	"strings"
	"time"
	"unicode/utf8"

	"github.com/tillbell/tillbell/bank"
	"github.com/tillbell/tillbell/internal/text"
)

const (
	camtHead = xml.Header + `<Document xmlns="urn:iso:std:iso:20022:tech:xsd:camt.053.001.02">` + "\n<BkToCstmrStmt>\n"
	camtTime = "2006-01-02T15:04:05.000Z07:00"

	// The schema's limits, in characters.
	camtIDLength          = 35
	camtAccountNameLength = 70
	camtTextLength        = 140
)

// Camt053 streams a statement as ISO 20022's camt.053.001.02, the version that most accounting programs read.
// The document is closed only when every movement was written.
func Camt053(w io.Writer, s bank.Statement, bankName string) error {
	out := camtWriter{Writer: bufio.NewWriterSize(w, bufferBytes), statement: s}
	out.head(bankName)
	for line, err := range balanced(s) {
		if err == nil {
			err = out.entry(line)
		}
		if err != nil {
			return err
		}
	}
	out.markup("</Stmt>\n</BkToCstmrStmt>\n</Document>\n")
	return out.Flush()
}

// camtWriter leaves errors to its buffer, which keeps the first and returns it from every later write.
type camtWriter struct {
	*bufio.Writer
	statement bank.Statement
}

func (w camtWriter) markup(markup string) { _, _ = w.WriteString(markup) }

// element writes a value inside the elements of a path such as "Dbtr/Nm". The schema allows no empty one.
func (w camtWriter) element(path, value string) {
	if value == "" {
		return
	}
	name, inner, nested := strings.Cut(path, "/")
	w.markup("<" + name + ">")
	if nested {
		w.element(inner, value)
	} else {
		_ = xml.EscapeText(w, []byte(value))
	}
	w.markup("</" + name + ">")
}

func (w camtWriter) within(name string, content func()) {
	w.markup("<" + name + ">")
	content()
	w.markup("</" + name + ">")
}

func (w camtWriter) head(bankName string) {
	s := w.statement
	issued := s.IssuedAt.In(s.From.Location()).Format(camtTime)
	w.markup(camtHead)
	w.within("GrpHdr", func() {
		w.element("MsgId", s.IBAN+"-"+s.IssuedAt.UTC().Format("20060102150405.000"))
		w.element("CreDtTm", issued)
	})
	w.markup("\n<Stmt>")
	// Programs refuse a statement whose id they have seen, so it changes whenever the content can.
	w.element("Id", s.IBAN+s.From.Format("-060102-")+earlier(s.To, s.IssuedAt).Format("060102150405"))
	w.element("CreDtTm", issued)
	w.within("FrToDt", func() {
		w.element("FrDtTm", s.From.Format(camtTime))
		w.element("ToDtTm", s.To.Format(camtTime))
	})
	w.within("Acct", func() {
		w.element("Id/IBAN", s.IBAN)
		w.element("Ccy", s.Currency)
		w.element("Nm", text.Clip(oneLine(s.AccountName), camtAccountNameLength))
		w.element("Ownr/Nm", text.Clip(oneLine(s.OwnerName), camtTextLength))
		w.within("Svcr", func() {
			w.within("FinInstnId", func() {
				w.element("Nm", bankName)
				w.element("Othr/Id", bankCode)
			})
		})
	})
	w.balance("OPBD", s.Opening, s.From)
	w.balance("CLBD", s.Closing, earlier(s.To, s.IssuedAt))
	w.markup("\n")
}

func (w camtWriter) balance(code string, amount bank.Money, at time.Time) {
	w.markup("\n")
	w.within("Bal", func() {
		w.element("Tp/CdOrPrtry/Cd", code)
		w.amount(amount)
		w.element("Dt/Dt", at.Format(time.DateOnly))
	})
}

func (w camtWriter) amount(amount bank.Money) {
	side := "CRDT"
	if amount < 0 {
		side, amount = "DBIT", -amount
	}
	w.markup(`<Amt Ccy="` + w.statement.Currency + `">` + w.statement.Unit.Format(amount) + "</Amt>")
	w.element("CdtDbtInd", side)
}

func (w camtWriter) entry(line bank.StatementLine) error {
	// With its dashes, an id is one character too long.
	id, at := hex.EncodeToString(line.TransactionID[:]), line.Time.In(w.statement.From.Location())
	w.within("Ntry", func() {
		w.element("NtryRef", id)
		w.amount(line.Amount)
		w.element("Sts", "BOOK")
		w.element("BookgDt/Dt", at.Format(time.DateOnly))
		w.element("ValDt/Dt", at.Format(time.DateOnly))
		w.element("AcctSvcrRef", id)
		family, subfamily := camtCodes(line)
		w.markup("<BkTxCd><Domn><Cd>PMNT</Cd><Fmly><Cd>" + family + "</Cd><SubFmlyCd>" + subfamily + "</SubFmlyCd></Fmly></Domn></BkTxCd>")
		w.within("NtryDtls", func() { w.within("TxDtls", func() { w.details(id, line) }) })
		remarks := []string{strings.Join(caption(line), " ")}
		for _, origin := range origins(line.Links) {
			remarks = append(remarks, origin[0]+" "+origin[1])
		}
		w.element("AddtlNtryInf", joined(remarks...))
	})
	return w.WriteByte('\n')
}

// camtCodes returns ISO's family and subfamily for a movement.
func camtCodes(line bank.StatementLine) (family, subfamily string) {
	switch {
	case line.Type == bank.Deposit:
		return "CNTR", "CDPT"
	case line.Type == bank.Withdraw:
		return "CNTR", "CWDL"
	case line.Amount < 0:
		return "ICDT", "BOOK"
	default:
		return "RCDT", "BOOK"
	}
}

func (w camtWriter) details(id string, line bank.StatementLine) {
	reference, remittance := oneLine(line.Reference), slices.Collect(slices.Chunk([]rune(oneLine(line.Description)), camtTextLength))
	if utf8.RuneCountInString(reference) > camtIDLength {
		reference, remittance = "", append(remittance, []rune(reference))
	}
	w.within("Refs", func() {
		w.element("AcctSvcrRef", id)
		w.element("EndToEndId", reference)
	})
	if line.Type == bank.Transfer {
		debtor, creditor := line.Counterparty, bank.Party{Name: w.statement.OwnerName, IBAN: w.statement.IBAN}
		if line.Amount < 0 {
			debtor, creditor = creditor, debtor
		}
		w.within("RltdPties", func() {
			w.party("Dbtr", debtor)
			w.party("Cdtr", creditor)
		})
	}
	if len(remittance) > 0 {
		w.within("RmtInf", func() {
			for _, part := range remittance {
				w.element("Ustrd", string(part))
			}
		})
	}
}

func (w camtWriter) party(role string, party bank.Party) {
	w.element(role+"/Nm", text.Clip(oneLine(party.Name), camtTextLength))
	w.element(role+"Acct/Id/IBAN", party.IBAN)
}
