package auth

import (
	"cmp"
	"context"
	"regexp"
	"strings"
	"time"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/audit"
	"github.com/tillbell/tillbell/internal/fault"
	"github.com/tillbell/tillbell/internal/page"
	"github.com/tillbell/tillbell/internal/text"
)

// Organization is a group of users with a minimum for their second factor.
type Organization struct {
	ID              uuid.UUID `json:"organizationId"`
	Name            string    `json:"name"`
	Slug            string    `json:"slug"`
	TwoFactorMethod Factor    `json:"twoFactorMethod"`
	AdminUserID     uuid.UUID `json:"adminUserId"`
	// Active is false while the organization takes no new members.
	Active    bool      `json:"active"`
	CreatedAt time.Time `json:"createdAt"`
}

// OrganizationReader finds organizations.
type OrganizationReader interface {
	Organization(ctx context.Context, id uuid.UUID) (*Organization, error)
	// OrganizationNamed ignores letter case.
	OrganizationNamed(ctx context.Context, name string) (*Organization, error)
	SlugTaken(ctx context.Context, slug string) (bool, error)
	MembersWithoutTOTP(ctx context.Context, organization uuid.UUID) ([]uuid.UUID, error)
	// MembersOf returns them all, deleted or not.
	MembersOf(ctx context.Context, organization uuid.UUID) ([]*User, error)
	// RolesIn returns every role that some member has.
	RolesIn(ctx context.Context, organization uuid.UUID) ([]string, error)
}

// OrganizationWriter changes organizations, under the policy lock.
type OrganizationWriter interface {
	SaveOrganization(ctx context.Context, organization *Organization) error
}

// OrganizationEdit is what an ORG_ADMIN may change. A field that is left out stays.
type OrganizationEdit struct {
	Name            string `json:"name,omitempty"`
	TwoFactorMethod Factor `json:"twoFactorMethod,omitempty"`
	Active          *bool  `json:"active,omitempty"`
}

// Check keeps a second factor on.
func (e OrganizationEdit) Check(p *fault.Problems) {
	p.MaxLength("name", e.Name, maxNameLength)
	if e.TwoFactorMethod == FactorNone {
		p.Add(fault.InvalidInput, "twoFactorMethod", "must be otp or totp")
	}
}

// OwnOrganization returns the organization that a user belongs to.
func (s *Service) OwnOrganization(ctx context.Context, id uuid.UUID) (*Organization, error) {
	user, err := s.User(ctx, id)
	if err != nil {
		return nil, err
	}
	return organizationOf(ctx, s.store, user)
}

func organizationOf(ctx context.Context, reader OrganizationReader, user *User) (*Organization, error) {
	if user.OrganizationID == nil {
		return nil, fault.New(fault.NotFound, "You do not belong to an organization")
	}
	return reader.Organization(ctx, *user.OrganizationID)
}

// Members lists the people in a user's organization, newest first.
func (s *Service) Members(ctx context.Context, id uuid.UUID, request page.Request) (page.Of[*User], error) {
	organization, err := s.OwnOrganization(ctx, id)
	if err != nil {
		return page.Of[*User]{}, err
	}
	return s.store.Users(ctx, UserFilter{OrganizationID: organization.ID}, request)
}

// EditOrganization changes the caller's organization. A new minimum applies to its members at once.
func (s *Service) EditOrganization(ctx context.Context, by Caller, edit OrganizationEdit) (organization *Organization, err error) {
	if err := fault.Check(edit); err != nil {
		return nil, err
	}
	err = s.withStanding(ctx, by, func(c *change, caller Principal, user *User) error {
		if err := caller.RequireRole(RoleOrgAdmin); err != nil {
			return err
		}
		if organization, err = organizationOf(ctx, c, user); err != nil {
			return err
		}
		minimum := organization.TwoFactorMethod
		organization.Name = cmp.Or(edit.Name, organization.Name)
		organization.TwoFactorMethod = cmp.Or(edit.TwoFactorMethod, organization.TwoFactorMethod)
		assign(&organization.Active, edit.Active)

		namesake, err := c.OrganizationNamed(ctx, organization.Name)
		if err != nil {
			return err
		}
		if namesake != nil && namesake.ID != organization.ID {
			return fault.New(fault.Conflict, "Another organization has that name")
		}
		if organization.TwoFactorMethod != minimum {
			if err := c.announceMinimum(ctx, organization); err != nil {
				return err
			}
		}
		return c.recordOrganization(ctx, user, organization, "ORGANIZATION_UPDATED")
	})
	return organization, err
}

// announceMinimum alerts the members, and closes the sockets of those who now owe an enrolment.
func (c *change) announceMinimum(ctx context.Context, organization *Organization) error {
	members, err := c.MembersOf(ctx, organization.ID)
	if err != nil {
		return err
	}
	ids := make([]uuid.UUID, len(members))
	for i, member := range members {
		ids[i] = member.ID
	}
	if err := c.Lock(ctx, ids...); err != nil {
		return err
	}
	// Each change mails every member.
	if err := c.hit(ctx, c.service.throttle(factorChanges, organization.ID.String())); err != nil {
		return err
	}
	for _, member := range members {
		if !member.Deleted && member.ID != c.by.ID {
			c.alert(member, alertMinimumChanged)
		}
	}
	unenrolled, err := c.MembersWithoutTOTP(ctx, organization.ID)
	if err != nil {
		return err
	}
	return c.recheck(ctx, unenrolled)
}

var slugSeparators = regexp.MustCompile(`[^\pL\pM\pN]+`)

func (c *change) foundOrganization(ctx context.Context, founder *User, name string) (*Organization, error) {
	organization := &Organization{
		ID: uuid.New(), Name: name, TwoFactorMethod: FactorEmail, AdminUserID: founder.ID, Active: true, CreatedAt: c.now,
		Slug: cmp.Or(strings.Trim(slugSeparators.ReplaceAllString(text.Fold(name), "-"), "-"), "organization"),
	}
	if founder.TwoFactorMethod == FactorTOTP {
		organization.TwoFactorMethod = FactorTOTP
	}
	taken, err := c.SlugTaken(ctx, organization.Slug)
	if err != nil {
		return nil, err
	}
	if taken {
		organization.Slug += "-" + organization.ID.String()[:8]
	}
	return organization, c.recordOrganization(ctx, founder, organization, "ORGANIZATION_FOUNDED")
}

func (c *change) recordOrganization(ctx context.Context, by *User, organization *Organization, action audit.Action) error {
	c.audit(action, by, audit.Details{
		"organizationId": organization.ID, "twoFactorMethod": organization.TwoFactorMethod, "active": organization.Active,
	})
	return c.SaveOrganization(ctx, organization)
}
