package main

import (
	"context"

	"github.com/tillbell/tillbell/audit"
	"github.com/tillbell/tillbell/auth"
	"github.com/tillbell/tillbell/bank"
)

// confirmer lets the ledger use auth's second factors. The store's one transaction serves both packages.
type confirmer struct{ auth *auth.Service }

func (c confirmer) Ask(ctx context.Context, tx bank.Tx, by audit.Actor, digest []byte, amount, payee string) error {
	return c.auth.AskConfirmation(ctx, tx.(auth.Tx), by, auth.Payment{Digest: digest, Amount: amount, Payee: payee})
}

func (c confirmer) Spend(ctx context.Context, tx bank.Tx, by audit.Actor, digest []byte, answer bank.Confirmation) error {
	return c.auth.SpendConfirmation(ctx, tx.(auth.Tx), by, digest, answer.ID, answer.Code)
}
