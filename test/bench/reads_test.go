//go:build linux

package bench

import (
	"errors"
	"flag"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/test/harness"
)

const (
	largeUsers          = 100_000
	transactionsPerUser = 10
	// payers send all the transfers, so each one's history grows with the bank.
	payers = 1000
	// readers are the payers who read. Their first search indexes their history, and is timed by itself.
	readers = 50
)

var readUsers = flag.Int("read-users", largeUsers, "how many users the larger bank of the reads part has")

var readings = []struct {
	name, path string
	staff      bool
}{
	{"history", "/transactions/history", false},
	{"history search", "/transactions/history?search=PAYEE", false},
	{"history by reference", "/transactions/history?reference=REFERENCE", false},
	{"history by batch", "/transactions/history?batchId=BATCH", false},
	{"history by idempotency key", "/transactions/history?idempotencyKey=KEY", false},
	{"balance at a time", "/accounts/ACCOUNT/balance?at=2999-01-01", false},
	{"staff filter by metadata", "/admin/transactions?metadata=order:REFERENCE", true},
	{"staff search by reference", "/admin/transactions?search=REFERENCE", true},
	{"staff search by an id's last group", "/admin/transactions?search=GROUP", true},
	{"inbox", "/notifications", false},
	{"unread count", "/notifications/unread?size=1", false},
	{"user search", "/admin/users/search?search=NAME", true},
	{"user search that finds 3% of all", "/admin/users/search?search=customer+ua", true},
	{"same search, with count=false", "/admin/users/search?search=customer+ua&count=false", true},
	{"user list by name", "/admin/users/search?sortBy=name", true},
	{"report", "/admin/report", true},
}

// grownBank is a bank with a history.
type grownBank struct {
	*bank
	names []string
	// known holds, for each reader, what fills in a path.
	known []*strings.Replacer
}

func (l *lab) reads(b *testing.B) {
	b.Run("postgres", func(b *testing.B) {
		l.readsAtTwoSizes(b, "PostgreSQL", func() *bank { return l.clusterBank(b, payers, nil) })
	})
	b.Run("embedded", func(b *testing.B) {
		l.readsAtTwoSizes(b, "embedded", func() *bank { return newBank(b, payers, nil) })
	})
}

func (l *lab) readsAtTwoSizes(b *testing.B, kind string, open func() *bank) {
	small, large := grow(b, open(), *readUsers/10), grow(b, open(), *readUsers)
	l.checkpoint(b)
	defer small.run(b, small.A)()
	defer large.run(b, large.A)()
	l.compare("ms for a user's first history search, "+kind, large.firstSearches(b), "a tenth of the data", small.firstSearches(b))
	for _, reading := range readings {
		tenth := &contender{name: reading.name + " at a tenth", measure: small.reader(reading.path, reading.staff)}
		full := &contender{name: reading.name, measure: large.reader(reading.path, reading.staff)}
		alternate(b, tenth, full)
		l.compare(fmt.Sprintf("ms for the %s, %s", reading.name, kind), full.samples, "a tenth of the data", tenth.samples)
	}
}

// reader returns the median time of a request, made each time for another user.
func (k grownBank) reader(path string, staff bool) func(*testing.B) float64 {
	return func(b *testing.B) float64 {
		c := dialCallers(b, 1, k.A.Addr)[0]
		return medianTime(func(i int) { k.read(b, c, i%readers, path, staff) })(b)
	}
}

func (k grownBank) read(b *testing.B, c *caller, reader int, path string, staff bool) {
	token := k.customers[reader].Token
	if staff {
		token = k.admin
	}
	path = k.known[reader].Replace(strings.Replace(path, "NAME", k.names[rand.IntN(len(k.names))], 1))
	must(b, c.call("GET", "/api/v1"+path, token, nil))
	if body := string(c.response.Body()); strings.Contains(body, `"items":[]`) {
		b.Fatalf("%s found nothing: %s", path, body)
	}
}

func (k grownBank) firstSearches(b *testing.B) (times samples) {
	c := dialCallers(b, 1, k.A.Addr)[0]
	for reader := range readers {
		start := time.Now()
		k.read(b, c, reader, "/transactions/history?search=PAYEE", false)
		times.add(milliseconds(time.Since(start)))
	}
	return times
}

