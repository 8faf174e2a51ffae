package main

import (
	"context"

	"github.com/tillbell/tillbell/audit"
	"github.com/tillbell/tillbell/auth"
	"github.com/tillbell/tillbell/bank"
	"github.com/tillbell/tillbell/internal/fault"
)

// confirmer lets the ledger use auth's second factors. The store's one transaction serves both packages.
type confirmer struct{ people *auth.Service }

func (c confirmer) Ask(ctx context.Context, tx bank.Tx, by audit.Actor, digest []byte, amount, payee string) error {
	asked, err := c.people.AskConfirmation(ctx, tx.(auth.Tx), by, auth.Payment{Digest: digest, Amount: amount, Payee: payee})
	if err != nil {
		return err
	}
	return &fault.Error{
		Code: fault.ConfirmationRequired, Message: "Confirm this payment: send it again with Confirmation-Id and Confirmation-Code",
		Confirmation: &fault.Confirmation{ID: asked.ID, Method: string(asked.Method), ExpiresAt: asked.ExpiresAt, Passkey: asked.Passkey},
	}
}

func (c confirmer) Spend(ctx context.Context, tx bank.Tx, by audit.Actor, digest []byte, answer bank.Confirmation) error {
	return c.people.SpendConfirmation(ctx, tx.(auth.Tx), by, digest, answer.ID, answer.Code)
}
