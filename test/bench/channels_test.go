//go:build linux

package bench

import (
	"io"
	"net"
	"net/http"
	"net/http/httptest"
	"strconv"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/emersion/go-smtp"
	amqp "github.com/rabbitmq/amqp091-go"

	"github.com/tillbell/tillbell/test/harness"
)

func (k *bank) addWebhook(b *testing.B, url string) (id string) {
	body := harness.JSON{"url": url, "events": []string{"transaction.created"}}
	return k.Anonymous(b).WithToken(k.admin).Post("/admin/webhooks", body).Created().Text("webhookId")
}

// addBrowsers gives each customer one, and returns them by their paths.
func (k *bank) addBrowsers(b *testing.B, service string) map[string]*harness.Subscription {
	browsers := map[string]*harness.Subscription{}
	for _, customer := range k.customers {
		browser := harness.NewSubscription(b, service)
		customer.For(b).Post("/push/devices", browser.Registration()).Created()
		browsers[browser.Path] = browser
	}
	return browsers
}

// deliveryDelays pays at a steady pace, with a webhook, another that never answers, and a browser for every customer.
func (l *lab) deliveryDelays(b *testing.B) {
	k := l.clusterBank(b, transferUsers, harness.ExemptLoopback)
	backEnd, stuck, service := harness.NewReceiver(b), harness.NewReceiver(b), harness.NewReceiver(b)
	stuck.Behave(harness.Hanging)
	defer k.run(b, k.A)()
	stuckID := k.addWebhook(b, stuck.URL)
	k.addWebhook(b, backEnd.URL)
	browsers := k.addBrowsers(b, service.URL)

	var pushes, backlogs samples
	webhooks := &contender{name: "paced", measure: func(b *testing.B) float64 {
		p, hooked, pushed := newPaced(), len(backEnd.Received()), len(service.Received())
		p.send(b, k, k.customers)
		backlogs.add(float64(k.count(b, "SELECT count(*) FROM deliveries WHERE status = 'queued' AND destination <> '"+stuckID+"'")))
		harness.Eventually(b, "every delivery", func() bool {
			return len(backEnd.Received()) >= hooked+len(p.sent) && len(service.Received()) >= pushed+2*len(p.sent)
		})
		pushes.add(p.delays(p.arrivals(b, service.Received()[pushed:], 2, func(r *harness.Received) string {
			plain, err := browsers[r.Path].Open(r.Body)
			must(b, err)
			return harness.ParseValue(b, plain).Text("body")
		})).quantile(0.99))
		return p.delays(p.arrivals(b, backEnd.Received()[hooked:], 1, func(r *harness.Received) string {
			return harness.ParseValue(b, r.Body).Text("data.description")
		})).quantile(0.99)
	}}
	alternate(b, webhooks)
	k.audit(b)
	l.state("p99 ms from a transfer to its webhook, at 500/s beside one that never answers", webhooks.samples)
	l.state("p99 ms to the later of its two pushes", pushes)
	l.state("Deliveries waiting as that run ends, of 1,500 a second", backlogs)
}

// arrivals returns when the last of each transfer's requests came. Each transfer must have had so many.
func (p *paced) arrivals(b *testing.B, requests []*harness.Received, each int, textOf func(*harness.Received) string) []time.Time {
	times, counts := make([]time.Time, len(p.sent)), make([]int, len(p.sent))
	for _, request := range requests {
		_, index, _ := strings.Cut(textOf(request), pacedPrefix)
		i, err := strconv.Atoi(index)
		must(b, err)
		times[i], counts[i] = request.At, counts[i]+1
	}
	for i, count := range counts {
		if count != each {
			b.Fatalf("transfer %d led to %d requests, want %d", i, count, each)
		}
	}
	return times
}

// channel is one way out, with a receiver that only counts.
type channel struct {
	name, unit  string
	perTransfer int64
	// receive starts the receiver, and returns its settings and what else the running bank needs.
	receive func(b *testing.B, delivered *atomic.Int64) (harness.Env, func(*bank))
}

var channels = []channel{
	{"webhook", "Webhooks", 1, func(b *testing.B, delivered *atomic.Int64) (harness.Env, func(*bank)) {
		return harness.ExemptLoopback, func(k *bank) { k.addWebhook(b, countRequests(b, delivered)) }
	}},
	{"push", "Web pushes", 2, func(b *testing.B, delivered *atomic.Int64) (harness.Env, func(*bank)) {
		return harness.ExemptLoopback, func(k *bank) { k.addBrowsers(b, countRequests(b, delivered)) }
	}},
	{"smtp", "Letters over SMTP", 2, countLetters},
	{"broker", "RabbitMQ messages", 1, countMessages},
}

