package channels_test

import (
	"io"
	"net"
	"strings"
	"sync"
	"sync/atomic"
	"testing"

	"github.com/emersion/go-smtp"

	"github.com/tillbell/tillbell/test/harness"
)

// postfix answers as Postfix does by default, which keeps every objection until RCPT.
type postfix struct {
	refusal   atomic.Pointer[smtp.SMTPError]
	delivered sync.Map
}

type postfixSession struct {
	*postfix
	greeting, to string
}

func (*postfixSession) Reset()                               {}
func (*postfixSession) Logout() error                        { return nil }
func (*postfixSession) Mail(string, *smtp.MailOptions) error { return nil }

func (s *postfixSession) Rcpt(to string, _ *smtp.RcptOptions) error {
	if !strings.Contains(s.greeting, ".") {
		return &smtp.SMTPError{Code: 504, EnhancedCode: smtp.EnhancedCode{5, 5, 2}, Message: "Helo command rejected: need fully-qualified hostname"}
	}
	if refusal := s.refusal.Load(); refusal != nil {
		return refusal
	}
	s.to = to
	return nil
}

func (s *postfixSession) Data(body io.Reader) error {
	s.delivered.Store(s.to, true)
	_, err := io.Copy(io.Discard, body)
	return err
}

func startPostfix(t *testing.T) (*postfix, harness.Env) {
	p := &postfix{}
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	must(t, err)
	server := smtp.NewServer(smtp.BackendFunc(func(conn *smtp.Conn) (smtp.Session, error) {
		return &postfixSession{postfix: p, greeting: conn.Hostname()}, nil
	}))
	go server.Serve(listener) //nolint:errcheck // it ends when the server closes
	t.Cleanup(func() { server.Close() })
	host, port, _ := net.SplitHostPort(listener.Addr().String())
	return p, harness.Env{"SMTP_HOST": host, "SMTP_PORT": port, "SMTP_TLS": "none"}
}

func (p *postfix) await(t *testing.T, to string) {
	t.Helper()
	harness.Eventually(t, "a letter to "+to, func() bool {
		_, delivered := p.delivered.Load(to)
		return delivered
	})
}

func TestMailOutlivesARelayThatRefusesTheBank(t *testing.T) {
	t.Parallel()
	for name, cluster := range map[string]bool{"embedded": false, "cluster": true} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			relay, env := startPostfix(t)
			bank := harness.Start(t, harness.Options{Cluster: cluster, Env: env})
			admin, db := bank.Admin(t), open(t, bank)
			send := func(to string) { admin.Post("/email/send", JSON{"to": to, "subject": "s", "text": "t"}).Succeeds(202) }

			relay.refusal.Store(&smtp.SMTPError{Code: 554, EnhancedCode: smtp.EnhancedCode{5, 7, 1}, Message: "Client host rejected: Access denied"})
			send("ada@bücher.test")
			harness.Eventually(t, "the refusal", func() bool {
				return db.count(`deliveries WHERE status = 'queued' AND last_error LIKE '%Client host rejected%'`) > 0
			})
			relay.refusal.Store(nil)
			relay.await(t, "ada@xn--bcher-kva.test")

			relay.refusal.Store(&smtp.SMTPError{Code: 550, EnhancedCode: smtp.EnhancedCode{5, 1, 1}, Message: "Recipient address rejected: User unknown"})
			custom, registered := harness.NewEmail(), bank.Customer(t).Email
			send(custom)
			harness.Eventually(t, "a dead letter in each lane", func() bool { return admin.Get("/admin/mail?status=dead").OK().Int("total") == 2 })
			relay.refusal.Store(nil)
			admin.On(bank.B).Post("/admin/mail/retry", nil).OK().Has(JSON{"retried": 2})
			relay.await(t, custom)
			relay.await(t, registered)
			admin.Post("/admin/mail/retry", nil).OK().Has(JSON{"retried": 0})
		})
	}
}
