package notify

import (
	"cmp"
	"context"
	"encoding/json"
	"fmt"
	"math/big"
	"strings"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/internal/delivery"
	"github.com/tillbell/tillbell/notify/push"
)

// Device is somewhere that a user's pushes go.
type Device struct {
	ID      uuid.UUID
	Service string
	// EndedSeq is set once its login has ended: the last of the user's events that it may get.
	EndedSeq *int64
}

func (d Device) gets(event routedEvent) bool {
	// A broadcast's number is in another stream.
	return d.EndedSeq == nil || event.payload.kind() != KindBroadcast && event.seq <= *d.EndedSeq
}

func (r *router) routePushes(ctx context.Context) error {
	var (
		users  []uuid.UUID
		wanted []routedEvent
	)
	for _, event := range r.events {
		if reach := r.directory.Reach(event.user); reach.HasDevices && reach.preferences().wantsPush(event.payload) {
			users, wanted = append(users, event.user), append(wanted, event)
		}
	}
	if len(wanted) == 0 {
		return nil
	}
	devices, err := r.directory.Devices(ctx, users)
	for _, event := range wanted {
		message := pushAbout(event.payload, r.directory.Reach(event.user).preferences().HideAmounts)
		message.Event, message.Seq, message.NotificationID = string(event.payload.kind()), event.seq, event.notificationID()
		body := message.JSON()
		for _, device := range devices[event.user] {
			if device.gets(event) {
				r.deliveries = append(r.deliveries, delivery.Delivery{
					Lane:   delivery.Lane{Channel: delivery.Push, Destination: device.Service, Bulk: event.payload.kind() == KindBroadcast},
					UserID: event.user, Kind: message.Event, Recipient: device.ID.String(), Body: body,
				})
			}
		}
	}
	return err
}

func (p *Preferences) wantsPush(payload Payload) bool {
	money := func(direction string, amount json.Number, currency string) bool {
		topic := MoneyOut
		if direction == incoming {
			topic = MoneyIn
		}
		return p.choice(topic).Push && !p.ignores(amount, currency)
	}
	switch e := payload.(type) {
	case Transaction:
		return money(e.Direction, e.Amount, e.Currency)
	case Hold:
		return money(e.Direction, e.Amount, e.Currency)
	case BalanceAlert:
		return p.BalanceAlerts.Push
	case Broadcast:
		return p.Announcements.Push
	default:
		return true
	}
}

const incoming = "IN"

var (
	holdTitles   = map[string]string{"PENDING": "Money reserved", "CAPTURED": "Reservation paid", "VOIDED": "Reservation released", "EXPIRED": "Reservation expired"}
	statusTitles = map[string]string{"FROZEN": "Account frozen", "LOCKED": "Account locked", "ACTIVE": "Account active", "CLOSED": "Account closed"}
)

// pushAbout words an event. A body may hold an amount or a name, so it is left out when those are hidden.
func pushAbout(payload Payload, hideAmounts bool) push.Message {
	m := payload.asPush()
	if hideAmounts && payload.kind() != KindBroadcast || m.Body == "" {
		m.Body = "Open the app for the details."
	}
	return m
}

func (t Transaction) asPush() push.Message {
	m := push.Message{Title: "Money sent", TransactionID: t.TransactionID, AccountID: t.AccountID}
	if t.Direction == incoming {
		m.Title = "Money received"
	} else if t.Type == "WITHDRAW" {
		m.Title = "Money withdrawn"
	}
	m.Body = moneyLine(t.Amount, t.Currency, t.Direction, t.CounterpartyName, t.Description)
	return m
}

func (h Hold) asPush() push.Message {
	m := push.Message{Title: cmp.Or(holdTitles[h.Status], "Reservation changed"), HoldID: h.HoldID, AccountID: h.AccountID}
	amount := h.uncaptured()
	if h.Status == "CAPTURED" {
		amount = h.CapturedAmount
	} else if h.Status == "PENDING" && amount != h.Amount {
		m.Title = "Money still reserved"
	}
	m.Body = moneyLine(amount, h.Currency, h.Direction, h.CounterpartyName, h.Description)
	return m
}

func (a BalanceAlert) asPush() push.Message {
	body := fmt.Sprintf("Your balance is %s %s, %s %s.", a.Balance, a.Currency, strings.ToLower(a.Kind), a.Threshold)
	return push.Message{Title: "Balance alert", Body: body, AccountID: a.AccountID}
}

func (s AccountStatus) asPush() push.Message {
	m := push.Message{Title: cmp.Or(statusTitles[s.Status], "Account changed"), Body: s.Reason}
	if s.AccountID != nil {
		m.AccountID = *s.AccountID
	}
	return m
}

func (a SecurityAlert) asPush() push.Message {
	return push.Message{Title: "Security alert", Body: a.Message}
}

func (s InviteStatus) asPush() push.Message {
	return push.Message{Title: "Invitation " + strings.ToLower(s.Status), Body: s.Email}
}

func (b Broadcast) asPush() push.Message {
	return push.Message{Title: "Announcement", Body: b.Message}
}

// uncaptured is what a hold still reserves, or has released.
func (h Hold) uncaptured() json.Number {
	whole, isNumber := new(big.Rat).SetString(string(h.Amount))
	captured, wasGiven := new(big.Rat).SetString(string(h.CapturedAmount))
	if !isNumber || !wasGiven {
		return h.Amount
	}
	_, decimals, _ := strings.Cut(string(h.Amount), ".")
	return json.Number(whole.Sub(whole, captured).FloatString(len(decimals)))
}

// moneyLine reads "12.50 EUR from Ada: Lunch". What people wrote comes last, and cannot reorder what stands before it.
func moneyLine(amount json.Number, currency, direction string, counterparty *string, description string) string {
	line := string(amount) + " " + currency
	if counterparty != nil && direction == incoming {
		line += " from " + *counterparty
	} else if counterparty != nil {
		line += " to " + *counterparty
	}
	if description != "" {
		line += ": " + description
	}
	return strings.Join(strings.Fields(line), " ")
}
