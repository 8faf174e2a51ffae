//go:build linux

package bench

import (
	"strconv"
	"testing"
	"time"

	"github.com/tillbell/tillbell/test/harness"
)

// upgrade times the first start on a large bank of the first release.
func (l *lab) upgrade(b *testing.B) {
	if *release == "" {
		b.Skip("needs -release")
	}
	older := harness.Env{harness.OtherBinary: *release}
	for kind, k := range map[string]*bank{"PostgreSQL": l.clusterBank(b, 1, older), "embedded": newBank(b, 1, older)} {
		k.copyUsers(b, largeUsers)
		k.copyTransactions(b, largeUsers*transactionsPerUser)
		delete(k.Env, harness.OtherBinary)
		start := time.Now()
		k.Run(b, "token", harness.AdminEmail)
		l.state("Seconds to migrate 1,000,000 transactions and 100,000 users, "+kind, samples{time.Since(start).Seconds()})
	}
}

// copyTransactions repeats the one deposit behind the server's back. The rows are as large as real ones, but the books no longer balance.
func (k *bank) copyTransactions(b *testing.B, n int) {
	newID := map[string]string{"postgres": "gen_random_uuid()", "sqlite": "randomblob(16)"}[k.db.DriverName()]
	tx := k.db.MustBegin()
	tx.MustExec(`CREATE TEMPORARY TABLE ids AS
		WITH RECURSIVE numbers (n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM numbers WHERE n < ` + strconv.Itoa(n) + `)
		SELECT ` + newID + ` AS id FROM numbers ORDER BY 1`)
	tx.MustExec(`INSERT INTO entries SELECT ids.id, e.account_id, e.amount, e.balance_after FROM ids, (SELECT * FROM entries LIMIT 2) AS e`)
	tx.MustExec(`INSERT INTO idempotency_keys SELECT id, id, id FROM ids`)
	tx.MustExec(`INSERT INTO transactions SELECT ids.id, t.user_id, t.payee_id, t.from_account_id, t.to_account_id, t.amount,
		t.from_name_version, t.to_name_version, t.type, t.failure_code, t.description FROM ids, (SELECT * FROM transactions LIMIT 1) AS t`)
	must(b, tx.Commit())
}
