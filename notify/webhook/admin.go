package webhook

import (
	"context"
	"slices"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/audit"
	"github.com/tillbell/tillbell/internal/fault"
	"github.com/tillbell/tillbell/internal/page"
	"github.com/tillbell/tillbell/notify"
)

// Create adds a webhook, which gets the events that commit from now on.
func (s *Service) Create(ctx context.Context, by audit.Actor, r Registration) (Revealed, error) {
	edit := Edit{URL: &r.URL, Events: r.Events, Description: &r.Description}
	if err := s.check(ctx, edit); err != nil {
		return Revealed{}, err
	}
	webhook := Webhook{ID: uuid.Must(uuid.NewV7()), Events: notify.RoutingKey("").Values(), Active: true, CreatedAt: now()}
	edit.applyTo(&webhook)
	secret := webhook.rotate(now())
	err := s.store.Update(ctx, reading(by, webhook.Events), func(tx Tx) error {
		count, err := tx.CountWebhooks(ctx)
		if err != nil {
			return err
		}
		if count >= maxWebhooks {
			return fault.New(fault.InvalidInput, "A bank may have at most %d webhooks", maxWebhooks)
		}
		tx.Audit(by.Did("WEBHOOK_CREATED", uuid.Nil, s.details(&webhook)))
		return tx.SaveWebhook(ctx, &webhook)
	})
	return Revealed{webhook, secret}, err
}

func (s *Service) check(ctx context.Context, edit Edit) error {
	var problems fault.Problems
	if edit.URL != nil {
		if _, err := s.client.Check(ctx, *edit.URL); err != nil {
			problems.Add(fault.InvalidInput, "url", "%s", err)
		}
	}
	edit.Check(&problems)
	return problems.Err()
}

// reading asks of the caller what it takes to read these events.
func reading(by audit.Actor, events []notify.RoutingKey) audit.Actor {
	for _, event := range events {
		by = by.Needing(readPermissions[event])
	}
	return by
}

// details gives the URL's host alone, since its path may hold a secret.
func (s *Service) details(w *Webhook) audit.Details {
	target, _ := s.client.Parse(w.URL) // One that the settings no longer allow has no host.
	return audit.Details{"webhookId": w.ID, "host": target.Service, "events": w.Events, "active": w.Active}
}

// List returns a page of the webhooks, newest first.
func (s *Service) List(ctx context.Context, request page.Request) (page.Of[Webhook], error) {
	return s.store.Webhooks(ctx, request)
}

// Find returns one webhook.
func (s *Service) Find(ctx context.Context, id uuid.UUID) (*Webhook, error) {
	return existing(s.store.Webhook(ctx, id))
}

func existing(webhook *Webhook, err error) (*Webhook, error) {
	if err == nil && webhook == nil {
		return nil, fault.New(fault.NotFound, "No such webhook")
	}
	return webhook, err
}

// change runs apply for a caller who may read all that the webhook gets, and any further events.
// Otherwise whoever may only manage webhooks could point another's at themselves.
func (s *Service) change(ctx context.Context, by audit.Actor, id uuid.UUID, further []notify.RoutingKey, apply func(Tx, *Webhook) error) error {
	seen, err := s.Find(ctx, id)
	if err != nil {
		return err
	}
	return s.store.Update(ctx, reading(reading(by, seen.Events), further), func(tx Tx) error {
		webhook, err := existing(tx.Webhook(ctx, id))
		if err != nil {
			return err
		}
		if !slices.Equal(webhook.Events, seen.Events) {
			return fault.New(fault.Conflict, "The webhook has just been changed; try again")
		}
		return apply(tx, webhook)
	})
}

// Update changes a webhook. Deliveries that are queued go to its new URL.
func (s *Service) Update(ctx context.Context, by audit.Actor, id uuid.UUID, edit Edit) (updated *Webhook, err error) {
	if err := s.check(ctx, edit); err != nil {
		return nil, err
	}
	err = s.change(ctx, by, id, edit.Events, func(tx Tx, webhook *Webhook) error {
		edit.applyTo(webhook)
		updated = webhook
		tx.Audit(by.Did("WEBHOOK_UPDATED", uuid.Nil, s.details(webhook)))
		return tx.SaveWebhook(ctx, webhook)
	})
	return updated, err
}

// Rotate gives a webhook a new secret. The old one signs beside it for a day.
func (s *Service) Rotate(ctx context.Context, by audit.Actor, id uuid.UUID) (revealed Revealed, err error) {
	err = s.change(ctx, by, id, nil, func(tx Tx, webhook *Webhook) error {
		secret := webhook.rotate(now())
		revealed = Revealed{*webhook, secret}
		tx.Audit(by.Did("WEBHOOK_ROTATED", uuid.Nil, audit.Details{"webhookId": id}))
		return tx.SaveWebhook(ctx, webhook)
	})
	return revealed, err
}

// Delete removes a webhook. What is queued for it is dropped as it falls due.
func (s *Service) Delete(ctx context.Context, by audit.Actor, id uuid.UUID) error {
	return s.store.Update(ctx, by, func(tx Tx) error {
		webhook, err := existing(tx.Webhook(ctx, id))
		if err != nil {
			return err
		}
		tx.Audit(by.Did("WEBHOOK_DELETED", uuid.Nil, s.details(webhook)))
		return tx.RemoveWebhook(ctx, id)
	})
}
