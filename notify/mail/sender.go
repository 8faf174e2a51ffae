package mail

import (
	"context"
	"time"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/internal/delivery"
)

var lanes = []delivery.Lane{{Channel: delivery.Mail}, {Channel: delivery.Mail, Bulk: true}}

// Sender runs a Courier by itself, for a program that sends only mail. Any number may share one queue.
type Sender struct {
	dispatcher *delivery.Dispatcher
}

// NewSender returns a sender that writes as from: an address, with or without a name.
func NewSender(queue Queue, transport Transport, from string) (*Sender, error) {
	courier, err := NewCourier(CourierConfig{Transport: transport, From: from})
	if err != nil {
		return nil, err
	}
	return &Sender{delivery.NewDispatcher(letterQueue{queue}, map[delivery.Channel]delivery.Sender{delivery.Mail: courier})}, nil
}

// Wake says that a commit has queued mail. It never blocks.
func (s *Sender) Wake() { s.dispatcher.Wake(lanes...) }

// Run delivers letters until ctx ends. It then records what it has sent and gives back the rest, within a few seconds.
func (s *Sender) Run(ctx context.Context) { s.dispatcher.Run(ctx) }

// letterQueue is a Queue as the dispatcher wants it.
type letterQueue struct {
	Queue
}

// Heads has both lanes tried at every poll, since a Queue cannot say which has something due.
func (letterQueue) Heads(context.Context) ([]delivery.Head, error) {
	return []delivery.Head{{Lane: lanes[0]}, {Lane: lanes[1]}}, nil
}

func (q letterQueue) Claim(ctx context.Context, lane delivery.Lane, limit int, now, leaseEnd time.Time) ([]delivery.Delivery, error) {
	claims, err := q.ClaimMail(ctx, lane.Bulk, limit, now, leaseEnd)
	claimed := make([]delivery.Delivery, len(claims))
	for i, claim := range claims {
		d := claim.Letter.Delivery()
		d.ID, d.CreatedAt, d.Attempts, d.Unreadable = claim.ID, claim.CreatedAt, claim.Attempts, claim.Unreadable
		claimed[i] = d
	}
	return claimed, err
}

// Record makes one call for all that ended alike.
func (q letterQueue) Record(ctx context.Context, _ delivery.Lane, outcomes []delivery.Outcome) error {
	type ending struct {
		leaseEnd time.Time
		Outcome
	}
	alike := map[ending][]uuid.UUID{}
	for _, o := range outcomes {
		key := ending{o.LeaseEnd, Outcome{Status: Status(o.Status), Attempts: o.Attempts, At: o.At, Error: o.Error}}
		alike[key] = append(alike[key], o.ID)
	}
	for end, ids := range alike {
		if err := q.SettleMail(ctx, ids, end.leaseEnd, end.Outcome); err != nil {
			return err
		}
	}
	return nil
}

func (q letterQueue) Count(ctx context.Context, lane delivery.Lane, from, to time.Time, limit int) (int, error) {
	return q.CountMail(ctx, lane.Bulk, from, to, limit)
}

// Oldest is not something that a Queue can tell.
func (letterQueue) Oldest(context.Context, delivery.Lane) (time.Time, error) { return time.Time{}, nil }

func (q letterQueue) Prune(ctx context.Context, before time.Time, limit int) (int, error) {
	return q.PruneMail(ctx, before, limit)
}
