package auth

import (
	"context"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/internal/fault"
)

// standing reads what a user or an API key may do now. One who is locked out, deleted or revoked may do nothing.
func (c *change) standing(ctx context.Context, id uuid.UUID) (Principal, *User, error) {
	user, err := c.UserByID(ctx, id)
	switch {
	case err == nil && user == nil:
		return c.keyStanding(ctx, id)
	case err != nil || user.Locked || user.Deleted:
		return Principal{UserID: id}, user, err
	}
	p, err := principalOf(ctx, c, user)
	return p, user, err
}

// keyStanding gives the key a stand-in for a user, which has the bank's name and belongs to no organization.
func (c *change) keyStanding(ctx context.Context, id uuid.UUID) (Principal, *User, error) {
	standIn := &User{ID: id, FullName: c.service.config.Brand.Name()}
	key, err := findAPIKey(ctx, c, id)
	if err != nil || key == nil || key.Revoked || key.expired(c.now) {
		return Principal{UserID: id}, standIn, err
	}
	rotation := key.Rotations
	if c.by.ID == id && c.by.Authority.IsKey() {
		rotation = c.by.Authority.Rotation
	}
	p, err := key.principal(rotation)
	return p, standIn, err
}

// withStanding runs a change to who may do what. Such changes take turns, and each reads
// the caller's permissions again, so nobody acts on a role that they have just lost.
func (s *Service) withStanding(ctx context.Context, by Caller, apply func(c *change, caller Principal, user *User) error) error {
	return s.update(ctx, by.Actor, func(c *change) error {
		if err := c.LockPolicy(ctx); err != nil {
			return err
		}
		caller, user, err := c.standing(ctx, by.UserID)
		if err != nil {
			return err
		}
		if err := caller.requireUnfrozen(); err != nil {
			return err
		}
		return apply(c, caller, user)
	})
}

// govern is withStanding for a change that needs one permission.
func (s *Service) govern(ctx context.Context, by Caller, need Permission, apply func(c *change, staff Principal) error) error {
	return s.withStanding(ctx, by, func(c *change, staff Principal, _ *User) error {
		if err := staff.Require(need); err != nil {
			return err
		}
		return apply(c, staff)
	})
}

// manage runs a staff member's change to one user, and saves the user.
func (s *Service) manage(
	ctx context.Context, by Caller, need Permission, id uuid.UUID, apply func(c *change, staff Principal, user *User) error,
) (user *User, err error) {
	err = s.govern(ctx, by, need, func(c *change, staff Principal) error {
		if err := c.Lock(ctx, id); err != nil {
			return err
		}
		if user, err = existingUser(c.UserByID(ctx, id)); err != nil {
			return err
		}
		if err := staff.mayActOn(ctx, c, by.rule(), id); err != nil {
			return err
		}
		wasAdmin := s.usableAdmin(user)
		if err := apply(c, staff, user); err != nil {
			return err
		}
		user.UpdatedAt = c.now
		if err := c.SaveUser(ctx, user); err != nil || !wasAdmin || s.usableAdmin(user) {
			return err
		}
		if another, err := c.hasAnotherAdmin(ctx, user); another || err != nil {
			return err
		}
		return fault.New(fault.LastAdmin, "This would leave the bank without a usable ADMIN")
	})
	return user, err
}

func (s *Service) usableAdmin(user *User) bool {
	return user.is(RoleAdmin) && !user.Deleted && s.barred(user) == nil
}

func (c *change) hasAnotherAdmin(ctx context.Context, besides *User) (bool, error) {
	admins, err := c.HoldersOf(ctx, RoleAdmin)
	if err != nil {
		return false, err
	}
	for _, id := range admins {
		admin, err := c.UserByID(ctx, id)
		if err != nil || id != besides.ID && c.service.usableAdmin(admin) {
			return err == nil, err
		}
	}
	return false, nil
}
