package store

import (
	"context"
	"database/sql"
	"fmt"
	"slices"
	"time"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/bank"
	"github.com/tillbell/tillbell/notify"
)

// A plain payment's event says nothing that the ledger does not. So of a run of them, only the first is stored,
// and the run's other numbers are, in order, the transactions that follow that one in the user's history.

// maxRun bounds how much of a history is passed over to find an event.
// Reads look no further back for a run's first event, so lowering it would hide stored ones.
const maxRun = 64

var insertRun = bulkInsert("event_runs", "stream_id uuid, run_start bigint, run_end bigint")

// lastOfRow is the number of the last event that a row of notifications n stands for.
const lastOfRow = `COALESCE(
	(SELECT run_end FROM event_runs r WHERE r.stream_id = n.stream_id AND r.run_start = n.seq),
	(SELECT run_end FROM streams o WHERE o.id = n.stream_id AND o.run_start = n.seq), n.seq)`

// run is the numbers of its first and last event. Its end is zero if there is none, or it has been pruned.
type run struct {
	start, end int64
}

// joinsRun takes each of the commit's events in order, and reports whether it can do without a row.
func (tx *Tx) joinsRun(n *notify.Notice) bool {
	stream, seq := tx.streams[n.Stream], n.Event.Seq
	switch open := &stream.run; {
	case !n.Retellable || stream.declined:
		return false
	case open.end > 0 && seq == open.end+1 && seq < open.start+maxRun:
		open.end = seq
		return true
	default:
		tx.closeRun(n.Stream)
		*open = run{seq, seq}
		return false
	}
}

func (tx *Tx) closeRun(id uuid.UUID) {
	stream := tx.streams[id]
	if stream.run.end > stream.run.start {
		tx.buffer(insertRun, id, stream.run.start, stream.run.end)
	}
	stream.run = run{}
}

// retell rebuilds some of the later events of a run, given the number and the payment of its first.
func (q queries) retell(ctx context.Context, stream uuid.UUID, start int64, first notify.Transaction, numbers []int64) ([]notify.Notice, error) {
	from, to := numbers[0], numbers[len(numbers)-1]
	records, err := q.paymentsAfter(ctx, stream, first, int(from-start-1), int(to-from+1))
	if err != nil {
		return nil, err
	}
	notices := make([]notify.Notice, len(numbers))
	for i, seq := range numbers {
		if at := int(seq - from); at < len(records) {
			if event := records[at].EventAfter(first); event.Retellable {
				notices[i] = notify.NewNotice(stream, seq, records[at].Time(), event)
				continue
			}
		}
		return nil, fmt.Errorf("the ledger lacks the payment of event %d of %s", seq, stream)
	}
	return notices, nil
}

// paymentsAfter reads no more of a user's records than their events need. Both ends get the user's balance, and the other party's name.
func (q queries) paymentsAfter(ctx context.Context, user uuid.UUID, first notify.Transaction, offset, limit int) (records []*bank.Record, err error) {
	f, picked, order := pick("id", bank.Selection{UserID: user, After: first.TransactionID, OldestFirst: true}, offset, limit)
	account := f.arg(first.AccountID)
	err = q.scan(ctx, func(rows *sql.Rows) error {
		r := &bank.Record{}
		records = append(records, r)
		err := rows.Scan(append(recordFields(r), &r.From.BalanceAfter, &r.From.Name)...)
		r.To.BalanceAfter, r.To.Name = r.From.BalanceAfter, r.From.Name
		return err
	}, `
		SELECT `+recordColumns+`,
			(SELECT balance_after FROM entries WHERE transaction_id = t.id AND account_id = `+account+`),
			COALESCE((SELECT name FROM names WHERE t.type = 'TRANSFER'
				AND user_id = CASE WHEN t.to_account_id = `+account+` THEN t.user_id ELSE COALESCE(t.payee_id, t.user_id) END
				AND version = CASE WHEN t.to_account_id = `+account+` THEN t.from_name_version ELSE t.to_name_version END), '')
		FROM transactions t WHERE id = ANY(ARRAY(`+picked+`))`+order, f.args...)
	return records, err
}

// splitRun prepares to prune a stream through a number, up to which every row is older than a time. If the last of
// them begins a run that goes on past either, the run then begins at its first event to be kept. It returns how far to prune.
func (tx *Tx) splitRun(ctx context.Context, stream uuid.UUID, through int64, before time.Time) (int64, error) {
	last, err := find[struct{ Start, Finish int64 }](ctx, tx.queries, `
		SELECT seq AS start, `+lastOfRow+` AS finish FROM notifications n
		WHERE stream_id = $1 AND seq <= $2 AND seq > $3 ORDER BY seq DESC LIMIT 1`, stream, through, through-maxRun)
	if last == nil {
		return through, err
	}
	rest, err := tx.notices(ctx, stream, numbersAfter(last.Start, last.Finish))
	kept := slices.IndexFunc(rest, func(n notify.Notice) bool { return n.Event.Seq > through || !n.At.Before(before) })
	if kept < 0 || err != nil {
		return through, err
	}
	tx.bufferNotice(&rest[kept])
	start := rest[kept].Event.Seq
	if locked := tx.streams[stream]; locked.run.start == last.Start {
		locked.run.start, locked.changed = start, true
	} else {
		tx.buffer(insertRun, stream, start, last.Finish)
	}
	return start - 1, nil
}
