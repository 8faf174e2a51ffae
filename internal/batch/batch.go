// Package batch lets many callers share one round trip.
//
// A worker takes whatever is waiting and handles it together. A lone call goes
// at once, and batches form while the last one is in flight.
package batch

import (
	"context"
	"fmt"
	"runtime/debug"
	"sync"
	"time"

	"github.com/tillbell/tillbell/internal/fault"
)

// Limits bounds a Queue.
type Limits struct {
	Workers int
	// Size is the most calls in one batch.
	Size int
	// Worthwhile is the size up to which a busy queue lingers for more calls, since each batch has a cost of its own.
	Worthwhile int
	// Waiting is the most calls queued. One more is refused at once.
	Waiting int
	// Wait is the longest that a caller waits, in the queue and in flight together.
	Wait time.Duration
}

// Handler answers a batch, one output for each input, in order. An error fails the whole batch.
type Handler[In, Out any] func(ctx context.Context, inputs []In) ([]Out, error)

// Queue gathers calls into batches.
type Queue[In, Out any] struct {
	limits  Limits
	handle  Handler[In, Out]
	halve   Halver[In]
	calls   chan *call[In, Out]
	closing chan struct{}
	workers sync.WaitGroup
}

type call[In, Out any] struct {
	input    In
	deadline time.Time
	done     chan struct{}
	output   Out
	err      error
}

// Start returns a running queue.
func Start[In, Out any](limits Limits, handle Handler[In, Out]) *Queue[In, Out] {
	return StartHalving(limits, handle, nil)
}

// StartHalving returns a running queue that, when it is busy enough for two batches, handles them side by side.
func StartHalving[In, Out any](limits Limits, handle Handler[In, Out], halve Halver[In]) *Queue[In, Out] {
	q := &Queue[In, Out]{
		limits:  limits,
		handle:  handle,
		halve:   halve,
		calls:   make(chan *call[In, Out], limits.Waiting),
		closing: make(chan struct{}),
	}
	for range limits.Workers {
		q.workers.Go(q.work)
	}
	return q
}

// Do queues a call and waits for its answer. When the wait ends first, the
// call may still take effect: the error says only that the outcome is unknown.
func (q *Queue[In, Out]) Do(ctx context.Context, input In) (Out, error) {
	var none Out
	c := &call[In, Out]{input: input, deadline: time.Now().Add(q.limits.Wait), done: make(chan struct{})}
	select {
	case q.calls <- c:
	default:
		return none, fault.Busy("The server is overloaded; nothing was done", nil)
	}

	timeout := time.NewTimer(q.limits.Wait)
	defer timeout.Stop()
	select {
	case <-c.done:
		return c.output, c.err
	case <-timeout.C:
		return none, unanswered(context.DeadlineExceeded)
	case <-ctx.Done():
		return none, unanswered(ctx.Err())
	}
}

func unanswered(cause error) error {
	return fault.Busy("The database did not answer in time; the outcome is unknown", cause)
}

// Close waits for the batches in flight and stops the workers.
func (q *Queue[In, Out]) Close() {
	close(q.closing)
	q.workers.Wait()
}

const (
	// busyCalls is the fewest calls at once for which a queue lingers.
	busyCalls     = 16
	longestLinger = 10 * time.Millisecond
)

// linger lets a batch wait to reach a size, for as long as the last one took. Those who were just answered tend to call again.
type linger struct {
	callers, size int
	until         time.Time
}

func (q *Queue[In, Out]) work() {
	var next linger
	for {
		select {
		case first := <-q.calls:
			next = q.answer(q.gather(first, next), next)
		case <-q.closing:
			return
		}
	}
}

// gather takes what is waiting, and drops the calls whose callers have given up.
func (q *Queue[In, Out]) gather(next *call[In, Out], l linger) []*call[In, Out] {
	now := time.Now()
	calls := make([]*call[In, Out], 0, min(max(len(q.calls)+1, l.size), q.limits.Size))
	var over <-chan time.Time
	if l.size > 0 {
		over = time.After(time.Until(l.until))
	}
	for {
		if next.deadline.After(now) {
			calls = append(calls, next)
		}
		if len(calls) == q.limits.Size {
			return calls
		}
		select {
		case next = <-q.calls:
			continue
		default:
		}
		if len(calls) >= l.size {
			return calls
		}
		select {
		case next = <-q.calls:
		case <-over:
			return calls
		}
	}
}

func (q *Queue[In, Out]) answer(calls []*call[In, Out], last linger) (next linger) {
	if len(calls) == 0 {
		return next
	}
	var (
		start, size   = time.Now(), q.limits.Worthwhile
		first, second []*call[In, Out]
		waiting       int
	)
	if q.enoughForTwo(max(len(calls), last.callers)) {
		if first, second = q.halves(calls); second != nil {
			size *= 2
		}
	}
	if second != nil && q.enoughForTwo(len(calls)) {
		waiting = q.serveBoth(first, second)
	} else {
		waiting = q.serve(calls)
	}
	if callers := len(calls) + waiting; callers >= busyCalls {
		next = linger{callers, min(callers, size), time.Now().Add(min(time.Since(start), longestLinger))}
	}
	return next
}

// serve handles one batch and answers its callers. It returns how many others were waiting by then.
func (q *Queue[In, Out]) serve(calls []*call[In, Out]) (waiting int) {
	outputs, err := q.run(inputsOf(calls))
	waiting = len(q.calls)
	// Waking the callers takes a while, which the next batch need not wait for.
	go func() {
		for i, c := range calls {
			if c.err = err; err == nil {
				c.output = outputs[i]
			}
			close(c.done)
		}
	}()
	return waiting
}

func inputsOf[In, Out any](calls []*call[In, Out]) []In {
	inputs := make([]In, len(calls))
	for i, c := range calls {
		inputs[i] = c.input
	}
	return inputs
}

// run keeps a panic in one batch from ending the process.
func (q *Queue[In, Out]) run(inputs []In) (outputs []Out, err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("panic in a batch: %v\n%s", cause, debug.Stack())
		}
	}()
	return q.handle(context.Background(), inputs)
}
