package notify

import (
	"encoding/json"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/notify/push"
)

// Kind is the value of a body's "event" field.
type Kind string

// The kinds of event.
const (
	KindTransaction   Kind = "TRANSACTION"
	KindAccountStatus Kind = "ACCOUNT_STATUS"
	KindSecurityAlert Kind = "SECURITY_ALERT"
	KindInviteStatus  Kind = "INVITE_STATUS"
	KindBroadcast     Kind = "SYSTEM_BROADCAST"
	KindHold          Kind = "HOLD"
	KindBalanceAlert  Kind = "BALANCE_ALERT"
)

// Values lists every kind.
func (Kind) Values() []Kind {
	return []Kind{KindTransaction, KindAccountStatus, KindSecurityAlert, KindInviteStatus, KindBroadcast, KindHold, KindBalanceAlert}
}

// Payload is the part of an event's body that depends on its kind.
type Payload interface {
	kind() Kind
	// asPush words the event for a device. The title shows on a locked screen, so it never holds an amount or a name.
	asPush() push.Message
}

// Transaction tells an account's owner that money moved.
type Transaction struct {
	TransactionID    uuid.UUID   `json:"transactionId"`
	Type             string      `json:"type"`
	Amount           json.Number `json:"amount"`
	Status           string      `json:"status"`
	NewBalance       json.Number `json:"newBalance"`
	AccountID        uuid.UUID   `json:"accountId"`
	Direction        string      `json:"direction"`
	CounterpartyName *string     `json:"counterpartyName"`
	Description      string      `json:"description"`
	Currency         string      `json:"currency"`
	AvailableBalance json.Number `json:"availableBalance"`
	Links
	// Primary says that the account is its owner's primary one, which then need not be stored with the event.
	Primary bool `json:"-"`
	// Retellable says that the ledger can tell all of it again: it is on the primary account, with nothing held
	// and no links, and its time is the one in its id.
	Retellable bool `json:"-"`
}

// Links ties a transaction to what it is part of. Most have none.
type Links struct {
	Reference string     `json:"reference,omitempty"`
	HoldID    *uuid.UUID `json:"holdId,omitempty"`
	BatchID   *uuid.UUID `json:"batchId,omitempty"`
	RefundOf  *uuid.UUID `json:"refundOf,omitempty"`
}

// Hold tells an account's owner that a hold on it, or in its favour, was placed or has changed.
type Hold struct {
	HoldID           uuid.UUID   `json:"holdId"`
	Status           string      `json:"status"`
	Amount           json.Number `json:"amount"`
	CapturedAmount   json.Number `json:"capturedAmount"`
	Currency         string      `json:"currency"`
	AccountID        uuid.UUID   `json:"accountId"`
	AvailableBalance json.Number `json:"availableBalance"`
	Direction        string      `json:"direction"`
	CounterpartyName *string     `json:"counterpartyName"`
	Description      string      `json:"description"`
}

// BalanceAlert tells an account's owner that its balance has crossed a threshold that they set.
type BalanceAlert struct {
	AccountID uuid.UUID   `json:"accountId"`
	Kind      string      `json:"kind"`
	Threshold json.Number `json:"threshold"`
	Balance   json.Number `json:"balance"`
	Currency  string      `json:"currency"`
}

// AccountStatus tells a user that their status, or one account's, changed.
type AccountStatus struct {
	Status    string     `json:"status"`
	Reason    string     `json:"reason"`
	AccountID *uuid.UUID `json:"accountId,omitempty"`
}

// SecurityAlert tells a user about their credentials. It never holds a code.
type SecurityAlert struct {
	Kind    string `json:"kind"`
	Message string `json:"message"`
}

// InviteStatus tells an inviter what became of an invitation.
type InviteStatus struct {
	InviteID uuid.UUID `json:"inviteId"`
	Email    string    `json:"email"`
	Status   string    `json:"status"`
}

// Broadcast is a message from staff to everyone.
type Broadcast struct {
	Message string `json:"message"`
}

func (Transaction) kind() Kind   { return KindTransaction }
func (AccountStatus) kind() Kind { return KindAccountStatus }
func (SecurityAlert) kind() Kind { return KindSecurityAlert }
func (InviteStatus) kind() Kind  { return KindInviteStatus }
func (Broadcast) kind() Kind     { return KindBroadcast }
func (Hold) kind() Kind          { return KindHold }
func (BalanceAlert) kind() Kind  { return KindBalanceAlert }
