package ledger_test

import (
	"strings"
	"testing"

	"github.com/tillbell/tillbell/test/harness"
)

func refundPath(id string) string  { return "/transactions/" + id + "/refund" }
func reversePath(id string) string { return "/admin/transactions/" + id + "/reverse" }

func TestARefundGoesBackTheWayItCame(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		ada, shop, stranger := bank.Funded(t, 100_00), bank.Customer(t), bank.Customer(t)
		sale := idOf(ada.Transfer(shop, 30_00))
		ada.Post(refundPath(sale), nil).Fails(403, "FORBIDDEN")
		stranger.Post(refundPath(sale), nil).Fails(404, "NOT_FOUND")
		ada.Post(refundPath(idOf(ada.Deposit(1))), nil).Fails(403, "FORBIDDEN")

		events, part := ada.On(bank.B).Listen("transactions"), JSON{"amount": 10, "description": "One was broken"}
		first := shop.WithKey("one").Post(refundPath(sale), part)
		first.OK().Has(JSON{
			"type": "TRANSFER", "direction": "OUT", "amount": 10, "refundOf": sale, "balanceAfter": 20, "description": "One was broken",
			"fromAccountId": shop.AccountID, "toAccountId": ada.AccountID, "counterpartyIban": ada.IBAN,
		})
		events.Event().Has(JSON{"direction": "IN", "amount": 10, "refundOf": sale})
		ada.Get("/transactions/" + sale).OK().Has(JSON{"refundedAmount": 10})
		ada.Post(refundPath(idOf(first)), nil).Fails(409, "CONFLICT")
		bank.Admin(t).Post(reversePath(idOf(first)), nil).Fails(409, "CONFLICT")

		shop.Post(refundPath(sale), JSON{"amount": 20.01}).Fails(400, "REFUND_EXCEEDS_ORIGINAL", "amount")
		shop.Post(refundPath(sale), JSON{"amount": 0}).Fails(400, "INVALID_AMOUNT", "amount")
		reserved := hold(shop, stranger, 1)
		shop.Post(refundPath(sale), nil).Fails(400, "INSUFFICIENT_BALANCE")
		stranger.Post("/holds/"+reserved+"/void", nil).OK()
		shop.Post(refundPath(sale), nil).OK().Has(JSON{"amount": 20})
		shop.Deposit(50_00).OK()
		shop.Post(refundPath(sale), nil).Fails(400, "REFUND_EXCEEDS_ORIGINAL")
		wantReplay(t, first, shop.On(bank.B).WithKey("one").Post(refundPath(sale), part))
		ada.WantBalance(100_01)

		failed := shop.Get("/transactions/history?status=FAILED").OK().Has(JSON{"total": 1, "items.0.refundOf": sale}).Text("items.0.transactionId")
		bank.Admin(t).Post(reversePath(failed), nil).Fails(409, "CONFLICT")
		shop.Get("/payees").OK().Has(JSON{"total": 0})
	})
}

func TestStaffReverseWhatACustomerCouldNot(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		const reason = "Suspected mule account"
		victim, thief, staff := bank.Customer(t), bank.Customer(t), staffWith(t, bank, "transactions.reverse")
		deposit := idOf(victim.Deposit(50_00))
		theft := idOf(victim.Transfer(thief, 40_00))
		cash := idOf(thief.Withdraw(15_00))
		setStatus(t, bank, "freeze", thief)
		thief.Post(refundPath(theft), JSON{"amount": 1}).Fails(400, "ACCOUNT_FROZEN")
		setStatus(t, bank, "lock", victim)

		staff.Post(reversePath(theft), nil).Fails(400, "INSUFFICIENT_BALANCE")
		staff.Post(reversePath(cash), nil).OK().Has(JSON{"type": "DEPOSIT", "amount": 15, "toAccountId": thief.AccountID, "fromAccountId": nil})
		reversal := idOf(staff.Post(reversePath(theft), JSON{"reason": reason}))
		staff.Post(reversePath(deposit), JSON{"amount": 5}).OK().Has(JSON{"type": "WITHDRAW", "balanceAfter": 45})
		thief.WantBalance(0)

		bank.Admin(t).Get("/admin/logs?action=TRANSACTION_REVERSED&userId=" + thief.ID).OK().
			Has(JSON{"items.0.actorId": staff.ID, "items.0.details": JSON{"reason": reason, "refundOf": theft, "transactionId": reversal}})
		for _, path := range []string{"/transactions/history", "/notifications", "/logs/me"} {
			if seen := thief.Get(path); strings.Contains(seen.OK().String(), reason) {
				t.Errorf("the reason is private, but %s", seen)
			}
		}

		staff.Deposit(5_00).OK()
		staff.Post(reversePath(idOf(staff.Withdraw(1_00))), nil).Fails(403, "FORBIDDEN")
		staff.Post(reversePath(idOf(staff.Transfer(thief, 1_00))), nil).Fails(403, "FORBIDDEN")
	})
}

func TestRacingRefundsAndReversalsNeverPassTheOriginal(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		ada, shop, admin := bank.Funded(t, 10_00), bank.Funded(t, 100_00), bank.Admin(t)
		sale := idOf(ada.Transfer(shop, 10_00))
		wantTally(t, harness.Together(20, func(i int) *Response {
			if i%2 == 0 {
				return admin.On(bank.Node(i/2)).Post(reversePath(sale), JSON{"amount": 3})
			}
			return shop.On(bank.Node(i/2)).Post(refundPath(sale), JSON{"amount": 3})
		}), map[string]int{"": 3, "REFUND_EXCEEDS_ORIGINAL": 17})
		ada.WantBalance(9_00)
		ada.Get("/transactions/" + sale).OK().Has(JSON{"refundedAmount": 9})
	})
}
