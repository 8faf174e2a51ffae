package channels_test

import (
	"crypto/ecdsa"
	"crypto/elliptic"
	"encoding/base64"
	"maps"
	"net/http"
	"os/exec"
	"regexp"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/golang-jwt/jwt/v5"

	"github.com/tillbell/tillbell/test/harness"
)

// decryptWithNode opens a push with npm's http_ece.
func decryptWithNode(t *testing.T, b *browser, request *harness.Received) Value {
	t.Helper()
	node, path := script(t, "test/clients", "decrypt-push.js")
	encode := base64.RawURLEncoding.EncodeToString
	plain, err := exec.Command(node, path, encode(b.Key.Bytes()), encode(b.Auth), encode(request.Body)).CombinedOutput()
	if err != nil {
		t.Fatalf("%v: %s", err, plain)
	}
	return harness.ParseValue(t, plain)
}

var vapidHeader = regexp.MustCompile(`^vapid t=([\w.-]+), ?k=([\w-]+)$`)

// wantWebPush holds a request to RFC 8030 and RFC 8292.
func wantWebPush(t *testing.T, request *harness.Received, origin, publicKey string) {
	t.Helper()
	parts := vapidHeader.FindStringSubmatch(request.Header.Get("Authorization"))
	ttl, _ := strconv.Atoi(request.Header.Get("TTL"))
	if parts == nil || parts[2] != publicKey || ttl <= 0 || request.Header.Get("Content-Encoding") != "aes128gcm" || len(request.Body) > 4096 {
		t.Fatalf("%d bytes came with %v", len(request.Body), request.Header)
	}
	raw, err := base64.RawURLEncoding.DecodeString(publicKey)
	must(t, err)
	var claims jwt.RegisteredClaims
	_, err = jwt.ParseWithClaims(parts[1], &claims, func(*jwt.Token) (any, error) { return ecdsa.ParseUncompressedPublicKey(elliptic.P256(), raw) },
		jwt.WithValidMethods([]string{"ES256"}), jwt.WithAudience(origin), jwt.WithExpirationRequired())
	must(t, err)
	if time.Until(claims.ExpiresAt.Time) > 24*time.Hour || !regexp.MustCompile(`^(https://|mailto:)`).MatchString(claims.Subject) || strings.Contains(claims.Subject, "localhost") {
		t.Errorf("the token claims %+v", claims)
	}
}

func TestAPaymentReachesABrowser(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		key := bank.Anonymous(t).Get("/push/key").OK().Text("publicKey")
		bank.Anonymous(t).On(bank.B).Get("/push/key").OK().Has(JSON{"publicKey": key})
		ada, bob, service := bank.CustomerWith(t, JSON{"fullName": "Łucja 李"}), bank.Funded(t, 1_00), harness.NewReceiver(t)
		phone := newBrowser(t, service, bob.On(bank.B))
		ada.Deposit(20_00).OK()
		ada.Transfer(bob, 99_00).Fails(400, "INSUFFICIENT_BALANCE")
		paid := ada.Post("/transactions/transfer", JSON{"toIban": bob.IBAN, "amount": "12.50", "description": "Lunch 🎉"}).OK()

		open(t, bank).drain(bob)
		if len(phone.requests()) != 1 {
			t.Fatalf("%d pushes came of one payment", len(phone.requests()))
		}
		wantWebPush(t, phone.requests()[0], service.URL, key)
		push := decryptWithNode(t, phone, phone.requests()[0]).Has(JSON{
			"title": "Money received", "body": "12.50 USD from Łucja 李: Lunch 🎉", "event": "TRANSACTION", "seq": 2, "transactionId": paid.Text("transactionId"),
		})

		// An app resumes from the push.
		socket := bob.Connect()
		socket.Subscribe("/topic/notifications/"+bob.ID, "since:"+strconv.Itoa(push.Int("seq")-1))
		socket.Event().Has(JSON{"seq": 2, "notificationId": push.Text("notificationId"), "transactionId": paid.Text("transactionId")})
	})
}

