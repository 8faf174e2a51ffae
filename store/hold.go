package store

import (
	"context"
	"time"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/bank"
	"github.com/tillbell/tillbell/internal/page"
)

const (
	holdColumns = `id, payer_id, from_account_id, payee_id, to_account_id, author_id, amount, captured, expires_at, created_at,
		by_staff, confirmed, watched, status, currency, description, reference, metadata AS stored_metadata,
		COALESCE((SELECT display_name FROM users WHERE users.id = payer_id), '') AS payer_name,
		COALESCE((SELECT display_name FROM users WHERE users.id = payee_id), '') AS payee_name`

	// pending is spelled out, so that the partial indexes serve.
	pending = `status = 'PENDING'`
)

var saveHold = bulkInsert("holds", `id uuid, payer_id uuid, from_account_id uuid, payee_id uuid, to_account_id uuid, author_id uuid,
	amount bigint, captured bigint, expires_at timestamptz, created_at timestamptz, by_staff boolean, confirmed boolean, watched boolean,
	status text, currency text, description text, reference text, metadata text`,
	`ON CONFLICT (id) DO UPDATE SET captured = excluded.captured, watched = excluded.watched, status = excluded.status`)

type holdRow struct {
	bank.Hold
	StoredMetadata metadataColumn
}

func (r holdRow) hold() *bank.Hold {
	r.Metadata, r.ExpiresAt, r.CreatedAt = r.StoredMetadata.value, r.ExpiresAt.UTC(), r.CreatedAt.UTC()
	return &r.Hold
}

func (q queries) holds(ctx context.Context, tail string, args ...any) ([]*bank.Hold, error) {
	rows, err := all[holdRow](ctx, q, `SELECT `+holdColumns+` FROM holds `+tail, args...)
	return mapRows(rows, holdRow.hold), err
}

// HoldsByID returns those of the holds that exist.
func (q queries) HoldsByID(ctx context.Context, ids []uuid.UUID) ([]*bank.Hold, error) {
	return q.holds(ctx, `WHERE id = ANY($1::uuid[])`, ids)
}

// LapsedHolds returns the holds on these accounts that are still stored as pending, although their time has come.
func (q queries) LapsedHolds(ctx context.Context, accounts []uuid.UUID, now time.Time) ([]*bank.Hold, error) {
	return q.holds(ctx, `WHERE from_account_id = ANY($1::uuid[]) AND `+pending+` AND expires_at <= $2`, accounts, now)
}

// DueHolds returns watched holds whose time has come, the earliest first.
func (q queries) DueHolds(ctx context.Context, now time.Time, offset, limit int) ([]*bank.Hold, error) {
	return q.holds(ctx, `WHERE watched AND expires_at <= $1 ORDER BY expires_at LIMIT $2 OFFSET $3`, now, limit, offset)
}

// HoldsAfter returns a page of all holds, in id order.
func (q queries) HoldsAfter(ctx context.Context, after uuid.UUID, limit int) ([]*bank.Hold, error) {
	return q.holds(ctx, `WHERE id > $1 ORDER BY id LIMIT $2`, after, limit)
}

// Holds returns a page of holds, newest first, going by the clock for their status.
func (q queries) Holds(ctx context.Context, by bank.HoldFilter, now time.Time, request page.Request) (page.Of[*bank.Hold], error) {
	l := listing{columns: holdColumns, from: "holds", order: "id DESC"}
	if by.UserID != uuid.Nil {
		l.add("(payer_id = ? OR payee_id = ?)", by.UserID, by.UserID)
	}
	if by.AccountID != uuid.Nil {
		l.add("(from_account_id = ? OR to_account_id = ?)", by.AccountID, by.AccountID)
	}
	switch by.Status {
	case bank.HoldPending:
		l.add(pending+" AND expires_at > ?", now)
	case bank.HoldExpired:
		l.add("(status = 'EXPIRED' OR "+pending+" AND expires_at <= ?)", now)
	case bank.HoldCaptured, bank.HoldVoided:
		l.add("status = ?", by.Status)
	}
	rows, err := paged[holdRow](ctx, q, l, request)
	return page.Map(rows, holdRow.hold), err
}

// HeldAt returns how much of each account's balance is held at a time.
func (q queries) HeldAt(ctx context.Context, accounts []uuid.UUID, now time.Time) (map[uuid.UUID]bank.Money, error) {
	return q.sumsByID(ctx, `
		SELECT from_account_id AS id, sum(amount - captured) AS amount FROM holds
		WHERE from_account_id = ANY($1::uuid[]) AND `+pending+` AND expires_at > $2 GROUP BY from_account_id`, accounts, now)
}

// sumsByID runs a query that gives an id and an amount.
func (q queries) sumsByID(ctx context.Context, query string, args ...any) (map[uuid.UUID]bank.Money, error) {
	rows, err := all[struct {
		ID     uuid.UUID
		Amount bank.Money
	}](ctx, q, query, args...)
	sums := make(map[uuid.UUID]bank.Money, len(rows))
	for _, row := range rows {
		sums[row.ID] = row.Amount
	}
	return sums, err
}

// AwaitsCapture reports whether a hold in an account's favour is pending.
func (tx *Tx) AwaitsCapture(ctx context.Context, a *bank.Account, now time.Time) (bool, error) {
	return one[bool](ctx, tx.queries, `
		SELECT EXISTS (SELECT 1 FROM holds WHERE payee_id = $1 AND to_account_id = $2 AND `+pending+` AND expires_at > $3)`, a.Owner.ID, a.ID, now)
}

// SaveHold adds a hold, or writes what has become of it.
func (tx *Tx) SaveHold(h *bank.Hold) {
	tx.buffer(saveHold, h.ID, h.PayerID, h.FromAccountID, h.PayeeID, h.ToAccountID, h.AuthorID,
		int64(h.Amount), int64(h.Captured), h.ExpiresAt, h.CreatedAt, h.ByStaff, h.Confirmed, h.Watched,
		string(h.Status), h.Currency, h.Description, h.Reference, metadataText(h.Metadata))
}
