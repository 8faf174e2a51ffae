package auth

import (
	"context"
	"time"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/audit"
	"github.com/tillbell/tillbell/internal/fault"
)

// maxSessions bounds a user's live sessions. One more ends the one that was seen least recently.
const maxSessions = 100

// Session is what one sign-in starts. The manual calls it a login.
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
	// EndedSeq is set when the session ends: the last of the user's events that it may see.
	EndedSeq *int64
}

// SessionReader finds sessions.
type SessionReader interface {
	Session(ctx context.Context, id uuid.UUID) (*Session, error)
	// LiveSessions returns a user's sessions that have neither ended nor expired, the most recently seen first.
	LiveSessions(ctx context.Context, user uuid.UUID, now time.Time) ([]*Session, error)
	// KnowsDevice reports whether the user has signed in from a device or an address lately.
	KnowsDevice(ctx context.Context, user uuid.UUID, fingerprint []byte) (bool, error)
}

// SessionWriter changes the sessions of users whose locks are held.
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
	if len(live) >= maxSessions {
		if err := c.endSession(ctx, live[len(live)-1]); err != nil {
			return nil, err
		}
	}
	session := &Session{
		ID: id, UserID: user.ID, IP: c.by.IP, UserAgent: c.by.UserAgent,
		CreatedAt: c.now, LastSeenAt: c.now, ExpiresAt: expires,
	}
	return session, c.SaveSession(ctx, session)
}

// endSession comes after the events that explain it, which are the last that the session's sockets get.
func (c *change) endSession(ctx context.Context, session *Session) error {
	c.Outbox().Revoke(session.UserID)
	session.EndedSeq = new(c.Outbox().Head(session.UserID).Seq)
	return c.SaveSession(ctx, session)
}

// endSessions is endSession for all of a user's sessions, or all but one.
func (c *change) endSessions(ctx context.Context, user *User, except uuid.UUID) error {
	c.Outbox().Revoke(user.ID)
	return c.EndSessions(ctx, user.ID, except, c.Outbox().Head(user.ID).Seq)
}

// Sessions returns the user's live sessions.
func (s *Service) Sessions(ctx context.Context, user uuid.UUID) ([]*Session, error) {
	return s.store.LiveSessions(ctx, user, s.now())
}

// Logout ends one of the caller's sessions, or all of them.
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
		return c.endSessions(ctx, user, uuid.Nil)
	case session.EndedSeq == nil:
		return c.endSession(ctx, session)
	default:
		return nil
	}
}
