package auth

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"slices"
	"time"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/audit"
	"github.com/tillbell/tillbell/auth/internal/passkey"
	"github.com/tillbell/tillbell/internal/fault"
)

const maxPasskeys = 10

// Passkey is the public half of one of a user's passkeys.
type Passkey struct {
	ID           uuid.UUID
	UserID       uuid.UUID
	Name         string
	CredentialID []byte
	// Credential is what verifies an assertion, as JSON.
	Credential string
	BackedUp   bool
	CreatedAt  time.Time
	LastUsedAt *time.Time
}

// PasskeyReader finds passkeys.
type PasskeyReader interface {
	// Passkeys returns a user's, oldest first.
	Passkeys(ctx context.Context, user uuid.UUID) ([]*Passkey, error)
	PasskeyByCredential(ctx context.Context, credentialID []byte) (*Passkey, error)
}

// PasskeyWriter changes the passkeys of users whose locks are held.
type PasskeyWriter interface {
	// SavePasskey replaces any with the same id.
	SavePasskey(ctx context.Context, key *Passkey) error
	// RemovePasskey reports whether the user had it.
	RemovePasskey(ctx context.Context, user, id uuid.UUID) (bool, error)
	RemovePasskeys(ctx context.Context, user uuid.UUID) error
}

// PasskeyChallenge is what a browser needs to make or to use a passkey.
type PasskeyChallenge struct {
	ChallengeID uuid.UUID       `json:"challengeId"`
	Options     json.RawMessage `json:"options" doc:"WebAuthn's options in their JSON form, without the publicKey wrapper."`
}

// PasskeyAnswer is what the browser gave back.
type PasskeyAnswer struct {
	ChallengeID uuid.UUID       `json:"challengeId"`
	Credential  json.RawMessage `json:"credential" doc:"The PublicKeyCredential in its JSON form."`
}

// NewPasskey is the answer that adds one.
type NewPasskey struct {
	PasskeyAnswer
	Name string `json:"name,omitempty"`
}

// Check bounds the name.
func (n NewPasskey) Check(p *fault.Problems) { p.MaxLength("name", n.Name, maxNameLength) }

func newRelyingParty(config Config) (*passkey.Party, error) {
	site, err := passkey.SiteOf(config.PublicURL, config.PasskeyRPID, config.OtherOrigins)
	if err != nil || site.ID == "" {
		return nil, err
	}
	return passkey.NewParty(site, config.Brand.Name())
}

func errNoPasskeys() error {
	return fault.New(fault.InvalidInput, "Passkeys need a domain name, and this bank's PUBLIC_URL has none")
}

func errWrongPasskey() error {
	return fault.New(fault.InvalidOTP, "The passkey is not known here, or its answer is wrong, used or expired")
}

func errTooManyPasskeys() error {
	return fault.New(fault.InvalidInput, "A user may have at most %d passkeys", maxPasskeys)
}

// Passkeys returns a user's, oldest first.
func (s *Service) Passkeys(ctx context.Context, user uuid.UUID) ([]*Passkey, error) {
	return s.store.Passkeys(ctx, user)
}

func (c *change) passkeysOf(ctx context.Context, user *User) ([]*Passkey, passkey.Owner, error) {
	keys, err := c.Passkeys(ctx, user.ID)
	owner := passkey.Owner{ID: user.ID, Name: user.Email, DisplayName: cmp.Or(user.givenName(), user.Email)}
	for _, key := range keys {
		owner.Credentials = append(owner.Credentials, passkey.Credential{ID: key.CredentialID, Record: key.Credential})
	}
	return keys, owner, err
}

// BeginPasskey asks the caller's browser for a new passkey. Only the session that gave the password can finish.
func (s *Service) BeginPasskey(ctx context.Context, by Caller, password Password) (begun PasskeyChallenge, err error) {
	if s.relyingParty == nil {
		return begun, errNoPasskeys()
	}
	err = s.withPassword(ctx, by, password, func(c *change, user *User) error {
		keys, owner, err := c.passkeysOf(ctx, user)
		if err != nil {
			return err
		}
		if len(keys) >= maxPasskeys {
			return errTooManyPasskeys()
		}
		ceremony, err := s.relyingParty.BeginRegistration(owner)
		if err != nil {
			return err
		}
		begun = PasskeyChallenge{ChallengeID: uuid.New(), Options: ceremony.Options}
		terms := Terms{SessionID: by.SessionID, Ceremony: ceremony.Session}
		return c.issue(ctx, user, &Challenge{ID: begun.ChallengeID, Purpose: forNewPasskey, Terms: terms}, nil)
	})
	return begun, err
}