// grow pays in batches, of which every tenth leg has a reference and metadata.
func grow(b *testing.B, k *bank, users int) grownBank {
	const legs = 20
	names, accounts := k.copyUsers(b, users-payers)
	grown := grownBank{k, names, make([]*strings.Replacer, readers)}
	defer k.run(b, k.A)()
	batches := users * transactionsPerUser / legs
	must(b, inParallel(batches, 25, func(i int) error {
		payer, key, transfers, payee := k.customers[i%payers], harness.Unique(), make([]harness.JSON, legs), 0
		for leg := range transfers {
			payee = rand.IntN(len(accounts))
			if transfers[leg] = (harness.JSON{"toAccountId": accounts[payee], "amount": 1.25, "description": "Lunch"}); leg%10 == 0 {
				transfers[leg]["reference"], transfers[leg]["metadata"] = key, harness.JSON{"order": key}
			}
		}
		answer, err := payer.WithKey(key).Try("POST", "/transactions/batch", harness.JSON{"transfers": transfers})
		if err != nil || answer.Status != 200 {
			return errors.Join(err, fmt.Errorf("%v", answer))
		}
		if i < readers {
			made := answer.OK()
			grown.known[i] = strings.NewReplacer("PAYEE", names[payee], "REFERENCE", key, "KEY", key, "ACCOUNT", payer.AccountID,
				"BATCH", made.Text("batchId"), "GROUP", made.Text("transactions.0.transactionId")[24:])
		}
		return nil
	}))
	k.recorded += int64(batches * legs)
	k.audit(b)
	return grown
}

// copyUsers adds users behind the server's back, because registering them would take minutes.
func (k *bank) copyUsers(b *testing.B, n int) (names, accounts []string) {
	idType := map[string]string{"postgres": "uuid", "sqlite": "blob"}[k.db.DriverName()]
	tx := k.db.MustBegin()
	tx.MustExec(fmt.Sprintf("CREATE TEMPORARY TABLE copies (copy %s, account %[1]s, word text, number text)", idType))
	insert, err := tx.Preparex("INSERT INTO copies VALUES ($1, $2, $3, $4)")
	must(b, err)
	for i := range n {
		names, accounts = append(names, harness.Unique()), append(accounts, uuid.NewString())
		insert.MustExec(k.SQLID(uuid.NewString()), k.SQLID(accounts[i]), names[i], fmt.Sprintf("MB00%010d", i))
	}
	for _, copied := range []struct {
		table, owner string
		changes      map[string]string
	}{
		{"users", "id", map[string]string{
			"email": "word || '@example.com'", "full_name": "'Customer ' || word", "display_name": "'Customer ' || word",
			"name_key": "'customer ' || word", "search_key": "word || '@example.com customer ' || word", "position": "NULL",
		}},
		{"names", "user_id", map[string]string{"name": "'Customer ' || word"}},
		{"accounts", "owner_id", map[string]string{"id": "account", "iban": "number", "balance": "0"}},
	} {
		copied.changes[copied.owner] = "copy"
		columns := k.columns(b, copied.table)
		values := slices.Clone(columns)
		for i, column := range columns {
			if changed, ok := copied.changes[column]; ok {
				values[i] = changed
			}
		}
		tx.MustExec(fmt.Sprintf("INSERT INTO %s (%s) SELECT %s FROM copies, %[1]s WHERE %[4]s = $1",
			copied.table, strings.Join(columns, ", "), strings.Join(values, ", "), copied.owner), k.SQLID(k.customers[0].ID))
	}
	tx.MustExec("INSERT INTO streams (id) SELECT copy FROM copies")
	tx.MustExec("UPDATE counters SET value = value + $1 WHERE name = 'users'", n)
	must(b, tx.Commit())
	return names, accounts
}

func (k *bank) columns(b *testing.B, table string) []string {
	rows, err := k.db.Query("SELECT * FROM " + table + " LIMIT 0")
	must(b, err)
	defer rows.Close()
	columns, err := rows.Columns()
	must(b, err)
	must(b, rows.Err())
	return columns
}
