package http

import (
	"context"
	"time"

	"github.com/gofiber/fiber/v2"
	"github.com/google/uuid"

	"github.com/tillbell/tillbell/auth"
	"github.com/tillbell/tillbell/internal/fault"
)

func (s *Server) passkeyRoutes() []route {
	// A 401 would tell a signed-in client that its token is bad.
	adding := map[fault.Code]int{fault.InvalidOTP: fiber.StatusBadRequest}
	return []route{
		on(post, "/auth/passkey-login/options", guessable, "Begin signing in with a passkey", s.beginPasskeyLogin),
		on(post, "/auth/passkey-login", guessable, "Sign in with a passkey alone", s.passkeyLogin).overriding(signingIn),
		on(post, "/auth/passkeys/options", signedIn.withPassword(), "Begin adding a passkey", s.beginPasskey).overriding(confirming),
		on(post, "/auth/passkeys", signedIn, "Add a passkey", s.addPasskey).answering(fiber.StatusCreated).overriding(adding),
		on(get, "/auth/passkeys", signedIn.limitPerSession(), "List your passkeys", s.passkeys),
		on(del, "/auth/passkeys/{passkeyId}", signedIn.withPassword().limitPerSession(), "Remove a passkey", s.removePasskey).overriding(confirming),
	}
}

type passkeyView struct {
	PasskeyID  uuid.UUID  `json:"passkeyId"`
	Name       string     `json:"name"`
	BackedUp   bool       `json:"backedUp" doc:"Whether it is synced beyond one device."`
	CreatedAt  time.Time  `json:"createdAt"`
	LastUsedAt *time.Time `json:"lastUsedAt"`
}

func viewPasskey(k *auth.Passkey) passkeyView {
	return passkeyView{k.ID, k.Name, k.BackedUp, k.CreatedAt, k.LastUsedAt}
}

func (s *Server) beginPasskeyLogin(ctx context.Context, c *call, _ none) (auth.PasskeyChallenge, error) {
	return s.People.BeginPasskeyLogin(ctx, c.Actor)
}

func (s *Server) passkeyLogin(ctx context.Context, c *call, in auth.PasskeyAnswer) (*auth.Tokens, error) {
	return s.People.PasskeyLogin(ctx, c.Actor, in)
}

func (s *Server) beginPasskey(ctx context.Context, c *call, in passwordRequest) (auth.PasskeyChallenge, error) {
	return s.People.BeginPasskey(ctx, c.Caller, in.Password)
}

func (s *Server) addPasskey(ctx context.Context, c *call, in auth.NewPasskey) (passkeyView, error) {
	added, err := s.People.AddPasskey(ctx, c.Caller, in)
	if err != nil {
		return passkeyView{}, err
	}
	return viewPasskey(added), nil
}

func (s *Server) passkeys(ctx context.Context, c *call, _ none) ([]passkeyView, error) {
	keys, err := s.People.Passkeys(ctx, c.UserID)
	views := make([]passkeyView, len(keys))
	for i, key := range keys {
		views[i] = viewPasskey(key)
	}
	return views, err
}

type passkeyRemoval struct {
	PasskeyID uuid.UUID `path:"passkeyId"`
	passwordRequest
}

func (s *Server) removePasskey(ctx context.Context, c *call, in passkeyRemoval) (message, error) {
	return message{"Passkey removed"}, s.People.RemovePasskey(ctx, c.Caller, in.PasskeyID, in.Password)
}
