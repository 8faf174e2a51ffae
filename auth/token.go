package auth

import (
	"context"
	"errors"
	"time"

	"github.com/golang-jwt/jwt/v5"
	"github.com/google/uuid"

	"github.com/tillbell/tillbell/audit"
	"github.com/tillbell/tillbell/internal/fault"
)

// issuer is fixed, so that nodes with different public addresses accept each other's tokens.
const issuer = "tillbell"

// Tokens is the answer to a finished sign-in.
type Tokens struct {
	Token        string `json:"token"`
	RefreshToken string `json:"refreshToken"`
	TokenType    string `json:"tokenType"`
	// ExpiresIn is in seconds.
	ExpiresIn          int64     `json:"expiresIn"`
	UserID             uuid.UUID `json:"userId"`
	Roles              []string  `json:"roles"`
	MustChangePassword bool      `json:"mustChangePassword"`
	MustSetUpTOTP      bool      `json:"mustSetUpTotp"`
}

// claims names a session. Its roles are for other services: ours are read afresh for each request.
type claims struct {
	jwt.RegisteredClaims
	SessionID uuid.UUID `json:"sid"`
	Roles     []string  `json:"roles"`
}

// issueTokens runs start on a user under their lock, and signs tokens for the session that it returns, if any.
func (s *Service) issueTokens(
	ctx context.Context, by audit.Actor, id uuid.UUID, ttl time.Duration, start func(*change, *User) (*Session, error),
) (*Tokens, error) {
	// Read first: once the session has committed, nothing should be left that can fail.
	keys, err := s.keys.load(ctx)
	if err != nil {
		return nil, err
	}
	var session *Session
	user, err := s.updateUser(ctx, by, id, func(c *change, user *User) (err error) {
		session, err = start(c, user)
		return err
	})
	if err != nil || session == nil {
		return nil, err
	}

	now := s.now()
	token := jwt.NewWithClaims(jwt.SigningMethodRS256, claims{
		RegisteredClaims: jwt.RegisteredClaims{
			ID: uuid.NewString(), Issuer: issuer, Subject: user.ID.String(),
			IssuedAt: jwt.NewNumericDate(now), ExpiresAt: jwt.NewNumericDate(now.Add(ttl)),
		},
		SessionID: session.ID,
		Roles:     user.Roles,
	})
	token.Header["kid"] = keys[0].id
	signed, err := token.SignedString(keys[0].private)
	return &Tokens{
		Token: signed, RefreshToken: s.refreshToken(session), TokenType: "Bearer", ExpiresIn: int64(ttl.Seconds()),
		UserID: user.ID, Roles: user.Roles,
		MustChangePassword: user.MustChangePassword, MustSetUpTOTP: user.Owes() == fault.TOTPSetupRequired,
	}, err
}

// verifyToken checks a signature, ours or an outside issuer's.
func (s *Service) verifyToken(ctx context.Context, by audit.Actor, token string) (ticket, error) {
	var (
		parsed    claims
		unchecked jwt.RegisteredClaims
		keyErr    error
	)
	parser := jwt.NewParser(jwt.WithValidMethods([]string{jwt.SigningMethodRS256.Alg()}), jwt.WithStrictDecoding(),
		jwt.WithIssuer(issuer), jwt.WithExpirationRequired(), jwt.WithTimeFunc(s.config.Now))
	if s.config.Outside != nil {
		if _, _, err := parser.ParseUnverified(token, &unchecked); err == nil && unchecked.Issuer != issuer {
			return s.admitOutsider(ctx, by, token)
		}
	}
	_, err := parser.ParseWithClaims(token, &parsed, func(t *jwt.Token) (key any, _ error) {
		id, _ := t.Header["kid"].(string)
		key, keyErr = s.keys.public(ctx, id)
		return key, keyErr
	})
	switch {
	case keyErr != nil:
		return ticket{}, keyErr
	case errors.Is(err, jwt.ErrTokenExpired):
		return ticket{}, errExpiredToken()
	case err != nil:
		return ticket{}, errBadToken()
	}
	user, err := uuid.Parse(parsed.Subject)
	if err != nil {
		return ticket{}, errBadToken()
	}
	return ticket{user: user, session: parsed.SessionID, expiresAt: parsed.ExpiresAt.UTC()}, nil
}
