package store

import (
	"context"
	"encoding/binary"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/internal/delivery"
)

const (
	claimedColumns = `id, created_at, next_attempt_at, attempts, user_id, kind, recipient, body, sealed`
	// dueInLane takes laneAt's arguments.
	dueInLane = ` FROM deliveries WHERE status = 'queued' AND channel = $1 AND destination = $2 AND bulk = $3 AND next_attempt_at <= $4`
	// oldestAmong bounds the search for a lane's oldest delivery to those that are due first.
	oldestAmong = 10_000
)

var endOfTime = time.Date(9999, time.January, 1, 0, 0, 0, 0, time.UTC)

var (
	// A sent letter's content is removed at once.
	recordSent = changeDeliveries("id uuid, attempts bigint, at timestamptz, code bigint", `
		SET status = 'sent', attempts = v.attempts, sent_at = v.at, last_status = v.code, last_error = '', sealed = NULL`, ``)
	recordUnsent = changeDeliveries("id uuid, lease_end timestamptz, status text, attempts bigint, at timestamptz, code bigint, error text", `
		SET status = v.status, attempts = v.attempts, next_attempt_at = v.at,
			last_status = CASE WHEN v.error = '' THEN last_status ELSE v.code END, last_error = coalesce(nullif(v.error, ''), last_error)`,
		` AND next_attempt_at = v.lease_end AND deliveries.status <> 'sent'`)
)

// changeDeliveries is a bulkUpdate with expressions and a further condition, in which v is the row given.
func changeDeliveries(columns, set, condition string) *bulkWrite {
	write, where := newBulkWrite(columns), ` WHERE deliveries.id = v.id`+condition
	write.fromArrays = func(source string) string { return `UPDATE deliveries` + set + ` FROM ` + source + where }
	var asArguments []string
	for i, column := range write.columns {
		asArguments = append(asArguments, "v."+column, "$"+strconv.Itoa(i+1))
	}
	write.oneRow = strings.NewReplacer(asArguments...).Replace(`UPDATE deliveries` + set + where)
	return write
}

type deliveryQueue struct {
	db *DB
}

// Deliveries returns the queue as its workers use it.
func (db *DB) Deliveries() delivery.Queue { return deliveryQueue{db} }

func laneAt(lane delivery.Lane, at time.Time, more ...any) []any {
	return append([]any{string(lane.Channel), lane.Destination, lane.Bulk, at}, more...)
}

// Heads leaps through the index from each lane to the next, so its cost does not grow with their depth.
func (q deliveryQueue) Heads(ctx context.Context) (heads []delivery.Head, _ error) {
	for after := (delivery.Lane{}); ; {
		head, err := find[delivery.Head](ctx, q.db.queries, `
			SELECT channel, destination, bulk, next_attempt_at AS due_at FROM deliveries
			WHERE status = 'queued' AND (channel, destination, bulk, next_attempt_at) > ($1, $2, $3, $4)
			ORDER BY channel, destination, bulk, next_attempt_at LIMIT 1`, laneAt(after, endOfTime)...)
		if head == nil {
			return heads, err
		}
		heads, after = append(heads, *head), head.Lane
	}
}

type claimedRow struct {
	delivery.Delivery
	NextAttemptAt time.Time
	Sealed        []byte
}

// Claim leases deliveries by moving their next attempt to the lease's end.
func (q deliveryQueue) Claim(ctx context.Context, lane delivery.Lane, limit int, now, leaseEnd time.Time) ([]delivery.Delivery, error) {
	// Many claims find nothing, and need not queue for SQLite's one writer to learn that.
	rows, err := q.db.claimable(ctx, lane, 1, now, false)
	if err != nil || len(rows) == 0 {
		return nil, err
	}
	err = q.db.update(ctx, func(tx *Tx) error {
		if rows, err = tx.claimable(ctx, lane, limit, now, true); err != nil || len(rows) == 0 {
			return err
		}
		ids := mapRows(rows, func(row claimedRow) uuid.UUID { return row.ID })
		return tx.run(ctx, `UPDATE deliveries SET next_attempt_at = $2 WHERE id = ANY($1::uuid[])`, ids, leaseEnd)
	})
	if err != nil {
		return nil, err
	}
	return mapRows(rows, func(row claimedRow) delivery.Delivery {
		if row.Lane = lane; lane.Channel == delivery.Mail {
			row.Body, row.Unreadable = q.db.keys.mail.Open(row.Sealed, letterLabel(row.ID, row.Kind, row.Recipient))
		}
		return row.Delivery
	}), nil
}

