//go:build linux

package bench

import (
	"errors"
	"fmt"
	"io"
	"maps"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"github.com/jmoiron/sqlx"

	"github.com/tillbell/tillbell/test/harness"
)

// bank is an installation with funded customers. Its nodes run only while they are measured.
type bank struct {
	*harness.Bank
	db        *sqlx.DB
	admin     string
	customers []*harness.User
	// recorded is how many transactions have been answered.
	recorded int64
}

func (l *lab) clusterBank(b *testing.B, customers int, env harness.Env) *bank {
	settings := harness.Env{"DATABASE_URL": l.postgres.NewDatabase(b), "REDIS_URL": l.redis.URL, "SECRET_KEY": harness.SecretKey}
	maps.Copy(settings, env)
	return newBank(b, customers, settings)
}

func newBank(b *testing.B, customers int, env harness.Env) *bank {
	// The rate limits are counted as usual, and never reached.
	settings := harness.Env{"TRANSFER_EMAILS": "false", "ACCESS_TOKEN_TTL": "2h", "RATE_LIMIT_API": "1000000/1m"}
	maps.Copy(settings, env)
	k := &bank{Bank: harness.Prepare(b, harness.Options{Env: settings}), customers: make([]*harness.User, customers), recorded: int64(customers)}
	k.B = k.AddNode(b)
	for _, node := range k.Nodes {
		node.Env["METRICS_ADDR"] = harness.FreeAddress(b)
	}
	defer k.run(b, k.A)()
	k.db, k.admin = k.SQL(b), k.Anonymous(b).Unchecked().SignIn(harness.AdminEmail, harness.Password).Token
	must(b, inParallel(customers, 8, func(i int) error {
		client := k.Anonymous(b).Unchecked()
		email := client.Post("/users/register", harness.Registration(nil)).Created().Text("email")
		k.customers[i] = client.SignIn(email, harness.Password)
		k.customers[i].Deposit(1_000_000_00).OK()
		return nil
	}))
	// Welcoming the customers must not run on into a measurement.
	if _, err := k.db.Exec("DELETE FROM deliveries"); err != nil {
		k.db.MustExec("DELETE FROM mail") // the first release's queue
	}
	// An unverified address would get only its first ten letters.
	k.db.MustExec("UPDATE users SET verified = TRUE")
	return k
}

// run starts nodes, and returns what stops them.
func (k *bank) run(b *testing.B, nodes ...*harness.Node) (stop func()) {
	for _, node := range nodes {
		node.Start(b)
	}
	return func() {
		for _, node := range nodes {
			node.Stop(b)
		}
	}
}

// audit requires that the books balance, and hold exactly the transactions that were answered.
func (k *bank) audit(b *testing.B) {
	if stored := k.count(b, "SELECT count(*) FROM transactions WHERE failure_code = ''"); stored != k.recorded {
		b.Fatalf("%d transactions were answered, and %d are stored", k.recorded, stored)
	}
	k.Run(b, "verify")
}

func (k *bank) count(b *testing.B, query string) (n int64) {
	must(b, k.db.Get(&n, query))
	return n
}

// storedBytes includes indexes, and leaves out the write-ahead log.
func (k *bank) storedBytes(b *testing.B) int64 {
	if k.db.DriverName() == "postgres" {
		return k.count(b, "SELECT pg_database_size(current_database())")
	}
	return k.count(b, "SELECT page_count * page_size FROM pragma_page_count, pragma_page_size")
}

// profile records a node's next seconds, if -profiles asks for it. The function that it returns waits for the file.
func profile(b *testing.B, node *harness.Node, seconds float64) (wait func()) {
	if *profiles == "" {
		return func() {}
	}
	done := make(chan error, 1)
	go func() {
		done <- download(fmt.Sprintf("http://%s/debug/pprof/profile?seconds=%.0f", node.Env["METRICS_ADDR"], seconds),
			filepath.Join(*profiles, strings.ReplaceAll(b.Name(), "/", "-")+".prof"))
	}()
	return func() { must(b, <-done) }
}

func download(url, path string) error {
	response, err := http.Get(url)
	if err != nil {
		return err
	}
	defer response.Body.Close()
	content, err := io.ReadAll(response.Body)
	return errors.Join(err, os.WriteFile(path, content, 0o600))
}

// inParallel shares n jobs among workers. Each stops at its first error.
func inParallel(n, workers int, job func(i int) error) error {
	failures := make([]error, workers)
	var group sync.WaitGroup
	for worker := range workers {
		group.Go(func() {
			for i := worker; i < n && failures[worker] == nil; i += workers {
				failures[worker] = job(i)
			}
		})
	}
	group.Wait()
	for _, failure := range failures {
		if failure != nil {
			return failure
		}
	}
	return nil
}
