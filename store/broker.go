package store

import (
	"context"
	"errors"
	"math"
	"time"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/internal/delivery"
	"github.com/tillbell/tillbell/notify/broker"
)

// These methods are the broker's lane of Deliveries, as a broker.Relay takes it.

var brokerLane = delivery.Lane{Channel: delivery.Broker}

// RelayOldest passes the oldest messages to send, and removes them if it succeeds.
func (db *DB) RelayOldest(ctx context.Context, limit int, send func([]broker.Message) error) (int, error) {
	const turn = 10 * time.Second
	now := time.Now().Truncate(time.Microsecond)
	claimed, err := db.Deliveries().Claim(ctx, brokerLane, limit, now, now.Add(turn))
	if err != nil || len(claimed) == 0 {
		return 0, err
	}
	messages := mapRows(claimed, broker.MessageOf)
	if err := send(messages); err != nil {
		return 0, errors.Join(err, db.Deliveries().Record(ctx, brokerLane, mapRows(claimed, func(d delivery.Delivery) delivery.Outcome {
			return delivery.Outcome{ID: d.ID, LeaseEnd: now.Add(turn), Status: delivery.Queued, Attempts: d.Attempts, At: now}
		})))
	}
	return len(messages), db.RemoveRelayed(ctx, messages)
}

// RemoveRelayed removes messages that the broker has confirmed.
func (db *DB) RemoveRelayed(ctx context.Context, messages []broker.Message) error {
	return db.removeDeliveries(ctx, mapRows(messages, func(m broker.Message) uuid.UUID { return m.ID }))
}

// RelayBacklog counts the messages that wait.
func (db *DB) RelayBacklog(ctx context.Context) (int64, error) {
	count, err := db.Deliveries().Count(ctx, brokerLane, time.Unix(0, 0), endOfTime, math.MaxInt32)
	return int64(count), err
}
