package mail

import (
	"bytes"
	"encoding/base64"
	"fmt"
	netmail "net/mail"
	"strings"
	"unicode/utf8"

	gomail "github.com/wneessen/go-mail"
	"golang.org/x/net/idna"

	"github.com/tillbell/tillbell/internal/brand"
)

// longestLine is the most bytes that SMTP allows on a line.
const longestLine = 998

// composer turns letters into MIME messages.
type composer struct {
	from   *netmail.Address
	domain string
	brand  brand.Brand
	// unsubscribeURL may be nil.
	unsubscribeURL func(Letter) string
}

func newComposer(from string) (composer, error) {
	address, err := parseAddress(from)
	if err != nil {
		return composer{}, fmt.Errorf("SMTP_FROM must be an address such as %q: %w", "My Bank <no-reply@example.com>", err)
	}
	return composer{from: address, domain: address.Address[strings.LastIndex(address.Address, "@")+1:]}, nil
}

// parseAddress spells the domain in ASCII, which every server can carry.
func parseAddress(text string) (*netmail.Address, error) {
	address, err := netmail.ParseAddress(text)
	if err != nil {
		return nil, err
	}
	at := strings.LastIndex(address.Address, "@") + 1
	if domain := address.Address[at:]; !isPlain(domain) {
		domain, err = idna.Lookup.ToASCII(domain)
		address.Address = address.Address[:at] + domain
	}
	return address, err
}

func (c composer) compose(claim Claim) (Message, error) {
	to, err := parseAddress(claim.Letter.To)
	if err != nil {
		return Message{}, fmt.Errorf("the recipient is not an address: %w", err)
	}
	// Not every reader survives a backslash in an encoded name. The greeting keeps it.
	to.Name = oneLine(strings.ReplaceAll(claim.Letter.Name, `\`, " "))
	if c.unsubscribeURL != nil {
		claim.Letter.unsubscribeURL = c.unsubscribeURL(claim.Letter)
	}
	claim.Letter.brand = c.brand
	r, err := claim.Letter.render()
	if err != nil {
		return Message{}, err
	}

	msg := gomail.NewMsg(gomail.WithNoDefaultUserAgent())
	msg.FromMailAddress(c.from)
	msg.ToMailAddress(to)
	msg.Subject(encodeSubject(r.subject))
	// Receivers know a repeat by its Message-ID.
	msg.SetMessageIDWithValue(claim.ID.String() + "@" + c.domain)
	msg.SetDateWithValue(claim.CreatedAt.UTC())
	msg.SetGenHeader("Auto-Submitted", "auto-generated")
	if link := claim.Letter.unsubscribeURL; link != "" {
		// The library would fold the line before the link, which some readers then miss.
		msg.SetGenHeaderPreformatted(gomail.HeaderListUnsubscribe, "<"+link+">")
		msg.SetGenHeader(gomail.HeaderListUnsubscribePost, "List-Unsubscribe=One-Click")
	}
	msg.SetBodyString(gomail.TypeTextPlain, crlf.Replace(r.text), gomail.WithPartEncoding(encodingFor(r.text)))
	msg.AddAlternativeString(gomail.TypeTextHTML, crlf.Replace(r.html), gomail.WithPartEncoding(encodingFor(r.html)))

	var data bytes.Buffer
	if _, err := msg.WriteTo(&data); err != nil {
		return Message{}, err
	}
	return Message{ID: claim.ID, Date: claim.CreatedAt, From: envelope(c.from), To: envelope(to), Data: data.Bytes()}, nil
}

var crlf = strings.NewReplacer("\r\n", "\r\n", "\r", "\r\n", "\n", "\r\n")

func envelope(address *netmail.Address) string {
	return (&netmail.Address{Address: address.Address}).String()
}

// encodingFor leaves plain ASCII as it is, so that a link can be copied whole out of an .eml file.
func encodingFor(body string) gomail.Encoding {
	for line := range strings.Lines(body) {
		if len(line) > longestLine || !isPlain(strings.TrimRight(line, "\r\n")) {
			return gomail.EncodingQP
		}
	}
	return gomail.NoEncoding
}

func isPlain(s string) bool {
	return !strings.ContainsFunc(s, func(r rune) bool { return r < ' ' && r != '\t' || r > '~' })
}

// encodeSubject also encodes what the standard encoder lets through: text that
// looks encoded already, which readers would decode, and text too long for a line.
func encodeSubject(subject string) string {
	const longestPlain, wordBytes = 200, 36
	if isPlain(subject) && len(subject) <= longestPlain && !strings.Contains(subject, "=?") {
		return subject
	}
	var words []string
	for rest := strings.ToValidUTF8(subject, "\ufffd"); rest != ""; {
		end := min(wordBytes, len(rest))
		for end < len(rest) && !utf8.RuneStart(rest[end]) {
			end--
		}
		words = append(words, "=?utf-8?b?"+base64.StdEncoding.EncodeToString([]byte(rest[:end]))+"?=")
		rest = rest[end:]
	}
	return strings.Join(words, " ")
}
