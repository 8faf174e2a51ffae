package auth

import (
	"context"
	"errors"
	"slices"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/audit"
	"github.com/tillbell/tillbell/internal/fault"
)

// NewUser is a user whom staff add. Profile fields may stand beside the others, or inside "profile".
type NewUser struct {
	Email    string   `json:"email"`
	Password Password `json:"password"`
	Names
	Roles []string `json:"roles,omitempty"`
	Profile
	Nested Profile `json:"profile,omitzero"`
}

// Check applies the rules for emails, passwords and names.
func (n NewUser) Check(p *fault.Problems) {
	CheckEmail(p, "email", n.Email)
	n.Password.check(p, "password")
	n.Names.check(p)
	n.Profile.check(p, "")
	n.Nested.check(p, "profile.")
}

// CreateUser adds a user, who must change the password at their first sign-in.
func (s *Service) CreateUser(ctx context.Context, by Caller, request NewUser, files map[FileKind][]byte) (*User, error) {
	var problems fault.Problems
	request.Check(&problems)
	for kind, data := range files {
		checkFile(&problems, string(kind), data)
	}
	if err := problems.Err(); err != nil {
		return nil, err
	}
	user, err := s.newUser(ctx, request.Email, request.Password, request.Names)
	if err != nil {
		return nil, err
	}
	user.MustChangePassword = true

	// Files go first, so that a user is never created without them.
	if err = s.putFiles(ctx, user, files); err == nil {
		err = s.govern(ctx, by, UsersWrite, func(c *change, staff Principal) error { return c.createForStaff(ctx, staff, user, request) })
	}
	// After an outage the user may exist all the same, and must keep them.
	if err != nil && !fault.Is(err, fault.Unavailable) {
		return nil, errors.Join(err, s.removeFiles(ctx, user))
	}
	return user, err
}

func (c *change) createForStaff(ctx context.Context, staff Principal, user *User, request NewUser) (err error) {
	if len(request.Roles) > 0 {
		if user.Roles, err = c.grantable(ctx, staff, "roles", request.Roles); err != nil {
			return err
		}
	}
	request.merge(request.Nested)
	if err := c.editProfile(ctx, user, request.Profile); err != nil {
		return err
	}
	return c.addUser(ctx, user, "USER_CREATED")
}

func (c *change) editProfile(ctx context.Context, user *User, edit Profile) error {
	if typed := valueOf(edit.SupervisorID); typed != "" {
		supervisor, err := c.UserByID(ctx, uuid.MustParse(typed))
		if err != nil {
			return err
		}
		if supervisor == nil {
			return fault.Field(fault.InvalidInput, "profile.supervisorId", "must be an existing user's id")
		}
		edit.SupervisorID = new(supervisor.ID.String())
	}
	user.Profile.merge(edit)
	return nil
}

// UserEdit is what staff may change about a user. A field that is left out stays.
type UserEdit struct {
	Email *string `json:"email,omitempty"`
	ProfileEdit
	Approved *bool `json:"approved,omitempty"`
}

// Check applies the rules for emails and names.
func (e UserEdit) Check(p *fault.Problems) {
	if e.Email != nil {
		CheckEmail(p, "email", *e.Email)
	}
	e.ProfileEdit.Check(p)
}

// changesStanding reports whether the edit goes beyond what the user may change about themselves.
func (e UserEdit) changesStanding(user *User) bool {
	return e.Email != nil && !user.hasEmail(*e.Email) ||
		e.Approved != nil && *e.Approved != user.Approved ||
		e.Profile.SupervisorID != nil && *e.Profile.SupervisorID != valueOf(user.Profile.SupervisorID)
}

// EditUser changes a user's details.
func (s *Service) EditUser(ctx context.Context, by Caller, id uuid.UUID, edit UserEdit) (*User, error) {
	if err := fault.Check(edit); err != nil {
		return nil, err
	}
	return s.manage(ctx, by, UsersUpdate, id, func(c *change, staff Principal, user *User) error {
		if err := staff.RequireOther(id); err != nil && edit.changesStanding(user) {
			return err
		}
		c.rename(user, edit.Names)
		assign(&user.Approved, edit.Approved)
		if err := c.editProfile(ctx, user, edit.Profile); err != nil {
			return err
		}
		if email := valueOf(edit.Email); email != "" && !user.hasEmail(email) {
			if err := staff.mayHandOver(ctx, c, user); err != nil {
				return err
			}
			if err := c.changeEmail(ctx, user, cleanEmail(email)); err != nil {
				return err
			}
		}
		c.audit("USER_UPDATED", user, audit.Details{"approved": user.Approved})
		if s.config.RequireApproval && !user.Approved {
			return c.endSessions(ctx, user, uuid.Nil)
		}
		return nil
	})
}

