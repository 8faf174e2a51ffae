package auth

import (
	"context"
	"crypto/rand"
	"crypto/rsa"
	"crypto/x509"
	"encoding/json"
	"errors"
	"slices"
	"sync/atomic"
	"time"

	"github.com/go-jose/go-jose/v4"
	"github.com/google/uuid"

	"github.com/tillbell/tillbell/audit"
	"github.com/tillbell/tillbell/internal/secret"
)

const rsaBits = 2048

// SigningKey is a private key as it is stored: encrypted.
type SigningKey struct {
	ID        uuid.UUID
	Sealed    []byte
	CreatedAt time.Time
}

// KeyStore keeps the signing keys.
type KeyStore interface {
	// SigningKeys returns them newest first.
	SigningKeys(ctx context.Context) ([]SigningKey, error)
	// AddFirstKey does nothing if another node has added one already.
	AddFirstKey(ctx context.Context, key SigningKey) error
	AddKey(ctx context.Context, key SigningKey, entry audit.Entry) error
	RemoveKeysReplacedBefore(ctx context.Context, before time.Time) error
}

// KeySet is a JSON Web Key Set.
type KeySet struct {
	Keys []PublicKey `json:"keys"`
}

// PublicKey is an RSA key in a KeySet.
type PublicKey struct {
	Type      string `json:"kty"`
	Use       string `json:"use"`
	Algorithm string `json:"alg"`
	ID        string `json:"kid"`
	Modulus   string `json:"n"`
	Exponent  string `json:"e"`
}

type openKey struct {
	id      string
	private *rsa.PrivateKey
}

// keyring remembers the keys that it has decrypted. It reads the store again before
// signing and on an unknown id, so a rotation reaches every node at once.
type keyring struct {
	store  KeyStore
	sealer *secret.Key
	opened atomic.Pointer[[]openKey]
}

func (k *keyring) start(ctx context.Context, now time.Time) error {
	k.opened.Store(&[]openKey{})
	keys, err := k.load(ctx)
	if err != nil || len(keys) > 0 {
		return err
	}
	first, err := k.generate(now)
	if err != nil {
		return err
	}
	if err := k.store.AddFirstKey(ctx, first); err != nil {
		return err
	}
	_, err = k.load(ctx)
	return err
}

func (k *keyring) generate(now time.Time) (SigningKey, error) {
	private, err := rsa.GenerateKey(rand.Reader, rsaBits)
	if err != nil {
		return SigningKey{}, err
	}
	id := uuid.New()
	return SigningKey{ID: id, Sealed: k.sealer.Seal(x509.MarshalPKCS1PrivateKey(private), id[:]), CreatedAt: now}, nil
}

// load returns the keys, newest first.
func (k *keyring) load(ctx context.Context) ([]openKey, error) {
	stored, err := k.store.SigningKeys(ctx)
	if err != nil {
		return nil, err
	}
	keys := make([]openKey, len(stored))
	for i, key := range stored {
		if keys[i], err = k.open(key); err != nil {
			return nil, err
		}
	}
	k.opened.Store(&keys)
	return keys, nil
}

func (k *keyring) open(key SigningKey) (openKey, error) {
	if private := k.remembered(key.ID.String()); private != nil {
		return openKey{key.ID.String(), private}, nil
	}
	der, err := k.sealer.Open(key.Sealed, key.ID[:])
	if err != nil {
		return openKey{}, errors.New("SECRET_KEY is not the key that this database was set up with")
	}
	private, err := x509.ParsePKCS1PrivateKey(der)
	return openKey{key.ID.String(), private}, err
}

func (k *keyring) remembered(id string) *rsa.PrivateKey {
	keys := *k.opened.Load()
	if i := slices.IndexFunc(keys, func(key openKey) bool { return key.id == id }); i >= 0 {
		return keys[i].private
	}
	return nil
}

func (k *keyring) public(ctx context.Context, id string) (*rsa.PublicKey, error) {
	if private := k.remembered(id); private != nil {
		return &private.PublicKey, nil
	}
	if err := chargeLookup(ctx); err != nil {
		return nil, err
	}
	keys, err := k.load(ctx)
	if err != nil {
		return nil, err
	}
	for _, key := range keys {
		if key.id == id {
			return &key.private.PublicKey, nil
		}
	}
	return nil, errBadToken()
}

// PublicKeys returns the keys with which other services can check our tokens.
func (s *Service) PublicKeys(ctx context.Context) (KeySet, error) {
	keys, err := s.keys.load(ctx)
	if err != nil {
		return KeySet{}, err
	}
	var published jose.JSONWebKeySet
	for _, key := range keys {
		published.Keys = append(published.Keys, jose.JSONWebKey{Key: &key.private.PublicKey, KeyID: key.id, Use: "sig", Algorithm: string(jose.RS256)})
	}
	encoded, err := json.Marshal(published)
	if err != nil {
		return KeySet{}, err
	}
	var set KeySet
	err = json.Unmarshal(encoded, &set)
	return set, err
}

// RotateKey signs with a new key from now on, and returns its id. Tokens already issued keep working.
func (s *Service) RotateKey(ctx context.Context) (uuid.UUID, error) {
	key, err := s.keys.generate(s.now())
	if err != nil {
		return uuid.Nil, err
	}
	return key.ID, s.store.AddKey(ctx, key, operator.Did("KEY_ROTATED", uuid.Nil, audit.Details{"keyId": key.ID}))
}
