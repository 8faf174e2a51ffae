package auth

import (
	"context"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/audit"
	"github.com/tillbell/tillbell/bank"
	"github.com/tillbell/tillbell/internal/fault"
	"github.com/tillbell/tillbell/notify"
	"github.com/tillbell/tillbell/notify/mail"
)

// Registration is a new customer's request.
type Registration struct {
	Email           string   `json:"email"`
	Password        Password `json:"password"`
	ConfirmPassword Password `json:"confirmPassword"`
	Names
}

// Check applies the rules for emails, passwords and names.
func (r Registration) Check(p *fault.Problems) {
	CheckEmail(p, "email", r.Email)
	r.Password.check(p, "password")
	if r.ConfirmPassword.normal() != r.Password.normal() {
		p.Add(fault.InvalidInput, "confirmPassword", "must be the same as password")
	}
	r.check(p)
}

// Register adds a customer with an empty primary account, and mails them an activation code.
func (s *Service) Register(ctx context.Context, by audit.Actor, r Registration) (*User, error) {
	if err := fault.Check(r); err != nil {
		return nil, err
	}
	user, err := s.newUser(ctx, r.Email, r.Password, r.Names)
	if err != nil {
		return nil, err
	}
	user.Approved, by.ID = !s.config.RequireApproval, user.ID
	return user, s.update(ctx, by, func(c *change) error { return c.addUser(ctx, user, "USER_REGISTERED") })
}

// newUser hashes the password, which is too slow to do inside a transaction.
func (s *Service) newUser(ctx context.Context, email string, password Password, names Names) (*User, error) {
	user := blankUser(email, names)
	hash, err := s.passwords.hash(ctx, password)
	user.PasswordHash = hash
	return user, err
}

func blankUser(email string, names Names) *User {
	user := &User{ID: uuid.New(), Email: cleanEmail(email), Roles: []string{RoleUser}, Approved: true, TwoFactorMethod: FactorNone}
	names.applyTo(user)
	return user
}

// addUser is the one way in, whoever asks. Every user starts with a primary account.
func (c *change) addUser(ctx context.Context, user *User, action audit.Action) error {
	user.CreatedAt, user.UpdatedAt = c.now, c.now
	if err := c.CreateUser(ctx, user); err != nil {
		return err
	}
	if err := c.CreateAccount(ctx, bank.NewPrimaryAccount(user.ID, c.now)); err != nil {
		return err
	}
	c.audit(action, user, audit.Details{"roles": user.Roles})
	c.Outbox().Emit(notify.UserRegistered, user.ID, c.now, map[string]any{
		"email": user.Email, "fullName": user.FullName, "roles": user.Roles,
	})
	if user.Verified || user.PasswordHash == "" {
		return nil
	}
	return c.mailCode(ctx, user, forActivation)
}

// Activate verifies a user's email by the code that was mailed there.
func (s *Service) Activate(ctx context.Context, by audit.Actor, email, code string) error {
	return s.redeemCode(ctx, by, email, forActivation, code, func(c *change, user *User) error {
		c.markVerified(user)
		return nil
	})
}

// ResendActivation mails a new code, if the address belongs to a user who needs one.
func (s *Service) ResendActivation(ctx context.Context, by audit.Actor, email string) error {
	return s.requestCode(ctx, by, email, forActivation, func(user *User) bool { return !user.Verified })
}

func (c *change) markVerified(user *User) {
	if !user.Verified {
		user.Verified = true
		c.mail(user, mail.Welcome, nil)
		c.audit("EMAIL_VERIFIED", user, nil)
	}
}
