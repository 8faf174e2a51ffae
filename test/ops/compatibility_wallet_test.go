package ops_test

import (
	"crypto/hmac"
	"crypto/sha256"
	"encoding/base64"
	"encoding/json"
	"strings"
	"testing"
	"time"

	"github.com/tillbell/tillbell/test/harness"
)

const (
	caraEmail = "cara@example.com"
	shopEmail = "shop@example.com"
	// walletUsers is how many fillWallet adds. They keep only KWD, so the bank's total in CURRENCY stays.
	walletUsers = 3
)

// wallet is what the people of a stored bank know of the things that schema 1 lacked.
type wallet struct {
	Account, Till, Sale, PendingHold string
	HoldExpiresAt                    time.Time
	Batch                            harness.JSON
	// Views holds what Cara saw at each path.
	Views map[string]json.RawMessage

	APIKey, Webhook, WebhookSecret string
	Passkey                        softPasskey
	// The device is a third user's, to whom nothing happens: its endpoint is long gone.
	PushKey, Device, DeviceLogin string
}

func fillWallet(t *testing.T, bank *harness.Bank) *wallet {
	admin, receiver := bank.Admin(t), harness.NewReceiver(t)
	cara, shop := bank.CustomerWith(t, harness.JSON{"email": caraEmail}), bank.CustomerWith(t, harness.JSON{"email": shopEmail})
	w := &wallet{Views: map[string]json.RawMessage{}}
	w.Account = cara.Post("/accounts", harness.JSON{"currency": "KWD", "initialBalance": "100.125"}).Created().Text("accountId")
	w.Till = shop.Post("/accounts", harness.JSON{"currency": "KWD"}).Created().Text("accountId")

	captured := cara.Post("/holds", w.payment("30")).Created().Text("holdId")
	w.Sale = shop.Post("/holds/"+captured+"/capture", harness.JSON{"amount": "20.005"}).OK().Text("transactionId")
	shop.Post("/transactions/"+w.Sale+"/refund", harness.JSON{"amount": "5.005"}).OK()
	w.Batch = harness.JSON{"transfers": []harness.JSON{w.payment("1.001"), w.payment("2.002")}}
	cara.WithKey("batch").Post("/transactions/batch", w.Batch).OK()
	pending := cara.Post("/holds", w.payment("40")).Created()
	w.PendingHold, w.HoldExpiresAt = pending.Text("holdId"), pending.Time("expiresAt")

	cara.Put("/limits", harness.JSON{"currency": "KWD", "perPayment": "41.5"}).OK()
	cara.Put("/accounts/"+w.Account+"/alerts", harness.JSON{"below": "10.125"}).OK()
	cara.Put("/notifications/preferences", harness.JSON{"hideAmounts": true, "tz": "Asia/Kuwait"}).OK()
	w.Passkey = addSoftPasskey(t, cara)
	w.APIKey = admin.Post("/admin/api-keys", harness.JSON{"name": "Books", "password": admin.Password, "permissions": []string{"transactions.read"}}).Created().Text("key")
	hook := admin.Post("/admin/webhooks", harness.JSON{"url": receiver.URL}).Created()
	w.Webhook, w.WebhookSecret = "/admin/webhooks/"+hook.Text("webhookId"), hook.Text("secret")
	admin.Put(w.Webhook, harness.JSON{"active": false}).OK()

	erin := bank.Customer(t)
	w.Device, w.DeviceLogin = erin.Post("/push/devices", receiver.Subscribe(t).Registration()).Created().Text("deviceId"), erin.RefreshToken
	w.PushKey = erin.Get("/push/key").OK().Text("publicKey")

	for _, path := range []string{"/transactions/history", "/holds/" + captured, "/accounts/" + w.Account + "/alerts", "/notifications/preferences"} {
		view, err := cara.Get(path).OK().MarshalJSON()
		must(t, err)
		w.Views[path] = view
	}
	return w
}

func (w *wallet) payment(amount string) harness.JSON {
	return harness.JSON{"fromAccountId": w.Account, "toAccountId": w.Till, "amount": amount, "reference": "order-7", "metadata": harness.JSON{"basket": "b-7"}}
}

func (w *wallet) check(t *testing.T, bank *harness.Bank) {
	visitor := bank.Anonymous(t)
	cara, shop := visitor.WithToken(w.Passkey.signIn(t, visitor)), visitor.SignIn(shopEmail, harness.Password)
	for path, view := range w.Views {
		cara.Get(path).JSON().Has(harness.JSON{"data": harness.ParseValue(t, view)})
	}
	wantIn(t, cara.WithKey("batch").Post("/transactions/batch", w.Batch).Header.Get("Idempotent-Replayed"), "true")
	visitor.WithToken(w.APIKey).Get("/admin/transactions?metadata=basket:b-7&reference=order-7&accountId=" + w.Account + "&batchId=" +
		cara.Get("/transactions/history").OK().Text("items.0.batchId")).OK().Has(harness.JSON{"total": 2})
	cara.Post("/transactions/transfer", w.payment("41.501")).Fails(400, "LIMIT_EXCEEDED")

	// The stored hold is pending for a week, and its money is free after that.
	status, available := "PENDING", json.Number("42.122")
	if time.Now().After(w.HoldExpiresAt) {
		status, available = "EXPIRED", "82.122"
	}
	cara.Get("/holds/" + w.PendingHold).OK().Has(harness.JSON{"status": status})
	cara.Get("/accounts/" + w.Account).OK().Has(harness.JSON{"balance": json.Number("82.122"), "availableBalance": available})
	shop.Post("/transactions/"+w.Sale+"/refund", harness.JSON{"amount": "15.001"}).Fails(400, "REFUND_EXCEEDS_ORIGINAL")
	shop.Post("/transactions/"+w.Sale+"/refund", nil).OK().Has(harness.JSON{"amount": 15})

	erin := visitor.WithToken(visitor.Post("/auth/refresh-token", harness.JSON{"refreshToken": w.DeviceLogin}).OK().Text("token"))
	erin.Get("/push/devices").OK().Has(harness.JSON{"0.deviceId": w.Device, "0.current": true})
	erin.Get("/push/key").OK().Has(harness.JSON{"publicKey": w.PushKey})
	w.checkWebhook(t, bank.Admin(t))
}

func (w *wallet) checkWebhook(t *testing.T, admin *harness.User) {
	receiver := harness.NewReceiver(t)
	admin.Put(w.Webhook, harness.JSON{"url": receiver.URL}).OK()
	admin.Post(w.Webhook+"/test", nil).Succeeds(202)
	harness.Eventually(t, "a webhook", func() bool { return len(receiver.Received()) > 0 })
	got := receiver.Received()[0]
	key, err := base64.StdEncoding.DecodeString(strings.TrimPrefix(w.WebhookSecret, "whsec_"))
	must(t, err)
	mac := hmac.New(sha256.New, key)
	mac.Write([]byte(got.Header.Get("webhook-id") + "." + got.Header.Get("webhook-timestamp") + "." + string(got.Body)))
	wantIn(t, got.Header.Get("webhook-signature"), "v1,"+base64.StdEncoding.EncodeToString(mac.Sum(nil)))
}
