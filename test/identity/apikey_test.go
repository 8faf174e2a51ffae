package identity_test

import (
	"maps"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/test/harness"
)

// apiKey is a client that sends one.
type apiKey struct {
	harness.Client
	id, name string
}

func makeKey(maker *User, fields JSON, permissions ...string) *harness.Response {
	body := JSON{"name": "Gateway " + harness.Unique(), "permissions": permissions, "password": maker.Password}
	maps.Copy(body, fields)
	return maker.Post("/admin/api-keys", body)
}

func newKey(t *testing.T, maker *User, permissions ...string) apiKey {
	t.Helper()
	made := makeKey(maker, nil, permissions...).Created()
	return apiKey{maker.WithToken(made.Text("key")), made.Text("keyId"), made.Text("name")}
}

func (k apiKey) path() string { return "/admin/api-keys/" + k.id }

func (k apiKey) rotate(by *User, graceSeconds int) *harness.Response {
	return by.Post(k.path()+"/rotate", JSON{"password": by.Password, "graceSeconds": graceSeconds})
}

// listed returns the key's row, and false if it has none.
func (k apiKey) listed(admin *User) (harness.Value, bool) {
	for _, row := range admin.Get("/admin/api-keys?size=100").OK().List("items") {
		if row.Text("keyId") == k.id {
			return row, true
		}
	}
	return harness.Value{}, false
}

func deposit(by harness.Client, to *User) *harness.Response {
	return by.Post("/admin/accounts/"+to.AccountID+"/deposit", JSON{"amount": 1})
}

func TestTheLifeOfAnAPIKey(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		admin, ada := bank.Admin(t), bank.Customer(t)
		maker := bank.Staff(t, newRole(t, bank, "apikeys.write", "accounts.cash"))
		key := newKey(t, maker, "accounts.cash")
		row, _ := key.listed(admin)
		row.Has(JSON{"name": key.name, "permissions": []string{"accounts.cash"}, "lastUsedAt": nil, "expiresAt": nil, "createdBy": maker.ID})
		if !strings.HasPrefix(key.Token, "tbk_") || !strings.HasSuffix(key.Token, row.Text("lastFour")) || row.Holds("key") {
			t.Fatalf("the key %s is listed as %s", key.Token, row)
		}

		admin.Delete("/admin/users/"+maker.ID, nil).OK()
		first := deposit(key.On(bank.B).WithKey("order-1"), ada).OK()
		if row, _ = key.listed(admin); !row.Holds("lastUsedAt") {
			t.Errorf("a key that was used is listed as %s", row)
		}
		admin.Get("/admin/logs?actorId=" + key.id).OK().Has(JSON{"items": []JSON{{"action": "TELLER_DEPOSIT", "actorKeyName": key.name, "actorEmail": nil}}})
		ada.Get("/logs/me").OK().Has(JSON{"items.0.action": "TELLER_DEPOSIT", "items.0.actorKeyName": nil})

		second := key.WithToken(key.rotate(admin, 3600).OK().Has(JSON{"keyId": key.id}).Text("key"))
		deposit(second.WithKey("order-1"), ada).OK().Has(JSON{"transactionId": first.Text("transactionId")})
		deposit(key.Client, ada).OK()
		third := key.WithToken(key.rotate(admin, 0).OK().Text("key"))
		for _, old := range []harness.Client{key.Client, second, key.WithToken(third.Token[:len(third.Token)-1])} {
			deposit(old.On(bank.B), ada).Fails(401, "INVALID_TOKEN")
		}
		deposit(third.On(bank.B), ada).OK()

		audited(t, bank, admin, "", func() { admin.Delete(key.path(), nil).OK() })
		for _, node := range bank.Nodes {
			deposit(third.On(node), ada).Fails(401, "INVALID_TOKEN")
		}
		if row, listed := key.listed(admin); listed {
			t.Errorf("a revoked key is listed as %s", row)
		}
		key.rotate(admin, 0).Fails(404, "NOT_FOUND")
		ada.WantBalance(3_00)
		admin.Get("/admin/reconciliation").OK().Has(JSON{"ok": true})
	})
}

func TestAKeyIsMadeOnlyByThoseWhoCouldDoItsWork(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		maker, stronger := bank.Staff(t, newRole(t, bank, "apikeys.write", "users.read")), newKey(t, bank.Admin(t), "accounts.cash")
		makeKey(maker, JSON{"password": otherPassword}, "users.read").Fails(403, "INVALID_PASSWORD")
		makeKey(maker, nil, "users.read", "accounts.cash").Fails(403, "FORBIDDEN")
		makeKey(maker, nil, "users.fly").Fails(400, "INVALID_INPUT", "permissions")
		makeKey(maker, JSON{"permissions": []string{}}).Fails(400, "INVALID_INPUT", "permissions")
		makeKey(maker, JSON{"expiresAt": time.Now().Add(-time.Minute)}, "users.read").Fails(400, "INVALID_INPUT", "expiresAt")
		for _, expiry := range []any{"soon", "", "9999-12-31T23:59:59-05:00", 5} {
			makeKey(maker, JSON{"expiresAt": expiry}, "users.read").Fails(400, "INVALID_INPUT", "expiresAt")
		}
		makeKey(maker, JSON{"expires_at": "2099-01-01T00:00:00Z"}, "users.read").Fails(400, "INVALID_INPUT", "expiresAt")
		makeKey(maker, JSON{"expiresIn": 3600}, "users.read").Fails(400, "INVALID_INPUT", "expiresIn")
		makeKey(maker, JSON{"expiresAt": "2099-01-01T02:00:00+02:00"}, "users.read").Created().Has(JSON{"expiresAt": "2099-01-01T00:00:00Z"})
		stronger.rotate(maker, 0).Fails(403, "FORBIDDEN")
		maker.Delete(stronger.path(), nil).Fails(403, "FORBIDDEN")
		stronger.rotate(bank.Admin(t), 8*24*3600).Fails(400, "INVALID_INPUT", "graceSeconds")
	})
}

