package delivery

import (
	"context"
	"errors"
	"log/slog"
	"slices"
	"sync"
	"testing"
	"testing/synctest"
	"time"

	"github.com/google/uuid"
	"go.uber.org/goleak"
)

func TestMain(m *testing.M) {
	slog.SetDefault(slog.New(slog.DiscardHandler))
	goleak.VerifyTestMain(m)
}

// world is a queue and a sender on a simulated clock. The store's tests hold the databases to the queue's rules.
type world struct {
	answer func(ctx context.Context, try *Try)

	mu    sync.Mutex
	rows  []*row
	tried map[uuid.UUID][]time.Time
}

type row struct {
	Delivery
	Outcome Outcome
}

const lease = 10 * time.Second

func (w *world) add(destination string, count int) *row {
	w.mu.Lock()
	defer w.mu.Unlock()
	for range count {
		d := Delivery{ID: uuid.New(), Lane: Lane{Channel: Webhook, Destination: destination}, CreatedAt: time.Now()}
		w.rows = append(w.rows, &row{d, Outcome{Status: Queued, At: d.CreatedAt}})
	}
	return w.rows[len(w.rows)-1]
}

func (w *world) state(r *row) (Outcome, []time.Time) {
	w.mu.Lock()
	defer w.mu.Unlock()
	return r.Outcome, slices.Clone(w.tried[r.ID])
}

func (w *world) Heads(context.Context) (heads []Head, _ error) {
	w.mu.Lock()
	defer w.mu.Unlock()
	for _, r := range w.rows {
		if r.Outcome.Status == Queued {
			heads = append(heads, Head{r.Lane, r.Outcome.At})
		}
	}
	return heads, nil
}

func (w *world) Claim(_ context.Context, lane Lane, limit int, now, leaseEnd time.Time) (claimed []Delivery, _ error) {
	w.mu.Lock()
	defer w.mu.Unlock()
	for _, r := range w.rows {
		if len(claimed) < limit && r.Lane == lane && r.Outcome.Status == Queued && !r.Outcome.At.After(now) {
			r.Outcome.At, r.Attempts = leaseEnd, r.Outcome.Attempts
			claimed = append(claimed, r.Delivery)
		}
	}
	return claimed, nil
}

func (w *world) Record(_ context.Context, _ Lane, outcomes []Outcome) error {
	w.mu.Lock()
	defer w.mu.Unlock()
	for _, o := range outcomes {
		if r := w.rows[slices.IndexFunc(w.rows, func(r *row) bool { return r.ID == o.ID })]; r.Outcome.At.Equal(o.LeaseEnd) {
			r.Outcome = o
		}
	}
	return nil
}

func (*world) Count(context.Context, Lane, time.Time, time.Time, int) (int, error) { return 0, nil }
func (*world) Oldest(context.Context, Lane) (time.Time, error)                     { return time.Time{}, nil }
func (*world) Prune(context.Context, time.Time, int) (int, error)                  { return 0, nil }

func (*world) Policy(Lane) Policy {
	return Policy{BatchSize: 8, PerSend: 1, Parallel: 4, Lease: lease, Rest: 50 * time.Millisecond, Backoff: Doubling(time.Second, time.Minute, 3)}
}

func (w *world) Prepare(context.Context, Lane, []*Try) (Send, error) {
	return OneByOne(func(ctx context.Context, try *Try) {
		w.mu.Lock()
		w.tried[try.ID] = append(w.tried[try.ID], time.Now())
		w.mu.Unlock()
		w.answer(ctx, try)
	}), nil
}

// startNode runs a dispatcher until the test ends, or until stop.
func (w *world) startNode(t *testing.T) (stop func()) {
	ctx, cancel := context.WithCancel(t.Context())
	var running sync.WaitGroup
	running.Go(func() { NewDispatcher(w, map[Channel]Sender{Webhook: w}).Run(ctx) })
	t.Cleanup(running.Wait)
	return func() { cancel(); running.Wait() }
}

func simulate(t *testing.T, answer func(context.Context, *Try), test func(*testing.T, *world)) {
	synctest.Test(t, func(t *testing.T) { test(t, &world{answer: answer, tried: map[uuid.UUID][]time.Time{}}) })
}

func pass(d time.Duration) {
	time.Sleep(d)
	synctest.Wait()
}

