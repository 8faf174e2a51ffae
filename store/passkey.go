package store

import (
	"context"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/auth"
)

//nolint:gosec // names of columns, and no secret
const passkeyColumns = `user_id, name, credential_id, credential, backed_up, created_at, last_used_at`

// Passkeys returns a user's, oldest first.
func (q queries) Passkeys(ctx context.Context, user uuid.UUID) ([]*auth.Passkey, error) {
	return all[*auth.Passkey](ctx, q, `SELECT id, `+passkeyColumns+` FROM passkeys WHERE user_id = $1 ORDER BY created_at, id`, user)
}

// PasskeyByCredential returns nil when there is no such passkey.
func (q queries) PasskeyByCredential(ctx context.Context, credentialID []byte) (*auth.Passkey, error) {
	return find[auth.Passkey](ctx, q, `SELECT id, `+passkeyColumns+` FROM passkeys WHERE credential_id = $1`, credentialID)
}

// SavePasskey adds or replaces a passkey.
func (tx *Tx) SavePasskey(ctx context.Context, k *auth.Passkey) error {
	return tx.upsert(ctx, "passkeys", "id", passkeyColumns, k.ID, k.UserID, k.Name, k.CredentialID, k.Credential, k.BackedUp, k.CreatedAt, k.LastUsedAt)
}

// RemovePasskey reports whether the user had it.
func (tx *Tx) RemovePasskey(ctx context.Context, user, id uuid.UUID) (bool, error) {
	removed, err := tx.exec(ctx, `DELETE FROM passkeys WHERE user_id = $1 AND id = $2`, user, id)
	return removed > 0, err
}

// RemovePasskeys removes all of a user's.
func (tx *Tx) RemovePasskeys(ctx context.Context, user uuid.UUID) error {
	return tx.run(ctx, `DELETE FROM passkeys WHERE user_id = $1`, user)
}
