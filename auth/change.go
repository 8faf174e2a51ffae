package auth

import (
	"context"
	"errors"
	"slices"
	"time"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/audit"
	"github.com/tillbell/tillbell/notify"
	"github.com/tillbell/tillbell/notify/mail"
)

// change is one transaction, with who is making it and when.
type change struct {
	Tx
	service *Service
	by      audit.Actor
	now     time.Time
	// authorized is set once the actor's lock is held, and their credential is known to stand.
	authorized bool
}

// Lock takes the actor's lock with the first that the change asks for, and refuses an actor who has been revoked.
func (c *change) Lock(ctx context.Context, users ...uuid.UUID) error {
	if c.authorized {
		return c.Tx.Lock(ctx, users...)
	}
	c.authorized = true
	if err := c.Tx.Lock(ctx, append(slices.Clip(users), c.by.ID)...); err != nil {
		return err
	}
	return c.Authorize(ctx, c.by)
}

// countedError is a refusal whose traces must commit: a wrong guess that was rolled back would be free.
type countedError struct{ error }

func (e countedError) Unwrap() error { return e.error }

func counted(refusal error) error { return countedError{refusal} }

func (s *Service) update(ctx context.Context, by audit.Actor, apply func(*change) error) error {
	var refusal error
	err := s.store.UpdatePeople(ctx, func(tx Tx) error {
		c := &change{Tx: tx, service: s, by: by, now: s.now(), authorized: by.Authority == nil}
		err := apply(c)
		if err == nil && !c.authorized {
			err = c.Lock(ctx)
		}
		if kept, ok := errors.AsType[countedError](err); ok {
			refusal, err = kept.error, nil
		}
		return err
	})
	if err != nil {
		return err
	}
	return refusal
}

// updateUser runs apply on a user who was read under their lock, and saves them if it succeeds.
func (s *Service) updateUser(ctx context.Context, by audit.Actor, id uuid.UUID, apply func(*change, *User) error) (user *User, err error) {
	err = s.update(ctx, by, func(c *change) error {
		if err := c.Lock(ctx, id); err != nil {
			return err
		}
		if user, err = existingUser(c.UserByID(ctx, id)); err != nil {
			return err
		}
		if err := apply(c, user); err != nil {
			return err
		}
		return c.SaveUser(ctx, user)
	})
	return user, err
}

// recheck locks users, and makes every hub check their open sockets again.
func (c *change) recheck(ctx context.Context, users []uuid.UUID) error {
	if len(users) == 0 {
		return nil
	}
	if err := c.Lock(ctx, users...); err != nil {
		return err
	}
	for _, user := range users {
		c.Outbox().Revoke(user)
	}
	return nil
}

func (c *change) audit(action audit.Action, user *User, details audit.Details) {
	entry := c.by.Did(action, user.ID, details)
	entry.CreatedAt = c.now
	c.Audit(entry)
}

func (c *change) mail(user *User, kind mail.Kind, fields map[string]string) {
	c.Outbox().Mail(mail.Letter{Kind: kind, UserID: user.ID, To: user.Email, Name: user.givenName(), Fields: fields})
}

// alert is a kind of security alert.
type alert struct {
	kind, message string
}

var (
	alertSelfFreeze      = alert{"SELF_FREEZE", "Your account has been self-frozen."}
	alertSignInFailed    = alert{"LOGIN_FAILED", "Someone tried to sign in with a wrong password."}
	alertNewDevice       = alert{"NEW_DEVICE", "Your account was signed in to from a new device."}
	alertCodeRequested   = alert{"OTP_REQUESTED", "A one-time code was sent to your email address."}
	alertCodeFailed      = alert{"OTP_FAILED", "Someone entered a wrong one-time code."}
	alertPasswordChanged = alert{"PASSWORD_CHANGED", "Your password was changed."}
	alertEmailChanged    = alert{"EMAIL_CHANGED", "Your email address was changed."}
	alertFactorChanged   = alert{"MFA_CHANGED", "Your two-factor settings were changed."}
	alertMinimumChanged  = alert{"MFA_CHANGED", "Your organization changed the second factor that it requires."}
	alertNameChanged     = alert{"NAME_CHANGED", "The name that other customers see for you was changed."}
	alertPasswordGuessed = alert{"PASSWORD_GUESSED", "One of your logins kept giving a wrong password, so it was ended."}
	alertPasskeyAdded    = alert{"PASSKEY_ADDED", "A passkey was added to your account. It can sign in without your password."}
	alertPasskeyRemoved  = alert{"PASSKEY_REMOVED", "A passkey was removed from your account."}
	alertTokenReuse      = alert{"TOKEN_REUSE", "An old sign-in token was used again, so that login was ended."}
)

// alert names the user's address as it is now, so that a change of it is told to the old one.
func (c *change) alert(user *User, a alert) {
	c.Outbox().NotifyAt(user.Email, user.ID, c.now, notify.SecurityAlert{Kind: a.kind, Message: a.message})
}

func (c *change) announceStatus(user *User, reason string) {
	c.Outbox().Notify(user.ID, c.now, notify.AccountStatus{Status: string(user.Status()), Reason: reason})
}
