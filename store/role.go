package store

import (
	"context"

	"github.com/tillbell/tillbell/auth"
)

type roleRow struct {
	auth.Role
	StoredPermissions commaList[auth.Permission]
	StoredCollections commaList[string]
}

// LockPolicy puts every change to who may do what in one order.
func (tx *Tx) LockPolicy(ctx context.Context) error {
	_, err := one[int64](ctx, tx.queries, `SELECT value FROM counters WHERE name = 'policy' FOR UPDATE`)
	return err
}

func (q queries) roles(ctx context.Context, tail string, args ...any) ([]auth.Role, error) {
	rows, err := all[roleRow](ctx, q, `SELECT name, permissions AS stored_permissions, created_at,
		(SELECT string_agg(c.name, ',') FROM collections c WHERE ',' || permissions LIKE '%,' || c.name || '.%') AS stored_collections
		FROM roles `+tail, args...)
	return mapRows(rows, func(r roleRow) auth.Role {
		r.Permissions, r.CustomCollections = r.StoredPermissions, r.StoredCollections
		return r.Role
	}), err
}

// CustomRoles returns them newest first.
func (q queries) CustomRoles(ctx context.Context) ([]auth.Role, error) {
	return q.roles(ctx, `ORDER BY created_at DESC, name`)
}

// RolesNamed returns the custom roles among names.
func (q queries) RolesNamed(ctx context.Context, names []string) ([]auth.Role, error) {
	return q.roles(ctx, `WHERE name = ANY($1::text[])`, names)
}

// SaveRole adds or replaces a custom role.
func (tx *Tx) SaveRole(ctx context.Context, role auth.Role) error {
	return tx.upsert(ctx, "roles", "name", "permissions, created_at", role.Name, joinCommas(role.Permissions), role.CreatedAt)
}

// RemoveRole removes a custom role.
func (tx *Tx) RemoveRole(ctx context.Context, name string) error {
	return tx.run(ctx, `DELETE FROM roles WHERE name = $1`, name)
}

// CustomCollections returns them by name.
func (q queries) CustomCollections(ctx context.Context) ([]auth.Collection, error) {
	type row struct {
		Name    string
		Actions commaList[string]
	}
	rows, err := all[row](ctx, q, `SELECT name, actions FROM collections ORDER BY name`)
	return mapRows(rows, func(r row) auth.Collection { return auth.Collection{Name: r.Name, Actions: r.Actions} }), err
}

// SaveCollection adds or replaces a custom collection.
func (tx *Tx) SaveCollection(ctx context.Context, collection auth.Collection) error {
	return tx.upsert(ctx, "collections", "name", "actions", collection.Name, joinCommas(collection.Actions))
}

// RemoveCollection removes a custom collection.
func (tx *Tx) RemoveCollection(ctx context.Context, name string) error {
	return tx.run(ctx, `DELETE FROM collections WHERE name = $1`, name)
}
