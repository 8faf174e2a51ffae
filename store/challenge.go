package store

import (
	"context"
	"time"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/auth"
)

// Challenge returns nil when there is no such challenge.
func (q queries) Challenge(ctx context.Context, id uuid.UUID) (*auth.Challenge, error) {
	row, err := find[struct {
		auth.Challenge
		StoredTerms fromJSON[auth.Terms]
	}](ctx, q, `SELECT id, user_id, purpose, code_sum, tries, app_version, expires_at, terms AS stored_terms FROM challenges WHERE id = $1`, id)
	if row == nil {
		return nil, err
	}
	row.Terms = row.StoredTerms.value
	return &row.Challenge, nil
}

// SaveChallenge adds or replaces a challenge.
func (tx *Tx) SaveChallenge(ctx context.Context, c *auth.Challenge) error {
	var user *uuid.UUID
	if c.UserID != uuid.Nil {
		user = &c.UserID
	}
	return tx.upsert(ctx, "challenges", "id", "user_id, purpose, code_sum, tries, app_version, expires_at, terms",
		c.ID, user, c.Purpose, c.CodeSum, c.Tries, c.AppVersion, c.ExpiresAt, toJSON(c.Terms))
}

// RemoveChallenge removes one challenge.
func (tx *Tx) RemoveChallenge(ctx context.Context, id uuid.UUID) error {
	return tx.run(ctx, `DELETE FROM challenges WHERE id = $1`, id)
}

// RemoveChallenges removes all of a user's challenges, except those for one purpose.
func (tx *Tx) RemoveChallenges(ctx context.Context, user uuid.UUID, except auth.Purpose) error {
	return tx.run(ctx, `DELETE FROM challenges WHERE user_id = $1 AND purpose <> $2`, user, except)
}

// ReplaceRecoveryCodes leaves a user with just these codes.
func (tx *Tx) ReplaceRecoveryCodes(ctx context.Context, user uuid.UUID, sums [][]byte) error {
	if err := tx.run(ctx, `DELETE FROM recovery_codes WHERE user_id = $1`, user); err != nil {
		return err
	}
	for _, sum := range sums {
		if err := tx.run(ctx, `INSERT INTO recovery_codes (user_id, code_sum, created_at) VALUES ($1, $2, $3)`, user, sum, time.Now()); err != nil {
			return err
		}
	}
	return nil
}

// UseRecoveryCode reports whether the code was there to use.
func (tx *Tx) UseRecoveryCode(ctx context.Context, user uuid.UUID, sum []byte) (bool, error) {
	used, err := tx.exec(ctx, `DELETE FROM recovery_codes WHERE user_id = $1 AND code_sum = $2`, user, sum)
	return used > 0, err
}
