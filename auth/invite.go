package auth

import (
	"context"
	"crypto/rand"
	"time"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/audit"
	"github.com/tillbell/tillbell/internal/fault"
	"github.com/tillbell/tillbell/internal/page"
	"github.com/tillbell/tillbell/internal/text"
	"github.com/tillbell/tillbell/notify"
	"github.com/tillbell/tillbell/notify/mail"
)

const inviteLifetime = 7 * 24 * time.Hour

// InviteStatus is what has become of an invitation.
type InviteStatus string

// The statuses of an invitation. Expired is never stored: it is a pending one whose time has passed.
const (
	InvitePending  InviteStatus = "pending"
	InviteAccepted InviteStatus = "accepted"
	InviteExpired  InviteStatus = "expired"
	InviteRevoked  InviteStatus = "revoked"
)

// Values lists every status.
func (InviteStatus) Values() []InviteStatus {
	return []InviteStatus{InvitePending, InviteAccepted, InviteExpired, InviteRevoked}
}

// Invite lets one person join with a role. Its token is only ever in the mail.
type Invite struct {
	ID               uuid.UUID    `json:"inviteId"`
	Email            string       `json:"email"`
	Role             string       `json:"role"`
	Status           InviteStatus `json:"status"`
	OrganizationID   *uuid.UUID   `json:"organizationId"`
	OrganizationName string       `json:"organizationName,omitempty"`
	InvitedBy        uuid.UUID    `json:"invitedBy"`
	CreatedAt        time.Time    `json:"createdAt"`
	ExpiresAt        time.Time    `json:"expiresAt"`
}

// InviteFilter narrows a list of invitations. A zero field matches everything.
type InviteFilter struct {
	OrganizationID uuid.UUID
	Status         InviteStatus
	Role           string
	Now            time.Time
}

// InviteReader finds invitations.
type InviteReader interface {
	Invite(ctx context.Context, id uuid.UUID) (*Invite, error)
	InviteByToken(ctx context.Context, tokenSum []byte) (*Invite, error)
	Invites(ctx context.Context, filter InviteFilter, request page.Request) (page.Of[Invite], error)
}

// InviteWriter changes invitations, under the policy lock.
type InviteWriter interface {
	CreateInvite(ctx context.Context, invite *Invite, tokenSum []byte) error
	SaveInvite(ctx context.Context, invite *Invite) error
	// MarkInvitesTo ties the invitations to a user's address to the user, who is about to leave that address.
	MarkInvitesTo(ctx context.Context, user *User) error
}

// Invitation asks for someone to be invited.
type Invitation struct {
	Email            string `json:"email"`
	Role             string `json:"role"`
	OrganizationName string `json:"organizationName,omitempty"`
}

// Check applies the rules for emails and names.
func (i Invitation) Check(p *fault.Problems) {
	CheckEmail(p, "email", i.Email)
	p.MaxLength("organizationName", i.OrganizationName, maxNameLength)
}

func (i Invite) asOf(now time.Time) Invite {
	if i.Status == InvitePending && !i.ExpiresAt.After(now) {
		i.Status = InviteExpired
	}
	return i
}

func (i Invite) event() notify.InviteStatus {
	return notify.InviteStatus{InviteID: i.ID, Email: i.Email, Status: string(i.Status)}
}

// Invite mails a link that works once, for seven days.
func (s *Service) Invite(ctx context.Context, by Caller, request Invitation) (invite *Invite, err error) {
	if err := fault.Check(request); err != nil {
		return nil, err
	}
	err = s.withStanding(ctx, by, func(c *change, caller Principal, inviter *User) error {
		invite = &Invite{
			ID: uuid.Must(uuid.NewV7()), Email: cleanEmail(request.Email), Role: normalRole(request.Role), Status: InvitePending,
			OrganizationName: request.OrganizationName, InvitedBy: inviter.ID, CreatedAt: c.now, ExpiresAt: c.now.Add(inviteLifetime),
		}
		if _, err := c.placeInvite(ctx, caller, inviter, invite); err != nil {
			return err
		}
		existing, err := c.UserByEmail(ctx, invite.Email)
		if err != nil {
			return err
		}
		if existing != nil {
			return ErrEmailTaken
		}
		// Invitations go to any address, and share a lane with sign-in codes.
		if !caller.Can(EmailSend) {
			if err := c.hit(ctx, s.throttle(invitesSent, inviter.ID.String())); err != nil {
				return err
			}
		}
		return c.sendInvite(ctx, inviter, invite)
	})
	return invite, err
}

