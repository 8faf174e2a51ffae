package webhook

import (
	"context"
	"time"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/audit"
	"github.com/tillbell/tillbell/internal/delivery"
	"github.com/tillbell/tillbell/internal/fault"
	"github.com/tillbell/tillbell/internal/page"
	"github.com/tillbell/tillbell/notify"
)

const (
	testEvent notify.RoutingKey = "webhook.test"
	// replayStep bounds what one transaction queues again.
	replayStep = 1000
)

// Delivery is what staff may see of one event on its way to one webhook.
type Delivery struct {
	ID            uuid.UUID       `json:"deliveryId" doc:"The request's webhook-id."`
	Type          string          `json:"type"`
	Status        delivery.Status `json:"status"`
	Attempts      int             `json:"attempts"`
	LastStatus    *int            `json:"lastStatus" doc:"The HTTP status of the last try, if it was answered."`
	LastError     string          `json:"lastError"`
	CreatedAt     time.Time       `json:"createdAt"`
	NextAttemptAt *time.Time      `json:"nextAttemptAt"`
	SentAt        *time.Time      `json:"sentAt"`
}

// Deliveries returns a page of a webhook's deliveries with a status, or of all when it is empty, newest first.
func (s *Service) Deliveries(ctx context.Context, id uuid.UUID, status delivery.Status, request page.Request) (page.Of[Delivery], error) {
	if _, err := s.Find(ctx, id); err != nil {
		return page.Of[Delivery]{}, err
	}
	return s.store.Deliveries(ctx, id, status, request)
}

// Test queues an event that tells of nothing. It goes out even to a webhook that is off, to show whether it is fit to be on.
func (s *Service) Test(ctx context.Context, by audit.Actor, id uuid.UUID) (deliveryID uuid.UUID, err error) {
	deliveryID = uuid.Must(uuid.NewV7())
	return deliveryID, s.store.Update(ctx, by, func(tx Tx) error {
		if _, err := existing(tx.Webhook(ctx, id)); err != nil {
			return err
		}
		body := notify.WebhookBody(testEvent, now(), map[string]any{"webhookId": id})
		tx.Enqueue(delivery.Delivery{ID: deliveryID, Lane: notify.WebhookLane(id), Kind: string(testEvent), Body: body})
		tx.Audit(by.Did("WEBHOOK_TESTED", uuid.Nil, audit.Details{"webhookId": id}))
		return nil
	})
}

// Replay sends a delivery again under its id, whether it was sent, is waiting or is dead.
func (s *Service) Replay(ctx context.Context, by audit.Actor, id, deliveryID uuid.UUID) error {
	return s.replay(ctx, by, id, func(tx Tx) error {
		found, err := tx.Requeue(ctx, notify.WebhookLane(id), deliveryID, lease)
		if err == nil && !found {
			return fault.New(fault.NotFound, "This webhook has no such delivery")
		}
		tx.Audit(by.Did("WEBHOOK_REPLAYED", uuid.Nil, audit.Details{"webhookId": id, "deliveryId": deliveryID}))
		return err
	})
}

// ReplayDead sends again all that have died since a time, and returns how many.
func (s *Service) ReplayDead(ctx context.Context, by audit.Actor, id uuid.UUID, from time.Time) (total int, err error) {
	// One that dies again while this runs is left dead, so that this ends.
	for step, to := replayStep, now(); step == replayStep && err == nil; total += step {
		err = s.replay(ctx, by, id, func(tx Tx) (err error) {
			step, err = tx.RequeueDead(ctx, notify.WebhookLane(id), from, to, replayStep)
			tx.Audit(by.Did("WEBHOOK_REPLAYED", uuid.Nil, audit.Details{"webhookId": id, "from": from, "count": step}))
			return err
		})
	}
	return total, err
}

func (s *Service) replay(ctx context.Context, by audit.Actor, id uuid.UUID, requeue func(Tx) error) error {
	return s.change(ctx, by, id, nil, func(tx Tx, webhook *Webhook) error {
		if !webhook.Active {
			return fault.New(fault.Conflict, "The webhook is off; turn it on first")
		}
		return requeue(tx)
	})
}
