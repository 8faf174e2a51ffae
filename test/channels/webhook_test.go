package channels_test

import (
	"bufio"
	"bytes"
	"net"
	"net/http"
	"os"
	"os/exec"
	"strings"
	"testing"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/test/harness"
)

func TestAWebhookHearsOfWhatCommitted(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		admin := bank.Admin(t)
		all, few := newEndpoint(t, admin), newEndpoint(t, admin, "account.status")
		ada, bob, invited := bank.Customer(t).On(bank.B), bank.Customer(t), harness.NewEmail()
		ada.Deposit(20_00).OK()
		all.data("transaction.created", ada.ID).Has(JSON{"type": "DEPOSIT", "seq": 1, "payeeId": nil, "fromAccountId": nil})
		ada.Transfer(bob, 99_00).Fails(400, "INSUFFICIENT_BALANCE")
		paid := ada.WithKey("rent").Post("/transactions/transfer", JSON{"toIban": bob.IBAN, "amount": "12.50", "description": "Żółć"}).OK()
		ada.WithKey("rent").Post("/transactions/transfer", JSON{"toIban": bob.IBAN, "amount": "12.50", "description": "Żółć"}).OK()
		ada.Login(ada.Email, "Wrong-horse-9").Fails(401, "INVALID_PASSWORD")
		admin.Patch("/admin/freeze/"+ada.ID, nil).OK()
		inviter := bank.Staff(t, "ADMIN")
		inviter.Post("/invites/create", JSON{"email": invited, "role": "OPERATOR"}).Created()

		request := all.await(2, "transaction.created", ada.ID)
		body := harness.ParseValue(t, request.Body).Has(JSON{"data": JSON{
			"transactionId": paid.Text("transactionId"), "type": "TRANSFER", "status": "SUCCESS", "amount": harness.Amount(12_50), "currency": "USD",
			"payeeId": bob.ID, "fromAccountId": ada.AccountID, "toAccountId": bob.AccountID, "description": "Żółć", "seq": 2,
		}})
		if !body.Time("timestamp").Equal(paid.Time("timestamp")) || request.Header.Get("Content-Type") != "application/json" {
			t.Errorf("the transfer %s came as %s with %v", paid, body, request.Header)
		}
		all.data("user.registered", ada.ID).Has(JSON{"email": ada.Email})
		all.data("security.alert", ada.ID).Has(JSON{"kind": "LOGIN_FAILED", "seq": 3})
		all.data("user.invite.created", inviter.ID).Has(JSON{"email": invited})
		for _, e := range []*endpoint{all, few} {
			e.data("account.status", ada.ID).Has(JSON{"status": "FROZEN", "seq": 4})
		}
		db := open(t, bank)
		for e, want := range map[*endpoint]int{all: 5, few: 1} {
			if got := db.count(`deliveries WHERE destination = $1 AND user_id = $2`, e.id, bank.SQLID(ada.ID)); got != want {
				t.Errorf("%d events were queued, want %d: a decline and a replay should add none", got, want)
			}
		}
	})
}

// example is examples/webhook.js, which verifies with npm's standardwebhooks.
type example struct {
	url     string
	printed *bufio.Scanner
}

func startExample(t *testing.T, secret string) example {
	t.Helper()
	node, path := script(t, "examples", "webhook.js")
	address := harness.FreeAddress(t)
	_, port, _ := net.SplitHostPort(address)
	cmd := exec.CommandContext(t.Context(), node, path, port)
	cmd.Env, cmd.Stderr = append(os.Environ(), "WEBHOOK_SECRET="+secret), os.Stderr
	stdout, err := cmd.StdoutPipe()
	must(t, err)
	must(t, harness.Spawn(cmd))
	t.Cleanup(func() { _ = cmd.Wait() })
	harness.Eventually(t, "the example to listen", func() bool {
		conn, err := net.Dial("tcp", address)
		return err == nil && conn.Close() == nil
	})
	return example{"http://" + address, bufio.NewScanner(stdout)}
}

