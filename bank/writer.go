package bank

import (
	"context"
	"math/rand/v2"
	"time"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/internal/batch"
	"github.com/tillbell/tillbell/internal/fault"
	"github.com/tillbell/tillbell/internal/wake"
)

// One worker is enough: while it waits for the disk, the next group forms. A
// second would only step aside for the first, over the same users' locks.
var ledgerLimits = batch.Limits{Workers: 1, Size: 256, Waiting: 4096, Wait: 4 * time.Second}

const (
	// quickTries outlast another node's commit, which is the usual reason for a lock to be taken.
	quickTries = 2
	// After those, a job pauses for longer each time, and a few wait for their lock at the database, which is fair.
	firstPause, longestPause = 2 * time.Millisecond, 250 * time.Millisecond
	maxAwaiting              = 2
	maxAside                 = 1024
)

// writer gathers jobs into group commits, in which nobody waits for a stranger's lock.
type writer struct {
	queue *batch.Queue[*job, result]
	// commit runs jobs in one transaction, having first waited for one user's lock unless that is uuid.Nil.
	commit          func(ctx context.Context, jobs []*job, await uuid.UUID) ([]result, error)
	aside, awaiting chan struct{}
}

func startWriter(commit func(context.Context, []*job, uuid.UUID) ([]result, error)) *writer {
	return &writer{
		queue: batch.Start(ledgerLimits, func(ctx context.Context, jobs []*job) ([]result, error) {
			return commit(ctx, jobs, uuid.Nil)
		}),
		commit:   commit,
		aside:    make(chan struct{}, maxAside),
		awaiting: make(chan struct{}, maxAwaiting),
	}
}

// run returns once the job has committed, has been declined, or has been refused.
func (w *writer) run(ctx context.Context, j *job) (result, error) {
	ordersWaiting.Inc()
	defer ordersWaiting.Dec()
	deadline := time.Now().Add(ledgerLimits.Wait)
	r, err := w.queue.Do(ctx, j)
	if err == nil && r.blockedBy != uuid.Nil {
		ordersSteppedAside.Inc()
		ctx, cancel := context.WithDeadline(ctx, deadline)
		defer cancel()
		r, err = w.retry(ctx, j)
	}
	switch {
	case fault.Is(err, fault.Internal):
		return r, &fault.Error{Code: fault.TransactionFailed, Message: "The transaction could not be carried out", Cause: err}
	case err != nil:
		return r, err
	default:
		return r, r.err()
	}
}

// retry is for a job that stepped aside.
func (w *writer) retry(ctx context.Context, j *job) (r result, err error) {
	for range quickTries {
		if r, err = w.queue.Do(ctx, j); err != nil || r.blockedBy == uuid.Nil {
			return r, err
		}
	}
	if take(w.aside) {
		defer func() { <-w.aside }()
		for pause := firstPause; ctx.Err() == nil; pause = min(2*pause, longestPause) {
			if r, err = w.tryLater(ctx, j, r.blockedBy, pause); err != nil || r.blockedBy == uuid.Nil {
				return r, err
			}
		}
	}
	return result{}, fault.Busy("One of the accounts is busy; nothing was done", nil)
}

// tryLater holds no other lock while it waits, so the job's other users are free meanwhile.
func (w *writer) tryLater(ctx context.Context, j *job, user uuid.UUID, pause time.Duration) (result, error) {
	if take(w.awaiting) {
		defer func() { <-w.awaiting }()
		results, err := w.commit(context.WithoutCancel(ctx), []*job{j}, user)
		if err != nil {
			return result{}, err
		}
		return results[0], nil
	}
	if !wake.After(ctx, pause/2+rand.N(pause/2)) { //nolint:gosec // only spreads load
		return result{blockedBy: user}, nil
	}
	return w.queue.Do(ctx, j)
}

func take(places chan struct{}) bool {
	select {
	case places <- struct{}{}:
		return true
	default:
		return false
	}
}
