package delivery

import (
	"context"
	"time"

	"github.com/tillbell/tillbell/internal/text"
)

const (
	// shutdownGrace lets a message in flight finish, since one that is cut off may arrive twice.
	shutdownGrace  = 2 * time.Second
	maxErrorLength = 500
	// longestRetryAfter bounds how far a receiver can put a delivery off.
	longestRetryAfter = 24 * time.Hour
)

// Sender is what differs between channels.
type Sender interface {
	Policy(Lane) Policy
	// Prepare reads what a lane's newly claimed batch needs, and returns what sends its parts.
	Prepare(ctx context.Context, lane Lane, batch []*Try) (Send, error)
}

// Send makes tries, and gives each its result. Those that it leaves without one go back untried.
// An error is an outage that the next ones would meet too, and pauses the lane. The end of ctx asks it to stop soon.
type Send func(ctx context.Context, tries []*Try) error

// Policy says how a lane is worked.
type Policy struct {
	// BatchSize is the most that is claimed at once. A Send takes up to PerSend of them, and Parallel sends run at once.
	BatchSize, PerSend, Parallel int
	// Lease is how long the deliveries of a node that dies wait. A node that lives renews it for as long as it needs.
	Lease time.Duration
	// Rest follows a batch that was not full. Without it every commit would cost the lane a query.
	Rest time.Duration
	// Rush, unless it is zero, is how many deliveries arriving in a second and still waiting make
	// the lane slow to one batch a second, and leave the machine to the ledger.
	Rush int
	// Backoff returns the wait after so many failed tries, or false to give up.
	Backoff func(attempts int) (time.Duration, bool)
	// Ready, if set, reports whether there is any point in claiming.
	Ready func() bool
	// OnResult, if set, is told what each try that was made led to. OnDepth is told how many deliveries wait.
	OnResult func(Status)
	OnDepth  func(int)
}

// Doubling is a Backoff whose wait doubles from first to longest, for so many tries.
func Doubling(first, longest time.Duration, tries int) func(int) (time.Duration, bool) {
	const doublingsPastLongest = 20
	return func(attempts int) (time.Duration, bool) {
		return min(first<<min(attempts-1, doublingsPastLongest), longest), attempts < tries
	}
}

// Result is what came of a try. The zero value is success.
type Result struct {
	Err error
	// Code is the receiver's status code, if it gave one.
	Code int
	// Final says that trying again cannot help.
	Final bool
	// RetryAfter is the least wait that the receiver asked for.
	RetryAfter time.Duration
}

// Try is a delivery under lease.
type Try struct {
	Delivery

	// These are the Send's, until it returns.
	result    *Result
	dropped   bool
	postponed time.Duration

	leaseEnd time.Time
}

// Finish says that the try was made.
func (t *Try) Finish(result Result) { t.result = &result }

// Drop removes a delivery whose receiver no longer exists.
func (t *Try) Drop() { t.dropped = true }

// Postpone puts a delivery back for a while, without counting a try.
func (t *Try) Postpone(wait time.Duration) { t.postponed = wait }

// waitUntil is the outcome that changes nothing but when the delivery is due.
func (t *Try) waitUntil(at time.Time) Outcome {
	return Outcome{ID: t.ID, LeaseEnd: t.leaseEnd, Status: Queued, Attempts: t.Attempts, At: at}
}

func (t *Try) outcome(policy Policy, now time.Time) Outcome {
	o := t.waitUntil(now)
	switch {
	case t.dropped:
		o.Status = Dropped
	case t.postponed > 0:
		o.At = now.Add(t.postponed)
	case t.result == nil:
		// Its age keeps its place at the head of the lane.
		o.At = t.CreatedAt.Truncate(time.Second)
	case t.result.Err == nil:
		o.Status, o.Attempts, o.Code = Sent, t.Attempts+1, t.result.Code
	default:
		o.Attempts, o.Code, o.Error = t.Attempts+1, t.result.Code, text.Clip(t.result.Err.Error(), maxErrorLength)
		if wait, again := policy.Backoff(o.Attempts); again && !t.result.Final {
			o.At = now.Add(max(wait, min(t.result.RetryAfter, longestRetryAfter)))
		} else {
			o.Status = Dead
		}
	}
	return o
}

// WithGrace returns a context for what is on the wire, which ends a little after ctx does.
func WithGrace(ctx context.Context) (context.Context, context.CancelFunc) {
	wire, hangUp := context.WithCancel(context.WithoutCancel(ctx))
	stop := context.AfterFunc(ctx, func() { time.AfterFunc(shutdownGrace, hangUp) })
	return wire, func() {
		stop()
		hangUp()
	}
}

// OneByOne is the Send of a channel that makes a request for each delivery.
func OneByOne(send func(wire context.Context, try *Try)) Send {
	return func(ctx context.Context, tries []*Try) error {
		wire, hangUp := WithGrace(ctx)
		defer hangUp()
		for _, try := range tries {
			// A try that our own shutdown cut off is not the receiver's failure.
			if send(wire, try); wire.Err() != nil && try.result != nil && try.result.Err != nil {
				try.result = nil
			}
		}
		return nil
	}
}