func (e example) want(t *testing.T, status int, why string, header http.Header, body []byte) {
	t.Helper()
	request, err := http.NewRequest(http.MethodPost, e.url, bytes.NewReader(body))
	must(t, err)
	request.Header = header
	response, err := http.DefaultClient.Do(request)
	must(t, err)
	if response.Body.Close(); response.StatusCode != status {
		t.Errorf("%s was answered %d, want %d", why, response.StatusCode, status)
	}
}

func TestTheStandardLibraryVerifiesThroughARotation(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		ada, hook := bank.Customer(t), newEndpoint(t, bank.Admin(t), "transaction.created")
		deposit := func(n int) *harness.Received {
			ada.Post("/transactions/deposit", JSON{"amount": n, "description": "Żółć <李> 🎉"}).OK()
			return hook.await(n, "transaction.created", ada.ID)
		}
		before := deposit(1)
		rotated := hook.admin.On(bank.B).Post(hook.path+"/rotate", nil).OK().Text("secret")
		during := deposit(2)

		old, current := startExample(t, hook.secret), startExample(t, rotated)
		old.want(t, 204, "a request from before the rotation", before.Header, before.Body)
		current.want(t, 401, "that request, under the new secret,", before.Header, before.Body)
		old.want(t, 204, "a request of the overlap, under the old secret,", during.Header, during.Body)
		current.want(t, 204, "that request, under the new secret,", during.Header, during.Body)
		current.want(t, 204, "its repeat", during.Header, during.Body)
		current.want(t, 401, "a changed body", during.Header, bytes.Replace(during.Body, []byte("2.00"), []byte("9.00"), 1))

		// The bank now posts to the example itself.
		hook.admin.Put(hook.path, JSON{"url": current.url, "events": []string{"hold.updated"}}).OK()
		hook.listed(hook.test(), "sent", 1).Has(JSON{"lastStatus": 204})
		for _, want := range []JSON{{"data.amount": 2, "data.description": "Żółć <李> 🎉"}, {"type": "webhook.test", "data.webhookId": hook.id}} {
			// Other tests' payments may have been queued before the change.
			for current.printed.Scan() && !strings.Contains(current.printed.Text(), ada.ID) && !strings.Contains(current.printed.Text(), hook.id) {
				continue
			}
			harness.ParseValue(t, current.printed.Bytes()).Has(want)
		}
	})
}

func TestManagingWebhooks(t *testing.T) {
	onOwnBanks(t, nil, func(t *testing.T, bank *Bank) {
		admin, url := bank.Admin(t), harness.NewReceiver(t).URL+"/path-with-a-token"
		admin.Post("/admin/webhooks", JSON{}).Fails(400, "MISSING_REQUIRED_FIELD", "url")
		for field, bad := range map[string]JSON{
			"url":         {"url": strings.Replace(url, "http", "ftp", 1)},
			"events":      {"url": url, "events": []string{"transaction.deleted"}},
			"description": {"url": url, "description": strings.Repeat("x", 256)},
		} {
			admin.Post("/admin/webhooks", bad).Fails(400, "INVALID_INPUT", field)
		}
		admin.Post("/admin/webhooks", JSON{"url": url, "events": []string{}}).Fails(400, "INVALID_INPUT", "events")

		created := admin.Post("/admin/webhooks", JSON{"url": url, "description": "Books"}).Created().Has(JSON{"url": url, "active": true})
		path, secret := "/admin/webhooks/"+created.Text("webhookId"), created.Text("secret")
		if len(created.List("events")) != 8 || !strings.HasPrefix(secret, "whsec_") {
			t.Errorf("created %s", created)
		}
		admin.Put(path, JSON{"url": ""}).Fails(400, "INVALID_INPUT", "url")
		admin.On(bank.B).Put(path, JSON{"events": []string{"hold.updated", "hold.updated"}, "active": false}).OK()
		admin.Get(path).OK().Has(JSON{"url": url, "description": "Books", "events": []string{"hold.updated"}, "active": false})
		for _, shown := range []string{path, "/admin/webhooks", "/admin/logs"} {
			if answer := admin.Get(shown).OK().String(); strings.Contains(answer, secret[6:]) || shown == "/admin/logs" && strings.Contains(answer, "a-token") {
				t.Errorf("%s shows a secret in %s", shown, answer)
			}
		}

		answers := harness.Together(24, func(i int) *harness.Response {
			return admin.On(bank.Node(i)).Post("/admin/webhooks", JSON{"url": url, "events": []string{"hold.updated"}})
		})
		if tally := harness.Tally(answers); tally[""] != 19 || tally["INVALID_INPUT"] != 5 {
			t.Errorf("with one of 20 places taken, 24 at once gave %v", tally)
		}
		admin.Delete(path, nil).OK()
		admin.Get("/admin/webhooks?size=5").OK().Has(JSON{"total": 19})
		for _, gone := range []*harness.Response{
			admin.Get(path), admin.Put(path, JSON{}), admin.Delete(path, nil), admin.Get(path + "/deliveries"),
			admin.Post(path+"/rotate", nil), admin.Post(path+"/test", nil), admin.Post(path+"/replay", JSON{"deliveryId": uuid.NewString()}),
		} {
			gone.Fails(404, "NOT_FOUND")
		}
		for action, want := range map[string]int{"WEBHOOK_CREATED": 20, "WEBHOOK_UPDATED": 1, "WEBHOOK_DELETED": 1} {
			admin.Get("/admin/logs?action=" + action).OK().Has(JSON{"total": want})
		}
	})
}

