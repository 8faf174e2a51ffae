package ledger_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"
)

func TestBadInputNamesItsFieldAndChangesNothing(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		ada, bob := bank.Funded(t, 100_00), bank.Customer(t)
		with := func(name string, value any) JSON {
			body := leg(bob, 1_00)
			body[name] = value
			return body
		}
		manyPairs := JSON{}
		for i := range 21 {
			manyPairs[fmt.Sprint(i)] = "x"
		}
		raw := func(more string) string { return `{"toAccountId":"` + bob.AccountID + `","amount":1,` + more + `}` }
		const transfer, holds, batches = "/transactions/transfer", "/holds", "/transactions/batch"
		for _, c := range []struct {
			path        string
			body        any
			code, field string
		}{
			{transfer, with("reference", strings.Repeat("é", 129)), "INVALID_INPUT", "reference"},
			{transfer, with("metadata", manyPairs), "INVALID_INPUT", "metadata"},
			{transfer, with("metadata", JSON{strings.Repeat("k", 41): "v"}), "INVALID_INPUT", "metadata"},
			{transfer, with("metadata", JSON{"k": strings.Repeat("v", 501)}), "INVALID_INPUT", "metadata"},
			{transfer, with("metadata", JSON{"k": 5}), "INVALID_INPUT", "metadata"},
			{transfer, with("metadata", JSON{"k": "a\x00b"}), "INVALID_INPUT", "metadata"},
			{holds, with("amount", "1.001"), "INVALID_AMOUNT", "amount"},
			{holds, with("expiresAt", time.Now().Add(-time.Hour)), "INVALID_INPUT", "expiresAt"},
			{holds, with("expiresAt", "0001-01-01T00:00:00Z"), "INVALID_INPUT", "expiresAt"},
			{holds, with("expiresAt", time.Now().AddDate(0, 0, 31)), "INVALID_INPUT", "expiresAt"},
			{holds, with("expiresAt", time.Now().AddDate(0, 0, 2).Format(time.DateTime)), "INVALID_INPUT", "expiresAt"},
			{holds, JSON{"amount": 1}, "MISSING_REQUIRED_FIELD", "toAccountId"},
			{batches, JSON{"transfers": []JSON{}}, "INVALID_INPUT", "transfers"},
			{batches, batch(slices.Repeat([]JSON{leg(bob, 1)}, 101)...), "INVALID_INPUT", "transfers"},
			{batches, batch(leg(bob, 1), with("amount", "1,000")), "INVALID_AMOUNT", "transfers[1].amount"},
			{batches, batch(leg(bob, 1), with("amount", "0.001")), "INVALID_AMOUNT", "transfers[1].amount"},
			{batches, batch(with("currency", "JPY")), "CURRENCY_MISMATCH", "transfers[0].currency"},
			{batches, batch(leg(bob, 1), JSON{"amount": 1}), "MISSING_REQUIRED_FIELD", "transfers[1].toAccountId"},
			{batches, `{"transfers":[null]}`, "MISSING_REQUIRED_FIELD", "transfers[0].amount"},

			{transfer, with("fromAccountID", unknownID), "INVALID_INPUT", "fromAccountID"},
			{transfer, with("from_account_id", unknownID), "INVALID_INPUT", "fromAccountId"},
			{transfer, raw(`"amount":90`), "INVALID_INPUT", "amount"},
			{transfer, raw(`"\u0061mount":90`), "INVALID_INPUT", "amount"},
			{transfer, raw(`"metadata":{"a":"1","a":"2"}`), "INVALID_INPUT", "metadata"},
			{"/transactions/withdraw", JSON{"Amount": 1}, "INVALID_INPUT", "amount"},
			{"/accounts", JSON{"initial_balance": 1}, "INVALID_INPUT", "initialBalance"},
			{holds, with("expires-at", "soon"), "INVALID_INPUT", "expiresAt"},
			{"/holds/" + unknownID + "/capture", JSON{"Final": false}, "INVALID_INPUT", "final"},
			{refundPath(unknownID), JSON{"AMOUNT": 1}, "INVALID_INPUT", "amount"},
			{batches, batch(leg(bob, 1), with("fromAccountID", unknownID)), "INVALID_INPUT", "transfers[1].fromAccountId"},
			{batches, `{"transfers":[` + raw(`"amount":2`) + `]}`, "INVALID_INPUT", "transfers[0].amount"},
		} {
			ada.WithKey("unused").Post(c.path, c.body).Fails(400, c.code, c.field)
		}
		for _, at := range []string{"9999-12-31&tz=America/Lima", "0000-01-01T00:00:00%2B05:00"} {
			ada.Get("/accounts/"+ada.AccountID+"/balance?at="+at).Fails(400, "INVALID_INPUT", "at")
		}
		ada.Get("/accounts/" + ada.AccountID + "/balance?at=9999-12-31").OK().Has(JSON{"balance": 100})
		ada.Get("/account/me").OK().Has(JSON{"seq": 1, "availableBalance": 100})
		ada.Get("/transactions/history").OK().Has(JSON{"total": 1})

		ada.WithKey("unused").Post(transfer, raw(`"note":"a:b","note":{"amount":5}`)).OK().Has(JSON{"amount": 1})
		ada.Post(batches, batch(slices.Repeat([]JSON{leg(bob, 1)}, 100)...)).OK()
		bob.WantBalance(2_00)
	})
}

