package ledger_test

import (
	"fmt"
	"maps"
	"path/filepath"
	"slices"
	"testing"
	"time"

	"github.com/google/uuid"
	"pgregory.net/rapid"

	"github.com/tillbell/tillbell/store"
	"github.com/tillbell/tillbell/test/harness"
)

// recipient compares what can be read of a user's events with what their socket was sent.
type recipient struct {
	bank     *Bank
	db       *store.DB
	ada, bob *User
	savings  string
	socket   *harness.Socket
	sent     []Value
	pruned   int
	read     map[int]bool
}

func (r *recipient) kept() []Value { return r.sent[r.pruned:] }

func (r *recipient) listen(*rapid.T) {
	for last := seqOf(r.ada); len(r.sent) < last; {
		r.sent = append(r.sent, r.socket.Event())
	}
}

// payPlainly makes runs of every length, some of them in a single commit.
func (r *recipient) payPlainly(t *rapid.T) {
	kinds := rapid.SliceOfN(rapid.IntRange(0, 3), 1, 12).Draw(t, "payments")
	harness.Together(len(kinds), func(i int) Value {
		ada, bob, amount := r.ada.On(r.bank.Node(i)).Unchecked(), r.bob.Unchecked(), Amount(1+i)
		return []func() *Response{
			func() *Response { return ada.Deposit(amount) },
			func() *Response { return ada.Withdraw(amount) },
			func() *Response { return bob.Transfer(r.ada, amount) },
			func() *Response {
				return ada.Post("/transactions/transfer", JSON{"toAccountId": r.bob.AccountID, "amount": amount, "description": `<"Té" & cake>`})
			},
		}[kinds[i]]().OK()
	})
}

func (r *recipient) interrupt(t *rapid.T) {
	transfer := func(body JSON) { body["amount"] = Amount(1); r.ada.Post("/transactions/transfer", body).OK() }
	ways := map[string]func(){
		"decline":      func() { r.ada.Withdraw(1_000_000_00).Fails(400, "INSUFFICIENT_BALANCE") },
		"their own":    func() { r.bob.Transfer(r.ada, 1_000_000_00).Fails(400, "INSUFFICIENT_BALANCE") },
		"to savings":   func() { transfer(JSON{"toAccountId": r.savings}) },
		"from savings": func() { transfer(JSON{"fromAccountId": r.savings, "toAccountId": r.ada.AccountID}) },
		"elsewhere":    func() { transfer(JSON{"fromAccountId": r.savings, "toAccountId": r.bob.AccountID}) },
		"reference":    func() { transfer(JSON{"toAccountId": r.bob.AccountID, "reference": harness.Unique()}) },
		"metadata":     func() { transfer(JSON{"toAccountId": r.bob.AccountID, "metadata": JSON{"a": "b"}}) },
		"batch":        func() { r.bob.Post("/transactions/batch", batch(leg(r.ada, 1), leg(r.ada, 2))).OK() },
		"refund":       func() { r.ada.Post("/transactions/"+idOf(r.bob.Transfer(r.ada, 5))+"/refund", JSON{}).OK() },
		"new name":     func() { r.bob.Put("/users/me", JSON{"fullName": "Bob " + harness.Unique()}).OK() },
		"status": func() {
			for _, action := range []string{"freeze", "unfreeze"} {
				r.bank.Admin(t).Patch("/admin/"+action+"/"+r.ada.ID, nil).OK()
			}
		},
		"hold": func() {
			id := hold(r.ada, r.bob, 7)
			r.payPlainly(t)
			r.bob.Post("/holds/"+id+"/void", nil).OK()
		},
	}
	ways[pick(t, "way", slices.Sorted(maps.Keys(ways)))]()
}

func (r *recipient) markRead(t *rapid.T) {
	event := pick(t, "event", r.kept())
	r.ada.Patch("/notifications/"+event.Text("notificationId")+"/read", nil).OK()
	r.read[event.Int("seq")] = true
}

func (r *recipient) prune(t *rapid.T) {
	before := time.Now()
	if kept := r.kept(); len(kept) > 0 && !oneIn(t, 6, "all") {
		before = kept[rapid.IntRange(0, len(kept)-1).Draw(t, "first kept")].Time("timestamp")
	}
	for len(r.kept()) > 0 && r.kept()[0].Time("timestamp").Before(before) {
		r.pruned++
	}
	if err := r.db.PruneNotifications(t.Context(), before); err != nil {
		t.Fatal(err)
	}
}

func (r *recipient) list(t *rapid.T) {
	var (
		kind         = pick(t, "kind", []string{"", "TRANSACTION", "HOLD"})
		unread       = rapid.Bool().Draw(t, "unread")
		since        = rapid.IntRange(-len(r.sent), len(r.sent)).Draw(t, "since")
		size, number = rapid.IntRange(1, 70).Draw(t, "size"), rapid.IntRange(1, 3).Draw(t, "page")
		path, want   = "/notifications", []JSON{}
	)
	for _, event := range r.kept() {
		if seq := event.Int("seq"); seq > since && (!unread || !r.read[seq]) && (kind == "" || event.Text("event") == kind) {
			want = append(want, JSON{"seq": seq, "payload": event, "read": r.read[seq], "createdAt": event.Text("timestamp")})
		}
	}
	if unread {
		path += "/unread"
	}
	if path += fmt.Sprintf("?size=%d&page=%d&event=%s", size, number, kind); since >= 0 {
		path += fmt.Sprint("&since=", since)
	} else {
		slices.Reverse(want)
	}
	r.ada.Get(path).OK().Has(JSON{"total": len(want), "items": want[min(len(want), (number-1)*size):min(len(want), number*size)]})
}

