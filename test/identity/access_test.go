package identity_test

import (
	"maps"
	"net/http"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/test/harness"
)

var parameter = regexp.MustCompile(`\{[^}]*\}`)

// servedRoutes returns the routes of /api-docs.json, written as the matrix writes them.
func servedRoutes(t *testing.T, bank *Bank) (routes []string) {
	var description struct{ Paths map[string]map[string]any }
	bank.Anonymous(t).Get("//api-docs.json").JSON().Decode(&description)
	for path, operations := range description.Paths {
		path, underAPI := strings.CutPrefix(parameter.ReplaceAllString(path, "{}"), "/api/v1")
		if !underAPI {
			path = "/" + path
		}
		for method := range operations {
			routes = append(routes, strings.ToUpper(method)+" "+path)
		}
	}
	slices.Sort(routes)
	return routes
}

func routesFor(needs ...string) (routes []string) {
	for _, need := range needs {
		routes = append(routes, access[need]...)
	}
	slices.Sort(routes)
	return slices.Compact(routes)
}

func everyRoute() []string { return routesFor(slices.Collect(maps.Keys(access))...) }

func everyPermission() []string {
	return slices.DeleteFunc(slices.Sorted(maps.Keys(access)), func(need string) bool { return !strings.Contains(need, ".") })
}

// call sends an empty request to a route, with id for its parameter.
func call(client harness.Client, route, id string) *harness.Response {
	method, path, _ := strings.Cut(route, " ")
	path = strings.ReplaceAll(strings.Replace(path, "files/{}", "files/photo", 1), "{}", id)
	if method == http.MethodGet {
		return client.Get(path)
	}
	return client.Do(method, path, JSON{})
}

// wantAdmitted uses an id that names nothing, so that getting in changes nobody.
func wantAdmitted(t *testing.T, who string, client harness.Client, route string) {
	t.Helper()
	response := call(client, route, uuid.NewString())
	if response.Status == 401 || response.Status == 403 || response.Status == 405 || response.Status >= 500 {
		t.Errorf("%s should get in, but %s", who, response)
	}
}

func TestTheMatrixCoversEveryRoute(t *testing.T) {
	t.Parallel()
	served, expected := servedRoutes(t, harness.Shared(t, harness.Options{})), append(everyRoute(), signedLink)
	for _, route := range served {
		if !slices.Contains(expected, route) {
			t.Errorf("the matrix lacks %s", route)
		}
	}
	for _, route := range expected {
		if !slices.Contains(served, route) {
			t.Errorf("the server lacks %s", route)
		}
	}
}

func TestEveryRouteWithoutAToken(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		nobody, ada := bank.Anonymous(t), bank.Customer(t)
		ada.Post("/users/logout", nil).OK()
		for _, route := range everyRoute() {
			if slices.Contains(access[public], route) {
				wantAdmitted(t, "anyone", nobody, route)
				continue
			}
			call(nobody, route, ada.ID).Fails(401, "UNAUTHORIZED")
			call(ada.On(bank.B).Client, route, ada.ID).Fails(401, "INVALID_TOKEN")
		}
	})
}

func TestEveryRouteWithEveryBuiltInRole(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		victim := bank.Customer(t)
		for _, role := range []string{"ADMIN", "MANAGER", "OPERATOR", "ORG_ADMIN", "USER"} {
			var user *User
			needs := append([]string{public, signedIn}, holds[role]...)
			switch role {
			case "ORG_ADMIN":
				user, needs = foundOrganization(t, bank, harness.Unique()), append(needs, member, orgAdmin)
			case "ADMIN":
				user, needs = bank.Staff(t, role), append(needs, everyPermission()...)
			default:
				user = bank.Staff(t, role)
			}
			walk(t, role, user.On(bank.B), routesFor(needs...), victim)
		}
	})
}

func walk(t *testing.T, role string, user *User, allowed []string, victim *User) {
	const logout = "POST /users/logout"
	for _, route := range everyRoute() {
		switch {
		case route == logout:
		case slices.Contains(allowed, route):
			wantAdmitted(t, role, user.Client, route)
		case strings.Contains(route, "/organization"):
			if response := call(user.Client, route, ""); response.Status != 403 && response.Status != 404 {
				t.Errorf("%s has no organization, but %s", role, response)
			}
		default:
			call(user.Client, route, victim.ID).Fails(403, "FORBIDDEN")
		}
	}
	call(user.Client, signedLink, uuid.NewString()).Fails(403, "FORBIDDEN")
	call(user.Client, logout, "").OK()
}

