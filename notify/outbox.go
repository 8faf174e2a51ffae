package notify

import (
	"strings"
	"time"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/notify/mail"
)

// NoAddress ends the placeholder email of a user who has none. Nothing is mailed there.
const NoAddress = "@nobody.invalid"

// Outbox collects what one database transaction owes the world. The store
// routes and writes it in that transaction, and publishes it only after the commit.
type Outbox struct {
	// Relayed says that a message broker wants the feed. NoWebhooks says that no webhook is known to, so it need not be kept.
	Relayed    bool
	NoWebhooks bool

	Notices  []Notice
	Letters  []mail.Letter
	Messages []Message

	streams  map[uuid.UUID]*trackedStream
	forStaff []staffCopy

	// These wait for the router.
	events    []routedEvent
	payments  []Payment
	feed      []feedEvent
	continued *broadcastRest
}

// Notice is an event as the store keeps it.
type Notice struct {
	Stream uuid.UUID
	At     time.Time
	Event  Event
	// Retellable says that it is a payment which the ledger can tell again, and so may need no row.
	Retellable bool

	payload Payload
}

// NewNotice renders an event of a stream's own.
func NewNotice(stream uuid.UUID, seq int64, at time.Time, payload Payload) Notice {
	n := Notice{Stream: stream, At: at, payload: payload}
	if t, ok := payload.(Transaction); ok {
		n.Event = Event{Seq: seq, Kind: KindTransaction, Body: openEvent(stream, seq, at, KindTransaction).closeWithTransaction(&t)}
		n.Retellable = t.Retellable && t.packable()
	} else {
		n.Event = render(stream, seq, at, payload, uuid.Nil)
	}
	return n
}

// Pack returns what to store in place of the event's kind and body, or nil if those are to be stored.
func (n *Notice) Pack() []byte {
	if t, ok := n.payload.(Transaction); ok && t.packable() {
		return t.pack(n.At)
	}
	return nil
}

// trackedStream is a locked stream, and what the transaction has done to it.
type trackedStream struct {
	Head
	events  []Event
	revoked bool
}

type staffCopy struct {
	user    uuid.UUID
	at      time.Time
	payload Payload
}

// Expect makes room for about an event on each of so many streams, before the first is tracked.
func (o *Outbox) Expect(streams int) {
	o.streams = make(map[uuid.UUID]*trackedStream, streams)
	o.Notices, o.events = make([]Notice, 0, streams+streams/4), make([]routedEvent, 0, streams+streams/4)
}

// Track starts numbering a stream. The store calls it once it holds the stream's lock.
func (o *Outbox) Track(stream uuid.UUID, head Head) {
	if o.streams == nil {
		o.streams = map[uuid.UUID]*trackedStream{}
	}
	o.streams[stream] = &trackedStream{Head: head}
}

// Head returns where a locked stream will stand after the commit.
func (o *Outbox) Head(stream uuid.UUID) Head { return o.tracked(stream).Head }

func (o *Outbox) tracked(stream uuid.UUID) *trackedStream {
	tracked := o.streams[stream]
	if tracked == nil {
		panic("stream " + stream.String() + " is used without its lock")
	}
	return tracked
}

// Notify gives an event its stream's next number. Staff and the feed get copies of those that concern them.
func (o *Outbox) Notify(stream uuid.UUID, at time.Time, payload Payload) {
	seq := o.append(stream, at, payload, uuid.Nil)
	o.events = append(o.events, routedEvent{user: stream, at: at, seq: seq, payload: payload})
	switch payload.(type) {
	case BalanceAlert:
		o.emit(BalanceAlerted, stream, at, seq, payload)
	case AccountStatus:
		o.emit(StatusChanged, stream, at, seq, payload)
		o.NotifyStaff(stream, at, payload)
	case SecurityAlert:
		o.emit(AlertRaised, stream, at, seq, payload)
		o.NotifyStaff(stream, at, payload)
	case InviteStatus:
		o.NotifyStaff(stream, at, payload)
	}
}

// NotifyAt is Notify with the address for any mail about the event. Otherwise that is the one that the user has at the commit.
func (o *Outbox) NotifyAt(address string, user uuid.UUID, at time.Time, payload Payload) {
	o.Notify(user, at, payload)
	o.events[len(o.events)-1].address = address
}

// AlertStaff puts an alert about the bank itself on the staff stream. That reaches only open screens, so it is also mailed.
func (o *Outbox) AlertStaff(at time.Time, alert SecurityAlert, admins map[uuid.UUID]Contact) {
	o.NotifyStaff(uuid.Nil, at, alert)
	for id, admin := range admins {
		if !admin.Deleted {
			fields := map[string]string{"message": alert.Message, "time": at.Format(time.RFC3339)}
			o.Mail(mail.Letter{Kind: mail.StaffAlert, UserID: id, To: admin.Email, Name: admin.Name, Fields: fields})
		}
	}
}

// NotifyStaff puts an event about a user on the staff stream alone.
func (o *Outbox) NotifyStaff(user uuid.UUID, at time.Time, payload Payload) {
	o.forStaff = append(o.forStaff, staffCopy{user, at, payload})
}

// NumberForStaff numbers the staff's copies. Everyone shares that stream, so
// it is locked last, and only when there is something for it.
func (o *Outbox) NumberForStaff(lock func(stream uuid.UUID) error) error {
	if len(o.forStaff) == 0 {
		return nil
	}
	if err := lock(StaffStream); err != nil {
		return err
	}
	for _, copied := range o.forStaff {
		o.append(StaffStream, copied.at, copied.payload, copied.user)
	}
	o.forStaff = nil
	return nil
}

// Revoke makes every hub check the user's connections again.
func (o *Outbox) Revoke(user uuid.UUID) {
	tracked := o.tracked(user)
	tracked.Access++
	tracked.revoked = true
}

// Mail queues a letter that is no news but a message in itself, such as a code. A placeholder address gets none.
func (o *Outbox) Mail(letter mail.Letter) {
	if !strings.HasSuffix(letter.To, NoAddress) {
		o.Letters = append(o.Letters, letter)
	}
}

// Updates returns what to publish after the commit.
func (o *Outbox) Updates() []Update {
	updates := make([]Update, 0, len(o.streams))
	for id, stream := range o.streams {
		if stream.revoked || len(stream.events) > 0 {
			updates = append(updates, Update{Stream: id, Access: stream.Access, Events: stream.events})
		}
	}
	return updates
}

func (o *Outbox) append(stream uuid.UUID, at time.Time, payload Payload, about uuid.UUID) (seq int64) {
	tracked := o.tracked(stream)
	tracked.Seq++
	var notice Notice
	if about == uuid.Nil {
		notice = NewNotice(stream, tracked.Seq, at, payload)
	} else {
		notice = Notice{Stream: stream, At: at, Event: render(stream, tracked.Seq, at, payload, about)}
	}
	tracked.events = append(tracked.events, notice.Event)
	o.Notices = append(o.Notices, notice)
	return tracked.Seq
}
