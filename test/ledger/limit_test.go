package ledger_test

import (
	"testing"

	"github.com/tillbell/tillbell/test/harness"
)

func limitsPath(user *User) string { return "/admin/users/" + user.ID + "/limits" }

func TestALimitCountsWhatACustomerSendsAway(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		ada, bob, admin := bank.Funded(t, 1000_00), bank.Funded(t, 100_00), bank.Admin(t)
		savings, yen := open(ada, "USD", "0"), open(ada, "JPY", "9000")
		spent := func(amount Amount) { ada.On(bank.B).Get("/limits").OK().Has(JSON{"spentToday": amount}) }
		ada.Withdraw(1_00).OK()
		ada.Get("/limits").OK().Has(JSON{"currency": "USD", "perPayment": nil, "perDay": nil, "confirmAbove": nil, "spentToday": 1})
		admin.Put(limitsPath(ada), JSON{"perPayment": 50, "perDay": 100}).OK().Has(JSON{"perDay": 100, "overridden": true})

		// None of these is counted or bounded.
		ada.Post("/transactions/transfer", JSON{"toAccountId": savings, "amount": 500}).OK()
		ada.Post("/transactions/withdraw", JSON{"accountId": yen, "amount": 5000}).OK()
		ada.Deposit(200_00).OK()
		admin.Post("/admin/accounts/"+ada.AccountID+"/withdraw", JSON{"amount": 200}).OK()
		admin.Post("/admin/accounts/"+ada.AccountID+"/holds", JSON{"amount": 200}).Created()
		spent(1_00)

		declined := ada.WithKey("large").Transfer(bob, 50_01)
		declined.Fails(400, "LIMIT_EXCEEDED")
		wantReplay(t, declined, ada.WithKey("large").Transfer(bob, 50_01))
		ada.Get("/transactions/history").OK().Has(JSON{"items.0.failureCode": "LIMIT_EXCEEDED"})
		ada.Post("/transactions/transfer", JSON{"fromAccountId": savings, "toIban": bob.IBAN, "amount": 9}).OK()
		ada.Post(refundPath(idOf(bob.Transfer(ada, 10_00))), nil).OK()
		held := hold(ada, bob, 50_00)
		spent(70_00)
		ada.Post("/transactions/batch", batch(leg(bob, 30_00), leg(bob, 1))).Fails(400, "LIMIT_EXCEEDED", "transfers[1]")
		ada.Post("/holds", leg(bob, 30_01)).Fails(400, "LIMIT_EXCEEDED")

		// A capture was counted as its hold, and what the hold releases may be spent again.
		bob.Post(refundPath(idOf(bob.Post("/holds/"+held+"/capture", JSON{"amount": 40}))), nil).OK()
		spent(60_00)
		ada.Withdraw(40_00).OK()
		ada.Post(refundPath(idOf(bob.Transfer(ada, 1))), nil).Fails(400, "LIMIT_EXCEEDED")
		admin.Delete(limitsPath(ada), nil).OK().Has(JSON{"perDay": nil, "overridden": false, "spentToday": 100})
		ada.Withdraw(60_00).OK()
	})
}

func TestACustomerCanOnlyTightenTheBanksLimit(t *testing.T) {
	t.Parallel()
	harness.Each(t, settings, func(t *testing.T, bank *Bank) {
		ada, officer := bank.Funded(t, 1000_00), staffWith(t, bank, "limits.read", "limits.write")
		officer.Put("/admin/limits", JSON{"perDay": 100, "perPayment": 80}).OK()
		officer.Put("/admin/limits", JSON{"currency": "KWD", "perDay": "1.125"}).OK()
		wantText(t, officer.Get("/admin/limits?currency=kwd").Body, `"perDay":1.125`, `"perPayment":null`)
		officer.Put("/admin/limits", JSON{"currency": "JPY", "perDay": 0.5}).Fails(400, "INVALID_AMOUNT", "perDay")
		officer.Put("/admin/limits", JSON{"per_day": 5}).Fails(400, "INVALID_INPUT", "perDay")
		officer.Put(limitsPath(officer), JSON{"perDay": 5000}).Fails(403, "FORBIDDEN")
		officer.Put("/admin/users/"+unknownID+"/limits", JSON{}).Fails(404, "USER_NOT_FOUND")
		ada.Withdraw(80_01).Fails(400, "LIMIT_EXCEEDED")

		alerts := ada.On(bank.B).Listen("security")
		ada.Put("/limits", JSON{"perDay": 30, "perPayment": 500}).OK().
			Has(JSON{"perDay": 30, "perPayment": 80, "own.perPayment": 500, "bank.perDay": 100})
		ada.Put("/limits", JSON{"perDay": 20, "perPayment": 500}).OK()
		ada.Withdraw(20_01).Fails(400, "LIMIT_EXCEEDED")
		for _, looser := range []JSON{{"perDay": 21, "perPayment": 1}, {"perDay": 20}, {}} {
			ada.Put("/limits", looser).Fails(400, "MISSING_REQUIRED_FIELD", "password")
		}
		ada.Put("/limits", JSON{"password": "Wrong-horse-1"}).Fails(403, "INVALID_PASSWORD")
		ada.Put("/limits", JSON{"password": ada.Password}).OK().Has(JSON{"perDay": 100, "own.perDay": nil})
		for alerts.Event().Text("kind") != "LIMIT_LOOSENED" {
			continue
		}

		// A user's limit takes the place of the defaults, bound for bound.
		officer.Put(limitsPath(ada), JSON{"perDay": 300}).OK().Has(JSON{"perPayment": nil})
		ada.Withdraw(300_00).OK()
		officer.Put(limitsPath(ada), JSON{}).OK()
		ada.Withdraw(300_00).OK()
		officer.Delete(limitsPath(ada), nil).OK()
		ada.Withdraw(1).Fails(400, "LIMIT_EXCEEDED")
		bank.Admin(t).Get("/admin/logs?action=LIMIT_SET&userId=" + ada.ID + "&actorId=" + officer.ID).OK().Has(JSON{"total": 2, "items.1.details.perDay": "300.00"})
	})
}

func TestParallelSpendingNeverPassesADailyLimit(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		ada, bob := bank.Funded(t, 1000_00), bank.Customer(t)
		ada.Put("/limits", JSON{"perDay": "43.99"}).OK()
		wantTally(t, harness.Together(48, func(i int) *Response {
			payer := ada.On(bank.Node(i / 4))
			return []func() *Response{
				func() *Response { return payer.Transfer(bob, 4_00) },
				func() *Response { return payer.Withdraw(4_00) },
				func() *Response { return payer.Post("/holds", leg(bob, 4_00)) },
				func() *Response { return payer.Post("/transactions/batch", batch(leg(bob, 1_00), leg(bob, 3_00))) },
			}[i%4]()
		}), map[string]int{"": 10, "LIMIT_EXCEEDED": 38})
		ada.Transfer(bob, 3_99).OK()
		ada.Transfer(bob, 1).Fails(400, "LIMIT_EXCEEDED")
		ada.Get("/account/me").OK().Has(JSON{"availableBalance": Amount(1000_00 - 43_99)})
	})
}
