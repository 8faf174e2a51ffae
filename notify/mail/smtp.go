package mail

import (
	"cmp"
	"context"
	"crypto/tls"
	"errors"
	"fmt"
	"net"
	"net/netip"
	"net/textproto"
	"os"
	"regexp"
	"slices"
	"strings"
	"time"

	gomail "github.com/wneessen/go-mail"
	"github.com/wneessen/go-mail/smtp"
)

// The ways to protect a connection to a mail server.
const (
	startTLS    = "starttls"
	implicitTLS = "tls"
	noTLS       = "none"
)

var defaultPorts = map[string]int{startTLS: 587, implicitTLS: 465, noTLS: 25}

const (
	// greetingTimeout bounds connecting, and then the exchange up to a finished sign-in.
	greetingTimeout = 10 * time.Second
	messageTimeout  = 30 * time.Second
	// verdictTimeout is RFC 5321's wait after the final dot. A server that is given up on there may deliver all the same.
	verdictTimeout = 10 * time.Minute
	goodbyeTimeout = time.Second
)

// SMTPConfig says how to reach a mail server.
type SMTPConfig struct {
	Host string
	// Port is 587, 465 or 25 when zero, according to TLS.
	Port       int
	User, Pass string
	// TLS is "starttls" (also when empty), "tls" or "none". There is no falling back to plain text.
	TLS string
	// Hello is the name to greet the server with. Unless it is fully qualified, the machine's name is used, or else its address.
	Hello string
}

// SMTP is a Transport that hands messages to a mail server, over one connection for each batch.
type SMTP struct {
	config SMTPConfig
	tls    *tls.Config
}

// NewSMTP checks the settings. It does not connect: the bank starts while its mail server is down.
func NewSMTP(config SMTPConfig) (*SMTP, error) {
	config.TLS = cmp.Or(config.TLS, startTLS)
	port, known := defaultPorts[config.TLS]
	config.Port = cmp.Or(config.Port, port)
	switch {
	case !known:
		return nil, fmt.Errorf("SMTP_TLS must be starttls, tls or none, not %q", config.TLS)
	case config.Host == "":
		return nil, errors.New("SMTP_HOST is empty")
	case config.Port < 1 || config.Port > 65535:
		return nil, fmt.Errorf("SMTP_PORT must be from 1 to 65535, not %d", config.Port)
	case config.User == "" && config.Pass != "":
		return nil, errors.New("SMTP_PASS is set without SMTP_USER")
	}
	return &SMTP{config: config, tls: &tls.Config{ServerName: config.Host, MinVersion: tls.VersionTLS12}}, nil
}

// Open connects and signs in.
func (s *SMTP) Open(ctx context.Context) (Batch, error) {
	// The library neither closes the socket when a greeting fails nor watches ctx once connected.
	ctx, hangUp := context.WithCancel(ctx)
	session, err := s.greet(ctx)
	if err != nil {
		hangUp()
		return nil, fmt.Errorf("connect to the mail server: %w", err)
	}
	return &smtpBatch{session: session, hangUp: hangUp}, nil
}

func (s *SMTP) greet(ctx context.Context) (*smtp.Client, error) {
	socket, err := (&net.Dialer{Timeout: greetingTimeout}).DialContext(ctx, "tcp", net.JoinHostPort(s.config.Host, fmt.Sprint(s.config.Port)))
	if err != nil {
		return nil, err
	}
	context.AfterFunc(ctx, func() { _ = socket.Close() })
	conn := socket
	if s.config.TLS == implicitTLS {
		conn = tls.Client(socket, s.tls)
	}
	machine, _ := os.Hostname() // Without a name there is still the address.
	client, err := gomail.NewClient(s.config.Host, append(s.options(),
		gomail.WithHELO(helloName(socket.LocalAddr().(*net.TCPAddr).AddrPort().Addr(), s.config.Hello, machine)),
		gomail.WithDialContextFunc(func(context.Context, string, string) (net.Conn, error) { return conn, nil }))...)
	if err != nil {
		return nil, err
	}
	return client.DialToSMTPClientWithContext(ctx)
}

var qualifiedName = regexp.MustCompile(`^(?i)([a-z\d-]+\.)+[a-z][a-z\d-]*$`)

// helloName returns the first name that is fully qualified, or else the address, as RFC 5321 says. Servers refuse a bare name.
func helloName(address netip.Addr, names ...string) string {
	if at := slices.IndexFunc(names, qualifiedName.MatchString); at >= 0 {
		return names[at]
	}
	if address = address.Unmap().WithZone(""); address.Is6() {
		return "[IPv6:" + address.String() + "]"
	}
	return "[" + address.String() + "]"
}

