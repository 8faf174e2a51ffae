package http

import (
	"context"
	"encoding/json"
	"time"

	"github.com/gofiber/fiber/v2"
	"github.com/google/uuid"

	"github.com/tillbell/tillbell/auth"
	"github.com/tillbell/tillbell/internal/fault"
)

func (s *Server) sessionRoutes() []route {
	return []route{
		on(post, "/users/login", guessable, "Sign in", s.login).overriding(signingIn),
		on(post, "/auth/refresh-token", public, "Exchange a refresh token for new tokens", s.refresh).overriding(signingIn),
		on(post, "/users/logout", tokenOptional, "End this login, or all of them", s.logout),
		on(get, "/auth/validation", signedIn, "Read who holds this token, and what they may do", s.validation),
		on(get, "/auth/sessions", signedIn.limitPerSession(), "List your logins", s.sessions),
		on(del, "/auth/sessions/{sessionId}", signedIn.limitPerSession(), "End one of your logins", s.endSession),
		on(get, "/.well-known/jwks.json", public, "Read the keys that sign access tokens", s.publicKeys).root(),
	}
}

// signIn is tokens, or a request for a second factor.
type signIn auth.SignIn

func (signIn) OneOf() []any { return []any{auth.Tokens{}, auth.SecondStep{}} }

func (s signIn) MarshalJSON() ([]byte, error) {
	if s.Tokens != nil {
		return json.Marshal(s.Tokens)
	}
	return json.Marshal(s.SecondStep)
}

func (s *Server) login(ctx context.Context, c *call, in auth.Credentials) (signIn, error) {
	result, err := s.People.Login(ctx, c.Actor, in)
	return signIn(result), err
}

type refreshRequest struct {
	RefreshToken string `json:"refreshToken"`
}

func (s *Server) refresh(ctx context.Context, c *call, in refreshRequest) (*auth.Tokens, error) {
	return s.People.Refresh(ctx, c.Actor, in.RefreshToken)
}

type logoutRequest struct {
	RefreshToken string `json:"refreshToken,omitempty" doc:"Serves in place of the bearer token."`
	All          bool   `json:"all,omitempty"`
}

func (s *Server) logout(ctx context.Context, c *call, in logoutRequest) (message, error) {
	err := c.unauthenticated
	switch {
	case err == nil:
		err = s.People.Logout(ctx, c.Caller, c.SessionID, in.All)
	case in.RefreshToken != "" && !fault.Is(err, fault.Unavailable):
		err = s.People.LogoutByRefreshToken(ctx, c.Actor, in.RefreshToken, in.All)
	}
	return message{"Logged out"}, err
}

type validation struct {
	UserID      uuid.UUID         `json:"userId"`
	Email       string            `json:"email"`
	Roles       []string          `json:"roles"`
	Permissions []auth.Permission `json:"permissions"`
	ExpiresAt   time.Time         `json:"expiresAt"`
}

func (s *Server) validation(ctx context.Context, c *call, _ none) (validation, error) {
	permissions, err := s.People.AllPermissions(ctx, c.Principal)
	return validation{c.UserID, c.Email, c.Roles, permissions, c.ExpiresAt}, err
}

type sessionView struct {
	SessionID  uuid.UUID `json:"sessionId"`
	IP         string    `json:"ip"`
	UserAgent  string    `json:"userAgent"`
	CreatedAt  time.Time `json:"createdAt"`
	LastSeenAt time.Time `json:"lastSeenAt" doc:"When the login last renewed its token."`
	Current    bool      `json:"current"`
}

func (s *Server) sessions(ctx context.Context, c *call, _ none) ([]sessionView, error) {
	sessions, err := s.People.Sessions(ctx, c.UserID)
	views := make([]sessionView, len(sessions))
	for i, session := range sessions {
		views[i] = sessionView{session.ID, session.IP, session.UserAgent, session.CreatedAt, session.LastSeenAt, session.ID == c.SessionID}
	}
	return views, err
}

type sessionRef struct {
	SessionID uuid.UUID `path:"sessionId"`
}

func (s *Server) endSession(ctx context.Context, c *call, in sessionRef) (message, error) {
	return message{"Login ended"}, s.People.Logout(ctx, c.Caller, in.SessionID, false)
}

// keySet goes without the envelope, as JWT libraries expect.
type keySet auth.KeySet

func (k keySet) respond(ctx *fiber.Ctx) error { return sendJSON(ctx, k) }

func (s *Server) publicKeys(ctx context.Context, _ *call, _ none) (keySet, error) {
	keys, err := s.People.PublicKeys(ctx)
	return keySet(keys), err
}
