package store

import (
	"context"
	"time"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/notify"
)

var insertNotification = bulkInsert("notifications", "stream_id uuid, seq bigint, created_at timestamptz, kind text, body text, packed bytea")

const (
	eventKind    = `COALESCE(n.kind, '` + string(notify.KindTransaction) + `')`
	eventColumns = `n.seq, n.created_at, ` + eventKind + ` AS kind, n.body, n.packed,
		(SELECT id FROM accounts WHERE owner_id = n.stream_id AND is_primary) AS primary_id`
)

type eventRow struct {
	Seq          int64
	CreatedAt    time.Time
	Kind         notify.Kind
	Body, Packed []byte
	PrimaryID    uuid.NullUUID
}

func (r eventRow) event(stream uuid.UUID) (notify.Event, error) {
	if r.Packed == nil {
		return notify.Event{Seq: r.Seq, Kind: r.Kind, Body: r.Body}, nil
	}
	return notify.Unpack(stream, r.PrimaryID.UUID, r.Seq, r.CreatedAt, r.Packed)
}

func (tx *Tx) bufferNotices() {
	for _, n := range tx.outbox.Notices {
		if n.Packed != nil {
			tx.buffer(insertNotification, n.Stream, n.Event.Seq, n.At, nil, nil, n.Packed)
		} else {
			tx.buffer(insertNotification, n.Stream, n.Event.Seq, n.At, string(n.Event.Kind), string(n.Event.Body), nil)
		}
	}
}

// Events returns a stream's events numbered above after and up to through, oldest first.
func (db *DB) Events(ctx context.Context, stream uuid.UUID, after, through int64, limit int) ([]notify.Event, error) {
	rows, err := all[eventRow](ctx, db.queries, `
		SELECT `+eventColumns+` FROM notifications n
		WHERE stream_id = $1 AND seq > $2 AND seq <= $3 ORDER BY seq LIMIT $4`, stream, after, through, limit)
	if err != nil {
		return nil, err
	}
	events := make([]notify.Event, len(rows))
	for i, row := range rows {
		if events[i], err = row.event(stream); err != nil {
			return nil, err
		}
	}
	return events, nil
}
