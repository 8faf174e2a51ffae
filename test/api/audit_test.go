package api_test

import (
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/tillbell/tillbell/test/harness"
)

func TestTheAuditLogHoldsWhatMattersAndNoMoney(t *testing.T) {
	const home, office = "192.0.2.10", "203.0.113.77"
	onBoth(t, func(t *testing.T, bank *Bank) {
		ada, admin := bank.Customer(t), bank.Admin(t)
		ada.Client, admin.Client = ada.From(home).WithHeader("User-Agent", "Till/2"), admin.From(office)
		total := ada.Get("/logs/me").OK().Int("total")
		ada.Deposit(5_00).OK()
		ada.Withdraw(9_00).Fails(400, "INSUFFICIENT_BALANCE")
		ada.Get("/logs/me").OK().Has(JSON{"total": total})

		var actions []string
		wantEntry := func(want JSON) Value {
			t.Helper()
			total++
			entry := ada.Get("/logs/me").OK().Has(JSON{"total": total}).Get("items.0").Has(JSON{"userId": ada.ID}).Has(want)
			if action := entry.Text("action"); slices.Contains(actions, action) {
				t.Errorf("two kinds of action are both logged as %s", action)
			}
			actions = append(actions, entry.Text("action"))
			return entry
		}
		ada.Login(ada.Email, wrongPassword).Fails(401, "INVALID_PASSWORD")
		wantEntry(JSON{"ip": home, "userAgent": "Till/2"})
		ada.Again()
		wantEntry(JSON{"ip": home, "userAgent": "Till/2", "actorId": ada.ID})
		ada.Post("/users/change-password", JSON{"currentPassword": ada.Password, "newPassword": newPassword}).OK()
		wantEntry(JSON{"ip": home, "actorId": ada.ID})
		admin.Patch("/admin/freeze/"+ada.ID, JSON{"reason": "Court order"}).OK()
		freeze := wantEntry(JSON{"actorId": admin.ID})

		seenByStaff := admin.Get("/admin/logs?userId=" + ada.ID).OK().Has(JSON{"total": total, "items.0.logId": freeze.Text("logId"), "items.0.ip": office})
		if strings.Contains(freeze.String(), office) || !strings.Contains(seenByStaff.Get("items.0.details").String(), "Court order") {
			t.Errorf("the customer sees %s, and staff see %s", freeze, seenByStaff.Get("items.0"))
		}
		for _, secret := range []string{ada.Password, wrongPassword, newPassword, ada.Token, ada.RefreshToken} {
			if strings.Contains(seenByStaff.String()+bank.A.Logs(), secret) {
				t.Errorf("%q was logged", secret)
			}
		}
	})
}

func TestStaffFilterTheAuditLog(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		manager, ada, bob := bank.Staff(t, "MANAGER"), bank.Customer(t), bank.Customer(t)
		setStatus(manager, "freeze", ada).OK()
		setStatus(manager, "lock", bob).OK()
		setStatus(manager, "freeze", bank.Customer(t)).OK()
		entries := manager.Get("/admin/logs?actorId=" + manager.ID).OK().List("items")
		lock, freeze := entries[1].Has(JSON{"userId": bob.ID}), entries[2].Has(JSON{"userId": ada.ID})

		logs := func(pairs ...string) *Response {
			return manager.Get(query("/admin/logs", append(pairs, "actorId", manager.ID)...))
		}
		at := lock.Time("timestamp").Format(time.RFC3339Nano)
		wantPage(t, logs("userId", ada.ID), "logId", freeze.Text("logId"))
		wantPage(t, logs("action", strings.ToLower(freeze.Text("action"))), "logId", entries[0].Text("logId"), freeze.Text("logId"))
		wantPage(t, logs("search", "user lock"), "logId", lock.Text("logId"))
		wantPage(t, logs("search", "nothing, frozen,"), "logId", entries[0].Text("logId"), freeze.Text("logId"))
		wantPage(t, logs("search", "%"), "logId")
		logs("search", strings.Repeat("a,", 101)).Fails(400, "INVALID_INPUT", "search")
		wantPage(t, logs("from", at, "to", at), "logId", lock.Text("logId"))
		wantPage(t, logs("to", "2000-01-01"), "logId")
		manager.Get("/admin/logs?userId=1&actorId=2").Fails(400, "INVALID_INPUT", "userId", "actorId")
	})
}

func TestTheDatabaseRefusesToRewriteTheAuditLog(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		ada, db := bank.Customer(t), bank.SQL(t)
		for _, statement := range []string{`UPDATE audit_log SET ip = '' WHERE user_id = $1`, `DELETE FROM audit_log WHERE user_id = $1`} {
			if _, err := db.Exec(statement, bank.SQLID(ada.ID)); err == nil || !strings.Contains(err.Error(), "append-only") {
				t.Errorf("%s: %v", statement, err)
			}
		}
	})
}

func TestStaffHearOfStatusChangesAndAlerts(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		admin, ada := bank.Admin(t), bank.Customer(t)
		feed := admin.On(bank.B).Connect()
		feed.Subscribe("/topic/admin")

		ada.Deposit(1_00).OK()
		ada.Login(ada.Email, wrongPassword).Fails(401, "INVALID_PASSWORD")
		setStatus(admin, "freeze", ada).OK()

		nextAbout(feed, ada).Has(JSON{"event": "SECURITY_ALERT", "kind": "LOGIN_FAILED"})
		nextAbout(feed, ada).Has(JSON{"event": "ACCOUNT_STATUS", "status": "FROZEN"})
	})
}

// nextAbout passes over what other tests cause.
func nextAbout(feed *harness.Socket, user *User) Value {
	for {
		if event := feed.Event(); event.Text("userId") == user.ID {
			return event
		}
	}
}
