package store

import (
	"context"
	"time"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/bank"
)

// ownerIsLimited is for accounts a. A bank with no limits pays one look for a whole statement.
const ownerIsLimited = `CASE WHEN EXISTS (SELECT 1 FROM limits)
	THEN EXISTS (SELECT 1 FROM limits WHERE is_default) OR (SELECT count(*) FROM limits WHERE user_id = a.owner_id) > 0 ELSE FALSE END`

// LimitRules returns the bank's defaults, and these users' rules.
func (q queries) LimitRules(ctx context.Context, users []uuid.UUID) ([]bank.LimitRule, error) {
	return all[bank.LimitRule](ctx, q, `
		SELECT user_id, own, currency, per_payment, per_day, confirm_above FROM limits WHERE user_id = ANY($1::uuid[])`,
		append([]uuid.UUID{uuid.Nil}, users...))
}

// Spending adds up what users have sent away by their own order. A capture was counted as its hold.
func (q queries) Spending(ctx context.Context, users []uuid.UUID, after uuid.UUID, since, now time.Time) ([]bank.Spending, error) {
	type row struct {
		UserID    uuid.UUID
		Currency  string
		Confirmed bool
		High, Low int64
	}
	rows, err := all[row](ctx, q, `
		SELECT user_id, (SELECT currency FROM accounts WHERE id = from_account_id) AS currency, confirmed,
			sum(amount / $5) AS high, sum(amount % $5) AS low
		FROM (
			SELECT t.user_id, t.from_account_id, COALESCE(d.confirmed, FALSE) AS confirmed, t.amount
			FROM transactions t`+withDetails+`
			WHERE t.user_id = ANY($1::uuid[]) AND t.id > $2 AND t.failure_code = '' AND (t.payee_id IS NOT NULL OR t.type = 'WITHDRAW')
				AND d.hold_id IS NULL AND NOT COALESCE(d.by_staff, FALSE)
			UNION ALL
			SELECT payer_id, from_account_id, confirmed, CASE WHEN `+pending+` AND expires_at > $4 THEN amount ELSE captured END
			FROM holds WHERE payer_id = ANY($1::uuid[]) AND created_at > $3 AND NOT by_staff AND payee_id <> payer_id
		) AS spent GROUP BY user_id, from_account_id, confirmed`, users, after, since, now, int64(sumSplit))
	return mapRows(rows, func(r row) bank.Spending {
		spending := bank.Spending{UserID: r.UserID, Currency: r.Currency, All: joinSum(r.High, r.Low)}
		if !r.Confirmed {
			spending.Unconfirmed = spending.All
		}
		return spending
	}), err
}

// SaveLimit replaces any rule for the same user, setter and currency.
func (tx *Tx) SaveLimit(ctx context.Context, r bank.LimitRule) error {
	return tx.upsert(ctx, "limits", "user_id, own, currency", "is_default, per_payment, per_day, confirm_above",
		r.UserID, r.Own, r.Currency, r.UserID == uuid.Nil, r.PerPayment, r.PerDay, r.ConfirmAbove)
}

// RemoveLimit removes one rule, if it is there.
func (tx *Tx) RemoveLimit(ctx context.Context, r bank.LimitRule) error {
	return tx.run(ctx, `DELETE FROM limits WHERE user_id = $1 AND own = $2 AND currency = $3`, r.UserID, r.Own, r.Currency)
}
