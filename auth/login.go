package auth

import (
	"cmp"
	"context"
	"strings"
	"time"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/audit"
	"github.com/tillbell/tillbell/internal/fault"
	"github.com/tillbell/tillbell/internal/text"
)

const maxAppVersionLength = 50

// Credentials is the first step of signing in.
type Credentials struct {
	Email      string   `json:"email,omitempty"`
	Username   string   `json:"username,omitempty"`
	Password   Password `json:"password"`
	AppVersion string   `json:"appVersion,omitempty"`
}

// Check wants a name of either kind.
func (c Credentials) Check(p *fault.Problems) {
	if c.Email == "" && c.Username == "" {
		p.Add(fault.MissingField, "email", "or username is required")
	}
	p.MaxLength("appVersion", c.AppVersion, maxAppVersionLength)
}

// explain blames an email that is no address. That waits until the password has failed, since clients also send usernames as email.
func (c Credentials) explain(failure error) error {
	var p fault.Problems
	if c.Email != "" && fault.Is(failure, fault.InvalidPassword) {
		CheckEmail(&p, "email", c.Email)
	}
	return cmp.Or(p.Err(), failure)
}

func errWrongCredentials() error {
	return fault.New(fault.InvalidPassword, "The email, username or password is wrong")
}

// Login checks a password. An unknown user looks like a wrong password, and takes as long.
func (s *Service) Login(ctx context.Context, by audit.Actor, credentials Credentials) (SignIn, error) {
	if err := fault.Check(credentials); err != nil {
		return SignIn{}, err
	}
	name := cmp.Or(credentials.Email, credentials.Username)
	known, err := s.userByName(ctx, name)
	if err != nil {
		return SignIn{}, err
	}
	throttles, err := s.signInThrottles(ctx, name, known, by)
	if err != nil {
		return SignIn{}, err
	}
	if err := checkThrottles(ctx, s.store, s.now(), throttles...); err != nil {
		return SignIn{}, err
	}
	right, err := s.passwords.matches(ctx, known.PasswordHash, credentials.Password)
	if err != nil {
		return SignIn{}, err
	}
	if !right {
		return SignIn{}, credentials.explain(s.countFailedSignIn(ctx, by, known, throttles))
	}
	hash := known.PasswordHash
	if s.passwords.outdated(hash) {
		if hash, err = s.passwords.hash(ctx, credentials.Password); err != nil {
			return SignIn{}, err
		}
	}
	prove := func(c *change, user *User) error {
		err := c.acceptPassword(ctx, user, known.PasswordHash, throttles)
		user.PasswordHash = hash
		return err
	}
	return s.signIn(ctx, by, attempt{user: known.ID, method: byPassword, appVersion: credentials.AppVersion, prove: prove})
}

// userByName returns an empty user, whom no password fits, when there is nobody to sign in as.
func (s *Service) userByName(ctx context.Context, name string) (user *User, err error) {
	if strings.Contains(text.Identifier(name), "@") {
		user, err = s.store.UserByEmail(ctx, normalEmail(name))
	} else {
		user, err = s.store.UserByUsername(ctx, name)
	}
	if user == nil || user.Deleted {
		user = &User{}
	}
	return user, err
}

func (s *Service) countFailedSignIn(ctx context.Context, by audit.Actor, user *User, throttles []throttle) error {
	defer padResponseTime(time.Now())
	return s.update(ctx, by, func(c *change) error {
		if err := c.Lock(ctx, user.ID); err != nil {
			return err
		}
		if err := c.hit(ctx, throttles...); err != nil {
			return err
		}
		if user.ID != uuid.Nil {
			c.alert(user, alertSignInFailed)
		}
		c.audit("LOGIN_FAILED", user, audit.Details{"cause": fault.InvalidPassword})
		return counted(errWrongCredentials())
	})
}

// acceptPassword confirms, under the user's lock, a password that was compared outside it. Of
// many guesses sent at once, only those within the limit learn whether they were right.
func (c *change) acceptPassword(ctx context.Context, user *User, comparedWith string, throttles []throttle) error {
	if err := checkThrottles(ctx, c, c.now, throttles...); err != nil {
		return err
	}
	if user.PasswordHash != comparedWith || user.Deleted {
		return errWrongCredentials()
	}
	return c.ClearTally(ctx, throttles[0].id)
}
