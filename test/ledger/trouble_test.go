package ledger_test

import (
	"fmt"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/tillbell/tillbell/test/harness"
)

func TestNobodyWaitsForAStrangersLock(t *testing.T) {
	t.Parallel()
	bank := harness.Shared(t, harness.Options{Cluster: true, Env: settings})
	stuck, payer, other := bank.Customer(t), bank.Funded(t, 100_00), bank.Funded(t, 100_00)
	lock := bank.SQL(t).MustBegin()
	defer lock.Rollback() //nolint:errcheck // it may have ended already
	lock.MustExec(`SELECT 1 FROM streams WHERE id = $1 FOR UPDATE`, stuck.ID)

	pay := func(i int) *Response {
		return payer.On(bank.Node(i)).WithKey(string(rune('a'+i))).Transfer(stuck, 1_00)
	}
	waiting := make(chan []*Response, 1)
	go func() { waiting <- harness.Together(12, pay) }()
	// Even the payer's other transfers go through, for as long as those wait.
	for i := 0; len(waiting) == 0; i++ {
		payer.On(bank.Node(i)).Transfer(other, 1).OK()
		other.On(bank.Node(i)).Transfer(payer, 1).OK()
	}
	wantTally(t, <-waiting, map[string]int{"UNAVAILABLE": 12})

	go func() { waiting <- harness.Together(12, pay) }()
	other.Transfer(payer, 1).OK()
	if err := lock.Rollback(); err != nil {
		t.Fatal(err)
	}
	wantTally(t, <-waiting, map[string]int{"": 12})
	stuck.WantBalance(12_00)
}

func TestAUsersWrongClockDoesNotSpread(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		ada, bob := bank.Funded(t, 5_00), bank.Customer(t)
		bank.SQL(t).MustExec(`UPDATE streams SET clock = $2 WHERE id = $1`, bank.SQLID(ada.ID), time.Now().AddDate(1, 0, 0).UnixMicro())
		if paid := ada.Transfer(bob, 1_00).OK().Time("timestamp"); paid.After(time.Now()) {
			t.Errorf("the transfer is dated %s", paid)
		}
		bob.Get("/accounts/" + bob.AccountID + "/balance?at=" + time.Now().UTC().Format(time.DateOnly)).OK().Has(JSON{"balance": 1})
	})
}

func TestANodeWhoseClockIsFarFromTheDatabasesWritesNothing(t *testing.T) {
	t.Parallel()
	bank := harness.Prepare(t, harness.Options{Cluster: true})
	db := bank.SQL(t)
	// A function of the same name comes before PostgreSQL's own.
	db.MustExec(`CREATE TABLE skew AS SELECT interval '0' AS ahead;
		CREATE FUNCTION public.clock_timestamp() RETURNS timestamptz LANGUAGE sql AS 'SELECT pg_catalog.clock_timestamp() + ahead FROM skew';
		DO $$ BEGIN EXECUTE format('ALTER DATABASE %I SET search_path = public, pg_catalog', current_database()); END $$`)
	bank.A.Start(t)
	ada := bank.Customer(t)
	var deposited Amount
	var answer *Response
	depositUntil := func(status int) {
		harness.Eventually(t, "the node to notice", func() bool {
			if answer = ada.Deposit(1); answer.Status == 200 {
				deposited++
			}
			return answer.Status == status
		})
	}
	for _, skew := range []string{"1 year", "-10 minutes"} {
		db.MustExec(`UPDATE skew SET ahead = $1`, skew)
		depositUntil(503)
		if message := answer.Fails(503, "UNAVAILABLE").Text("message"); !strings.Contains(message, "clock") {
			t.Errorf("it says %q", message)
		}
		db.MustExec(`UPDATE skew SET ahead = '5 seconds'`)
		depositUntil(200)
	}
	ada.WantBalance(deposited)
}

func TestVerifyNamesWhatWasAltered(t *testing.T) {
	t.Parallel()
	harness.Each(t, settings, func(t *testing.T, bank *Bank) {
		ada, shop, admin, db := bank.Funded(t, 100_00), bank.Customer(t), bank.Admin(t), bank.SQL(t)
		yen, held := open(ada, "JPY", "500"), hold(ada, shop, 30_00)
		sale := idOf(shop.Post("/holds/"+held+"/capture", JSON{"amount": 10, "final": false}))
		refund := idOf(shop.Post(refundPath(sale), JSON{"amount": 4}))
		ada.Withdraw(1000_00).Fails(400, "INSUFFICIENT_BALANCE")
		failed := ada.Get("/transactions/history?status=FAILED").OK().Text("items.0.transactionId")
		for _, table := range []string{"transactions", "transaction_details"} {
			if _, err := db.Exec(`DELETE FROM ` + table); err == nil || !strings.Contains(err.Error(), "append-only") {
				t.Fatalf("emptying %s gave %v", table, err)
			}
			if bank.Clustered() {
				db.MustExec(`DROP TRIGGER append_only ON ` + table)
			} else {
				db.MustExec(`DROP TRIGGER ` + table + `_no_update`)
			}
		}
		id := bank.SQLID
		for _, c := range []struct {
			statement    string
			row          any
			wrong, right any
			named        string
		}{
			{`UPDATE accounts SET held = $2 WHERE id = $1`, id(ada.AccountID), 19_99, 20_00, ada.AccountID},
			{`UPDATE holds SET status = $2 WHERE id = $1`, id(held), "VOIDED", "PENDING", "pending holds"},
			{`UPDATE holds SET captured = $2 WHERE id = $1`, id(held), 9_00, 10_00, held},
			{`UPDATE transaction_details SET refund_total = $2 WHERE transaction_id = $1`, id(refund), 1, 4_00, sale},
			{`UPDATE transactions SET amount = $2 WHERE id = $1`, id(sale), 3_00, 10_00, "refunds of transaction " + sale},
			{`UPDATE accounts SET balance = $2 WHERE id = $1`, id(yen), 501, 500, "accounts in JPY, with the bank's own, sum to 1 "},
			{`UPDATE accounts SET currency = $2 WHERE id = $1`, id(shop.AccountID), "KWD", "", "between two currencies"},
			{`UPDATE activity SET cash_low = $2 WHERE currency = $1`, "JPY", 400, 500, "report's figures in JPY"},
			{`UPDATE activity SET failures = $2 WHERE currency = $1`, "JPY", 1, 0, "report's figures in JPY"},
			{`UPDATE transactions SET user_id = $2 WHERE id = $1`, id(failed), id(unknownID), id(ada.ID), unknownID},
			{`UPDATE transactions SET payee_id = $2 WHERE id = $1`, id(failed), id(unknownID), nil, unknownID},
		} {
			db.MustExec(c.statement, c.row, c.wrong)
			wantText(t, []byte(strings.Join(admin.Get("/admin/reconciliation").OK().Has(JSON{"ok": false}).Texts("problems", ""), "\n")), c.named)
			db.MustExec(c.statement, c.row, c.right)
			admin.Get("/admin/reconciliation").OK().Has(JSON{"ok": true})
		}
	})
}

