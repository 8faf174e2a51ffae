package oidc

import (
	"crypto/ed25519"
	"encoding/json"
	"fmt"
	"maps"
	"net/http"
	"net/http/httptest"
	"reflect"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"testing/synctest"
	"time"

	"github.com/go-jose/go-jose/v4"
	"github.com/golang-jwt/jwt/v5"

	"github.com/tillbell/tillbell/internal/fault"
)

const testIssuer = "https://id.example.com/realms/bank"

// issuer stands in for the network, so that these tests run on a fake clock.
type issuer struct {
	*Verifier
	published atomic.Value
	down      atomic.Bool
	fetches   atomic.Int64
}

func newIssuer() *issuer {
	i := &issuer{Verifier: New(testIssuer, "tillbell")}
	i.published.Store("one")
	i.keys.download = func() ([]jose.JSONWebKey, error) {
		i.fetches.Add(1)
		if i.down.Load() {
			time.Sleep(downloadWait)
			return nil, http.ErrHandlerTimeout
		}
		return []jose.JSONWebKey{publicKey(i.published.Load().(string))}, nil
	}
	return i
}

func privateKey(id string) ed25519.PrivateKey {
	return ed25519.NewKeyFromSeed(fmt.Appendf(nil, "%32s", id))
}

func publicKey(id string) jose.JSONWebKey {
	return jose.JSONWebKey{KeyID: id, Key: privateKey(id).Public()}
}

// draft returns a good token with some claims changed, or removed by nil.
func draft(keyID string, changes jwt.MapClaims) *jwt.Token {
	c := jwt.MapClaims{
		"iss": testIssuer, "aud": []string{"account", "tillbell"}, "sub": "f81d", "typ": "Bearer",
		"iat": time.Now().Unix(), "exp": time.Now().Add(time.Hour).Unix(),
	}
	maps.Copy(c, changes)
	maps.DeleteFunc(c, func(_ string, value any) bool { return value == nil })
	token := jwt.NewWithClaims(jwt.SigningMethodEdDSA, c)
	token.Header["kid"] = keyID
	return token
}

func sign(t *testing.T, token *jwt.Token, key any) string {
	t.Helper()
	signed, err := token.SignedString(key)
	if err != nil {
		t.Fatal(err)
	}
	return signed
}

func signed(t *testing.T, keyID string, changes jwt.MapClaims) string {
	t.Helper()
	return sign(t, draft(keyID, changes), privateKey(keyID))
}

// expect verifies a token. An empty code means that it is accepted.
func (i *issuer) expect(t *testing.T, what, token string, want fault.Code) Identity {
	t.Helper()
	identity, err := i.Verify(t.Context(), token)
	if want == "" && err != nil || want != "" && !fault.Is(err, want) {
		t.Errorf("%s: got %v, want %q", what, err, want)
	}
	return identity
}

func TestKeycloaksClaimsAreRead(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		i := newIssuer()
		got := i.expect(t, "a full token", signed(t, "one", jwt.MapClaims{
			"sid": "login", "jti": "token", "email": "an@example.com", "email_verified": true, "preferred_username": "an",
			"name": "An Nguyễn", "given_name": "An", "family_name": "Nguyễn", "realm_access": map[string]any{"roles": []string{"manager"}},
		}), "")
		want := Identity{
			Issuer: testIssuer, Subject: "f81d", SessionKey: "login", Email: "an@example.com", EmailVerified: true, Username: "an",
			FullName: "An Nguyễn", FirstName: "An", LastName: "Nguyễn", Roles: []string{"manager"},
			IssuedAt: time.Now().UTC(), ExpiresAt: time.Now().Add(time.Hour).UTC(),
		}
		if !reflect.DeepEqual(got, want) {
			t.Errorf("got  %+v\nwant %+v", got, want)
		}

		if key := i.expect(t, "no sid", signed(t, "one", jwt.MapClaims{"jti": "token"}), "").SessionKey; key != "token" {
			t.Errorf("without sid the session key is %q", key)
		}
		first, second := i.expect(t, "no jti", signed(t, "one", nil), ""), i.expect(t, "no jti", signed(t, "one", jwt.MapClaims{"name": "B"}), "")
		if first.SessionKey == second.SessionKey {
			t.Errorf("two tokens share the session key %q", first.SessionKey)
		}
	})
}

func TestAScopeMarksThePlainAccessTokensOfOtherIssuers(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		unset, i := newIssuer(), newIssuer()
		i.RequireScope("bank")
		for name, test := range map[string]struct {
			claims jwt.MapClaims
			want   fault.Code
		}{
			"Entra's":                {jwt.MapClaims{"scp": "profile bank", "uti": "x", "ver": "2.0"}, ""},
			"Auth0's":                {jwt.MapClaims{"scope": "openid bank", "azp": "app"}, ""},
			"a list":                 {jwt.MapClaims{"scp": []any{"bank", map[string]int{}}}, ""},
			"an ID token":            {jwt.MapClaims{"email": "an@example.com"}, fault.InvalidToken},
			"one with a scope":       {jwt.MapClaims{"scope": "bank", "nonce": "n"}, fault.InvalidToken},
			"one beside a token":     {jwt.MapClaims{"scope": "bank", "at_hash": "h"}, fault.InvalidToken},
			"a refresh token":        {jwt.MapClaims{"scope": "bank", "typ": "Refresh"}, fault.InvalidToken},
			"a longer scope":         {jwt.MapClaims{"scope": "banking"}, fault.InvalidToken},
			"a mark without a scope": {jwt.MapClaims{"typ": "Bearer"}, fault.InvalidToken},
		} {
			claims := jwt.MapClaims{"typ": nil}
			maps.Copy(claims, test.claims)
			token := signed(t, "one", claims)
			i.expect(t, name, token, test.want)
			if claims["typ"] == nil {
				unset.expect(t, name+", without the setting", token, fault.InvalidToken)
			}
		}
	})
}

