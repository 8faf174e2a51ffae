package fault_test

import (
	"cmp"
	"slices"
	"strings"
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
	orders := slices.Concat(l.orders...)
	l.wantEachOrderOnce(t, orders)
	l.wantMoneyConserved(t, orders)
	l.wantEveryHoldEnded(t, orders)
	events := l.wantEveryEventSeen(t)

	var declined, retried, replayed int
	kinds := map[string]int{}
	for _, o := range orders {
		kinds[o.kind] += count(o.refusal == "")
		declined += count(o.refusal != "")
		retried += count(o.retries > 0)
		replayed += count(o.replayed)
	}
	t.Logf("%d orders (%v) and %d declines; %d needed a retry, and %d of those had already committed", len(orders)-declined, kinds, declined, retried, replayed)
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
	must(t, l.SQL(t).Select(&rows, `SELECT id, description AS key, failure_code AS refusal FROM transactions WHERE type = 'TRANSFER' ORDER BY id`))
	// A transaction is known by its id, and a failed one by its reason.
	stored := map[string][]string{}
	for _, r := range rows {
		stored[r.Key] = append(stored[r.Key], cmp.Or(r.Refusal, r.ID.String()))
	}
	answered := 0
	for _, o := range orders {
		want := []string{o.refusal}
		if o.refusal == "" {
			want = o.transactionIDs()
		}
		if answered += len(want); len(want) != 0 && !slices.Equal(stored[o.label], want) {
			t.Fatalf("the %s %s was answered %v, and the ledger holds %v", o.kind, o.key, want, stored[o.label])
		}
	}
	if len(rows) != answered {
		t.Fatalf("the ledger holds %d transfers, and %d were answered", len(rows), answered)
	}
}

// wantEveryHoldEnded also requires that both parties heard of each hold twice: when it began, and when it ended.
func (l *load) wantEveryHoldEnded(t *testing.T, orders []*order) {
	placed, due := 0, map[string]int{}
	for _, o := range orders {
		if o.kind == "hold" {
			placed++
			due[o.by.ID] += 2
			due[o.heldFor.ID] += 2
		}
	}
	var stored struct{ Holds, Pending int }
	must(t, l.SQL(t).Get(&stored, `SELECT count(*) AS holds, count(*) FILTER (WHERE status = 'PENDING') AS pending FROM holds`))
	if stored.Holds != placed || stored.Pending != 0 {
		t.Fatalf("%d holds were placed and ended, and the books have %+v", placed, stored)
	}
	for _, w := range l.watchers {
		if strings.Contains(w.topic, "notifications") {
			harness.Eventually(t, "each hold's two events on "+w.topic, func() bool { return w.holdEvents() == due[w.user.ID] })
		}
	}
}

func (l *load) wantMoneyConserved(t *testing.T, orders []*order) {
	gained := map[*User]Amount{}
	for _, o := range orders {
		for _, m := range o.moves {
			if o.refusal == "" {
				gained[m.from] -= m.amount
				gained[m.to] += m.amount
			}
		}
	}
	for _, user := range l.users {
		harness.Eventually(t, "the node to recover", func() bool { return user.Get("/account/me").Status != 503 })
		user.Get("/account/me").OK().Has(JSON{"balance": opening + gained[user], "availableBalance": opening + gained[user]})
	}
	l.Admin(t).Get("/admin/report").OK().Has(JSON{"totalBalance": Amount(len(l.users)) * opening})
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
