package store

import (
	"context"
	"slices"
	"time"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/notify"
)

var insertNotification = bulkInsert("notifications", "stream_id uuid, seq bigint, created_at timestamptz, kind text, body text, packed bytea")

func (tx *Tx) bufferNotices() {
	for i := range tx.outbox.Notices {
		if n := &tx.outbox.Notices[i]; !tx.streams[n.Stream].run.absorbs(n) {
			tx.bufferNotice(n)
		}
	}
}

func (tx *Tx) bufferNotice(n *notify.Notice) {
	if n.Packed != nil {
		tx.buffer(insertNotification, n.Stream, n.Event.Seq, n.At, nil, nil, n.Packed)
	} else {
		tx.buffer(insertNotification, n.Stream, n.Event.Seq, n.At, string(n.Event.Kind), string(n.Event.Body), nil)
	}
}

// eventRow is an event, which may also be the first of a run.
type eventRow struct {
	Seq          int64
	CreatedAt    time.Time
	Kind         notify.Kind
	Body, Packed []byte
	// These are the stream's.
	Head      int64
	PrimaryID uuid.NullUUID
}

// notices returns those of a stream's events that it holds. Their numbers must ascend.
func (q queries) notices(ctx context.Context, stream uuid.UUID, numbers []int64) (notices []notify.Notice, err error) {
	if len(numbers) == 0 {
		return nil, nil
	}
	rows, err := all[eventRow](ctx, q, `
		SELECT seq, created_at, COALESCE(kind, '') AS kind, body, packed,
			(SELECT seq FROM streams WHERE id = $1) AS head,
			(SELECT id FROM accounts WHERE owner_id = $1 AND is_primary) AS primary_id
		FROM notifications WHERE stream_id = $1 AND seq = ANY(ARRAY(
			SELECT (SELECT max(seq) FROM notifications WHERE stream_id = $1 AND seq <= value) FROM unnest($2::bigint[]) AS value
		)) ORDER BY seq`, stream, numbers)
	for i := 0; i < len(rows) && err == nil; i++ {
		next := rows[i].Head + 1
		if i+1 < len(rows) {
			next = rows[i+1].Seq
		}
		from, _ := slices.BinarySearch(numbers, rows[i].Seq)
		to, _ := slices.BinarySearch(numbers, next)
		var told []notify.Notice
		told, err = q.tell(ctx, stream, rows[i], numbers[from:max(from, to)])
		notices = append(notices, told...)
	}
	return notices, err
}

// tell returns some of the events that a row stands for.
func (q queries) tell(ctx context.Context, stream uuid.UUID, row eventRow, numbers []int64) (notices []notify.Notice, err error) {
	numbers, wanted := cutFirst(numbers, row.Seq)
	if row.Packed == nil {
		if wanted {
			notices = []notify.Notice{{Stream: stream, At: row.CreatedAt, Event: notify.Event{Seq: row.Seq, Kind: row.Kind, Body: row.Body}}}
		}
		return notices, nil
	}
	payment, err := notify.Unpack(row.PrimaryID.UUID, row.CreatedAt, row.Packed)
	if err != nil {
		return nil, err
	}
	if wanted {
		notices = []notify.Notice{notify.NewNotice(stream, row.Seq, row.CreatedAt, payment)}
	}
	if len(numbers) == 0 {
		return notices, nil
	}
	retold, err := q.retell(ctx, stream, row.Seq, payment, numbers)
	return append(notices, retold...), err
}

func cutFirst(numbers []int64, first int64) (rest []int64, found bool) {
	if len(numbers) > 0 && numbers[0] == first {
		return numbers[1:], true
	}
	return numbers, false
}

func numbersAfter(after, through int64) (numbers []int64) {
	for seq := after + 1; seq <= through; seq++ {
		numbers = append(numbers, seq)
	}
	return numbers
}

// Events returns a stream's events numbered above after and up to through, oldest first.
func (db *DB) Events(ctx context.Context, stream uuid.UUID, after, through int64, limit int) ([]notify.Event, error) {
	numbers := numbersAfter(after, min(through, after+int64(limit)))
	notices, err := db.notices(ctx, stream, numbers)
	if err == nil && len(notices) < len(numbers) {
		// What has been pruned does not count against the limit.
		var heads map[uuid.UUID]notify.Head
		if heads, err = db.Heads(ctx, []uuid.UUID{stream}); heads[stream].Pruned > after {
			return db.Events(ctx, stream, heads[stream].Pruned, through, limit)
		}
	}
	return mapRows(notices, func(n notify.Notice) notify.Event { return n.Event }), err
}
