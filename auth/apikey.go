package auth

import (
	"context"
	"crypto/sha256"
	"slices"
	"time"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/audit"
	"github.com/tillbell/tillbell/auth/internal/apikey"
	"github.com/tillbell/tillbell/internal/fault"
	"github.com/tillbell/tillbell/internal/page"
)

const (
	maxAPIKeys  = 200
	maxKeyGrace = 7 * 24 * time.Hour
	// maxKeyYears keeps an expiry far from the year 10000, which JSON's dates cannot hold.
	maxKeyYears = 100
)

// APIKey lets the bank's own back end use staff routes. It is no user, but has a user's lock under its id.
type APIKey struct {
	ID          uuid.UUID
	Name        string
	Permissions []Permission
	Secret      KeySecret
	// Previous is the secret before the last rotation, which works until PreviousUntil.
	Previous      KeySecret
	PreviousUntil *time.Time
	// Rotations numbers Secret.
	Rotations  int64
	LastFour   string
	Revoked    bool
	CreatedBy  uuid.UUID
	CreatedAt  time.Time
	ExpiresAt  *time.Time
	LastUsedAt *time.Time
	// Access counts the key's revocations.
	Access int64
}

// KeySecret is what is kept of a key's text.
type KeySecret struct {
	// Sum is its SHA-256, or empty when there is none.
	Sum []byte
	// ShownTo is the member of staff who saw it, and whom it will therefore not serve. It is nil for an ADMIN.
	ShownTo *uuid.UUID
}

// APIKeyReader finds API keys.
type APIKeyReader interface {
	// APIKeysByID returns those that exist, revoked or not.
	APIKeysByID(ctx context.Context, ids []uuid.UUID) ([]*APIKey, error)
	// APIKeys returns those that are not revoked, newest first.
	APIKeys(ctx context.Context, request page.Request) (page.Of[*APIKey], error)
}

// APIKeyWriter changes API keys.
type APIKeyWriter interface {
	// SaveAPIKey replaces any with the same id, but for its last use.
	SaveAPIKey(ctx context.Context, key *APIKey) error
	SeeAPIKey(ctx context.Context, id uuid.UUID, now time.Time) error
}

// NewAPIKey asks for a key.
type NewAPIKey struct {
	Name        string     `json:"name"`
	Permissions []string   `json:"permissions"`
	ExpiresAt   *time.Time `json:"expiresAt,omitempty"`
	Password    Password   `json:"password"`
}

// Check wants built-in permissions, since no route asks for any other.
func (n NewAPIKey) Check(p *fault.Problems) {
	p.MaxLength("name", n.Name, maxNameLength)
	if len(n.Permissions) == 0 {
		p.Add(fault.InvalidInput, "permissions", "must name at least one permission")
	}
	for _, permission := range n.Permissions {
		if !slices.Contains(builtInPermissions, Permission(permission)) {
			p.Add(fault.InvalidInput, "permissions", "names one that is not built in: %.60q", permission)
		}
	}
}

// Strict refuses a field that is misspelled, since a key whose expiry was passed over would work for ever.
func (NewAPIKey) Strict() {}

// Deliberate refuses a blank expiry, for the same reason.
func (NewAPIKey) Deliberate() []string { return []string{"expiresAt"} }

// APIKeys returns a page of the keys that are not revoked.
func (s *Service) APIKeys(ctx context.Context, request page.Request) (page.Of[*APIKey], error) {
	return s.store.APIKeys(ctx, request)
}