func (s *SMTP) options() []gomail.Option {
	policy := gomail.NoTLS
	if s.config.TLS == startTLS {
		policy = gomail.TLSMandatory
	}
	options := []gomail.Option{gomail.WithTimeout(greetingTimeout), gomail.WithTLSPolicy(policy), gomail.WithTLSConfig(s.tls)}
	if s.config.User == "" {
		return options
	}
	// TLS has already been settled, as the operator chose, by the time a password is sent.
	return append(options,
		gomail.WithUsername(s.config.User), gomail.WithPassword(s.config.Pass),
		gomail.WithOpportunisticSMTPAuth(gomail.SMTPAuthPlainNoEnc, gomail.SMTPAuthLoginNoEnc))
}

type smtpBatch struct {
	session *smtp.Client
	hangUp  context.CancelFunc
}

func (b *smtpBatch) Send(message Message) error {
	if err := b.session.UpdateDeadline(messageTimeout); err != nil {
		return err
	}
	// A message that asks for SMTPUTF8 bounces at any later server that lacks it, so only one that needs it does.
	offered, _ := b.session.Extension("SMTPUTF8")
	if !offered && !isPlain(message.To) {
		return &refusal{cause: errors.New("the address is not ASCII before its @, and the mail server lacks SMTPUTF8"), permanent: true}
	}
	b.session.SkipSMTPUTF8(isPlain(message.From + message.To))
	// A refused sender is a fault in the settings, which no letter should die of.
	if err := b.session.Mail(message.From); err != nil {
		return fmt.Errorf("name the sender: %w", err)
	}
	if err := b.session.Rcpt(message.To); err != nil {
		return b.judge(fmt.Errorf("name the recipient: %w", err))
	}
	if err := b.transmit(message.Data); err != nil {
		return b.judge(fmt.Errorf("send the message: %w", err))
	}
	return nil
}

func (b *smtpBatch) transmit(data []byte) error {
	body, err := b.session.Data()
	if err != nil {
		return err
	}
	if _, err := body.Write(data); err != nil {
		return err
	}
	if err := b.session.UpdateDeadline(verdictTimeout); err != nil {
		return err
	}
	return body.Close()
}

// judge tells the server's refusal of one message from trouble that any message would meet.
func (b *smtpBatch) judge(err error) error {
	const closing, signInRequired = 421, 530
	reply, replied := errors.AsType[*textproto.Error](err)
	if !replied || reply.Code == closing || reply.Code == signInRequired {
		return err
	}
	// If this fails, so does the next message, which reports it.
	if b.session.UpdateDeadline(messageTimeout) == nil {
		_ = b.session.Reset()
	}
	return &refusal{cause: err, permanent: blamesRecipient(reply)}
}

var (
	enhancedStatus = regexp.MustCompile(`^5\.[1-9]\.\d+`)
	// Of RFC 3463's codes: no such mailbox or domain, a malformed address, a mailbox that has moved, is disabled or is full.
	recipientStatus = regexp.MustCompile(`^5\.(1\.(1|2|3|4|6|10)|2\.[1-4]|6\.7)$`)
	quotedAddress   = regexp.MustCompile(`\S+@\S+`)
	blamesUs        = regexp.MustCompile(`(?i)sender|client|helo|ehlo|relay|rcpthosts|auth|denied|block|blacklist|spam|policy`)
)

// blamesRecipient reports whether a refusal is for good, and the recipient's own fault. Postfix, for one,
// keeps its objections to the client, its greeting and the sender until RCPT, and those can be mended.
func blamesRecipient(reply *textproto.Error) bool {
	const firstPermanent, noMailbox, notLocal, mailboxFull, badName = 500, 550, 551, 552, 553
	status, words := enhancedStatus.FindString(reply.Msg), quotedAddress.ReplaceAllString(reply.Msg, "")
	switch {
	case reply.Code < firstPermanent || strings.Contains(strings.ToLower(words), "sender"):
		return false
	case status != "":
		return recipientStatus.MatchString(status)
	default:
		return slices.Contains([]int{noMailbox, notLocal, mailboxFull, badName}, reply.Code) && !blamesUs.MatchString(words)
	}
}

// Close never fails: the server answered for each message as it took it.
func (b *smtpBatch) Close() error {
	defer b.hangUp()
	if b.session.UpdateDeadline(goodbyeTimeout) == nil {
		_ = b.session.Quit()
	}
	return nil
}
