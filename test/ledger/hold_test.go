package ledger_test

import (
	"testing"
	"time"

	"github.com/tillbell/tillbell/test/harness"
)

func TestAHoldIsCapturedInParts(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		ada, shop := bank.Funded(t, 100_00), bank.Customer(t).On(bank.B)
		payerEvents, shopEvents, shopMoney := ada.Listen("notifications"), shop.Listen("notifications"), shop.Listen("transactions")
		placed := ada.Post("/holds", JSON{
			"toIban": shop.IBAN, "amount": 60, "description": "Hotel", "reference": "R-1", "metadata": JSON{"room": "12"},
		}).Created().Has(JSON{
			"status": "PENDING", "amount": 60, "capturedAmount": 0, "currency": "USD", "fromAccountId": ada.AccountID, "toAccountId": shop.AccountID,
			"description": "Hotel", "reference": "R-1", "metadata.room": "12",
		})
		if lifetime := placed.Time("expiresAt").Sub(placed.Time("createdAt")); lifetime != 7*24*time.Hour {
			t.Errorf("it lasts %s", lifetime)
		}
		id, path := placed.Text("holdId"), "/holds/"+placed.Text("holdId")
		payerEvents.Event().Has(JSON{
			"event": "HOLD", "holdId": id, "status": "PENDING", "amount": 60, "capturedAmount": 0, "currency": "USD",
			"accountId": ada.AccountID, "availableBalance": 40, "direction": "OUT", "counterpartyName": shop.Name, "description": "Hotel",
		})
		shopEvents.Event().Has(JSON{"event": "HOLD", "accountId": shop.AccountID, "availableBalance": 0, "direction": "IN", "counterpartyName": ada.Name})
		shop.Get(path).OK().Has(JSON{"reference": "R-1", "metadata": nil, "direction": "IN"})
		bank.Admin(t).Get("/admin" + path).OK().Has(JSON{"payerId": ada.ID, "payeeId": shop.ID})
		if placed.Holds("payeeId") || shop.Get(path).OK().Holds("payerId") {
			t.Error("a party is shown the other's user id")
		}
		wantFunds(ada, 100_00, 40_00)
		ada.Withdraw(40_01).Fails(400, "INSUFFICIENT_BALANCE")

		first := shop.Post(path+"/capture", JSON{"amount": 25, "final": false}).OK().Has(JSON{"hold.status": "PENDING", "hold.capturedAmount": 25})
		// The topic of transactions has had no HOLD event.
		shopMoney.Event().Has(JSON{"transactionId": first.Text("transactionId"), "newBalance": 25, "holdId": id, "reference": "R-1"})
		payerEvents.Event().Has(JSON{"event": "TRANSACTION", "newBalance": 75, "availableBalance": 40})
		payerEvents.Event().Has(JSON{"event": "HOLD", "status": "PENDING", "capturedAmount": 25})
		ada.Get("/transactions/" + first.Text("transactionId")).OK().Has(JSON{"holdId": id, "description": "Hotel", "reference": "R-1", "metadata.room": "12"})
		shop.Get("/transactions/" + first.Text("transactionId")).OK().Has(JSON{"metadata": nil})

		shop.Post(path+"/capture", JSON{"amount": 35.01}).Fails(400, "INVALID_AMOUNT", "amount")
		shop.Post(path+"/capture", JSON{"amount": 0}).Fails(400, "INVALID_AMOUNT", "amount")
		shop.Post(path+"/capture", JSON{"amount": 5}).OK().Has(JSON{"hold.status": "CAPTURED", "hold.capturedAmount": 30})
		payerEvents.Event().Has(JSON{"event": "TRANSACTION", "newBalance": 70, "availableBalance": 70})
		shop.Post(path+"/capture", nil).Fails(409, "HOLD_NOT_PENDING")
		shop.Post(path+"/void", nil).Fails(409, "HOLD_NOT_PENDING")
		wantFunds(ada, 70_00, 70_00)
		wantFunds(shop, 30_00, 30_00)

		shop.Post("/transactions/"+first.Text("transactionId")+"/refund", nil).OK().Has(JSON{"amount": 25, "holdId": nil})
		ada.Get(path).OK().Has(JSON{"status": "CAPTURED", "capturedAmount": 30})
	})
}

