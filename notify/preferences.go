package notify

import (
	"cmp"
	"context"
	"encoding/json"
	"strings"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/audit"
	"github.com/tillbell/tillbell/internal/secret"
)

// Topic is a kind of news that a user can turn off. Security alerts and changes of status are in none.
type Topic string

// The topics.
const (
	MoneyIn       Topic = "moneyIn"
	MoneyOut      Topic = "moneyOut"
	BalanceAlerts Topic = "balanceAlerts"
	Announcements Topic = "announcements"
)

// Choice is the channels on which a user wants a topic.
type Choice struct {
	Email bool `json:"email"`
	Push  bool `json:"push"`
}

// Preferences governs a user's mail and pushes. Their stream and inbox always get everything. It is stored as JSON.
type Preferences struct {
	MoneyIn       Choice `json:"moneyIn"`
	MoneyOut      Choice `json:"moneyOut"`
	BalanceAlerts Choice `json:"balanceAlerts"`
	Announcements Choice `json:"announcements"`
	// Payments in Currency below MinimumAmount bring neither. Both are empty when there is no minimum.
	MinimumAmount json.Number `json:"minimumAmount,omitempty"`
	Currency      string      `json:"currency,omitempty"`
	HideAmounts   bool        `json:"hideAmounts"`
	// TimeZone is an IANA name.
	TimeZone string `json:"tz"`
}

var defaultPreferences = Preferences{
	MoneyIn: Choice{Email: true, Push: true}, MoneyOut: Choice{Email: true, Push: true}, BalanceAlerts: Choice{Email: true, Push: true},
	Announcements: Choice{Push: true}, TimeZone: "UTC",
}

func (p *Preferences) choice(topic Topic) *Choice {
	switch topic {
	case MoneyIn:
		return &p.MoneyIn
	case MoneyOut:
		return &p.MoneyOut
	case BalanceAlerts:
		return &p.BalanceAlerts
	default:
		return &p.Announcements
	}
}

// ignores reports whether a payment is too small to tell of. There are no rates, so one in another currency never is.
func (p *Preferences) ignores(amount json.Number, currency string) bool {
	return p.MinimumAmount != "" && currency == p.Currency && compareAmounts(amount, p.MinimumAmount) < 0
}

// compareAmounts orders two plain decimals that are not negative, exactly.
func compareAmounts(a, b json.Number) int {
	split := func(amount json.Number) (whole, fraction string) {
		whole, fraction, _ = strings.Cut(string(amount), ".")
		return strings.TrimLeft(whole, "0"), strings.TrimRight(fraction, "0")
	}
	aWhole, aFraction := split(a)
	bWhole, bFraction := split(b)
	return cmp.Or(cmp.Compare(len(aWhole), len(bWhole)), cmp.Compare(aWhole, bWhole), cmp.Compare(aFraction, bFraction))
}

// PreferenceStore keeps preferences. Nil stands for the defaults.
type PreferenceStore interface {
	Chosen(ctx context.Context, user uuid.UUID) (*Preferences, error)
	// Choose replaces a user's under their lock, if the caller still may, and commits the audit entry if that changes them.
	Choose(ctx context.Context, by audit.Actor, user uuid.UUID, entry audit.Entry, choose func(*Preferences) *Preferences) error
	Contacts(ctx context.Context, users []uuid.UUID) (map[uuid.UUID]Contact, error)
}

// Chooser reads and changes users' preferences, for them or by a link in their mail.
type Chooser struct {
	store   PreferenceStore
	linkKey *secret.Key
}

// NewChooser signs its links with a key made from SECRET_KEY.
func NewChooser(store PreferenceStore, secretKey string) *Chooser {
	return &Chooser{store: store, linkKey: secret.Derive(secretKey, "unsubscribe")}
}

// Preferences returns a user's.
func (c *Chooser) Preferences(ctx context.Context, user uuid.UUID) (Preferences, error) {
	chosen, err := c.store.Chosen(ctx, user)
	return *cmp.Or(chosen, &defaultPreferences), err
}

// Change edits the caller's preferences.
func (c *Chooser) Change(ctx context.Context, by audit.Actor, edit func(*Preferences)) (Preferences, error) {
	return c.change(ctx, by, by.ID, by.Did("PREFERENCES_CHANGED", by.ID, nil), edit)
}

func (c *Chooser) change(ctx context.Context, by audit.Actor, user uuid.UUID, entry audit.Entry, edit func(*Preferences)) (edited Preferences, err error) {
	err = c.store.Choose(ctx, by, user, entry, func(chosen *Preferences) *Preferences {
		edited = *cmp.Or(chosen, &defaultPreferences)
		if edit(&edited); compareAmounts(edited.MinimumAmount, "0") == 0 {
			edited.MinimumAmount, edited.Currency = "", ""
		}
		if edited == defaultPreferences {
			return nil
		}
		return &edited
	})
	return edited, err
}
