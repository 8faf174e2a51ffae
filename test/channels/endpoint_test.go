package channels_test

import (
	"fmt"
	"testing"

	"github.com/tillbell/tillbell/test/harness"
)

// endpoint is a webhook with a receiver of its own.
type endpoint struct {
	*harness.Receiver
	t        *testing.T
	admin    *User
	id, path string
	secret   string
}

// newEndpoint takes no events to mean all. The webhook is removed when the test ends.
func newEndpoint(t *testing.T, admin *User, events ...string) *endpoint {
	t.Helper()
	e := &endpoint{Receiver: harness.NewReceiver(t), t: t, admin: admin}
	created := admin.Post("/admin/webhooks", JSON{"url": e.URL + "/hook", "events": events}).Created()
	e.id, e.secret = created.Text("webhookId"), created.Text("secret")
	e.path = "/admin/webhooks/" + e.id
	t.Cleanup(func() { admin.Delete(e.path, nil) })
	return e
}

// about returns the requests of a type that concern a user, or nobody.
func (e *endpoint) about(kind, user string) (found []*harness.Received) {
	for _, request := range e.Received() {
		body := harness.ParseValue(e.t, request.Body)
		if body.Text("type") == kind && (user == "" || body.Holds("data.userId") && body.Text("data.userId") == user) {
			found = append(found, request)
		}
	}
	return found
}

// await waits for the nth of them, from 1.
func (e *endpoint) await(n int, kind, user string) *harness.Received {
	e.t.Helper()
	harness.Eventually(e.t, fmt.Sprintf("request %d of type %s", n, kind), func() bool { return len(e.about(kind, user)) >= n })
	return e.about(kind, user)[n-1]
}

func (e *endpoint) data(kind, user string) Value {
	e.t.Helper()
	return harness.ParseValue(e.t, e.await(1, kind, user).Body).Get("data")
}

func (e *endpoint) test() (deliveryID string) {
	e.t.Helper()
	return e.admin.Post(e.path+"/test", nil).Succeeds(202).Text("deliveryId")
}

// listed waits until the listing shows a delivery with a status, after so many tries.
func (e *endpoint) listed(id, status string, attempts int) (delivery Value) {
	e.t.Helper()
	harness.Eventually(e.t, fmt.Sprintf("a delivery to be %s after %d tries", status, attempts), func() bool {
		for _, delivery = range e.admin.Get(e.path + "/deliveries?size=100&status=" + status).OK().List("items") {
			if delivery.Text("deliveryId") == id && delivery.Int("attempts") == attempts {
				return true
			}
		}
		return false
	})
	return delivery
}

// browser is a Web Push device of one login.
type browser struct {
	*harness.Subscription
	t       *testing.T
	service *harness.Receiver
	id      string
}

func newBrowser(t *testing.T, service *harness.Receiver, user *User) *browser {
	t.Helper()
	b := &browser{Subscription: service.Subscribe(t), t: t, service: service}
	b.id = user.Post("/push/devices", b.Registration()).Created().Text("deviceId")
	return b
}

func (b *browser) requests() (found []*harness.Received) {
	for _, request := range b.service.Received() {
		if request.Path == b.Path {
			found = append(found, request)
		}
	}
	return found
}

// pushes returns those that were accepted, in the order of their arrival.
func (b *browser) pushes() (pushes []Value) {
	b.t.Helper()
	for _, request := range b.requests() {
		if request.Accepted() {
			plain, err := b.Open(request.Body)
			must(b.t, err)
			pushes = append(pushes, harness.ParseValue(b.t, plain))
		}
	}
	return pushes
}

func (b *browser) await(event string) (push Value) {
	b.t.Helper()
	harness.Eventually(b.t, "a push of "+event, func() bool {
		for _, push = range b.pushes() {
			if push.Text("event") == event {
				return true
			}
		}
		return false
	})
	return push
}

// heard counts the pushes by title.
func (b *browser) heard() map[string]int {
	titles := map[string]int{}
	for _, push := range b.pushes() {
		titles[push.Text("title")]++
	}
	return titles
}
