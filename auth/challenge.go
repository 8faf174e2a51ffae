package auth

import (
	"context"
	"crypto/rand"
	"fmt"
	"math/big"
	"strconv"
	"time"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/audit"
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

	forReset      Purpose = "reset"
	forActivation Purpose = "activation"
)

var purposes = map[Purpose]struct {
	lifetime time.Duration
	letter   mail.Kind
}{
	forEmailSignIn: {10 * time.Minute, mail.SignInCode},
	forTOTPSignIn:  {10 * time.Minute, ""},
	forReset:       {5 * time.Minute, mail.PasswordReset},
	forActivation:  {15 * time.Minute, mail.Activation},
}

// Challenge is a request for a code. It allows five tries and one success.
type Challenge struct {
	ID      uuid.UUID
	UserID  uuid.UUID
	Purpose Purpose
	// CodeSum is the HMAC of a code that was mailed.
	CodeSum    []byte
	Tries      int
	AppVersion string
	ExpiresAt  time.Time
}

// ChallengeReader finds challenges.
type ChallengeReader interface {
	Challenge(ctx context.Context, id uuid.UUID) (*Challenge, error)
}

// ChallengeWriter changes the challenges and recovery codes of users who are locked.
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

// issue saves a challenge, and mails its code if it has one.
func (c *change) issue(ctx context.Context, user *User, challenge *Challenge) error {
	kind := purposes[challenge.Purpose]
	challenge.UserID, challenge.ExpiresAt = user.ID, c.now.Add(kind.lifetime)
	if kind.letter != "" {
		number, err := rand.Int(rand.Reader, big.NewInt(1_000_000))
		if err != nil {
			return err
		}
		code := fmt.Sprintf("%06d", number)
		challenge.CodeSum = c.service.codeKey.Sum("code", challenge.ID.String(), code)
		c.mail(user, kind.letter, map[string]string{"code": code, "minutes": strconv.Itoa(int(kind.lifetime.Minutes()))})
		if challenge.Purpose != forActivation {
			c.alert(user, alertCodeRequested)
		}
	}
	return c.SaveChallenge(ctx, challenge)
}

// mailCode sends a code that replaces the last one for its purpose.
func (c *change) mailCode(ctx context.Context, user *User, purpose Purpose) error {
	if err := c.hit(ctx, c.service.throttle(codeMails, user.ID.String(), string(purpose))); err != nil {
		return err
	}
	return c.issue(ctx, user, &Challenge{ID: soleChallengeID(user, purpose), Purpose: purpose})
}

// answer uses up a challenge and returns it, or counts a wrong answer. The user's lock makes parallel answers take turns.
func (c *change) answer(ctx context.Context, user *User, id uuid.UUID, how method, code string) (*Challenge, error) {
	challenge, err := c.Challenge(ctx, id)
	if err != nil {
		return nil, err
	}
	if challenge == nil || challenge.Tries >= maxTries || !challenge.ExpiresAt.After(c.now) {
		return nil, errWrongCode()
	}
	if err := checkThrottles(ctx, c, c.now, c.service.codeThrottles(user, challenge.Purpose)...); err != nil {
		return nil, err
	}
	right, err := c.useCode(ctx, user, challenge, how, code)
	if err != nil {
		return nil, err
	}
	if right {
		return challenge, c.RemoveChallenge(ctx, id)
	}
	challenge.Tries++
	if err := c.SaveChallenge(ctx, challenge); err != nil {
		return nil, err
	}
	return nil, c.countWrongCode(ctx, user, challenge.Purpose)
}

// useCode reports whether a code is right, and spends one that is.
func (c *change) useCode(ctx context.Context, user *User, challenge *Challenge, how method, code string) (bool, error) {
	switch how {
	case byTOTP:
		return c.useTOTP(user, code)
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
