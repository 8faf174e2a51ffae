package identity_test

import (
	"encoding/base64"
	"io"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"
	"time"

	"github.com/tillbell/tillbell/test/harness"
)

// holder is a customer with a passkey in a browser that shows the bank's site.
type holder struct {
	*User
	*browser
	bank                *Bank
	device, passkey     string
	home, anotherOrigin string
}

func TestPasskeys(t *testing.T) {
	t.Parallel()
	elsewhere := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) { _, _ = io.WriteString(w, "Elsewhere") }))
	defer elsewhere.Close()
	b := openBrowser(t)
	for kind, options := range map[string]harness.Options{"embedded": {}, "cluster": {Cluster: true}} {
		for name, test := range map[string]func(*testing.T, holder){
			"signing in": testPasskeyLogin, "forgeries": testPasskeyForgeries, "adding": testAddingPasskeys, "removing": testRemovingPasskeys,
			"paying": testPayingWithAPasskey,
		} {
			t.Run(kind+"/"+name, func(t *testing.T) {
				// The settings are the defaults: there is no PUBLIC_URL, and the server listens on 127.0.0.1.
				bank := harness.Shared(t, options)
				b.t = t
				h := holder{User: bank.Customer(t), browser: b, bank: bank, device: b.plugIn(), home: bank.A.URL + "/health", anotherOrigin: elsewhere.URL}
				defer b.send("WebAuthn.removeVirtualAuthenticator", JSON{"authenticatorId": h.device})
				b.visit(h.home)
				h.passkey = h.add(h.User).Created().Has(JSON{"name": "Laptop", "lastUsedAt": nil, "backedUp": false}).Text("passkeyId")
				test(t, h)
			})
		}
	}
}

// registration has the browser make a passkey, and returns what adds it.
func (h holder) registration(user *User) JSON {
	begun := user.Post("/auth/passkeys/options", JSON{"password": user.Password}).OK()
	return JSON{"challengeId": begun.Text("challengeId"), "credential": h.create(h.without(begun.Get("options"), "excludeCredentials")), "name": "Laptop"}
}

func (h holder) add(user *User) *harness.Response {
	return user.Post("/auth/passkeys", h.registration(user))
}

// without drops an option, as a client that does not heed it would.
func (h holder) without(options harness.Value, name string) harness.Value {
	return harness.ParseValue(h.t, []byte(strings.Replace(options.String(), `"`+name+`"`, `"ignored"`, 1)))
}

func (h holder) beginLogin() harness.Value {
	return h.WithToken("").Post("/auth/passkey-login/options", nil).OK()
}

func (h holder) assertion() JSON {
	begun := h.beginLogin()
	return JSON{"challengeId": begun.Text("challengeId"), "credential": h.get(begun.Get("options"))}
}

func (h holder) login(assertion JSON) *harness.Response {
	return h.WithToken("").Post("/auth/passkey-login", assertion)
}

func testPasskeyLogin(t *testing.T, h holder) {
	h.Get("/notifications").OK().Has(JSON{"items.0.payload.kind": "PASSKEY_ADDED"})
	enrol(t, h.Client)
	// The passkey is synced to another device meanwhile.
	id := h.send("WebAuthn.getCredentials", JSON{"authenticatorId": h.device}).Text("credentials.0.credentialId")
	h.send("WebAuthn.setCredentialProperties", JSON{"authenticatorId": h.device, "credentialId": id, "backupState": true})

	tokens := h.login(h.assertion()).OK().Has(JSON{"userId": h.ID, "tokenType": "Bearer", "mustChangePassword": false})
	signedIn := h.WithToken(tokens.Text("token")).On(h.bank.B)
	signedIn.Get("/logs/me").OK().Has(JSON{"items.0.action": "LOGIN", "items.0.details.method": "passkey"})
	if listed := signedIn.Get("/auth/passkeys").OK().Has(JSON{"0.passkeyId": h.passkey, "0.backedUp": true}); !listed.Holds("0.lastUsedAt") {
		t.Errorf("a passkey that was used is listed as %s", listed)
	}
	signedIn.Post("/auth/refresh-token", JSON{"refreshToken": tokens.Text("refreshToken")}).OK()

	admin := h.bank.Admin(t)
	admin.Patch("/admin/lock/"+h.ID, nil).OK()
	h.login(h.assertion()).Fails(401, "ACCOUNT_LOCKED")
	admin.Patch("/admin/unlock/"+h.ID, nil).OK()
	admin.Delete("/admin/users/"+h.ID, nil).OK()
	h.login(h.assertion()).Fails(401, "INVALID_OTP")
}

func testPasskeyForgeries(t *testing.T, h holder) {
	once := h.assertion()
	wantTally(t, harness.Together(4, func(int) *harness.Response { return h.login(once) }), map[string]int{"": 1, "INVALID_OTP": 3})
	once["challengeId"] = h.beginLogin().Text("challengeId")
	h.login(once).Fails(401, "INVALID_OTP")

	// Another port of localhost may ask for the same passkey, but the browser names the origin.
	h.visit(h.anotherOrigin)
	h.login(h.assertion()).Fails(401, "INVALID_OTP")
	h.visit(h.home)

	// A copy's counter falls behind the original's.
	older, newer := h.assertion(), h.assertion()
	h.login(newer).OK()
	h.login(older).Fails(401, "INVALID_OTP")

	for _, flaw := range []string{"isBadUV", "isBogusSignature"} {
		h.send("WebAuthn.setResponseOverrideBits", JSON{"authenticatorId": h.device, flaw: true})
		h.login(h.assertion()).Fails(401, "INVALID_OTP")
	}
	h.send("WebAuthn.setResponseOverrideBits", JSON{"authenticatorId": h.device})

	late := h.assertion()
	expire(t, h.bank, "challenges", "id", late["challengeId"].(string), 5*time.Minute)
	h.login(late).Fails(401, "INVALID_OTP")
	for _, junk := range []any{JSON{}, JSON{"id": 1}, "text", []int{1}} {
		h.login(JSON{"challengeId": h.beginLogin().Text("challengeId"), "credential": junk}).Fails(401, "INVALID_OTP")
	}
	h.login(h.assertion()).OK()
}

