package broker

import (
	"context"
	"errors"
	"log/slog"
	"sync"
	"time"

	"github.com/tillbell/tillbell/internal/wake"
)

const (
	// pollEvery finds the events of other nodes and of commands, which wake nobody here.
	pollEvery    = time.Second
	measureEvery = 5 * time.Second
)

var errSlow = errors.New("the broker has not confirmed yet")

// Outbox holds the messages that the broker has not confirmed.
type Outbox interface {
	// RelayOldest passes up to limit of the oldest messages to send, and removes
	// them if it succeeds. Nodes take turns: when there are no messages, or it is
	// another's turn, send is not called. It returns how many were removed.
	RelayOldest(ctx context.Context, limit int, send func([]Message) error) (int, error)
	// RemoveRelayed removes messages that were confirmed after their turn had ended.
	RemoveRelayed(ctx context.Context, messages []Message) error
	// RelayBacklog estimates how many messages are waiting.
	RelayBacklog(ctx context.Context) (int64, error)
}

// Relay runs a Publisher by itself, for a program that only moves messages from an outbox to an exchange.
type Relay struct {
	publisher *Publisher
	outbox    Outbox
	wake      wake.Signal
}

// NewRelay returns a relay that does nothing until Run.
func NewRelay(url, exchange string, outbox Outbox) *Relay {
	return &Relay{publisher: NewPublisher(url, exchange), outbox: outbox, wake: wake.NewSignal()}
}

// Wake says that the outbox has new messages. It never blocks.
func (r *Relay) Wake() { r.wake.Ring() }

// Run relays until ctx ends, and connects again after every failure.
func (r *Relay) Run(ctx context.Context) {
	var helpers sync.WaitGroup
	defer helpers.Wait()
	helpers.Go(func() { r.publisher.Run(ctx) })
	helpers.Go(func() { r.measureBacklog(ctx) })

	for ctx.Err() == nil {
		if relayed, err := r.relayBatch(ctx); err != nil && ctx.Err() == nil {
			slog.Warn("events were not relayed to RabbitMQ", "error", err)
			wake.After(ctx, pollEvery)
		} else if relayed < batchSize {
			r.wake.Wait(ctx, pollEvery)
		}
	}
}

// relayBatch gives up its turn when the broker is slow, since an outbox may hold a database connection for it.
func (r *Relay) relayBatch(ctx context.Context) (int, error) {
	if !r.publisher.isConnected() {
		return 0, nil
	}
	var batch []Message
	confirmed := make(chan error, 1)
	relayed, err := r.outbox.RelayOldest(ctx, batchSize, func(messages []Message) error {
		batch = messages
		go func() { confirmed <- r.publisher.publish(ctx, messages) }()
		select {
		case err := <-confirmed:
			return err
		case <-time.After(slowConfirm):
			return errSlow
		}
	})
	if !errors.Is(err, errSlow) {
		return relayed, err
	}
	if err := <-confirmed; err != nil {
		return 0, err
	}
	return len(batch), r.outbox.RemoveRelayed(ctx, batch)
}

func (r *Relay) measureBacklog(ctx context.Context) {
	for ctx.Err() == nil {
		if waiting, err := r.outbox.RelayBacklog(ctx); err == nil {
			backlog.Set(float64(waiting))
		}
		wake.After(ctx, measureEvery)
	}
}
