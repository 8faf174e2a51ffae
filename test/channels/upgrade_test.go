package channels_test

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/google/uuid"
	"github.com/pressly/goose/v3"

	"github.com/tillbell/tillbell/internal/secret"
	"github.com/tillbell/tillbell/test/harness"
)

// queueAsTheFirstRelease writes a letter and a broker's message with that release's columns and sealing.
func (db database) queueAsTheFirstRelease(to, routingKey string) {
	db.t.Helper()
	id, now := uuid.Must(uuid.NewV7()), db.time(time.Now())
	sealed := secret.Derive(harness.SecretKey, "mail").Seal([]byte("\x03Ada\x04code\x06042917\x07minutes\x015"), slices.Concat(id[:], []byte("sign-in-code\x00"+to)))
	db.exec(`INSERT INTO mail (id, created_at, next_attempt_at, bulk, kind, recipient, sealed) VALUES ($1, $2, $2, FALSE, 'sign-in-code', $3, $4)`,
		db.bank.SQLID(id.String()), now, to, sealed)
	db.exec(`INSERT INTO broker_outbox (id, created_at, routing_key, body) VALUES ($1, $2, $3, '{}')`, db.bank.SQLID(uuid.NewString()), now, routingKey)
}

func TestWhatTheFirstReleaseQueuedStillGoesOut(t *testing.T) {
	t.Parallel()
	for folder, dialect := range map[string]goose.Dialect{"sqlite": goose.DialectSQLite3, "postgres": goose.DialectPostgres} {
		t.Run(folder, func(t *testing.T) {
			bank := harness.Prepare(t, harness.Options{Cluster: folder == "postgres", Env: harness.Env{"SECRET_KEY": harness.SecretKey}})
			if !bank.Clustered() {
				must(t, os.MkdirAll(bank.DataDir(), 0o700))
				must(t, os.WriteFile(filepath.Join(bank.DataDir(), "tillbell.db"), nil, 0o600))
			}
			migrations, err := goose.NewProvider(dialect, bank.SQL(t).DB, os.DirFS("../../store/migrations/"+folder))
			must(t, err)
			_, err = migrations.UpTo(t.Context(), 1)
			must(t, err)
			db, addresses, keys := open(t, bank), []string{harness.NewEmail()}, []string{"first", "second"}
			db.queueAsTheFirstRelease(addresses[0], keys[0])
			db.queueAsTheFirstRelease(harness.NewEmail(), keys[1])

			bank.A.Start(t)
			if bank.Clustered() {
				// A node of that release is still running.
				addresses, keys = append(addresses, harness.NewEmail()), append(keys, "third")
				db.queueAsTheFirstRelease(addresses[1], keys[2])
			}
			for _, to := range addresses {
				if letter := bank.TakeMail(t, to, "sign-in code"); letter.Code() != "042917" || !strings.Contains(letter.Text, "Hello Ada") {
					t.Errorf("got\n%s", letter.Raw)
				}
			}
			var waiting []string
			must(t, bank.SQL(t).Select(&waiting, `SELECT kind FROM deliveries WHERE channel = 'broker' AND status = 'queued' ORDER BY position`))
			if !slices.Equal(waiting, keys) {
				t.Errorf("the broker is owed %v, want %v", waiting, keys)
			}
		})
	}
}
