package statement

import (
	"bufio"
	"fmt"
	"io"
	"strconv"
	"strings"
	"time"

	"github.com/tillbell/tillbell/bank"
	"github.com/tillbell/tillbell/internal/text"
)

const (
	ofxHead = `<?xml version="1.0" encoding="UTF-8" standalone="no"?>` + "\n" +
		`<?OFX OFXHEADER="200" VERSION="220" SECURITY="NONE" OLDFILEUID="NONE" NEWFILEUID="NONE"?>` + "\n"
	ofxSuccess = "<STATUS><CODE>0</CODE><SEVERITY>INFO</SEVERITY></STATUS>"

	// OFX limits characters. Its most used reader also limits bytes, and would cut a letter in half.
	ofxNameLength, ofxNameBytes = 32, 96
	ofxMemoLength, ofxMemoBytes = 255, 390
)

// OFX's readers know only these three entities. XML forbids the last two characters.
var ofxEscapes = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;", "\ufffe", "\ufffd", "\uffff", "\ufffd")

// OFX streams a statement in OFX 2.2, for personal finance programs. The closing balance is written only when every movement was.
func OFX(w io.Writer, s bank.Statement) error {
	out := bufio.NewWriterSize(w, bufferBytes)
	fmt.Fprintf(out, "%s<OFX>\n<SIGNONMSGSRSV1><SONRS>%s<DTSERVER>%s</DTSERVER><LANGUAGE>ENG</LANGUAGE></SONRS></SIGNONMSGSRSV1>\n",
		ofxHead, ofxSuccess, ofxTime(s.IssuedAt))
	fmt.Fprintf(out, "<BANKMSGSRSV1><STMTTRNRS><TRNUID>0</TRNUID>%s\n<STMTRS><CURDEF>%s</CURDEF>\n", ofxSuccess, s.Currency)
	fmt.Fprintf(out, "<BANKACCTFROM><BANKID>%s</BANKID><ACCTID>%s</ACCTID><ACCTTYPE>CHECKING</ACCTTYPE></BANKACCTFROM>\n", bankCode, s.IBAN)
	fmt.Fprintf(out, "<BANKTRANLIST><DTSTART>%s</DTSTART><DTEND>%s</DTEND>\n", ofxTime(s.From), ofxTime(s.To))
	for line, err := range balanced(s) {
		if err == nil {
			_, err = out.WriteString(ofxTransaction(s, line))
		}
		if err != nil {
			return err
		}
	}
	fmt.Fprintf(out, "</BANKTRANLIST>\n<LEDGERBAL><BALAMT>%s</BALAMT><DTASOF>%s</DTASOF></LEDGERBAL>\n</STMTRS></STMTTRNRS></BANKMSGSRSV1>\n</OFX>\n",
		s.Unit.Format(s.Closing), ofxTime(earlier(s.To, s.IssuedAt)))
	return out.Flush()
}

func ofxTransaction(s bank.Statement, line bank.StatementLine) string {
	kind := "CREDIT"
	if line.Amount < 0 {
		kind = "DEBIT"
	}
	name, memo := payee(line), []string{line.Reference, line.Description}
	short := ofxClip(name, ofxNameLength, ofxNameBytes)
	if short != name {
		memo = append(memo, name)
	}
	var out strings.Builder
	out.WriteString("<STMTTRN>")
	for _, element := range [][2]string{
		{"TRNTYPE", kind},
		{"DTPOSTED", ofxTime(line.Time.In(s.From.Location()))},
		{"TRNAMT", s.Unit.Format(line.Amount)},
		{"FITID", line.TransactionID.String()},
		{"NAME", short},
		{"MEMO", ofxClip(joined(memo...), ofxMemoLength, ofxMemoBytes)},
	} {
		if element[1] != "" {
			fmt.Fprintf(&out, "<%s>%s</%[1]s>", element[0], ofxEscapes.Replace(element[1]))
		}
	}
	return out.String() + "</STMTTRN>\n"
}

func ofxClip(s string, characters, bytes int) string {
	s = text.Clip(s, characters)
	return strings.ToValidUTF8(s[:min(len(s), bytes)], "")
}

// ofxTime gives the local time, which is the date that programs show, and then its offset in hours.
func ofxTime(at time.Time) string {
	_, seconds := at.Zone()
	hours := strconv.FormatFloat(float64(seconds)/3600, 'g', 4, 64)
	if seconds > 0 {
		hours = "+" + hours
	}
	return at.Format("20060102150405.000") + "[" + hours + "]"
}

func earlier(a, b time.Time) time.Time {
	if b.Before(a) {
		return b
	}
	return a
}
