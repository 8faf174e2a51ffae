package auth

import (
	"context"
	"crypto/rand"
	"encoding/json"
	"fmt"
	"maps"
	"math/big"
	"strconv"
	"time"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/audit"
	"github.com/tillbell/tillbell/auth/internal/passkey"
	"github.com/tillbell/tillbell/internal/fault"
	"github.com/tillbell/tillbell/internal/secret"
	"github.com/tillbell/tillbell/internal/text"
	"github.com/tillbell/tillbell/notify/mail"
)

const maxTries = 5

// Purpose is what a challenge is for.
type Purpose string

const (
	forEmailSignIn = Purpose(FactorEmail)
	forTOTPSignIn  = Purpose(FactorTOTP)

	forReset         Purpose = "reset"
	forActivation    Purpose = "activation"
	forNewEmail      Purpose = "new-email"
	forNewPasskey    Purpose = "new-passkey"
	forPasskeySignIn Purpose = "passkey"
	forEmailPayment  Purpose = "payment-otp"
	forTOTPPayment   Purpose = "payment-totp"
)

var purposes = map[Purpose]struct {
	lifetime time.Duration
	// letter carries the code, if one is mailed, and alerts says that the user's screens hear of it.
	letter mail.Kind
	alerts bool
}{
	forEmailSignIn:   {10 * time.Minute, mail.SignInCode, true},
	forTOTPSignIn:    {10 * time.Minute, "", false},
	forReset:         {5 * time.Minute, mail.PasswordReset, true},
	forActivation:    {15 * time.Minute, mail.Activation, false},
	forNewEmail:      {15 * time.Minute, mail.NewAddress, false},
	forNewPasskey:    {passkey.Timeout, "", false},
	forPasskeySignIn: {passkey.Timeout, "", false},
	forEmailPayment:  {5 * time.Minute, mail.PaymentCode, false},
	forTOTPPayment:   {5 * time.Minute, "", false},
}

// Challenge is a request for a code. It allows five tries and one success.
type Challenge struct {
	ID uuid.UUID
	// UserID is uuid.Nil for a sign-in by passkey, whose answer names the user.
	UserID  uuid.UUID
	Purpose Purpose
	// CodeSum is the HMAC of a code that was mailed.
	CodeSum    []byte
	Tries      int
	AppVersion string
	ExpiresAt  time.Time
	Terms      Terms
}

// Terms is what a challenge is bound to, besides its user.
type Terms struct {
	SessionID uuid.UUID `json:"sessionId,omitzero"`
	// Digest stands for a payment.
	Digest []byte `json:"digest,omitempty"`
	// Email is the address that the user is moving to.
	Email string `json:"email,omitempty"`
	// Ceremony is what checks a passkey's answer.
	Ceremony json.RawMessage `json:"ceremony,omitempty"`
}

// open reports whether the challenge exists, and can still be answered.
func (c *Challenge) open(now time.Time) bool {
	return c != nil && c.Tries < maxTries && c.ExpiresAt.After(now)
}

// ChallengeReader finds challenges.
type ChallengeReader interface {
	Challenge(ctx context.Context, id uuid.UUID) (*Challenge, error)
}

// ChallengeWriter changes the challenges and recovery codes of users whose locks are held.
type ChallengeWriter interface {
	// SaveChallenge replaces any with the same id.
	SaveChallenge(ctx context.Context, challenge *Challenge) error
	RemoveChallenge(ctx context.Context, id uuid.UUID) error
	// RemoveChallenges removes all of a user's, except those for one purpose.
	RemoveChallenges(ctx context.Context, user uuid.UUID, except Purpose) error
	ReplaceRecoveryCodes(ctx context.Context, user uuid.UUID, sums [][]byte) error
	// UseRecoveryCode reports whether the code was there to use.
	UseRecoveryCode(ctx context.Context, user uuid.UUID, sum []byte) (bool, error)
}

func errWrongCode() error { return fault.New(fault.InvalidOTP, "The code is wrong, used or expired") }

// soleChallengeID is for purposes where a new code replaces the last.
func soleChallengeID(user *User, purpose Purpose) uuid.UUID {
	return uuid.NewSHA1(user.ID, []byte(purpose))
}

