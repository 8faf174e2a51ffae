package store

import (
	"context"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/bank"
	"github.com/tillbell/tillbell/notify"
)

// A plain payment's event says nothing that the ledger does not. So of a run of them, only the first is stored:
// the numbers that follow it without a row are, in order, the transactions that follow it in the user's history.

// maxRun bounds how much of a history is passed over to find an event.
const maxRun = 32

// run is a stream's latest.
type run struct {
	// end is the number of its last event. It is zero if the run may not go on.
	end int64
	// unstored counts the events that the stream keeps without a row, in all of its runs.
	unstored int64
	// declined says that this commit adds to the history a transaction that has no event, which no run may span.
	declined bool
}

// absorbs takes each of a stream's new events, and reports whether it can do without a row.
func (r *run) absorbs(n *notify.Notice) bool {
	if !n.Plain || r.declined {
		return false
	}
	follows := n.Event.Seq == r.end+1 && r.end%maxRun != 0
	if r.end = n.Event.Seq; follows {
		r.unstored++
	}
	return follows
}

func (r *run) decline() { r.end, r.declined = 0, true }

// retell rebuilds some of a run's events, in order, from the number and the payment of its first.
func (q queries) retell(ctx context.Context, stream uuid.UUID, start int64, first notify.Transaction, numbers []int64) (notices []notify.Notice, err error) {
	from, to := numbers[0], min(numbers[len(numbers)-1], start+maxRun-1)
	if from > to {
		return nil, nil
	}
	following := bank.Selection{UserID: stream, After: first.TransactionID, OldestFirst: true}
	records, err := q.Records(ctx, following, int(from-start-1), int(to-from+1))
	for _, seq := range numbers {
		// Where rows have been removed by hand, the numbers are left as a gap.
		if i := int(seq - from); i < len(records) {
			if event, plain := records[i].EventAfter(first); plain {
				notices = append(notices, notify.NewNotice(stream, seq, records[i].Time(), event))
			}
		}
	}
	return notices, err
}
