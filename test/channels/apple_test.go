package channels_test

import (
	"crypto/ecdsa"
	"crypto/elliptic"
	"crypto/rand"
	"encoding/json"
	"encoding/pem"
	"io"
	"net/http"
	"net/http/httptest"
	"regexp"
	"runtime"
	"strings"
	"testing"
	"time"

	"github.com/golang-jwt/jwt/v5"

	"github.com/tillbell/tillbell/test/harness"
)

const appleKeyID, appleTeam, appleTopic = "ABC123DEFG", "DEF123GHIJ", "com.example.bank"

// apple stands in for the provider API of APNs, over TLS.
type apple struct {
	*standIn
	key *ecdsa.PrivateKey
}

func startApple(t *testing.T, env harness.Env) *apple {
	if runtime.GOOS == "darwin" {
		harness.Missing(t, "SSL_CERT_FILE, which macOS ignores")
	}
	key, err := ecdsa.GenerateKey(elliptic.P256(), rand.Reader)
	must(t, err)
	a := &apple{standIn: newStandIn(t), key: key}
	server := httptest.NewUnstartedServer(a)
	server.EnableHTTP2 = true
	server.StartTLS()
	t.Cleanup(server.Close)
	env["SSL_CERT_FILE"] = inFile(t, pem.EncodeToMemory(&pem.Block{Type: "CERTIFICATE", Bytes: server.Certificate().Raw}))
	env["APNS_ENDPOINT"], env["APNS_KEY"] = server.URL, inFile(t, inPEM(t, key))
	env["APNS_KEY_ID"], env["APNS_TEAM_ID"], env["APNS_TOPIC"] = appleKeyID, appleTeam, appleTopic
	return a
}

var (
	devicePath   = regexp.MustCompile(`^/3/device/([0-9a-f]{64})$`)
	appleHeaders = map[string]*regexp.Regexp{
		"apns-topic": regexp.MustCompile(`^` + appleTopic + `$`), "apns-push-type": regexp.MustCompile(`^alert$`),
		"apns-id":       regexp.MustCompile(`^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$`),
		"apns-priority": regexp.MustCompile(`^(10|5|1)$`), "apns-expiration": regexp.MustCompile(`^\d{10}$`), "apns-collapse-id": regexp.MustCompile(`^.{1,64}$`),
	}
)

func (a *apple) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	body, _ := io.ReadAll(r.Body)
	var payload struct {
		APS struct{ Alert struct{ Title, Body string } }
	}
	device := devicePath.FindStringSubmatch(r.URL.Path)
	if r.ProtoMajor != 2 || r.Method != http.MethodPost || device == nil || len(body) > 4096 || json.Unmarshal(body, &payload) != nil || payload.APS.Alert.Title == "" {
		a.t.Errorf("Apple would refuse %s %s %s with %d bytes: %s", r.Proto, r.Method, r.URL, len(body), body)
		writeJSON(w, 400, JSON{"reason": "BadPath"})
		return
	}
	for name, pattern := range appleHeaders {
		if !pattern.MatchString(r.Header.Get(name)) {
			a.t.Errorf("Apple would refuse %s: %q", name, r.Header.Get(name))
		}
	}
	var claims jwt.RegisteredClaims
	signed := strings.TrimPrefix(r.Header.Get("Authorization"), "bearer ")
	token, err := jwt.ParseWithClaims(signed, &claims, func(*jwt.Token) (any, error) { return &a.key.PublicKey, nil },
		jwt.WithValidMethods([]string{"ES256"}), jwt.WithIssuer(appleTeam), jwt.WithIssuedAt())
	if err != nil || token.Header["kid"] != appleKeyID || claims.IssuedAt == nil || time.Since(claims.IssuedAt.Time) > time.Hour {
		a.t.Errorf("Apple would refuse the token %+v: %v", claims, err)
	}
	if valid, _ := a.credentials.LoadOrStore(signed, true); valid != true {
		writeJSON(w, 403, JSON{"reason": "ExpiredProviderToken"})
		return
	}

	if refusal := a.take(device[1], r, body); refusal.reason != "" {
		if refusal.reason == "ExpiredProviderToken" {
			a.credentials.Store(signed, false)
		}
		writeJSON(w, refusal.status, JSON{"reason": refusal.reason, "timestamp": time.Now().UnixMilli()})
	}
}

// The errors that Apple documents.
var appleRefusals = []refusal{
	{410, "Unregistered", gone}, {410, "ExpiredToken", gone},

	{400, "BadCollapseId", dead}, {400, "BadDeviceToken", dead}, {400, "BadExpirationDate", dead}, {400, "BadMessageId", dead},
	{400, "BadPriority", dead}, {400, "DeviceTokenNotForTopic", dead}, {400, "DuplicateHeaders", dead}, {400, "InvalidPushType", dead},
	{400, "MissingDeviceToken", dead}, {400, "PayloadEmpty", dead}, {413, "PayloadTooLarge", dead},

	{400, "BadTopic", retried}, {400, "IdleTimeout", retried}, {400, "MissingTopic", retried}, {400, "TopicDisallowed", retried},
	{403, "BadCertificate", retried}, {403, "BadCertificateEnvironment", retried}, {403, "ExpiredProviderToken", retried}, {403, "Forbidden", retried},
	{403, "InvalidProviderToken", retried}, {403, "MissingProviderToken", retried}, {403, "UnrelatedKeyIdInToken", retried},
	{403, "BadEnvironmentKeyIdInToken", retried}, {404, "BadPath", retried}, {405, "MethodNotAllowed", retried},
	{429, "TooManyProviderTokenUpdates", retried}, {429, "TooManyRequests", retried},
	{500, "InternalServerError", retried}, {503, "ServiceUnavailable", retried}, {503, "Shutdown", retried},
}
