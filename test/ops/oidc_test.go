package ops_test

import (
	"encoding/json"
	"io"
	"maps"
	"net/http"
	"net/url"
	"os"
	"os/exec"
	"testing"
	"time"

	"github.com/tillbell/tillbell/test/harness"
)

// issuer is npm's oidc-provider, set up by issuer/issuer.js.
type issuer struct {
	url, address string
	node         string
	kill         func()
}

func newIssuer(t *testing.T) *issuer {
	t.Helper()
	i := &issuer{node: harness.Need(t, "node"), address: harness.FreeAddress(t)}
	if _, err := os.Stat("issuer/node_modules"); err != nil {
		harness.Missing(t, "npm ci in test/ops/issuer")
	}
	i.url = "http://" + i.address
	return i
}

func (i *issuer) start(t *testing.T) {
	t.Helper()
	i.kill = startPeer(t, i.address, exec.Command(i.node, "issuer/issuer.js", portOf(i.address)))
}

func (i *issuer) settings() harness.Env {
	return harness.Env{"OIDC_ISSUER": i.url, "OIDC_AUDIENCE": "tillbell"}
}

// signIn starts a login of a subject, with these claims besides Keycloak's usual ones.
func (i *issuer) signIn(t *testing.T, bank *harness.Bank, subject string, claims harness.JSON) harness.Client {
	t.Helper()
	all := harness.JSON{"sub": subject, "typ": "Bearer", "sid": harness.Unique(), "aud": []string{"tillbell", "account"}}
	maps.Copy(all, claims)
	encoded, err := json.Marshal(all)
	must(t, err)
	response, err := http.PostForm(i.url+"/token", url.Values{
		"grant_type": {"client_credentials"}, "client_id": {"tests"}, "client_secret": {"tests"}, "claims_json": {string(encoded)},
	})
	must(t, err)
	defer response.Body.Close()
	body, err := io.ReadAll(response.Body)
	must(t, err)
	return bank.Anonymous(t).WithToken(harness.ParseValue(t, body).Text("access_token"))
}

func realmRoles(roles ...string) harness.JSON {
	return harness.JSON{"realm_access": harness.JSON{"roles": append(roles, "offline_access", "default-roles-bank")}}
}

func userID(client harness.Client) string { return client.Get("/users/me").OK().Text("userId") }

func TestOutsideSignIn(t *testing.T) {
	t.Parallel()
	issuer := newIssuer(t)
	issuer.start(t)
	harness.Each(t, issuer.settings(), func(t *testing.T, bank *harness.Bank) {
		for name, test := range map[string]func(*testing.T, *harness.Bank){
			"first sight":     issuer.testFirstSight,
			"wrong tokens":    issuer.testWrongTokens,
			"emails":          issuer.testEmails,
			"linking":         issuer.testLinking,
			"roles":           issuer.testRoles,
			"freeze and lock": issuer.testFreezeAndLock,
			"logout":          issuer.testLogout,
			"no sid":          issuer.testSessionless,
			"a later email":   issuer.testLaterEmail,
		} {
			t.Run(name, func(t *testing.T) { test(t, bank) })
		}
	})
}

func (i *issuer) testFirstSight(t *testing.T, bank *harness.Bank) {
	subject, email := harness.Unique(), harness.NewEmail()
	an := i.signIn(t, bank, subject, harness.JSON{"email": email, "email_verified": true, "name": "An Nguyễn"})
	racing := harness.Together(8, func(n int) *harness.Response { return an.On(bank.Node(n)).Get("/users/me") })
	id := racing[0].OK().Text("userId")
	for _, response := range racing {
		response.OK().Has(harness.JSON{"userId": id, "email": email, "fullName": "An Nguyễn", "verified": true, "roles": []string{"USER"}})
	}

	socket := an.On(bank.B).Connect()
	socket.Subscribe("/topic/transactions/" + id)
	an.Deposit(12_50).OK()
	socket.Event().Has(harness.JSON{"newBalance": harness.Amount(12_50)})

	// The subject is the link, whatever becomes of the email.
	i.signIn(t, bank, subject, harness.JSON{"email": harness.NewEmail()}).WantBalance(12_50)
	an.Login(email, harness.Password).Fails(401, "INVALID_PASSWORD")
}

