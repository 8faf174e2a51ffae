package auth

import (
	"context"
	"slices"
	"time"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/audit"
	"github.com/tillbell/tillbell/auth/oidc"
	"github.com/tillbell/tillbell/internal/fault"
	"github.com/tillbell/tillbell/internal/text"
	"github.com/tillbell/tillbell/notify"
)

// OutsideIssuer verifies the access tokens of an OpenID Connect provider.
type OutsideIssuer interface {
	Verify(ctx context.Context, token string) (oidc.Identity, error)
}

// Link ties an outside issuer's subject to a user.
type Link struct {
	Issuer  string
	Subject string
	UserID  uuid.UUID
	// Roles are those that the latest token granted, and IssuedAt is when it was made.
	Roles    []string
	IssuedAt time.Time
	// EndedThrough is the Unix second up to which tokens that name no session have been logged out.
	EndedThrough int64
}

// LinkReader finds links.
type LinkReader interface {
	Link(ctx context.Context, issuer, subject string) (*Link, error)
	IsLinked(ctx context.Context, issuer string, user uuid.UUID) (bool, error)
}

// LinkWriter keeps links, under the policy lock.
type LinkWriter interface {
	SaveLink(ctx context.Context, link *Link) error
}

// admitOutsider gives an outside token a user and a session here, so that freezes, locks
// and logouts apply to it as to ours. It runs once for each token on each node.
func (s *Service) admitOutsider(ctx context.Context, by audit.Actor, token string) (ticket, error) {
	identity, err := s.config.Outside.Verify(ctx, token)
	if err != nil {
		return ticket{}, err
	}
	if err := s.refuseKnownOutsider(ctx, identity); err != nil {
		return ticket{}, err
	}
	t := ticket{expiresAt: identity.ExpiresAt.UTC()}
	err = s.update(ctx, by, func(c *change) error {
		if err := c.LockPolicy(ctx); err != nil {
			return err
		}
		link, user, err := c.linkedUser(ctx, identity)
		if err != nil {
			return err
		}
		if err := c.followEmail(ctx, user, identity); err != nil {
			return err
		}
		if refusal := s.outsiderRefusal(user); refusal != nil {
			// A new user stays, for staff to approve.
			return counted(refusal)
		}
		t.user, c.by.ID = user.ID, user.ID
		if t.session, err = c.outsideSession(ctx, link, identity); err != nil {
			return err
		}
		if err := c.followRoles(ctx, link, user, identity, t.session); err != nil {
			return err
		}
		if err := c.followSession(ctx, user, t); err != nil {
			return err
		}
		return c.SaveUser(ctx, user)
	})
	return t, err
}

// refuseKnownOutsider only reads. A refused token is not remembered, and its retries must not queue for the locks.
func (s *Service) refuseKnownOutsider(ctx context.Context, identity oidc.Identity) error {
	link, err := s.store.Link(ctx, identity.Issuer, identity.Subject)
	if err != nil || link == nil {
		return err
	}
	user, err := s.store.UserByID(ctx, link.UserID)
	if err != nil {
		return err
	}
	return s.outsiderRefusal(user)
}

func (s *Service) outsiderRefusal(user *User) error {
	if user.Deleted {
		return errBadToken()
	}
	if refusal := s.barred(user); refusal != nil {
		return refusal
	}
	return nil
}

// linkedUser returns the identity's user under their lock, linking or adding one at first sight.
func (c *change) linkedUser(ctx context.Context, identity oidc.Identity) (*Link, *User, error) {
	link, err := c.Link(ctx, identity.Issuer, identity.Subject)
	if err != nil {
		return nil, nil, err
	}
	if link == nil {
		link = &Link{Issuer: identity.Issuer, Subject: identity.Subject, IssuedAt: time.Unix(0, 0)}
		if link.UserID, err = c.matchOrAddUser(ctx, identity); err != nil {
			return nil, nil, err
		}
		if err := c.SaveLink(ctx, link); err != nil {
			return nil, nil, err
		}
	}
	if err := c.Lock(ctx, link.UserID); err != nil {
		return nil, nil, err
	}
	user, err := c.UserByID(ctx, link.UserID)
	return link, user, err
}

