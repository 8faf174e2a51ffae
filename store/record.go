package store

import (
	"cmp"
	"context"
	"database/sql"
	"strings"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/bank"
)

const (
	recordColumns = `t.id, t.type, t.amount, t.description, t.failure_code, t.user_id, t.payee_id, t.from_account_id, t.to_account_id`

	detailColumns = `d.hold_id, d.batch_id, d.refund_of, COALESCE(d.refund_total, 0), COALESCE(d.author_id, t.user_id),
		COALESCE(d.by_staff, FALSE), COALESCE(d.confirmed, FALSE), COALESCE(d.reference, ''), d.metadata,
		COALESCE((SELECT max(refund_total) FROM transaction_details WHERE refund_of = t.id), 0),
		COALESCE((SELECT currency FROM accounts WHERE id = COALESCE(t.from_account_id, t.to_account_id)), ''),
		CASE WHEN t.failure_code = '' THEN FALSE
			ELSE EXISTS (SELECT 1 FROM ` + accountsWithOwners + ` WHERE a.id = t.to_account_id AND (a.closed OR u.deleted)) END`
	withDetails = ` LEFT JOIN transaction_details d ON d.transaction_id = t.id`

	// Subqueries rather than joins, so that the plan is a few lookups for each row whatever the statistics say.
	sideColumns = `
		(SELECT owner_id FROM accounts WHERE id = t.SIDE_account_id),
		COALESCE((SELECT iban FROM accounts WHERE id = t.SIDE_account_id), ''),
		COALESCE((SELECT n.name FROM names n WHERE n.version = t.SIDE_name_version
			AND n.user_id = (SELECT owner_id FROM accounts WHERE id = t.SIDE_account_id)), ''),
		(SELECT balance_after FROM entries WHERE transaction_id = t.id AND account_id = t.SIDE_account_id)`
)

var selectRecords = `SELECT ` + recordColumns + `,` + detailColumns + `,` +
	strings.ReplaceAll(sideColumns, "SIDE", "from") + `,` + strings.ReplaceAll(sideColumns, "SIDE", "to")

func recordFields(r *bank.Record) []any {
	return []any{&r.ID, &r.Type, &r.Amount, &r.Description, &r.FailureCode, &r.UserID, &r.PayeeID, &r.From.AccountID, &r.To.AccountID}
}

func (q queries) records(ctx context.Context, tail string, args ...any) (records []*bank.Record, err error) {
	err = q.scan(ctx, func(rows *sql.Rows) error {
		r := &bank.Record{}
		records = append(records, r)
		var metadata metadataColumn
		err := rows.Scan(append(recordFields(r),
			&r.HoldID, &r.BatchID, &r.RefundOf, &r.RefundTotal, &r.AuthorID, &r.ByStaff, &r.Confirmed,
			&r.Reference, &metadata, &r.Refunded, &r.Currency, &r.To.Gone,
			&r.From.OwnerID, &r.From.IBAN, &r.From.Name, &r.From.BalanceAfter, &r.To.OwnerID, &r.To.IBAN, &r.To.Name, &r.To.BalanceAfter)...)
		r.Metadata = metadata.value
		return err
	}, selectRecords+tail, args...)
	return records, err
}

// RecordsByID returns those of the records that exist.
func (q queries) RecordsByID(ctx context.Context, ids []uuid.UUID) ([]*bank.Record, error) {
	return q.records(ctx, ` FROM transactions t`+withDetails+` WHERE t.id = ANY($1::uuid[])`, ids)
}

// Records returns part of a selection.
func (q queries) Records(ctx context.Context, selection bank.Selection, offset, limit int) ([]*bank.Record, error) {
	f, picked, order := pick("*", selection, offset, limit)
	return q.records(ctx, ` FROM (`+picked+`) AS t`+withDetails+order, f.args...)
}

// pick returns a query for some columns of part of a selection, and the clause that orders it.
func pick(columns string, selection bank.Selection, offset, limit int) (f *filter, query, order string) {
	order = " ORDER BY id DESC"
	if selection.OldestFirst {
		order = " ORDER BY id"
	}
	f, branches := selectBranches(selection)
	// Each branch reads its own index in order, and stops once it has enough.
	enough := f.arg(offset + limit)
	for i, branch := range branches {
		branches[i] = `SELECT * FROM (SELECT ` + columns + ` FROM transactions` + branch + order + ` LIMIT ` + enough + `) AS branch`
	}
	return f, strings.Join(branches, " UNION ALL ") + order + ` LIMIT ` + f.arg(limit) + ` OFFSET ` + f.arg(offset), order
}

// CountRecords returns a selection's length. The commonest are kept as counters.
func (q queries) CountRecords(ctx context.Context, selection bank.Selection) (int64, error) {
	switch selection {
	case bank.Selection{Result: selection.Result}:
		return q.countAllRecords(ctx, selection.Result)
	case bank.Selection{UserID: selection.UserID}:
		return one[int64](ctx, q, `SELECT COALESCE(max(history), 0) FROM streams WHERE id = $1`, selection.UserID)
	case bank.Selection{Type: bank.Transfer, Result: selection.Result}:
		return q.countTransfers(ctx, selection.Result)
	}
	f, branches := selectBranches(selection)
	for i, branch := range branches {
		branches[i] = `(SELECT count(*) FROM transactions` + branch + `)`
	}
	return one[int64](ctx, q, `SELECT `+strings.Join(branches, " + "), f.args...)
}

// countTransfers counts what is not a transfer, which is far less.
func (q queries) countTransfers(ctx context.Context, result bank.Result) (int64, error) {
	deposits, depositsErr := q.CountRecords(ctx, bank.Selection{Type: bank.Deposit, Result: result})
	withdrawals, withdrawalsErr := q.CountRecords(ctx, bank.Selection{Type: bank.Withdraw, Result: result})
	records, err := q.countAllRecords(ctx, result)
	return records - deposits - withdrawals, cmp.Or(depositsErr, withdrawalsErr, err)
}
