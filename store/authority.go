package store

import (
	"context"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/audit"
	"github.com/tillbell/tillbell/auth"
)

// Authorize decides whether the actor's credential still stands, and may do what its route does to these users.
// It locks the actor and the subjects if the transaction has not, so no revocation can come between this and the
// commit. A refusal leaves the transaction usable.
func (tx *Tx) Authorize(ctx context.Context, by audit.Actor, subjects ...uuid.UUID) error {
	if by.Authority == nil {
		return nil
	}
	var unlocked []uuid.UUID
	if tx.streams[by.ID] == nil {
		unlocked = append(unlocked, by.ID)
	}
	for _, id := range subjects {
		if id != uuid.Nil && tx.streams[id] == nil {
			unlocked = append(unlocked, id)
		}
	}
	if len(unlocked) > 0 {
		if err := tx.Lock(ctx, unlocked...); err != nil {
			return err
		}
	}
	unrevoked := tx.streams[by.ID] != nil && tx.outbox.Head(by.ID).Access == by.Authority.Access
	return auth.Authorize(ctx, tx, by, unrevoked, subjects)
}
