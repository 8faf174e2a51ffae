package store

import (
	"context"
	"time"

	"github.com/tillbell/tillbell/auth"
)

// RemoveCorrespondence removes a user's notifications and deliveries, a little at a time.
func (db *DB) RemoveCorrespondence(ctx context.Context, u *auth.User) (err error) {
	for more, now := true, time.Now(); more; {
		if more, err = db.pruneSome(ctx, u.ID, now); err != nil {
			return err
		}
	}
	if err := db.thinWords(ctx, u.ID); err != nil {
		return err
	}
	return db.eraseDeliveries(ctx, u.ID, u.Email)
}

// EraseTraces closes a user's accounts under their lock, and removes what RemoveCorrespondence leaves of their personal data, but for their own row.
func (tx *Tx) EraseTraces(ctx context.Context, u *auth.User) error {
	if err := tx.runEach(ctx, []string{
		`UPDATE accounts SET closed = TRUE, name = '' WHERE owner_id = $1`,
		`UPDATE streams SET preferences = '', has_devices = FALSE WHERE id = $1`,
		`DELETE FROM sessions WHERE user_id = $1`,
		`DELETE FROM devices WHERE user_id = $1`,
		`DELETE FROM challenges WHERE user_id = $1`,
		`DELETE FROM passkeys WHERE user_id = $1`,
		`DELETE FROM recovery_codes WHERE user_id = $1`,
		`DELETE FROM identities WHERE user_id = $1`,
	}, u.ID); err != nil {
		return err
	}
	if err := tx.removeInvitesTo(ctx, u); err != nil {
		return err
	}
	if err := tx.run(ctx, `UPDATE uploads SET expires_at = $2 WHERE user_id = $1`, u.ID, u.CreatedAt); err != nil {
		return err
	}
	if err := tx.forgetWords(ctx, u.ID); err != nil {
		return err
	}
	erased := auth.User{Erased: true}
	if err := tx.run(ctx, `UPDATE names SET name = $2 WHERE user_id = $1`, u.ID, erased.DisplayName()); err != nil {
		return err
	}
	return tx.pruneThrough(ctx, u.ID, tx.outbox.Head(u.ID).Seq)
}
