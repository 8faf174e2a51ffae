package mail

import (
	"bufio"
	"cmp"
	"net"
	"net/netip"
	"net/textproto"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/wneessen/go-mail/smtp"
)

// relay speaks just enough SMTP, on any connection, to show what it was told.
type relay struct {
	extensions string
	// verdictAfter is how long it thinks after the final dot.
	verdictAfter time.Duration
	commands     chan string
}

func (r relay) serve(conn net.Conn) {
	defer conn.Close()
	defer close(r.commands)
	wire := textproto.NewReader(bufio.NewReader(conn))
	for answer := "220 ready"; ; {
		if _, err := conn.Write([]byte(answer + "\r\n")); err != nil {
			return
		}
		if answer == "354 go on" {
			_, _ = wire.ReadDotBytes()
			time.Sleep(r.verdictAfter)
			answer = "250 queued"
			continue
		}
		command, err := wire.ReadLine()
		if err != nil {
			return
		}
		r.commands <- command
		answer = cmp.Or(map[string]string{"EHLO": "250-relay\r\n250 " + cmp.Or(r.extensions, "HELP"), "DATA": "354 go on", "QUIT": "221 bye"}[command[:4]], "250 ok")
	}
}

// converse sends one letter to a relay on loopback, and returns the commands that it got.
func converse(t *testing.T, extensions, hello, to string) (commands string, err error) {
	t.Helper()
	listener, r := listen(t), relay{extensions: extensions, commands: make(chan string, 20)}
	go func() {
		if conn, err := listener.Accept(); err == nil {
			r.serve(conn)
		}
	}()
	transport, err := NewSMTP(SMTPConfig{Host: "127.0.0.1", Port: portOf(listener), TLS: noTLS, Hello: hello})
	if err != nil {
		t.Fatal(err)
	}
	letter := sample(Welcome)
	letter.To = to
	batch := open(t, transport)
	err = batch.Send(messageOf(t, letter))
	batch.Close()
	for command := range r.commands {
		commands += command + "\n"
	}
	return commands, err
}

func TestOnlyAnAddressThatNeedsSMTPUTF8AsksForIt(t *testing.T) {
	for _, c := range []struct{ extensions, to, want string }{
		{"SMTPUTF8", "ada@example.com", "MAIL FROM:<bank@example.com>\nRCPT TO:<ada@example.com>\n"},
		{"", "ada@Bücher.test", "MAIL FROM:<bank@example.com>\nRCPT TO:<ada@xn--bcher-kva.test>\n"},
		{"SMTPUTF8", "ada@bücher.test", "MAIL FROM:<bank@example.com>\nRCPT TO:<ada@xn--bcher-kva.test>\n"},
		{"SMTPUTF8", "żaneta@bücher.test", "MAIL FROM:<bank@example.com> SMTPUTF8\nRCPT TO:<żaneta@xn--bcher-kva.test>\n"},
	} {
		if commands, err := converse(t, c.extensions, "bank.example.com", c.to); err != nil || !strings.Contains(commands, c.want) || !strings.HasPrefix(commands, "EHLO bank.example.com\n") {
			t.Errorf("%+v: %v after\n%s", c, err, commands)
		}
	}
	if commands, err := converse(t, "", "", "żaneta@example.com"); !isPermanent(err) || !strings.Contains(err.Error(), "SMTPUTF8") || strings.Contains(commands, "MAIL") {
		t.Errorf("%v after\n%s", err, commands)
	}
	letter := sample(Welcome)
	letter.To = "ada@bücher.test"
	if to := receive(t, messageOf(t, letter).Data).to.Address; to != "ada@xn--bcher-kva.test" {
		t.Errorf("the header names %s", to)
	}
}