func TestBuiltInRolesHoldNoMoreThanTheyShould(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		for role, want := range holds {
			got := texts(bank.Staff(t, role).Get("/auth/validation").OK(), "permissions")
			if slices.Sort(got); !slices.Equal(got, slices.Sorted(slices.Values(want))) {
				t.Errorf("%s holds %v, want %v", role, got, want)
			}
		}
	})
}

// The built-in roles cannot tell apart the permissions that only ADMIN holds.
func TestEachPermissionAloneOpensItsRoutes(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		admin, role := bank.Admin(t), newRole(t, bank, "users.read")
		holder := bank.Staff(t, role).On(bank.B)
		for _, permission := range everyPermission() {
			admin.Put("/admin/roles/"+role, JSON{"permissions": grants(permission)}).OK()
			for _, route := range access[permission] {
				wantAdmitted(t, permission, holder.Client, route)
			}
			others := slices.DeleteFunc(everyPermission(), func(other string) bool { return other == permission })
			admin.Put("/admin/roles/"+role, JSON{"permissions": grants(others...)}).OK()
			for _, route := range access[permission] {
				call(holder.Client, route, uuid.NewString()).Fails(403, "FORBIDDEN")
			}
		}
	})
}

func TestEveryRouteWithAnotherCustomersIDs(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		ada, eve := bank.Customer(t), bank.Customer(t).On(bank.B)
		bob := bank.Funded(t, 20_00)
		transaction := bob.Transfer(ada, 10_00).OK().Text("transactionId")
		hold := func() string {
			return bob.Post("/holds", JSON{"toAccountId": ada.AccountID, "amount": 1}).Created().Text("holdId")
		}
		spare := ada.Post("/accounts", JSON{}).Created().Text("accountId")
		adas := map[string]string{
			"GET /transactions/{}":           transaction,
			"GET /documents/transactions/{}": transaction,
			"GET /documents/{}":              ada.Get("/documents/transactions/" + transaction).OK().Text("documentId"),
			"PATCH /notifications/{}/read":   ada.Get("/notifications").OK().Text("items.0.notificationId"),
			"DELETE /auth/sessions/{}":       ada.Get("/auth/sessions").OK().Text("0.sessionId"),
			"GET /accounts/{}":               ada.AccountID,
			"GET /accounts/{}/statement":     ada.AccountID,
			"DELETE /accounts/{}":            spare,
			"GET /accounts/{}/balance":       ada.AccountID,
			"GET /accounts/{}/alerts":        ada.AccountID,
			"PUT /accounts/{}/alerts":        ada.AccountID,
			"POST /transactions/{}/refund":   transaction,
			"GET /holds/{}":                  hold(),
			"POST /holds/{}/capture":         hold(),
			"POST /holds/{}/void":            hold(),
		}
		// Anyone may look up a payee. Devices need a push service and passkeys a browser, so they are tried with those.
		triedElsewhere := regexp.MustCompile(`/(iban|username|push|passkeys)/`)
		for _, route := range access[signedIn] {
			if !strings.Contains(route, "{}") || triedElsewhere.MatchString(route) {
				continue
			}
			id, listed := adas[route]
			if response := call(eve.Client, route, id); !listed || response.Status != 404 {
				t.Errorf("want 404 for another customer's id, but %s", response)
			}
		}
		eve.Get("/transactions/history?accountId="+ada.AccountID).Fails(404, "ACCOUNT_NOT_FOUND")
		for _, route := range []string{"deposit", "withdraw"} {
			eve.Post("/transactions/"+route, JSON{"amount": 1, "accountId": ada.AccountID}).Fails(404, "ACCOUNT_NOT_FOUND")
		}
		eve.Post("/transactions/transfer", JSON{"amount": 1, "fromAccountId": ada.AccountID, "toAccountId": eve.AccountID}).Fails(404, "ACCOUNT_NOT_FOUND")

		ada.WantBalance(10_00)
		owner := ada.Again()
		for route, id := range adas {
			if response := call(owner.Client, route, id); response.Status != 200 {
				t.Errorf("the owner should get in, but %s", response)
			}
		}
	})
}
