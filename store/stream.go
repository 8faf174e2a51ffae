package store

import (
	"context"
	"database/sql"
	"time"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/audit"
	"github.com/tillbell/tillbell/notify"
)

const advancedColumns = "id uuid, seq bigint, clock bigint, history bigint, run_start bigint, run_end bigint"

var (
	updateStream = bulkUpdate("streams", advancedColumns+", access bigint, mailed_payments bigint, mailed_alerts bigint, mail_window bigint")
	// advanceStream is for the usual change, and has less to send.
	advanceStream = bulkUpdate("streams", advancedColumns)
)

// lockedStream is a row of streams whose lock the transaction holds.
type lockedStream struct {
	// stored is the head as it was read. The outbox moves its own copy.
	stored         notify.Head
	revision       int64
	clock, history int64
	// changed says that the clock, the history or the run has to be written.
	changed bool
	run     run
	// declined says that this commit adds to the history a transaction that has no event, which no run may span.
	declined bool
	reach    notify.Reach
	// storedAllowance is the reach's as it was read.
	storedAllowance notify.Allowance
}

func (s *lockedStream) version() version { return version{s.revision, s.stored.Access} }

func (tx *Tx) bufferStreams() {
	for id, s := range tx.streams {
		switch head, mailed := tx.outbox.Head(id), s.reach.Allowance; {
		case head.Access != s.stored.Access || mailed != s.storedAllowance:
			tx.buffer(updateStream, id, head.Seq, s.clock, s.history, s.run.start, s.run.end, head.Access, mailed.Payments, mailed.Alerts, mailed.Until)
		case head.Seq != s.stored.Seq || s.changed:
			tx.buffer(advanceStream, id, head.Seq, s.clock, s.history, s.run.start, s.run.end)
		}
	}
}

// Heads returns where each stream stands.
func (db *DB) Heads(ctx context.Context, streams []uuid.UUID) (map[uuid.UUID]notify.Head, error) {
	heads := make(map[uuid.UUID]notify.Head, len(streams))
	var (
		id   uuid.UUID
		head notify.Head
	)
	err := db.byKey().scan(ctx, func(rows *sql.Rows) error {
		err := rows.Scan(&id, &head.Seq, &head.Pruned, &head.Access)
		heads[id] = head
		return err
	}, `SELECT id, seq, pruned, access FROM streams WHERE id = ANY($1::uuid[])`, streams)
	return heads, err
}

// Announce commits one event together with its audit entry.
func (db *DB) Announce(ctx context.Context, stream uuid.UUID, payload notify.Payload, entry audit.Entry) error {
	return db.updateAs(ctx, entry.Actor(), func(tx *Tx) error {
		tx.outbox.Notify(stream, time.Now().Truncate(time.Microsecond), payload)
		tx.Audit(entry)
		return nil
	}, stream)
}
