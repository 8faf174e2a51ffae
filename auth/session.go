package auth

import (
	"context"
	"time"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/audit"
	"github.com/tillbell/tillbell/internal/fault"
)

// maxLogins bounds a user's live logins. One more ends the one that was seen least recently.
const maxLogins = 100

// Session is one login.
type Session struct {
	ID         uuid.UUID
	UserID     uuid.UUID
	IP         string
	UserAgent  string
	CreatedAt  time.Time
	LastSeenAt time.Time
	ExpiresAt  time.Time
	// Generation counts refreshes, and Rotations holds the times of the latest ones.
	Generation int64
	Rotations  []time.Time
	// EndedSeq is set when the login ends: the last of the user's events that it may see.
	EndedSeq *int64
}

// SessionReader finds logins.
type SessionReader interface {
	Session(ctx context.Context, id uuid.UUID) (*Session, error)
	// LiveSessions returns a user's logins that have neither ended nor expired, the most recently seen first.
	LiveSessions(ctx context.Context, user uuid.UUID, now time.Time) ([]*Session, error)
	// KnowsDevice reports whether the user has signed in from a device or an address lately.
	KnowsDevice(ctx context.Context, user uuid.UUID, fingerprint []byte) (bool, error)
}

// SessionWriter changes the logins of users who are locked.
type SessionWriter interface {
	// SaveSession replaces any with the same id.
	SaveSession(ctx context.Context, session *Session) error
	EndSessions(ctx context.Context, user, except uuid.UUID, lastSeq int64) error
	// SeeDevice reports whether the user has signed in from it before.
	SeeDevice(ctx context.Context, user uuid.UUID, fingerprint []byte, now time.Time) (bool, error)
}

func (c *change) addSession(ctx context.Context, user *User, id uuid.UUID, expires time.Time) (*Session, error) {
	live, err := c.LiveSessions(ctx, user.ID, c.now)
	if err != nil {
		return nil, err
	}
	if len(live) >= maxLogins {
		if err := c.endLogin(ctx, live[len(live)-1]); err != nil {
			return nil, err
		}
	}
	session := &Session{
		ID: id, UserID: user.ID, IP: c.by.IP, UserAgent: c.by.UserAgent,
		CreatedAt: c.now, LastSeenAt: c.now, ExpiresAt: expires,
	}
	return session, c.SaveSession(ctx, session)
}

// endLogin comes after the events that explain it, which are the last that the login's sockets get.
func (c *change) endLogin(ctx context.Context, session *Session) error {
	c.Outbox().Revoke(session.UserID)
	session.EndedSeq = new(c.Outbox().Head(session.UserID).Seq)
	return c.SaveSession(ctx, session)
}

// endLogins is endLogin for all of a user's logins, or all but one.
func (c *change) endLogins(ctx context.Context, user *User, except uuid.UUID) error {
	c.Outbox().Revoke(user.ID)
	return c.EndSessions(ctx, user.ID, except, c.Outbox().Head(user.ID).Seq)
}

// Sessions returns the user's live logins.
func (s *Service) Sessions(ctx context.Context, user uuid.UUID) ([]*Session, error) {
	return s.store.LiveSessions(ctx, user, s.now())
}

// Logout ends one of the caller's logins, or all of them.
func (s *Service) Logout(ctx context.Context, by Caller, id uuid.UUID, all bool) error {
	_, err := s.updateUser(ctx, by.Actor, by.UserID, func(c *change, user *User) error {
		session, err := c.Session(ctx, id)
		if err != nil {
			return err
		}
		if session == nil || session.UserID != user.ID || session.EndedSeq != nil && id != by.SessionID {
			return fault.New(fault.NotFound, "No such login")
		}
		return c.logOut(ctx, user, session, all)
	})
	return err
}

func (c *change) logOut(ctx context.Context, user *User, session *Session, all bool) error {
	c.audit("LOGOUT", user, audit.Details{"sessionId": session.ID, "all": all})
	switch {
	case all:
		return c.endLogins(ctx, user, uuid.Nil)
	case session.EndedSeq == nil:
		return c.endLogin(ctx, session)
	default:
		return nil
	}
}