func TestTheGreetingIsFullyQualified(t *testing.T) {
	for _, c := range []struct{ address, chosen, machine, want string }{
		{"192.0.2.1", "bank.example.com", "node1.example.com", "bank.example.com"},
		{"192.0.2.1", "localhost", "node1.example.com", "node1.example.com"},
		{"::ffff:192.0.2.1", "192.0.2.9", "3f9c2a1b7d10", "[192.0.2.1]"},
		{"2001:db8::1", "", "", "[IPv6:2001:db8::1]"},
	} {
		if got := helloName(netip.MustParseAddr(c.address), c.chosen, c.machine); got != c.want {
			t.Errorf("%+v: got %s", c, got)
		}
	}
}

func TestOnlyARecipientsOwnFaultKillsALetter(t *testing.T) {
	for reply, want := range map[textproto.Error]bool{
		{Code: 550, Msg: "5.1.1 <sender@example.com>: Recipient address rejected: User unknown in local recipient table"}: true,
		{Code: 556, Msg: "5.1.10 <a@example.com>: Recipient address rejected: Domain does not accept mail (nullMX)"}:      true,
		{Code: 501, Msg: "5.1.3 Bad recipient address syntax"}:                                                            true,
		{Code: 552, Msg: "5.2.2 Mailbox full"}:                                                                            true,
		{Code: 550, Msg: "No such user <spam@example.com>"}:                                                               true,

		{Code: 554, Msg: "5.7.1 <unknown[192.0.2.1]>: Client host rejected: Access denied"}:           false,
		{Code: 554, Msg: "5.7.1 <a@example.com>: Relay access denied"}:                                false,
		{Code: 554, Msg: "5.7.1 <a@example.com>: Recipient address rejected: Access denied"}:          false,
		{Code: 504, Msg: "5.5.2 <node1>: Helo command rejected: need fully-qualified hostname"}:       false,
		{Code: 504, Msg: "5.5.2 <no-reply@localhost>: Sender address rejected: need fully-qualified"}: false,
		{Code: 550, Msg: "5.1.1 <bank@example.com>: Sender address rejected: undeliverable address"}:  false,
		{Code: 550, Msg: "5.1.8 <bank@example.com>: Domain not found"}:                                false,
		{Code: 550, Msg: "relay not permitted"}:                                                       false,
		{Code: 450, Msg: "4.1.1 <a@example.com>: Recipient address rejected: unverified address"}:     false,
	} {
		if got := blamesRecipient(&reply); got != want {
			t.Errorf("%v is final: %t, want %t", &reply, got, want)
		}
	}
}

func TestASlowVerdictIsWaitedFor(t *testing.T) {
	message := messageOf(t, sample(Welcome))
	for thinking, delivered := range map[time.Duration]bool{33 * time.Second: true, 9 * time.Minute: true, 11 * time.Minute: false} {
		synctest.Test(t, func(t *testing.T) {
			ours, theirs := net.Pipe()
			go relay{verdictAfter: thinking, commands: make(chan string, 20)}.serve(theirs)
			session, err := smtp.NewClient(ours, "relay")
			if err != nil {
				t.Fatal(err)
			}
			batch := &smtpBatch{session: session, hangUp: func() { ours.Close() }}
			if err := batch.Send(message); (err == nil) != delivered {
				t.Errorf("a verdict after %s gave %v", thinking, err)
			}
			batch.Close()
			time.Sleep(thinking)
		})
	}
}

// The lease is shorter than the wait, so the other node would send the letter too if it were not renewed.
func TestASlowVerdictBringsOneCopy(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		queue, copies := &memoryQueue{}, make(chan struct{}, 100)
		queue.add(1, sample(Welcome))
		for range 2 {
			run(t, queue, func(Message) error {
				copies <- struct{}{}
				time.Sleep(3 * Lease)
				return nil
			})
		}
		if pass(10 * Lease); len(copies) != 1 || queue.count(Sent) != 1 {
			t.Errorf("%d copies went, and %d are recorded", len(copies), queue.count(Sent))
		}
	})
}