// placeInvite checks that the inviter may make an invitation, and returns the organization that it joins, if that exists.
func (c *change) placeInvite(ctx context.Context, caller Principal, inviter *User, invite *Invite) (organization *Organization, err error) {
	confined, err := reach(caller, inviter, InvitesWrite)
	if err != nil {
		return nil, err
	}
	if confined != uuid.Nil && invite.Role != RoleUser && (invite.Role != RoleOrgAdmin || invite.OrganizationName == "") {
		return nil, fault.New(fault.Forbidden, "An ORG_ADMIN may invite only a USER, or an ORG_ADMIN with their organization's name")
	}
	if _, err := c.grantable(ctx, caller, "role", []string{invite.Role}); err != nil {
		return nil, err
	}
	switch {
	case invite.OrganizationID != nil:
		organization, err = c.Organization(ctx, *invite.OrganizationID)
	case invite.OrganizationName != "":
		organization, err = c.OrganizationNamed(ctx, invite.OrganizationName)
	case confined != uuid.Nil:
		organization, err = c.Organization(ctx, confined)
	}
	switch {
	case err != nil:
		return nil, err
	case confined != uuid.Nil && (organization == nil || organization.ID != confined):
		return nil, fault.New(fault.Forbidden, "An ORG_ADMIN may invite only to their own organization")
	case organization == nil:
		return nil, checkFounding(invite)
	case !organization.Active:
		return nil, fault.New(fault.Forbidden, "The organization is not taking new members")
	}
	invite.OrganizationID, invite.OrganizationName = &organization.ID, organization.Name
	if invite.Role == RoleOrgAdmin {
		return organization, caller.mayAppoint(ctx, c, organization.ID)
	}
	return organization, nil
}

// checkFounding is for an invitation that joins no organization: an ORG_ADMIN founds one, and nobody else can.
func checkFounding(invite *Invite) error {
	switch named := invite.OrganizationName != ""; {
	case invite.Role == RoleOrgAdmin && !named:
		return fault.Field(fault.MissingField, "organizationName", "is required for an ORG_ADMIN")
	case invite.Role != RoleOrgAdmin && named:
		return fault.Field(fault.InvalidInput, "organizationName", "names no organization; invite an ORG_ADMIN to found it")
	default:
		return nil
	}
}

func (c *change) sendInvite(ctx context.Context, inviter *User, invite *Invite) error {
	token := rand.Text()
	c.Outbox().Mail(mail.Letter{Kind: mail.Invitation, To: invite.Email, Fields: map[string]string{
		"link": c.service.config.PublicURL + "/invite/" + token, "inviter": inviter.DisplayName(), "role": invite.Role,
		"organization": invite.OrganizationName, "expires": invite.ExpiresAt.Format(time.RFC3339),
	}})
	c.Outbox().NotifyStaff(inviter.ID, c.now, invite.event())
	c.Outbox().Emit(notify.InviteCreated, inviter.ID, c.now, invite)
	c.audit("INVITE_CREATED", inviter, audit.Details{"inviteId": invite.ID, "role": invite.Role})
	return c.CreateInvite(ctx, invite, c.service.inviteSums(token)[0])
}

func (s *Service) inviteSums(token string) [][]byte {
	return s.codeKey.Sums("invite", text.Code(token))
}

// Invites lists the invitations within the caller's reach, newest first.
func (s *Service) Invites(ctx context.Context, by Caller, status InviteStatus, request page.Request) (invites page.Of[Invite], err error) {
	user := &User{}
	if !by.IsKey() {
		if user, err = s.User(ctx, by.UserID); err != nil {
			return invites, err
		}
	}
	filter := InviteFilter{Status: status, Now: s.now()}
	if filter.OrganizationID, err = reach(by.Principal, user, InvitesRead); err != nil {
		return invites, err
	}
	invites, err = s.store.Invites(ctx, filter, request)
	return page.Map(invites, func(invite Invite) Invite { return invite.asOf(filter.Now) }), err
}

// RevokeInvite withdraws a pending invitation.
func (s *Service) RevokeInvite(ctx context.Context, by Caller, id uuid.UUID) error {
	return s.withStanding(ctx, by, func(c *change, caller Principal, user *User) error {
		confined, err := reach(caller, user, InvitesDelete)
		if err != nil {
			return err
		}
		invite, err := c.Invite(ctx, id)
		if err != nil {
			return err
		}
		if invite == nil || confined != uuid.Nil && confined != valueOf(invite.OrganizationID) {
			return fault.New(fault.NotFound, "No such invitation")
		}
		if status := invite.asOf(c.now).Status; status != InvitePending {
			return fault.New(fault.InvalidInvite, "The invitation is already %s", status)
		}
		if err := c.Lock(ctx, invite.InvitedBy); err != nil {
			return err
		}
		c.audit("INVITE_REVOKED", user, audit.Details{"inviteId": id})
		return c.endInvite(ctx, invite, InviteRevoked)
	})
}

// revokeInvitesTo withdraws the invitations to a role that is going, which would fit a later one of the same name.
func (c *change) revokeInvitesTo(ctx context.Context, role string) error {
	const most = 1000
	pending, err := c.Invites(ctx, InviteFilter{Status: InvitePending, Role: role, Now: c.now}, page.Request{Number: 1, Size: most})
	if err != nil || pending.Total == 0 {
		return err
	}
	if pending.Total > most {
		return fault.New(fault.Conflict, "The role %s is in use: %d invitations to it are pending", role, pending.Total)
	}
	var inviters []uuid.UUID
	for _, invite := range pending.Items {
		inviters = append(inviters, invite.InvitedBy)
	}
	if err := c.Lock(ctx, inviters...); err != nil {
		return err
	}
	for _, invite := range pending.Items {
		if err := c.endInvite(ctx, &invite, InviteRevoked); err != nil {
			return err
		}
	}
	return nil
}

// endInvite tells the inviter, whose lock must be held.
func (c *change) endInvite(ctx context.Context, invite *Invite, status InviteStatus) error {
	invite.Status = status
	c.Outbox().Notify(invite.InvitedBy, c.now, invite.event())
	return c.SaveInvite(ctx, invite)
}
