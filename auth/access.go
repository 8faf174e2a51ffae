package auth

import (
	"context"
	"slices"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/audit"
	"github.com/tillbell/tillbell/internal/fault"
)

// This file is the one place that decides who may do what. Its rule is that nobody
// can climb: staff hand out only what they hold, and change only users who hold no more.

// AccessReader reads what decides access.
type AccessReader interface {
	LoginReader
	APIKeyReader
	RoleReader
	UserByID(ctx context.Context, id uuid.UUID) (*User, error)
}

// Authorize decides a request again, for a store that holds the locks of its actor and subjects. Every revocation
// is counted under the actor's lock, so a customer's session that is unrevoked since it was let in costs no query.
func Authorize(ctx context.Context, reader AccessReader, by audit.Actor, unrevoked bool, subjects []uuid.UUID) error {
	rule := by.Authority.Rule
	if unrevoked && !by.Authority.ReadsSession() && !by.Authority.IsKey() {
		return nil
	}
	caller, err := readPrincipal(ctx, reader, by)
	if err == nil && by.Authority.Unread {
		err = caller.Ready()
	}
	if err != nil {
		return err
	}
	if err := caller.Meets(rule); err != nil || !rule.ForStaff() {
		return err
	}
	return caller.mayActOn(ctx, reader, rule, subjects...)
}

// Meets refuses a principal who may not use a route with this rule, on anyone.
func (p Principal) Meets(rule audit.Rule) error {
	if p.IsKey() && (rule.InPerson || !rule.ForStaff()) {
		return errKeyIsNoUser()
	}
	if !rule.ForStaff() {
		return nil
	}
	if err := p.requireEither(rule.Permissions, rule.Role); err != nil || rule.WhileFrozen {
		return err
	}
	return p.requireUnfrozen()
}

func errKeyIsNoUser() error {
	return fault.New(fault.Forbidden, "An API key cannot do this: it needs a user who has signed in")
}

// mayActOn refuses the subjects whom a staff rule puts out of the principal's reach.
func (p Principal) mayActOn(ctx context.Context, reader AccessReader, rule audit.Rule, subjects ...uuid.UUID) error {
	for _, id := range subjects {
		if err := p.RequireOther(id); err != nil && !rule.OnSelf {
			return err
		}
		if rule.AnyRank || p.isAdmin() {
			continue
		}
		subject, err := reader.UserByID(ctx, id)
		if err == nil && subject != nil {
			err = p.covers(ctx, reader, subject.Roles)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// rule is that of the caller's route. A caller who came by none gets the strictest.
func (c Caller) rule() audit.Rule { return valueOf(c.Actor.Authority).Rule }

func (p Principal) requireEither(permissions []string, role string) error {
	if role != "" && (len(permissions) == 0 || slices.Contains(p.Roles, role)) {
		return p.RequireRole(role)
	}
	for _, permission := range permissions {
		if err := p.Require(Permission(permission)); err != nil {
			return err
		}
	}
	return nil
}

// requireUnfrozen spares an ADMIN, since there may be nobody else to lift the freeze.
func (p Principal) requireUnfrozen() error {
	if p.frozen && !p.isAdmin() {
		return fault.New(fault.Forbidden, "You cannot make changes as staff while you are frozen")
	}
	return nil
}

// Require refuses a principal who lacks a permission.
func (p Principal) Require(permission Permission) error {
	if !p.Can(permission) {
		return fault.New(fault.Forbidden, "This needs the permission %s", permission)
	}
	return nil
}

// RequireRole refuses a principal who lacks a role.
func (p Principal) RequireRole(role string) error {
	if !slices.Contains(p.Roles, role) {
		return fault.New(fault.Forbidden, "This needs the role %s", role)
	}
	return nil
}

// RequireOther keeps staff from serving themselves, in person or through an API key. An ADMIN has nobody to ask.
func (p Principal) RequireOther(user uuid.UUID) error {
	if p.IsKey() && user == p.key.shownTo && user != uuid.Nil {
		return fault.New(fault.Forbidden, "An API key cannot serve the member of staff who was given its secret")
	}
	if user == p.UserID && !p.isAdmin() {
		return fault.New(fault.Forbidden, "Another member of staff must do this for you")
	}
	return nil
}

func (p Principal) holdsAll(permissions []Permission) error {
	for _, permission := range permissions {
		if !p.isAdmin() && !slices.Contains(p.Permissions, permission) {
			return fault.New(fault.Forbidden, "This reaches beyond your own permissions: you lack %s", permission)
		}
	}
	return nil
}

// covers refuses unless the principal holds all that the roles give. Only an ADMIN covers
// ADMIN, which also holds the permissions that have yet to be made.
func (p Principal) covers(ctx context.Context, reader RoleReader, roles []string) error {
	if p.IsKey() && len(withoutRoles(roles, []string{RoleUser})) > 0 {
		return fault.New(fault.Forbidden, "An API key cannot make, change or invite staff")
	}
	if slices.Contains(roles, RoleAdmin) && !p.isAdmin() {
		return fault.New(fault.Forbidden, "This reaches beyond your own permissions: only an ADMIN may do it")
	}
	holder, err := holderOf(ctx, reader, roles)
	if err != nil {
		return err
	}
	return p.holdsAll(holder.Permissions)
}

// MayManage refuses unless the caller holds every permission that the user does.
func (s *Service) MayManage(ctx context.Context, by Caller, id uuid.UUID) error {
	user, err := s.User(ctx, id)
	if err != nil {
		return err
	}
	return by.covers(ctx, s.store, user.Roles)
}

// mayHandle refuses a principal who may not make, rotate or revoke a key: one who could not do all that it can.
func (p Principal) mayHandle(key *APIKey) error {
	if p.IsKey() {
		return errKeyIsNoUser()
	}
	for _, permission := range key.Permissions {
		if err := p.Require(permission); err != nil {
			return err
		}
	}
	return nil
}

// mayAppoint refuses a principal who may not decide who runs an organization: anyone
// but one of its own admins, and staff who could manage every one of its members.
func (p Principal) mayAppoint(ctx context.Context, reader Reader, organization uuid.UUID) error {
	self, err := reader.UserByID(ctx, p.UserID)
	if err != nil || self != nil && self.runs() == organization {
		return err
	}
	if !p.Can(UsersRoles) && !p.Can(UsersUpdate) {
		return fault.New(fault.Forbidden, "Only the organization's admin, or staff who may manage all its members, may make its admin")
	}
	roles, err := reader.RolesIn(ctx, organization)
	if err != nil {
		return err
	}
	return p.covers(ctx, reader, roles)
}

// mayHandOver is for a change that decides who can sign in as a user, and so who runs what that user runs.
func (p Principal) mayHandOver(ctx context.Context, reader Reader, user *User) error {
	if user.runs() == uuid.Nil {
		return nil
	}
	return p.mayAppoint(ctx, reader, user.runs())
}

// reach returns the organization to which a user's handling of invitations is confined,
// or uuid.Nil when they hold the permission for the whole bank.
func reach(p Principal, user *User, permission Permission) (uuid.UUID, error) {
	if !p.Can(permission) && slices.Contains(p.Roles, RoleOrgAdmin) && user.runs() != uuid.Nil {
		return user.runs(), nil
	}
	return uuid.Nil, p.Require(permission)
}
