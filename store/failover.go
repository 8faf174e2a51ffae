package store

import (
	"context"
	"time"

	"github.com/google/uuid"
)

// WatchInstance calls changed now, and again when a connection first reaches another instance: the same
// database after a restart, a failover or a restore, any of which may have lost commits. No copy of a database
// has the instance of its original. The function must not block, and nothing is read from the new instance until it returns.
func (db *DB) WatchInstance(changed func(instance string)) { db.dialect.watchInstance(changed) }

// LostEvents returns those of the streams whose event of the given number is gone, or is another
// one: made later than the time when it was seen. A pruned event is not lost. Only PostgreSQL changes instance, so only it is asked.
func (db *DB) LostEvents(ctx context.Context, streams []uuid.UUID, seqs []int64, seenAt []time.Time) ([]uuid.UUID, error) {
	return all[uuid.UUID](ctx, db.byKey(), `
		SELECT seen.stream FROM unnest($1::uuid[], $2::bigint[], $3::timestamptz[]) AS seen (stream, seq, at)
		WHERE NOT EXISTS (SELECT FROM notifications n WHERE n.stream_id = seen.stream AND n.seq = seen.seq AND n.created_at <= seen.at)
		AND NOT EXISTS (SELECT FROM streams s WHERE s.id = seen.stream AND s.pruned >= seen.seq)`,
		streams, arrayOf("bigint", seqs), arrayOf("timestamptz", seenAt))
}
