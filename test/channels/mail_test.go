package channels_test

import (
	"strings"
	"testing"

	"github.com/tillbell/tillbell/test/harness"
)

func TestAnUnverifiedAddressGetsTenPaymentMailsADay(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		eve, ada, db := bank.Funded(t, 100_00), verified(t, bank), open(t, bank)
		spare := eve.Post("/accounts", JSON{}).Created().Text("accountId")
		harness.Together(30, func(i int) Value {
			return eve.On(bank.Node(i)).Post("/transactions/transfer", JSON{"toAccountId": []string{spare, ada.AccountID}[i%2], "amount": 1}).OK()
		})
		ada.Transfer(eve, 1).OK()
		eve.Post("/users/change-password", JSON{"currentPassword": harness.Password, "newPassword": "Another-horse-9"}).OK()
		db.drain(eve, ada)
		want := map[string]int{sentSubject: 10, "Security alert for your account": 1}
		wantCounts(t, "the unverified address", subjects(t, bank, eve), want)
		wantCounts(t, "the verified address", subjects(t, bank, ada), map[string]int{receivedSubject: 15, sentSubject: 1})

		for _, step := range []struct{ hours, letters int }{{23, 10}, {1, 11}} {
			db.exec(`UPDATE streams SET mail_window = mail_window - $1 WHERE id = $2`, step.hours*3600, bank.SQLID(eve.ID))
			eve.Transfer(ada, 1).OK()
			db.drain(eve)
			want[sentSubject] = step.letters
			wantCounts(t, "later", subjects(t, bank, eve), want)
		}
	})
}

func TestAnUnverifiedAddressGetsTwentyAlertMailsADay(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		for user, want := range map[*User]int{bank.Customer(t): 20, verified(t, bank): 22} {
			for range 22 {
				user.Post("/users/change-password", JSON{"currentPassword": harness.Password, "newPassword": harness.Password}).OK()
			}
			bank.Admin(t).Patch("/admin/freeze/"+user.ID, nil).OK()
			open(t, bank).drain(user)
			wantCounts(t, "mail", subjects(t, bank, user), map[string]int{"Security alert for your account": want, "Your account is frozen": 1})
		}
	})
}

func TestErasingAUserRemovesTheirDeliveriesUnderEveryAddress(t *testing.T) {
	// Nothing listens where the broker should be, so its messages wait too.
	onOwnBanks(t, harness.Env{"RABBITMQ_URL": "amqp://" + harness.FreeAddress(t)}, func(t *testing.T, bank *Bank) {
		admin, bob, db, service := bank.Admin(t), bank.Funded(t, 5_00), open(t, bank), harness.NewReceiver(t)
		first, second := harness.NewEmail(), harness.NewEmail()
		listening, down := newEndpoint(t, admin), newEndpoint(t, admin)
		down.Behave(harness.Answering(503))
		service.Behave(harness.Answering(503))

		admin.Post("/invites/create", JSON{"email": first, "role": "OPERATOR"}).Created()
		_, token, _ := strings.Cut(bank.TakeMail(t, first, "invited").Text, "/invite/")
		bank.Anonymous(t).Post("/invites/accept", JSON{"token": strings.Fields(token)[0], "firstName": "Ida", "lastName": "Invited", "password": harness.Password}).Created()
		ida := bank.Anonymous(t).SignIn(first, harness.Password)
		newBrowser(t, service, ida)
		ida.Put(preferences, JSON{"tz": "Europe/Paris"}).OK()
		bob.Transfer(ida, 1_00).OK()
		admin.Put("/admin/users/"+ida.ID, JSON{"email": second}).OK()
		admin.Post("/email/send", JSON{"to": first, "subject": "Hello", "text": "t"}).Succeeds(202)
		ida.Withdraw(1_00).OK()
		bank.TakeMail(t, first, "security alert")
		listening.await(1, "transaction.created", ida.ID)
		listed := func() string { return admin.Get("/admin/mail?size=100").OK().String() }
		if before := listed(); !strings.Contains(before, first) || !strings.Contains(before, second) {
			t.Fatalf("the queue lacks an address to begin with: %s", before)
		}

		admin.On(bank.B).Delete("/admin/users/"+ida.ID+"?permanent=true", nil).OK()
		if after := listed(); strings.Contains(after, first) || strings.Contains(after, second) || !strings.Contains(after, bob.Email) {
			t.Errorf("the queue shows %s", after)
		}
		id := bank.SQLID(ida.ID)
		for what, left := range map[string]int{
			"bodies with the address": db.count(`deliveries WHERE body LIKE $1`, "%"+first+"%"),
			"pushes":                  db.count(`deliveries WHERE channel = 'push'`),
			"devices":                 db.count(`push_devices`),
			"preferences":             db.count(`streams WHERE id = $1 AND preferences <> ''`, id),
		} {
			if left != 0 {
				t.Errorf("%d %s are left", left, what)
			}
		}
		if db.count(`deliveries WHERE user_id = $1 AND destination = $2 AND kind = 'transaction.created'`, id, down.id) != 1 {
			t.Error("the back end will never hear of the last withdrawal")
		}
	})
}

func TestAPlainTransferQueuesNothing(t *testing.T) {
	onOwnBanks(t, harness.Env{"TRANSFER_EMAILS": "false"}, func(t *testing.T, bank *Bank) {
		ada, bob, db := bank.Funded(t, 5_00), bank.Customer(t), open(t, bank)
		bob.Put(preferences, JSON{"minimumAmount": 1}).OK()
		hook := newEndpoint(t, bank.Admin(t))
		hook.admin.Put(hook.path, JSON{"active": false}).OK()
		before := db.count(`deliveries`)
		// The payment would fail if it looked for a device, or read what the webhooks want.
		db.exec(`ALTER TABLE push_devices RENAME COLUMN service TO hidden`)
		db.exec(`ALTER TABLE webhooks RENAME COLUMN events TO hidden`)
		ada.Transfer(bob, 2_00).OK()
		db.exec(`ALTER TABLE webhooks RENAME COLUMN hidden TO events`)
		if added := db.count(`deliveries`) - before; added != 0 {
			t.Errorf("it queued %d deliveries", added)
		}
	})
}

func TestAReversalIsMailedEvenWhereTransfersAreNot(t *testing.T) {
	onOwnBanks(t, harness.Env{"TRANSFER_EMAILS": "false"}, func(t *testing.T, bank *Bank) {
		ada, bob, db := bank.Funded(t, 5_00), bank.Customer(t), open(t, bank)
		id := ada.Transfer(bob, 2_00).OK().Text("transactionId")
		bank.Admin(t).Post("/admin/transactions/"+id+"/reverse", JSON{"reason": "A mistake"}).OK()
		for kinds, want := range map[string]int{`'bank-debit', 'bank-credit'`: 2, `'transfer-sent', 'transfer-received'`: 0} {
			if got := db.count(`deliveries WHERE kind IN (` + kinds + `)`); got != want {
				t.Errorf("%d letters of %s were queued, want %d", got, kinds, want)
			}
		}
	})
}
