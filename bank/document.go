package bank

import (
	"iter"
	"time"

	"github.com/google/uuid"
)

// Party is one side of a transaction, named as they were at the time. It is empty for the bank's own side.
type Party struct {
	Name string
	IBAN string
}

// Receipt describes a successful transaction. It is derived from the ledger, so making it costs a transfer nothing.
type Receipt struct {
	TransactionID uuid.UUID
	Type          Type
	Sender        Party
	Receiver      Party
	Amount        Money
	Currency      string
	Description   string
	Time          time.Time
	// Unit prints Amount.
	Unit Currency
	Links
}

// Links ties a transaction to what it is part of. Most have none.
type Links struct {
	// Reference is the sender's own label, which both parties see.
	Reference string
	// HoldID is the hold that it captured, BatchID the batch that it is a leg of, and RefundOf the transaction that it undoes.
	HoldID, BatchID, RefundOf *uuid.UUID
}

// Statement is one account's movements over a period.
type Statement struct {
	OwnerName   string
	AccountName string
	IBAN        string
	Currency    string
	// Unit prints every amount.
	Unit Currency
	// From and To are the first and last instants covered, in the reader's time zone.
	From, To time.Time
	IssuedAt time.Time
	Opening  Money
	Closing  Money
	// Lines reads the movements, oldest first, a page at a time. It ends at the first error.
	Lines iter.Seq2[StatementLine, error]
}

// StatementLine is one movement on a statement.
type StatementLine struct {
	TransactionID uuid.UUID
	Time          time.Time
	Type          Type
	Counterparty  Party
	Description   string
	// Amount is negative for money out.
	Amount  Money
	Balance Money
	Links
}
