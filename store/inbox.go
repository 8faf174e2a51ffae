package store

import (
	"cmp"
	"context"
	"maps"
	"slices"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/internal/page"
	"github.com/tillbell/tillbell/notify"
)

// These are about the number n.seq of the stream $1. Written with EXISTS, they could be planned as a scan of the stream.
const (
	readAlone = `((SELECT 1 FROM notification_reads r WHERE r.stream_id = $1 AND r.seq = n.seq) IS NOT NULL)`
	// A transaction's event may have no kind, or no row.
	isTransaction = `COALESCE((SELECT o.kind = '` + string(notify.KindTransaction) + `' FROM notifications o WHERE o.stream_id = $1 AND o.seq = n.seq), TRUE)`
)

// inboxLine is one of the numbers on a page.
type inboxLine struct {
	Seq       int64
	ReadAlone bool
}

// inboxSpan is the numbers that a filter leaves, if its kind is ignored.
type inboxSpan struct {
	notify.Filter
	stream         uuid.UUID
	after, through int64
	// hidden counts the numbers between those two that have been read alone, if that hides them.
	hidden int64
}

// Notifications returns a page of a stream. Numbers have no gaps, so most totals need no counting.
func (db *DB) Notifications(ctx context.Context, stream uuid.UUID, f notify.Filter, request page.Request) (none page.Of[notify.Notification], _ error) {
	since := *cmp.Or(f.Since, new(int64))
	state, err := one[struct{ Seq, Pruned, ReadSeq, ReadAbove int64 }](ctx, db.queries, `
		SELECT seq, pruned, read_seq,
			(SELECT count(*) FROM notification_reads r WHERE r.stream_id = s.id AND r.seq > $2) AS read_above
		FROM streams s WHERE id = $1`, stream, since)
	if err != nil {
		return none, err
	}
	span := inboxSpan{Filter: f, stream: stream, after: max(since, state.Pruned), through: state.Seq}
	if f.UnreadOnly {
		span.after, span.hidden = max(span.after, state.ReadSeq), state.ReadAbove
	}
	lines, err := db.inboxLines(ctx, span, request)
	if err != nil {
		return none, err
	}

	alone := make(map[int64]bool, len(lines.Items))
	for _, line := range lines.Items {
		alone[line.Seq] = line.ReadAlone
	}
	notices, err := db.notices(ctx, stream, slices.Sorted(maps.Keys(alone)))
	if f.Since == nil {
		slices.Reverse(notices)
	}
	return page.New(request, lines.Total, mapRows(notices, func(n notify.Notice) notify.Notification {
		return notify.Notification{
			ID: notify.ID(stream, n.Event.Seq), Seq: n.Event.Seq, Kind: n.Event.Kind, Body: n.Event.Body,
			Read: alone[n.Event.Seq] || n.Event.Seq <= state.ReadSeq, CreatedAt: n.At,
		}
	})), err
}

func (q queries) inboxLines(ctx context.Context, span inboxSpan, request page.Request) (lines page.Of[inboxLine], err error) {
	if span.Kind != "" && span.Kind != notify.KindTransaction {
		return paged[inboxLine](ctx, q, span.rows("n.kind = ?", span.Kind), request)
	}
	// A transaction's event may have no row, so the page is sought among ever more of the numbers.
	const growth = 8
	var found []inboxLine
	length := max(0, span.through-span.after)
	for searched, next := int64(0), int64(request.Reach()); searched < length && len(found) <= request.Size; next *= growth {
		searched = min(next, length)
		if found, err = itemsAt[inboxLine](ctx, q, span.numbers(searched), request.Offset(), request.Size+1); err != nil {
			return lines, err
		}
	}
	if span.Kind != "" && request.Uncounted {
		return uncounted(request, found), nil
	}
	var otherKinds int64
	if span.Kind != "" {
		otherKinds, err = q.count(ctx, span.rows("n.kind <> ?", span.Kind))
	}
	return page.New(request, max(0, length-span.hidden)-otherKinds, found[:min(len(found), request.Size)]), err
}

func (s inboxSpan) listing() listing {
	l := listing{columns: "n.seq, " + readAlone + " AS read_alone", order: "n.seq DESC"}
	l.arg(s.stream)
	if s.Since != nil {
		l.order = "n.seq"
	}
	if s.UnreadOnly {
		l.add("NOT " + readAlone)
	}
	return l
}

// rows lists the stored events whose kind meets a condition.
func (s inboxSpan) rows(condition string, kind notify.Kind) listing {
	l := s.listing()
	l.from = "notifications n"
	l.add("n.stream_id = $1 AND n.seq > ? AND n.seq <= ? AND "+condition, s.after, s.through, kind)
	return l
}

// numbers lists events, stored or not, among so many at the end where the inbox begins.
func (s inboxSpan) numbers(count int64) listing {
	first, last := max(s.after, s.through-count)+1, s.through
	if s.Since != nil {
		first, last = s.after+1, min(s.through, s.after+count)
	}
	l := s.listing()
	l.from = `(WITH RECURSIVE counted (seq) AS (
		SELECT CAST(` + l.arg(first) + ` AS bigint) UNION ALL SELECT seq + 1 FROM counted WHERE seq < ` + l.arg(last) + `
	) SELECT seq FROM counted) AS n`
	if s.Kind != "" {
		l.add(isTransaction)
	}
	return l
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
