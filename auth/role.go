package auth

import (
	"context"
	"maps"
	"regexp"
	"slices"
	"strings"
	"time"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/audit"
	"github.com/tillbell/tillbell/internal/fault"
	"github.com/tillbell/tillbell/internal/page"
	"github.com/tillbell/tillbell/internal/text"
)

const (
	maxCustomRoles = 500
	maxRolesOfUser = 32
)

var rolePattern = regexp.MustCompile(`^[A-Z][A-Z0-9_-]{1,49}$`)

// Role is a named set of permissions.
type Role struct {
	Name        string
	Permissions []Permission
	CreatedAt   time.Time
	// CustomCollections names the bank's own collections among the permissions. It is read with the role, and not saved.
	CustomCollections []string
}

// RoleReader reads the custom roles and collections.
type RoleReader interface {
	// CustomRoles returns them newest first.
	CustomRoles(ctx context.Context) ([]Role, error)
	RolesNamed(ctx context.Context, names []string) ([]Role, error)
	CustomCollections(ctx context.Context) ([]Collection, error)
}

// RoleWriter changes them, under the policy lock. Saving replaces any of the same name.
type RoleWriter interface {
	SaveRole(ctx context.Context, role Role) error
	RemoveRole(ctx context.Context, name string) error
	SaveCollection(ctx context.Context, collection Collection) error
	RemoveCollection(ctx context.Context, name string) error
}

// Grants lists permissions as actions by collection.
type Grants map[string][]string

// RoleView is a role as clients see it.
type RoleView struct {
	Name        string `json:"name"`
	Permissions Grants `json:"permissions"`
	BuiltIn     bool   `json:"builtIn"`
}

func grantsOf(permissions []Permission) Grants {
	grants := Grants{}
	for _, permission := range permissions {
		collection, action := permission.split()
		grants[collection] = append(grants[collection], action)
	}
	return grants
}

func (r Role) view() RoleView {
	_, builtIn := builtInRoles[r.Name]
	return RoleView{Name: r.Name, Permissions: grantsOf(r.Permissions), BuiltIn: builtIn}
}

func normalRole(typed string) string { return strings.ToUpper(text.Identifier(typed)) }

func errTooManyRoles() error {
	return fault.Field(fault.InvalidInput, "roles", "must come to at most %d for one user", maxRolesOfUser)
}

// splitRoles normalises role names, and says which of them exist.
func splitRoles(ctx context.Context, reader RoleReader, typed []string) (known, unknown []string, err error) {
	names := make([]string, len(typed))
	for i, name := range typed {
		names[i] = normalRole(name)
	}
	custom, err := reader.RolesNamed(ctx, names)
	for _, name := range sortedSet(names) {
		if _, builtIn := builtInRoles[name]; builtIn || slices.ContainsFunc(custom, func(r Role) bool { return r.Name == name }) {
			known = append(known, name)
		} else {
			unknown = append(unknown, name)
		}
	}
	return known, unknown, err
}

// grantable returns the roles' proper names, if they exist and the staff member may hand them out.
func (c *change) grantable(ctx context.Context, staff Principal, field string, typed []string) ([]string, error) {
	roles, unknown, err := splitRoles(ctx, c, typed)
	switch {
	case err != nil:
		return nil, err
	case len(unknown) > 0:
		return nil, fault.Field(fault.InvalidInput, field, "names a role that does not exist: %q", unknown[0])
	case len(roles) > maxRolesOfUser:
		return nil, errTooManyRoles()
	}
	return roles, staff.covers(ctx, c, roles)
}

// Roles lists the roles whose names contain search: by name when ascending is given, and otherwise newest first.
func (s *Service) Roles(ctx context.Context, search string, ascending *bool, request page.Request) (page.Of[RoleView], error) {
	roles, err := s.store.CustomRoles(ctx)
	if err != nil {
		return page.Of[RoleView]{}, err
	}
	everything, err := s.AllPermissions(ctx, Principal{Roles: []string{RoleAdmin}})
	for _, name := range slices.Sorted(maps.Keys(builtInRoles)) {
		role := Role{Name: name, Permissions: builtInRoles[name]}
		if name == RoleAdmin {
			role.Permissions = everything
		}
		roles = append(roles, role)
	}
	roles = slices.DeleteFunc(roles, func(r Role) bool { return !strings.Contains(r.Name, normalRole(search)) })
	if ascending != nil {
		slices.SortFunc(roles, func(a, b Role) int { return strings.Compare(a.Name, b.Name) })
		if !*ascending {
			slices.Reverse(roles)
		}
	}
	shown := roles[min(request.Offset(), len(roles)):min(request.Offset()+request.Size, len(roles))]
	return page.Map(page.New(request, int64(len(roles)), shown), Role.view), err
}

