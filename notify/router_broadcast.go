package notify

import (
	"context"
	"encoding/json"
	"slices"
	"time"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/internal/delivery"
)

// audiencePage is how many users one transaction queues a broadcast for.
const audiencePage = 200

// broadcastRest is the part of a broadcast's audience that is still to be reached. It waits in the queue as JSON,
// and the transaction that routes a page puts the next in its place. So memory is bounded, and a crash skips nobody.
type broadcastRest struct {
	Seq     int64     `json:"seq"`
	At      time.Time `json:"at"`
	Message string    `json:"message"`
	After   uuid.UUID `json:"after"`
}

// ContinueBroadcast routes the next page of the broadcast that a delivery of the fan-out holds.
func (o *Outbox) ContinueBroadcast(d delivery.Delivery) error {
	o.continued = &broadcastRest{}
	return json.Unmarshal(d.Body, o.continued)
}

// spreadBroadcasts leaves a new broadcast to the fan-out, and gives each user on a page their own copy to be routed.
func (r *router) spreadBroadcasts(ctx context.Context) error {
	r.events = slices.DeleteFunc(r.events, func(e routedEvent) bool {
		if broadcast, ok := e.payload.(Broadcast); ok && e.user == SystemStream {
			r.queueRest(broadcastRest{Seq: e.seq, At: e.at, Message: broadcast.Message})
		}
		return e.user == SystemStream || e.user == StaffStream
	})
	rest := r.continued
	if rest == nil {
		return nil
	}
	users, err := r.directory.Audience(ctx, rest.After, audiencePage)
	for _, user := range users {
		r.events = append(r.events, routedEvent{user: user, at: rest.At, seq: rest.Seq, payload: Broadcast{Message: rest.Message}})
		rest.After = user
	}
	if len(users) == audiencePage {
		r.queueRest(*rest)
	}
	return err
}

func (r *router) queueRest(rest broadcastRest) {
	r.deliveries = append(r.deliveries, delivery.Delivery{
		Lane: delivery.Lane{Channel: delivery.Fanout}, Kind: string(KindBroadcast), Body: encode(rest),
	})
}

// Fanout is the queue's sender of broadcasts. The function commits ContinueBroadcast together with the delivery's removal.
type Fanout func(context.Context, delivery.Delivery) error

// Policy rests after each page, which leaves the database to others.
func (Fanout) Policy(delivery.Lane) delivery.Policy {
	const tries = 100
	return delivery.Policy{
		BatchSize: 10, PerSend: 1, Parallel: 1, Lease: 10 * time.Second, Rest: 20 * time.Millisecond,
		Backoff: delivery.Doubling(time.Second, 15*time.Minute, tries),
	}
}

// Prepare has nothing to read.
func (f Fanout) Prepare(context.Context, delivery.Lane, []*delivery.Try) (delivery.Send, error) {
	return delivery.OneByOne(func(ctx context.Context, try *delivery.Try) {
		try.Finish(delivery.Result{Err: f(ctx, try.Delivery)})
	}), nil
}
