package fault_test

import (
	"slices"
	"testing"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/test/harness"
)

// finish lets the orders in flight settle, and then holds the bank to everything that it has told its clients.
func (l *load) finish(t *testing.T) {
	l.stop()
	l.paying.Wait()
	if t.Failed() {
		t.FailNow()
	}
	orders := slices.Concat(l.orders[:]...)
	l.wantEachOrderOnce(t, orders)
	l.wantMoneyConserved(t, orders)
	events := l.wantEveryEventSeen(t)

	var declined, retried, replayed int
	for _, o := range orders {
		declined += count(o.refusal != "")
		retried += count(o.retries > 0)
		replayed += count(o.replayed)
	}
	t.Logf("%d transfers and %d declines; %d needed a retry, and %d of those had already committed", len(orders)-declined, declined, retried, replayed)
	t.Logf("%d subscribers saw %d events; their sockets ended by %v", len(l.watchers), events, l.endings())
}

func count(yes bool) int {
	if yes {
		return 1
	}
	return 0
}

func (l *load) wantEachOrderOnce(t *testing.T, orders []*order) {
	type row struct {
		ID           uuid.UUID
		Key, Refusal string
	}
	var rows []row
	must(t, l.SQL(t).Select(&rows, `SELECT id, description AS key, failure_code AS refusal FROM transactions WHERE type = 'TRANSFER'`))
	stored := map[string][]row{}
	for _, r := range rows {
		stored[r.Key] = append(stored[r.Key], r)
	}
	for _, o := range orders {
		found := stored[o.key]
		if len(found) != 1 || found[0].Refusal != o.refusal || o.refusal == "" && found[0].ID.String() != o.transactionID {
			t.Fatalf("%s was answered %s%s, and the ledger holds %+v", o.key, o.transactionID, o.refusal, found)
		}
	}
	if len(rows) != len(orders) {
		t.Fatalf("the ledger holds %d transfers for %d orders", len(rows), len(orders))
	}
}

func (l *load) wantMoneyConserved(t *testing.T, orders []*order) {
	gained := map[*User]Amount{}
	for _, o := range orders {
		if o.refusal == "" {
			gained[o.from] -= o.amount
			gained[o.to] += o.amount
		}
	}
	for _, user := range l.users {
		harness.Eventually(t, "the node to recover", func() bool { return user.Get("/account/me").Status != 503 })
		user.WantBalance(opening + gained[user])
	}
	l.Admin(t).Get("/admin/report").OK().Has(JSON{"totalBalance": customers * opening})
}

func (l *load) wantEveryEventSeen(t *testing.T) (events int) {
	db := l.SQL(t)
	for _, w := range l.watchers {
		var ledger []uuid.UUID
		must(t, db.Select(&ledger, `SELECT transaction_id FROM entries WHERE account_id = $1 ORDER BY transaction_id`, l.SQLID(w.user.AccountID)))
		harness.Eventually(t, "the last events on "+w.topic, func() bool { return len(w.transactions()) >= len(ledger) })
		if !slices.EqualFunc(w.transactions(), ledger, func(seen string, id uuid.UUID) bool { return seen == id.String() }) {
			t.Fatalf("the %d events on %s are not the ledger's %d, in its order", len(w.transactions()), w.topic, len(ledger))
		}
		events += len(ledger)
	}
	return events
}
