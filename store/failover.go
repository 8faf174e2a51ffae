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
	doubtful, err := all[int](ctx, db.byKey(), `
		SELECT seen.place - 1 FROM unnest($1::uuid[], $2::bigint[], $3::timestamptz[]) WITH ORDINALITY AS seen (stream, seq, at, place)
		WHERE NOT EXISTS (SELECT FROM streams s WHERE s.id = seen.stream AND (s.pruned >= seen.seq OR s.seq >= seen.seq AND COALESCE(
			(SELECT n.created_at FROM notifications n WHERE n.stream_id = s.id AND n.seq = seen.seq),
			-- An event without a row is no later than the user's last transaction.
			timestamptz 'epoch' + s.clock * interval '1 microsecond'
		) <= seen.at))`, streams, seqs, arrayOf("timestamptz", seenAt))
	if err != nil {
		return nil, err
	}
	var lost []uuid.UUID
	for _, i := range doubtful {
		found, err := db.notices(ctx, streams[i], seqs[i:i+1])
		if err != nil {
			return nil, err
		}
		if len(found) == 0 || found[0].At.After(seenAt[i]) {
			lost = append(lost, streams[i])
		}
	}
	return lost, nil
}
