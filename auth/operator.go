package auth

import (
	"cmp"
	"context"
	"crypto/rand"
	"fmt"
	"time"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/audit"
	"github.com/tillbell/tillbell/internal/fault"
)

// Whoever runs the program holds its database and its key, so these check no permission. They are audited all the same.

const (
	defaultAdminEmail = "admin@tillbell.local"
	// maxScriptTokenTTL is also how long a replaced signing key is kept.
	maxScriptTokenTTL = 366 * 24 * time.Hour
)

var operator = audit.Actor{UserAgent: "tillbell command line"}

// FirstAdmin is the administrator that EnsureAdmin made.
type FirstAdmin struct {
	Email string
	// Password is set only when it was drawn at random, and must then be changed.
	Password Password
}

// EnsureAdmin adds an ADMIN when there is none, and otherwise returns nil. Either argument may be empty.
func (s *Service) EnsureAdmin(ctx context.Context, email string, password Password) (*FirstAdmin, error) {
	if admins, err := s.store.HoldersOf(ctx, RoleAdmin); err != nil || len(admins) > 0 {
		return nil, err
	}
	made := &FirstAdmin{Email: cmp.Or(email, defaultAdminEmail)}
	if password == "" {
		// The prefix satisfies the rules, whatever is drawn.
		made.Password = Password("Tb1-" + rand.Text()[:20])
	}
	user, err := s.readyUser(ctx, made.Email, cmp.Or(password, made.Password), "ADMIN_EMAIL", "ADMIN_PASSWORD")
	if err != nil {
		return nil, err
	}
	user.Roles, user.FullName, user.MustChangePassword = []string{RoleAdmin}, "Administrator", password == ""

	err = s.update(ctx, operator, func(c *change) error {
		if err := c.LockPolicy(ctx); err != nil {
			return err
		}
		if admins, err := c.HoldersOf(ctx, RoleAdmin); err != nil || len(admins) > 0 {
			made = nil
			return err
		}
		return c.addUser(ctx, user, "USER_CREATED")
	})
	if fault.Is(err, fault.EmailExists) {
		return nil, fmt.Errorf("ADMIN_EMAIL %s belongs to a user who is not an ADMIN", user.Email)
	}
	return made, err
}

func (s *Service) readyUser(ctx context.Context, email string, password Password, emailField, passwordField string) (*User, error) {
	var problems fault.Problems
	CheckEmail(&problems, emailField, email)
	if password.check(&problems, passwordField); problems.Err() != nil {
		return nil, problems.Err()
	}
	user, err := s.newUser(ctx, email, password, Names{})
	user.Verified = true
	return user, err
}

// AddUser adds a user who is ready to sign in.
func (s *Service) AddUser(ctx context.Context, email string, password Password, roles []string) (*User, error) {
	user, err := s.readyUser(ctx, email, password, "email", "password")
	if err != nil {
		return nil, err
	}
	return user, s.update(ctx, operator, func(c *change) error {
		if err := c.LockPolicy(ctx); err != nil {
			return err
		}
		if user.Roles, err = c.grantable(ctx, Principal{Roles: []string{RoleAdmin}}, "role", roles); err != nil {
			return err
		}
		return c.addUser(ctx, user, "USER_CREATED")
	})
}

// SetPassword replaces a user's password and ends their sessions.
func (s *Service) SetPassword(ctx context.Context, email string, password Password) error {
	var problems fault.Problems
	if password.check(&problems, "password"); problems.Err() != nil {
		return problems.Err()
	}
	user, err := s.UserByEmail(ctx, email)
	if err != nil {
		return err
	}
	hash, err := s.passwords.hash(ctx, password)
	if err != nil {
		return err
	}
	_, err = s.updateUser(ctx, operator, user.ID, func(c *change, user *User) error {
		user.UpdatedAt = c.now
		c.audit("PASSWORD_RESET", user, nil)
		return c.setPassword(ctx, user, hash, uuid.Nil)
	})
	return err
}

// ScriptToken returns an access token for scripts. It is a session like any other, which the user can see and end.
func (s *Service) ScriptToken(ctx context.Context, email string, ttl time.Duration) (string, error) {
	if ttl < time.Second || ttl > maxScriptTokenTTL {
		return "", fault.Field(fault.InvalidInput, "ttl", "must be from 1s to %.0fh", maxScriptTokenTTL.Hours())
	}
	user, err := s.UserByEmail(ctx, email)
	if err != nil {
		return "", err
	}
	tokens, err := s.issueTokens(ctx, operator, user.ID, ttl, func(c *change, user *User) (*Session, error) {
		if user.Locked || user.Deleted {
			return nil, fault.New(fault.Locked, "The user is locked or deleted")
		}
		c.audit("TOKEN_ISSUED", user, audit.Details{"ttl": ttl.String()})
		return c.addSession(ctx, user, uuid.New(), c.now.Add(ttl))
	})
	if err != nil {
		return "", err
	}
	return tokens.Token, nil
}
