// Package broker relays committed events to RabbitMQ, at least once.
//
// An event is queued in the transaction of its cause, and leaves the queue only when the broker has confirmed it.
package broker

import (
	"context"
	"errors"
	"log/slog"
	"sync/atomic"
	"time"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/internal/delivery"
	"github.com/tillbell/tillbell/internal/wake"
)

const (
	batchSize = 500
	// slowConfirm is how long the broker may take before the log says so.
	slowConfirm  = 2 * time.Second
	firstRetry   = 100 * time.Millisecond
	longestRetry = 5 * time.Second
)

var errNotConnected = errors.New("there is no connection to RabbitMQ")

// Message is one queued event.
type Message struct {
	ID         uuid.UUID
	CreatedAt  time.Time
	RoutingKey string
	// Body is JSON.
	Body string
}

// MessageOf reads the message in a delivery.
func MessageOf(d delivery.Delivery) Message {
	return Message{ID: d.ID, CreatedAt: d.CreatedAt, RoutingKey: d.Kind, Body: string(d.Body)}
}

// Publisher keeps a connection to an exchange, and is the delivery queue's sender to it.
type Publisher struct {
	url, exchange string
	// link is nil while there is no connection.
	link atomic.Pointer[link]
}

// NewPublisher returns a publisher that does not connect until Run.
func NewPublisher(url, exchange string) *Publisher { return &Publisher{url: url, exchange: exchange} }

// Run stays connected until ctx ends. It logs each cause of failure once, however long it lasts.
func (p *Publisher) Run(ctx context.Context) {
	var (
		retry  time.Duration
		logged string
	)
	for {
		started := time.Now()
		err := p.stayConnected(ctx, func() {
			if logged != "" {
				slog.Info("connected to RabbitMQ again")
			}
		})
		if ctx.Err() != nil {
			return
		}
		failures.Inc()
		if time.Since(started) > connectWait+longestRetry {
			retry, logged = 0, ""
		}
		if err.Error() != logged {
			slog.Warn("events wait in the queue until they can be relayed to RabbitMQ", "error", err)
		}
		retry, logged = min(max(2*retry, firstRetry), longestRetry), err.Error()
		wake.After(ctx, retry)
	}
}

// stayConnected returns why it no longer is.
func (p *Publisher) stayConnected(ctx context.Context, onConnect func()) error {
	link, err := dial(ctx, p.url, p.exchange)
	if err != nil {
		return err
	}
	defer link.close()
	p.link.Store(link)
	defer p.link.Store(nil)
	connected.Set(1)
	defer connected.Set(0)
	onConnect()
	select {
	case <-link.closed:
		return link.reason
	case <-ctx.Done():
		return ctx.Err()
	}
}

func (p *Publisher) isConnected() bool { return p.link.Load() != nil }

// publish returns when the broker has confirmed the messages. One that is short of memory or disk stops reading,
// and sending again would only pile up repeats. So the wait ends when it reads on, when its heartbeats stop, or with ctx.
func (p *Publisher) publish(ctx context.Context, messages []Message) error {
	link := p.link.Load()
	if link == nil {
		return errNotConnected
	}
	defer context.AfterFunc(ctx, link.hangUp)()
	defer time.AfterFunc(slowConfirm, func() { slog.Warn("RabbitMQ is slow to confirm, or is blocking publishers") }).Stop()
	return link.publish(messages)
}

// Policy sends one batch at a time, to keep the order, and never gives a message up.
func (p *Publisher) Policy(lane delivery.Lane) delivery.Policy {
	policy := delivery.Policy{
		BatchSize: batchSize, PerSend: batchSize, Parallel: 1, Lease: 10 * time.Second, Rest: 10 * time.Millisecond,
		Backoff: func(int) (time.Duration, bool) { return 0, true },
		Ready:   p.isConnected,
	}
	if !lane.Bulk {
		policy.OnDepth = func(depth int) { backlog.Set(float64(depth)) }
	}
	return policy
}

// Prepare has nothing to read.
func (p *Publisher) Prepare(context.Context, delivery.Lane, []*delivery.Try) (delivery.Send, error) {
	return func(ctx context.Context, tries []*delivery.Try) error {
		wire, hangUp := delivery.WithGrace(ctx)
		defer hangUp()
		messages := make([]Message, len(tries))
		for i, try := range tries {
			messages[i] = MessageOf(try.Delivery)
		}
		err := p.publish(wire, messages)
		for _, try := range tries {
			try.Finish(delivery.Result{Err: err})
		}
		return err
	}, nil
}
