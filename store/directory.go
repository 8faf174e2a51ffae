package store

import (
	"context"
	"time"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/auth"
	"github.com/tillbell/tillbell/internal/delivery"
	"github.com/tillbell/tillbell/notify"
)

// directory answers the router's questions, inside a transaction.
type directory struct {
	*Tx
	audience map[uuid.UUID]*notify.Reach
}

// route turns the transaction's events into deliveries.
func (tx *Tx) route(ctx context.Context) error {
	deliveries, err := tx.outbox.Route(ctx, &directory{Tx: tx})
	for _, letter := range tx.outbox.Letters {
		tx.Enqueue(letter.Delivery())
	}
	for _, d := range deliveries {
		tx.Enqueue(d)
	}
	return err
}

func (d *directory) Reach(user uuid.UUID) *notify.Reach {
	if stream := d.streams[user]; stream != nil {
		return &stream.reach
	}
	return d.audience[user]
}

func (d *directory) Audience(ctx context.Context, after uuid.UUID, limit int) (users []uuid.UUID, err error) {
	rows, err := all[struct {
		ID          uuid.UUID
		Preferences storedPreferences
		HasDevices  bool
	}](ctx, d.queries, `
		SELECT id, preferences, has_devices FROM streams
		WHERE id > $1 AND (has_devices OR preferences <> '') ORDER BY id LIMIT $2`, after, limit)
	d.audience = make(map[uuid.UUID]*notify.Reach, len(rows))
	for _, row := range rows {
		users, d.audience[row.ID] = append(users, row.ID), &notify.Reach{Chosen: row.Preferences.chosen, HasDevices: row.HasDevices}
	}
	return users, err
}

// Contacts returns where each user's mail goes.
func (q queries) Contacts(ctx context.Context, users []uuid.UUID) (map[uuid.UUID]notify.Contact, error) {
	rows, err := all[auth.User](ctx, q, `
		SELECT id, email, full_name, first_name, last_name, verified, deleted FROM users WHERE id = ANY($1::uuid[])`, users)
	contacts := make(map[uuid.UUID]notify.Contact, len(rows))
	for _, u := range rows {
		contacts[u.ID] = u.Contact()
	}
	return contacts, err
}

// Devices also notes which locked users have none left, since logins end and devices change hands without a word to it.
func (d *directory) Devices(ctx context.Context, users []uuid.UUID) (map[uuid.UUID][]notify.Device, error) {
	rows, err := all[struct {
		notify.Device
		UserID    uuid.UUID
		ExpiresAt time.Time
	}](ctx, d.queries, `
		SELECT d.id, d.user_id, d.service, s.ended_seq, s.expires_at
		FROM push_devices d JOIN sessions s ON s.id = d.session_id WHERE d.user_id = ANY($1::uuid[])`, users)
	if err != nil {
		return nil, err
	}
	devices, kept, now := make(map[uuid.UUID][]notify.Device, len(users)), make(map[uuid.UUID]bool, len(users)), time.Now()
	for _, row := range rows {
		// An outside issuer can bring back a login that has expired, but not one that was ended.
		kept[row.UserID] = kept[row.UserID] || row.EndedSeq == nil
		if row.ExpiresAt.After(now) {
			devices[row.UserID] = append(devices[row.UserID], row.Device)
		}
	}
	var without []uuid.UUID
	for _, user := range users {
		if !kept[user] && d.streams[user] != nil {
			without = append(without, user)
		}
	}
	if len(without) > 0 {
		err = d.run(ctx, `UPDATE streams SET has_devices = FALSE WHERE id = ANY($1::uuid[])`, without)
	}
	return devices, err
}

func (d *directory) Subscriptions(ctx context.Context) ([]notify.Subscription, error) {
	type row struct {
		ID     uuid.UUID
		Events commaList[notify.RoutingKey]
	}
	rows, err := all[row](ctx, d.queries, `SELECT id, events FROM webhooks WHERE active`)
	return mapRows(rows, func(r row) notify.Subscription { return notify.Subscription{ID: r.ID, Events: r.Events} }), err
}

// ContinueBroadcast commits the next page of a broadcast in the place of the delivery that stands for it, unless another node has.
func (db *DB) ContinueBroadcast(ctx context.Context, d delivery.Delivery) error {
	return db.update(ctx, func(tx *Tx) error {
		if removed, err := tx.exec(ctx, `DELETE FROM deliveries WHERE id = $1`, d.ID); err != nil || removed == 0 {
			return err
		}
		return tx.outbox.ContinueBroadcast(d)
	})
}
