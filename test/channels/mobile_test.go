package channels_test

import (
	"crypto/sha256"
	"crypto/x509"
	"encoding/hex"
	"encoding/json"
	"encoding/pem"
	"net/http"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/tillbell/tillbell/test/harness"
)

// What a refusal should lead to.
const gone, dead, retried = "gone", "dead", "retried"

type refusal struct {
	status       int
	reason, fate string
}

// standIn is what the stand-ins for Firebase and Apple share. Each fails the test for a request that the real one would refuse.
type standIn struct {
	t *testing.T
	// credentials maps each token that has been seen to whether it is still good.
	credentials sync.Map

	mu       sync.Mutex
	refusals map[string]refusal
	accepted map[string][]harness.Received
}

func newStandIn(t *testing.T) *standIn {
	return &standIn{t: t, refusals: map[string]refusal{}, accepted: map[string][]harness.Received{}}
}

func (s *standIn) refuseOnce(token string, with refusal) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.refusals[token] = with
}

// take keeps a push, unless it is to be refused.
func (s *standIn) take(token string, r *http.Request, body []byte) refusal {
	s.mu.Lock()
	defer s.mu.Unlock()
	planned, refused := s.refusals[token]
	if delete(s.refusals, token); !refused {
		s.accepted[token] = append(s.accepted[token], harness.Received{Header: r.Header, Body: body})
	}
	return planned
}

func (s *standIn) pushes(token string) []harness.Received {
	s.mu.Lock()
	defer s.mu.Unlock()
	return slices.Clip(s.accepted[token])
}

func (s *standIn) countCredentials() (count int) {
	for range s.credentials.Range {
		count++
	}
	return count
}

func writeJSON(w http.ResponseWriter, status int, body JSON) {
	w.Header().Set("Content-Type", "application/json")
	w.WriteHeader(status)
	_ = json.NewEncoder(w).Encode(body)
}

func inPEM(t *testing.T, key any) []byte {
	der, err := x509.MarshalPKCS8PrivateKey(key)
	must(t, err)
	return pem.EncodeToMemory(&pem.Block{Type: "PRIVATE KEY", Bytes: der})
}

func inFile(t *testing.T, content []byte) string {
	path := filepath.Join(t.TempDir(), "file")
	must(t, os.WriteFile(path, content, 0o600))
	return path
}

func newToken() string {
	sum := sha256.Sum256([]byte(harness.Unique()))
	return hex.EncodeToString(sum[:])
}

func TestFirebaseAndApple(t *testing.T) {
	t.Parallel()
	for name, cluster := range map[string]bool{"embedded": false, "cluster": true} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			env := harness.Env{}
			firebase, apple := startFirebase(t, env), startApple(t, env)
			bank := harness.Start(t, harness.Options{Cluster: cluster, Env: env})
			t.Run("a payment and a long broadcast", func(t *testing.T) { reachPhones(t, bank, firebase, apple) })
			t.Run("each of Firebase's errors", func(t *testing.T) { refuseEach(t, bank, "fcm", firebase.standIn, firebaseRefusals) })
			t.Run("each of Apple's errors", func(t *testing.T) { refuseEach(t, bank, "apns", apple.standIn, appleRefusals) })
			for _, service := range []*standIn{firebase.standIn, apple.standIn} {
				if used := service.countCredentials(); used < 2 || used > len(bank.Nodes)+1 {
					t.Errorf("%d tokens were used, want one for each node and one after an expiry", used)
				}
			}
			if logs := bank.A.Logs() + bank.B.Logs(); strings.Contains(logs, "ya29.") || strings.Contains(logs, "/3/device/") {
				t.Error("the log holds a token")
			}
		})
	}
}

