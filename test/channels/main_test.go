// Package channels_test follows committed events out by mail, push and webhook, to receivers on loopback.
package channels_test

import (
	"flag"
	"log"
	"maps"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/tillbell/tillbell/test/harness"
)

type (
	Bank  = harness.Bank
	JSON  = harness.JSON
	User  = harness.User
	Value = harness.Value
)

func TestMain(m *testing.M) {
	// The command line overrides this. Most tests spend their time waiting for a retry.
	if err := flag.Set("test.parallel", "6"); err != nil {
		log.Fatal(err)
	}
	harness.Main(m)
}

// onBoth runs a test on the shared banks, whose every webhook hears of every test's users.
func onBoth(t *testing.T, test func(*testing.T, *Bank)) {
	t.Parallel()
	harness.EachShared(t, harness.ExemptLoopback, test)
}

// onOwnBanks is for a test that broadcasts, breaks something or counts.
func onOwnBanks(t *testing.T, env harness.Env, test func(*testing.T, *Bank)) {
	t.Parallel()
	harness.Each(t, withLoopback(env), test)
}

func withLoopback(env harness.Env) harness.Env {
	merged := maps.Clone(harness.ExemptLoopback)
	maps.Copy(merged, env)
	return merged
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// database keeps one connection for a test that asks many times.
type database struct {
	t    *testing.T
	bank *Bank
	get  func(into any, query string, args ...any) error
	exec func(query string, args ...any)
}

func open(t *testing.T, bank *Bank) database {
	db := bank.SQL(t)
	db.SetMaxOpenConns(1)
	return database{t: t, bank: bank, get: db.Get, exec: func(query string, args ...any) {
		t.Helper()
		_, err := db.Exec(query, args...)
		must(t, err)
	}}
}

// count takes what follows FROM.
func (db database) count(from string, args ...any) (count int) {
	db.t.Helper()
	must(db.t, db.get(&count, `SELECT count(*) FROM `+from, args...))
	return count
}

// time turns a time into a query argument, since SQLite holds it as microseconds.
func (db database) time(at time.Time) any {
	if db.bank.Clustered() {
		return at
	}
	return at.UnixMicro()
}

// drain waits until these users' mail and pushes have left. What has not arrived by then was never queued.
func (db database) drain(users ...*User) {
	db.t.Helper()
	for _, user := range users {
		harness.Eventually(db.t, "a user's deliveries to leave", func() bool {
			return db.count(`deliveries WHERE status = 'queued' AND (channel = 'fanout' OR channel <> 'webhook' AND user_id = $1)`, db.bank.SQLID(user.ID)) == 0
		})
	}
}

// verified returns a customer who has confirmed their address.
func verified(t *testing.T, bank *Bank) *User {
	t.Helper()
	user := bank.Customer(t)
	bank.Anonymous(t).Post("/users/activate", JSON{"email": user.Email, "activationCode": bank.TakeMail(t, user.Email, "confirm").Code()}).OK()
	return user
}

func staffWith(t *testing.T, bank *Bank, permissions ...string) *User {
	t.Helper()
	grants := map[string][]string{}
	for _, permission := range permissions {
		collection, action, _ := strings.Cut(permission, ".")
		grants[collection] = append(grants[collection], action)
	}
	role := bank.Admin(t).Post("/admin/roles", JSON{"name": strings.ToUpper(harness.Unique()), "permissions": grants}).Created().Text("name")
	return bank.Staff(t, role)
}

// script returns Node.js and the path of a script, whose packages must be installed.
func script(t *testing.T, folder, name string) (node, path string) {
	t.Helper()
	if _, err := os.Stat(filepath.Join("../..", folder, "node_modules")); err != nil {
		harness.Missing(t, "npm ci in "+folder)
	}
	return harness.Need(t, "node"), filepath.Join("../..", folder, name)
}
