package auth

import (
	"context"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/audit"
	"github.com/tillbell/tillbell/internal/fault"
)

// PasswordReset sets a password by a code that was mailed.
type PasswordReset struct {
	Email       string   `json:"email"`
	OTP         string   `json:"otp"`
	NewPassword Password `json:"newPassword"`
}

// Check applies the rules for passwords before the code is spent.
func (r PasswordReset) Check(p *fault.Problems) {
	CheckEmail(p, "email", r.Email)
	r.NewPassword.check(p, "newPassword")
}

// PasswordChange sets a password by the current one.
type PasswordChange struct {
	CurrentPassword Password `json:"currentPassword"`
	NewPassword     Password `json:"newPassword"`
}

// Check applies the rules for passwords.
func (c PasswordChange) Check(p *fault.Problems) { c.NewPassword.check(p, "newPassword") }

// ForgotPassword mails a code, if the address belongs to a user who has a password here.
func (s *Service) ForgotPassword(ctx context.Context, by audit.Actor, email string) error {
	return s.requestCode(ctx, by, email, forReset, func(user *User) bool { return user.PasswordHash != "" })
}

// ResetPassword ends every session. It signs nobody in, so a second factor is still asked for.
func (s *Service) ResetPassword(ctx context.Context, by audit.Actor, reset PasswordReset) error {
	if err := fault.Check(reset); err != nil {
		return err
	}
	hash, err := s.passwords.hash(ctx, reset.NewPassword)
	if err != nil {
		return err
	}
	return s.redeemCode(ctx, by, reset.Email, forReset, reset.OTP, func(c *change, user *User) error {
		// Wrong guesses at the old password say nothing about the new one.
		if err := c.forgetWrongPasswords(ctx, user); err != nil {
			return err
		}
		c.audit("PASSWORD_RESET", user, nil)
		return c.setPassword(ctx, user, hash, uuid.Nil)
	})
}

// ChangePassword ends the caller's other sessions.
func (s *Service) ChangePassword(ctx context.Context, by Caller, request PasswordChange) error {
	if err := fault.Check(request); err != nil {
		return err
	}
	hash, err := s.passwords.hash(ctx, request.NewPassword)
	if err != nil {
		return err
	}
	return s.withPassword(ctx, by, request.CurrentPassword, func(c *change, user *User) error {
		if user.MustChangePassword && request.NewPassword.normal() == request.CurrentPassword.normal() {
			return fault.Field(fault.InvalidInput, "newPassword", "must differ from the password that you were given")
		}
		c.audit("PASSWORD_CHANGED", user, nil)
		return c.setPassword(ctx, user, hash, by.SessionID)
	})
}

// setPassword also withdraws whatever the old password had earned.
func (c *change) setPassword(ctx context.Context, user *User, hash string, keepSession uuid.UUID) error {
	user.PasswordHash, user.MustChangePassword, user.TOTPPending = hash, false, nil
	c.alert(user, alertPasswordChanged)
	if err := c.RemoveChallenges(ctx, user.ID, forActivation); err != nil {
		return err
	}
	return c.endSessions(ctx, user, keepSession)
}

// SelfFreeze stops the caller's money and ends their sessions. Only staff can undo it.
func (s *Service) SelfFreeze(ctx context.Context, by Caller, password Password) error {
	return s.withPassword(ctx, by, password, func(c *change, user *User) error {
		if err := freeze(user); err != nil {
			return err
		}
		c.announceStatus(user, "Self-freeze")
		c.alert(user, alertSelfFreeze)
		c.audit("SELF_FREEZE", user, nil)
		return c.endSessions(ctx, user, uuid.Nil)
	})
}

// CheckPassword refuses a caller who does not know their password, for a change that a token alone must not make.
func (s *Service) CheckPassword(ctx context.Context, by Caller, password Password) error {
	return s.withPassword(ctx, by, password, func(*change, *User) error { return nil })
}

// withPassword runs apply if the caller knows their password. Wrong ones are counted for each
// session, so a stolen token is no way to find it out, nor to keep the owner from using it.
func (s *Service) withPassword(ctx context.Context, by Caller, password Password, apply func(*change, *User) error) error {
	throttles := []throttle{s.throttle(passwordsOfSession, by.UserID.String(), by.SessionID.String())}
	if err := checkThrottles(ctx, s.store, s.now(), throttles...); err != nil {
		return err
	}
	known, err := s.User(ctx, by.UserID)
	if err != nil {
		return err
	}
	right, err := s.passwords.matches(ctx, known.PasswordHash, password)
	if err != nil {
		return err
	}
	_, err = s.updateUser(ctx, by.Actor, by.UserID, func(c *change, user *User) error {
		if !right {
			return c.countWrongPassword(ctx, user, by.SessionID, throttles[0])
		}
		if err := c.acceptPassword(ctx, user, known.PasswordHash, throttles); err != nil {
			return err
		}
		user.UpdatedAt = c.now
		return apply(c, user)
	})
	return err
}

// countWrongPassword returns the refusal. A session that has used up its guesses is ended.
func (c *change) countWrongPassword(ctx context.Context, user *User, sessionID uuid.UUID, t throttle) error {
	tally, err := c.Hit(ctx, t.id, c.now, t.window)
	if err != nil {
		return err
	}
	c.audit("PASSWORD_CHECK_FAILED", user, nil)
	if tally.Hits < t.most {
		return counted(fault.New(fault.InvalidPassword, "The password is wrong"))
	}
	c.alert(user, alertPasswordGuessed)
	c.audit("PASSWORD_GUESSED", user, audit.Details{"sessionId": sessionID})
	session, err := c.Session(ctx, sessionID)
	if err == nil && session != nil {
		err = c.endSession(ctx, session)
	}
	if err != nil {
		return err
	}
	return counted(fault.New(fault.InvalidPassword, "The password is wrong, and this login has been ended after %d tries", t.most))
}
