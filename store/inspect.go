package store

import (
	"context"
	"database/sql"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/bank"
)

// InspectBooks shows inspect the whole ledger as of one moment, and takes no locks.
func (db *DB) InspectBooks(ctx context.Context, inspect func(bank.Snapshot) error) error {
	return db.snapshot(ctx, func(q queries) error { return inspect(q) })
}

// RecordsAfter returns a page of all records, in id order, without names or balances.
func (q queries) RecordsAfter(ctx context.Context, after uuid.UUID, limit int) (records []*bank.Record, err error) {
	err = q.scan(ctx, func(rows *sql.Rows) error {
		record := &bank.Record{}
		records = append(records, record)
		return rows.Scan(recordFields(record)...)
	}, `SELECT `+recordColumns+` FROM transactions t WHERE t.id > $1 ORDER BY t.id LIMIT $2`, after, limit)
	return records, err
}

// EntriesBetween returns the entries of a range of transactions, in ledger order.
func (q queries) EntriesBetween(ctx context.Context, after, through uuid.UUID) ([]bank.Entry, error) {
	return all[bank.Entry](ctx, q, `
		SELECT transaction_id, account_id, amount, balance_after FROM entries
		WHERE transaction_id > $1 AND transaction_id <= $2 ORDER BY transaction_id`, after, through)
}

// NumberingAfter returns a page of streams, each with a count of the notifications that it holds.
func (q queries) NumberingAfter(ctx context.Context, after uuid.UUID, limit int) ([]bank.Numbering, error) {
	const few = 1000
	streams, err := all[bank.Numbering](ctx, q, `
		SELECT id AS stream, pruned, seq,
			(SELECT `+eventCount+` FROM (SELECT stream_id, seq FROM notifications WHERE stream_id = s.id LIMIT $3) AS n) AS kept,
			COALESCE((SELECT min(n.seq) FROM notifications n WHERE n.stream_id = s.id), 0) AS first,
			COALESCE((SELECT `+lastOfRow+` FROM notifications n WHERE n.stream_id = s.id ORDER BY n.seq DESC LIMIT 1), 0) AS last
		FROM streams s WHERE id > $1 ORDER BY id LIMIT $2`, after, limit, few)
	for i := 0; i < len(streams) && err == nil; i++ {
		if streams[i].Kept >= few {
			streams[i].Kept, err = q.countLongStream(ctx, streams[i])
		}
	}
	return streams, err
}

// eventCount is how many events the rows of notifications n stand for.
const eventCount = `COALESCE(sum(` + lastOfRow + ` - n.seq + 1), 0)`

// countLongStream counts in steps, each of which ends well within a query's time.
func (q queries) countLongStream(ctx context.Context, n bank.Numbering) (kept int64, err error) {
	const step = 20_000
	for after := n.First - 1; after < n.Last; {
		counted, err := one[struct{ Kept, Last int64 }](ctx, q, `
			SELECT `+eventCount+` AS kept, COALESCE(max(seq), $4) AS last
			FROM (SELECT stream_id, seq FROM notifications WHERE stream_id = $1 AND seq > $2 ORDER BY seq LIMIT $3) AS n`, n.Stream, after, step, n.Last)
		if err != nil {
			return 0, err
		}
		kept, after = kept+counted.Kept, counted.Last
	}
	return kept, nil
}

// Captures sums the transactions that were taken from each of these holds.
func (q queries) Captures(ctx context.Context, holds []uuid.UUID) (map[uuid.UUID]bank.Money, error) {
	return q.sumsByID(ctx, `
		SELECT hold_id AS id, COALESCE(sum((SELECT amount FROM transactions WHERE id = transaction_id)), 0) AS amount
		FROM transaction_details WHERE hold_id = ANY($1::uuid[]) GROUP BY hold_id`, holds)
}

// RefundsAfter returns a page of the transactions that have refunds, in id order.
func (q queries) RefundsAfter(ctx context.Context, after uuid.UUID, limit int) ([]bank.RefundSum, error) {
	return all[bank.RefundSum](ctx, q, `
		SELECT r.refund_of AS original_id, max(r.refund_total) AS recorded,
			COALESCE(sum((SELECT amount FROM transactions WHERE id = r.transaction_id AND failure_code = '')), 0) AS sum,
			COALESCE((SELECT t.amount FROM transactions t`+withDetails+`
				WHERE t.id = r.refund_of AND t.failure_code = '' AND d.refund_of IS NULL), 0) AS refundable
		FROM transaction_details r
		WHERE r.refund_of = ANY(ARRAY(SELECT DISTINCT refund_of FROM transaction_details WHERE refund_of > $1 ORDER BY refund_of LIMIT $2))
		GROUP BY r.refund_of ORDER BY r.refund_of`, after, limit)
}
