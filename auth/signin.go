package auth

import (
	"cmp"
	"context"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/audit"
	"github.com/tillbell/tillbell/internal/fault"
)

// method is a way to prove who one is. The audit log names it.
type method string

const (
	byPassword     method = "password"
	byMailedCode   method = "otp"
	byTOTP         method = "totp"
	byRecoveryCode method = "recovery"
	byPasskey      method = "passkey"
)

// SecondStep asks for a second factor. Its id proves the password.
type SecondStep struct {
	RequiresTwoFactor bool      `json:"requiresTwoFactor"`
	TwoFactorMethod   Factor    `json:"twoFactorMethod"`
	ChallengeID       uuid.UUID `json:"challengeId"`
	UserID            uuid.UUID `json:"userId"`
}

// SignIn is the answer to the right password: one of these, and never both.
type SignIn struct {
	Tokens     *Tokens
	SecondStep *SecondStep
}

// attempt is a claim to be a user.
type attempt struct {
	user       uuid.UUID
	method     method
	appVersion string
	// prove checks the proof under the user's lock, and spends it.
	prove func(*change, *User) error
}

// signIn is the one way to a session, whatever the proof.
func (s *Service) signIn(ctx context.Context, by audit.Actor, a attempt) (result SignIn, err error) {
	result.Tokens, err = s.issueTokens(ctx, by, a.user, s.config.AccessTokenTTL, func(c *change, user *User) (_ *Session, err error) {
		if err := a.prove(c, user); err != nil {
			return nil, err
		}
		if err := c.admit(user); err != nil {
			return nil, err
		}
		if a.method == byPassword && user.Factor() != FactorNone {
			result.SecondStep, err = c.askSecondFactor(ctx, user, a.appVersion)
			return nil, err
		}

		c.by.ID = user.ID
		if err := c.rememberDevice(ctx, user); err != nil {
			return nil, err
		}
		user.LastLogin, user.AppVersion = &c.now, cmp.Or(a.appVersion, user.AppVersion)
		c.audit("LOGIN", user, audit.Details{"method": a.method})
		return c.addSession(ctx, user, uuid.New(), c.now.Add(s.config.RefreshTokenTTL))
	})
	return result, err
}

// admit refuses, and records, a user who has proved who they are but may not come in.
func (c *change) admit(user *User) error {
	refusal := c.service.barred(user)
	if refusal == nil {
		return nil
	}
	c.audit("LOGIN_FAILED", user, audit.Details{"cause": refusal.Code})
	return counted(refusal)
}

func (s *Service) barred(user *User) *fault.Error {
	switch {
	case user.Locked:
		return errLockedOut()
	case s.config.RequireVerification && !user.Verified:
		return fault.New(fault.EmailNotVerified, "Verify your email address first")
	case s.config.RequireApproval && !user.Approved:
		return fault.New(fault.ApprovalPending, "The bank has not approved your account yet")
	default:
		return nil
	}
}

func errLockedOut() *fault.Error { return fault.New(fault.Locked, "The account is locked") }

func (c *change) askSecondFactor(ctx context.Context, user *User, appVersion string) (*SecondStep, error) {
	if err := c.hit(ctx, c.service.throttle(openSignIns, user.ID.String())); err != nil {
		return nil, err
	}
	factor := user.codeFactor()
	challenge := &Challenge{ID: uuid.New(), Purpose: Purpose(factor), AppVersion: appVersion}
	c.audit("LOGIN_CHALLENGED", user, audit.Details{"method": factor})
	step := &SecondStep{RequiresTwoFactor: true, TwoFactorMethod: factor, ChallengeID: challenge.ID, UserID: user.ID}
	return step, c.issue(ctx, user, challenge, nil)
}

// VerifyEmailCode finishes signing in with a code that was mailed.
func (s *Service) VerifyEmailCode(ctx context.Context, by audit.Actor, challenge uuid.UUID, code string) (*Tokens, error) {
	return s.secondStep(ctx, by, challenge, forEmailSignIn, byMailedCode, code)
}

// VerifyTOTP finishes signing in with a code from an authenticator app.
func (s *Service) VerifyTOTP(ctx context.Context, by audit.Actor, challenge uuid.UUID, code string) (*Tokens, error) {
	return s.secondStep(ctx, by, challenge, forTOTPSignIn, byTOTP, code)
}

// VerifyRecoveryCode finishes signing in without the authenticator.
func (s *Service) VerifyRecoveryCode(ctx context.Context, by audit.Actor, challenge uuid.UUID, code string) (*Tokens, error) {
	return s.secondStep(ctx, by, challenge, forTOTPSignIn, byRecoveryCode, code)
}

func (s *Service) secondStep(ctx context.Context, by audit.Actor, id uuid.UUID, purpose Purpose, how method, code string) (*Tokens, error) {
	seen, err := s.store.Challenge(ctx, id)
	if err != nil {
		return nil, err
	}
	if seen == nil || seen.Purpose != purpose {
		return nil, errWrongCode()
	}
	prove := func(c *change, user *User) error {
		// First, so that one who may not come in keeps their recovery code.
		if err := c.admit(user); err != nil {
			return err
		}
		// Their organization may have asked for a stronger factor meanwhile.
		if Purpose(user.codeFactor()) != purpose {
			return errWrongCode()
		}
		challenge, err := c.Challenge(ctx, id)
		if err != nil {
			return err
		}
		if err := c.answer(ctx, user, challenge, how, code); err != nil {
			return err
		}
		return c.ClearTally(ctx, s.throttle(openSignIns, user.ID.String()).id)
	}
	result, err := s.signIn(ctx, by, attempt{user: seen.UserID, method: how, appVersion: seen.AppVersion, prove: prove})
	return result.Tokens, err
}
