package auth

import (
	"context"

	"github.com/tillbell/tillbell/audit"
	"github.com/tillbell/tillbell/internal/fault"
)

// Factor is a way to prove who one is, beyond a password.
type Factor string

// The second factors.
const (
	FactorNone  Factor = "none"
	FactorEmail Factor = "otp"
	FactorTOTP  Factor = "totp"
)

// Values lists every factor.
func (Factor) Values() []Factor { return []Factor{FactorNone, FactorEmail, FactorTOTP} }

// Factor returns the second factor that applies: the user's own, or their organization's if that is stronger.
func (u *User) Factor() Factor {
	ownsTOTP := u.TwoFactorMethod == FactorTOTP && len(u.TOTPSecret) > 0
	if u.governed() && !ownsTOTP {
		return u.OrganizationFactor
	}
	return u.TwoFactorMethod
}

// codeFactor is where the user's codes come from. One who still owes a TOTP enrolment gets them by email.
func (u *User) codeFactor() Factor {
	if u.Factor() == FactorTOTP && len(u.TOTPSecret) > 0 {
		return FactorTOTP
	}
	return FactorEmail
}

func (u *User) governed() bool {
	return u.OrganizationFactor != "" && u.is(RoleUser) && !u.is(RoleOrgAdmin)
}

// ChangeFactor picks the caller's second factor. An authenticator stays enrolled while another is chosen.
func (s *Service) ChangeFactor(ctx context.Context, by Caller, factor Factor, password Password) error {
	return s.withPassword(ctx, by, password, func(c *change, user *User) error {
		switch {
		case user.governed() && factor != FactorTOTP && factor != user.OrganizationFactor:
			return fault.New(fault.Forbidden, "Your organization requires at least %s as your second factor", user.OrganizationFactor)
		case factor == FactorTOTP && len(user.TOTPSecret) == 0:
			return fault.Field(fault.InvalidInput, "method", "can be totp only after an authenticator has been set up and confirmed")
		case factor == user.TwoFactorMethod:
			return nil
		}
		return c.setFactor(ctx, user, factor, "MFA_CHANGED", audit.Details{})
	})
}

// setFactor also withdraws sign-ins that were begun under the old factor.
func (c *change) setFactor(ctx context.Context, user *User, factor Factor, action audit.Action, details audit.Details) error {
	user.TwoFactorMethod, user.UpdatedAt, details["method"] = factor, c.now, factor
	c.alert(user, alertFactorChanged)
	c.audit(action, user, details)
	return c.RemoveChallenges(ctx, user.ID, forActivation)
}