func (i *issuer) testWrongTokens(t *testing.T, bank *harness.Bank) {
	for _, wrong := range []struct {
		claims harness.JSON
		code   string
	}{
		{harness.JSON{"aud": "account"}, "INVALID_TOKEN"},
		{harness.JSON{"iss": i.url + "/other"}, "INVALID_TOKEN"},
		{harness.JSON{"typ": "ID"}, "INVALID_TOKEN"},
		{harness.JSON{"typ": "Refresh"}, "INVALID_TOKEN"},
		{harness.JSON{"exp": time.Now().Add(-time.Minute).Unix()}, "TOKEN_EXPIRED"},
	} {
		client := i.signIn(t, bank, harness.Unique(), wrong.claims)
		client.Get("/users/me").Fails(401, wrong.code)
		wantNoSocket(t, client, wrong.code)
	}
}

func wantNoSocket(t *testing.T, client harness.Client, code string) {
	t.Helper()
	socket, err := client.TryConnect()
	if err == nil {
		socket.Close()
		t.Fatalf("the hub let a token in, want %s", code)
	}
	wantIn(t, err.Error(), code)
}

func (i *issuer) testEmails(t *testing.T, bank *harness.Bank) {
	owner := bank.Funded(t, 100_00)
	claimant := i.signIn(t, bank, harness.Unique(), harness.JSON{"email": owner.Email, "email_verified": false})
	if me := claimant.Get("/users/me").OK(); me.Text("userId") == owner.ID || me.Text("email") == owner.Email || me.Bool("verified") {
		t.Errorf("an unverified email became %s", me)
	}
	claimant.WantBalance(0)

	// Nor does a subject that reads like one of our own ids mean that user.
	i.signIn(t, bank, owner.ID, nil).WantBalance(0)
	owner.Again().WantBalance(100_00)
}

func (i *issuer) testLinking(t *testing.T, bank *harness.Bank) {
	admin := bank.Admin(t)
	verified := func(email string, roles ...string) harness.JSON {
		claims := realmRoles(roles...)
		claims["email"], claims["email_verified"] = email, true
		return claims
	}
	ada := bank.Funded(t, 5_00)
	admin.Patch("/admin/users/"+ada.ID+"/verify", nil).OK()
	i.signIn(t, bank, harness.Unique(), verified(ada.Email)).WantBalance(5_00)
	ada.Again().WantBalance(5_00)
	// A second subject would share her roles, and she theirs.
	i.signIn(t, bank, harness.Unique(), verified(ada.Email, "ADMIN")).WantBalance(0)
	ada.Get("/admin/report").Fails(403, "FORBIDDEN")

	// A manager gives an account of theirs the address of an admin who has yet to sign in here.
	manager, puppet, chief, subject := bank.Staff(t, "MANAGER"), bank.Customer(t), harness.NewEmail(), harness.Unique()
	manager.Put("/admin/users/"+puppet.ID, harness.JSON{"email": chief}).OK()
	manager.Patch("/admin/users/"+puppet.ID+"/verify", nil).OK()
	i.signIn(t, bank, subject, verified(chief, "ADMIN")).Get("/admin/mail").OK()
	puppet.Get("/admin/mail").Fails(401, "INVALID_TOKEN")
	puppet.Login(chief, harness.Password).Fails(401, "INVALID_PASSWORD")
}

func (i *issuer) testRoles(t *testing.T, bank *harness.Bank) {
	subject := harness.Unique()
	manager := i.signIn(t, bank, subject, realmRoles("MANAGER"))
	manager.Get("/admin/report").OK()
	manager.Post("/admin/broadcast", harness.JSON{"message": "Hello"}).Fails(403, "FORBIDDEN")
	feed := manager.On(bank.B).Connect()
	feed.Subscribe("/topic/admin")

	demotion := realmRoles()
	demotion["iat"] = time.Now().Add(5 * time.Second).Unix()
	i.signIn(t, bank, subject, demotion).Get("/admin/report").Fails(403, "FORBIDDEN")
	feed.WantError("FORBIDDEN")
	// The older token must not bring the role back.
	manager.Get("/admin/report").Fails(403, "FORBIDDEN")
}

