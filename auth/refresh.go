package auth

import (
	"context"
	"encoding/base64"
	"encoding/binary"
	"slices"
	"time"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/audit"
	"github.com/tillbell/tillbell/internal/fault"
)

const (
	// refreshGrace is how long a replaced token still works, for two tabs that refresh at once.
	refreshGrace = 10 * time.Second
	maxRotations = 32

	// A refresh token is a session's id and generation, and then their HMAC. Nothing of it is stored.
	refreshBodyBytes = 16 + 8
)

func errBadToken() *fault.Error {
	return fault.New(fault.InvalidToken, "The token is not valid, or its login has ended")
}

func errExpiredToken() error { return fault.New(fault.TokenExpired, "The token has expired") }

func (s *Service) refreshToken(session *Session) string {
	body := binary.BigEndian.AppendUint64(slices.Clone(session.ID[:]), uint64(session.Generation))
	return base64.RawURLEncoding.EncodeToString(append(body, s.codeKey.Sum("refresh", string(body))...))
}

// readRefreshToken returns the token's session as it is now, and the token's own generation.
func (s *Service) readRefreshToken(ctx context.Context, token string) (*Session, int64, error) {
	raw, err := base64.RawURLEncoding.Strict().DecodeString(token)
	if err != nil || len(raw) < refreshBodyBytes {
		return nil, 0, errBadToken()
	}
	body, sum := raw[:refreshBodyBytes], raw[refreshBodyBytes:]
	if !s.codeKey.Matches(sum, "refresh", string(body)) {
		return nil, 0, errBadToken()
	}
	session, err := s.store.Session(ctx, uuid.UUID(body[:16]))
	if err == nil && session == nil {
		err = errBadToken()
	}
	return session, int64(binary.BigEndian.Uint64(body[16:])), err
}

// Refresh gives a session fresh tokens, and retires the refresh token that it was shown.
func (s *Service) Refresh(ctx context.Context, by audit.Actor, token string) (*Tokens, error) {
	seen, generation, err := s.readRefreshToken(ctx, token)
	if err != nil {
		return nil, err
	}
	return s.issueTokens(ctx, by, seen.UserID, s.config.AccessTokenTTL, func(c *change, user *User) (*Session, error) {
		session, err := c.resume(ctx, user, seen.ID, generation)
		if err != nil {
			return nil, err
		}
		if refusal := s.barred(user); refusal != nil {
			return nil, refusal
		}
		// The slower of two racing tabs gets the same token as the faster.
		if generation == session.Generation {
			session.Generation++
			session.Rotations = append(session.Rotations[max(0, len(session.Rotations)-maxRotations):], c.now)
		}
		session.LastSeenAt, session.ExpiresAt = c.now, c.now.Add(s.config.RefreshTokenTTL)
		return session, c.SaveSession(ctx, session)
	})
}

// LogoutByRefreshToken is Logout for a client whose access token has expired.
func (s *Service) LogoutByRefreshToken(ctx context.Context, by audit.Actor, token string, all bool) error {
	seen, generation, err := s.readRefreshToken(ctx, token)
	if err != nil {
		return err
	}
	_, err = s.updateUser(ctx, by, seen.UserID, func(c *change, user *User) error {
		session, err := c.resume(ctx, user, seen.ID, generation)
		if err != nil {
			return err
		}
		c.by.ID = user.ID
		return c.logOut(ctx, user, session, all)
	})
	return err
}

// resume returns a live session. A token that was replaced too long ago has been copied, so it ends the session.
func (c *change) resume(ctx context.Context, user *User, id uuid.UUID, generation int64) (*Session, error) {
	session, err := c.Session(ctx, id)
	switch {
	case err != nil:
		return nil, err
	case user.Locked:
		return nil, errLockedOut()
	case session == nil || session.EndedSeq != nil || generation > session.Generation:
		return nil, errBadToken()
	case !session.ExpiresAt.After(c.now):
		return nil, errExpiredToken()
	}
	session.Rotations = slices.DeleteFunc(session.Rotations, func(at time.Time) bool { return c.now.Sub(at) > refreshGrace })
	if session.Generation-generation <= int64(len(session.Rotations)) {
		return session, nil
	}
	c.alert(user, alertTokenReuse)
	c.audit("TOKEN_REUSE", user, audit.Details{"sessionId": id})
	if err := c.endSession(ctx, session); err != nil {
		return nil, err
	}
	return nil, counted(errBadToken())
}