// issue saves a challenge, and mails its code if it has one, with any further fields of the letter.
func (c *change) issue(ctx context.Context, user *User, challenge *Challenge, more map[string]string) error {
	kind := purposes[challenge.Purpose]
	challenge.UserID, challenge.ExpiresAt = user.ID, c.now.Add(kind.lifetime)
	if kind.letter != "" {
		number, err := rand.Int(rand.Reader, big.NewInt(1_000_000))
		if err != nil {
			return err
		}
		code := fmt.Sprintf("%06d", number)
		challenge.CodeSum = c.service.codeKey.Sum("code", challenge.ID.String(), code)
		fields := map[string]string{"code": code, "minutes": strconv.Itoa(int(kind.lifetime.Minutes()))}
		maps.Copy(fields, more)
		c.mail(user, kind.letter, fields)
	}
	if kind.alerts {
		c.alert(user, alertCodeRequested)
	}
	return c.SaveChallenge(ctx, challenge)
}

// mailCode sends a code that replaces the last one for its purpose.
func (c *change) mailCode(ctx context.Context, user *User, purpose Purpose) error {
	if err := c.hit(ctx, c.service.throttle(codeMails, user.ID.String(), string(purpose))); err != nil {
		return err
	}
	return c.issue(ctx, user, &Challenge{ID: soleChallengeID(user, purpose), Purpose: purpose}, nil)
}

// answer uses up a challenge, or counts a wrong answer. The challenge was read
// under the user's lock, so parallel answers take turns. It is nil if there is none.
func (c *change) answer(ctx context.Context, user *User, challenge *Challenge, how method, code string) error {
	if !challenge.open(c.now) {
		return errWrongCode()
	}
	// A signature cannot be guessed, so other people's guesses at codes do not stand in its way.
	if how != byPasskey {
		if err := checkThrottles(ctx, c, c.now, c.service.codeThrottles(user, challenge.Purpose)...); err != nil {
			return err
		}
	}
	right, err := c.useCode(ctx, user, challenge, how, code)
	if err != nil {
		return err
	}
	if right {
		return c.RemoveChallenge(ctx, challenge.ID)
	}
	challenge.Tries++
	if err := c.SaveChallenge(ctx, challenge); err != nil {
		return err
	}
	if how == byPasskey {
		c.audit("PASSKEY_FAILED", user, audit.Details{"purpose": challenge.Purpose})
		return counted(errWrongPasskey())
	}
	return c.countWrongCode(ctx, user, challenge.Purpose)
}

// useCode reports whether a code is right, and spends one that is.
func (c *change) useCode(ctx context.Context, user *User, challenge *Challenge, how method, code string) (bool, error) {
	switch how {
	case byTOTP:
		return c.useTOTP(user, code)
	case byPasskey:
		return c.usePasskey(ctx, user, challenge, []byte(code))
	case byRecoveryCode:
		return secret.Find(c.service.recoverySums(user, code), func(sum []byte) (bool, error) { return c.UseRecoveryCode(ctx, user.ID, sum) })
	default:
		return c.service.codeKey.Matches(challenge.CodeSum, "code", challenge.ID.String(), text.Code(code)), nil
	}
}

// codeThrottles bound a user's wrong codes across challenges, so that asking again buys no more tries.
// Each purpose has its own count: a stranger who guesses at resets cannot block signing in.
func (s *Service) codeThrottles(user *User, purpose Purpose) []throttle {
	return []throttle{
		s.throttle(wrongCodesSoon, user.ID.String(), string(purpose)),
		s.throttle(wrongCodesDaily, user.ID.String(), string(purpose)),
	}
}

// countWrongCode returns the refusal.
func (c *change) countWrongCode(ctx context.Context, user *User, purpose Purpose) error {
	if err := c.hit(ctx, c.service.codeThrottles(user, purpose)...); err != nil {
		return err
	}
	c.alert(user, alertCodeFailed)
	c.audit("OTP_FAILED", user, audit.Details{"purpose": purpose})
	return counted(errWrongCode())
}
