package notify

import (
	"encoding/json"
	"time"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/notify/mail"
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
	if o.Relayed {
		o.Emit(TransactionCreated, p.UserID, p.At, map[string]any{
			"transactionId": p.TransactionID, "type": p.Type, "status": "SUCCESS",
			"amount": p.Amount, "currency": p.Currency, "description": p.Description,
			"fromAccountId": p.From.accountID(), "toAccountId": p.To.accountID(),
		})
	}
	if p.Quiet || p.From == nil || p.To == nil {
		return
	}
	fields := map[string]string{
		"id": p.TransactionID.String(), "time": p.At.Format(time.RFC3339),
		"from": p.From.Name, "fromIban": p.From.IBAN, "to": p.To.Name, "toIban": p.To.IBAN,
		"amount": string(p.Amount), "currency": p.Currency, "description": p.Description,
	}
	o.Mail(mail.Letter{Kind: mail.TransferSent, To: p.From.Email, Name: p.From.Name, Fields: fields})
	if p.PayeeID != nil {
		o.Mail(mail.Letter{Kind: mail.TransferReceived, To: p.To.Email, Name: p.To.Name, Fields: fields})
	}
}

// HoldChanged comes right after the parties' own Hold events.
func (o *Outbox) HoldChanged(h HoldChange) {
	o.Emit("hold.updated", h.From.UserID, h.At, map[string]any{
		"holdId": h.HoldID, "status": h.Status, "amount": h.Amount, "capturedAmount": h.CapturedAmount, "currency": h.Currency,
		"fromAccountId": h.From.accountID(), "toAccountId": h.To.accountID(),
		"description": h.Description, "reference": h.Reference, "metadata": h.Metadata, "expiresAt": h.ExpiresAt, "createdAt": h.CreatedAt,
	})
}
