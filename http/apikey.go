package http

import (
	"context"
	"time"

	"github.com/gofiber/fiber/v2"
	"github.com/google/uuid"

	"github.com/tillbell/tillbell/auth"
	"github.com/tillbell/tillbell/internal/page"
)

func (s *Server) apiKeyRoutes() []route {
	write := holding(auth.APIKeysWrite).inPerson()
	return []route{
		on(get, "/admin/api-keys", holding(auth.APIKeysRead), "List API keys", s.apiKeys),
		on(post, "/admin/api-keys", write.withPassword(), "Make an API key", s.createAPIKey).answering(fiber.StatusCreated).overriding(confirming),
		on(post, "/admin/api-keys/{keyId}/rotate", write.withPassword(), "Give a key a new secret", s.rotateAPIKey).overriding(confirming),
		on(del, "/admin/api-keys/{keyId}", write, "Revoke a key", s.revokeAPIKey),
	}
}

type apiKeyView struct {
	KeyID       uuid.UUID         `json:"keyId"`
	Name        string            `json:"name"`
	Permissions []auth.Permission `json:"permissions"`
	LastFour    string            `json:"lastFour" doc:"The key's last four characters."`
	ExpiresAt   *time.Time        `json:"expiresAt"`
	LastUsedAt  *time.Time        `json:"lastUsedAt" doc:"It may lag by a minute."`
	CreatedAt   time.Time         `json:"createdAt"`
	CreatedBy   uuid.UUID         `json:"createdBy"`
}

func viewAPIKey(k *auth.APIKey) apiKeyView {
	return apiKeyView{k.ID, k.Name, k.Permissions, k.LastFour, k.ExpiresAt, k.LastUsedAt, k.CreatedAt, k.CreatedBy}
}

type issuedKey struct {
	apiKeyView
	Key string `json:"key" doc:"Shown only this once. Send it as the bearer token."`
}

func issued(key *auth.APIKey, text string, err error) (issuedKey, error) {
	if err != nil {
		return issuedKey{}, err
	}
	return issuedKey{viewAPIKey(key), text}, nil
}

func (s *Server) apiKeys(ctx context.Context, _ *call, in paging) (page.Of[apiKeyView], error) {
	keys, err := s.People.APIKeys(ctx, in.request())
	return page.Map(keys, viewAPIKey), err
}

func (s *Server) createAPIKey(ctx context.Context, c *call, in auth.NewAPIKey) (issuedKey, error) {
	return issued(s.People.CreateAPIKey(ctx, c.Caller, in))
}

type apiKeyRef struct {
	KeyID uuid.UUID `path:"keyId"`
}

type keyRotation struct {
	apiKeyRef
	passwordRequest
	GraceSeconds int `json:"graceSeconds,omitempty" min:"0" max:"604800" doc:"How long the old secret goes on working."`
}

func (s *Server) rotateAPIKey(ctx context.Context, c *call, in keyRotation) (issuedKey, error) {
	return issued(s.People.RotateAPIKey(ctx, c.Caller, in.KeyID, in.Password, time.Duration(in.GraceSeconds)*time.Second))
}

func (s *Server) revokeAPIKey(ctx context.Context, c *call, in apiKeyRef) (message, error) {
	return message{"API key revoked"}, s.People.RevokeAPIKey(ctx, c.Caller, in.KeyID)
}
