package ledger_test

import "testing"

func TestABalanceAlertComesOnceForEachCrossing(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		ada, bob := bank.Funded(t, 50_00), bank.Funded(t, 500_00)
		path := "/accounts/" + ada.AccountID + "/alerts"
		ada.Get(path).OK().Has(JSON{"below": nil, "above": nil})
		bob.Put(path, JSON{"below": 1}).Fails(404, "ACCOUNT_NOT_FOUND")
		ada.Put(path, JSON{"below": "0.001"}).Fails(400, "INVALID_AMOUNT", "below")
		ada.Put(path, JSON{"below": 20, "above": 100}).OK().Has(JSON{"below": 20, "above": 100})

		hold(ada, bob, 1_00)
		ada.Withdraw(30_00).OK()
		ada.Withdraw(1).OK()
		ada.Withdraw(1).OK()
		bob.Transfer(ada, 200_00).OK()
		ada.Post("/transactions/batch", batch(leg(bob, 100_00), leg(bob, 110_00))).OK()
		ada.Put(path, JSON{"above": 1000}).OK()
		bob.Transfer(ada, 200_00).OK()
		ada.Withdraw(200_00).OK()

		ada.On(bank.B).Get(path).OK().Has(JSON{"below": nil, "above": 1000})
		ada.Get("/notifications?event=BALANCE_ALERT&since=0").OK().Has(JSON{"items": []JSON{
			{"payload": JSON{"accountId": ada.AccountID, "kind": "BELOW", "threshold": 20, "balance": 19.99, "currency": "USD"}},
			{"payload": JSON{"kind": "ABOVE", "threshold": 100, "balance": 219.98}},
			{"payload": JSON{"kind": "BELOW", "balance": 9.98}},
		}})
	})
}
