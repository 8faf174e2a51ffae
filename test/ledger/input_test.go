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
		ada.Get("/account/me").OK().Has(JSON{"seq": 1, "availableBalance": 100})
		ada.Get("/transactions/history").OK().Has(JSON{"total": 1})

		ada.WithKey("unused").Post(transfer, raw(`"note":"a:b","note":{"amount":5}`)).OK().Has(JSON{"amount": 1})
		ada.Post(batches, batch(slices.Repeat([]JSON{leg(bob, 1)}, 100)...)).OK()
		bob.WantBalance(2_00)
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