func (l *lab) channelRates(b *testing.B) {
	for _, c := range channels {
		b.Run(c.name, func(b *testing.B) {
			var delivered atomic.Int64
			env, setUp := c.receive(b, &delivered)
			k := l.clusterBank(b, transferUsers, env)
			defer k.run(b, k.A)()
			setUp(k)
			rate := &contender{name: "sustained", measure: func(b *testing.B) float64 { return k.sustain(b, &delivered, c.perTransfer) }}
			alternate(b, rate)
			k.audit(b)
			l.state(c.unit+" delivered a second, with their transfers", rate.samples)
		})
	}
}

// sustain pays as fast as the deliveries keep up, and returns how many of those arrive a second.
func (k *bank) sustain(b *testing.B, delivered *atomic.Int64, perTransfer int64) float64 {
	const mostWaiting = 1500
	var (
		owed    atomic.Int64
		over    atomic.Bool
		paying  sync.WaitGroup
		failure error
	)
	delivered.Store(0)
	callers := dialCallers(b, transferConnections, k.A.Addr)
	paying.Go(func() {
		failure = inParallel(len(callers), len(callers), func(i int) (err error) {
			for !over.Load() && err == nil {
				if owed.Load()-delivered.Load() > mostWaiting {
					time.Sleep(10 * time.Millisecond)
					continue
				}
				from, to := pair(k.customers)
				owed.Add(perTransfer)
				err = callers[i].transfer(from, to.AccountID, "Lunch")
			}
			return err
		})
	})
	time.Sleep(warmUp)
	awaitProfile := profile(b, k.A, runTime.Seconds())
	before, start := delivered.Load(), time.Now()
	time.Sleep(*runTime)
	rate := float64(delivered.Load()-before) / time.Since(start).Seconds()
	over.Store(true)
	paying.Wait()
	awaitProfile()
	must(b, failure)
	k.recorded += owed.Load() / perTransfer
	harness.Eventually(b, "the last deliveries", func() bool { return delivered.Load() >= owed.Load() })
	return rate
}

func countRequests(b *testing.B, delivered *atomic.Int64) (url string) {
	return countByUrgency(b, delivered, delivered)
}

func countByUrgency(b *testing.B, normal, high *atomic.Int64) (url string) {
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if _, err := io.Copy(io.Discard, r.Body); err != nil {
			return
		}
		if r.Header.Get("Urgency") == "high" {
			high.Add(1)
		} else {
			normal.Add(1)
		}
		w.WriteHeader(http.StatusCreated)
	}))
	b.Cleanup(server.Close)
	return server.URL
}

// letterCounter is an SMTP session that only counts.
type letterCounter struct {
	delivered *atomic.Int64
}

func (letterCounter) Reset()                               {}
func (letterCounter) Logout() error                        { return nil }
func (letterCounter) Mail(string, *smtp.MailOptions) error { return nil }
func (letterCounter) Rcpt(string, *smtp.RcptOptions) error { return nil }

func (c letterCounter) Data(body io.Reader) error {
	_, err := io.Copy(io.Discard, body)
	if err == nil {
		c.delivered.Add(1)
	}
	return err
}

func countLetters(b *testing.B, delivered *atomic.Int64) (harness.Env, func(*bank)) {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	must(b, err)
	server := smtp.NewServer(smtp.BackendFunc(func(*smtp.Conn) (smtp.Session, error) { return letterCounter{delivered}, nil }))
	go server.Serve(listener) //nolint:errcheck // it ends when the server closes
	b.Cleanup(func() { server.Close() })
	host, port, _ := net.SplitHostPort(listener.Addr().String())
	return harness.Env{"SMTP_HOST": host, "SMTP_PORT": port, "SMTP_TLS": "none", "TRANSFER_EMAILS": "true"}, func(*bank) {}
}

// countMessages consumes from a durable queue, which it binds once the customers have been made.
func countMessages(b *testing.B, delivered *atomic.Int64) (harness.Env, func(*bank)) {
	rabbit := harness.StartRabbit(b)
	return harness.Env{"RABBITMQ_URL": rabbit.URL}, func(*bank) {
		connection, err := amqp.Dial(rabbit.URL)
		must(b, err)
		b.Cleanup(func() { connection.Close() })
		consumer, err := connection.Channel()
		must(b, err)
		_, err = consumer.QueueDeclare("bench", true, false, false, false, nil)
		must(b, err)
		must(b, consumer.QueueBind("bench", "transaction.created", "events", false, nil))
		messages, err := consumer.Consume("bench", "", true, false, false, false, nil)
		must(b, err)
		go func() {
			for range messages {
				delivered.Add(1)
			}
		}()
	}
}