// changeEmail asks the new address to prove itself afterwards.
func (c *change) changeEmail(ctx context.Context, user *User, email string) error {
	if err := c.moveTo(ctx, user, email); err != nil {
		return err
	}
	user.Verified = false
	return c.issue(ctx, user, &Challenge{ID: soleChallengeID(user, forActivation), Purpose: forActivation}, nil)
}

// VerifyUser vouches for a user's email.
func (s *Service) VerifyUser(ctx context.Context, by Caller, id uuid.UUID) (*User, error) {
	return s.manage(ctx, by, UsersVerify, id, func(c *change, _ Principal, user *User) error {
		c.markVerified(user)
		return nil
	})
}

// PasswordOverride is a password that staff choose for a user.
type PasswordOverride struct {
	NewPassword Password `json:"newPassword"`
	Reason
}

// Check applies the rules for passwords.
func (o PasswordOverride) Check(p *fault.Problems) {
	o.NewPassword.check(p, "newPassword")
	o.Reason.Check(p)
}

// OverridePassword ends the user's sessions, and makes them change the password at the next.
func (s *Service) OverridePassword(ctx context.Context, by Caller, id uuid.UUID, override PasswordOverride) error {
	if err := fault.Check(override); err != nil {
		return err
	}
	hash, err := s.passwords.hash(ctx, override.NewPassword)
	if err != nil {
		return err
	}
	_, err = s.manage(ctx, by, UsersUpdate, id, func(c *change, staff Principal, user *User) error {
		if err := staff.mayHandOver(ctx, c, user); err != nil {
			return err
		}
		c.audit("PASSWORD_RESET", user, override.details())
		err := c.setPassword(ctx, user, hash, uuid.Nil)
		user.MustChangePassword = true
		return err
	})
	return err
}

// RemoveFactor turns off a user's second factor and removes their passkeys, for a lost phone.
func (s *Service) RemoveFactor(ctx context.Context, by Caller, id uuid.UUID, reason Reason) error {
	if err := fault.Check(reason); err != nil {
		return err
	}
	_, err := s.manage(ctx, by, UsersUpdate, id, func(c *change, _ Principal, user *User) error {
		user.TOTPSecret, user.TOTPPending = nil, nil
		if err := c.ReplaceRecoveryCodes(ctx, user.ID, nil); err != nil {
			return err
		}
		if err := c.RemovePasskeys(ctx, user.ID); err != nil {
			return err
		}
		return c.setFactor(ctx, user, FactorNone, "MFA_REMOVED", reason.details())
	})
	return err
}

// GrantRoles adds roles. Like their removal, it takes effect on tokens already issued and on open sockets.
func (s *Service) GrantRoles(ctx context.Context, by Caller, id uuid.UUID, roles []string) (*User, error) {
	return s.changeRoles(ctx, by, id, roles, "ROLES_GRANTED", withRoles)
}

// RevokeRoles removes roles.
func (s *Service) RevokeRoles(ctx context.Context, by Caller, id uuid.UUID, roles []string) (*User, error) {
	return s.changeRoles(ctx, by, id, roles, "ROLES_REVOKED", withoutRoles)
}

func withRoles(held, roles []string) []string { return sortedSet(slices.Concat(held, roles)) }

func withoutRoles(held, roles []string) []string {
	return slices.DeleteFunc(slices.Clone(held), func(role string) bool { return slices.Contains(roles, role) })
}

func (s *Service) changeRoles(
	ctx context.Context, by Caller, id uuid.UUID, typed []string, action audit.Action, edit func(held, roles []string) []string,
) (*User, error) {
	if len(typed) == 0 {
		return nil, fault.Field(fault.MissingField, "roles", "must name at least one role")
	}
	return s.manage(ctx, by, UsersRoles, id, func(c *change, staff Principal, user *User) error {
		roles, err := c.grantable(ctx, staff, "roles", typed)
		if err != nil {
			return err
		}
		ran := user.runs()
		if user.Roles = edit(user.Roles, roles); len(user.Roles) > maxRolesOfUser {
			return errTooManyRoles()
		}
		if user.runs() != ran {
			if err := staff.mayHandOver(ctx, c, user); err != nil {
				return err
			}
		}
		c.Outbox().Revoke(user.ID)
		c.audit(action, user, audit.Details{"roles": roles})
		return nil
	})
}
