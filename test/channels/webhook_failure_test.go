package channels_test

import (
	"bytes"
	"net/http"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/tillbell/tillbell/test/harness"
)

// quietEndpoint gets only its own tests, since nothing here accepts an invitation while it exists.
func quietEndpoint(t *testing.T, bank *Bank) *endpoint {
	return newEndpoint(t, bank.Admin(t), "user.invite.accepted")
}

// hasten makes a delivery due now, with so many tries behind it.
func (db database) hasten(id string, attempts int) {
	db.t.Helper()
	db.exec(`UPDATE deliveries SET attempts = $1, next_attempt_at = $2 WHERE id = $3`, attempts, db.time(time.Now()), db.bank.SQLID(id))
}

func TestAFailedWebhookIsTriedAgainUnderItsID(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		hook := quietEndpoint(t, bank)
		hook.Behave(func(http.Header, *harness.Received) int {
			hook.Behave(harness.Answering(200))
			return 503
		})
		id := hook.test()
		first, second := hook.await(1, "webhook.test", ""), hook.await(2, "webhook.test", "")
		if wait := second.At.Sub(first.At); wait < 4*time.Second {
			t.Errorf("the first retry came after %s", wait)
		}
		for _, request := range []*harness.Received{first, second} {
			stamp, _ := strconv.ParseInt(request.Header.Get("Webhook-Timestamp"), 10, 64)
			if request.Header.Get("Webhook-Id") != id || !bytes.Equal(request.Body, first.Body) || stamp > request.At.Unix() {
				t.Errorf("a try came with %v and %s", request.Header, request.Body)
			}
		}
		if first.Header.Get("Webhook-Timestamp") == second.Header.Get("Webhook-Timestamp") {
			t.Error("the retry has the first try's timestamp")
		}
		hook.listed(id, "sent", 2).Has(JSON{"type": "webhook.test", "lastStatus": 200, "lastError": "", "nextAttemptAt": nil})
		hook.admin.Get(hook.path).OK().Has(JSON{"failingSince": nil})
	})
}

func TestARedirectIsAFailureAndRetryAfterIsHeeded(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		hook, elsewhere := quietEndpoint(t, bank), harness.NewReceiver(t)
		hook.Behave(func(reply http.Header, _ *harness.Received) int {
			reply.Set("Location", elsewhere.URL)
			reply.Set("Retry-After", "3600")
			return 307
		})
		waiting := hook.listed(hook.test(), "queued", 1).Has(JSON{"lastStatus": 307, "lastError": "the answer was 307 Temporary Redirect"})
		if wait := waiting.Time("nextAttemptAt").Sub(waiting.Time("createdAt")); wait < time.Hour || wait > 2*time.Hour || len(elsewhere.Received()) > 0 {
			t.Errorf("the next try is in %s, and %d redirects were followed", wait, len(elsewhere.Received()))
		}
		hook.Behave(harness.Answering(204))
		hook.admin.Post(hook.path+"/replay", JSON{"deliveryId": waiting.Text("deliveryId")}).OK()
		hook.listed(waiting.Text("deliveryId"), "sent", 1)
	})
}

func TestDeadWebhooksAreReplayed(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		hook, db := quietEndpoint(t, bank), open(t, bank)
		sent := hook.test()
		hook.listed(sent, "sent", 1)
		hook.Behave(func(reply http.Header, _ *harness.Received) int {
			reply.Set("Retry-After", "3600")
			return 500
		})
		kill := func() string {
			id := hook.test()
			hook.listed(id, "queued", 1)
			db.hasten(id, 14)
			hook.listed(id, "dead", 15).Has(JSON{"lastStatus": 500, "nextAttemptAt": nil})
			return id
		}
		early, since, late := kill(), time.Now(), kill()

		hook.Behave(harness.Answering(204))
		replay := hook.path + "/replay"
		hook.admin.Post(replay, JSON{}).Fails(400, "MISSING_REQUIRED_FIELD")
		hook.admin.Post(replay, JSON{"from": since, "deliveryId": late}).Fails(400, "INVALID_INPUT", "from")
		hook.admin.On(bank.B).Post(replay, JSON{"from": since}).OK().Has(JSON{"replayed": 1})
		hook.listed(late, "sent", 1)
		hook.listed(early, "dead", 15)

		before := len(hook.Received())
		hook.admin.Post(replay, JSON{"deliveryId": sent}).OK()
		if again := hook.await(before+1, "webhook.test", ""); again.Header.Get("Webhook-Id") != sent {
			t.Errorf("the replay came as %v", again.Header)
		}
	})
}

