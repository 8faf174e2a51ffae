package store

import (
	"context"
	"slices"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/auth"
	"github.com/tillbell/tillbell/internal/text"
)

const selectOrganizations = `SELECT id, name, slug, two_factor_method, admin_user_id, active, created_at FROM organizations`

// Organization returns nil when there is no such organization.
func (q queries) Organization(ctx context.Context, id uuid.UUID) (*auth.Organization, error) {
	return find[auth.Organization](ctx, q, selectOrganizations+` WHERE id = $1`, id)
}

// OrganizationNamed ignores letter case.
func (q queries) OrganizationNamed(ctx context.Context, name string) (*auth.Organization, error) {
	return find[auth.Organization](ctx, q, selectOrganizations+` WHERE name_key IN ($1, $2) ORDER BY name_key = $1 DESC LIMIT 1`,
		text.Fold(name), text.Fold(text.Identifier(name)))
}

// SlugTaken reports whether an organization has the slug.
func (q queries) SlugTaken(ctx context.Context, slug string) (bool, error) {
	return one[bool](ctx, q, `SELECT EXISTS (SELECT 1 FROM organizations WHERE slug = $1)`, slug)
}

// MembersWithoutTOTP returns the members who have not enrolled an authenticator.
func (q queries) MembersWithoutTOTP(ctx context.Context, organization uuid.UUID) ([]uuid.UUID, error) {
	return all[uuid.UUID](ctx, q, `SELECT id FROM users WHERE organization_id = $1 AND COALESCE(length(totp_secret), 0) = 0`, organization)
}

// MembersOf returns an organization's members, deleted or not.
func (q queries) MembersOf(ctx context.Context, organization uuid.UUID) ([]*auth.User, error) {
	rows, err := all[userRow](ctx, q, `SELECT `+userColumns+` FROM users u WHERE u.organization_id = $1`, organization)
	return mapRows(rows, userRow.user), err
}

// RolesIn returns every role that some member of an organization has.
func (q queries) RolesIn(ctx context.Context, organization uuid.UUID) ([]string, error) {
	sets, err := all[commaList[string]](ctx, q, `SELECT DISTINCT roles FROM users WHERE organization_id = $1`, organization)
	return slices.Concat(sets...), err
}

// SaveOrganization adds or replaces an organization.
func (tx *Tx) SaveOrganization(ctx context.Context, o *auth.Organization) error {
	return tx.upsert(ctx, "organizations", "id", "name, name_key, slug, two_factor_method, admin_user_id, active, created_at",
		o.ID, o.Name, text.Fold(o.Name), o.Slug, o.TwoFactorMethod, o.AdminUserID, o.Active, o.CreatedAt)
}
