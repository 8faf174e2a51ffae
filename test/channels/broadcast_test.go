package channels_test

import (
	"maps"
	"net/http"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/test/harness"
)

func TestABroadcastReachesThoseWhoWantIt(t *testing.T) {
	onOwnBanks(t, nil, func(t *testing.T, bank *Bank) {
		service, db := harness.NewReceiver(t), open(t, bank)
		usual, reader, leaver := bank.Customer(t), bank.Customer(t), bank.Customer(t)
		phones := map[*User]*browser{usual: newBrowser(t, service, usual), reader: newBrowser(t, service, reader), leaver: newBrowser(t, service, leaver)}
		reader.Put("/notifications/preferences", JSON{"announcements": JSON{"email": true, "push": false}}).OK()
		leaver.Deposit(1_00).OK()
		leaver.Post("/users/logout", nil).OK()
		// These put the three on different pages of the audience, most likely, and never all on the first.
		for i := range 450 {
			id := uuid.New()
			id[0] = byte(i / 4)
			db.exec(`INSERT INTO streams (id, has_devices) VALUES ($1, TRUE)`, bank.SQLID(id.String()))
		}

		message := strings.Repeat("<🎉", 500)
		bank.Admin(t).On(bank.B).Post("/admin/broadcast", JSON{"message": message}).OK()
		db.drain(usual, reader, leaver)
		stored := usual.Get("/notifications/system").OK().Get("items.0")
		request := phones[usual].requests()[0]
		push := decryptWithNode(t, phones[usual], request).Has(JSON{"event": "SYSTEM_BROADCAST", "seq": 1, "notificationId": stored.Text("notificationId")})
		if kept, cut := strings.CutSuffix(push.Text("body"), "…"); !cut || !strings.HasPrefix(message, kept) || len(request.Body) > 4096 || len(request.Body) < 4090 {
			t.Errorf("%d bytes hold %s", len(request.Body), push)
		}
		for user, want := range map[*User]map[string]int{usual: {"Announcement": 1}, reader: nil, leaver: {"Money received": 1}} {
			if got := phones[user].heard(); !maps.Equal(got, want) || (subjects(t, bank, user)["An announcement from your bank"] == 1) != (user == reader) {
				t.Errorf("a device heard %v, want %v; its user was mailed %v", got, want, subjects(t, bank, user))
			}
		}
		if letter := bank.TakeMail(t, reader.Email, "announcement"); !strings.Contains(letter.Text, message) || letter.Header.Get("List-Unsubscribe") == "" {
			t.Errorf("the announcement came as\n%s", letter.Raw)
		}
	})
}

func TestAnAlertDoesNotWaitBehindABroadcast(t *testing.T) {
	t.Parallel()
	bank, service := harness.Start(t, harness.Options{Env: harness.ExemptLoopback}), harness.NewReceiver(t)
	for range 5 {
		user := bank.Customer(t)
		for range 20 {
			user.Unchecked().Post("/push/devices", service.Subscribe(t).Registration()).Created()
		}
	}
	ada := bank.Customer(t)
	phone := newBrowser(t, service, ada)
	var held atomic.Int32
	service.Behave(func(_ http.Header, request *harness.Received) int {
		if request.Header.Get("Urgency") == "high" {
			return 201
		}
		held.Add(1)
		return 0
	})
	for range 2 {
		bank.Admin(t).Post("/admin/broadcast", JSON{"message": "We close at noon"}).OK()
	}
	harness.Eventually(t, "the broadcasts to take all of their requests", func() bool { return held.Load() >= 64 })

	ada.Login(ada.Email, "Wrong-horse-9").Fails(401, "INVALID_PASSWORD")
	phone.await("SECURITY_ALERT")
	if held.Load() != 64 {
		t.Errorf("the alert came after %d pushes of the broadcasts, and so after some had timed out", held.Load())
	}
}