func TestWhoMayEndAHold(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		ada, shop, stranger := bank.Funded(t, 100_00), bank.Customer(t), bank.Customer(t)
		processor := staffWith(t, bank, "accounts.hold")
		path := "/holds/" + hold(ada, shop, 10_00)
		for _, action := range []string{"/capture", "/void"} {
			ada.Post(path+action, nil).Fails(403, "FORBIDDEN")
			stranger.Post(path+action, nil).Fails(404, "NOT_FOUND")
			shop.Post("/holds/"+unknownID+action, nil).Fails(404, "NOT_FOUND")
		}
		stranger.Get(path).Fails(404, "NOT_FOUND")

		for status, code := range map[string]string{"freeze": "ACCOUNT_FROZEN", "lock": "ACCOUNT_LOCKED"} {
			setStatus(t, bank, status, ada)
			declined := shop.WithKey(status).Post(path+"/capture", nil)
			declined.Fails(400, code)
			processor.Post(path+"/capture", JSON{"amount": 1, "final": false}).OK()
			setStatus(t, bank, "un"+status, ada)
			wantReplay(t, declined, shop.On(bank.B).WithKey(status).Post(path+"/capture", nil))
		}
		ada = ada.Again()
		ada.Get("/transactions/history?status=FAILED").OK().Has(JSON{"total": 0})
		processor.Post(path+"/void", nil).OK().Has(JSON{"status": "VOIDED", "capturedAmount": 2})
		wantFunds(ada, 98_00, 98_00)
		bank.Admin(t).Get("/admin/logs?actorId=" + processor.ID + "&userId=" + ada.ID).OK().Has(JSON{"total": 3, "items.0.action": "HOLD_VOIDED"})

		// Staff who are a party have a party's rights, and no more.
		processor.Deposit(5_00).OK()
		processor.Post("/holds/"+hold(processor, shop, 1_00)+"/void", nil).Fails(403, "FORBIDDEN")
		own := "/holds/" + hold(ada, processor, 2_00)
		processor.Post(own+"/capture", JSON{"amount": 1, "final": false}).OK()
		setStatus(t, bank, "freeze", ada)
		processor.Post(own+"/capture", nil).Fails(400, "ACCOUNT_FROZEN")
	})
}

func TestStaffHoldsNeedWhatTheirCaptureWould(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		ada, shop := bank.Funded(t, 100_00), bank.Customer(t)
		cards, orders := staffWith(t, bank, "accounts.hold", "accounts.cash"), staffWith(t, bank, "accounts.hold", "transactions.write")
		path, payout, purchase := "/admin/accounts/"+ada.AccountID+"/holds", JSON{"amount": 30, "metadata": JSON{"card": "4242"}}, leg(shop, 20_00)
		orders.Post(path, payout).Fails(403, "FORBIDDEN")
		cards.Post(path, purchase).Fails(403, "FORBIDDEN")
		orders.Post(path, leg(orders, 1)).Fails(403, "FORBIDDEN")
		cards.Post("/admin/accounts/"+cards.AccountID+"/holds", payout).Fails(403, "FORBIDDEN")
		orders.Post(path, purchase).Created()
		id := cards.Post(path, payout).Created().Has(JSON{"toAccountId": nil, "metadata.card": "4242"}).Text("holdId")
		ada.Get("/holds/" + id).OK().Has(JSON{"metadata": nil})
		wantFunds(ada, 100_00, 50_00)

		captured := idOf(cards.Post("/holds/"+id+"/capture", nil))
		ada.Get("/transactions/" + captured).OK().Has(JSON{"type": "WITHDRAW", "amount": 30, "holdId": id, "metadata": nil})
		admin := bank.Admin(t)
		admin.Post("/admin/transactions/"+captured+"/reverse", nil).OK().Has(JSON{"type": "DEPOSIT", "amount": 30})
		wantFunds(ada, 100_00, 80_00)

		admin.Get("/admin/holds?accountId=" + ada.AccountID).OK().Has(JSON{"total": 2, "items.0.holdId": id, "items.0.metadata.card": "4242"})
		ada.Get("/holds?status=pending").OK().Has(JSON{"total": 1, "items.0.amount": 20})
		shop.Get("/holds?accountId=" + shop.AccountID).OK().Has(JSON{"total": 1})
		shop.Get("/holds?accountId="+ada.AccountID).Fails(404, "ACCOUNT_NOT_FOUND")
	})
}

