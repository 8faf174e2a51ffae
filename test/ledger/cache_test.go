package ledger_test

import (
	"testing"

	"github.com/tillbell/tillbell/test/harness"
)

// acquainted returns two customers whom the first node has read under their locks, and has since served from its cache.
func acquainted(t *testing.T, bank *Bank) (ada, bob *User) {
	ada, bob = bank.Funded(t, 102_00), bank.Customer(t)
	ada.Transfer(bob, 1_00).OK()
	ada.Transfer(bob, 1_00).OK()
	return ada, bob
}

func TestAPaymentSeesWhatAnotherNodeChanged(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		admin := bank.Admin(t).On(bank.B)
		for code, change := range map[string]func(admin, ada, bob *User) *Response{
			"ACCOUNT_FROZEN":          func(admin, ada, _ *User) *Response { return admin.Patch("/admin/freeze/"+ada.ID, nil) },
			"RECEIVER_ACCOUNT_LOCKED": func(admin, _, bob *User) *Response { return admin.Patch("/admin/lock/"+bob.ID, nil) },
			"LIMIT_EXCEEDED":          func(admin, ada, _ *User) *Response { return admin.Put(limitsPath(ada), JSON{"perPayment": 99}) },
			"INSUFFICIENT_BALANCE":    func(_, ada, _ *User) *Response { return ada.On(bank.B).Withdraw(1) },
		} {
			t.Run(code, func(t *testing.T) {
				ada, bob := acquainted(t, bank)
				change(admin.For(t), ada, bob).OK()
				if got := ada.Transfer(bob, 100_00); got.Code() != code {
					t.Errorf("got %s", got)
				}
			})
		}

		ada, bob := acquainted(t, bank)
		held := hold(ada.On(bank.B), bob, 1)
		ada.Transfer(bob, 100_00).Fails(400, "INSUFFICIENT_BALANCE")
		bob.On(bank.B).Post("/holds/"+held+"/void", nil).OK()
		ada.Transfer(bob, 1_00).OK()

		status := "/admin/accounts/" + ada.AccountID + "/status"
		admin.Patch(status, JSON{"isBlocked": true}).OK()
		ada.Transfer(bob, 1_00).Fails(400, "ACCOUNT_FROZEN")
		admin.Patch(status, JSON{"isBlocked": false}).OK()
		ada.Transfer(bob, 1_00).OK()

		admin.Put("/admin/users/"+bob.ID, JSON{"fullName": "Bob Renamed"}).OK()
		ada.On(bank.B).Put("/accounts/"+ada.AccountID+"/alerts", JSON{"below": 50}).OK()
		events := ada.Listen("notifications")
		ada.Post("/transactions/transfer", JSON{"toIban": bob.IBAN, "amount": 60}).OK().Has(JSON{"newBalance": 38})
		events.Event().Has(JSON{"event": "TRANSACTION", "counterpartyName": "Bob Renamed"})
		events.Event().Has(JSON{"event": "BALANCE_ALERT", "kind": "BELOW"})
	})
}

// None of these counts a revocation or tells a node, as a change through the API would.
func TestAPaymentSeesWhatWasChangedInTheDatabase(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		for statement, code := range map[string]string{
			`UPDATE sessions SET ended_seq = 0 WHERE user_id = $1`:       "INVALID_TOKEN",
			`DELETE FROM sessions WHERE user_id = $1`:                    "INVALID_TOKEN",
			`UPDATE users SET frozen = TRUE WHERE id = $1`:               "ACCOUNT_FROZEN",
			`UPDATE users SET must_change_password = TRUE WHERE id = $1`: "PASSWORD_CHANGE_REQUIRED",
			`UPDATE users SET two_factor_method = 'totp' WHERE id = $1`:  "TOTP_SETUP_REQUIRED",
			`UPDATE accounts SET blocked = TRUE WHERE owner_id = $1`:     "ACCOUNT_FROZEN",
		} {
			ada, bob := acquainted(t, bank)
			bank.SQL(t).MustExec(statement, bank.SQLID(ada.ID))
			if got := ada.Transfer(bob, 1_00); got.Code() != code {
				t.Errorf("after %s: %s", statement, got)
			}
			bob.WantBalance(2_00)
		}
	})
}

func TestAnAccountNamedInSeveralWaysIsOneAccount(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		ada, bob := acquainted(t, bank)
		legs := batch(leg(bob, 1_00), JSON{"toIban": bob.IBAN, "fromAccountId": ada.AccountID, "amount": 1})
		harness.Together(8, func(i int) Value {
			bank.Admin(t).Put("/admin/users/"+bob.ID, JSON{"fullName": harness.Unique()}).OK()
			return ada.On(bank.Node(i)).Post("/transactions/batch", legs).OK()
		})
		ada.WantBalance(84_00)
		bob.WantBalance(18_00)
	})
}