// after answers with success once its destination, read as a duration, has passed.
func after(ctx context.Context, try *Try) {
	delay, _ := time.ParseDuration(try.Destination)
	select {
	case <-time.After(delay):
	case <-ctx.Done():
	}
	try.Finish(Result{Err: ctx.Err()})
}

func TestASlowSendKeepsItsLease(t *testing.T) {
	simulate(t, after, func(t *testing.T, w *world) {
		slow := w.add("9m", 1)
		w.startNode(t)
		w.startNode(t)
		pass(10 * time.Minute)
		if outcome, tries := w.state(slow); outcome.Status != Sent || len(tries) != 1 {
			t.Errorf("%d tries left it %+v", len(tries), outcome)
		}
	})
}

func TestTheLeaseOfADeadNodeLapses(t *testing.T) {
	simulate(t, after, func(t *testing.T, w *world) {
		held, start := w.add("0s", 1), time.Now()
		if _, err := w.Claim(t.Context(), held.Lane, 1, start, start.Add(lease)); err != nil {
			t.Fatal(err)
		}
		w.startNode(t)
		pass(time.Minute)
		if _, tries := w.state(held); len(tries) != 1 || tries[0].Sub(start) != lease {
			t.Errorf("leased at %s, and tried at %v", start, tries)
		}
	})
}

func TestAStuckLaneHoldsUpNoOtherAndBoundsWhatItTakes(t *testing.T) {
	simulate(t, after, func(t *testing.T, w *world) {
		w.add("1h", 100)
		w.startNode(t)
		pass(time.Minute)
		last := w.add("10ms", 100)
		pass(2 * time.Second)
		if outcome, _ := w.state(last); outcome.Status != Sent {
			t.Errorf("the other lane's last is %+v", outcome)
		}
		leased := 0
		for _, r := range w.rows[:100] {
			if outcome, _ := w.state(r); outcome.At.After(time.Now()) {
				leased++
			}
		}
		if leased != 4 {
			t.Errorf("the stuck lane holds %d leases, and can send 4", leased)
		}
	})
}

func TestShutdownGivesBackWhatItCutsOff(t *testing.T) {
	simulate(t, after, func(t *testing.T, w *world) {
		quick, slow := w.add("1s", 1), w.add("1h", 6)
		stop := w.startNode(t)
		pass(0)
		stop()
		if outcome, _ := w.state(quick); outcome.Status != Sent {
			t.Errorf("one that ends within the grace is %+v", outcome)
		}
		for _, r := range w.rows[1:] {
			if outcome, _ := w.state(r); outcome.Status != Queued || outcome.Attempts != 0 || outcome.At.After(slow.CreatedAt) {
				t.Errorf("one that was cut off, or never started, is %+v", outcome)
			}
		}
	})
}

func TestWhatEachResultLeadsTo(t *testing.T) {
	failure, now := errors.New("no\r\nluck"), time.Now()
	for name, c := range map[string]struct {
		before int
		act    func(*Try)
		want   Outcome
	}{
		"success":          {0, func(t *Try) { t.Finish(Result{Code: 204}) }, Outcome{Status: Sent, Attempts: 1, At: now, Code: 204}},
		"a failure":        {1, func(t *Try) { t.Finish(Result{Err: failure}) }, Outcome{Status: Queued, Attempts: 2, At: now.Add(2 * time.Second), Error: "noluck"}},
		"the last failure": {2, func(t *Try) { t.Finish(Result{Err: failure}) }, Outcome{Status: Dead, Attempts: 3, At: now, Error: "noluck"}},
		"a final one":      {0, func(t *Try) { t.Finish(Result{Err: failure, Final: true}) }, Outcome{Status: Dead, Attempts: 1, At: now, Error: "noluck"}},
		"a wait of a year": {0, func(t *Try) { t.Finish(Result{Err: failure, RetryAfter: 8760 * time.Hour}) }, Outcome{Status: Queued, Attempts: 1, At: now.Add(24 * time.Hour), Error: "noluck"}},
		"postponing":       {2, func(t *Try) { t.Postpone(time.Minute) }, Outcome{Status: Queued, Attempts: 2, At: now.Add(time.Minute)}},
		"dropping":         {0, (*Try).Drop, Outcome{Status: Dropped, At: now}},
	} {
		try := &Try{Delivery: Delivery{Attempts: c.before}}
		if c.act(try); try.outcome(new(world).Policy(Lane{}), now) != c.want {
			t.Errorf("%s led to %+v, want %+v", name, try.outcome(new(world).Policy(Lane{}), now), c.want)
		}
	}
}
