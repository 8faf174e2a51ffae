package store

import (
	"context"
	"errors"
	"time"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/internal/fault"
	"github.com/tillbell/tillbell/notify"
)

const (
	pruneStreams = 500
	pruneEvents  = 2000
)

// PruneNotifications removes events made before a time. It works in short transactions, oldest first,
// so what a stream keeps always runs without a gap up to its head.
func (db *DB) PruneNotifications(ctx context.Context, before time.Time) (damage error) {
	for after := uuid.Nil; ; {
		streams, err := all[struct {
			ID    uuid.UUID
			Stale bool
		}](ctx, db.queries, `
			SELECT id, COALESCE((SELECT created_at < $2 FROM notifications WHERE stream_id = s.id ORDER BY seq LIMIT 1), FALSE) AS stale
			FROM streams s WHERE id > $1 ORDER BY id LIMIT $3`, after, before, pruneStreams)
		if err != nil || len(streams) == 0 {
			return errors.Join(err, damage)
		}
		for _, stream := range streams {
			for more := stream.Stale; more; {
				if more, err = db.pruneSome(ctx, stream.ID, before); fault.Is(err, fault.Unavailable) {
					return err
				} else if err != nil {
					// One stream that cannot be read must not keep the others from their turn.
					damage, more = err, false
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
		if err == nil {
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

func (tx *Tx) pruneThrough(ctx context.Context, stream uuid.UUID, seq int64) error {
	return tx.runEach(ctx, []string{
		`DELETE FROM notifications WHERE stream_id = $1 AND seq <= $2`,
		`DELETE FROM event_runs WHERE stream_id = $1 AND run_start <= $2`,
		`DELETE FROM notification_reads WHERE stream_id = $1 AND seq <= $2`,
		`UPDATE streams SET pruned = $2 WHERE id = $1`,
	}, stream, seq)
}
