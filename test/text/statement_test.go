package text_test

import (
	"encoding/csv"
	"fmt"
	"math/big"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/tillbell/tillbell/test/harness"
)

const (
	awkwardName = `O'Neil & "Søn" <Ltd> 王`
	// It would start a line, a tag and a column, if any of it were more than text.
	awkwardNote = "Rent\r\n</MEMO> &amp; \\\",9 \\"
	oneLineNote = `Rent </MEMO> &amp; \",9 \`
	// zone is not a whole number of hours from UTC.
	zone = "Asia/Kathmandu"
)

// account has had a deposit, a payment, its refund in part, and a withdrawal.
type account struct {
	owner     *User
	id, iban  string
	currency  string
	movements []string
	closing   string
	ids       []string
	days      []string
}

func (a account) download(t *testing.T, query, contentType string) string {
	t.Helper()
	return download(t, a.owner.Client, "/accounts/"+a.id+"/statement?tz="+zone+"&"+query, contentType)
}

func TestOtherProgramsAgreeWithAStatement(t *testing.T) {
	bank := embedded(t)
	for _, a := range []account{
		{currency: "JPY", movements: []string{"1234567", "-1250", "5", "-300"}, closing: "1233022"},
		{currency: "USD", movements: []string{"1234567.89", "-19.95", "0.05", "-300.00"}, closing: "1234247.99"},
		{currency: "KWD", movements: []string{"1234567.891", "-1.125", "0.005", "-300.000"}, closing: "1234266.771"},
	} {
		t.Run(a.currency, func(t *testing.T) {
			t.Parallel()
			a.fill(t, bank)
			t.Run("ofxdump", a.readByOFXDump)
			t.Run("ledger", a.readByLedger)
			t.Run("camt", a.readByISO20022JS)
			t.Run("spreadsheet", a.readAsPlainCSV)
		})
	}
}

func (a *account) fill(t *testing.T, bank *Bank) {
	shop := bank.CustomerWith(t, JSON{"fullName": awkwardName})
	till := shop.Post("/accounts", JSON{"currency": a.currency}).Created().Text("accountId")
	a.owner = bank.Customer(t)
	opened := a.owner.Post("/accounts", JSON{"currency": a.currency}).Created()
	a.id, a.iban = opened.Text("accountId"), opened.Text("iban")

	local, err := time.LoadLocation(zone)
	if err != nil {
		t.Fatal(err)
	}
	move := func(by *User, path string, body JSON) {
		body["amount"] = strings.TrimPrefix(a.movements[len(a.ids)], "-")
		id := by.Post(path, body).JSON().Has(JSON{"success": true}).Text("data.transactionId")
		a.ids, a.days = append(a.ids, id), append(a.days, by.Get("/transactions/"+id).OK().Time("timestamp").In(local).Format(time.DateOnly))
	}
	move(a.owner, "/transactions/deposit", JSON{"accountId": a.id})
	move(a.owner, "/transactions/transfer", JSON{"fromAccountId": a.id, "toAccountId": till, "description": awkwardNote, "reference": "INV<42>"})
	move(shop, "/transactions/"+a.ids[1]+"/refund", JSON{})
	move(a.owner, "/transactions/withdraw", JSON{"accountId": a.id})
}

func all(pattern, text string) (found []string) {
	for _, match := range regexp.MustCompile(pattern).FindAllStringSubmatch(text, -1) {
		found = append(found, match[1])
	}
	return found
}

// wantAmounts compares what a program read with every movement and the closing balance.
func (a account) wantAmounts(t *testing.T, got []string) {
	t.Helper()
	want := append(slices.Clone(a.movements), a.closing)
	if !slices.EqualFunc(got, want, func(got, want string) bool {
		x, ok := new(big.Rat).SetString(got)
		y, _ := new(big.Rat).SetString(want)
		return ok && x.Cmp(y) == 0
	}) {
		t.Errorf("got the amounts %q, want %q", got, want)
	}
}

func (a account) readByOFXDump(t *testing.T) {
	file := a.download(t, "format=ofx", "application/x-ofx")
	out, complaints := run(t, "", "ofxdump", file)
	if strings.Contains(complaints, "ERROR") {
		t.Errorf("ofxdump complains:\n%s", complaints)
	}
	if ids := all(`ID for this transaction: (.*)`, out); !slices.Equal(ids, a.ids) {
		t.Errorf("got the ids %q, want %q", ids, a.ids)
	}
	wantAll(t, out, "Currency: "+a.currency, a.iban, ": "+awkwardName+"\n", ": INV<42> | "+oneLineNote+"\n")

	// It prints two decimals, whatever it read, so the third is checked in the file.
	content, _ := os.ReadFile(file)
	a.wantAmounts(t, all(`<(?:TRNAMT|BALAMT)>([^<]*)`, string(content)))
	printed := append(all(`Total money amount: (.*)`, out), all(`Ledger balance: (.*)`, out)...)
	for i, exact := range append(slices.Clone(a.movements), a.closing) {
		amount, _ := new(big.Rat).SetString(exact)
		if rounded, _ := amount.Float64(); i >= len(printed) || printed[i] != fmt.Sprintf("%.2f", rounded) {
			t.Fatalf("ofxdump read %q, want %s among them", printed, exact)
		}
	}
}

func (a account) readByLedger(t *testing.T) {
	dir := t.TempDir()
	journal, _ := run(t, dir, "ledger", "--args-only", "--file", save(t, dir, "empty", nil), "--input-date-format", "%Y-%m-%d", "--account", "Bank", "--invert",
		"convert", a.download(t, "format=csv&layout=plain", "text/csv"))
	register, _ := run(t, dir, "ledger", "--args-only", "--file", save(t, dir, "journal", []byte(journal)), "--date-format", "%Y-%m-%d",
		"--format", "%(date)|%(payee)|%(amount)|%(total)\n", "register", "^Bank")
	totals := all(`\|([^|]*)\n`, register)
	a.wantAmounts(t, append(all(`\|([^|]*)\|[^|]*\n`, register), totals[len(totals)-1]))
	wantAll(t, register, a.days[0]+"|Deposit|", a.days[1]+"|"+awkwardName+"|")
	wantAll(t, journal, "INV<42>", a.ids[1])
}

func (a account) readByISO20022JS(t *testing.T) {
	out, _ := run(t, npmPackages(t, "test/clients"), "node", "camt.js", a.download(t, "format=camt053", "application/xml"))
	read := harness.ParseValue(t, []byte(out)).Has(JSON{
		"account.iban": a.iban, "balances.0.type": "OPBD", "balances.0.amount": "0.000", "balances.1.type": "CLBD",
		"entries.1.transactions.0.creditor.name": awkwardName, "entries.1.transactions.0.remittanceInformation": oneLineNote,
		"entries.2.transactions.0.debtor.name": awkwardName,
	})
	var amounts []string
	for _, entry := range append(read.List("entries"), read.Get("balances.1")) {
		sign := map[string]string{"debit": "-"}[entry.Has(JSON{"currency": a.currency}).Text("creditDebitIndicator")]
		amounts = append(amounts, sign+entry.Text("amount"))
	}
	a.wantAmounts(t, amounts)
	wantAll(t, read.Text("entries.2.additionalInformation"), "Refund of "+a.ids[1])
}

func (a account) readAsPlainCSV(t *testing.T) {
	content, _ := os.ReadFile(a.download(t, "format=csv&layout=plain", "text/csv"))
	rows, err := csv.NewReader(strings.NewReader(string(content))).ReadAll()
	if err != nil || len(rows) != 5 || strings.Count(string(content), "\n") != 5 {
		t.Fatalf("got %v and\n%s", err, content)
	}
	for i, row := range rows[1:] {
		if want := []string{a.days[i], a.movements[i], a.currency}; !slices.Equal(row[:3], want) || row[9] != a.ids[i] {
			t.Errorf("got the row %q, want %q", row, want)
		}
	}
	if rows[2][4] != awkwardName || rows[4][3] != a.closing {
		t.Errorf("got %q", rows)
	}
}
