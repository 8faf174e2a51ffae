package store

import (
	"context"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/auth"
)

// Link returns nil for an outside subject that has not been seen.
func (q queries) Link(ctx context.Context, issuer, subject string) (*auth.Link, error) {
	row, err := find[struct {
		auth.Link
		StoredRoles commaList[string]
	}](ctx, q, `
		SELECT issuer, subject, user_id, roles AS stored_roles, issued_at, ended_through FROM identities WHERE issuer = $1 AND subject = $2`, issuer, subject)
	if row == nil {
		return nil, err
	}
	row.Roles = row.StoredRoles
	return &row.Link, nil
}

// SaveLink adds or replaces a link.
func (tx *Tx) SaveLink(ctx context.Context, l *auth.Link) error {
	return tx.upsert(ctx, "identities", "issuer, subject", "user_id, roles, issued_at, ended_through",
		l.Issuer, l.Subject, l.UserID, joinCommas(l.Roles), l.IssuedAt, l.EndedThrough)
}

// IsLinked reports whether one of an issuer's subjects is linked to a user.
func (q queries) IsLinked(ctx context.Context, issuer string, user uuid.UUID) (bool, error) {
	return one[bool](ctx, q, `SELECT EXISTS (SELECT 1 FROM identities WHERE user_id = $2 AND issuer = $1)`, issuer, user)
}
