package fault_test

import (
	"bytes"
	"fmt"
	"maps"
	"math/rand/v2"
	"testing"
	"time"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/test/harness"
)

// listeners is a webhook for the whole bank, and a browser for each customer.
type listeners struct {
	backEnd, pushService *harness.Receiver
	// browsers is by path. from, like a browser's fromSeq, is the last that may have come before the receiver did.
	browsers map[string]*browser
	from     uuid.UUID
}

type browser struct {
	*harness.Subscription
	user    *User
	fromSeq int
}

func (b *browser) event(seq int) string { return fmt.Sprintf("event %d of %s", seq, b.user.ID) }

func latestSeq(t *testing.T, c cluster, user *User) (seq int) {
	db := c.SQL(t)
	defer db.Close()
	must(t, db.Get(&seq, `SELECT seq FROM streams WHERE id = $1`, c.SQLID(user.ID)))
	return seq
}

func TestWebhooksAndPushesOutliveFaults(t *testing.T) {
	t.Parallel()
	t.Run("cluster", func(t *testing.T) {
		t.Parallel()
		// A push names the bank's icon, which must be the same from either node.
		env := maps.Clone(harness.ExemptLoopback)
		env["PUBLIC_URL"] = "https://bank.example"
		listenThrough(t, startCluster(t, harness.Options{OwnPostgres: true, Env: env}),
			"node killed", string(commitLost), "PostgreSQL crashed", string(answerLost), "node paused", "node restarted")
	})
	t.Run("embedded", func(t *testing.T) {
		t.Parallel()
		env := maps.Clone(harness.ExemptLoopback)
		env["TRANSFER_EMAILS"] = "false"
		listenThrough(t, cluster{Bank: harness.Start(t, harness.Options{Env: env})}, "node killed", "node restarted", "node killed")
	})
}

// listenThrough has each receiver in turn fail, hang and work, while the bank itself breaks.
func listenThrough(t *testing.T, c cluster, names ...string) {
	l := startLoad(t, c)
	r := listeners{backEnd: harness.NewReceiver(t), pushService: harness.NewReceiver(t), browsers: map[string]*browser{}}
	c.Admin(t).Post("/admin/webhooks", JSON{"url": r.backEnd.URL, "events": []string{"transaction.created"}}).Created()
	for _, user := range l.users {
		subscription := r.pushService.Subscribe(t)
		user.Post("/push/devices", subscription.Registration()).Created()
		r.browsers[subscription.Path] = &browser{subscription, user, latestSeq(t, c, user)}
	}
	// A transaction that was under way may not have seen the webhook. It is over once its users have paid again.
	l.flow(t, *payers*3)
	must(t, c.SQL(t).Get(&r.from, `SELECT id FROM transactions ORDER BY id DESC LIMIT 1`))

	random := rand.New(rand.NewPCG(*seed, uint64(*payers)))
	behaviours := []harness.Behaviour{harness.Hanging, harness.Answering(503), harness.Answering(204)}
	for i := range len(names) * max(1, *faults/len(allFaults)) {
		r.backEnd.Behave(behaviours[i%3])
		r.pushService.Behave(behaviours[(i+1)%3])
		before := len(r.backEnd.Received()) + len(r.pushService.Received())
		l.flow(t, 20)
		harness.Eventually(t, "requests to be under way", func() bool { return len(r.backEnd.Received())+len(r.pushService.Received()) > before })
		mend := allFaults[names[i%len(names)]](t, c, c.Node(random.IntN(2)))
		time.Sleep(time.Duration(random.Int64N(int64(*longestFault))))
		mend()
		r.comeBack()
	}
	l.flow(t, 20)
	l.stop()
	l.paying.Wait()
	awaitEmptyQueue(t, c)
	r.wantWhatCommitted(t, c)
}

func (r listeners) comeBack() {
	for _, receiver := range []*harness.Receiver{r.backEnd, r.pushService} {
		receiver.Behave(harness.Answering(204))
		receiver.HangUp()
	}
}

// awaitEmptyQueue cuts short the waits that have grown longer than a lease. Leases lapse by themselves.
func awaitEmptyQueue(t *testing.T, c cluster) {
	db := c.SQL(t)
	at := func(when time.Time) any {
		if c.Clustered() {
			return when
		}
		return when.UnixMicro()
	}
	for left := 1 << 30; left > 0; {
		before := left
		harness.Eventually(t, "the queue to drain", func() bool {
			_, err := db.Exec(`UPDATE deliveries SET next_attempt_at = $1 WHERE status = 'queued' AND next_attempt_at > $2`, at(time.Now()), at(time.Now().Add(11*time.Second)))
			must(t, err)
			must(t, db.Get(&left, `SELECT count(*) FROM deliveries WHERE status = 'queued' AND channel <> 'mail'`))
			return left < before
		})
	}
}

// heard is what one receiver got, by event.
type heard struct {
	t *testing.T
	// ids and bodies are those of each event's first request.
	ids      map[string]string
	bodies   map[string][]byte
	accepted map[string]bool
	requests int
}

func newHeard(t *testing.T) *heard {
	return &heard{t: t, ids: map[string]string{}, bodies: map[string][]byte{}, accepted: map[string]bool{}}
}

func (h *heard) add(event, id string, body []byte, request *harness.Received) {
	if first, repeated := h.ids[event]; repeated && (first != id || !bytes.Equal(h.bodies[id], body)) || !repeated && h.bodies[id] != nil {
		h.t.Fatalf("%s came as %s with %s, after %q with %s", event, id, body, first, h.bodies[id])
	}
	h.ids[event], h.bodies[id], h.accepted[event] = id, body, h.accepted[event] || request.Accepted()
	h.requests++
}

// want takes every committed event, and whether it came after the receiver was set up.
func (h *heard) want(what string, committed map[string]bool) {
	for event := range h.ids {
		if _, exists := committed[event]; !exists {
			h.t.Fatalf("a %s told of %s, which never committed", what, event)
		}
	}
	owed := 0
	for event, due := range committed {
		if owed += count(due); due && !h.accepted[event] {
			h.t.Fatalf("no %s of %s was ever accepted", what, event)
		}
	}
	if h.t.Logf("%d events were owed a %s, and %d took %d requests", owed, what, len(h.ids), h.requests); owed == 0 || h.requests == len(h.ids) {
		h.t.Errorf("no %s had to be sent twice, so the faults missed", what)
	}
}

func (r listeners) wantWhatCommitted(t *testing.T, c cluster) {
	var ledger []uuid.UUID
	must(t, c.SQL(t).Select(&ledger, `SELECT id FROM transactions WHERE failure_code = ''`))
	transactions, events := map[string]bool{}, map[string]bool{}
	for _, id := range ledger {
		transactions[id.String()] = id.String() > r.from.String()
	}
	for _, b := range r.browsers {
		for seq := latestSeq(t, c, b.user); seq > 0; seq-- {
			events[b.event(seq)] = seq > b.fromSeq
		}
	}

	webhooks, pushes := newHeard(t), newHeard(t)
	for _, request := range r.backEnd.Received() {
		webhooks.add(harness.ParseValue(t, request.Body).Text("data.transactionId"), request.Header.Get("Webhook-Id"), request.Body, request)
	}
	for _, request := range r.pushService.Received() {
		plain, err := r.browsers[request.Path].Open(request.Body)
		must(t, err)
		push := harness.ParseValue(t, plain)
		// An event that was rolled back would show as a second body under its number.
		pushes.add(r.browsers[request.Path].event(push.Int("seq")), push.Text("notificationId"), plain, request)
	}
	webhooks.want("webhook", transactions)
	pushes.want("push", events)
}
