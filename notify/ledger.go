package notify

import (
	"encoding/json"
	"slices"
	"time"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/internal/text"
)

// Party is a customer's end of a payment or a hold. It is nil for the bank's own.
type Party struct {
	UserID, AccountID uuid.UUID
	IBAN, Name, Email string
	// Verified says that the user has shown Email to be theirs.
	Verified bool
}

// Payment is a transaction that moved money, with both of its ends.
type Payment struct {
	TransactionID uuid.UUID
	At            time.Time
	Type          string
	// UserID is the sender, or the owner for cash. PayeeID is the other user, if there is one.
	UserID      uuid.UUID
	PayeeID     *uuid.UUID
	From, To    *Party
	Amount      json.Number
	Currency    string
	Description string
	Links
	// Metadata is for the bank's back end, and never for a party.
	Metadata map[string]string
	// ByStaff says that staff or an API key ordered it, and not one of its parties.
	ByStaff bool
	// Quiet says that the bank sends no mail about it.
	Quiet bool
}

// HoldChange is a hold that was placed, captured, voided or has expired, with both of its ends.
type HoldChange struct {
	HoldID                 uuid.UUID
	At                     time.Time
	Status                 string
	From, To               *Party
	Amount, CapturedAmount json.Number
	Currency               string
	Description, Reference string
	Metadata               map[string]string
	ExpiresAt, CreatedAt   time.Time
}

func (p *Party) accountID() *uuid.UUID {
	if p == nil {
		return nil
	}
	return &p.AccountID
}

// Posted comes right after the parties' own Transaction events.
func (o *Outbox) Posted(p Payment) {
	if p.isMailed() {
		o.payments = append(o.payments, p)
	}
	if !o.feedIsHeard() {
		return
	}
	o.emit(TransactionCreated, p.UserID, p.At, o.latestSeq(p.UserID, KindTransaction), struct {
		TransactionID uuid.UUID  `json:"transactionId"`
		Type          string     `json:"type"`
		PayeeID       *uuid.UUID `json:"payeeId"`
		feedMoney
		HoldID   *uuid.UUID `json:"holdId"`
		BatchID  *uuid.UUID `json:"batchId"`
		RefundOf *uuid.UUID `json:"refundOf"`
	}{
		p.TransactionID, p.Type, p.PayeeID,
		feedMoney{"SUCCESS", p.Amount, p.Currency, p.From.accountID(), p.To.accountID(), p.Description, text.OrNil(p.Reference), p.Metadata},
		p.HoldID, p.BatchID, p.RefundOf,
	})
}

// HoldChanged comes right after the parties' own Hold events.
func (o *Outbox) HoldChanged(h HoldChange) {
	o.emit(HoldUpdated, h.From.UserID, h.At, o.latestSeq(h.From.UserID, KindHold), struct {
		HoldID uuid.UUID `json:"holdId"`
		feedMoney
		CapturedAmount json.Number `json:"capturedAmount"`
		ExpiresAt      time.Time   `json:"expiresAt"`
		CreatedAt      time.Time   `json:"createdAt"`
	}{
		h.HoldID,
		feedMoney{h.Status, h.Amount, h.Currency, h.From.accountID(), h.To.accountID(), h.Description, text.OrNil(h.Reference), h.Metadata},
		h.CapturedAmount, h.ExpiresAt, h.CreatedAt,
	})
}

// feedMoney is what the feed says of payments and holds alike. It names nobody.
type feedMoney struct {
	Status        string            `json:"status"`
	Amount        json.Number       `json:"amount"`
	Currency      string            `json:"currency"`
	FromAccountID *uuid.UUID        `json:"fromAccountId"`
	ToAccountID   *uuid.UUID        `json:"toAccountId"`
	Description   string            `json:"description"`
	Reference     *string           `json:"reference"`
	Metadata      map[string]string `json:"metadata"`
}

// latestSeq returns the number of the user's latest event of a kind in this transaction, or zero.
func (o *Outbox) latestSeq(user uuid.UUID, kind Kind) int64 {
	for _, event := range slices.Backward(o.events) {
		if event.user == user && event.payload.kind() == kind {
			return event.seq
		}
	}
	return 0
}
