package notify

import (
	"context"
	"encoding/base64"
	"strings"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/audit"
	"github.com/tillbell/tillbell/internal/fault"
	"github.com/tillbell/tillbell/notify/mail"
)

// UnsubscribeToken returns what turns off mail like this letter, or nothing if it cannot be turned off.
// It is good for as long as the letter's address is its user's.
func (c *Chooser) UnsubscribeToken(letter mail.Letter) string {
	topic, optional := letterTopics[letter.Kind]
	if !optional || letter.UserID == uuid.Nil {
		return ""
	}
	user := letter.UserID.String()
	return user + "." + string(topic) + "." + base64.RawURLEncoding.EncodeToString(c.linkKey.Sum(user, string(topic), letter.To))
}

// ReadUnsubscribeToken returns whose mail a token would turn off, and about what. It changes nothing.
func (c *Chooser) ReadUnsubscribeToken(ctx context.Context, token string) (uuid.UUID, Topic, error) {
	invalid := fault.New(fault.NotFound, "This link is not valid. Sign in to choose which mail you get")
	named, rest, _ := strings.Cut(token, ".")
	topic, signature, _ := strings.Cut(rest, ".")
	user, badUser := uuid.Parse(named)
	sum, badSum := base64.RawURLEncoding.Strict().DecodeString(signature)
	if badUser != nil || badSum != nil {
		return uuid.Nil, "", invalid
	}
	contacts, err := c.store.Contacts(ctx, []uuid.UUID{user})
	if err == nil && !c.linkKey.Matches(sum, named, topic, contacts[user].Email) {
		return uuid.Nil, "", invalid
	}
	return user, Topic(topic), err
}

// Unsubscribe turns off the mail that a token names. It is safe to repeat.
func (c *Chooser) Unsubscribe(ctx context.Context, by audit.Actor, token string) (Topic, error) {
	user, topic, err := c.ReadUnsubscribeToken(ctx, token)
	if err == nil {
		entry := by.Did("MAIL_UNSUBSCRIBED", user, audit.Details{"topic": topic})
		_, err = c.change(ctx, by, user, entry, func(p *Preferences) { p.choice(topic).Email = false })
	}
	return topic, err
}
