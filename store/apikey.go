package store

import (
	"context"
	"time"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/auth"
	"github.com/tillbell/tillbell/internal/page"
)

//nolint:gosec // names of columns, and no secret
const apiKeyColumns = `id, name, permissions AS stored_permissions, secret_sum, shown_to, previous_sum, previous_shown_to, previous_until,
	rotations, last_four, revoked, created_by, created_at, expires_at, last_used_at,
	(SELECT access FROM streams WHERE streams.id = api_keys.id) AS access`

type apiKeyRow struct {
	auth.APIKey
	StoredPermissions        commaList[auth.Permission]
	SecretSum, PreviousSum   []byte
	ShownTo, PreviousShownTo *uuid.UUID
}

func (r apiKeyRow) key() *auth.APIKey {
	r.Permissions = r.StoredPermissions
	r.Secret, r.Previous = auth.KeySecret{Sum: r.SecretSum, ShownTo: r.ShownTo}, auth.KeySecret{Sum: r.PreviousSum, ShownTo: r.PreviousShownTo}
	return &r.APIKey
}

// APIKeysByID returns those of the keys that exist, revoked or not.
func (db *DB) APIKeysByID(ctx context.Context, ids []uuid.UUID) ([]*auth.APIKey, error) {
	return db.byKey().APIKeysByID(ctx, ids)
}

// APIKeysByID is the same, in a transaction.
func (q queries) APIKeysByID(ctx context.Context, ids []uuid.UUID) ([]*auth.APIKey, error) {
	rows, err := all[apiKeyRow](ctx, q, `SELECT `+apiKeyColumns+` FROM api_keys WHERE id = ANY($1::uuid[])`, ids)
	return mapRows(rows, apiKeyRow.key), err
}

// APIKeys returns a page of the keys that are not revoked, newest first.
func (q queries) APIKeys(ctx context.Context, request page.Request) (page.Of[*auth.APIKey], error) {
	l := listing{columns: apiKeyColumns, from: "api_keys", order: "created_at DESC, id"}
	l.add("NOT revoked")
	rows, err := paged[apiKeyRow](ctx, q, l, request)
	return page.Map(rows, apiKeyRow.key), err
}

// SaveAPIKey adds a key, with the stream that is its lock, or replaces one.
func (tx *Tx) SaveAPIKey(ctx context.Context, k *auth.APIKey) error {
	if err := tx.run(ctx, `INSERT INTO streams (id) VALUES ($1) ON CONFLICT DO NOTHING`, k.ID); err != nil {
		return err
	}
	return tx.upsert(ctx, "api_keys", "id",
		"name, permissions, secret_sum, shown_to, previous_sum, previous_shown_to, previous_until, rotations, last_four, revoked, created_by, created_at, expires_at",
		k.ID, k.Name, joinCommas(k.Permissions), k.Secret.Sum, k.Secret.ShownTo, k.Previous.Sum, k.Previous.ShownTo, k.PreviousUntil,
		k.Rotations, k.LastFour, k.Revoked, k.CreatedBy, k.CreatedAt, k.ExpiresAt)
}

// SeeAPIKey records a key's last use.
func (tx *Tx) SeeAPIKey(ctx context.Context, id uuid.UUID, now time.Time) error {
	return tx.run(ctx, `UPDATE api_keys SET last_used_at = $2 WHERE id = $1`, id, now)
}
