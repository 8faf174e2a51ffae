package auth

import (
	"context"

	"github.com/tillbell/tillbell/internal/fault"
)

// EmailChange asks for a new address.
type EmailChange struct {
	Email    string   `json:"email"`
	Password Password `json:"password"`
}

// Check applies the rules for emails.
func (e EmailChange) Check(p *fault.Problems) { CheckEmail(p, "email", e.Email) }

// RequestEmailChange mails a code to the new address. The old one stays in force until ConfirmEmailChange.
func (s *Service) RequestEmailChange(ctx context.Context, by Caller, request EmailChange) error {
	if err := fault.Check(request); err != nil {
		return err
	}
	return s.withPassword(ctx, by, request.Password, func(c *change, user *User) error {
		recipient := *user
		recipient.Email = cleanEmail(request.Email)
		if holder, err := c.UserByEmail(ctx, recipient.Email); err != nil {
			return err
		} else if holder != nil {
			return ErrEmailTaken
		}
		// The address may be anyone's.
		if err := c.hit(ctx, s.throttle(emailChanges, user.ID.String())); err != nil {
			return err
		}
		c.audit("EMAIL_CHANGE_REQUESTED", user, nil)
		challenge := &Challenge{ID: soleChallengeID(user, forNewEmail), Purpose: forNewEmail, Terms: Terms{Email: recipient.Email}}
		return c.issue(ctx, &recipient, challenge, nil)
	})
}

// ConfirmEmailChange moves the caller to the address that the code was mailed to.
func (s *Service) ConfirmEmailChange(ctx context.Context, by Caller, code string) (*User, error) {
	return s.updateUser(ctx, by.Actor, by.UserID, func(c *change, user *User) error {
		challenge, err := c.Challenge(ctx, soleChallengeID(user, forNewEmail))
		if err != nil {
			return err
		}
		if err := c.answer(ctx, user, challenge, byMailedCode, code); err != nil {
			return err
		}
		err = c.moveTo(ctx, user, challenge.Terms.Email)
		user.Verified, user.UpdatedAt = true, c.now
		return err
	})
}

// moveTo warns the old address, and withdraws the codes that went there.
func (c *change) moveTo(ctx context.Context, user *User, email string) error {
	c.alert(user, alertEmailChanged)
	c.audit("EMAIL_CHANGED", user, nil)
	if err := c.MarkInvitesTo(ctx, user); err != nil {
		return err
	}
	user.Email = email
	return c.RemoveChallenges(ctx, user.ID, "")
}
