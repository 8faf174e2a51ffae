package auth

import (
	"context"
	"slices"
	"time"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/audit"
	"github.com/tillbell/tillbell/internal/fault"
)

// Principal is a signed-in user or an API key, as the database showed them at one moment.
type Principal struct {
	// UserID is the key's own id for an API key, which has no session, email or roles.
	UserID      uuid.UUID
	SessionID   uuid.UUID
	Email       string
	Roles       []string
	Permissions []Permission
	// ExpiresAt is when the token stops working.
	ExpiresAt time.Time
	// Owes is what the user must do before anything else: PasswordChangeRequired, TOTPSetupRequired, or nothing.
	Owes fault.Code

	frozen bool
	// access is the count of revocations that was read with the session.
	access int64
	// unread is set when all that is known is what the token says.
	unread bool
	// custom names the bank's own collections among the permissions.
	custom []string
	key    *keyHolder
}

// keyHolder is which of an API key's secrets a principal holds.
type keyHolder struct {
	rotation int64
	shownTo  uuid.UUID
}

// IsKey reports whether the principal is an API key.
func (p Principal) IsKey() bool { return p.key != nil }

// Presumed reports whether the principal came from Presume, and so has had no session read.
func (p Principal) Presumed() bool { return p.unread }

// principalOf returns what a user holds: the union of their roles' permissions.
func principalOf(ctx context.Context, reader RoleReader, user *User) (Principal, error) {
	p, err := holderOf(ctx, reader, user.Roles)
	p.UserID, p.Email, p.Owes, p.frozen = user.ID, user.Email, user.Owes(), user.Frozen
	return p, err
}

// holderOf returns someone who has just these roles. Built-in roles cost no query.
func holderOf(ctx context.Context, reader RoleReader, roles []string) (Principal, error) {
	p := Principal{Roles: roles}
	var custom []string
	for _, role := range roles {
		permissions, builtIn := builtInRoles[role]
		if p.Permissions = append(p.Permissions, permissions...); !builtIn {
			custom = append(custom, role)
		}
	}
	if len(custom) > 0 {
		found, err := reader.RolesNamed(ctx, custom)
		if err != nil {
			return Principal{}, err
		}
		for _, role := range found {
			p.Permissions, p.custom = append(p.Permissions, role.Permissions...), append(p.custom, role.CustomCollections...)
		}
	}
	p.Permissions = sortedSet(p.Permissions)
	return p, nil
}

func sortedSet[T ~string](values []T) []T {
	slices.Sort(values)
	return slices.Compact(values)
}

// Under returns the authority on which the principal makes a request to a route with this rule.
func (p Principal) Under(rule audit.Rule) *audit.Authority {
	return &audit.Authority{SessionID: p.SessionID, Rotation: valueOf(p.key).rotation, Access: p.access, Unread: p.unread, Rule: rule}
}

func (p Principal) isAdmin() bool { return slices.Contains(p.Roles, RoleAdmin) }

// Can reports whether the principal holds a permission. A bank's own collection may be older than
// a built-in one of the same name. Its holders keep it, and it opens none of the built-in routes.
func (p Principal) Can(permission Permission) bool {
	collection, _ := permission.split()
	namesake := slices.Contains(p.custom, collection) && slices.Contains(builtInPermissions, permission)
	return p.isAdmin() || slices.Contains(p.Permissions, permission) && !namesake
}

// Ready refuses a principal who still owes a password change or a TOTP enrolment.
func (p Principal) Ready() error {
	switch p.Owes {
	case fault.PasswordChangeRequired:
		return fault.New(p.Owes, "Change your password before you go on")
	case fault.TOTPSetupRequired:
		return fault.New(p.Owes, "Set up an authenticator app before you go on")
	default:
		return nil
	}
}

// EndedError says that a session is over. It wraps the fault that the client is shown.
type EndedError struct {
	Reason *fault.Error
	// LastSeq is the last of the user's events that the session may see: those that explain its end.
	LastSeq int64
}

func (e *EndedError) Error() string { return e.Reason.Error() }
func (e *EndedError) Unwrap() error { return e.Reason }
