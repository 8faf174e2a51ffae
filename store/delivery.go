package store

import (
	"cmp"
	"context"
	"slices"
	"time"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/internal/delivery"
	"github.com/tillbell/tillbell/internal/secret"
)

var insertDelivery = bulkInsert("deliveries", `id uuid, created_at timestamptz, next_attempt_at timestamptz,
	channel text, destination text, bulk boolean, user_id uuid, kind text, recipient text, body text, sealed bytea`)

// sealingKeys encrypt what the channels store.
type sealingKeys struct {
	mail, push, webhook *secret.Key
}

func deriveSealingKeys(master string) sealingKeys {
	return sealingKeys{mail: secret.Derive(master, "mail"), push: secret.Derive(master, "push"), webhook: secret.Derive(master, "webhook")}
}

// letterLabel binds a sealed letter to its row, so that nobody can send a code elsewhere by changing the recipient.
func letterLabel(id uuid.UUID, kind, recipient string) []byte {
	return slices.Concat(id[:], []byte(kind), []byte{0}, []byte(recipient))
}

// Enqueue adds a delivery, with a new id unless it has one. A letter is sealed, since it may hold a code.
func (tx *Tx) Enqueue(d delivery.Delivery) {
	if d.ID == uuid.Nil {
		d.ID = uuid.Must(uuid.NewV7())
	}
	var user, sealed any
	if d.UserID != uuid.Nil {
		user = d.UserID
	}
	if d.Channel == delivery.Mail {
		d.Body, sealed = nil, tx.db.keys.mail.Seal(d.Body, letterLabel(d.ID, d.Kind, d.Recipient))
	}
	now := time.Now()
	dueAt := now
	if d.Channel.Ordered() {
		// Any later time means a lease, and another node's clock may be behind this one's.
		dueAt = time.Unix(0, 0)
	}
	tx.buffer(insertDelivery, d.ID, cmp.Or(d.CreatedAt, now), dueAt,
		string(d.Channel), d.Destination, d.Bulk, user, d.Kind, d.Recipient, string(d.Body), sealed)
	tx.wake(d.Lane)
}

// wake has a lane's worker told after the commit.
func (tx *Tx) wake(lane delivery.Lane) {
	if !slices.Contains(tx.lanes, lane) {
		tx.lanes = append(tx.lanes, lane)
	}
}

// listDeliveries lists a mail or webhook destination's deliveries with a status, or all when it is empty, newest first.
func listDeliveries(lane delivery.Lane, status delivery.Status, columns string) listing {
	l := listing{columns: columns, from: "deliveries", order: "id DESC"}
	// A partial index serves only a query that spells out its channel and its status.
	l.add(map[delivery.Channel]string{delivery.Mail: "channel = 'mail'", delivery.Webhook: "channel = 'webhook'"}[lane.Channel])
	l.add("destination = ?", lane.Destination)
	switch status {
	case delivery.Queued, delivery.Dead:
		l.add("status = '" + string(status) + "'")
		// By id alone, SQLite would walk every delivery ever made to find these few.
		l.order = "created_at DESC, id DESC"
	default:
		match(&l.filter, "status = ?", string(status))
	}
	return l
}

type deliveryState struct {
	Status        delivery.Status
	Bulk          bool
	NextAttemptAt time.Time
}

// lockDelivery returns nil unless the lane's destination has the delivery.
func (tx *Tx) lockDelivery(ctx context.Context, lane delivery.Lane, id uuid.UUID) (*deliveryState, error) {
	return find[deliveryState](ctx, tx.queries, `
		SELECT status, bulk, next_attempt_at FROM deliveries WHERE id = $1 AND channel = $2 AND destination = $3 FOR UPDATE`,
		id, string(lane.Channel), lane.Destination)
}

const requeue = `UPDATE deliveries SET status = 'queued', attempts = 0, sent_at = NULL, next_attempt_at = $1 WHERE id = ANY($2::uuid[])`

// Requeue gives a delivery a fresh set of tries, and reports whether it exists.
func (tx *Tx) Requeue(ctx context.Context, lane delivery.Lane, id uuid.UUID, lease time.Duration) (bool, error) {
	now := time.Now()
	state, err := tx.lockDelivery(ctx, lane, id)
	// One that is due within a lease may be on the wire now, and would go twice.
	if state == nil || state.Status == delivery.Queued && state.NextAttemptAt.Before(now.Add(lease)) {
		return state != nil, err
	}
	lane.Bulk = state.Bulk
	tx.wake(lane)
	return true, tx.run(ctx, requeue, now, []uuid.UUID{id})
}

// RequeueDead is Requeue for up to limit of a destination's deliveries that died between two times. It returns how many.
func (tx *Tx) RequeueDead(ctx context.Context, lane delivery.Lane, from, to time.Time, limit int) (int, error) {
	ids, err := all[uuid.UUID](ctx, tx.queries, `
		SELECT id FROM deliveries
		WHERE status = 'dead' AND channel = $1 AND destination = $2 AND next_attempt_at >= $3 AND next_attempt_at <= $4
		ORDER BY next_attempt_at LIMIT $5 FOR UPDATE`, string(lane.Channel), lane.Destination, from, to, limit)
	if err != nil || len(ids) == 0 {
		return 0, err
	}
	tx.wake(lane)
	return len(ids), tx.run(ctx, requeue, time.Now(), ids)
}

func (tx *Tx) removeDeliveries(ctx context.Context, ids []uuid.UUID) error {
	if len(ids) == 0 {
		return nil
	}
	return tx.run(ctx, `DELETE FROM deliveries WHERE id = ANY($1::uuid[])`, ids)
}

func (db *DB) removeDeliveries(ctx context.Context, ids []uuid.UUID) error {
	if len(ids) == 0 {
		return nil
	}
	return db.update(ctx, func(tx *Tx) error { return tx.removeDeliveries(ctx, ids) })
}
