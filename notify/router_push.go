package notify

import (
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

// pushAbout words an event. A title never holds an amount or a name. A body may, so it is left out when those are hidden.
func pushAbout(payload Payload, hideAmounts bool) (m push.Message) {
	switch e := payload.(type) {
	case Transaction:
		m = push.Message{Title: "Money sent", TransactionID: e.TransactionID, AccountID: e.AccountID}
		if e.Direction == incoming {
			m.Title = "Money received"
		} else if e.Type == "WITHDRAW" {
			m.Title = "Money withdrawn"
		}
		m.Body = moneyLine(e.Amount, e.Currency, e.Direction, e.CounterpartyName, e.Description)
	case Hold:
		m = push.Message{Title: holdTitles[e.Status], HoldID: e.HoldID, AccountID: e.AccountID}
		amount := e.uncaptured()
		if e.Status == "CAPTURED" {
			amount = e.CapturedAmount
		} else if e.Status == "PENDING" && amount != e.Amount {
			m.Title = "Money still reserved"
		}
		m.Body = moneyLine(amount, e.Currency, e.Direction, e.CounterpartyName, e.Description)
	case BalanceAlert:
		m = push.Message{Title: "Balance alert", AccountID: e.AccountID}
		m.Body = fmt.Sprintf("Your balance is %s %s, %s %s.", e.Balance, e.Currency, strings.ToLower(e.Kind), e.Threshold)
	case AccountStatus:
		m = push.Message{Title: statusTitles[e.Status], Body: e.Reason}
		if e.AccountID != nil {
			m.AccountID = *e.AccountID
		}
	case SecurityAlert:
		m = push.Message{Title: "Security alert", Body: e.Message}
	case InviteStatus:
		m = push.Message{Title: "Invitation " + strings.ToLower(e.Status), Body: e.Email}
	case Broadcast:
		return push.Message{Title: "Announcement", Body: e.Message}
	}
	if hideAmounts || m.Body == "" {
		m.Body = "Open the app for the details."
	}
	return m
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