func testPayingWithAPasskey(t *testing.T, h holder) {
	bob := h.bank.Customer(t)
	h.Deposit(100_00).OK()
	h.Put("/limits", JSON{"confirmAbove": 10}).OK()
	ask := func(amount harness.Amount) (id, assertion string) {
		asked := h.Transfer(bob, amount).Fails(403, "CONFIRMATION_REQUIRED").Get("confirmation").Has(JSON{"method": "otp"})
		return asked.Text("confirmationId"), base64.RawURLEncoding.EncodeToString([]byte(h.get(asked.Get("passkey")).String()))
	}
	pay := func(amount harness.Amount, id, code string) *harness.Response {
		return h.WithHeader("Confirmation-Id", id).WithHeader("Confirmation-Code", code).Transfer(bob, amount)
	}

	h.visit(h.anotherOrigin)
	id, phished := ask(20_00)
	pay(20_00, id, phished).Fails(401, "INVALID_OTP")
	h.visit(h.home)

	id, assertion := ask(20_00)
	pay(21_00, id, assertion).Fails(401, "INVALID_OTP")
	h.login(JSON{"challengeId": id, "credential": h.assertion()["credential"]}).Fails(401, "INVALID_OTP")
	// That use of the passkey has moved its counter in the browser only, so the earlier assertion is still good.
	pay(20_00, id, assertion).OK()
	pay(20_00, id, assertion).Fails(401, "INVALID_OTP")

	id, fresh := ask(20_00)
	for range 5 {
		pay(20_00, id, assertion).Fails(401, "INVALID_OTP")
	}
	pay(20_00, id, fresh).Fails(401, "INVALID_OTP")
	h.WantBalance(80_00)
}

func testAddingPasskeys(t *testing.T, h holder) {
	h.Post("/auth/passkeys/options", JSON{"password": otherPassword}).Fails(403, "INVALID_PASSWORD")
	h.Post("/auth/passkeys/options", JSON{"password": h.Password}).OK().Has(JSON{
		"options.rp.id": "localhost", "options.user.name": h.Email, "options.excludeCredentials": []JSON{{"type": "public-key"}},
	})
	made := h.registration(h.User)
	for _, other := range []*User{h.Again(), h.bank.Customer(t)} {
		other.Post("/auth/passkeys", made).Fails(400, "INVALID_OTP")
	}
	h.Post("/auth/passkeys", made).Created()
	h.Post("/auth/passkeys", made).Fails(400, "INVALID_OTP")

	h.visit(h.anotherOrigin)
	h.add(h.User).Fails(400, "INVALID_OTP", "credential")
	h.visit(h.home)

	eleventh := h.registration(h.User)
	for range 8 {
		h.add(h.User).Created()
	}
	h.Post("/auth/passkeys", eleventh).Fails(400, "INVALID_INPUT")
	h.Post("/auth/passkeys/options", JSON{"password": h.Password}).Fails(400, "INVALID_INPUT")
}

func testRemovingPasskeys(t *testing.T, h holder) {
	admin, eve, path := h.bank.Admin(t), h.bank.Customer(t), "/auth/passkeys/"+h.passkey
	eve.Delete(path, JSON{"password": eve.Password}).Fails(404, "NOT_FOUND")
	h.Delete(path, JSON{"password": otherPassword}).Fails(403, "INVALID_PASSWORD")
	for _, remove := range []func(){
		func() { h.Delete(path, JSON{"password": h.Password}).OK() },
		func() { admin.Delete("/admin/users/"+h.ID+"/mfa", nil).OK() },
	} {
		h.login(h.assertion()).OK()
		remove()
		h.login(h.assertion()).Fails(401, "INVALID_OTP")
		h.add(h.User).Created()
	}
	admin.Delete("/admin/users/"+h.ID+"?permanent=true", nil).OK()
	var left int
	if err := h.bank.SQL(t).Get(&left, `SELECT count(*) FROM passkeys WHERE user_id = $1`, h.bank.SQLID(h.ID)); err != nil || left > 0 {
		t.Errorf("an erased user has %d passkeys (%v)", left, err)
	}
}

func TestPasskeysNeedADomain(t *testing.T) {
	t.Parallel()
	bank := harness.Prepare(t, harness.Options{Env: harness.Env{"PUBLIC_URL": "https://192.0.2.1", "PASSKEY_RP_ID": "bank.test"}})
	if err := bank.A.TryStart(); err == nil || !strings.Contains(err.Error(), "PASSKEY_RP_ID") {
		t.Errorf("a domain that no page is in gave %v", err)
	}
	bank.Env["PASSKEY_RP_ID"] = ""
	bank.Start(t)
	bank.Anonymous(t).Post("/auth/passkey-login/options", nil).Fails(400, "INVALID_INPUT")
}