func reachPhones(t *testing.T, bank *Bank, firebase *firebase, apple *apple) {
	ada, android, iPhone := bank.Customer(t), "dQw4:APA91b-"+newToken(), newToken()
	for _, kind := range []string{"fcm", "apns"} {
		ada.Post("/push/devices", JSON{"kind": kind}).Fails(400, "MISSING_REQUIRED_FIELD", "token")
		ada.Post("/push/devices", JSON{"kind": kind, "token": "../" + iPhone}).Fails(400, "INVALID_INPUT", "token")
	}
	ada.Post("/push/devices", JSON{"kind": "fcm", "token": android}).Created().Has(JSON{"kind": "fcm"})
	id := ada.Post("/push/devices", JSON{"kind": "apns", "token": iPhone}).Created().Text("deviceId")
	ada.Post("/push/devices", JSON{"kind": "APNS", "token": strings.ToUpper(iPhone)}).Created().Has(JSON{"deviceId": id})

	paid, db := ada.Deposit(19_99).OK().Text("transactionId"), open(t, bank)
	db.drain(ada)
	bank.Admin(t).Post("/admin/broadcast", JSON{"message": strings.Repeat("🎉", 1000)}).OK()
	db.drain(ada)
	if len(firebase.pushes(android)) != 2 || len(apple.pushes(iPhone)) != 2 {
		t.Fatalf("%d and %d pushes came, want 2 each", len(firebase.pushes(android)), len(apple.pushes(iPhone)))
	}
	shown := JSON{"title": "Money received", "body": "19.99 USD"}
	notification := ada.Get("/notifications").OK().Text("items.0.notificationId")
	harness.ParseValue(t, firebase.pushes(android)[0].Body).Get("message").Has(JSON{"notification": shown, "android.priority": "HIGH"}).
		Get("data").Has(shown).Has(JSON{"event": "TRANSACTION", "seq": "1", "notificationId": notification, "transactionId": paid})
	harness.ParseValue(t, apple.pushes(iPhone)[0].Body).Has(shown).
		Has(JSON{"aps.alert": shown, "event": "TRANSACTION", "seq": 1, "notificationId": notification, "transactionId": paid})
	harness.ParseValue(t, firebase.pushes(android)[1].Body).Has(JSON{"message.data.event": "SYSTEM_BROADCAST", "message.android.priority": "NORMAL"})
	if first, second := apple.pushes(iPhone)[0].Header, apple.pushes(iPhone)[1].Header; first.Get("apns-priority") != "10" || second.Get("apns-priority") != "5" {
		t.Errorf("a payment came with %v, and a broadcast with %v", first, second)
	}
	if stored := []byte(nil); db.get(&stored, `SELECT sealed FROM push_devices WHERE kind = 'apns'`) != nil ||
		strings.Contains(string(stored)+ada.Get("/push/devices").OK().String(), iPhone) {
		t.Error("a token is stored or shown in the clear")
	}
}

func refuseEach(t *testing.T, bank *Bank, kind string, service *standIn, refusals []refusal) {
	type device struct {
		refusal
		user      *User
		id, token string
	}
	var (
		devices []device
		users   []*User
	)
	for some := range slices.Chunk(refusals, 20) {
		user := bank.Customer(t)
		for _, r := range some {
			token := newToken()
			service.refuseOnce(token, r)
			devices = append(devices, device{r, user, user.Post("/push/devices", JSON{"kind": kind, "token": token}).Created().Text("deviceId"), token})
		}
		users = append(users, user)
	}
	for _, user := range users {
		user.Deposit(1_00).OK()
	}
	open(t, bank).drain(users...)
	for _, d := range devices {
		kept := strings.Contains(d.user.Get("/push/devices").OK().String(), d.id)
		if arrived := len(service.pushes(d.token)); kept == (d.fate == gone) || (arrived == 1) != (d.fate == retried) {
			t.Errorf("%+v: the device is kept: %t, and %d pushes arrived", d.refusal, kept, arrived)
		}
	}
}

func TestABadKeyStopsTheStartByName(t *testing.T) {
	t.Parallel()
	path := inFile(t, []byte(`{"project_id":"p","client_email":"e","token_uri":"u","private_key":"hunter2"}`))
	for name, env := range map[string]harness.Env{
		"FCM_CREDENTIALS": {"FCM_CREDENTIALS": path},
		"APNS_KEY":        {"APNS_KEY": path, "APNS_KEY_ID": appleKeyID, "APNS_TEAM_ID": appleTeam, "APNS_TOPIC": appleTopic},
	} {
		bank := harness.Prepare(t, harness.Options{Env: env})
		if err := bank.A.TryStart(); err == nil || !strings.Contains(bank.A.Logs(), name) || strings.Contains(bank.A.Logs(), "hunter2") {
			t.Errorf("%s: got %v", name, err)
		}
	}
}
