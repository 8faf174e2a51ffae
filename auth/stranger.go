package auth

import (
	"context"
	"time"

	"github.com/tillbell/tillbell/audit"
	"github.com/tillbell/tillbell/internal/fault"
	"github.com/tillbell/tillbell/internal/text"
)

// A stranger may name any address. Neither the answer nor its time tells them whether that is a customer's.

// answerStep is several times what a transaction takes.
const answerStep = 50 * time.Millisecond

// padResponseTime waits for a whole number of steps since start, which hides the little more that a customer costs.
func padResponseTime(start time.Time) { time.Sleep(answerStep - time.Since(start)%answerStep) }

// requestCode mails a code to a user who may have one.
func (s *Service) requestCode(ctx context.Context, by audit.Actor, email string, purpose Purpose, eligible func(*User) bool) error {
	defer padResponseTime(time.Now())
	user, err := s.store.UserByEmail(ctx, normalEmail(email))
	switch {
	case err != nil:
	case user == nil || user.Deleted || !eligible(user):
		// A customer's commit waits for the disk, and so must this.
		err = s.update(ctx, by, func(c *change) error { return c.hit(ctx, s.throttle(codeMails, text.EmailKey(email), string(purpose))) })
	default:
		_, err = s.updateUser(ctx, by, user.ID, func(c *change, user *User) error {
			if user.Deleted || !eligible(user) {
				return nil
			}
			c.audit("OTP_REQUESTED", user, audit.Details{"purpose": purpose})
			return c.mailCode(ctx, user, purpose)
		})
	}
	if fault.Is(err, fault.RateLimited) {
		return nil
	}
	return err
}

// redeemCode runs apply if the code is the one last mailed.
func (s *Service) redeemCode(ctx context.Context, by audit.Actor, email string, purpose Purpose, code string, apply func(*change, *User) error) error {
	defer padResponseTime(time.Now())
	user, err := s.store.UserByEmail(ctx, normalEmail(email))
	if err != nil {
		return err
	}
	if user == nil {
		return errWrongCode()
	}
	_, err = s.updateUser(ctx, by, user.ID, func(c *change, user *User) error {
		challenge, err := c.Challenge(ctx, soleChallengeID(user, purpose))
		if err != nil {
			return err
		}
		if err := c.answer(ctx, user, challenge, byMailedCode, code); err != nil {
			return err
		}
		c.by.ID, user.UpdatedAt = user.ID, c.now
		return apply(c, user)
	})
	if fault.Is(err, fault.RateLimited) {
		return errWrongCode()
	}
	return err
}

type meterKey struct{}

// Metered returns a context in which Authenticate calls charge before it spends a query on a token
// that is probably bad: one that was refused before, or whose key it does not know. An error stops it.
func Metered(ctx context.Context, charge func() error) context.Context {
	return context.WithValue(ctx, meterKey{}, charge)
}

func chargeLookup(ctx context.Context) error {
	if charge, metered := ctx.Value(meterKey{}).(func() error); metered {
		return charge()
	}
	return nil
}