func TestAWebhookGivesNobodyWhatTheyMayNotRead(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		clerk, url := staffWith(t, bank, "webhooks.read", "webhooks.write", "transactions.read"), harness.NewReceiver(t).URL
		clerk.Post("/admin/webhooks", JSON{"url": url}).Fails(403, "FORBIDDEN")
		for _, event := range []string{"user.registered", "security.alert", "account.status", "balance.alert", "user.invite.created", "user.invite.accepted"} {
			clerk.Post("/admin/webhooks", JSON{"url": url, "events": []string{event}}).Fails(403, "FORBIDDEN")
		}
		own, others := newEndpoint(t, clerk, "transaction.created", "hold.updated"), newEndpoint(t, bank.Admin(t), "user.invite.accepted")
		clerk.Put(own.path, JSON{"events": []string{"user.registered"}}).Fails(403, "FORBIDDEN")
		clerk.Put(others.path, JSON{"url": url}).Fails(403, "FORBIDDEN")
		clerk.Put(others.path, JSON{"url": url, "events": []string{"hold.updated"}}).Fails(403, "FORBIDDEN")
		clerk.Post(others.path+"/rotate", nil).Fails(403, "FORBIDDEN")
		clerk.Post(others.path+"/replay", JSON{"from": "2020-01-01"}).Fails(403, "FORBIDDEN")
		clerk.Post(own.path+"/replay", JSON{"deliveryId": others.test()}).Fails(404, "NOT_FOUND")
	})
}

// The guard itself is tested as a function. This shows that it is in the way, with nothing but the test's own server to refuse.
func TestLoopbackIsRefusedUnlessItIsExempt(t *testing.T) {
	t.Parallel()
	bank := harness.Start(t, harness.Options{Env: harness.ExemptLoopback})
	admin := bank.Admin(t)
	hook := newEndpoint(t, admin, "hold.updated")
	device := newBrowser(t, hook.Receiver, admin)

	bank.Env["OUTBOUND_ALLOWED_NETWORKS"] = ""
	bank.A.Restart(t)
	for _, url := range []string{hook.URL, strings.Replace(hook.URL, "http", "https", 1), strings.Replace(hook.URL, "http://127.0.0.1", "https://localhost", 1)} {
		admin.Post("/admin/webhooks", JSON{"url": url}).Fails(400, "INVALID_INPUT", "url")
		admin.Post("/push/devices", harness.NewSubscription(t, url).Registration()).Fails(400, "INVALID_INPUT", "endpoint")
	}
	admin.Post("/push/devices/"+device.id+"/test", nil).Succeeds(202)
	hook.listed(hook.test(), "queued", 1).Has(JSON{"lastStatus": nil, "lastError": "the URL must be https"})
	db := open(t, bank)
	harness.Eventually(t, "the push to be refused", func() bool { return db.count(`deliveries WHERE channel = 'push' AND attempts > 0`) == 1 })
	if got := len(hook.Received()); got != 0 {
		t.Errorf("%d requests went to what is no longer exempt", got)
	}
}
