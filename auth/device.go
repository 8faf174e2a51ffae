package auth

import (
	"context"

	"github.com/tillbell/tillbell/audit"
	"github.com/tillbell/tillbell/internal/secret"
	"github.com/tillbell/tillbell/internal/text"
)

// deviceSums stand for a browser on a network. The network is wide, since a phone's address changes from hour to hour.
func (s *Service) deviceSums(by audit.Actor) [][]byte {
	return s.codeKey.Sums("device", by.UserAgent, network(by.IP, 16, 32))
}

func (s *Service) addressSums(by audit.Actor) [][]byte {
	return s.codeKey.Sums("address", Source(by.IP))
}

// rememberDevice notes where a user has signed in from, and alerts them if the device is new.
func (c *change) rememberDevice(ctx context.Context, user *User) error {
	// The current key's sum comes first, so a device that only the previous key knew is remembered under both.
	known, err := secret.Find(c.service.deviceSums(c.by), func(sum []byte) (bool, error) { return c.SeeDevice(ctx, user.ID, sum, c.now) })
	if err != nil {
		return err
	}
	if !known && user.LastLogin != nil {
		c.alert(user, alertNewDevice)
	}
	_, err = c.SeeDevice(ctx, user.ID, c.service.addressSums(c.by)[0], c.now)
	return err
}

// signInThrottles returns what bounds the guesses at a name: first those from this address, then those from all.
// Strangers cannot use up the guesses of a place where the user has signed in. A device is easier to
// imitate than an address, so the user's devices share a count of their own.
func (s *Service) signInThrottles(ctx context.Context, name string, user *User, by audit.Actor) ([]throttle, error) {
	fromAddress, fromDevices, fromAnywhere := s.nameThrottles(name, by)
	knows := func(sum []byte) (bool, error) { return s.store.KnowsDevice(ctx, user.ID, sum) }
	if known, err := secret.Find(s.addressSums(by), knows); known || err != nil {
		return []throttle{fromAddress}, err
	}
	if known, err := secret.Find(s.deviceSums(by), knows); known || err != nil {
		return []throttle{fromAddress, fromDevices}, err
	}
	return []throttle{fromAddress, fromAnywhere}, nil
}

func (s *Service) nameThrottles(name string, by audit.Actor) (fromAddress, fromDevices, fromAnywhere throttle) {
	name = text.Fold(text.EmailKey(name))
	return s.throttle(passwordsFromAddress, name, Source(by.IP)), s.throttle(passwordsFromDevices, name), s.throttle(passwordsForName, name)
}

// forgetWrongPasswords ends the cooldowns that would keep a user from signing in from here.
func (c *change) forgetWrongPasswords(ctx context.Context, user *User) error {
	for _, name := range []string{user.Email, user.Username} {
		fromAddress, fromDevices, fromAnywhere := c.service.nameThrottles(name, c.by)
		for _, t := range []throttle{fromAddress, fromDevices, fromAnywhere} {
			if err := c.ClearTally(ctx, t.id); err != nil {
				return err
			}
		}
	}
	return nil
}
