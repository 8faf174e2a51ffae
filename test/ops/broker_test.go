package ops_test

import (
	"bytes"
	"regexp"
	"slices"
	"strings"
	"testing"

	amqp "github.com/rabbitmq/amqp091-go"

	"github.com/tillbell/tillbell/test/harness"
)

// relayingBank is a bank under load whose events go to an exchange of its own.
type relayingBank struct {
	*harness.Bank
	*traffic
	exchange string
}

// Both kinds of bank share one broker, because it is slow to start.
func TestRabbitMQ(t *testing.T) {
	t.Parallel()
	rabbit := &rabbit{harness.StartRabbit(t)}
	waitsForPermission(t, rabbit)
	var banks []relayingBank
	for exchange, cluster := range map[string]bool{"embedded": false, "cluster": true} {
		// An exchange that exists is used as it is, though Tillbell would not have declared it so.
		rabbit.bind(t, exchange, amqp.Table{"alternate-exchange": "unrouted"})
		bank := harness.Start(t, harness.Options{Cluster: cluster, Env: harness.Env{
			"RABBITMQ_URL": rabbit.URL, "RABBITMQ_EXCHANGE": exchange, "TRANSFER_EMAILS": "false",
		}})
		wantEveryKindOfEvent(t, bank, func() []amqp.Delivery { return rabbit.drain(t, exchange) })
		banks = append(banks, relayingBank{Bank: bank, exchange: exchange})
	}
	for i := range banks {
		banks[i].traffic = startTraffic(t, banks[i].Bank)
	}
	carryOn := func() {
		for _, bank := range banks {
			bank.carryOn(t)
		}
	}

	carryOn()
	rabbit.allowMemory(t, "0")
	for _, bank := range banks {
		harness.Eventually(t, "the broker to block", func() bool { return strings.Contains(bank.A.Logs()+bank.B.Logs(), "blocking publishers") })
	}
	carryOn()
	rabbit.allowMemory(t, "0.4")
	carryOn()

	rabbit.Kill(t)
	carryOn()
	for _, bank := range banks {
		if waiting(t, bank.Bank)() == 0 {
			t.Errorf("%s: the outbox is empty while the broker is down", bank.exchange)
		}
	}
	rabbit.Start(t)
	carryOn()

	for _, bank := range banks {
		bank.stop()
	}
	for _, bank := range banks {
		awaitRelay(t, bank.Bank)
		wantEveryPaymentInOrder(t, bank, rabbit.drain(t, bank.exchange))
	}
}

// waitsForPermission also has the bank declare an exchange that is missing.
func waitsForPermission(t *testing.T, rabbit *rabbit) {
	permit := func(write string) {
		rabbit.Control(t, "set_permissions", "guest", ".*", write, ".*")
	}
	permit("^$")
	bank := harness.Start(t, harness.Options{Env: harness.Env{"RABBITMQ_URL": rabbit.URL, "RABBITMQ_EXCHANGE": "guarded"}})
	bank.Customer(t)
	harness.Eventually(t, "the broker's reason in the log", func() bool {
		return strings.Contains(bank.A.Logs(), "ACCESS_REFUSED") && strings.Contains(bank.A.Logs(), "exchange 'guarded'")
	})
	if waiting(t, bank)() == 0 {
		t.Error("events that the broker refused have left the queue")
	}
	permit(".*")
	awaitRelay(t, bank)
	must(t, rabbit.channel(t).ExchangeDeclare("guarded", amqp.ExchangeTopic, true, false, false, false, nil))
	bank.A.Stop(t)
}

func waiting(t *testing.T, bank *harness.Bank) func() int {
	db := bank.SQL(t)
	return func() (count int) {
		must(t, db.Get(&count, `SELECT count(*) FROM deliveries WHERE channel = 'broker'`))
		return count
	}
}

func awaitRelay(t *testing.T, bank *harness.Bank) {
	t.Helper()
	count := waiting(t, bank)
	harness.Eventually(t, "the outbox to empty", func() bool { return count() == 0 })
}

