package auth

import (
	"cmp"
	"context"
	"crypto/hmac"
	"log/slog"
	"time"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/auth/internal/apikey"
	"github.com/tillbell/tillbell/internal/fault"
)

// lastUseStep is how far a key's last use may lag, so that a busy key seldom writes.
const lastUseStep = time.Minute

func errBadKey() error {
	return fault.New(fault.InvalidToken, "The API key is not valid, or has been revoked or replaced")
}

// readKeyText is verifyToken for an API key.
func (s *Service) readKeyText(ctx context.Context, text string) (ticket, error) {
	key := apikey.Parse(text)
	if key == nil {
		return ticket{}, fault.New(fault.InvalidToken, "The API key is mistyped or cut short")
	}
	if key.Stamped(s.codeKey) {
		return ticket{key: key.ID()}, nil
	}
	return ticket{key: key.ID()}, chargeLookup(ctx)
}

// authenticateKey reads the key afresh, as Recheck does a session. Sum is the hash of the text that was sent.
func (s *Service) authenticateKey(ctx context.Context, id uuid.UUID, sum []byte) (Principal, error) {
	key, err := s.apiKeys.Do(ctx, id)
	if err != nil || key == nil {
		return Principal{}, cmp.Or(lookupError(err), errBadKey())
	}
	now, rotation := s.now(), key.Rotations
	switch {
	case hmac.Equal(sum, key.Secret.Sum):
	case hmac.Equal(sum, key.Previous.Sum) && key.PreviousUntil.After(now):
		rotation--
	default:
		return Principal{}, errBadKey()
	}
	p, err := key.principal(rotation)
	if err != nil {
		return p, err
	}
	if key.expired(now) {
		return Principal{}, fault.New(fault.TokenExpired, "The API key has expired")
	}
	s.noteUse(ctx, key, now)
	return p, nil
}

func (k *APIKey) expired(now time.Time) bool { return k.ExpiresAt != nil && !k.ExpiresAt.After(now) }

// principal returns who holds the secret of one rotation, unless the key is missing or that secret has been withdrawn.
func (k *APIKey) principal(rotation int64) (Principal, error) {
	if k == nil || k.Revoked {
		return Principal{}, errBadKey()
	}
	secret := k.Secret
	if rotation != k.Rotations {
		secret = k.Previous
	}
	if rotation < k.Rotations-1 || len(secret.Sum) == 0 {
		return Principal{}, errBadKey()
	}
	return Principal{
		UserID: k.ID, Permissions: k.Permissions, access: k.Access,
		key: &keyHolder{rotation: rotation, shownTo: valueOf(secret.ShownTo)},
	}, nil
}

// noteUse writes once for all the requests that find the last use stale. They go on if it cannot.
func (s *Service) noteUse(ctx context.Context, key *APIKey, now time.Time) {
	if now.Sub(valueOf(key.LastUsedAt)) < lastUseStep {
		return
	}
	step := now.Truncate(lastUseStep).Unix()
	if noted, _ := s.keyUses.Swap(key.ID, step); noted == step {
		return
	}
	if err := s.store.UpdatePeople(ctx, func(tx Tx) error { return tx.SeeAPIKey(ctx, key.ID, now) }); err != nil {
		slog.Warn("an API key's last use was not recorded", "keyId", key.ID, "error", err)
	}
}

func (s *Service) lookUpAPIKeys(ctx context.Context, ids []uuid.UUID) ([]*APIKey, error) {
	found, err := s.store.APIKeysByID(ctx, ids)
	return inOrder(ids, found, func(key *APIKey) uuid.UUID { return key.ID }), err
}
