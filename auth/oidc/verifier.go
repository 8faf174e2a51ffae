// Package oidc checks the access tokens of an outside OpenID Connect issuer, such as Keycloak.
package oidc

import (
	"cmp"
	"context"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"slices"
	"strings"
	"time"

	"github.com/golang-jwt/jwt/v5"

	"github.com/tillbell/tillbell/internal/fault"
)

const (
	// clockSkew is how far the issuer's clock may run ahead of ours.
	clockSkew = time.Minute
	// maxSubjectBytes is the limit that OpenID Connect sets.
	maxSubjectBytes = 255
)

// Only public-key algorithms: with a shared-secret one, the published key could sign.
var parser = jwt.NewParser(jwt.WithoutClaimsValidation(), jwt.WithValidMethods([]string{
	"RS256", "RS384", "RS512", "PS256", "PS384", "PS512", "ES256", "ES384", "ES512", "EdDSA",
}))

// Identity is what an issuer vouches for. Only Issuer and Subject together identify a person.
type Identity struct {
	Issuer  string
	Subject string
	// SessionKey is the same for every token of one login, where the issuer names its logins.
	SessionKey string
	// Sessionless means that it does not, and that SessionKey is this token's alone.
	Sessionless   bool
	Email         string
	EmailVerified bool
	Username      string
	FullName      string
	FirstName     string
	LastName      string
	Roles         []string
	IssuedAt      time.Time
	ExpiresAt     time.Time
}

type claims struct {
	jwt.RegisteredClaims

	Type         string `json:"typ"`
	Session      string `json:"sid"`
	Confirmation any    `json:"cnf"`
	// Scopes come under either name, as a list or separated by spaces.
	Scope any `json:"scope"`
	Scp   any `json:"scp"`
	// Only an ID token has these.
	Nonce      any `json:"nonce"`
	AccessHash any `json:"at_hash"`
	CodeHash   any `json:"c_hash"`

	Email         string `json:"email"`
	EmailVerified bool   `json:"email_verified"`
	Username      string `json:"preferred_username"`
	FullName      string `json:"name"`
	FirstName     string `json:"given_name"`
	LastName      string `json:"family_name"`
	Realm         struct {
		Roles []string `json:"roles"`
	} `json:"realm_access"`
}

// Verifier checks one issuer's tokens.
type Verifier struct {
	issuer   string
	audience string
	scope    string
	keys     *keyring
}

// New returns a verifier without contacting the issuer, so that an outage cannot stop the start.
func New(issuer, audience string) *Verifier {
	return &Verifier{issuer: issuer, audience: audience, keys: newKeyring(issuer)}
}

// RequireScope accepts only tokens that grant a scope, and takes that for the mark of an access
// token where the issuer gives no other: an ID token grants none. Call it before Verify.
func (v *Verifier) RequireScope(scope string) *Verifier {
	v.scope = scope
	return v
}

// Verify returns whom an access token stands for. Its error is InvalidToken,
// TokenExpired, or Unavailable when the issuer's keys are needed and cannot be had.
func (v *Verifier) Verify(ctx context.Context, token string) (Identity, error) {
	var c claims
	_, err := parser.ParseWithClaims(token, &c, func(unverified *jwt.Token) (any, error) {
		// Refusing early is safe, and keeps strangers' tokens from causing a fetch.
		if err := v.check(unverified.Header, &c); err != nil {
			return nil, err
		}
		id, _ := unverified.Header["kid"].(string)
		return v.keys.find(ctx, id, unverified.Method.Alg())
	})
	if known, ok := errors.AsType[*fault.Error](err); ok {
		return Identity{}, known
	}
	if err != nil {
		return Identity{}, invalid("is malformed or wrongly signed")
	}
	if !time.Now().Before(c.ExpiresAt.Time) {
		return Identity{}, fault.New(fault.TokenExpired, "The token has expired")
	}
	return c.identity(token), nil
}

func (v *Verifier) check(header map[string]any, c *claims) error {
	latest := time.Now().Add(clockSkew)
	switch {
	case c.Issuer != v.issuer:
		return invalid("comes from an unknown issuer")
	case !v.isAccessToken(header, c):
		return invalid("is not an access token")
	case v.scope != "" && !grants(c.Scope, v.scope) && !grants(c.Scp, v.scope):
		return invalid("lacks the scope " + v.scope)
	case !slices.Contains(c.Audience, v.audience):
		return invalid("is meant for another audience")
	case c.Confirmation != nil || header["crit"] != nil:
		return invalid("is bound to a key or needs an extension, and neither is supported")
	case c.Subject == "" || len(c.Subject) > maxSubjectBytes || strings.ContainsRune(c.Subject, 0):
		return invalid("has no usable subject")
	case c.IssuedAt == nil || c.ExpiresAt == nil:
		return invalid("lacks its time of issue or of expiry")
	case c.IssuedAt.After(latest) || c.NotBefore != nil && c.NotBefore.After(latest):
		return invalid("is not valid yet")
	}
	return nil
}

// isAccessToken looks for Keycloak's mark, or else for that of RFC 9068. ID and refresh tokens have neither.
func (v *Verifier) isAccessToken(header map[string]any, c *claims) bool {
	if c.Type != "" {
		return strings.EqualFold(c.Type, "Bearer")
	}
	mediaType, _ := header["typ"].(string)
	switch strings.TrimPrefix(strings.ToLower(mediaType), "application/") {
	case "at+jwt":
		return true
	case "jwt", "":
		return v.scope != "" && c.Nonce == nil && c.AccessHash == nil && c.CodeHash == nil
	default:
		return false
	}
}

func grants(claim any, scope string) bool {
	if list, ok := claim.([]any); ok {
		return slices.Contains(list, any(scope))
	}
	words, _ := claim.(string)
	return slices.Contains(strings.Fields(words), scope)
}

func (c *claims) identity(token string) Identity {
	// The signature is left out, since one token can be given several valid ones.
	sum := sha256.Sum256([]byte(token[:strings.LastIndexByte(token, '.')]))
	return Identity{
		Issuer:        c.Issuer,
		Subject:       c.Subject,
		SessionKey:    cmp.Or(c.Session, c.ID, hex.EncodeToString(sum[:])),
		Sessionless:   c.Session == "",
		Email:         c.Email,
		EmailVerified: c.EmailVerified,
		Username:      c.Username,
		FullName:      c.FullName,
		FirstName:     c.FirstName,
		LastName:      c.LastName,
		Roles:         c.Realm.Roles,
		IssuedAt:      c.IssuedAt.UTC(),
		ExpiresAt:     c.ExpiresAt.UTC(),
	}
}

func invalid(reason string) error {
	return fault.New(fault.InvalidToken, "The token %s", reason)
}
