package ledger_test

import (
	"strings"
	"testing"

	"github.com/tillbell/tillbell/test/harness"
)

func TestEachCurrencyHasItsOwnDecimals(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		bank.Anonymous(t).Get("/bank").OK().Has(JSON{"currency": "USD", "currencies": []JSON{
			{"code": "USD", "decimals": 2}, {"code": "JPY", "decimals": 0}, {"code": "KWD", "decimals": 3}, {"code": "PTS", "decimals": 2},
		}})
		for _, c := range []struct{ currency, opening, sent, printed, left, tooFine string }{
			{"JPY", "500", "1.2e2", "120", "380", "0.5"},
			{"kwd", "2", "1.125", "1.125", "0.875", "1.1255"},
			{"PTS", "3", "1", "1.00", "2.00", "0.001"},
		} {
			ada, bob, code := bank.Customer(t), bank.Customer(t), strings.ToUpper(c.currency)
			from, to := open(ada, c.currency, c.opening), open(bob, c.currency, "0")
			events := bob.On(bank.B).Listen("transactions")
			body := JSON{"fromAccountId": from, "toAccountId": to, "amount": c.tooFine, "currency": c.currency}
			ada.Post("/transactions/transfer", body).Fails(400, "INVALID_AMOUNT", "amount")

			body["amount"] = c.sent
			sent := ada.Post("/transactions/transfer", body)
			amount, currency := `"amount":`+c.printed+`,`, `"currency":"`+code+`"`
			wantText(t, sent.Body, amount, `"newBalance":`+c.left+`,`, currency)
			wantText(t, []byte(events.Next("MESSAGE").Body), amount, `"availableBalance":`+c.printed+`}`, currency)
			wantText(t, bob.Get("/transactions/"+idOf(sent)).Body, amount, `"balanceAfter":`+c.printed+`,`, currency)
			wantText(t, bank.Admin(t).Get("/admin/transactions/"+idOf(sent)).Body, amount, currency)
			wantText(t, bob.Get("/documents/"+idOf(sent)).Body, amount, currency)
			wantText(t, ada.Get("/accounts/"+from).Body, `"balance":`+c.left+`,`, currency)
			wantText(t, ada.Get("/accounts/"+from+"/balance").Body, `"balance":`+c.left+`,`, currency)
			wantText(t, ada.Get("/accounts/"+from+"/statement?format=csv").Body, `,-`+c.printed+`,`+c.left+`,`, code)
			ada.Get("/transactions/history").OK().Has(JSON{"total": 2})
		}
	})
}

func TestCurrenciesNeverMix(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		ada, bob := bank.Funded(t, 10_00), bank.Customer(t)
		yen := open(ada, "JPY", "1000")
		before := seqOf(ada)
		for _, c := range []struct {
			path  string
			body  JSON
			field string
		}{
			{"/transactions/transfer", JSON{"toAccountId": yen}, "toAccountId"},
			{"/transactions/transfer", JSON{"fromAccountId": yen, "toIban": bob.IBAN}, "toIban"},
			{"/transactions/transfer", JSON{"toIban": bob.IBAN, "currency": "JPY"}, "currency"},
			{"/transactions/deposit", JSON{"currency": "EUR"}, "currency"},
			{"/transactions/withdraw", JSON{"accountId": yen, "currency": "USD"}, "currency"},
			{"/holds", JSON{"fromAccountId": yen, "toIban": bob.IBAN}, "toIban"},
		} {
			c.body["amount"] = 1
			ada.WithKey("unused").Post(c.path, c.body).Fails(400, "CURRENCY_MISMATCH", c.field)
		}
		ada.Post("/accounts", JSON{"currency": "EUR"}).Fails(400, "INVALID_INPUT", "currency")
		ada.Post("/accounts", JSON{"currency": "JPY", "initialBalance": 0.5}).Fails(400, "INVALID_AMOUNT", "initialBalance")
		ada.Get("/account/me").OK().Has(JSON{"seq": before})
		ada.Get("/transactions/history").OK().Has(JSON{"total": 2})
		bank.Admin(t).Get("/admin/users/" + ada.ID).OK().Has(JSON{"balance": 10})
		ada.WithKey("unused").Transfer(bob, 1_00).OK()
	})
}

func TestTotalsAreOfOneCurrencyAndNoneInUseCanBeDropped(t *testing.T) {
	t.Parallel()
	harness.Each(t, harness.Env{"CURRENCY": "JPY", "CURRENCIES": "KWD,EUR"}, func(t *testing.T, bank *Bank) {
		ada, admin := bank.Customer(t), bank.Admin(t)
		ada.Post("/transactions/deposit", JSON{"amount": 0.5}).Fails(400, "INVALID_AMOUNT", "amount")
		ada.Post("/transactions/deposit", JSON{"amount": 700}).OK()
		dinars := open(ada, "KWD", "1.125")
		ada.Post("/transactions/withdraw", JSON{"accountId": dinars, "amount": 9}).Fails(400, "INSUFFICIENT_BALANCE")

		wantText(t, admin.Get("/admin/report").Body, `"totalTransactionsToday":1,"totalAmount":700,"failedTransactions":0,"totalBalance":700,`)
		wantText(t, admin.Get("/admin/report?currency=kwd").Body, `"totalTransactionsToday":2,"totalAmount":1.125,"failedTransactions":1,"totalBalance":1.125,`)
		wantText(t, admin.Get("/admin/users/"+ada.ID).Body, `"balance":700,`)
		admin.Get("/admin/report?currency=USD").Fails(400, "INVALID_INPUT", "currency")
		admin.Get("/admin/transactions").OK().Has(JSON{"total": 3})

		if dropped := bank.Exec(t, harness.Command{Args: []string{"verify"}, Env: harness.Env{"CURRENCIES": "EUR"}}); !strings.Contains(dropped.Stderr, "CURRENCIES must list KWD") {
			t.Errorf("without KWD: %+v", dropped)
		}
		if unused := bank.Exec(t, harness.Command{Args: []string{"verify"}, Env: harness.Env{"CURRENCIES": "KWD"}}); unused.Status != 0 {
			t.Errorf("without EUR, which no account has: %+v", unused)
		}
	})
}
