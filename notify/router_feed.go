package notify

import (
	"context"
	"fmt"
	"slices"
	"time"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/internal/delivery"
)

// The feed is what the bank's own back end hears: the same events by webhook as through the message broker.

// Message is an event on its way to the message broker.
type Message struct {
	ID   uuid.UUID
	At   time.Time
	Key  RoutingKey
	Body []byte
}

// RoutingKey is a message's topic at the broker, and its type at a webhook.
type RoutingKey string

// The routing keys.
const (
	TransactionCreated RoutingKey = "transaction.created"
	HoldUpdated        RoutingKey = "hold.updated"
	BalanceAlerted     RoutingKey = "balance.alert"
	StatusChanged      RoutingKey = "account.status"
	AlertRaised        RoutingKey = "security.alert"
	UserRegistered     RoutingKey = "user.registered"
	InviteCreated      RoutingKey = "user.invite.created"
	InviteAccepted     RoutingKey = "user.invite.accepted"
)

// Values lists every routing key.
func (RoutingKey) Values() []RoutingKey {
	return []RoutingKey{TransactionCreated, HoldUpdated, BalanceAlerted, StatusChanged, AlertRaised, UserRegistered, InviteCreated, InviteAccepted}
}

// Subscription is a webhook that is on.
type Subscription struct {
	ID     uuid.UUID
	Events []RoutingKey
}

// WebhookLane is where a webhook's deliveries wait.
func WebhookLane(webhook uuid.UUID) delivery.Lane {
	return delivery.Lane{Channel: delivery.Webhook, Destination: webhook.String()}
}

// WebhookBody wraps data as the Standard Webhooks specification says.
func WebhookBody(key RoutingKey, at time.Time, data any) []byte {
	return wrapForWebhook(key, at, encode(data))
}

func wrapForWebhook(key RoutingKey, at time.Time, data []byte) []byte {
	return fmt.Appendf(nil, `{"type":"%s","timestamp":"%s","data":%s}`, key, at.UTC().Format(time.RFC3339Nano), data)
}

// feedEvent holds its data as a JSON object, with userId and any seq.
type feedEvent struct {
	key  RoutingKey
	user uuid.UUID
	at   time.Time
	data []byte
}

// Emit adds an event about a user to the feed. Data is a struct or a map, with no code or token in it.
func (o *Outbox) Emit(key RoutingKey, user uuid.UUID, at time.Time, data any) {
	o.emit(key, user, at, 0, data)
}

func (o *Outbox) feedIsHeard() bool { return o.Relayed || !o.NoWebhooks }

// emit takes the number of the same event in the user's stream, or zero.
func (o *Outbox) emit(key RoutingKey, user uuid.UUID, at time.Time, seq int64, data any) {
	if !o.feedIsHeard() {
		return
	}
	fields := append(make(body, 0, usualBodyBytes), `{"userId":"`+user.String()+`"`...)
	if seq != 0 {
		fields = fields.integer("seq", seq)
	}
	fields = fields.closeWith(data)
	o.feed = append(o.feed, feedEvent{key, user, at, fields})
	if o.Relayed {
		id := uuid.Must(uuid.NewV7())
		body := fmt.Appendf(openBody(string(key), at), `,"messageId":"%s",%s`, id, fields[1:])
		o.Messages = append(o.Messages, Message{ID: id, At: at, Key: key, Body: body})
	}
}

func (r *router) routeFeed(ctx context.Context) error {
	for _, m := range r.Messages {
		r.deliveries = append(r.deliveries, delivery.Delivery{
			ID: m.ID, Lane: delivery.Lane{Channel: delivery.Broker}, CreatedAt: m.At, Kind: string(m.Key), Body: m.Body,
		})
	}
	if len(r.feed) == 0 || r.NoWebhooks {
		return nil
	}
	subscriptions, err := r.directory.Subscriptions(ctx)
	for _, event := range r.feed {
		body := wrapForWebhook(event.key, event.at, event.data)
		for _, s := range subscriptions {
			if slices.Contains(s.Events, event.key) {
				r.deliveries = append(r.deliveries, delivery.Delivery{Lane: WebhookLane(s.ID), UserID: event.user, Kind: string(event.key), Body: body})
			}
		}
	}
	return err
}
