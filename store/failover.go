package store

import (
	"context"
	"time"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/bank"
	"github.com/tillbell/tillbell/notify"
)

// WatchInstance calls changed now, and again when a connection first reaches another instance: the same
// database after a restart, a failover or a restore, any of which may have lost commits. No copy of a database
// has the instance of its original. The function must not block, and nothing is read from the new instance until it returns.
func (db *DB) WatchInstance(changed func(instance string)) { db.dialect.watchInstance(changed) }

// LostEvents returns those of the streams whose event of the given number is gone, or is another
// one: made later than the time when it was seen. A pruned event is not lost. Only PostgreSQL changes instance, so only it is asked.
func (db *DB) LostEvents(ctx context.Context, streams []uuid.UUID, seqs []int64, seenAt []time.Time) ([]uuid.UUID, error) {
	rows, err := all[sightedRow](ctx, db.byKey(), `
		SELECT seen.place - 1 AS place, n.seq, n.created_at, n.packed
		FROM unnest($1::uuid[], $2::bigint[]) WITH ORDINALITY AS seen (stream, seq, place)
		LEFT JOIN LATERAL (
			SELECT * FROM notifications WHERE stream_id = seen.stream AND seq <= seen.seq AND seq > seen.seq - $3 ORDER BY seq DESC LIMIT 1
		) AS n ON `+lastOfRow+` >= seen.seq
		WHERE NOT EXISTS (SELECT FROM streams s WHERE s.id = seen.stream AND s.pruned >= seen.seq)`, streams, seqs, int64(maxRun))
	if err == nil {
		err = db.dateWithinRuns(ctx, rows, streams, seqs)
	}
	if err != nil {
		return nil, err
	}
	var lost []uuid.UUID
	for _, row := range rows {
		if row.CreatedAt == nil || row.CreatedAt.After(seenAt[row.Place]) {
			lost = append(lost, streams[row.Place])
		}
	}
	return lost, nil
}

// sightedRow is the row that stands for an event that was seen. All but its place in the list is nil if none does.
type sightedRow struct {
	Place     int
	Seq       *int64
	CreatedAt *time.Time
	Packed    []byte
}

// dateWithinRuns gives a row the time of the event that was seen, where that is a later one of its run.
func (db *DB) dateWithinRuns(ctx context.Context, rows []sightedRow, streams []uuid.UUID, seqs []int64) error {
	var (
		inRuns        []*sightedRow
		users, firsts []uuid.UUID
		skipped       []int64
	)
	for i, row := range rows {
		if row.Seq != nil && *row.Seq < seqs[row.Place] {
			first, err := notify.Unpack(uuid.Nil, *row.CreatedAt, row.Packed)
			if err != nil {
				return err
			}
			inRuns, users = append(inRuns, &rows[i]), append(users, streams[row.Place])
			firsts, skipped = append(firsts, first.TransactionID), append(skipped, seqs[row.Place]-*row.Seq-1)
		}
	}
	if len(inRuns) == 0 {
		return nil
	}
	ids, err := all[uuid.NullUUID](ctx, db.byKey(), `
		SELECT (
			(SELECT id FROM transactions WHERE user_id = run.owner AND id > run.first ORDER BY id LIMIT run.skipped + 1) UNION ALL
			(SELECT id FROM transactions WHERE payee_id = run.owner AND id > run.first ORDER BY id LIMIT run.skipped + 1)
			ORDER BY id OFFSET run.skipped LIMIT 1
		) FROM unnest($1::uuid[], $2::uuid[], $3::bigint[]) WITH ORDINALITY AS run (owner, first, skipped, place) ORDER BY place`,
		users, firsts, skipped)
	for i, id := range ids {
		if inRuns[i].CreatedAt = nil; id.Valid {
			inRuns[i].CreatedAt = new((&bank.Record{ID: id.UUID}).Time())
		}
	}
	return err
}