// A payment's session is read with its locks, and not before.
func TestAPaymentIsRefusedByWhatTheDatabaseSaysOfItsSessionNow(t *testing.T) {
	t.Parallel()
	harness.EachShared(t, settings, func(t *testing.T, bank *Bank) {
		ada, bob := bank.Funded(t, 100_00), bank.Customer(t)
		for name, pay := range map[string]func(*User) *Response{
			"a transfer":          func(u *User) *Response { return u.Transfer(bob, 1_00) },
			"a replay":            func(u *User) *Response { return u.WithKey("first").Transfer(bob, 1) },
			"one that is too big": func(u *User) *Response { return u.Transfer(bob, 1000_00) },
			"one with no amount":  func(u *User) *Response { return u.Unchecked().Post("/transactions/transfer", JSON{}) },
			"a batch":             func(u *User) *Response { return u.Post("/transactions/batch", batch(leg(bob, 1_00))) },
		} {
			ended := ada.Again()
			ended.WithKey("first").Transfer(bob, 1).OK()
			ended.On(bank.B).Post("/users/logout", JSON{}).OK()
			t.Log(name)
			pay(ended).Fails(401, "INVALID_TOKEN")
		}
		ada.WantBalance(99_99)
		if bank.Clustered() {
			bank.SQL(t).MustExec(`UPDATE users SET must_change_password = TRUE WHERE id = $1`, ada.ID)
			ada.Transfer(bob, 1_00).Fails(403, "PASSWORD_CHANGE_REQUIRED")
			bank.SQL(t).MustExec(`DELETE FROM sessions WHERE user_id = $1`, ada.ID)
			ada.Transfer(bob, 1_00).Fails(401, "INVALID_TOKEN")
		}
		bob.WantBalance(1)
	})
}

func TestABatchGetsItsManyLocksWhileAnotherNodeKeepsTakingThem(t *testing.T) {
	t.Parallel()
	bank := harness.Shared(t, harness.Options{Cluster: true, Env: settings})
	payer := bank.Funded(t, 100_00)
	var legs []JSON
	users := make([]*User, 8)
	for i := range users {
		users[i] = bank.Funded(t, 100_00).On(bank.B)
		legs = append(legs, leg(users[i], 1_00))
	}
	// Orders for someone who is stuck wait beside the batch.
	stuck, lock := bank.Customer(t), bank.SQL(t).MustBegin()
	lock.MustExec(`SELECT 1 FROM streams WHERE id = $1 FOR UPDATE`, stuck.ID)

	var paid atomic.Bool
	harness.Together(5+len(users), func(i int) *Response {
		for i > len(users) && !paid.Load() {
			stuck.Deposit(1)
		}
		if i == len(users) {
			defer lock.Rollback() //nolint:errcheck // the orders would go on to time out
			defer paid.Store(true)
			for range 3 {
				payer.Post("/transactions/batch", batch(legs...)).OK()
			}
		}
		for i < len(users) && !paid.Load() {
			users[i].Unchecked().Transfer(users[(i+1)%len(users)], 1).OK()
		}
		return nil
	})
	payer.WantBalance(76_00)
}

func TestAnEndedSessionCannotUseUpItsOwnersRateLimit(t *testing.T) {
	t.Parallel()
	const allowed = 40
	bank := harness.Start(t, harness.Options{Env: harness.Env{"RATE_LIMIT_API": fmt.Sprint(allowed, "/1h")}})
	ada := bank.Funded(t, 1_00)
	ended := ada.Again()
	ended.Post("/users/logout", JSON{}).OK()
	ended.Deposit(1).Fails(401, "INVALID_TOKEN")
	harness.Together(8, func(int) (last *Response) {
		for range 5 * allowed {
			last = ended.Unchecked().Deposit(1)
		}
		return last
	})
	for range allowed - 8 {
		ada.Deposit(1).OK()
	}
}
