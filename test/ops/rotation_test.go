package ops_test

import (
	"maps"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/tillbell/tillbell/test/harness"
)

const (
	oldKey   = harness.SecretKey
	newKey   = "a-new-key-for-tests-that-protects-nothing"
	otherKey = "another-key-for-tests-that-protects-nothing"
)

var rotateSecret = []string{"keys", "rotate-secret"}

// keyed is one of everything that is encrypted or hashed with SECRET_KEY.
type keyed struct {
	bank                  *harness.Bank
	receiver              *harness.Receiver
	admin, ada, enrolling *harness.User
	totp, pendingTOTP     string
	recoveryCodes         []string
	invitation, receipt   string
	pushKey, webhook      string
	device                string
}

func makeKeyed(t *testing.T, bank *harness.Bank) keyed {
	k := keyed{bank: bank, receiver: harness.NewReceiver(t), admin: bank.Admin(t), ada: bank.Customer(t), enrolling: bank.Customer(t)}
	k.receipt = k.ada.Get("/documents/transactions/" + k.ada.Deposit(1_00).OK().Text("transactionId")).OK().Text("documentUrl")
	k.totp = k.ada.Post("/auth/totp/setup", harness.JSON{"password": harness.Password}).OK().Text("secret")
	k.ada.Post("/auth/totp/confirm", harness.JSON{"token": totpCode(t, k.totp, 0)}).OK().Get("recoveryCodes").Decode(&k.recoveryCodes)
	k.pendingTOTP = k.enrolling.Post("/auth/totp/setup", harness.JSON{"password": harness.Password}).OK().Text("secret")

	invited := harness.NewEmail()
	k.admin.Post("/invites/create", harness.JSON{"email": invited, "role": "USER"}).Created()
	k.invitation = regexp.MustCompile(`/invite/(\w+)`).FindStringSubmatch(bank.TakeMail(t, invited, "invited").Text)[1]

	k.pushKey = k.admin.Get("/push/key").OK().String()
	k.device = k.admin.Post("/push/devices", k.receiver.Subscribe(t).Registration()).Created().Text("deviceId")
	k.webhook = k.admin.Post("/admin/webhooks", harness.JSON{"url": k.receiver.URL + "/hook", "events": []string{"user.invite.accepted"}}).Created().Text("webhookId")
	return k
}

func (k keyed) restart(t *testing.T, env harness.Env) {
	maps.Copy(k.bank.Env, env)
	for _, node := range k.bank.Nodes {
		node.Restart(t)
	}
}

func (k keyed) secondFactor(route, field, code string) *harness.Response {
	challenge := k.ada.Login(k.ada.Email, harness.Password).OK().Text("challengeId")
	return k.ada.WithToken("").Post("/auth/"+route, harness.JSON{"challengeId": challenge, field: code})
}

func refresh(user *harness.User) *harness.Response {
	return user.Post("/auth/refresh-token", harness.JSON{"refreshToken": user.RefreshToken})
}

func TestRotatingTheSecretKey(t *testing.T) {
	t.Parallel()
	env := harness.Env{"SECRET_KEY": oldKey}
	maps.Copy(env, harness.ExemptLoopback)
	harness.Each(t, env, func(t *testing.T, bank *harness.Bank) {
		k := makeKeyed(t, bank)
		wantRefusal(t, bank, harness.Command{Args: rotateSecret}, "SECRET_KEY_PREVIOUS")
		wantRefusal(t, bank, harness.Command{Args: rotateSecret, Env: harness.Env{"SECRET_KEY": newKey, "SECRET_KEY_PREVIOUS": otherKey}}, "SECRET_KEY")

		// A letter waits in the queue from before the rotation until after it.
		k.restart(t, harness.Env{"SECRET_KEY_PREVIOUS": newKey, "SMTP_HOST": "127.0.0.1", "SMTP_PORT": portOf(harness.FreeAddress(t))})
		waiting := harness.NewEmail()
		k.admin.Post("/invites/create", harness.JSON{"email": waiting, "role": "USER"}).Created()

		k.restart(t, harness.Env{"SECRET_KEY": newKey, "SECRET_KEY_PREVIOUS": oldKey})
		wantIn(t, bank.Run(t, rotateSecret...), "3 logins", "1 users whose recovery codes", "2 pending invitations", "3 users whose next sign-in")
		k.wantHashesAccepted(t)
		wantIn(t, bank.Run(t, rotateSecret...), "Re-encrypted 0 values", "2 logins", "2 users whose next sign-in")
		k.admin.Get("/admin/logs?action=SECRET_ROTATED").OK().Has(harness.JSON{"total": 2})

		bank.SQL(t).MustExec(`UPDATE deliveries SET next_attempt_at = created_at WHERE status = 'queued'`)
		k.restart(t, harness.Env{"SECRET_KEY_PREVIOUS": "", "SMTP_HOST": "", "SMTP_PORT": ""})
		bank.TakeMail(t, waiting, "invited")
		k.wantSecretsOpen(t)
		refresh(k.ada).OK()
		refresh(k.enrolling).Fails(401, "INVALID_TOKEN")
		k.secondFactor("verify-recovery", "code", k.recoveryCodes[1]).Fails(401, "INVALID_OTP")
		wantNoStart(t, bank, harness.Env{"SECRET_KEY": oldKey}, "SECRET_KEY")
	})
}

func (k keyed) wantHashesAccepted(t *testing.T) {
	k.ada.RefreshToken = refresh(k.ada).OK().Text("refreshToken")
	k.secondFactor("verify-recovery", "code", k.recoveryCodes[0]).OK()
	k.ada.Get("/invites/details/" + k.invitation).OK()
	wantIn(t, fetch(t, k.receipt), "%PDF")
	if alerts := k.ada.Get("/notifications").OK().String(); strings.Contains(alerts, "NEW_DEVICE") {
		t.Errorf("a known device was taken for a new one: %s", alerts)
	}
}

func (k keyed) wantSecretsOpen(t *testing.T) {
	k.secondFactor("verify-totp", "token", totpCode(t, k.totp, 30*time.Second)).OK()
	k.enrolling.Post("/auth/totp/confirm", harness.JSON{"token": totpCode(t, k.pendingTOTP, 0)}).OK()
	wantIn(t, k.admin.Get("/push/key").OK().String(), k.pushKey)
	for _, path := range []string{"/push/devices/" + k.device, "/admin/webhooks/" + k.webhook} {
		before := len(k.receiver.Received())
		k.admin.Post(path+"/test", nil).Succeeds(202)
		harness.Eventually(t, "a test of "+path, func() bool { return len(k.receiver.Received()) > before })
	}
}
