package delivery

import (
	"context"
	"log/slog"
	"slices"
	"time"

	"github.com/tillbell/tillbell/internal/wake"
)

const (
	// outagePause keeps a lane from spinning on a receiver or a database that is down.
	outagePause  = time.Second
	queueTimeout = 3 * time.Second
	// startTimeout is how long a claimed delivery waits for a send to come free. Then it goes back, for another node to take.
	startTimeout = 2 * time.Second
	idleTimeout  = 10 * time.Second
	rushWindow   = time.Second
	// A lease is renewed this many times in its length, so one renewal may fail.
	renewalsPerLease = 3
)

// worker works one lane on one node. Only the goroutine of run touches its state.
type worker struct {
	lane   Lane
	queue  Queue
	sender Sender
	policy Policy
	wake   wake.Signal

	// slots bounds the sends that run. running counts those too that wait for a slot.
	slots    chan struct{}
	running  int
	returned chan returnedSend

	// sending holds the tries of running sends, and unrecorded what came of the others.
	sending    map[*Try]struct{}
	unrecorded []Outcome

	// wanted says that something may be due.
	wanted                    bool
	claimAt, flushAt, renewAt time.Time
}

type returnedSend struct {
	tries  []*Try
	outage error
}

func newWorker(lane Lane, queue Queue, sender Sender) *worker {
	policy := sender.Policy(lane)
	return &worker{
		lane: lane, queue: queue, sender: sender, policy: policy, wake: wake.NewSignal(),
		slots:    make(chan struct{}, policy.Parallel),
		returned: make(chan returnedSend, policy.Parallel+policy.BatchSize),
		sending:  map[*Try]struct{}{},
	}
}

// run returns when the lane has been idle for a while, or when ctx has ended and every send is recorded.
func (w *worker) run(ctx context.Context) {
	for w.wait(ctx) {
		now := time.Now()
		claiming := w.mayClaim() && !now.Before(w.claimAt)
		flushing := len(w.unrecorded) > 0 && (claiming || !now.Before(w.flushAt)) || w.running > 0 && !now.Before(w.renewAt)
		var err error
		if flushing {
			err = w.flush(ctx)
		}
		if err == nil && claiming {
			err = w.claim(ctx)
		}
		w.pauseAfter(ctx, err)
	}
	for w.running > 0 {
		w.collect(ctx, <-w.returned)
	}
	w.pauseAfter(ctx, w.flush(ctx))
}

func (w *worker) mayClaim() bool { return w.wanted && w.running < w.policy.Parallel }

// wait returns when something has happened or fallen due. It reports false when the worker should stop.
func (w *worker) wait(ctx context.Context) bool {
	var deadlines []time.Time
	if w.mayClaim() {
		deadlines = append(deadlines, w.claimAt)
	}
	if len(w.unrecorded) > 0 {
		deadlines = append(deadlines, w.flushAt)
	}
	if w.running > 0 {
		deadlines = append(deadlines, w.renewAt)
	}
	timeout := idleTimeout
	if len(deadlines) > 0 {
		timeout = time.Until(slices.MinFunc(deadlines, time.Time.Compare))
	}
	select {
	case <-w.wake:
		w.wanted = true
	case sent := <-w.returned:
		w.collect(ctx, sent)
	case <-time.After(timeout):
		if len(deadlines) == 0 {
			return false
		}
	case <-ctx.Done():
	}
	for len(w.returned) > 0 {
		w.collect(ctx, <-w.returned)
	}
	return ctx.Err() == nil
}

func (w *worker) pauseAfter(ctx context.Context, err error) {
	if err != nil {
		warn(ctx, "deliveries are held up", err, "channel", w.lane.Channel, "destination", w.lane.Destination)
		w.claimAt = time.Now().Add(outagePause)
	}
}