// CreateRole adds a role, from permissions that the caller holds.
func (s *Service) CreateRole(ctx context.Context, by Caller, name string, grants Grants) (RoleView, error) {
	role := Role{Name: normalRole(name), CreatedAt: s.now()}
	if !rolePattern.MatchString(role.Name) {
		return RoleView{}, fault.Field(fault.InvalidInput, "name", "must be 2 to 50 letters, digits, dashes or underscores, starting with a letter")
	}
	err := s.govern(ctx, by, RolesWrite, func(c *change, staff Principal) error {
		custom, err := c.CustomRoles(ctx)
		if err != nil {
			return err
		}
		if role.view().BuiltIn || slices.ContainsFunc(custom, func(r Role) bool { return r.Name == role.Name }) {
			return fault.New(fault.Conflict, "A role named %s exists already", role.Name)
		}
		if len(custom) >= maxCustomRoles {
			return fault.New(fault.InvalidInput, "A bank may have at most %d custom roles", maxCustomRoles)
		}
		return c.fillRole(ctx, staff, &role, grants, "ROLE_CREATED")
	})
	return role.view(), err
}

// EditRole replaces a custom role's permissions. The caller must hold both the old ones and the new.
func (s *Service) EditRole(ctx context.Context, by Caller, name string, grants Grants) (RoleView, error) {
	var role Role
	err := s.govern(ctx, by, RolesUpdate, func(c *change, staff Principal) (err error) {
		if role, err = c.changeableRole(ctx, staff, name); err != nil {
			return err
		}
		if err := c.recheckHolders(ctx, staff, role.Name); err != nil {
			return err
		}
		return c.fillRole(ctx, staff, &role, grants, "ROLE_UPDATED")
	})
	return role.view(), err
}

// DeleteRole removes a custom role that nobody has.
func (s *Service) DeleteRole(ctx context.Context, by Caller, name string) error {
	return s.govern(ctx, by, RolesDelete, func(c *change, staff Principal) error {
		role, err := c.changeableRole(ctx, staff, name)
		if err != nil {
			return err
		}
		holders, err := c.HoldersOf(ctx, role.Name)
		if err != nil {
			return err
		}
		if len(holders) > 0 {
			return fault.New(fault.Conflict, "The role %s is in use: take it from its holders first", role.Name)
		}
		if err := c.revokeInvitesTo(ctx, role.Name); err != nil {
			return err
		}
		c.Audit(c.by.Did("ROLE_DELETED", uuid.Nil, audit.Details{"role": role.Name}))
		return c.RemoveRole(ctx, role.Name)
	})
}

func (c *change) changeableRole(ctx context.Context, staff Principal, typed string) (Role, error) {
	if _, builtIn := builtInRoles[normalRole(typed)]; builtIn {
		return Role{}, fault.New(fault.Forbidden, "A built-in role cannot be changed or removed")
	}
	found, err := c.RolesNamed(ctx, []string{normalRole(typed)})
	if err != nil {
		return Role{}, err
	}
	if len(found) == 0 {
		return Role{}, fault.New(fault.NotFound, "No such role")
	}
	return found[0], staff.holdsAll(found[0].Permissions)
}

func (c *change) fillRole(ctx context.Context, staff Principal, role *Role, grants Grants, action audit.Action) error {
	known, err := catalogue(ctx, c)
	if err != nil {
		return err
	}
	var permissions []Permission
	for collection, actions := range grants {
		for _, action := range actions {
			permission := permissionOf(normalWord(collection), normalWord(action))
			if !slices.Contains(known, permission) {
				return fault.Field(fault.InvalidInput, "permissions", "names one that does not exist: %q", permission)
			}
			permissions = append(permissions, permission)
		}
	}
	role.Permissions = sortedSet(permissions)
	if err := staff.holdsAll(role.Permissions); err != nil {
		return err
	}
	c.Audit(c.by.Did(action, uuid.Nil, audit.Details{"role": role.Name, "permissions": role.Permissions}))
	return c.SaveRole(ctx, *role)
}

// recheckHolders treats a change to a role as one to its holders, and makes it reach their open sockets.
func (c *change) recheckHolders(ctx context.Context, staff Principal, role string) error {
	holders, err := c.HoldersOf(ctx, role)
	if err != nil {
		return err
	}
	if len(holders) > 0 {
		if err := staff.covers(ctx, c, []string{role}); err != nil {
			return err
		}
	}
	return c.recheck(ctx, holders)
}
