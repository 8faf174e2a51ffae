package accounts_test

import (
	"context"
	"strings"
	"sync"
	"sync/atomic"
	"testing"

	"github.com/jmoiron/sqlx"

	"github.com/tillbell/tillbell/test/harness"
)

func TestTheBooksProveThemselves(t *testing.T) {
	t.Parallel()
	harness.Each(t, harness.Env{"TRANSFER_EMAILS": "false"}, func(t *testing.T, bank *Bank) {
		t.Run("beside a server under load", func(t *testing.T) { verifyUnderLoad(t, bank) })
		t.Run("the ledger is append-only", func(t *testing.T) { appendOnly(t, bank) })
		t.Run("an altered balance", func(t *testing.T) {
			ada, db := bank.Funded(t, 5_00), bank.SQL(t)
			db.MustExec(`UPDATE accounts SET balance = balance + 1 WHERE id = $1`, bank.SQLID(ada.AccountID))
			wantProblem(t, bank, ada.AccountID)
			db.MustExec(`UPDATE accounts SET balance = balance - 1 WHERE id = $1`, bank.SQLID(ada.AccountID))
			bank.Run(t, "verify")
		})
		t.Run("a removed notification", func(t *testing.T) {
			ada := bank.Funded(t, 5_00)
			ada.Withdraw(1).OK()
			bank.SQL(t).MustExec(`DELETE FROM notifications WHERE stream_id = $1 AND seq = 1`, bank.SQLID(ada.ID))
			wantProblem(t, bank, ada.ID)
		})
		t.Run("a removed notification between payments", func(t *testing.T) {
			ada := bank.Funded(t, 5_00)
			ada.Withdraw(1).OK()
			ada.Login(ada.Email, "not her password").Fails(401, "INVALID_PASSWORD")
			ada.Withdraw(1).OK()
			bank.SQL(t).MustExec(`DELETE FROM notifications WHERE stream_id = $1 AND kind = 'SECURITY_ALERT'`, bank.SQLID(ada.ID))
			wantProblem(t, bank, ada.ID)
			// No payment takes its place.
			ada.Get("/notifications").OK().Has(JSON{"items": []JSON{{"seq": 4}, {"seq": 2}, {"seq": 1}}})
		})
		t.Run("a removed entry", func(t *testing.T) {
			ada, db := bank.Funded(t, 5_00), bank.SQL(t)
			middle := ada.Withdraw(1).OK().Text("transactionId")
			ada.Withdraw(2).OK()
			dropGuard(bank, db)
			db.MustExec(`DELETE FROM entries WHERE transaction_id = $1 AND account_id = $2`, bank.SQLID(middle), bank.SQLID(ada.AccountID))
			wantProblem(t, bank, ada.AccountID)
			wantNoStatement(t, ada)
		})
	})
}

func verifyUnderLoad(t *testing.T, bank *Bank) {
	const mostTransfersEach = 2000
	users := []*User{bank.Funded(t, 100_00), bank.Funded(t, 100_00), bank.Funded(t, 100_00)}
	ctx, stop := context.WithCancel(t.Context())
	var load sync.WaitGroup
	var made atomic.Int64
	defer load.Wait()
	defer stop()
	for i, user := range users {
		load.Go(func() {
			for n := 0; n < mostTransfersEach && ctx.Err() == nil; n++ {
				if response := user.On(bank.Node(i)).Unchecked().Transfer(users[(i+1)%len(users)], 1); response.Status != 200 {
					t.Errorf("%s", response)
				}
				made.Add(1)
			}
		})
	}
	admin := bank.Admin(t)
	for range 2 {
		seen := made.Load()
		harness.Eventually(t, "more transfers", func() bool { return made.Load() >= min(seen+20, mostTransfersEach) })
		bank.Run(t, "verify")
		admin.Get("/admin/reconciliation").OK().Has(JSON{"ok": true, "problems": []string{}})
	}
}

func appendOnly(t *testing.T, bank *Bank) {
	bank.Funded(t, 1_00)
	db := bank.SQL(t)
	statements := []string{
		`UPDATE entries SET amount = amount + 1`, `DELETE FROM entries`,
		`UPDATE transactions SET description = 'x'`, `DELETE FROM transactions`,
		`UPDATE audit_log SET action = 'x'`, `DELETE FROM audit_log`,
	}
	if bank.Clustered() {
		statements = append(statements, `TRUNCATE entries`)
	}
	for _, statement := range statements {
		if _, err := db.Exec(statement); err == nil || !strings.Contains(err.Error(), "append-only") {
			t.Errorf("%s gave %v", statement, err)
		}
	}
}

// dropGuard does what only the database's owner can.
func dropGuard(bank *Bank, db *sqlx.DB) {
	if bank.Clustered() {
		db.MustExec(`DROP TRIGGER append_only ON entries`)
	} else {
		db.MustExec(`DROP TRIGGER entries_no_delete`)
	}
}

// wantProblem requires the command and the route both to fail, and to name an id.
func wantProblem(t *testing.T, bank *Bank, id string) {
	t.Helper()
	result := bank.Exec(t, harness.Command{Args: []string{"verify"}})
	if result.Status != 1 {
		t.Fatalf("verify gave %+v", result)
	}
	wantAll(t, result.Stdout+result.Stderr, id)
	wantAll(t, bank.Admin(t).On(bank.B).Get("/admin/reconciliation").OK().Has(JSON{"ok": false}).Get("problems").String(), id)
}

// A statement of broken books must fail where its reader can see, and never just stop short.
func wantNoStatement(t *testing.T, user *User) {
	t.Helper()
	for _, format := range []string{"pdf", "csv"} {
		if response, err := user.Try("GET", statementPath(user.AccountID, format, ""), nil); err == nil && response.Status != 500 {
			t.Errorf("the ledger lacks an entry, but %s", response)
		}
	}
}
