// Package delivery works the one queue behind mail, push, webhooks and the message broker.
//
// A delivery is queued in the transaction of its cause. Any node may lease it,
// hand it to its channel's Sender, and record what came of that, so it goes at
// least once. Deliveries wait in lanes, each with a worker of its own on every
// node, so a receiver that is stuck holds up nobody else.
package delivery

import (
	"context"
	"time"

	"github.com/google/uuid"
)

// Channel is a way out of the bank. Its name is stored.
type Channel string

// The channels. Fanout is not one in truth: each of its deliveries queues a page of a broadcast on the others.
const (
	Mail    Channel = "mail"
	Push    Channel = "push"
	Webhook Channel = "webhook"
	Broker  Channel = "broker"
	Fanout  Channel = "fanout"
)

// Ordered reports whether deliveries must leave in the order in which they were queued, and so from one node at a time.
func (c Channel) Ordered() bool { return c == Broker }

// Listed reports whether staff can look deliveries up, for which they are kept once they are sent.
func (c Channel) Listed() bool { return c == Mail || c == Webhook }

// Lane is a line of deliveries that share their fate.
type Lane struct {
	Channel Channel
	// Destination is a webhook's id or a push service. It is empty where a channel has only one.
	Destination string
	// Bulk sets apart what comes in floods from what somebody is waiting for.
	Bulk bool
}

// Status is where a delivery stands.
type Status string

// A dead delivery is tried again only when staff ask for it. A dropped one is removed, and so never seen.
const (
	Queued  Status = "queued"
	Sent    Status = "sent"
	Dead    Status = "dead"
	Dropped Status = "dropped"
)

// Values lists the statuses that are stored.
func (Status) Values() []Status { return []Status{Queued, Sent, Dead} }

// Delivery is one message to one receiver.
type Delivery struct {
	// ID is the same at every try, so that the receiver can know a repeat.
	ID uuid.UUID
	Lane
	CreatedAt time.Time
	// Attempts counts the tries so far.
	Attempts int
	// UserID is whom it concerns, or uuid.Nil. Erasing that user removes it.
	UserID uuid.UUID
	Kind   string
	// Recipient is an email address or a device's id.
	Recipient string
	Body      []byte
	// Unreadable is why the stored body did not open, if it did not.
	Unreadable error
}

// Outcome is the state in which a delivery is left.
type Outcome struct {
	ID uuid.UUID
	// LeaseEnd tells the lease that this ends from a later one.
	LeaseEnd time.Time
	Status   Status
	Attempts int
	// At is when it is next due, or when it was sent or given up.
	At time.Time
	// Code is the receiver's status code, or zero when there was no answer.
	Code int
	// Error is why the try failed. Without one, a delivery that is not sent keeps its last code and error.
	Error string
}

// Head is a lane that has queued deliveries, and when the first of them is due.
type Head struct {
	Lane
	DueAt time.Time
}

// Queue keeps deliveries until they are sent.
type Queue interface {
	// Heads lists every lane in which something is queued.
	Heads(ctx context.Context) ([]Head, error)
	// Claim takes up to limit of a lane's deliveries that are due at now, oldest first, and hides them until leaseEnd.
	Claim(ctx context.Context, lane Lane, limit int, now, leaseEnd time.Time) ([]Delivery, error)
	// Record ends or renews leases. A delivery that has been claimed again since is left alone, unless it was sent.
	Record(ctx context.Context, lane Lane, outcomes []Outcome) error
	// Count counts, up to limit, a lane's queued deliveries that fall due between two times.
	Count(ctx context.Context, lane Lane, from, to time.Time, limit int) (int, error)
	// Oldest returns when a lane's oldest queued delivery was made, or the zero time.
	Oldest(ctx context.Context, lane Lane) (time.Time, error)
	// Prune removes up to limit sent or dead deliveries that were queued before a time, and returns how many.
	Prune(ctx context.Context, before time.Time, limit int) (int, error)
}