// claim leases a batch, and starts its sends.
func (w *worker) claim(ctx context.Context) error {
	if w.wanted = false; w.policy.Ready != nil && !w.policy.Ready() {
		return nil
	}
	// A claim that shutdown interrupts could still commit, and hide its deliveries for a whole lease.
	queueCtx, cancel := context.WithTimeout(context.WithoutCancel(ctx), queueTimeout)
	defer cancel()
	now := time.Now()
	leaseEnd := w.leaseEnd(now)
	w.claimAt = now.Add(w.policy.Rest)
	claimed, err := w.queue.Claim(queueCtx, w.lane, w.policy.BatchSize, now, leaseEnd)
	if err != nil || len(claimed) == 0 {
		return err
	}

	batch := make([]*Try, len(claimed))
	for i := range claimed {
		batch[i] = &Try{Delivery: claimed[i], leaseEnd: leaseEnd}
	}
	send, err := w.sender.Prepare(queueCtx, w.lane, batch)
	if err != nil {
		send = func(context.Context, []*Try) error { return nil }
	}
	if w.running == 0 {
		w.renewAt = now.Add(w.policy.Lease / renewalsPerLease)
	}
	for tries := range slices.Chunk(batch, w.policy.PerSend) {
		w.start(ctx, send, tries)
	}
	if len(batch) == w.policy.BatchSize {
		w.wanted, w.claimAt = true, now
		if w.inRush(queueCtx, now) {
			w.claimAt = now.Add(rushWindow)
		}
	}
	return err
}

// leaseEnd keeps to microseconds, as the databases do, since it must match when it is read back.
func (w *worker) leaseEnd(now time.Time) time.Time {
	return now.Add(w.policy.Lease).Truncate(time.Microsecond)
}

// inRush asks the queue, which sees the deliveries of every node that shares the database.
func (w *worker) inRush(ctx context.Context, now time.Time) bool {
	if w.policy.Rush == 0 {
		return false
	}
	arrived, err := w.queue.Count(ctx, w.lane, now.Add(-rushWindow), now, w.policy.Rush)
	return err != nil || arrived >= w.policy.Rush
}

func (w *worker) start(ctx context.Context, send Send, tries []*Try) {
	w.running++
	for _, try := range tries {
		w.sending[try] = struct{}{}
	}
	go func() {
		var outage error
		select {
		case w.slots <- struct{}{}:
			if ctx.Err() == nil {
				outage = send(ctx, tries)
			}
			<-w.slots
		case <-time.After(startTimeout):
		case <-ctx.Done():
		}
		w.returned <- returnedSend{tries, outage}
	}()
}

func (w *worker) collect(ctx context.Context, sent returnedSend) {
	w.running--
	now := time.Now()
	for _, try := range sent.tries {
		delete(w.sending, try)
		outcome := try.outcome(w.policy, now)
		w.unrecorded = append(w.unrecorded, outcome)
		if try.result != nil {
			w.count(outcome.Status)
		} else if outcome.Status == Queued {
			w.wanted = true
		}
	}
	w.pauseAfter(ctx, sent.outage)
}

// flush records outcomes, and renews the leases of running sends when it is time. After a failure
// it insists for as long as a lease lasts, because a sent delivery that stays queued is sent again.
func (w *worker) flush(ctx context.Context) error {
	now := time.Now()
	outcomes, leaseEnd := slices.Clip(w.unrecorded), w.leaseEnd(now)
	renewing := !now.Before(w.renewAt)
	if renewing {
		for try := range w.sending {
			outcomes = append(outcomes, try.waitUntil(leaseEnd))
		}
	}
	if len(outcomes) == 0 {
		return nil
	}
	queueCtx, cancel := context.WithTimeout(context.WithoutCancel(ctx), queueTimeout)
	defer cancel()
	if err := w.queue.Record(queueCtx, w.lane, outcomes); err != nil {
		w.unrecorded = slices.DeleteFunc(w.unrecorded, func(o Outcome) bool { return o.LeaseEnd.Before(now) })
		w.flushAt = time.Now().Add(outagePause)
		w.renewAt = w.flushAt
		return err
	}
	w.logDead(ctx)
	w.unrecorded, w.flushAt = nil, now.Add(w.policy.Rest)
	if renewing {
		w.renewAt = now.Add(w.policy.Lease / renewalsPerLease)
		for try := range w.sending {
			try.leaseEnd = leaseEnd
		}
	}
	return nil
}

// logDead writes one line for all that were just recorded, since a broadcast may die by the thousand.
func (w *worker) logDead(ctx context.Context) {
	if dead := slices.DeleteFunc(w.unrecorded, func(o Outcome) bool { return o.Status != Dead }); len(dead) > 0 {
		slog.WarnContext(ctx, "deliveries were given up", "channel", w.lane.Channel, "destination", w.lane.Destination,
			"count", len(dead), "id", dead[0].ID, "error", dead[0].Error)
	}
}

// warn keeps quiet about what a shutdown interrupted.
func warn(ctx context.Context, message string, err error, attributes ...any) {
	if ctx.Err() == nil {
		slog.WarnContext(ctx, message, append(attributes, "error", err)...)
	}
}