// CreateAPIKey returns a new key, and its text, which is never shown again.
func (s *Service) CreateAPIKey(ctx context.Context, by Caller, request NewAPIKey) (key *APIKey, text string, err error) {
	if err := fault.Check(request); err != nil {
		return nil, "", err
	}
	key = &APIKey{ID: uuid.New(), Name: request.Name, CreatedBy: by.UserID, CreatedAt: s.now()}
	for _, permission := range sortedSet(slices.Clone(request.Permissions)) {
		key.Permissions = append(key.Permissions, Permission(permission))
	}
	if request.ExpiresAt != nil {
		key.ExpiresAt = new(request.ExpiresAt.UTC().Truncate(time.Microsecond))
		if key.expired(key.CreatedAt) || !key.expired(key.CreatedAt.AddDate(maxKeyYears, 0, 0)) {
			return nil, "", fault.Field(fault.InvalidInput, "expiresAt", "must be within the next %d years, or be left out", maxKeyYears)
		}
	}
	if err := s.CheckPassword(ctx, by, request.Password); err != nil {
		return nil, "", err
	}
	err = s.govern(ctx, by, APIKeysWrite, func(c *change, staff Principal) error {
		if err := staff.mayHandle(key); err != nil {
			return err
		}
		live, err := c.APIKeys(ctx, page.Request{Number: 1, Size: 1})
		if err != nil {
			return err
		}
		if live.Total >= maxAPIKeys {
			return fault.New(fault.InvalidInput, "A bank may have at most %d API keys", maxAPIKeys)
		}
		text = s.drawSecret(key, staff)
		c.Audit(c.by.Did("API_KEY_CREATED", uuid.Nil, audit.Details{"keyId": key.ID, "permissions": key.Permissions}))
		return c.SaveAPIKey(ctx, key)
	})
	return key, text, err
}

// RotateAPIKey gives a key a new secret. The old one works for the grace period, and any before that stops.
func (s *Service) RotateAPIKey(ctx context.Context, by Caller, id uuid.UUID, password Password, grace time.Duration) (key *APIKey, text string, err error) {
	if grace < 0 || grace > maxKeyGrace {
		return nil, "", fault.Field(fault.InvalidInput, "graceSeconds", "must be from 0 to %.0f", maxKeyGrace.Seconds())
	}
	if err := s.CheckPassword(ctx, by, password); err != nil {
		return nil, "", err
	}
	key, err = s.changeAPIKey(ctx, by, id, func(c *change, staff Principal, key *APIKey) {
		if key.Previous, key.PreviousUntil = (KeySecret{}), nil; grace > 0 {
			key.Previous, key.PreviousUntil = key.Secret, new(c.now.Add(grace))
		}
		key.Rotations++
		text = s.drawSecret(key, staff)
		c.Audit(c.by.Did("API_KEY_ROTATED", uuid.Nil, audit.Details{"keyId": id, "graceSeconds": grace.Seconds()}))
	})
	return key, text, err
}

// RevokeAPIKey takes the lock that the key's orders take, so none commits after it has been answered.
func (s *Service) RevokeAPIKey(ctx context.Context, by Caller, id uuid.UUID) error {
	_, err := s.changeAPIKey(ctx, by, id, func(c *change, _ Principal, key *APIKey) {
		key.Revoked = true
		c.Audit(c.by.Did("API_KEY_REVOKED", uuid.Nil, audit.Details{"keyId": id}))
	})
	return err
}

func (s *Service) changeAPIKey(ctx context.Context, by Caller, id uuid.UUID, apply func(*change, Principal, *APIKey)) (key *APIKey, err error) {
	err = s.govern(ctx, by, APIKeysWrite, func(c *change, staff Principal) error {
		if key, err = findAPIKey(ctx, c, id); err != nil {
			return err
		}
		if key == nil || key.Revoked {
			return fault.New(fault.NotFound, "No such API key")
		}
		if err := staff.mayHandle(key); err != nil {
			return err
		}
		if err := c.Lock(ctx, id); err != nil {
			return err
		}
		apply(c, staff, key)
		c.Outbox().Revoke(id)
		return c.SaveAPIKey(ctx, key)
	})
	return key, err
}

func (s *Service) drawSecret(key *APIKey, shownTo Principal) string {
	text := apikey.New(key.ID, s.codeKey)
	sum := sha256.Sum256([]byte(text))
	key.Secret, key.LastFour = KeySecret{Sum: sum[:]}, text[len(text)-4:]
	if !shownTo.isAdmin() {
		key.Secret.ShownTo = &shownTo.UserID
	}
	return text
}

func findAPIKey(ctx context.Context, reader APIKeyReader, id uuid.UUID) (*APIKey, error) {
	keys, err := reader.APIKeysByID(ctx, []uuid.UUID{id})
	if len(keys) == 0 {
		return nil, err
	}
	return keys[0], nil
}
