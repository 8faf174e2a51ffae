package notify

import (
	"context"
	"time"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/internal/delivery"
)

// Directory is where the router looks things up, inside the transaction. It asks only for what an event needs,
// so a payment between users without devices, at a bank without webhooks, costs no query.
type Directory interface {
	// Reach returns what came with a user's lock, or with their page of an audience.
	Reach(user uuid.UUID) *Reach
	// Audience returns, in id order, up to limit users after one who have a device or have chosen preferences.
	Audience(ctx context.Context, after uuid.UUID, limit int) ([]uuid.UUID, error)
	Contacts(ctx context.Context, users []uuid.UUID) (map[uuid.UUID]Contact, error)
	Devices(ctx context.Context, users []uuid.UUID) (map[uuid.UUID][]Device, error)
	// Subscriptions returns the webhooks that are on.
	Subscriptions(ctx context.Context) ([]Subscription, error)
}

// Reach is how a user wants to be reached. It is kept on the row that is their lock.
type Reach struct {
	// Chosen is nil for a user who keeps the defaults.
	Chosen *Preferences
	// HasDevices is false only if they have none.
	HasDevices bool
	// Allowance is the router's to change, and is stored if it does.
	Allowance Allowance
}

func (r *Reach) preferences() *Preferences {
	if r.Chosen == nil {
		return &defaultPreferences
	}
	return r.Chosen
}

// routedEvent is an event on a user's stream or the system's, as the router needs it.
type routedEvent struct {
	user    uuid.UUID
	at      time.Time
	seq     int64
	payload Payload
	// address, if set, is mailed instead of the user's present one.
	address string
}

func (e routedEvent) notificationID() uuid.UUID {
	if e.payload.kind() == KindBroadcast {
		return ID(SystemStream, e.seq)
	}
	return ID(e.user, e.seq)
}

// Route is the one place that decides who hears of what, and by which channel. It turns the transaction's events into
// deliveries, and adds to Letters, which the store must seal. The store calls it once, just before it writes.
func (o *Outbox) Route(ctx context.Context, directory Directory) ([]delivery.Delivery, error) {
	r := router{Outbox: o, directory: directory}
	for _, step := range [...]func(*router, context.Context) error{
		(*router).spreadBroadcasts, (*router).routeMail, (*router).routePushes, (*router).routeFeed,
	} {
		if err := step(&r, ctx); err != nil {
			return nil, err
		}
	}
	return r.deliveries, nil
}

type router struct {
	*Outbox
	directory  Directory
	deliveries []delivery.Delivery
}