// AddPasskey keeps the passkey that the browser made.
func (s *Service) AddPasskey(ctx context.Context, by Caller, request NewPasskey) (added *Passkey, err error) {
	if err := fault.Check(request); err != nil {
		return nil, err
	}
	_, err = s.updateUser(ctx, by.Actor, by.UserID, func(c *change, user *User) error {
		made, err := c.finishRegistration(ctx, user, by.SessionID, request.PasskeyAnswer)
		if err != nil {
			return err
		}
		if taken, err := c.PasskeyByCredential(ctx, made.ID); err != nil {
			return err
		} else if taken != nil {
			return fault.New(fault.Conflict, "This passkey has been added already")
		}
		added = &Passkey{
			ID: uuid.New(), UserID: user.ID, Name: cmp.Or(request.Name, "Passkey"),
			CredentialID: made.ID, Credential: made.Record, BackedUp: made.BackedUp, CreatedAt: c.now,
		}
		c.alert(user, alertPasskeyAdded)
		c.audit("PASSKEY_ADDED", user, audit.Details{"passkeyId": added.ID})
		return c.SavePasskey(ctx, added)
	})
	return added, err
}

func (c *change) finishRegistration(ctx context.Context, user *User, sessionID uuid.UUID, answer PasskeyAnswer) (made passkey.Credential, err error) {
	challenge, err := c.Challenge(ctx, answer.ChallengeID)
	if err != nil {
		return made, err
	}
	if !challenge.open(c.now) || challenge.Purpose != forNewPasskey || challenge.Terms.SessionID != sessionID || c.service.relyingParty == nil {
		return made, errWrongPasskey()
	}
	keys, owner, err := c.passkeysOf(ctx, user)
	if err != nil {
		return made, err
	}
	if len(keys) >= maxPasskeys {
		return made, errTooManyPasskeys()
	}
	made, err = c.service.relyingParty.FinishRegistration(owner, challenge.Terms.Ceremony, answer.Credential)
	if errors.Is(err, passkey.ErrRefused) {
		return made, fault.Field(fault.InvalidOTP, "credential", "is not a passkey made for this challenge, on this bank's site, with its owner verified")
	}
	if err != nil {
		return made, err
	}
	return made, c.RemoveChallenge(ctx, challenge.ID)
}

// RemovePasskey removes one of the caller's.
func (s *Service) RemovePasskey(ctx context.Context, by Caller, id uuid.UUID, password Password) error {
	return s.withPassword(ctx, by, password, func(c *change, user *User) error {
		if had, err := c.RemovePasskey(ctx, user.ID, id); err != nil || !had {
			return cmp.Or(err, error(fault.New(fault.NotFound, "No such passkey")))
		}
		c.alert(user, alertPasskeyRemoved)
		c.audit("PASSKEY_REMOVED", user, audit.Details{"passkeyId": id})
		return nil
	})
}

// BeginPasskeyLogin asks a browser for any passkey that it has for this bank.
func (s *Service) BeginPasskeyLogin(ctx context.Context, by audit.Actor) (PasskeyChallenge, error) {
	if s.relyingParty == nil {
		return PasskeyChallenge{}, errNoPasskeys()
	}
	ceremony, err := s.relyingParty.BeginAssertion(passkey.Owner{})
	if err != nil {
		return PasskeyChallenge{}, err
	}
	challenge := &Challenge{ID: uuid.New(), Purpose: forPasskeySignIn, Terms: Terms{Ceremony: ceremony.Session}}
	err = s.update(ctx, by, func(c *change) error { return c.issue(ctx, &User{}, challenge, nil) })
	return PasskeyChallenge{ChallengeID: challenge.ID, Options: ceremony.Options}, err
}

// PasskeyLogin signs in with a passkey alone. The authenticator has verified its owner, so it stands for both factors.
func (s *Service) PasskeyLogin(ctx context.Context, by audit.Actor, answer PasskeyAnswer) (*Tokens, error) {
	claimed, err := s.store.PasskeyByCredential(ctx, passkey.ClaimedID(answer.Credential))
	if err != nil || claimed == nil {
		return nil, cmp.Or(err, errWrongPasskey())
	}
	prove := func(c *change, user *User) error {
		challenge, err := c.Challenge(ctx, answer.ChallengeID)
		if err != nil {
			return err
		}
		if !challenge.open(c.now) || challenge.Purpose != forPasskeySignIn || user.Deleted {
			return errWrongPasskey()
		}
		return c.answer(ctx, user, challenge, byPasskey, string(answer.Credential))
	}
	result, err := s.signIn(ctx, by, attempt{user: claimed.UserID, method: byPasskey, prove: prove})
	return result.Tokens, err
}

// usePasskey reports whether an assertion answers the challenge, and records the use of a passkey that did.
func (c *change) usePasskey(ctx context.Context, user *User, challenge *Challenge, assertion []byte) (bool, error) {
	if c.service.relyingParty == nil || challenge.Terms.Ceremony == nil {
		return false, nil
	}
	keys, owner, err := c.passkeysOf(ctx, user)
	if err != nil {
		return false, err
	}
	used, err := c.service.relyingParty.FinishAssertion(owner, challenge.Terms.Ceremony, assertion)
	if errors.Is(err, passkey.ErrRefused) {
		return false, nil
	}
	if err != nil {
		return false, err
	}
	key := keys[slices.IndexFunc(keys, func(key *Passkey) bool { return bytes.Equal(key.CredentialID, used.ID) })]
	key.Credential, key.BackedUp, key.LastUsedAt = used.Record, used.BackedUp, &c.now
	return true, c.SavePasskey(ctx, key)
}
