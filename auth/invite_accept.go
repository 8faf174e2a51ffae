package auth

import (
	"cmp"
	"context"

	"github.com/tillbell/tillbell/audit"
	"github.com/tillbell/tillbell/internal/fault"
	"github.com/tillbell/tillbell/internal/secret"
	"github.com/tillbell/tillbell/internal/text"
	"github.com/tillbell/tillbell/notify"
	"github.com/tillbell/tillbell/notify/mail"
)

// Acceptance is an invited person's answer.
type Acceptance struct {
	Token     string   `json:"token"`
	FirstName string   `json:"firstName,omitempty" doc:"Required, as is lastName, unless there is a fullName."`
	LastName  string   `json:"lastName,omitempty"`
	FullName  string   `json:"fullName,omitempty"`
	Password  Password `json:"password"`
	// TwoFactorMethod is also the organization's, when this founds one. It is ignored for a member, who takes theirs.
	TwoFactorMethod Factor `json:"twoFactorMethod,omitempty"`
}

func (a Acceptance) names() Names {
	return Names{FirstName: &a.FirstName, LastName: &a.LastName, FullName: text.OrNil(a.FullName)}
}

// Check applies the rules for passwords and names.
func (a Acceptance) Check(p *fault.Problems) {
	if a.FullName == "" && a.FirstName == "" {
		p.Add(fault.MissingField, "firstName", "or fullName is required")
	}
	if a.FullName == "" && a.LastName == "" {
		p.Add(fault.MissingField, "lastName", "or fullName is required")
	}
	a.names().check(p)
	a.Password.check(p, "password")
}

func errBadInvite() error {
	return fault.New(fault.InvalidInvite, "The invitation is unknown, used, withdrawn or expired")
}

// InviteDetails reads a pending invitation without using it up.
func (s *Service) InviteDetails(ctx context.Context, token string) (*Invite, error) {
	return s.pendingInvite(ctx, s.store, token)
}

func (s *Service) pendingInvite(ctx context.Context, reader InviteReader, token string) (*Invite, error) {
	invite, err := secret.Find(s.inviteSums(token), func(sum []byte) (*Invite, error) { return reader.InviteByToken(ctx, sum) })
	if err == nil && (invite == nil || invite.asOf(s.now()).Status != InvitePending) {
		return nil, errBadInvite()
	}
	return invite, err
}

// AcceptInvite adds the invited user. The link has proved their email.
func (s *Service) AcceptInvite(ctx context.Context, by audit.Actor, acceptance Acceptance) (*User, error) {
	if err := fault.Check(acceptance); err != nil {
		return nil, err
	}
	seen, err := s.InviteDetails(ctx, acceptance.Token)
	if err != nil {
		return nil, err
	}
	user, err := s.newUser(ctx, seen.Email, acceptance.Password, acceptance.names())
	if err != nil {
		return nil, err
	}
	user.Roles, user.InvitedBy, user.Verified = []string{seen.Role}, &seen.InvitedBy, true
	user.TwoFactorMethod, by.ID = cmp.Or(acceptance.TwoFactorMethod, FactorNone), user.ID

	return user, s.update(ctx, by, func(c *change) error {
		if err := c.LockPolicy(ctx); err != nil {
			return err
		}
		invite, err := s.pendingInvite(ctx, c, acceptance.Token)
		if err != nil {
			return err
		}
		if err := c.Lock(ctx, invite.InvitedBy); err != nil {
			return err
		}
		if err := c.join(ctx, user, invite); err != nil {
			return err
		}
		if err := c.addUser(ctx, user, "INVITE_ACCEPTED"); err != nil {
			return err
		}
		c.mail(user, mail.Welcome, nil)
		err = c.endInvite(ctx, invite, InviteAccepted)
		c.Outbox().Emit(notify.InviteAccepted, user.ID, c.now, invite)
		return err
	})
}

// join puts the user in the invitation's organization. An invitation is only as good
// as its sender still is, so one sent before a demotion or a freeze is no way back in.
func (c *change) join(ctx context.Context, user *User, invite *Invite) error {
	standing, inviter, err := c.standing(ctx, invite.InvitedBy)
	if err != nil {
		return err
	}
	if standing.requireUnfrozen() != nil {
		return errBadInvite()
	}
	user.Approved = !c.service.config.RequireApproval || standing.Can(UsersUpdate)
	organization, err := c.placeInvite(ctx, standing, inviter, invite)
	if fault.Is(err, fault.Forbidden) || fault.Is(err, fault.InvalidInput) {
		return errBadInvite()
	}
	if err == nil && organization == nil && invite.Role == RoleOrgAdmin {
		organization, err = c.foundOrganization(ctx, user, invite.OrganizationName)
	}
	if err != nil || organization == nil {
		return err
	}
	invite.OrganizationID = &organization.ID
	user.OrganizationID, user.OrganizationFactor = &organization.ID, organization.TwoFactorMethod
	user.TwoFactorMethod = user.Factor()
	return nil
}