func TestAHoldIsDeclinedAndReplayedAsATransferIs(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		ada, shop := bank.Funded(t, 10_00), bank.Customer(t)
		declined := ada.WithKey("large").Post("/holds", leg(shop, 10_01))
		declined.Fails(400, "INSUFFICIENT_BALANCE")
		failed := ada.Get("/transactions/history?status=FAILED").OK().Has(JSON{"total": 1}).Text("items.0.transactionId")
		shop.Post("/holds/"+failed+"/capture", nil).Fails(404, "NOT_FOUND")
		ada.Deposit(1).OK()
		wantReplay(t, declined, ada.On(bank.B).WithKey("large").Post("/holds", leg(shop, 10_01)))

		placed := ada.WithKey("small").Post("/holds", leg(shop, 4_00))
		path, part := "/holds/"+placed.Created().Text("holdId"), JSON{"amount": 1, "final": false}
		captured, voided := shop.WithKey("part").Post(path+"/capture", part), shop.WithKey("rest").Post(path+"/void", nil)
		before := seqOf(ada)
		wantReplay(t, placed, ada.On(bank.B).WithKey("small").Post("/holds", leg(shop, 4_00)))
		wantReplay(t, captured, shop.On(bank.B).WithKey("part").Post(path+"/capture", part))
		wantReplay(t, voided, shop.On(bank.B).WithKey("rest").Post(path+"/void", nil))
		ada.WithKey("small").Transfer(shop, 4_00).Fails(422, "IDEMPOTENCY_KEY_REUSED")
		shop.WithKey("part").Post(path+"/capture", JSON{"amount": 1}).Fails(422, "IDEMPOTENCY_KEY_REUSED")
		ada.Get("/account/me").OK().Has(JSON{"seq": before, "balance": 9.01, "availableBalance": 9.01})
	})
}

func TestOfRacingCapturesAndVoidsOneWins(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		ada, shop, admin := bank.Funded(t, 100_00), bank.Customer(t), bank.Admin(t)
		var paid Amount
		for range 4 {
			path := "/holds/" + hold(ada, shop, 10_00)
			wantTally(t, harness.Together(20, func(i int) *Response {
				return []*User{shop, shop, admin}[i%3].On(bank.Node(i/2)).Post(path+[]string{"/capture", "/void"}[i%2], nil)
			}), map[string]int{"": 1, "HOLD_NOT_PENDING": 19})
			paid += ada.Get(path).OK().Amount("capturedAmount")
			wantFunds(ada, 100_00-paid, 100_00-paid)
			shop.WantBalance(paid)
		}
	})
}

// expire moves a hold's end into the past, behind the server's back.
func expire(t harness.T, bank *Bank, id string) {
	past := time.Now().Add(-time.Minute)
	if bank.Clustered() {
		bank.SQL(t).MustExec(`UPDATE holds SET expires_at = $2 WHERE id = $1`, id, past)
	} else {
		bank.SQL(t).MustExec(`UPDATE holds SET expires_at = $2 WHERE id = $1`, bank.SQLID(id), past.UnixMicro())
	}
}

func TestAnExpiredHoldIsAnnouncedOnce(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		ada, shop := bank.Funded(t, 10_00), bank.Customer(t)
		id := hold(ada, shop, 10_00)
		payerEvents, shopEvents := ada.Listen("notifications"), shop.On(bank.B).Listen("notifications")
		expire(t, bank, id)
		wantFunds(ada, 10_00, 10_00)
		shop.Get("/holds?status=EXPIRED").OK().Has(JSON{"total": 1, "items.0.status": "EXPIRED"})
		shop.Post("/holds/"+id+"/capture", nil).Fails(409, "HOLD_NOT_PENDING")
		payerEvents.Event().Has(JSON{"event": "HOLD", "status": "EXPIRED", "availableBalance": 10})
		shopEvents.Event().Has(JSON{"event": "HOLD", "status": "EXPIRED", "holdId": id})

		// A second hold's announcement shows that every node has had its chance to repeat the first.
		expire(t, bank, hold(ada, shop, 1_00))
		shopEvents.Event().Has(JSON{"status": "PENDING", "amount": 1})
		shopEvents.Event().Has(JSON{"status": "EXPIRED", "amount": 1})
	})
}

func TestAPendingHoldKeepsBothAccountsAndTheirOwners(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		ada, shop, admin := bank.Customer(t), bank.Customer(t), bank.Admin(t)
		from, to := open(ada, "USD", "5"), open(shop, "USD", "0")
		id := ada.Post("/holds", JSON{"fromAccountId": from, "toAccountId": to, "amount": 5}).Created().Text("holdId")
		for user, account := range map[*User]string{ada: from, shop: to} {
			user.Delete("/accounts/"+account, nil).Fails(400, "ACCOUNT_NOT_EMPTY")
			admin.Delete("/admin/accounts/"+account, nil).Fails(400, "ACCOUNT_NOT_EMPTY")
			admin.Delete("/admin/users/"+user.ID+"?permanent=true", nil).Fails(400, "ACCOUNT_NOT_EMPTY")
		}
		shop.Post("/holds/"+id+"/void", nil).OK()
		shop.Delete("/accounts/"+to, nil).OK()
		admin.Delete("/admin/users/"+shop.ID+"?permanent=true", nil).OK()
		ada.Get("/holds/" + id).OK().Has(JSON{"payeeName": "Former customer"})
	})
}
