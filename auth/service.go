package auth

import (
	"context"
	"errors"
	"sync"
	"time"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/audit"
	"github.com/tillbell/tillbell/auth/internal/passkey"
	"github.com/tillbell/tillbell/internal/batch"
	"github.com/tillbell/tillbell/internal/brand"
	"github.com/tillbell/tillbell/internal/secret"
	"github.com/tillbell/tillbell/notify"
)

// Reader is what can be read both inside a transaction and outside one. A missing row is nil.
type Reader interface {
	UserReader
	SessionReader
	LoginReader
	ChallengeReader
	RoleReader
	InviteReader
	OrganizationReader
	ThrottleReader
	LinkReader
	UploadReader
	PasskeyReader
	APIKeyReader
}

// Store is where people are kept.
type Store interface {
	Reader
	KeyStore
	// UpdatePeople commits all that change does, or none of it.
	UpdatePeople(ctx context.Context, change func(Tx) error) error
	// RemoveExpired removes sessions, challenges and tallies that expired before a time.
	RemoveExpired(ctx context.Context, before time.Time) error
	// RemoveCorrespondence removes a user's notifications and mail, in as many transactions as that takes.
	RemoveCorrespondence(ctx context.Context, user *User) error
	// Scrub clears what was deleted out of the database's files, and reports whether it could.
	Scrub(ctx context.Context) (bool, error)
}

// Tx is one transaction on people.
type Tx interface {
	Reader
	UserWriter
	SessionWriter
	ChallengeWriter
	RoleWriter
	InviteWriter
	OrganizationWriter
	ThrottleWriter
	LinkWriter
	UploadWriter
	PasskeyWriter
	APIKeyWriter
	// LockPolicy puts every change to who may do what in one order. It comes before Lock.
	LockPolicy(ctx context.Context) error
	// Lock takes all of the transaction's user locks, at once.
	Lock(ctx context.Context, users ...uuid.UUID) error
	// Authorize refuses an actor whose credential no longer stands, or may not do this to the subjects.
	Authorize(ctx context.Context, by audit.Actor, subjects ...uuid.UUID) error
	Outbox() *notify.Outbox
	Audit(entry audit.Entry)
}

// Config sets the rules for signing in.
type Config struct {
	Store Store
	Files FileStore
	// Outside verifies another issuer's tokens. It may be nil.
	Outside   OutsideIssuer
	SecretKey string
	// PublicURL begins the links in mail.
	PublicURL string
	// Passkeys belong to the domain PasskeyRPID, or else to PublicURL's host. OtherOrigins may use them too, if they lie in it.
	PasskeyRPID         string
	OtherOrigins        []string
	Brand               brand.Brand
	BcryptCost          int
	AccessTokenTTL      time.Duration
	RefreshTokenTTL     time.Duration
	RequireVerification bool
	RequireApproval     bool
	// Now is the clock; nil means the system's.
	Now func() time.Time
}

// Caller is a signed-in user making a request.
type Caller struct {
	Principal
	Actor audit.Actor
}

// Service applies the rules about people.
type Service struct {
	config    Config
	store     Store
	passwords *hasher
	keys      *keyring
	// tokens holds those that were last found good, and refused those that were not.
	tokens, refused *tokenCache
	sessions        *batch.Queue[uuid.UUID, *Login]
	apiKeys         *batch.Queue[uuid.UUID, *APIKey]
	// keyUses holds when this node last recorded each API key's use.
	keyUses sync.Map
	// relyingParty is nil for a bank that cannot have passkeys.
	relyingParty *passkey.Party
	// codeKey authenticates codes and tokens, and totpKey encrypts TOTP secrets.
	codeKey, totpKey *secret.Key
}

// New starts the service, and makes the first signing key. It fails if SecretKey is not the one that the data was written with.
func New(ctx context.Context, config Config) (*Service, error) {
	if config.Now == nil {
		config.Now = time.Now
	}
	relyingParty, err := newRelyingParty(config)
	if err != nil {
		return nil, err
	}
	s := &Service{
		relyingParty: relyingParty,
		config:       config,
		store:        config.Store,
		passwords:    newHasher(config.BcryptCost),
		keys:         &keyring{store: config.Store, sealer: secret.Derive(config.SecretKey, "signing keys")},
		tokens:       newTokenCache(),
		refused:      newTokenCache(),
		codeKey:      secret.Derive(config.SecretKey, "codes"),
		totpKey:      secret.Derive(config.SecretKey, "totp"),
	}
	if err := s.keys.start(ctx, s.now()); err != nil {
		return nil, err
	}
	s.sessions, s.apiKeys = batch.Start(lookupLimits, s.lookUpSessions), batch.Start(lookupLimits, s.lookUpAPIKeys)
	return s, nil
}

// Close waits for the look-ups in flight.
func (s *Service) Close() {
	s.sessions.Close()
	s.apiKeys.Close()
}

// Sweep removes what has expired, and finishes erasures that an outage interrupted.
func (s *Service) Sweep(ctx context.Context) error {
	now := s.now()
	return errors.Join(
		s.store.RemoveExpired(ctx, now.Add(-s.config.AccessTokenTTL-24*time.Hour)),
		s.store.RemoveKeysReplacedBefore(ctx, now.Add(-max(s.config.AccessTokenTTL, maxScriptTokenTTL))),
		s.removeErasedFiles(ctx),
		s.removeExpiredUploads(ctx, uuid.Nil),
	)
}

// now has the precision that the database keeps.
func (s *Service) now() time.Time { return s.config.Now().UTC().Truncate(time.Microsecond) }
