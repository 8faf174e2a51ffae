package channels_test

import (
	"strings"
	"testing"

	"github.com/tillbell/tillbell/test/harness"
)

const creditSubject, debitSubject = "Money was paid into your account", "Money was taken from your account"

func TestCashAndReversalsAreMailedWhenStaffOrderThem(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		admin, ada, bob := bank.Admin(t), bank.Funded(t, 10_00), bank.Customer(t)
		ada.Withdraw(1_00).OK()
		admin.Post("/admin/accounts/"+ada.AccountID+"/deposit", JSON{"amount": "7.25"}).OK()
		admin.Post("/admin/accounts/"+ada.AccountID+"/withdraw", JSON{"amount": "2.00"}).OK()
		paid := ada.Transfer(bob, 3_00).OK().Text("transactionId")
		admin.Post("/admin/transactions/"+paid+"/reverse", JSON{"reason": "Suspected fraud"}).OK()
		open(t, bank).drain(ada, bob)
		wantCounts(t, "the payer's mail", subjects(t, bank, ada), map[string]int{creditSubject: 2, debitSubject: 1, sentSubject: 1})
		wantCounts(t, "the payee's mail", subjects(t, bank, bob), map[string]int{receivedSubject: 1, debitSubject: 1})
		if letter := bank.TakeMail(t, ada.Email, creditSubject); !strings.Contains(letter.Text, "7.25 USD") || letter.Header.Get("List-Unsubscribe") == "" {
			t.Errorf("the deposit came as\n%s", letter.Raw)
		}
		if letter := bank.TakeMail(t, bob.Email, debitSubject); !strings.Contains(letter.Text, "3.00 USD") || strings.Contains(letter.Text, "fraud") {
			t.Errorf("the reversal came as\n%s", letter.Text)
		}
	})
}

func TestAHoldIsPushedAndPostedAndItsCaptureIsMailed(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		ada, shop, service := bank.Funded(t, 50_00), bank.Customer(t), harness.NewReceiver(t)
		hook, phone, till := newEndpoint(t, bank.Admin(t), "hold.updated", "transaction.created"), newBrowser(t, service, ada), newBrowser(t, service, shop)
		extras := JSON{"reference": "order-17", "metadata": JSON{"basket": "b-secret"}}
		hold := ada.Post("/holds", JSON{"toIban": shop.IBAN, "amount": 20, "reference": extras["reference"], "metadata": extras["metadata"]}).Created().Text("holdId")
		phone.await("HOLD").Has(JSON{"title": "Money reserved", "body": "20.00 USD to " + shop.Name, "holdId": hold, "seq": 2})
		hook.data("hold.updated", ada.ID).Has(extras).Has(JSON{"holdId": hold, "status": "PENDING", "amount": 20, "toAccountId": shop.AccountID, "seq": 2})

		captured := shop.On(bank.B).Post("/holds/"+hold+"/capture", JSON{"amount": 15}).OK().Text("transactionId")
		harness.ParseValue(t, hook.await(2, "hold.updated", ada.ID).Body).Has(JSON{"data.status": "CAPTURED", "data.capturedAmount": 15})
		posted := hook.data("transaction.created", ada.ID).Has(extras).Has(JSON{"transactionId": captured, "holdId": hold, "payeeId": shop.ID})
		ada.Get("/notifications?event=TRANSACTION").OK().Has(JSON{"items.0.seq": posted.Int("seq")})

		open(t, bank).drain(ada, shop)
		wantCounts(t, "the payer's pushes", phone.heard(), map[string]int{"Money reserved": 1, "Reservation paid": 1, "Money sent": 1})
		wantCounts(t, "the shop's pushes", till.heard(), map[string]int{"Money reserved": 1, "Reservation paid": 1, "Money received": 1})
		wantCounts(t, "the shop's mail", subjects(t, bank, shop), map[string]int{receivedSubject: 1})
		if letter := bank.TakeMail(t, shop.Email, receivedSubject); !strings.Contains(letter.Text, "order-17") || strings.Contains(letter.Raw, "b-secret") {
			t.Errorf("the capture came as\n%s", letter.Text)
		}
	})
}

