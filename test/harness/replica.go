package harness

import (
	"database/sql"
	"fmt"
	"os"
	"strings"
	"testing"
)

// StartReplica starts an asynchronous streaming standby. It lasts as long as the first server would have, whose place it may take.
func (p *Postgres) StartReplica(t testing.TB) *Postgres {
	t.Helper()
	replica := newPostgres(t, func(end func() error) { p.endReplicas = append(p.endReplicas, end) }, nil, "pg_basebackup", "-d", p.url("postgres"),
		"--write-recovery-conf", "--checkpoint=fast", "--create-slot", "--slot", Unique())
	replica.Start(t)
	return replica
}

// AwaitReplica waits until the server's standby has stored all that has committed so far.
func (p *Postgres) AwaitReplica(t T) {
	t.Helper()
	p.await(t, "the standby to catch up", fmt.Sprintf(`SELECT EXISTS (SELECT FROM pg_stat_replication WHERE flush_lsn >= '%s')`,
		p.Value(t, `SELECT pg_current_wal_flush_lsn()`)))
}

// RequireStandby makes every commit from now on wait for a standby, or undoes that.
func (p *Postgres) RequireStandby(t T, required bool) {
	t.Helper()
	names := map[bool]string{true: "*"}[required]
	must(t, p.Exec("ALTER SYSTEM SET synchronous_standby_names = '"+names+"'"))
	must(t, p.Exec("SELECT pg_reload_conf()"))
	p.await(t, "the setting to be read", "SELECT current_setting('synchronous_standby_names') = '"+names+"'")
	// It is the checkpointer that puts the setting in force.
	must(t, p.Exec("CHECKPOINT"))
}

// Promote makes a standby a primary.
func (p *Postgres) Promote(t T) {
	t.Helper()
	must(t, p.Exec("SELECT pg_promote(false)"))
	p.await(t, "the promotion", "SELECT NOT pg_is_in_recovery()")
}

// Discard kills the server and frees its disk, without waiting for the test's end.
func (p *Postgres) Discard(t T) {
	t.Helper()
	p.Kill(t)
	must(t, os.RemoveAll(p.dir))
}

// SwitchTo points the bank's commands, and its nodes from their next start, at a copy of its server.
func (b *Bank) SwitchTo(other *Postgres) {
	b.Env["DATABASE_URL"], b.Postgres = strings.Replace(b.Env["DATABASE_URL"], b.Postgres.Addr, other.Addr, 1), other
}

// Value returns the one value of a query that concerns the whole server.
func (p *Postgres) Value(t T, query string) (value string) {
	t.Helper()
	db, err := sql.Open("postgres", p.url("postgres"))
	must(t, err)
	defer db.Close()
	must(t, db.QueryRow(query).Scan(&value))
	return value
}

func (p *Postgres) await(t T, what, condition string) {
	t.Helper()
	Eventually(t, what, func() bool { return p.Value(t, condition) == "true" })
}