// Each of these would otherwise take everything, or make or destroy money.
func TestABlankOrAStandInIsNotAFieldLeftOut(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		admin, ada, bob := bank.Admin(t), bank.Funded(t, 100_00), bank.Customer(t)
		paid := idOf(ada.Post("/transactions/transfer", leg(bob, 10_00)))
		capture := "/holds/" + hold(ada, bob, 20_00) + "/capture"
		const batches = "/admin/transactions/batch"
		holds := "/admin/accounts/" + ada.AccountID + "/holds"
		oneLeg := func(from string, payer any, to string, receiver any) JSON {
			return batch(JSON{from: payer, to: receiver, "amount": 1})
		}
		for _, c := range []struct {
			by    *User
			path  string
			body  JSON
			field string
		}{
			{bob, refundPath(paid), JSON{"amount": ""}, "amount"},
			{bob, refundPath(paid), JSON{"amountCents": 100}, "amountCents"},
			{admin, "/admin/transactions/" + paid + "/reverse", JSON{"amount": " ", "reason": "Test"}, "amount"},
			{bob, capture, JSON{"amount": ""}, "amount"},
			{bob, capture, JSON{"amount": 1, "final": ""}, "final"},
			{bob, capture, JSON{"amount": 1, "final_capture": false}, "final_capture"},
			{admin, batches, oneLeg("fromAccountId", "", "toAccountId", bob.AccountID), "transfers[0].fromAccountId"},
			{admin, batches, oneLeg("fromUsername", "ada", "toAccountId", bob.AccountID), "transfers[0].fromUsername"},
			{admin, batches, oneLeg("fromAccountId", ada.AccountID, "toAccountId", ""), "transfers[0].toAccountId"},
			{admin, batches, oneLeg("fromAccountId", ada.AccountID, "toUsername", "\t"), "transfers[0].toUsername"},
			{admin, batches, oneLeg("fromAccountId", ada.AccountID, "to", bob.AccountID), "transfers[0].to"},
			{admin, holds, JSON{"amount": 1, "toIban": ""}, "toIban"},
		} {
			c.by.Post(c.path, c.body).Fails(400, "INVALID_INPUT", c.field)
		}
		ada.Put("/accounts/"+ada.AccountID+"/alerts", JSON{"Below": 5}).Fails(400, "INVALID_INPUT", "below")
		admin.Put("/admin/users/"+ada.ID+"/limits", JSON{"perDay": ""}).Fails(400, "INVALID_INPUT", "perDay")
		wantFunds(ada, 90_00, 70_00)
		wantFunds(bob, 10_00, 10_00)

		admin.Post(batches, batch(JSON{"fromAccountId": nil, "toAccountId": bob.AccountID, "toName": "Bob", "total": 1, "amount": 1})).OK()
		bob.Post(capture, JSON{"amount": nil}).OK()
		wantFunds(bob, 31_00, 31_00)
	})
}

func TestADepositToNobodyKeepsItsKey(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		teller, ada := staffWith(t, bank, "transactions.write", "accounts.cash"), bank.Customer(t)
		const batches = "/admin/transactions/batch"
		legs := batch(leg(ada, 1_00), JSON{"toAccountId": unknownID, "amount": 1})
		declined := teller.WithKey("payroll").Post(batches, legs)
		declined.Fails(404, "RECEIVER_ACCOUNT_NOT_FOUND", "transfers[1]")
		wantReplay(t, declined, teller.On(bank.B).WithKey("payroll").Post(batches, legs))
		teller.WithKey("payroll").Post(batches, batch(leg(ada, 1_00))).Fails(422, "IDEMPOTENCY_KEY_REUSED")
		wantFunds(ada, 0, 0)
	})
}

func TestADeclinedOpeningKeepsItsKey(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		ada := bank.Customer(t)
		setStatus(t, bank, "freeze", ada)
		declined := ada.WithKey("savings").Post("/accounts", JSON{"name": "Savings"})
		declined.Fails(403, "ACCOUNT_FROZEN")
		setStatus(t, bank, "unfreeze", ada)
		wantReplay(t, declined, ada.On(bank.B).WithKey("savings").Post("/accounts", JSON{"name": "Savings"}))
		ada.WithKey("savings").Post("/accounts", JSON{"name": "Other"}).Fails(422, "IDEMPOTENCY_KEY_REUSED")
	})
}
