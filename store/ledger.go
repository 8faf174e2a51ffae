package store

import (
	"context"
	"database/sql"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/bank"
)

var (
	insertRecord = bulkInsert("transactions", `id uuid, user_id uuid, payee_id uuid, from_account_id uuid, to_account_id uuid,
		amount bigint, from_name_version bigint, to_name_version bigint, type text, failure_code text, description text`)
	insertEntry = bulkInsert("entries", "transaction_id uuid, account_id uuid, amount bigint, balance_after bigint")
	insertClaim = bulkInsert("idempotency_keys", "id uuid, result_id uuid, request_sum uuid, answer text")
	insertTag   = bulkInsert("transaction_tags", "tag uuid, transaction_id uuid", "ON CONFLICT DO NOTHING")

	insertDetails = bulkInsert("transaction_details", `transaction_id uuid, hold_id uuid, batch_id uuid, refund_of uuid,
		refund_total bigint, author_id uuid, by_staff boolean, confirmed boolean, reference text, metadata text`)
)

// UpdateBooks commits all that change does, or none of it.
func (db *DB) UpdateBooks(ctx context.Context, change func(bank.Tx) error) error {
	if err := db.checkClock(ctx); err != nil {
		return err
	}
	return db.update(ctx, func(tx *Tx) error { return change(tx) })
}

// Append adds a record and its entries, and counts it in its users' histories and in the report.
func (tx *Tx) Append(r *bank.Record) {
	tx.buffer(insertRecord, r.ID, r.UserID, r.PayeeID, r.From.AccountID, r.To.AccountID,
		int64(r.Amount), r.From.NameVersion, r.To.NameVersion, string(r.Type), string(r.FailureCode), r.Description)
	for _, entry := range r.Entries() {
		var balanceAfter any
		if entry.BalanceAfter != nil {
			balanceAfter = int64(*entry.BalanceAfter)
		}
		tx.buffer(insertEntry, r.ID, entry.AccountID, int64(entry.Amount), balanceAfter)
	}
	for _, user := range [...]*uuid.UUID{&r.UserID, r.PayeeID} {
		if user != nil {
			stream := tx.streams[*user]
			stream.clock, stream.history, stream.changed = r.Stamp(), stream.history+1, true
			if r.FailureCode != "" {
				stream.declined = true
				tx.closeRun(*user)
			}
		}
	}
	tx.appendDetails(r)
	tx.count(r)
}

// appendDetails writes nothing for a plain payment by its owner.
func (tx *Tx) appendDetails(r *bank.Record) {
	if r.Links == (bank.Links{}) && r.Metadata == nil && !r.ByStaff && !r.Confirmed {
		return
	}
	tx.buffer(insertDetails, r.ID, r.HoldID, r.BatchID, r.RefundOf, int64(r.RefundTotal), r.AuthorID, r.ByStaff, r.Confirmed, r.Reference, metadataText(r.Metadata))
	for _, tag := range r.Tags() {
		tx.buffer(insertTag, tag, r.ID)
	}
}

// Claims returns the idempotency keys among ids that have been used.
func (q queries) Claims(ctx context.Context, ids []uuid.UUID) (claims []bank.Claim, err error) {
	err = q.readEach(ctx, readClaims(ids, &claims))
	return claims, err
}

func readClaims(ids []uuid.UUID, claims *[]bank.Claim) read {
	return read{`SELECT id, request_sum, result_id, COALESCE(answer, '') FROM idempotency_keys WHERE id = ANY($1::uuid[])`, []any{ids}, func(rows *sql.Rows) error {
		var c bank.Claim
		err := rows.Scan(&c.ID, &c.RequestSum, &c.ResultID, &c.Answer)
		*claims = append(*claims, c)
		return err
	}}
}

// SaveClaim records the first use of an idempotency key.
func (tx *Tx) SaveClaim(claim bank.Claim) {
	var answer any
	if claim.Answer != "" {
		answer = claim.Answer
	}
	tx.buffer(insertClaim, claim.ID, claim.ResultID, claim.RequestSum, answer)
}