// matchOrAddUser links to an existing user only when both sides have verified the email. Otherwise
// either side could take over the other's account by claiming their address. A user has
// one subject at most, or they would hold the roles of both.
func (c *change) matchOrAddUser(ctx context.Context, identity oidc.Identity) (uuid.UUID, error) {
	name := func(claim string) *string { return new(text.Clip(claim, maxNameLength)) }
	user := blankUser(text.Clip(identity.Email, maxEmailLength+1), Names{FirstName: name(identity.FirstName), LastName: name(identity.LastName)})
	if identity.FullName != "" {
		user.FullName = *name(identity.FullName)
	}
	namesake, err := c.UserByEmail(ctx, user.Email)
	if err != nil {
		return uuid.Nil, err
	}
	if namesake != nil && namesake.Verified && provesEmail(identity) {
		taken, err := c.IsLinked(ctx, identity.Issuer, namesake.ID)
		if err != nil {
			return uuid.Nil, err
		}
		if !taken {
			c.audit("IDENTITY_LINKED", namesake, audit.Details{"issuer": identity.Issuer})
			return namesake.ID, nil
		}
	}
	var problems fault.Problems
	CheckEmail(&problems, "email", user.Email)
	if user.Verified = provesEmail(identity); namesake != nil || problems.Err() != nil {
		user.Email, user.Verified = user.ID.String()+notify.NoAddress, false
	}
	if username := text.Identifier(identity.Username); usernamePattern.MatchString(username) {
		holder, err := c.UserByUsername(ctx, username)
		if err != nil {
			return uuid.Nil, err
		}
		if holder == nil {
			user.Username = username
		}
	}
	user.Approved = !c.service.config.RequireApproval
	return user.ID, c.addUser(ctx, user, "USER_REGISTERED")
}

// followRoles applies what the issuer has granted or taken away since its last token. Roles
// that staff gave here stay, and an older token cannot bring back what a newer one dropped.
func (c *change) followRoles(ctx context.Context, link *Link, user *User, identity oidc.Identity, sessionID uuid.UUID) error {
	if identity.IssuedAt.Before(link.IssuedAt) {
		return nil
	}
	granted, _, err := splitRoles(ctx, c, identity.Roles)
	if err != nil {
		return err
	}
	granted = withoutRoles(granted, []string{RoleUser})
	if slices.Contains(link.Roles, RoleAdmin) && !slices.Contains(granted, RoleAdmin) && user.is(RoleAdmin) {
		another, err := c.hasAnotherAdmin(ctx, user)
		if err != nil {
			return err
		}
		// The last ADMIN keeps the role, until a token comes when there is another.
		if !another {
			granted = withRoles(granted, []string{RoleAdmin})
			c.audit("LAST_ADMIN_KEPT", user, audit.Details{"issuer": link.Issuer})
		}
	}
	roles := withRoles(withoutRoles(user.Roles, withoutRoles(link.Roles, granted)), withoutRoles(granted, link.Roles))
	// Staff can vouch for any email and set any password, so whoever has been signing in here may not be the subject.
	if gained := withoutRoles(roles, user.Roles); len(gained) > 0 && user.PasswordHash != "" {
		c.audit("PASSWORD_REMOVED", user, audit.Details{"issuer": link.Issuer, "roles": gained})
		if err := c.RemovePasskeys(ctx, user.ID); err != nil {
			return err
		}
		if err := c.setPassword(ctx, user, "", sessionID); err != nil {
			return err
		}
	}
	if !slices.Equal(roles, user.Roles) {
		user.Roles, user.UpdatedAt = roles, c.now
		c.Outbox().Revoke(user.ID)
		c.audit("ROLES_MAPPED", user, audit.Details{"issuer": link.Issuer, "roles": roles})
	}
	link.Roles, link.IssuedAt = granted, identity.IssuedAt
	return c.SaveLink(ctx, link)
}

// followSession keeps the session for longer than its tokens, so that one which was ended here stays ended.
func (c *change) followSession(ctx context.Context, user *User, t ticket) error {
	session, err := c.Session(ctx, t.session)
	if err != nil {
		return err
	}
	expires := t.expiresAt.Add(c.service.config.RefreshTokenTTL)
	if session == nil {
		user.LastLogin = &c.now
		c.audit("LOGIN", user, audit.Details{"method": "oidc"})
		_, err := c.addSession(ctx, user, t.session, expires)
		return err
	}
	if session.LastSeenAt = c.now; expires.After(session.ExpiresAt) {
		session.ExpiresAt = expires
	}
	return c.SaveSession(ctx, session)
}
