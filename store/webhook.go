package store

import (
	"context"
	"encoding/json"
	"fmt"
	"time"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/audit"
	"github.com/tillbell/tillbell/auth"
	"github.com/tillbell/tillbell/internal/delivery"
	"github.com/tillbell/tillbell/internal/page"
	"github.com/tillbell/tillbell/notify"
	"github.com/tillbell/tillbell/notify/webhook"
)

const webhookColumns = `id, url, events AS stored_events, description, active, off_reason, failing_since, sealed, created_at`

type webhookRow struct {
	webhook.Webhook
	StoredEvents commaList[notify.RoutingKey]
	Sealed       []byte
}

func (r webhookRow) withoutSecrets() webhook.Webhook {
	r.Events = r.StoredEvents
	return r.Webhook
}

type webhookStore struct {
	db *DB
}

// Webhooks returns where webhooks are kept.
func (db *DB) Webhooks() webhook.Store { return webhookStore{db} }

func (s webhookStore) Webhook(ctx context.Context, id uuid.UUID) (*webhook.Webhook, error) {
	return s.db.webhook(ctx, s.db.queries, id)
}

func (db *DB) webhook(ctx context.Context, q queries, id uuid.UUID) (*webhook.Webhook, error) {
	row, err := find[webhookRow](ctx, q, `SELECT `+webhookColumns+` FROM webhooks WHERE id = $1`, id)
	if row == nil {
		return nil, err
	}
	secrets, err := db.keys.webhook.Open(row.Sealed, id[:])
	if err != nil {
		return nil, fmt.Errorf("the secrets of webhook %s: %w", id, err)
	}
	found := row.withoutSecrets()
	return &found, json.Unmarshal(secrets, &found.Secrets)
}

func (s webhookStore) Webhooks(ctx context.Context, request page.Request) (page.Of[webhook.Webhook], error) {
	rows, err := paged[webhookRow](ctx, s.db.queries, listing{columns: webhookColumns, from: "webhooks", order: "id DESC"}, request)
	return page.Map(rows, webhookRow.withoutSecrets), err
}

func (s webhookStore) Deliveries(ctx context.Context, id uuid.UUID, status delivery.Status, request page.Request) (page.Of[webhook.Delivery], error) {
	l := listDeliveries(notify.WebhookLane(id), status,
		`id, kind AS type, status, attempts, nullif(last_status, 0) AS last_status, last_error, created_at, next_attempt_at, sent_at`)
	deliveries, err := paged[webhook.Delivery](ctx, s.db.queries, l, request)
	return page.Map(deliveries, func(d webhook.Delivery) webhook.Delivery {
		if d.Status != delivery.Queued {
			d.NextAttemptAt = nil
		}
		return d
	}), err
}

func (s webhookStore) Update(ctx context.Context, by audit.Actor, change func(webhook.Tx) error) error {
	return s.db.updateAs(ctx, by, func(tx *Tx) error {
		if _, err := one[int64](ctx, tx.queries, `SELECT value FROM counters WHERE name = 'webhooks' FOR UPDATE`); err != nil {
			return err
		}
		return change(webhookTx{tx})
	})
}

type webhookTx struct {
	*Tx
}

func (tx webhookTx) Webhook(ctx context.Context, id uuid.UUID) (*webhook.Webhook, error) {
	return tx.db.webhook(ctx, tx.queries, id)
}

func (tx webhookTx) CountWebhooks(ctx context.Context) (int, error) {
	return one[int](ctx, tx.queries, `SELECT count(*) FROM webhooks`)
}

func (tx webhookTx) SaveWebhook(ctx context.Context, w *webhook.Webhook) error {
	return tx.upsert(ctx, "webhooks", "id", "url, events, description, active, off_reason, failing_since, sealed, created_at",
		w.ID, w.URL, joinCommas(w.Events), w.Description, w.Active, w.OffReason, w.FailingSince,
		tx.db.keys.webhook.Seal([]byte(toJSON(w.Secrets)), w.ID[:]), w.CreatedAt)
}

func (tx webhookTx) RemoveWebhook(ctx context.Context, id uuid.UUID) error {
	return tx.run(ctx, `DELETE FROM webhooks WHERE id = $1`, id)
}

func (tx webhookTx) AlertStaff(ctx context.Context, alert notify.SecurityAlert) error {
	admins, err := tx.HoldersOf(ctx, auth.RoleAdmin)
	if err != nil {
		return err
	}
	contacts, err := tx.Contacts(ctx, admins)
	tx.outbox.AlertStaff(time.Now().Truncate(time.Microsecond), alert, contacts)
	return err
}