func wantEveryKindOfEvent(t *testing.T, bank *harness.Bank, drain func() []amqp.Delivery) {
	t.Helper()
	admin, ada, invited := bank.Admin(t), bank.Customer(t), harness.NewEmail()
	deposit := ada.Deposit(19_99).OK().Text("transactionId")
	ada.Withdraw(20_00).Fails(400, "INSUFFICIENT_BALANCE")
	ada.Login(ada.Email, "Wrong-horse-9").Fails(401, "INVALID_PASSWORD")
	admin.Patch("/admin/freeze/"+ada.ID, nil).OK()
	admin.Post("/invites/create", harness.JSON{"email": invited, "role": "OPERATOR"}).Created()
	token := regexp.MustCompile(`/invite/([\w-]+)`).FindStringSubmatch(bank.TakeMail(t, invited, "invit").Text)[1]
	bank.Anonymous(t).Post("/invites/accept", harness.JSON{
		"token": token, "firstName": "Ida", "lastName": "Invited", "password": harness.Password,
	}).Created()
	awaitRelay(t, bank)

	wanted := map[string]harness.JSON{
		"user.registered":      {"userId": ada.ID, "email": ada.Email},
		"transaction.created":  {"userId": ada.ID, "transactionId": deposit, "type": "DEPOSIT", "amount": harness.Amount(19_99)},
		"security.alert":       {"userId": ada.ID, "kind": "LOGIN_FAILED"},
		"account.status":       {"userId": ada.ID, "status": "FROZEN"},
		"user.invite.created":  {"email": invited},
		"user.invite.accepted": {"email": invited},
	}
	for _, delivery := range drain() {
		body := harness.ParseValue(t, delivery.Body).Has(harness.JSON{"event": delivery.RoutingKey, "messageId": delivery.MessageId})
		if delivery.DeliveryMode != amqp.Persistent || delivery.ContentType != "application/json" {
			t.Errorf("%s came in mode %d as %q", delivery.RoutingKey, delivery.DeliveryMode, delivery.ContentType)
		}
		if bytes.Contains(delivery.Body, []byte(token)) || bytes.Contains(delivery.Body, []byte("-horse-")) {
			t.Errorf("a secret went out in %s", delivery.Body)
		}
		if want := wanted[delivery.RoutingKey]; want["userId"] == body.Text("userId") || want["email"] == invited {
			body.Has(want)
			delete(wanted, delivery.RoutingKey)
		}
	}
	if len(wanted) > 0 {
		t.Errorf("these events never came: %v", wanted)
	}
}

// A message may come again, but only with the same id and body.
func wantEveryPaymentInOrder(t *testing.T, bank relayingBank, deliveries []amqp.Delivery) {
	t.Helper()
	var announced []string
	bodies := map[string][]byte{}
	for _, delivery := range deliveries {
		if first, repeated := bodies[delivery.MessageId]; repeated {
			if !bytes.Equal(first, delivery.Body) {
				t.Errorf("one id stands for both %s and %s", first, delivery.Body)
			}
			continue
		}
		bodies[delivery.MessageId] = delivery.Body
		if body := harness.ParseValue(t, delivery.Body); delivery.RoutingKey == "transaction.created" && body.Text("type") == "TRANSFER" {
			announced = append(announced, body.Text("transactionId"))
		}
	}
	t.Logf("%s: %d payments, %d repeats", bank.exchange, len(announced), len(deliveries)-len(bodies))
	if paid := len(bank.answered()); len(announced) != paid {
		t.Errorf("%s: %d payments were made and %d announced", bank.exchange, paid, len(announced))
	}
	for _, paid := range bank.paid {
		theirs := slices.DeleteFunc(slices.Clone(announced), func(id string) bool { return !slices.Contains(paid, id) })
		if !slices.Equal(theirs, paid) {
			t.Errorf("%s: a sender's payments were announced as\n%v, and made as\n%v", bank.exchange, theirs, paid)
		}
	}
}