func (r *recipient) replay(t *rapid.T) {
	after, limit := rapid.IntRange(0, len(r.sent)).Draw(t, "after"), rapid.IntRange(1, 100).Draw(t, "limit")
	events, err := r.db.Events(t.Context(), uuid.MustParse(r.ada.ID), int64(after), int64(len(r.sent)+3), limit)
	want := r.sent[max(after, r.pruned):]
	if want = want[:min(limit, len(want))]; err != nil || len(events) != len(want) {
		t.Fatalf("read %d events, want %d (%v)", len(events), len(want), err)
	}
	for i, event := range events {
		if read := harness.ParseValue(t, event.Body); read.String() != want[i].String() {
			t.Fatalf("sent %s\nread %s", want[i], read)
		}
	}
}

// lookForLoss asks as a hub does after a failover: an event is lost unless it was there by the time when it was seen.
func (r *recipient) lookForLoss(t *rapid.T) {
	if !r.bank.Clustered() {
		t.Skip()
	}
	event, stream := pick(t, "event", r.kept()), uuid.MustParse(r.ada.ID)
	seq, at := int64(event.Int("seq")), event.Time("timestamp")
	for _, seen := range []struct {
		seq  int64
		at   time.Time
		lost int
	}{{seq, at, 0}, {seq, time.Now(), 0}, {seq, at.Add(-time.Microsecond), 1}, {int64(len(r.sent) + 1), time.Now(), 1}} {
		if lost, err := r.db.LostEvents(t.Context(), []uuid.UUID{stream}, []int64{seen.seq}, []time.Time{seen.at}); err != nil || len(lost) != seen.lost {
			t.Fatalf("%+v gave %v and %v", seen, lost, err)
		}
	}
}

func TestEventsAreReadAsTheyWereSent(t *testing.T) {
	t.Parallel()
	// Three decimals show that a rebuilt event takes its currency from the bank.
	harness.Each(t, harness.Env{"CURRENCY": "KWD", "TRANSFER_EMAILS": "false"}, func(t *testing.T, bank *Bank) {
		db, mostUnstored := openStore(t, bank), 0
		rapid.Check(t, func(t *rapid.T) {
			r := &recipient{bank: bank, db: db, ada: bank.Customer(t), bob: bank.Funded(t, 1000_00), read: map[int]bool{}}
			r.socket = r.ada.Listen("notifications")
			defer r.socket.Close()
			r.ada.Deposit(1000_00).OK()
			r.savings = open(r.ada, "KWD", "100")
			t.Repeat(map[string]func(*rapid.T){
				"": r.listen, "pay": r.payPlainly, "pay again": r.payPlainly, "interrupt": r.interrupt, "interrupt again": r.interrupt,
				"read": r.markRead, "prune": r.prune, "list": r.list, "list again": r.list, "replay": r.replay, "failover": r.lookForLoss,
			})
			var rows int
			if err := bank.SQL(t).Get(&rows, `SELECT count(*) FROM notifications WHERE stream_id = $1`, bank.SQLID(r.ada.ID)); err != nil {
				t.Fatal(err)
			}
			mostUnstored = max(mostUnstored, len(r.kept())-rows)
			bank.WantSoundBooks(t)
		})
		if mostUnstored < 10 {
			t.Errorf("the plays prove little, with at most %d events left to the ledger", mostUnstored)
		}
	})
}

func TestAStreamOfRunsIsPrunedInStepsAndErased(t *testing.T) {
	t.Parallel()
	const deposits, kept = 2100, 40
	harness.Each(t, settings, func(t *testing.T, bank *Bank) {
		admin, ada, bob := bank.Admin(t), bank.Customer(t), bank.Funded(t, 2)
		for range deposits / 100 {
			admin.Unchecked().Post("/admin/transactions/batch", batch(leg(ada, 1))).OK()
			harness.Together(99, func(int) Value { return ada.Unchecked().Deposit(1).OK() })
		}
		bob.Transfer(ada, 1).OK()
		bob.Transfer(ada, 1).OK()
		bank.WantSoundBooks(t)

		last := ada.Get(fmt.Sprint("/notifications?size=", kept)).OK().List("items")
		if err := openStore(t, bank).PruneNotifications(t.Context(), last[kept-1].Time("createdAt")); err != nil {
			t.Fatal(err)
		}
		ada.Get("/notifications?size=100").OK().Has(JSON{"total": kept, "items": last})
		bank.WantSoundBooks(t)

		bob.Deposit(1).OK()
		bob.Withdraw(1).OK()
		admin.Delete("/admin/users/"+bob.ID+"?permanent=true", nil).OK()
		ada.Get("/notifications").OK().Has(JSON{"items.0.payload.counterpartyName": "Former customer"})
		bank.WantSoundBooks(t)
	})
}

func openStore(t *testing.T, bank *Bank) *store.DB {
	db, err := store.Open(t.Context(), store.Config{URL: bank.Env["DATABASE_URL"], Path: filepath.Join(bank.DataDir(), "tillbell.db")})
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = db.Close() })
	return db
}
