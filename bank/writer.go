package bank

import (
	"context"
	"slices"
	"time"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/internal/batch"
	"github.com/tillbell/tillbell/internal/fault"
)

var (
	// One worker is enough: while it waits for the disk, the next group forms. A second would step
	// aside for the first, over the same users' locks, so it is the one worker that halves a large group.
	ledgerLimits = batch.Limits{Workers: 1, Size: 256, Waiting: 4096, Wait: 4 * time.Second}
	asideLimits  = batch.Limits{Workers: 1, Size: 256, Waiting: 1024, Wait: 4 * time.Second}
)

const (
	// worthwhileGroup is the size that repays a commit's round trips. Without any, it is better to commit
	// one group while the callers of the last are being answered.
	worthwhileGroup = 32
	// quickTries outlast a run of other nodes' commits, which is the usual reason for a lock to be taken.
	quickTries = 6
	// lastTry leaves a job's final try the time to end within its wait, so that its outcome is known.
	lastTry = 3 * time.Second
)

// writer gathers jobs into group commits, in which nobody waits for a stranger's lock.
type writer struct {
	// queue takes only the locks that are free. A job that keeps missing one moves to aside,
	// where each commit first waits a moment at the database, which is fair, for one job's.
	queue, aside *batch.Queue[*job, result]
}

// startWriter takes no halver for an embedded database, which has one writer and no round trips.
func startWriter(commit func(ctx context.Context, jobs []*job, await []uuid.UUID) ([]result, error), halve batch.Halver[*job]) *writer {
	limits := ledgerLimits
	if halve != nil {
		limits.Worthwhile = worthwhileGroup
	}
	return &writer{
		queue: batch.StartHalving(limits, func(ctx context.Context, jobs []*job) ([]result, error) { return commit(ctx, jobs, nil) }, halve),
		aside: batch.Start(asideLimits, func(ctx context.Context, jobs []*job) ([]result, error) { return commit(ctx, jobs, nextAwaited(jobs)) }),
	}
}

// nextAwaited lets jobs take turns, so that many who wait for one stuck user do not keep the rest from their locks.
func nextAwaited(jobs []*job) []uuid.UUID {
	await := slices.MaxFunc(jobs, func(a, b *job) int { return a.passedOver - b.passedOver }).await
	for _, j := range jobs {
		if j.passedOver++; slices.Equal(j.await, await) {
			j.passedOver = 0
		}
	}
	return await
}

func (w *writer) close() {
	w.queue.Close()
	w.aside.Close()
}

// run returns once the job has committed, has been declined, or has been refused.
func (w *writer) run(ctx context.Context, j *job) (result, error) {
	ordersWaiting.Inc()
	defer ordersWaiting.Dec()
	start := time.Now()
	r, err := w.queue.Do(ctx, j)
	if r.blockedBy != nil {
		ordersSteppedAside.Inc()
		r, err = w.retry(ctx, j, r, start)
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
func (w *writer) retry(ctx context.Context, j *job, r result, start time.Time) (_ result, err error) {
	ctx, cancel := context.WithDeadline(ctx, start.Add(ledgerLimits.Wait))
	defer cancel()
	for tries := 1; r.blockedBy != nil; tries++ {
		switch {
		case time.Since(start) > lastTry:
			return result{}, fault.Busy("One of the accounts is busy; nothing was done", nil)
		case tries < quickTries:
			r, err = w.queue.Do(ctx, j)
		default:
			j.await = r.blockedBy
			r, err = w.aside.Do(ctx, j)
		}
	}
	return r, err
}
