package store

import (
	"context"
	"time"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/auth"
)

// CurrentUpload returns the key of the upload that is in force, or "" when there is none.
func (q queries) CurrentUpload(ctx context.Context, user uuid.UUID, kind auth.FileKind) (string, error) {
	keys, err := all[string](ctx, q, `SELECT storage_key FROM uploads WHERE user_id = $1 AND kind = $2 AND expires_at IS NULL`, user, kind)
	if len(keys) == 0 {
		return "", err
	}
	return keys[0], nil
}

// ExpiredUploads returns the keys of some uploads whose time has passed: one user's, or anyone's for uuid.Nil.
func (q queries) ExpiredUploads(ctx context.Context, user uuid.UUID, now time.Time) ([]string, error) {
	var f filter
	f.add("expires_at <= ?", now)
	match(&f, "user_id = ?", user)
	return all[string](ctx, q, `SELECT storage_key FROM uploads`+f.where()+` LIMIT 100`, f.args...)
}

// SaveUpload adds or replaces an upload.
func (tx *Tx) SaveUpload(ctx context.Context, u auth.Upload) error {
	return tx.upsert(ctx, "uploads", "storage_key", "user_id, kind, expires_at", u.Key, u.UserID, u.Kind, u.ExpiresAt)
}

// RemoveUploads forgets uploads whose files are gone.
func (tx *Tx) RemoveUploads(ctx context.Context, keys []string) error {
	return tx.run(ctx, `DELETE FROM uploads WHERE storage_key = ANY($1::text[])`, keys)
}