func TestEveryRouteWithAnAPIKey(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		admin := bank.Admin(t)
		for _, held := range [][]string{everyPermission(), {"users.read"}, {"accounts.cash", "logs.read"}} {
			key := newKey(t, admin, held...).On(bank.B)
			open := routesFor(slices.DeleteFunc(append(slices.Clone(held), public), func(need string) bool { return need == "apikeys.write" })...)
			if slices.Contains(held, "accounts.hold") {
				open = append(open, "POST /holds/{}/capture", "POST /holds/{}/void")
			}
			for _, route := range everyRoute() {
				if slices.Contains(open, route) {
					wantAdmitted(t, "a key", key, route)
				} else {
					call(key, route, uuid.NewString()).Fails(403, "FORBIDDEN")
				}
			}
			if _, err := key.TryConnect(); err == nil || !strings.Contains(err.Error(), "FORBIDDEN") {
				t.Errorf("a key's socket got %v", err)
			}
		}
	})
}

func TestAKeyServesCustomersButNeitherStaffNorItsMaker(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		role := newRole(t, bank, "users.read")
		admin, maker, clerk, ada := bank.Admin(t), bank.Staff(t, newRole(t, bank, everyPermission()...)), bank.Staff(t, role), bank.Customer(t)
		key := newKey(t, maker, everyPermission()...)
		wantTally(t, []*harness.Response{
			deposit(key.Client, maker),
			key.Patch("/admin/lock/"+clerk.ID, nil),
			key.Put("/admin/users/"+clerk.ID+"/reset-password", JSON{"newPassword": otherPassword}),
			key.Patch("/admin/accounts/"+clerk.AccountID+"/status", JSON{"isBlocked": true}),
			key.Post(rolesOf(ada), []string{"OPERATOR"}),
			key.Post("/admin/users", JSON{"email": harness.NewEmail(), "password": otherPassword, "roles": []string{role}}),
			key.Post("/invites/create", JSON{"email": harness.NewEmail(), "role": "OPERATOR"}),
			key.Post("/invites/create", JSON{"email": harness.NewEmail(), "role": "ORG_ADMIN", "organizationName": harness.Unique()}),
			key.Put("/admin/roles/"+role, JSON{"permissions": grants("accounts.cash")}),
		}, map[string]int{"FORBIDDEN": 9})

		deposit(key.Client, clerk).OK()
		key.Patch("/admin/freeze/"+ada.ID, nil).OK()
		key.Post("/admin/users", JSON{"email": harness.NewEmail(), "password": otherPassword}).Created()
		upload(&User{Client: key.Client}, "/admin/users/"+ada.ID+"/files/nid", samplePDF+strings.Repeat(" ", 600<<10)).OK()
		invite(t, bank, &User{Client: key.Client}, "USER", "").accept(bank.Anonymous(t), "").Created().Has(JSON{"invitedBy": key.id})
		late := invite(t, bank, &User{Client: key.Client}, "USER", "")

		// The maker does not know the secret that an ADMIN draws.
		renewed := key.WithToken(key.rotate(admin, 3600).OK().Text("key"))
		deposit(key.Client, maker).Fails(403, "FORBIDDEN")
		deposit(renewed, maker).OK()

		admin.Delete(key.path(), nil).OK()
		late.accept(bank.Anonymous(t), "").Fails(400, "INVALID_INVITE")
	})
}

func TestNothingCommitsAfterAKeyIsWithdrawn(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		db, admin := bank.SQL(t), bank.Admin(t)
		for _, withdraw := range []func(apiKey) *harness.Response{
			func(key apiKey) *harness.Response { return admin.Delete(key.path(), nil) },
			func(key apiKey) *harness.Response { return key.rotate(admin, 0) },
		} {
			key, ada := newKey(t, admin, "accounts.cash"), bank.Customer(t)
			wantNothingAfter(t, bank, db, ada,
				func(node *harness.Node) *harness.Response { return deposit(key.On(node).Unchecked(), ada) },
				func() *harness.Response { return withdraw(key) })
		}
	})
}

func TestAKeyHasARateLimitOfItsOwn(t *testing.T) {
	withLimits(t, func(t *testing.T, _ *Bank, office harness.Client) {
		key := newKey(t, office.SignIn(harness.AdminEmail, harness.Password), "roles.read")
		exhaust(t, func() *harness.Response { return office.Get("/bank") })
		for range 40 {
			key.Get("/admin/roles").OK()
		}
		key.Get("/admin/roles").Fails(429, "RATE_LIMITED")
	})
}