func TestRegisteringDevices(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		ada, eve, service := bank.Customer(t), bank.Customer(t), harness.NewReceiver(t)
		phone := newBrowser(t, service, ada)
		with := func(changes JSON) JSON {
			body := phone.Registration()
			maps.Copy(body, changes)
			return body
		}
		keys := phone.Registration()["keys"].(JSON)
		for field, bad := range map[string]JSON{
			"kind":        {"kind": "fcm", "token": "abc"},
			"endpoint":    {"endpoint": "no URL"},
			"keys.p256dh": {"keys": JSON{"p256dh": base64.RawURLEncoding.EncodeToString(append([]byte{4}, make([]byte, 64)...)), "auth": keys["auth"]}},
			"keys.auth":   {"keys": JSON{"p256dh": keys["p256dh"], "auth": "c2hvcnQ"}},
			"name":        {"name": strings.Repeat("x", 101)},
		} {
			ada.Post("/push/devices", with(bad)).Fails(400, "INVALID_INPUT", field)
		}
		ada.Post("/push/devices", JSON{"kind": "web"}).Fails(400, "MISSING_REQUIRED_FIELD", "endpoint", "keys")
		ada.Post("/push/devices", JSON{"kind": "apns", "token": "ab"}).Fails(400, "INVALID_INPUT", "kind")

		padded := JSON{"p256dh": base64.StdEncoding.EncodeToString(phone.Key.PublicKey().Bytes()), "auth": base64.StdEncoding.EncodeToString(phone.Auth)}
		ada.On(bank.B).Post("/push/devices", with(JSON{"name": "Phone", "keys": padded})).Created().Has(JSON{"deviceId": phone.id, "kind": "web"})
		listed := ada.Get("/push/devices").OK().Has(JSON{"": []JSON{{"deviceId": phone.id, "name": "Phone", "current": true}}})
		ada.Again().Get("/push/devices").OK().Has(JSON{"0.current": false})
		if strings.Contains(listed.String(), phone.Path) {
			t.Errorf("the list shows the endpoint: %s", listed)
		}
		eve.Delete("/push/devices/"+phone.id, nil).Fails(404, "NOT_FOUND")
		eve.Post("/push/devices/"+phone.id+"/test", nil).Fails(404, "NOT_FOUND")
		ada.Post("/push/devices/"+phone.id+"/test", nil).Succeeds(202)
		phone.await("TEST")

		answers := harness.Together(22, func(i int) *harness.Response {
			return ada.On(bank.Node(i)).Post("/push/devices", service.Subscribe(t).Registration())
		})
		if tally := harness.Tally(answers); tally[""] != 19 || tally["INVALID_INPUT"] != 3 {
			t.Errorf("with one of 20 places taken, 22 at once gave %v", tally)
		}
		ada.Post("/push/devices", phone.Registration()).Created().Has(JSON{"name": "Phone"})
		ada.Delete("/push/devices/"+phone.id, nil).OK()
		ada.Delete("/push/devices/"+phone.id, nil).Fails(404, "NOT_FOUND")
		newBrowser(t, service, ada)
	})
}

func TestADeviceThatChangesHandsGetsNothingOfItsLastUser(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		ada, bob, service := bank.Customer(t), bank.Customer(t), harness.NewReceiver(t)
		shared := newBrowser(t, service, ada)
		service.Behave(harness.Answering(503))
		ada.Deposit(1_00).OK()
		harness.Eventually(t, "a push to fail", func() bool { return len(shared.requests()) > 0 })

		bob.On(bank.B).Post("/push/devices", shared.Registration()).Created()
		service.Behave(harness.Answering(201))
		ada.Get("/push/devices").OK().Has(JSON{"": []JSON{}})
		ada.Deposit(2_00).OK()
		bob.Deposit(3_00).OK()
		open(t, bank).drain(ada, bob)
		if pushes := shared.pushes(); len(pushes) != 1 || pushes[0].Text("body") != "3.00 USD" {
			t.Errorf("the device got %v", pushes)
		}
	})
}

