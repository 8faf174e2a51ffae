package store

import (
	"context"

	"github.com/tillbell/tillbell/bank"
)

// KeepCurrency returns a currency as it was first kept, keeping this one if it is the first.
func (db *DB) KeepCurrency(ctx context.Context, c bank.Currency) (kept bank.Currency, err error) {
	err = db.update(ctx, func(tx *Tx) error {
		kept, err = one[bank.Currency](ctx, tx.queries, `
			INSERT INTO currencies (code, decimals) VALUES ($1, $2)
			ON CONFLICT (code) DO UPDATE SET decimals = currencies.decimals RETURNING code, decimals`, c.Code, c.Decimals)
		return err
	})
	return kept, err
}

// OtherCurrencies returns the codes that accounts have, closed ones too, but for the main one.
func (q queries) OtherCurrencies(ctx context.Context) ([]string, error) {
	return all[string](ctx, q, `
		SELECT code FROM currencies c WHERE EXISTS (SELECT 1 FROM accounts WHERE currency = c.code AND currency <> '') ORDER BY code`)
}
