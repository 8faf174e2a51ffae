package ledger_test

import (
	"slices"
	"testing"

	"github.com/tillbell/tillbell/test/harness"
)

func TestABatchAppliesItsLegsInOrder(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		ada, bob, cy := bank.Customer(t), bank.Customer(t), bank.Customer(t)
		savings := open(ada, "USD", "30")
		body := batch(JSON{"fromAccountId": savings, "toAccountId": ada.AccountID, "amount": 30}, leg(bob, 10_00), leg(cy, 20_00))
		answers := harness.Together(6, func(i int) *Response {
			return ada.On(bank.Node(i)).WithKey("payroll").Post("/transactions/batch", body)
		})

		first := answers[slices.IndexFunc(answers, func(r *Response) bool { return r.Header.Get("Idempotent-Replayed") == "" })]
		id := first.OK().Text("batchId")
		first.OK().Has(JSON{"transactions": []JSON{
			{"amount": 30, "balanceAfter": 0, "batchId": id}, {"amount": 10, "balanceAfter": 20}, {"amount": 20, "balanceAfter": 0},
		}})
		for _, answer := range answers {
			if answer != first {
				wantReplay(t, first, answer)
			}
		}
		bob.WantBalance(10_00)
		cy.WantBalance(20_00)

		ids := first.OK().Texts("transactions", "transactionId")
		wantFound(t, ada.Get("/transactions/history?batchId="+id), ids[2], ids[1], ids[0])
		wantFound(t, ada.Get("/transactions/history?idempotencyKey=payroll"), ids[2], ids[1], ids[0])
		wantFound(t, bob.Get("/transactions/history?batchId="+id), ids[1])
		bob.Post(refundPath(ids[1]), nil).OK().Has(JSON{"batchId": nil})
	})
}

func TestABatchWhoseLastLegFailsLeavesOnlyItsDecline(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		ada, bob := bank.Funded(t, 10_00), bank.Customer(t)
		body := batch(leg(bob, 4_00), leg(bob, 4_00), leg(bob, 4_00))
		for _, node := range bank.Nodes {
			ada.On(node).WithKey("three").Post("/transactions/batch", body).Fails(400, "INSUFFICIENT_BALANCE").Has(JSON{"details.0.field": "transfers[2]"})
		}
		ada.Get("/transactions/history").OK().Has(JSON{"total": 2, "items.0.failureCode": "INSUFFICIENT_BALANCE"})

		// A leg that makes no sense leaves nothing at all.
		ada.Post("/transactions/batch", batch(leg(bob, 1), JSON{"fromAccountId": bob.AccountID, "toIban": ada.IBAN, "amount": 1})).
			Fails(404, "ACCOUNT_NOT_FOUND", "transfers[1]")
		ada.Post("/transactions/batch", batch(leg(bob, 1), leg(ada, 1))).Fails(400, "INVALID_INPUT", "transfers[1].toAccountId")
		ada.Get("/transactions/history").OK().Has(JSON{"total": 2})
		ada.Get("/account/me").OK().Has(JSON{"seq": 1, "balance": 10})
		bob.Get("/account/me").OK().Has(JSON{"seq": 0, "balance": 0})
		bob.Get("/transactions/history").OK().Has(JSON{"total": 0})
	})
}

func TestStaffBatchesReachAnyAccountButTheirOwn(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		const path = "/admin/transactions/batch"
		ada, bob := bank.Customer(t), bank.Funded(t, 5_00)
		writer, cashier := staffWith(t, bank, "transactions.write"), staffWith(t, bank, "transactions.write", "accounts.cash")
		from := func(payer *User, fields JSON) JSON {
			fields["fromAccountId"] = payer.AccountID
			return fields
		}
		throughAda := batch(leg(ada, 10_00), from(ada, leg(bob, 7_00)), from(bob, JSON{"amount": 12}))
		writer.Post(path, throughAda).Fails(403, "FORBIDDEN")
		cashier.Post(path, throughAda).OK().Has(JSON{"transactions": []JSON{{"type": "DEPOSIT"}, {"type": "TRANSFER"}, {"type": "WITHDRAW"}}})
		writer.Post(path, batch(from(ada, leg(bob, 1_00)))).OK()

		cashier.Post(path, batch(leg(ada, 1), JSON{"toIban": cashier.IBAN, "amount": 1})).Fails(403, "FORBIDDEN")
		writer.Post(path, batch(from(ada, leg(writer, 1)))).Fails(403, "FORBIDDEN")
		cashier.Post(path, batch(JSON{"amount": 1})).Fails(400, "MISSING_REQUIRED_FIELD", "transfers[0].fromAccountId")
		cashier.Post(path, batch(JSON{"toAccountId": unknownID, "amount": 1})).Fails(404, "RECEIVER_ACCOUNT_NOT_FOUND", "transfers[0]")
		ada.WantBalance(2_00)
		bob.WantBalance(1_00)
		cashier.WantBalance(0)
		bank.Admin(t).Get("/admin/logs?action=TELLER_TRANSFER&userId=" + ada.ID).OK().Has(JSON{"total": 2})
	})
}

func TestBatchesThatCrossNeverDeadlock(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		users := []*User{bank.Funded(t, 100_00), bank.Funded(t, 100_00), bank.Funded(t, 100_00), bank.Funded(t, 100_00)}
		wantTally(t, harness.Together(24, func(i int) *Response {
			next := func(n int) *User { return users[(i+n)%len(users)] }
			return next(0).On(bank.Node(i/4)).Post("/transactions/batch", batch(leg(next(3), 1), leg(next(2), 2), leg(next(1), 3)))
		}), map[string]int{"": 24})
		for _, user := range users {
			user.WantBalance(100_00)
		}
	})
}