func TestADeviceHearsWhyItsLoginEndedAndNothingLater(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		admin, payer, db, service := bank.Admin(t), bank.Funded(t, 10_00), open(t, bank), harness.NewReceiver(t)
		for name, c := range map[string]struct {
			end  func(user, otherLogin *User)
			want map[string]int
		}{
			"logout": {func(user, _ *User) { user.Post("/users/logout", nil).OK() }, nil},
			"expiry": {func(user, _ *User) {
				db.exec(`UPDATE sessions SET expires_at = $1 WHERE user_id = $2`, db.time(time.Now()), bank.SQLID(user.ID))
			}, nil},
			"a new password": {func(_, other *User) {
				other.Post("/users/change-password", JSON{"currentPassword": harness.Password, "newPassword": "Another-horse-9"}).OK()
			}, map[string]int{"Security alert": 1}},
			"a self-freeze": {func(_, other *User) {
				other.Post("/users/self-freeze", JSON{"password": harness.Password}).OK()
			}, map[string]int{"Security alert": 1, "Account frozen": 1}},
			"a lock": {func(user, _ *User) {
				admin.Patch("/admin/lock/"+user.ID, nil).OK()
				admin.Patch("/admin/unlock/"+user.ID, nil).OK()
			}, map[string]int{"Account locked": 1}},
		} {
			ada := bank.Customer(t)
			phone := newBrowser(t, service, ada)
			c.end(ada, ada.Again().On(bank.B))
			payer.Transfer(ada, 1).OK()
			if db.drain(ada); !maps.Equal(phone.heard(), c.want) {
				t.Errorf("after %s the device heard %v, want %v", name, phone.heard(), c.want)
			}
			if name != "expiry" && db.count(`streams WHERE has_devices AND id = $1`, bank.SQLID(ada.ID)) != 0 {
				t.Errorf("after %s, every payment would still look for devices", name)
			}
		}

		ada := bank.Customer(t)
		phone := newBrowser(t, service, ada)
		ada.Post("/users/logout", nil).OK()
		ada = ada.Again()
		ada.Deposit(1_00).OK()
		ada.Get("/push/devices").OK().Has(JSON{"": []JSON{}})
		ada.Post("/push/devices", phone.Registration()).Created()
		ada.Deposit(2_00).OK()
		phone.await("TRANSACTION").Has(JSON{"body": "2.00 USD"})
	})
}

func TestOnlyGoneRemovesABrowser(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		ada, service, db := bank.Customer(t), harness.NewReceiver(t), open(t, bank)
		fates := map[int]string{404: gone, 410: gone, 400: dead, 413: dead, 301: retried, 401: retried, 403: retried, 429: retried, 500: retried, 503: retried}
		browsers, statuses := map[int]*browser{}, map[string]chan int{}
		for status := range fates {
			browsers[status] = newBrowser(t, service, ada)
			statuses[browsers[status].Path] = make(chan int, 1)
			statuses[browsers[status].Path] <- status
		}
		service.Behave(func(_ http.Header, request *harness.Received) int {
			select {
			case first := <-statuses[request.Path]:
				return first
			default:
				return 201
			}
		})
		ada.Deposit(1_00).OK()
		db.drain(ada)
		kept := ada.Get("/push/devices").OK().String()
		for status, fate := range fates {
			if b := browsers[status]; strings.Contains(kept, b.id) == (fate == gone) || (len(b.pushes()) == 1) != (fate == retried) {
				t.Errorf("%d should leave a push %s, but %d of %d tries arrived and the devices are %s", status, fate, len(b.pushes()), len(b.requests()), kept)
			}
		}
	})
}