func TestBadTokensAreRefused(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		i := newIssuer()
		soon := time.Now().Add(2 * clockSkew).Unix()
		for _, changes := range []jwt.MapClaims{
			{"iss": testIssuer + "/"}, {"aud": "account"}, {"aud": nil}, {"typ": "ID"}, {"typ": "Refresh"}, {"typ": nil},
			{"sub": nil}, {"sub": strings.Repeat("x", 256)}, {"sub": "a\x00"}, {"exp": nil}, {"iat": nil}, {"iat": soon}, {"nbf": soon},
			{"cnf": map[string]string{"jkt": "x"}}, {"email_verified": "false"},
		} {
			i.expect(t, fmt.Sprint(changes), signed(t, "one", changes), fault.InvalidToken)
		}
		hmac, none := draft("one", nil), draft("one", nil)
		hmac.Method, hmac.Header["alg"] = jwt.SigningMethodHS256, "HS256"
		none.Method, none.Header["alg"] = jwt.SigningMethodNone, "none"
		i.expect(t, "the public key as a secret", sign(t, hmac, []byte(publicKey("one").Key.(ed25519.PublicKey))), fault.InvalidToken)
		i.expect(t, "no signature", sign(t, none, jwt.UnsafeAllowNoneSignatureType), fault.InvalidToken)
		i.expect(t, "not a token", "a.b", fault.InvalidToken)
		if fetches := i.fetches.Load(); fetches != 0 {
			t.Errorf("these tokens caused %d fetches", fetches)
		}

		expired := jwt.MapClaims{"exp": time.Now().Unix()}
		i.expect(t, "expired", signed(t, "one", expired), fault.TokenExpired)
		i.expect(t, "another's signature", sign(t, draft("one", expired), privateKey("two")), fault.InvalidToken)
	})
}

func TestUnknownKeysShareRareFetches(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		i := newIssuer()
		const period = 10 * fetchGap
		var callers sync.WaitGroup
		for n := range 200 {
			token := signed(t, fmt.Sprint("unknown", n), nil)
			callers.Go(func() { i.expect(t, "an unknown key", token, fault.InvalidToken) })
			time.Sleep(period / 200)
		}
		callers.Wait()
		if fetches := i.fetches.Load(); fetches > 11 {
			t.Errorf("%d fetches in %s", fetches, period)
		}
	})
}

func TestRotation(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		i := newIssuer()
		i.expect(t, "the first key", signed(t, "one", nil), "")
		i.published.Store("two")
		i.expect(t, "a key that is newer than the last fetch", signed(t, "two", nil), "")

		i.published.Store("three")
		time.Sleep(keyLifetime + time.Second)
		i.expect(t, "a withdrawn key", signed(t, "two", nil), fault.InvalidToken)
	})
}

func TestAnOutageIsNotABadToken(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		i := newIssuer()
		i.down.Store(true)
		i.expect(t, "down from the start", signed(t, "one", nil), fault.Unavailable)
		i.down.Store(false)
		i.expect(t, "back", signed(t, "one", nil), "")

		i.down.Store(true)
		time.Sleep(keyLifetime + time.Second)
		i.expect(t, "a known key", signed(t, "one", nil), "")
		start := time.Now()
		i.expect(t, "a known key again", signed(t, "one", nil), "")
		if waited := time.Since(start); waited != 0 {
			t.Errorf("waited %s for an issuer known to be down", waited)
		}
		i.expect(t, "a key that may be new", signed(t, "two", nil), fault.Unavailable)
	})
}

func TestDiscovery(t *testing.T) {
	mux := http.NewServeMux()
	server := httptest.NewServer(mux)
	defer server.Close()
	serve := func(path string, document any) {
		mux.HandleFunc(path, func(w http.ResponseWriter, _ *http.Request) { _ = json.NewEncoder(w).Encode(document) })
	}
	encrypting := publicKey("encrypting")
	encrypting.Use = "enc"
	serve("/keys", map[string]any{"keys": []any{
		map[string]string{"kty": "unheard-of"}, jose.JSONWebKey{KeyID: "shared", Key: []byte("secret")}, encrypting, publicKey("signing"),
	}})
	for _, realm := range []string{"/good", "/impostor"} {
		serve(realm+"/.well-known/openid-configuration", map[string]string{"issuer": server.URL + "/good", "jwks_uri": server.URL + "/keys"})
	}

	if keys, err := downloadKeys(server.URL + "/good"); err != nil || len(keys) != 1 || keys[0].KeyID != "signing" {
		t.Errorf("got %v, %v", keys, err)
	}
	for realm, want := range map[string]string{"/impostor": "calls itself", "/absent": "404"} {
		if _, err := downloadKeys(server.URL + realm); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v", realm, err)
		}
	}
}
