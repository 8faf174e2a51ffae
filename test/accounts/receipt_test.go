package accounts_test

import (
	"net/url"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/tillbell/tillbell/test/harness"
)

func linkOf(t *testing.T, receipt harness.Value) *url.URL {
	t.Helper()
	link, err := url.Parse(receipt.Text("documentUrl"))
	if err != nil {
		t.Fatal(err)
	}
	return link
}

// follow opens a link on the other node, without a token.
func follow(t *testing.T, bank *Bank, link *url.URL) *harness.Response {
	return bank.Anonymous(t).On(bank.B).Get("/" + link.RequestURI())
}

func TestAReceiptKeepsTheNamesOfItsDay(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		ada, bob := bank.CustomerWith(t, JSON{"fullName": "Işıl Çağlayan"}), bank.CustomerWith(t, JSON{"fullName": "Αικατερίνη Щербакова"})
		ada.Deposit(2000_00).OK()
		paid := ada.Post("/transactions/transfer", JSON{"toIban": bob.IBAN, "amount": "1234.56", "description": "Tiền nhà 🏠"}).OK()
		id := paid.Text("transactionId")
		bob.Put("/users/me", JSON{"fullName": "Renamed"}).OK()
		later := ada.Transfer(bob, 1).OK().Text("transactionId")
		ada.Get("/documents/transactions/" + later).OK().Has(JSON{"receiverOwnerName": "Renamed"})

		want := JSON{
			"transactionId": id, "senderAccountIban": ada.IBAN, "receiverAccountIban": bob.IBAN, "senderOwnerName": ada.Name,
			"receiverOwnerName": bob.Name, "amount": Amount(1234_56), "description": "Tiền nhà 🏠", "timestamp": paid.Get("timestamp"),
		}
		receipt := ada.WithHeader("X-Forwarded-Host", "evil.example").Get("/documents/transactions/" + id).OK().Has(want)
		for _, reader := range []*User{ada, bob, bank.Staff(t, "OPERATOR")} {
			reader.On(bank.B).Get("/documents/" + receipt.Text("documentId")).OK().Has(want)
		}
		bank.Customer(t).Get("/documents/transactions/"+id).Fails(404, "NOT_FOUND")
		if !strings.HasSuffix(receipt.Text("documentName"), ".pdf") || !strings.HasPrefix(receipt.Text("documentUrl"), bank.A.URL+"/") {
			t.Errorf("the receipt is %s", receipt)
		}

		download := follow(t, bank, linkOf(t, receipt))
		wantAll(t, pdfText(t, download), id, ada.Name, bob.Name, ada.IBAN, bob.IBAN, "1,234.56 EUR", "Tiền nhà 🏠",
			paid.Time("timestamp").UTC().Format("2 January 2006, 15:04:05 UTC"))
		wantAll(t, download.Header.Get("Cache-Control"), "no-store")
	})
}

func TestEverySuccessHasAReceiptAndNoFailureDoes(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		ada, operator := bank.Customer(t), bank.Staff(t, "OPERATOR")
		deposit, withdrawal := ada.Deposit(5_00).OK().Text("transactionId"), ada.Withdraw(2_00).OK().Text("transactionId")
		ada.Withdraw(9_00).Fails(400, "INSUFFICIENT_BALANCE")
		failed := ada.Get("/transactions/history?status=FAILED").OK().Text("items.0.transactionId")
		ada.Get("/documents/transactions/"+failed).Fails(404, "NOT_FOUND")
		ada.Get("/documents/transactions/" + deposit).OK().Has(JSON{"senderAccountIban": nil, "receiverAccountIban": ada.IBAN, "amount": 5})
		receipt := ada.Get("/documents/transactions/" + withdrawal).OK().Has(JSON{"senderAccountIban": ada.IBAN, "receiverAccountIban": nil})
		wantAll(t, pdfText(t, follow(t, bank, linkOf(t, receipt))), "Withdrawal receipt", "2.00 EUR")

		var listed []string
		for page := 1; !slices.Contains(listed, deposit); page++ {
			ids := operator.Get("/admin/documents?size=100&page="+strconv.Itoa(page)).OK().Texts("items", "transactionId")
			if listed = append(listed, ids...); len(ids) == 0 {
				t.Fatal("the deposit is not listed")
			}
		}
		if at := slices.Index(listed, withdrawal); at < 0 || at > slices.Index(listed, deposit) || slices.Contains(listed, failed) {
			t.Errorf("want the withdrawal before the deposit, and no failure, in %v", listed)
		}
	})
}

func TestAChangedOrExpiredLinkIsRefused(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		ada := bank.Customer(t)
		id, other := ada.Deposit(1).OK().Text("transactionId"), ada.Deposit(2).OK().Text("transactionId")
		link := linkOf(t, ada.Get("/documents/transactions/"+id).OK())
		expires, signature := link.Query().Get("expires"), link.Query().Get("signature")
		with := func(expires, signature string) *url.URL {
			return &url.URL{Path: link.Path, RawQuery: url.Values{"expires": {expires}, "signature": {signature}}.Encode()}
		}
		for _, changed := range []*url.URL{
			{Path: strings.Replace(link.Path, id, other, 1), RawQuery: link.RawQuery},
			{Path: link.Path},
			with("9"+expires, signature), with(expires, ""), with(expires, signature[1:]), with(expires, strings.Repeat("0", len(signature))),
		} {
			follow(t, bank, changed).Fails(403, "FORBIDDEN")
		}

		past := newBackdater(t, bank)
		past.now = time.Now().Add(-14 * time.Minute)
		wantAll(t, pdfText(t, follow(t, bank, with(past.sign(id)))), id)
		past.now = time.Now().Add(-15 * time.Minute)
		wantAll(t, follow(t, bank, with(past.sign(id))).Fails(403, "FORBIDDEN").Text("message"), "expired")
	})
}