func TestABatchAnnouncesEveryLegOrNone(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		ada, bob, db := bank.Funded(t, 10_00), bank.Customer(t), open(t, bank)
		hook, phone := newEndpoint(t, bank.Admin(t), "transaction.created"), newBrowser(t, harness.NewReceiver(t), bob)
		legs := func(first, second int) JSON {
			return JSON{"transfers": []JSON{{"toIban": bob.IBAN, "amount": first}, {"toIban": bob.IBAN, "amount": second}}}
		}
		ada.Post("/transactions/batch", legs(5, 99)).Fails(400, "INSUFFICIENT_BALANCE")
		batch := ada.Post("/transactions/batch", legs(1, 2)).OK().Text("batchId")
		for n := 1; n <= 2; n++ {
			data := harness.ParseValue(t, hook.await(n, "transaction.created", ada.ID).Body).Get("data")
			data.Has(JSON{"batchId": batch, "seq": 1 + int(data.Amount("amount")/100)})
		}
		db.drain(ada, bob)
		wantCounts(t, "pushes", phone.heard(), map[string]int{"Money received": 2})
		wantCounts(t, "mail", subjects(t, bank, bob), map[string]int{receivedSubject: 2})
		if queued := db.count(`deliveries WHERE destination = $1 AND user_id = $2`, hook.id, bank.SQLID(ada.ID)); queued != 2 {
			t.Errorf("%d webhooks were queued", queued)
		}
	})
}

func TestABalanceAlertGoesByItsOwnPreference(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		ada, db, off := bank.Funded(t, 100_00), open(t, bank), JSON{"email": false, "push": false}
		hook, phone := newEndpoint(t, bank.Admin(t), "balance.alert"), newBrowser(t, harness.NewReceiver(t), ada)
		ada.Put("/accounts/"+ada.AccountID+"/alerts", JSON{"below": 50, "above": 200}).OK()
		ada.Put(preferences, JSON{"moneyIn": off, "moneyOut": off, "minimumAmount": 1000}).OK()
		ada.Withdraw(60_00).OK()
		phone.await("BALANCE_ALERT").Has(JSON{"body": "Your balance is 40.00 USD, below 50.00.", "accountId": ada.AccountID, "seq": 3})
		hook.data("balance.alert", ada.ID).Has(JSON{"kind": "BELOW", "threshold": 50, "balance": 40, "currency": "USD", "seq": 3})
		if letter := bank.TakeMail(t, ada.Email, "balance alert"); !strings.Contains(letter.Text, "below 50.00 USD") || !strings.Contains(letter.Text, "40.00 USD") {
			t.Errorf("the alert came as\n%s", letter.Text)
		}

		ada.Put(preferences, JSON{"balanceAlerts": off}).OK()
		ada.Deposit(500_00).OK()
		hook.await(2, "balance.alert", ada.ID)
		db.drain(ada)
		wantCounts(t, "pushes", phone.heard(), map[string]int{"Balance alert": 1})
		wantCounts(t, "mail", subjects(t, bank, ada), map[string]int{"Balance alert": 1})
	})
}

func TestTheMinimumIsInTheBanksOwnCurrency(t *testing.T) {
	t.Parallel()
	bank := harness.Start(t, harness.Options{Env: withLoopback(harness.Env{"CURRENCY": "JPY", "CURRENCIES": "KWD"})})
	ada := bank.Customer(t)
	phone, dinars := newBrowser(t, harness.NewReceiver(t), ada), ada.Post("/accounts", JSON{"currency": "KWD"}).Created().Text("accountId")
	ada.Put(preferences, JSON{"minimumAmount": "0.5"}).Fails(400, "INVALID_AMOUNT", "minimumAmount")
	ada.Put(preferences, JSON{"minimumAmount": 500}).OK()
	ada.Post("/transactions/deposit", JSON{"amount": 499}).OK()
	ada.Post("/transactions/deposit", JSON{"amount": "1.125", "accountId": dinars}).OK()
	if open(t, bank).drain(ada); len(phone.pushes()) != 1 || phone.pushes()[0].Text("body") != "1.125 KWD" {
		t.Errorf("the device got %v", phone.pushes())
	}
}
