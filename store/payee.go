package store

import (
	"context"
	"time"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/bank"
	"github.com/tillbell/tillbell/internal/page"
)

// AccountByUsername returns a user's oldest open account in a currency, or nil.
func (q queries) AccountByUsername(ctx context.Context, username, currency string) (*bank.Account, error) {
	user, err := q.UserByUsername(ctx, username)
	if user == nil || user.Deleted {
		return nil, err
	}
	return q.account(ctx, ` WHERE a.owner_id = $1 AND a.currency = $2 AND NOT a.closed ORDER BY a.is_primary DESC, a.created_at, a.id LIMIT 1`, user.ID, currency)
}

// RenamedAt returns when a user's name last changed, or nil.
func (q queries) RenamedAt(ctx context.Context, user uuid.UUID) (*time.Time, error) {
	at, err := find[time.Time](ctx, q, `
		SELECT created_at FROM names WHERE user_id = $1 AND version > 1 AND created_at IS NOT NULL ORDER BY version DESC LIMIT 1`, user)
	if at != nil {
		*at = at.UTC()
	}
	return at, err
}

// LastPayments returns a user's latest transfer to each other user's open account, newest first. Refunds are not payments.
func (q queries) LastPayments(ctx context.Context, user uuid.UUID, request page.Request) (page.Of[*bank.Record], error) {
	l := listing{
		columns: "last.id, a.iban, a.currency, u.display_name",
		from: `(
			SELECT id, to_account_id, row_number() OVER (PARTITION BY to_account_id ORDER BY id DESC) AS recency
			FROM transactions t WHERE user_id = $1 AND payee_id IS NOT NULL
			AND NOT EXISTS (SELECT 1 FROM transaction_details WHERE transaction_id = t.id AND refund_of IS NOT NULL)
		) AS last JOIN accounts a ON a.id = last.to_account_id JOIN users u ON u.id = a.owner_id`,
		order: "last.id DESC",
	}
	l.arg(user)
	l.add("last.recency = 1 AND NOT a.closed AND NOT u.deleted")
	type row struct {
		ID                          uuid.UUID
		IBAN, Currency, DisplayName string
	}
	rows, err := paged[row](ctx, q, l, request)
	return page.Map(rows, func(r row) *bank.Record {
		return &bank.Record{ID: r.ID, Currency: r.Currency, To: bank.Side{Party: bank.Party{Name: r.DisplayName, IBAN: r.IBAN}}}
	}), err
}
