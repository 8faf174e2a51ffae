package channels_test

import (
	"bytes"
	"crypto/rand"
	"crypto/rsa"
	"encoding/json"
	"io"
	"net/http"
	"net/http/httptest"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/golang-jwt/jwt/v5"

	"github.com/tillbell/tillbell/test/harness"
)

const (
	firebaseProject = "example-bank"
	firebaseAccount = "push@example-bank.iam.example.com"
)

// firebase stands in for Google's token service and for FCM's HTTP v1 API.
type firebase struct {
	*standIn
	url string
	key *rsa.PrivateKey
}

func startFirebase(t *testing.T, env harness.Env) *firebase {
	key, err := rsa.GenerateKey(rand.Reader, 2048)
	must(t, err)
	f, routes := &firebase{standIn: newStandIn(t), key: key}, http.NewServeMux()
	routes.HandleFunc("POST /token", f.grant)
	routes.HandleFunc("POST /v1/projects/"+firebaseProject+"/messages:send", f.send)
	server := httptest.NewServer(routes)
	t.Cleanup(server.Close)
	f.url = server.URL

	account, err := json.Marshal(JSON{
		"type": "service_account", "project_id": firebaseProject, "private_key_id": "key-1", "private_key": string(inPEM(t, key)),
		"client_email": firebaseAccount, "token_uri": f.url + "/token",
	})
	must(t, err)
	env["FCM_CREDENTIALS"], env["FCM_ENDPOINT"] = inFile(t, account), f.url
	return f
}

// grant is RFC 7523, as Google asks it of a service account.
func (f *firebase) grant(w http.ResponseWriter, r *http.Request) {
	var claims struct {
		jwt.RegisteredClaims
		Scope string
	}
	token, err := jwt.ParseWithClaims(r.PostFormValue("assertion"), &claims, func(*jwt.Token) (any, error) { return &f.key.PublicKey, nil },
		jwt.WithValidMethods([]string{"RS256"}), jwt.WithIssuer(firebaseAccount), jwt.WithAudience(f.url+"/token"), jwt.WithExpirationRequired(), jwt.WithIssuedAt())
	if err != nil || r.PostFormValue("grant_type") != "urn:ietf:params:oauth:grant-type:jwt-bearer" || token.Header["kid"] != "key-1" ||
		claims.Scope != "https://www.googleapis.com/auth/firebase.messaging" || claims.ExpiresAt.Sub(claims.IssuedAt.Time) > time.Hour {
		f.t.Errorf("Google would refuse the grant %+v: %v", claims, err)
		writeJSON(w, 400, JSON{"error": "invalid_grant"})
		return
	}
	access := "ya29." + rand.Text()
	f.credentials.Store(access, true)
	writeJSON(w, 200, JSON{"access_token": access, "token_type": "Bearer", "expires_in": 3599})
}

var reservedData = regexp.MustCompile(`^(from|message_type|google\..*|gcm\..*)$`)

func (f *firebase) send(w http.ResponseWriter, r *http.Request) {
	access := strings.TrimPrefix(r.Header.Get("Authorization"), "Bearer ")
	if valid, known := f.credentials.Load(access); valid != true {
		if !known {
			f.t.Errorf("nobody granted %q", access)
		}
		writeJSON(w, 401, JSON{"error": JSON{"code": 401, "status": "UNAUTHENTICATED"}})
		return
	}
	// The API refuses a field that it does not know, and data that is not a string.
	var request struct {
		Message struct {
			Token        string
			Notification struct{ Title, Body string }
			Data         map[string]string
			Android      struct {
				Priority, TTL string
				Notification  struct{ Tag string }
			}
		}
	}
	body, _ := io.ReadAll(r.Body)
	strict := json.NewDecoder(bytes.NewReader(body))
	strict.DisallowUnknownFields()
	err, m := strict.Decode(&request), &request.Message
	size, reserved := len(m.Notification.Title)+len(m.Notification.Body), false
	for name, value := range m.Data {
		size, reserved = size+len(name)+len(value), reserved || reservedData.MatchString(name)
	}
	if err != nil || size > 4096 || reserved || m.Token == "" || r.Header.Get("Content-Type") != "application/json" ||
		!regexp.MustCompile(`^(HIGH|NORMAL) \d+s$`).MatchString(m.Android.Priority+" "+m.Android.TTL) {
		f.t.Errorf("Firebase would refuse (%v) %s", err, body)
	}

	switch refusal := f.take(m.Token, r, body); refusal.reason {
	case "":
		writeJSON(w, 200, JSON{"name": "projects/" + firebaseProject + "/messages/1"})
	case "UNAUTHENTICATED", "NOT_FOUND":
		f.credentials.Store(access, refusal.reason != "UNAUTHENTICATED")
		writeJSON(w, refusal.status, JSON{"error": JSON{"code": refusal.status, "status": refusal.reason}})
	default:
		w.Header().Set("Retry-After", "1")
		writeJSON(w, refusal.status, JSON{"error": JSON{"code": refusal.status, "details": []JSON{
			{"@type": "type.googleapis.com/google.firebase.fcm.v1.FcmError", "errorCode": refusal.reason},
		}}})
	}
}

// FCM's documented errors, an access token that was revoked, and a 404 that is not FCM's own.
var firebaseRefusals = []refusal{
	{404, "UNREGISTERED", gone},
	{400, "INVALID_ARGUMENT", dead},
	{403, "SENDER_ID_MISMATCH", retried}, {429, "QUOTA_EXCEEDED", retried}, {503, "UNAVAILABLE", retried}, {500, "INTERNAL", retried},
	{401, "THIRD_PARTY_AUTH_ERROR", retried}, {500, "UNSPECIFIED_ERROR", retried},
	{401, "UNAUTHENTICATED", retried}, {404, "NOT_FOUND", retried},
}
