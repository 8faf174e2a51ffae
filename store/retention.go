package store

import (
	"context"
	"slices"
	"time"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/notify"
)

const (
	pruneStreams = 500
	pruneEvents  = 2000
)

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
		if err := tx.Lock(ctx, stream); err != nil {
			return err
		}
		head, err := one[notify.Head](ctx, tx.queries, `SELECT seq, pruned FROM streams WHERE id = $1`, stream)
		if err != nil {
			return err
		}
		furthest := min(head.Seq, head.Pruned+pruneEvents)
		through, err := one[int64](ctx, tx.queries, `
			SELECT COALESCE((
				SELECT seq - 1 FROM notifications WHERE stream_id = $1 AND seq > $2 AND seq <= $3 AND created_at >= $4 ORDER BY seq LIMIT 1
			), $3)`, stream, head.Pruned, furthest, before)
		if err == nil && tx.streams[stream].run.unstored > 0 {
			through, err = tx.splitRun(ctx, stream, through, before)
		}
		if err != nil {
			return err
		}
		more = through == furthest && through < head.Seq
		return tx.pruneThrough(ctx, stream, through)
	})
	return more, err
}

// splitRun returns how far to prune, given that the last run to begin in time may have gone on too long.
// The first event that is kept gets a row, if it has none, from which to tell the rest.
func (tx *Tx) splitRun(ctx context.Context, stream uuid.UUID, through int64, before time.Time) (int64, error) {
	start, err := one[int64](ctx, tx.queries, `SELECT COALESCE(max(seq), $2) FROM notifications WHERE stream_id = $1 AND seq <= $2`, stream, through)
	if err != nil {
		return 0, err
	}
	notices, err := tx.notices(ctx, stream, numbersAfter(start, min(through+1, start+maxRun)))
	kept := slices.IndexFunc(notices, func(n notify.Notice) bool { return n.Event.Seq > through || !n.At.Before(before) })
	if kept < 0 || err != nil {
		return through, err
	}
	// Only one that was retold from the ledger is known to be plain.
	if first := &notices[kept]; first.Plain {
		tx.bufferNotice(first)
		tx.streams[stream].run.unstored--
	}
	return notices[kept].Event.Seq - 1, nil
}

// pruneThrough needs the stream's lock.
func (tx *Tx) pruneThrough(ctx context.Context, stream uuid.UUID, seq int64) error {
	pruned, err := one[int64](ctx, tx.queries, `SELECT pruned FROM streams WHERE id = $1`, stream)
	if err != nil {
		return err
	}
	rows, err := tx.exec(ctx, `DELETE FROM notifications WHERE stream_id = $1 AND seq <= $2`, stream, seq)
	if err != nil {
		return err
	}
	locked := tx.streams[stream]
	locked.run.unstored, locked.changed = max(0, locked.run.unstored-(seq-pruned-rows)), true
	return tx.runEach(ctx, []string{
		`DELETE FROM notification_reads WHERE stream_id = $1 AND seq <= $2`,
		`UPDATE streams SET pruned = $2 WHERE id = $1`,
	}, stream, seq)
}
