package auth

import (
	"context"
	"crypto/sha256"
	"strings"
	"time"

	"github.com/google/uuid"
	lru "github.com/hashicorp/golang-lru/v2"

	"github.com/tillbell/tillbell/audit"
	"github.com/tillbell/tillbell/auth/internal/apikey"
	"github.com/tillbell/tillbell/internal/batch"
	"github.com/tillbell/tillbell/internal/fault"
)

const rememberedTokens = 50_000

// Every request has its session or API key checked in the database, here or by its commit, so a revocation
// holds at once on every node and needs no node to be told. Requests that arrive together share one query.
var lookupLimits = batch.Limits{Workers: 1, Size: 512, Waiting: 16384, Wait: 4 * time.Second}

// Login is a session, with as much of its user as decides what it may do.
type Login struct {
	SessionID uuid.UUID
	EndedSeq  *int64
	User      User
	// Access counts the user's revocations.
	Access int64
}

// LoginReader finds sessions.
type LoginReader interface {
	// Logins returns those of the sessions that exist.
	Logins(ctx context.Context, sessions []uuid.UUID) ([]*Login, error)
}

// ticket is what a verified token says.
type ticket struct {
	user, session uuid.UUID
	expiresAt     time.Time
	// key is set instead for an API key.
	key uuid.UUID
}

// tokenCache spares a token's later requests the signature check, which costs more than the rest of a transfer.
type tokenCache = lru.Cache[[sha256.Size]byte, ticket]

func newTokenCache() *tokenCache {
	cache, _ := lru.New[[sha256.Size]byte, ticket](rememberedTokens) // fails only on a size below one
	return cache
}

func tokenSum(token string) [sha256.Size]byte {
	// A usual token is copied to the stack, and not to the heap.
	return sha256.Sum256(append(make([]byte, 0, 768), token...))
}

// Authenticate returns who holds an access token.
func (s *Service) Authenticate(ctx context.Context, token string) (Principal, error) {
	if strings.HasPrefix(token, apikey.Prefix) {
		return Principal{}, errKeyIsNoUser()
	}
	return s.AuthenticateFrom(ctx, audit.Actor{}, token)
}

// AuthenticateFrom takes an API key too. Where the token came from is recorded when it is an outside issuer's first.
func (s *Service) AuthenticateFrom(ctx context.Context, by audit.Actor, token string) (Principal, error) {
	sum := tokenSum(token)
	p, err := s.authenticate(ctx, by, token, sum)
	if err != nil && !fault.Is(err, fault.Unavailable) && !fault.Is(err, fault.RateLimited) {
		s.tokens.Remove(sum)
		s.refused.Add(sum, ticket{})
	}
	return p, err
}

func (s *Service) authenticate(ctx context.Context, by audit.Actor, token string, sum [sha256.Size]byte) (_ Principal, err error) {
	t, known := s.tokens.Get(sum)
	if !known {
		if s.refused.Contains(sum) {
			if err := chargeLookup(ctx); err != nil {
				return Principal{}, err
			}
		}
		if strings.HasPrefix(token, apikey.Prefix) {
			t, err = s.readKeyText(ctx, token)
		} else {
			t, err = s.verifyToken(ctx, by, token)
		}
		if err != nil {
			return Principal{}, err
		}
		s.tokens.Add(sum, t)
	}
	if t.key != uuid.Nil {
		return s.authenticateKey(ctx, t.key, sum[:])
	}
	if !t.expiresAt.After(s.config.Now()) {
		return Principal{}, errExpiredToken()
	}
	return s.Recheck(ctx, Principal{UserID: t.user, SessionID: t.session, ExpiresAt: t.expiresAt})
}

// Presume returns whose session a token names, if it has been verified here and never refused, or else nobody.
// It reads nothing, and grants nothing: the caller must do no more than a transaction authorizes.
func (s *Service) Presume(token string) Principal {
	sum := tokenSum(token)
	t, known := s.tokens.Peek(sum)
	if !known || t.key != uuid.Nil || !t.expiresAt.After(s.config.Now()) || s.refused.Contains(sum) {
		return Principal{}
	}
	return Principal{UserID: t.user, SessionID: t.session, ExpiresAt: t.expiresAt, unread: true}
}

// Recheck reads a principal's session again. One that is over gives an *EndedError.
func (s *Service) Recheck(ctx context.Context, p Principal) (Principal, error) {
	login, err := s.sessions.Do(ctx, p.SessionID)
	if err != nil {
		return Principal{}, lookupError(err)
	}
	current, err := login.principal(ctx, s.store, p.UserID)
	current.ExpiresAt = p.ExpiresAt
	return current, err
}

// readPrincipal is Recheck inside a transaction.
func readPrincipal(ctx context.Context, reader AccessReader, by audit.Actor) (Principal, error) {
	if by.Authority.IsKey() {
		key, err := findAPIKey(ctx, reader, by.ID)
		if err != nil {
			return Principal{}, err
		}
		return key.principal(by.Authority.Rotation)
	}
	logins, err := reader.Logins(ctx, []uuid.UUID{by.Authority.SessionID})
	if err != nil {
		return Principal{}, err
	}
	if len(logins) == 0 {
		return Principal{}, errBadToken()
	}
	return logins[0].principal(ctx, reader, by.ID)
}

// principal returns who holds a session, unless it is missing, over, or another user's.
func (l *Login) principal(ctx context.Context, reader RoleReader, user uuid.UUID) (Principal, error) {
	switch {
	case l == nil || l.User.ID != user:
		return Principal{}, &EndedError{Reason: errBadToken()}
	case l.User.Locked && !l.User.Deleted:
		return Principal{}, &EndedError{Reason: errLockedOut(), LastSeq: valueOf(l.EndedSeq)}
	case l.EndedSeq != nil || l.User.Deleted:
		return Principal{}, &EndedError{Reason: errBadToken(), LastSeq: valueOf(l.EndedSeq)}
	}
	p, err := principalOf(ctx, reader, &l.User)
	p.SessionID, p.access = l.SessionID, l.Access
	return p, err
}

func (s *Service) lookUpSessions(ctx context.Context, sessions []uuid.UUID) ([]*Login, error) {
	found, err := s.store.Logins(ctx, sessions)
	return inOrder(sessions, found, func(login *Login) uuid.UUID { return login.SessionID }), err
}

// inOrder returns what was found for each id, with nil for those that are missing.
func inOrder[T any](ids []uuid.UUID, found []*T, idOf func(*T) uuid.UUID) []*T {
	byID := make(map[uuid.UUID]*T, len(found))
	for _, item := range found {
		byID[idOf(item)] = item
	}
	ordered := make([]*T, len(ids))
	for i, id := range ids {
		ordered[i] = byID[id]
	}
	return ordered
}

// lookupError blames the database for a queue that is full, or slow.
func lookupError(err error) error {
	if fault.Is(err, fault.Unavailable) {
		return fault.Busy("The database is unavailable", err)
	}
	return err
}
