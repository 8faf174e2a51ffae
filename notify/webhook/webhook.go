// Package webhook posts committed events to the bank's own back end, as the Standard Webhooks specification says.
package webhook

import (
	"context"
	"crypto/rand"
	"encoding/base64"
	"net/netip"
	"slices"
	"time"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/audit"
	"github.com/tillbell/tillbell/internal/delivery"
	"github.com/tillbell/tillbell/internal/fault"
	"github.com/tillbell/tillbell/internal/outbound"
	"github.com/tillbell/tillbell/internal/page"
	"github.com/tillbell/tillbell/notify"
)

const (
	maxWebhooks          = 20
	maxDescriptionLength = 255
	secretBytes          = 32
	secretPrefix         = "whsec_"
	// rotationOverlap is how long a replaced secret goes on signing.
	rotationOverlap = 24 * time.Hour
	// maxSecrets bounds the signatures on a request, however often the secret is replaced.
	maxSecrets = 5
)

// readPermissions says what it takes to read each kind of data, and so to send it somewhere.
var readPermissions = map[notify.RoutingKey]string{
	notify.TransactionCreated: "transactions.read",
	notify.HoldUpdated:        "transactions.read",
	notify.BalanceAlerted:     "accounts.read",
	notify.StatusChanged:      "accounts.read",
	notify.AlertRaised:        "logs.read",
	notify.UserRegistered:     "users.read",
	notify.InviteCreated:      "invites.read",
	notify.InviteAccepted:     "invites.read",
}

// Webhook is an endpoint, and the events that it wants.
type Webhook struct {
	ID           uuid.UUID           `json:"webhookId"`
	URL          string              `json:"url"`
	Events       []notify.RoutingKey `json:"events"`
	Description  string              `json:"description"`
	Active       bool                `json:"active"`
	OffReason    string              `json:"offReason,omitempty" doc:"Why the bank turned it off, if it did."`
	FailingSince *time.Time          `json:"failingSince" doc:"The first failure since its last success."`
	CreatedAt    time.Time           `json:"createdAt"`
	// Secrets holds the one in force, and then those that it replaced lately.
	Secrets []Secret `json:"-"`
}

// Secret is a signing key. It is stored as JSON, sealed.
type Secret struct {
	Key []byte `json:"key"`
	// Until is set once it has been replaced.
	Until time.Time `json:"until,omitzero"`
}

func (s Secret) expired(now time.Time) bool { return !s.Until.IsZero() && !now.Before(s.Until) }

// Revealed is a webhook with its new secret, which is shown only this once.
type Revealed struct {
	Webhook
	Secret string `json:"secret"`
}

// rotate puts a new secret in force, and returns it as receivers' libraries take it.
func (w *Webhook) rotate(now time.Time) string {
	if len(w.Secrets) > 0 {
		w.Secrets[0].Until = now.Add(rotationOverlap)
	}
	fresh := Secret{Key: make([]byte, secretBytes)}
	rand.Read(fresh.Key)
	w.Secrets = append([]Secret{fresh}, slices.DeleteFunc(w.Secrets, func(s Secret) bool { return s.expired(now) })...)
	w.Secrets = w.Secrets[:min(len(w.Secrets), maxSecrets)]
	return secretPrefix + base64.StdEncoding.EncodeToString(fresh.Key)
}

// Registration is a request for a new webhook.
type Registration struct {
	URL         string              `json:"url"`
	Events      []notify.RoutingKey `json:"events,omitempty" doc:"All that there are today, unless some are named."`
	Description string              `json:"description,omitempty"`
}

// Edit changes a webhook. A field that is left out stays as it is.
type Edit struct {
	URL         *string             `json:"url,omitempty"`
	Events      []notify.RoutingKey `json:"events,omitempty"`
	Description *string             `json:"description,omitempty"`
	Active      *bool               `json:"active,omitempty"`
}

// Check leaves the URL to the guard.
func (e Edit) Check(p *fault.Problems) {
	if e.Events != nil && len(e.Events) == 0 {
		p.Add(fault.InvalidInput, "events", "must name at least one type, or be left out")
	}
	for _, event := range e.Events {
		if readPermissions[event] == "" {
			p.Add(fault.InvalidInput, "events", "must be among %v", event.Values())
		}
	}
	if e.Description != nil {
		p.MaxLength("description", *e.Description, maxDescriptionLength)
	}
}

func (e Edit) applyTo(w *Webhook) {
	if e.URL != nil && *e.URL != w.URL {
		w.URL, w.FailingSince = *e.URL, nil
	}
	if e.Events != nil {
		w.Events = slices.DeleteFunc(notify.RoutingKey("").Values(), func(key notify.RoutingKey) bool { return !slices.Contains(e.Events, key) })
	}
	if e.Description != nil {
		w.Description = *e.Description
	}
	if e.Active != nil && *e.Active != w.Active {
		w.Active, w.OffReason, w.FailingSince = *e.Active, "", nil
	}
}

// Store keeps webhooks and their deliveries.
type Store interface {
	// Webhook returns nil when there is none.
	Webhook(ctx context.Context, id uuid.UUID) (*Webhook, error)
	Webhooks(ctx context.Context, request page.Request) (page.Of[Webhook], error)
	// Deliveries returns a page of those with a status, or of all when it is empty, newest first.
	Deliveries(ctx context.Context, id uuid.UUID, status delivery.Status, request page.Request) (page.Of[Delivery], error)
	// Update commits all that change does, or none of it, if the caller still may. Changes to webhooks take turns.
	Update(ctx context.Context, by audit.Actor, change func(Tx) error) error
}

// Tx changes webhooks and their deliveries.
type Tx interface {
	Webhook(ctx context.Context, id uuid.UUID) (*Webhook, error)
	CountWebhooks(ctx context.Context) (int, error)
	SaveWebhook(ctx context.Context, webhook *Webhook) error
	RemoveWebhook(ctx context.Context, id uuid.UUID) error
	Enqueue(delivery.Delivery)
	// Requeue gives one of a lane's deliveries a fresh set of tries, and reports whether it exists.
	Requeue(ctx context.Context, lane delivery.Lane, id uuid.UUID, lease time.Duration) (bool, error)
	// RequeueDead does so for up to limit that died between two times, and returns how many.
	RequeueDead(ctx context.Context, lane delivery.Lane, from, to time.Time, limit int) (int, error)
	// AlertStaff puts an alert on the staff's stream, and mails it to the administrators.
	AlertStaff(ctx context.Context, alert notify.SecurityAlert) error
	Audit(audit.Entry)
}

// Service keeps the bank's webhooks, and is the delivery queue's sender to them.
type Service struct {
	store  Store
	client *outbound.Client
}

// New returns a service that posts only to public https addresses, and to any in the exempt networks.
func New(store Store, exemptNetworks []netip.Prefix) *Service {
	return &Service{store: store, client: outbound.NewClient(outbound.Guard{Exempt: exemptNetworks})}
}

func now() time.Time { return time.Now().UTC().Truncate(time.Microsecond) }