func TestAnEndpointThatIsGoneOrKeepsFailingIsTurnedOff(t *testing.T) {
	onOwnBanks(t, nil, func(t *testing.T, bank *Bank) {
		admin, ada, db := bank.Admin(t), bank.Customer(t), open(t, bank)
		feed := admin.On(bank.B).Connect()
		feed.Subscribe("/topic/admin")
		wantOff := func(hook *endpoint, reason string) {
			t.Helper()
			alert := feed.Event().Has(JSON{"event": "SECURITY_ALERT", "kind": "WEBHOOK_DISABLED"})
			letter := bank.TakeMail(t, harness.AdminEmail, "attention")
			if !strings.Contains(alert.Text("message"), hook.id) || !strings.Contains(letter.Text, reason) {
				t.Errorf("staff were told %s and\n%s", alert, letter.Text)
			}
			admin.Get(hook.path).OK().Has(JSON{"active": false, "offReason": reason})
		}

		gone := newEndpoint(t, admin, "transaction.created")
		gone.Behave(harness.Answering(410))
		ada.Deposit(1_00).OK()
		wantOff(gone, "it answered 410 Gone")
		id := gone.await(1, "transaction.created", ada.ID).Header.Get("Webhook-Id")
		gone.listed(id, "dead", 1)
		ada.Deposit(2_00).OK()
		admin.Get(gone.path + "/deliveries").OK().Has(JSON{"total": 1})
		admin.Post(gone.path+"/replay", JSON{"deliveryId": id}).Fails(409, "CONFLICT")
		gone.Behave(harness.Answering(200))
		gone.listed(gone.test(), "sent", 1)
		admin.Put(gone.path, JSON{"active": true}).OK().Has(JSON{"active": true})
		admin.Post(gone.path+"/replay", JSON{"from": "2020-01-01"}).OK().Has(JSON{"replayed": 1})
		gone.listed(id, "sent", 1)

		failing := quietEndpoint(t, bank)
		failing.Behave(func(reply http.Header, _ *harness.Received) int {
			reply.Set("Retry-After", "3600")
			return 500
		})
		failFor := func(long time.Duration) {
			db.exec(`UPDATE webhooks SET failing_since = $1 WHERE failing_since IS NOT NULL`, db.time(time.Now().Add(-long)))
			failing.listed(failing.test(), "queued", 1)
		}
		failFor(0)
		failFor(119 * time.Hour)
		admin.Get(failing.path).OK().Has(JSON{"active": true})
		failFor(120 * time.Hour)
		wantOff(failing, "it has failed for five days")
		admin.Get("/admin/logs?action=WEBHOOK_DISABLED").OK().Has(JSON{"total": 2})
	})
}

// The stuck ones are owed more than their lanes send at once, and what comes later for the others must overtake that.
func TestAStuckReceiverDelaysNoOther(t *testing.T) {
	onOwnBanks(t, harness.Env{"TRANSFER_EMAILS": "false"}, func(t *testing.T, bank *Bank) {
		const batches, legs = 3, 100
		admin, ada, bob, service := bank.Admin(t), bank.Funded(t, 5_00), bank.Customer(t), harness.NewReceiver(t)
		stuck, stuckPhone := newEndpoint(t, admin, "transaction.created"), newBrowser(t, service, ada)
		stuck.Behave(harness.Hanging)
		service.Behave(func(_ http.Header, request *harness.Received) int {
			if request.Path == stuckPhone.Path {
				return 0
			}
			return 201
		})
		for range batches {
			ada.Unchecked().Post("/transactions/batch", JSON{"transfers": slices.Repeat([]JSON{{"toAccountId": bob.AccountID, "amount": "0.01"}}, legs)}).OK()
		}
		harness.Eventually(t, "requests to hang", func() bool { return len(stuck.Received()) > 0 && len(stuckPhone.requests()) > 0 })

		healthy, phone := newEndpoint(t, admin, "transaction.created"), newBrowser(t, service, ada)
		ada.Deposit(1).OK()
		harness.Eventually(t, "the others to get theirs", func() bool { return len(healthy.Received()) == 1 && len(phone.requests()) == 1 })
		if hooks, pushes := len(stuck.Received()), len(stuckPhone.requests()); max(hooks, pushes) >= batches*legs {
			t.Errorf("the others waited behind %d webhooks and %d pushes", hooks, pushes)
		}

		db := open(t, bank)
		admin.Delete(stuck.path, nil).OK()
		ada.Delete("/push/devices/"+stuckPhone.id, nil).OK()
		for _, receiver := range []*harness.Receiver{stuck.Receiver, service} {
			receiver.Behave(harness.Answering(500))
			receiver.HangUp()
		}
		harness.Eventually(t, "what was owed to them to be dropped", func() bool { return db.count(`deliveries WHERE status = 'queued'`) == 0 })
	})
}

func TestATypeThatAWebhookNoLongerGetsCannotBeReplayedToIt(t *testing.T) {
	onOwnBanks(t, nil, func(t *testing.T, bank *Bank) {
		admin, ada, elsewhere := bank.Admin(t), bank.Customer(t), harness.NewReceiver(t)
		hook, clerk := newEndpoint(t, admin, "transaction.created"), staffWith(t, bank, "webhooks.write", "invites.read")
		ada.Deposit(1_00).OK()
		id := hook.await(1, "transaction.created", ada.ID).Header.Get("Webhook-Id")
		hook.listed(id, "sent", 1)

		admin.Put(hook.path, JSON{"events": []string{"user.invite.accepted"}}).OK()
		clerk.Put(hook.path, JSON{"url": elsewhere.URL}).OK()
		clerk.Post(hook.path+"/replay", JSON{"deliveryId": id}).OK()
		hook.listed(id, "dead", 1).Has(JSON{"lastError": "the webhook no longer gets this type"})
		if len(elsewhere.Received()) > 0 {
			t.Error("a payment reached someone who may not read payments")
		}

		admin.Put(hook.path, JSON{"url": hook.URL, "events": []string{"transaction.created"}}).OK()
		admin.Post(hook.path+"/replay", JSON{"deliveryId": id}).OK()
		hook.await(2, "transaction.created", ada.ID)
	})
}