func (i *issuer) testFreezeAndLock(t *testing.T, bank *harness.Bank) {
	admin, subject := bank.Admin(t), harness.Unique()
	user := i.signIn(t, bank, subject, nil)
	id := userID(user)
	socket := user.On(bank.B).Connect()
	socket.Subscribe("/topic/account-status/" + id)

	admin.Patch("/admin/freeze/"+id, nil).OK()
	socket.Event().Has(harness.JSON{"status": "FROZEN"})
	user.Deposit(1_00).Fails(400, "ACCOUNT_FROZEN")

	admin.Patch("/admin/lock/"+id, nil).OK()
	socket.Event().Has(harness.JSON{"status": "LOCKED"})
	socket.WantError("ACCOUNT_LOCKED")
	for _, client := range []harness.Client{user, i.signIn(t, bank, subject, nil)} {
		client.Get("/users/me").Fails(403, "ACCOUNT_LOCKED")
		wantNoSocket(t, client, "ACCOUNT_LOCKED")
	}

	admin.Patch("/admin/unlock/"+id, nil).OK()
	user.Get("/users/me").Fails(401, "INVALID_TOKEN")
	later := harness.JSON{"iat": time.Now().Add(5 * time.Second).Unix()}
	i.signIn(t, bank, subject, later).Get("/users/me").OK().Has(harness.JSON{"userId": id, "status": "FROZEN"})
}

func (i *issuer) testLogout(t *testing.T, bank *harness.Bank) {
	subject := harness.Unique()
	phone, laptop := i.signIn(t, bank, subject, nil), i.signIn(t, bank, subject, nil)
	socket := phone.On(bank.B).Connect()
	phone.Post("/users/logout", nil).OK()
	socket.WantError("INVALID_TOKEN")
	phone.Get("/users/me").Fails(401, "INVALID_TOKEN")
	laptop.Get("/users/me").OK()
}

func (i *issuer) testSessionless(t *testing.T, bank *harness.Bank) {
	subject, start := harness.Unique(), time.Now().Add(-time.Minute).Unix()
	token := func(second int64) harness.Client {
		return i.signIn(t, bank, subject, harness.JSON{"sid": nil, "iat": start + second})
	}
	wantOneLogin := func(tokens ...harness.Client) {
		t.Helper()
		for _, token := range tokens {
			if ids := token.Get("/auth/sessions").OK().Texts("", "ip"); len(ids) != 1 {
				t.Fatalf("there are %d logins, want 1", len(ids))
			}
		}
	}
	first, renewed, unseen := token(1), token(3), token(2)
	wantOneLogin(renewed, first)

	renewed.Post("/users/logout", nil).OK()
	unseen.Get("/users/me").Fails(401, "INVALID_TOKEN")
	wantOneLogin(token(5), token(4))
	for _, old := range []harness.Client{first, renewed, token(2)} {
		old.On(bank.B).Get("/users/me").Fails(401, "INVALID_TOKEN")
	}
}

func (i *issuer) testLaterEmail(t *testing.T, bank *harness.Bank) {
	subject, email := harness.Unique(), harness.NewEmail()
	me := func(claims harness.JSON) harness.Value {
		return i.signIn(t, bank, subject, claims).Get("/users/me").OK()
	}
	placeholder := me(nil).Text("email")
	me(harness.JSON{"email": bank.Customer(t).Email, "email_verified": true}).Has(harness.JSON{"email": placeholder, "verified": false})
	me(harness.JSON{"email": email}).Has(harness.JSON{"email": email, "verified": false})
	me(harness.JSON{"email": harness.NewEmail(), "email_verified": true}).Has(harness.JSON{"email": email, "verified": false})
	me(harness.JSON{"email": email, "email_verified": true}).Has(harness.JSON{"email": email, "verified": true})
}

func TestAScopeAdmitsPlainTokens(t *testing.T) {
	t.Parallel()
	issuer := newIssuer(t)
	issuer.start(t)
	env := issuer.settings()
	env["OIDC_SCOPE"] = "bank"
	bank := harness.Start(t, harness.Options{Env: env})
	issuer.signIn(t, bank, "an", harness.JSON{"header_typ": "JWT", "typ": nil, "scp": "bank"}).WantBalance(0)
	issuer.signIn(t, bank, "an", harness.JSON{"header_typ": "JWT", "typ": nil}).Get("/users/me").Fails(401, "INVALID_TOKEN")
}

func TestAnIssuersOutageAndNewKey(t *testing.T) {
	t.Parallel()
	issuer := newIssuer(t)
	bank := harness.Prepare(t, harness.Options{Env: issuer.settings()})
	issuer.start(t)
	subject := harness.Unique()
	underOldKey := issuer.signIn(t, bank, subject, nil)
	issuer.kill()

	bank.Start(t)
	underOldKey.Get("/users/me").Fails(503, "UNAVAILABLE")
	bank.Customer(t).WantBalance(0)

	issuer.start(t)
	underNewKey := issuer.signIn(t, bank, subject, nil)
	underNewKey.WantBalance(0)
	underOldKey.Get("/users/me").Fails(401, "INVALID_TOKEN")

	issuer.kill()
	underNewKey.WantBalance(0)
}
