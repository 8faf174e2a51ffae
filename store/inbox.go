package store

import (
	"cmp"
	"context"
	"time"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/internal/page"
	"github.com/tillbell/tillbell/notify"
)

const (
	pruneStreams = 500
	pruneEvents  = 2000
)

const readAlone = `EXISTS (SELECT 1 FROM notification_reads r WHERE r.stream_id = n.stream_id AND r.seq = n.seq)`

type notificationRow struct {
	eventRow
	ReadAlone bool
}

// Notifications returns a page of a stream. Numbers have no gaps, so most totals need no counting.
func (db *DB) Notifications(ctx context.Context, stream uuid.UUID, f notify.Filter, request page.Request) (page.Of[notify.Notification], error) {
	var since int64
	l := listing{columns: eventColumns + ", " + readAlone + " AS read_alone", from: "notifications n", order: "n.seq DESC"}
	if f.Since != nil {
		since, l.order = *f.Since, "n.seq"
	}
	state, err := one[struct{ Seq, Pruned, ReadSeq, ReadAbove int64 }](ctx, db.queries, `
		SELECT seq, pruned, read_seq,
			(SELECT count(*) FROM notification_reads r WHERE r.stream_id = s.id AND r.seq > $2) AS read_above
		FROM streams s WHERE id = $1`, stream, since)
	if err != nil {
		return page.Of[notify.Notification]{}, err
	}

	floor, hidden := max(since, state.Pruned), int64(0)
	if f.UnreadOnly {
		floor, hidden = max(floor, state.ReadSeq), state.ReadAbove
		l.add("NOT " + readAlone)
	}
	l.add("n.stream_id = ? AND n.seq > ? AND n.seq <= ?", stream, floor, state.Seq)
	match(&l.filter, eventKind+" = ?", f.Kind)

	var rows page.Of[notificationRow]
	if f.Kind == "" {
		rows = page.New[notificationRow](request, max(0, state.Seq-floor-hidden), nil)
		rows.Items, err = pageItems[notificationRow](ctx, db.queries, l, request)
	} else {
		rows, err = paged[notificationRow](ctx, db.queries, l, request)
	}
	notifications := page.Map(rows, func(row notificationRow) notify.Notification {
		event, damage := row.event(stream)
		err = cmp.Or(err, damage)
		return notify.Notification{
			ID: notify.ID(stream, row.Seq), Seq: row.Seq, Kind: event.Kind, Body: event.Body,
			Read: row.ReadAlone || row.Seq <= state.ReadSeq, CreatedAt: row.CreatedAt,
		}
	})
	return notifications, err
}

// MarkRead reports false when the stream does not hold the event.
func (db *DB) MarkRead(ctx context.Context, stream uuid.UUID, seq int64) (found bool, err error) {
	err = db.update(ctx, func(tx *Tx) error {
		state, err := one[struct{ Seq, Pruned, ReadSeq int64 }](ctx, tx.queries,
			`SELECT seq, pruned, read_seq FROM streams WHERE id = $1 FOR UPDATE`, stream)
		if found = seq > state.Pruned && seq <= state.Seq; err != nil || !found || seq <= state.ReadSeq {
			return err
		}
		return tx.run(ctx, `INSERT INTO notification_reads (stream_id, seq) VALUES ($1, $2) ON CONFLICT DO NOTHING`, stream, seq)
	})
	return found, err
}

// MarkAllRead moves one mark, however long the inbox is.
func (db *DB) MarkAllRead(ctx context.Context, stream uuid.UUID) error {
	return db.update(ctx, func(tx *Tx) error {
		if err := tx.run(ctx, `UPDATE streams SET read_seq = seq WHERE id = $1`, stream); err != nil {
			return err
		}
		return tx.run(ctx, `DELETE FROM notification_reads WHERE stream_id = $1`, stream)
	})
}

// PruneNotifications removes events made before a time. It works in short transactions, oldest first,
// so what a stream keeps always runs without a gap up to its head.
func (db *DB) PruneNotifications(ctx context.Context, before time.Time) error {
	for after := uuid.Nil; ; {
		streams, err := all[struct {
			ID    uuid.UUID
			Stale bool
		}](ctx, db.queries, `
			SELECT id, EXISTS (
				SELECT 1 FROM notifications n WHERE n.stream_id = s.id AND n.seq = s.pruned + 1 AND n.created_at < $2
			) AS stale
			FROM streams s WHERE id > $1 ORDER BY id LIMIT $3`, after, before, pruneStreams)
		if err != nil || len(streams) == 0 {
			return err
		}
		for _, stream := range streams {
			for more := stream.Stale; more; {
				if more, err = db.pruneSome(ctx, stream.ID, before); err != nil {
					return err
				}
			}
			after = stream.ID
		}
	}
}

func (db *DB) pruneSome(ctx context.Context, stream uuid.UUID, before time.Time) (more bool, err error) {
	err = db.update(ctx, func(tx *Tx) error {
		head, err := one[notify.Head](ctx, tx.queries, `SELECT seq, pruned FROM streams WHERE id = $1 FOR UPDATE`, stream)
		if err != nil {
			return err
		}
		through := min(head.Seq, head.Pruned+pruneEvents)
		firstKept, err := find[int64](ctx, tx.queries, `
			SELECT seq FROM notifications WHERE stream_id = $1 AND seq > $2 AND seq <= $3 AND created_at >= $4
			ORDER BY seq LIMIT 1`, stream, head.Pruned, through, before)
		if err != nil {
			return err
		}
		if more = firstKept == nil && through < head.Seq; firstKept != nil {
			through = *firstKept - 1
		}
		return tx.pruneThrough(ctx, stream, through)
	})
	return more, err
}

func (tx *Tx) pruneThrough(ctx context.Context, stream uuid.UUID, seq int64) error {
	return tx.runEach(ctx, []string{
		`DELETE FROM notifications WHERE stream_id = $1 AND seq <= $2`,
		`DELETE FROM notification_reads WHERE stream_id = $1 AND seq <= $2`,
		`UPDATE streams SET pruned = $2 WHERE id = $1`,
	}, stream, seq)
}
