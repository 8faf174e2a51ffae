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
		if n := &tx.outbox.Notices[i]; !tx.joinsRun(n) {
			tx.bufferNotice(n)
		}
	}
}

func (tx *Tx) bufferNotice(n *notify.Notice) {
	if packed := n.Pack(); packed != nil {
		tx.buffer(insertNotification, n.Stream, n.Event.Seq, n.At, nil, nil, packed)
	} else {
		tx.buffer(insertNotification, n.Stream, n.Event.Seq, n.At, string(n.Event.Kind), string(n.Event.Body), nil)
	}
}

// eventRow is an event, and stands for any others of its run.
type eventRow struct {
	Seq, Last    int64
	CreatedAt    time.Time
	Kind         notify.Kind
	Body, Packed []byte
	PrimaryID    uuid.NullUUID
}

// notices returns those of a stream's events that it holds. Their numbers must ascend.
func (q queries) notices(ctx context.Context, stream uuid.UUID, numbers []int64) (notices []notify.Notice, err error) {
	if len(numbers) == 0 {
		return nil, nil
	}
	// The bounds keep any plan from reading the whole of a long stream.
	rows, err := all[eventRow](ctx, q, `
		SELECT seq, `+lastOfRow+` AS last, created_at, COALESCE(kind, '') AS kind, body, packed,
			(SELECT id FROM accounts WHERE owner_id = $1 AND is_primary) AS primary_id
		FROM notifications n WHERE stream_id = $1 AND seq > $3 AND seq <= $4 AND seq = ANY(ARRAY(
			SELECT (SELECT seq FROM notifications WHERE stream_id = $1 AND seq <= value AND seq > value - $5 ORDER BY seq DESC LIMIT 1)
			FROM unnest($2::bigint[]) AS value
		)) ORDER BY seq`, stream, numbers, numbers[0]-maxRun, numbers[len(numbers)-1], int64(maxRun))
	if err != nil {
		return nil, err
	}
	for _, row := range rows {
		told, err := q.tell(ctx, stream, row, between(numbers, row.Seq, row.Last))
		if err != nil {
			return nil, err
		}
		notices = append(notices, told...)
	}
	return notices, nil
}

// tell returns some of the events that a row stands for.
func (q queries) tell(ctx context.Context, stream uuid.UUID, row eventRow, numbers []int64) (notices []notify.Notice, _ error) {
	if len(numbers) == 0 {
		return nil, nil
	}
	if row.Packed == nil {
		return []notify.Notice{{Stream: stream, At: row.CreatedAt, Event: notify.Event{Seq: row.Seq, Kind: row.Kind, Body: row.Body}}}, nil
	}
	first, err := notify.Unpack(row.PrimaryID.UUID, row.CreatedAt, row.Packed)
	if err != nil {
		return nil, err
	}
	if numbers[0] == row.Seq {
		notices, numbers = append(notices, notify.NewNotice(stream, row.Seq, row.CreatedAt, first)), numbers[1:]
	}
	if len(numbers) == 0 {
		return notices, nil
	}
	retold, err := q.retell(ctx, stream, row.Seq, first, numbers)
	return append(notices, retold...), err
}

func between(ascending []int64, least, most int64) []int64 {
	from, _ := slices.BinarySearch(ascending, least)
	to, _ := slices.BinarySearch(ascending, most+1)
	return ascending[from:to]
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