// claimable reads an ordered lane from its start, so a row that commits late is not skipped, and takes nothing
// while another node has a lease there. One user's rows are numbered under that user's lock, so they leave in order.
func (q queries) claimable(ctx context.Context, lane delivery.Lane, limit int, now time.Time, lock bool) ([]claimedRow, error) {
	query, locking, args := dueInLane+` ORDER BY next_attempt_at LIMIT $5`, skipLocked, laneAt(lane, now, limit)
	if lane.Channel.Ordered() {
		query, locking, args = ` FROM deliveries WHERE channel = 'broker' ORDER BY position LIMIT $1`, waitForLocks, []any{limit}
	}
	if lock {
		query += locking
	}
	rows, err := all[claimedRow](ctx, q, `SELECT `+claimedColumns+query, args...)
	if slices.ContainsFunc(rows, func(row claimedRow) bool { return row.NextAttemptAt.After(now) }) {
		return nil, err
	}
	return rows, err
}

func (q deliveryQueue) Record(ctx context.Context, lane delivery.Lane, outcomes []delivery.Outcome) error {
	return q.db.update(ctx, func(tx *Tx) error {
		var finished []uuid.UUID
		for _, o := range outcomes {
			switch {
			case o.Status == delivery.Dropped || o.Status == delivery.Sent && !lane.Channel.Listed():
				finished = append(finished, o.ID)
			case o.Status == delivery.Sent:
				tx.buffer(recordSent, o.ID, int64(o.Attempts), o.At, int64(o.Code))
			default:
				tx.buffer(recordUnsent, o.ID, o.LeaseEnd, string(o.Status), int64(o.Attempts), o.At, int64(o.Code), o.Error)
			}
		}
		return tx.removeDeliveries(ctx, finished)
	})
}

// Count stops counting at limit, which bounds its cost.
func (q deliveryQueue) Count(ctx context.Context, lane delivery.Lane, from, to time.Time, limit int) (int, error) {
	return one[int](ctx, q.db.queries,
		`SELECT count(*) FROM (SELECT 1`+dueInLane+` AND next_attempt_at >= $5 ORDER BY next_attempt_at LIMIT $6) AS due`, laneAt(lane, to, from, limit)...)
}

func (q deliveryQueue) Oldest(ctx context.Context, lane delivery.Lane) (time.Time, error) {
	oldest, err := find[time.Time](ctx, q.db.queries, `
		SELECT created_at FROM (SELECT created_at`+dueInLane+` ORDER BY next_attempt_at LIMIT $5) AS due
		ORDER BY created_at LIMIT 1`, laneAt(lane, endOfTime, oldestAmong)...)
	if oldest == nil {
		return time.Time{}, err
	}
	return *oldest, nil
}

// Prune finds old deliveries by their ids, which begin with the millisecond in which they were queued.
func (q deliveryQueue) Prune(ctx context.Context, before time.Time, limit int) (int, error) {
	var firstKept uuid.UUID
	binary.BigEndian.PutUint64(firstKept[:], uint64(before.UnixMilli())<<16)
	ids, err := all[uuid.UUID](ctx, q.db.queries, `SELECT id FROM deliveries WHERE id < $1 AND status <> 'queued' ORDER BY id LIMIT $2`, firstKept, limit)
	if err != nil {
		return 0, err
	}
	return len(ids), q.db.removeDeliveries(ctx, ids)
}
