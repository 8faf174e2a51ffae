package auth

import (
	"context"
	"maps"
	"regexp"
	"slices"
	"strings"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/audit"
	"github.com/tillbell/tillbell/internal/fault"
)

const (
	maxCustomCollections = 200
	maxActions           = 50
)

var wordPattern = regexp.MustCompile(`^[a-z][a-z0-9_-]{0,49}$`)

// Collection is a group of permissions. Custom ones are for a bank's own services to check.
type Collection struct {
	Name    string   `json:"collection"`
	Actions []string `json:"actions"`
	BuiltIn bool     `json:"builtIn"`
}

func normalWord(typed string) string { return strings.ToLower(strings.TrimSpace(typed)) }

func newCollection(name string, actions []string) Collection {
	collection := Collection{Name: normalWord(name)}
	for _, action := range actions {
		collection.Actions = append(collection.Actions, normalWord(action))
	}
	collection.Actions = sortedSet(collection.Actions)
	return collection
}

// Check wants plain words, since a permission's name joins two with a dot.
func (c Collection) Check(p *fault.Problems) {
	const rule = "up to 50 letters, digits, dashes or underscores, starting with a letter"
	if !wordPattern.MatchString(c.Name) {
		p.Add(fault.InvalidInput, "collection", "must be "+rule)
	}
	if len(c.Actions) == 0 || len(c.Actions) > maxActions {
		p.Add(fault.InvalidInput, "actions", "must have 1 to %d entries", maxActions)
	}
	if slices.ContainsFunc(c.Actions, func(action string) bool { return !wordPattern.MatchString(action) }) {
		p.Add(fault.InvalidInput, "actions", "must each be "+rule)
	}
}

// collections leaves out a built-in one whose name the bank was using before it was built in.
func collections(ctx context.Context, reader RoleReader) ([]Collection, error) {
	custom, err := reader.CustomCollections(ctx)
	builtIn := grantsOf(builtInPermissions)
	for _, collection := range custom {
		delete(builtIn, collection.Name)
	}
	var all []Collection
	for _, name := range slices.Sorted(maps.Keys(builtIn)) {
		all = append(all, Collection{Name: name, Actions: builtIn[name], BuiltIn: true})
	}
	return append(all, custom...), err
}

// catalogue returns every permission that a role can be given.
func catalogue(ctx context.Context, reader RoleReader) ([]Permission, error) {
	all, err := collections(ctx, reader)
	var permissions []Permission
	for _, collection := range all {
		for _, action := range collection.Actions {
			permissions = append(permissions, permissionOf(collection.Name, action))
		}
	}
	return sortedSet(permissions), err
}

// AllPermissions lists what a principal holds. For an ADMIN that is everything.
func (s *Service) AllPermissions(ctx context.Context, p Principal) ([]Permission, error) {
	if !p.isAdmin() {
		return append([]Permission{}, p.Permissions...), nil
	}
	grantable, err := catalogue(ctx, s.store)
	return sortedSet(append(grantable, builtInPermissions...)), err
}

// Collections lists the built-in collections, and then the custom ones.
func (s *Service) Collections(ctx context.Context) ([]Collection, error) {
	return collections(ctx, s.store)
}

// CreateCollection adds permissions that only an ADMIN holds, until they are put in a role.
func (s *Service) CreateCollection(ctx context.Context, by Caller, name string, actions []string) (Collection, error) {
	collection := newCollection(name, actions)
	if err := fault.Check(collection); err != nil {
		return collection, err
	}
	return collection, s.govern(ctx, by, PermissionsWrite, func(c *change, _ Principal) error {
		all, err := collections(ctx, c)
		switch {
		case err != nil:
			return err
		case slices.ContainsFunc(all, func(other Collection) bool { return other.Name == collection.Name }):
			return fault.New(fault.Conflict, "A collection named %s exists already", collection.Name)
		case len(slices.DeleteFunc(all, func(other Collection) bool { return other.BuiltIn })) >= maxCustomCollections:
			return fault.New(fault.InvalidInput, "A bank may have at most %d custom collections", maxCustomCollections)
		}
		c.auditCollection("PERMISSIONS_CREATED", collection)
		return c.SaveCollection(ctx, collection)
	})
}

// EditCollection replaces a custom collection's actions. Those that go also leave every role.
func (s *Service) EditCollection(ctx context.Context, by Caller, name string, actions []string) (Collection, error) {
	collection := newCollection(name, actions)
	return collection, s.govern(ctx, by, PermissionsUpdate, func(c *change, staff Principal) error {
		if err := c.narrowCollection(ctx, staff, collection); err != nil {
			return err
		}
		if err := fault.Check(collection); err != nil {
			return err
		}
		c.auditCollection("PERMISSIONS_UPDATED", collection)
		return c.SaveCollection(ctx, collection)
	})
}

// DeleteCollection removes a custom collection, from every role too.
func (s *Service) DeleteCollection(ctx context.Context, by Caller, name string) error {
	collection := newCollection(name, nil)
	return s.govern(ctx, by, PermissionsDelete, func(c *change, staff Principal) error {
		if err := c.narrowCollection(ctx, staff, collection); err != nil {
			return err
		}
		c.auditCollection("PERMISSIONS_DELETED", collection)
		return c.RemoveCollection(ctx, collection.Name)
	})
}

// narrowCollection takes from every role the actions that a custom collection no longer has.
func (c *change) narrowCollection(ctx context.Context, staff Principal, kept Collection) error {
	all, err := collections(ctx, c)
	if err != nil {
		return err
	}
	switch i := slices.IndexFunc(all, func(other Collection) bool { return other.Name == kept.Name }); {
	case i < 0:
		return fault.New(fault.NotFound, "No such collection")
	case all[i].BuiltIn:
		return fault.New(fault.Forbidden, "Built-in permissions cannot be changed or removed")
	}
	gone := func(permission Permission) bool {
		collection, action := permission.split()
		return collection == kept.Name && !slices.Contains(kept.Actions, action)
	}
	roles, err := c.CustomRoles(ctx)
	for _, role := range roles {
		if slices.ContainsFunc(role.Permissions, gone) {
			if staff.IsKey() {
				return staff.covers(ctx, c, []string{role.Name})
			}
			role.Permissions = slices.DeleteFunc(role.Permissions, gone)
			if err := c.SaveRole(ctx, role); err != nil {
				return err
			}
		}
	}
	return err
}

func (c *change) auditCollection(action audit.Action, collection Collection) {
	c.Audit(c.by.Did(action, uuid.Nil, audit.Details{"collection": collection.Name, "actions": collection.Actions}))
}
