package auth

import (
	"context"
	"strconv"
	"strings"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/audit"
	"github.com/tillbell/tillbell/auth/oidc"
	"github.com/tillbell/tillbell/internal/fault"
	"github.com/tillbell/tillbell/internal/text"
	"github.com/tillbell/tillbell/notify"
)

// outsideSession returns the id of the session that a token belongs to.
//
// Tokens that name no session all share one session. Once that has ended, the tokens seen
// so far stay ended, and the first newer one starts the next. The caller saves the link.
func (c *change) outsideSession(ctx context.Context, link *Link, identity oidc.Identity) (uuid.UUID, error) {
	named := uuid.NewSHA1(link.UserID, []byte(identity.SessionKey))
	if !identity.Sessionless {
		return named, nil
	}
	// An earlier release gave each such token a session of its own, which may have been ended.
	if own, err := c.Session(ctx, named); own != nil || err != nil {
		return named, err
	}
	if identity.IssuedAt.Unix() <= link.EndedThrough {
		return uuid.Nil, errBadToken()
	}
	session, err := c.Session(ctx, link.sharedSession())
	if session != nil && session.EndedSeq != nil && identity.IssuedAt.After(link.IssuedAt) {
		link.EndedThrough = link.IssuedAt.Unix()
	}
	return link.sharedSession(), err
}

func (l *Link) sharedSession() uuid.UUID {
	return uuid.NewSHA1(l.UserID, []byte("\x00"+l.Issuer+" after "+strconv.FormatInt(l.EndedThrough, 10)))
}

// followEmail takes from a later token what the first one lacked: an address, or the word that it is verified.
func (c *change) followEmail(ctx context.Context, user *User, identity oidc.Identity) error {
	email := cleanEmail(text.Clip(identity.Email, maxEmailLength+1))
	var problems fault.Problems
	CheckEmail(&problems, "email", email)
	switch {
	case problems.Err() != nil:
		return nil
	case strings.HasSuffix(user.Email, notify.NoAddress):
		if holder, err := c.UserByEmail(ctx, email); holder != nil || err != nil {
			return err
		}
	case email != user.Email, user.Verified, !provesEmail(identity):
		return nil
	}
	user.Email, user.Verified, user.UpdatedAt = email, provesEmail(identity), c.now
	c.audit("EMAIL_MAPPED", user, audit.Details{"issuer": identity.Issuer, "verified": user.Verified})
	return nil
}

// provesEmail refuses a spelling that cleaning changes: a provider may keep ａda@ and ada@ as two mailboxes.
func provesEmail(identity oidc.Identity) bool {
	return identity.EmailVerified && cleanEmail(identity.Email) == normalEmail(identity.Email)
}
