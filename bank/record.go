package bank

import (
	"encoding/binary"
	"time"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/internal/fault"
)

// Type is the kind of a transaction.
type Type string

// Result says whether a transaction moved money.
type Result string

// Direction is which way money went, for one account.
type Direction string

// The values of Type, Result and Direction.
const (
	Deposit  Type = "DEPOSIT"
	Withdraw Type = "WITHDRAW"
	Transfer Type = "TRANSFER"

	Success Result = "SUCCESS"
	Failed  Result = "FAILED"

	In  Direction = "IN"
	Out Direction = "OUT"
)

// Values lists every type.
func (Type) Values() []Type { return []Type{Deposit, Withdraw, Transfer} }

// Values lists both results.
func (Result) Values() []Result { return []Result{Success, Failed} }

// Values lists both directions.
func (Direction) Values() []Direction { return []Direction{In, Out} }

// Record is a transaction as the ledger keeps it.
type Record struct {
	ID          uuid.UUID
	Type        Type
	Amount      Money
	Description string
	// FailureCode is empty when the money moved.
	FailureCode fault.Code
	// UserID owns the account that paid, or that cash went into.
	UserID uuid.UUID
	// PayeeID is the other user, when a transfer reached one.
	PayeeID  *uuid.UUID
	From, To Side
	// Currency is empty for the bank's main one.
	Currency string

	Links
	Metadata *Metadata
	// AuthorID set the metadata. ByStaff says that staff or an API key made the transaction, and not its owner.
	AuthorID uuid.UUID
	ByStaff  bool
	// Confirmed says that its payer gave a code for it.
	Confirmed bool
	// Refunded is how much of it has gone back. For a refund, RefundTotal is how much of the original had, with this.
	Refunded, RefundTotal Money

	unit Currency
	at   time.Time
}

// Side is one end of a transaction. It is empty for the bank's own.
type Side struct {
	AccountID *uuid.UUID
	Party
	NameVersion  int64
	BalanceAfter *Money
	OwnerID      uuid.UUID
	// Gone says, of a failed transfer's receiver, that the account has been closed or its owner deleted.
	Gone bool
}

// Entry is one line of the double-entry ledger.
type Entry struct {
	TransactionID uuid.UUID
	// AccountID is uuid.Nil for the house account. Its balance is derived, so it is never a lock.
	AccountID    uuid.UUID
	Amount       Money
	BalanceAfter *Money
}

// describe leaves the side as it is when there is no account.
func (s *Side) describe(account *Account) {
	if account != nil {
		*s = Side{
			AccountID: &account.ID, Party: Party{Name: account.Owner.Name, IBAN: string(account.IBAN)},
			NameVersion: account.Owner.NameVersion, OwnerID: account.Owner.ID, Gone: account.gone(),
		}
	}
}

func (s *Side) account() uuid.UUID { return idOf(s.AccountID) }

func idOf(id *uuid.UUID) uuid.UUID {
	if id == nil {
		return uuid.Nil
	}
	return *id
}

// interpret gives stored records their currency's decimals, and their time.
func (s *Service) interpret(calendar calendar, records []*Record) []*Record {
	for _, r := range records {
		r.unit, r.at = s.currencies.of(r.Currency), calendar.timeOf(r.Stamp())
	}
	return records
}

// Unit is the currency that prints the record's amounts.
func (r *Record) Unit() Currency { return r.unit }

// Entries returns the two lines that sum to zero, or none for a failed transaction.
func (r *Record) Entries() []Entry {
	if r.FailureCode != "" {
		return nil
	}
	entries := make([]Entry, 2)
	for i, direction := range [...]Direction{Out, In} {
		side, _ := r.sides(direction)
		entries[i] = Entry{TransactionID: r.ID, Amount: r.signedAmount(direction), BalanceAfter: side.BalanceAfter}
		if side.AccountID != nil {
			entries[i].AccountID = *side.AccountID
		}
	}
	return entries
}

// sides returns the two ends as they look from the one whose money went in this direction.
func (r *Record) sides(direction Direction) (mine, theirs *Side) {
	if direction == In {
		return &r.To, &r.From
	}
	return &r.From, &r.To
}

// directionFor is In for a deposit, for a payee, and for the receiving one of a user's own accounts.
func (r *Record) directionFor(user, account uuid.UUID) Direction {
	if r.Type == Deposit || r.PayeeID != nil && *r.PayeeID == user || r.To.AccountID != nil && *r.To.AccountID == account {
		return In
	}
	return Out
}

func (r *Record) signedAmount(direction Direction) Money {
	if direction == Out {
		return -r.Amount
	}
	return r.Amount
}

func (r *Record) result() Result {
	if r.FailureCode != "" {
		return Failed
	}
	return Success
}

// A record's id is a version 7 UUID: 48 bits of milliseconds, the version, the
// microseconds in the next 10 bits, and then mostly random bits. Ids sort as times do.
const (
	millisShift  = 16
	microsShift  = 2
	microsMask   = 1<<10 - 1
	version7     = 0x7000
	latestMillis = 1<<48 - 1
)

// Time is when the transaction happened.
func (r *Record) Time() time.Time {
	if r.at.IsZero() {
		return time.UnixMicro(r.Stamp()).UTC()
	}
	return r.at
}

// Stamp is the record's place in the ledger's order: its time in microseconds, but for any Correction.
func (r *Record) Stamp() int64 {
	high := binary.BigEndian.Uint64(r.ID[:8])
	return int64(high>>millisShift)*1000 + int64(high>>microsShift&microsMask)
}

// firstIDAt is below the id of every record from a stamp on, and above every earlier one.
func firstIDAt(stamp int64) (id uuid.UUID) {
	micros := uint64(min(max(stamp, 0), latestMillis*1000))
	binary.BigEndian.PutUint64(id[:8], micros/1000<<millisShift|version7|micros%1000<<microsShift)
	return id
}

func newRecordID(stamp int64) uuid.UUID {
	id, random := firstIDAt(stamp), uuid.New()
	copy(id[8:], random[8:])
	// The last group is indexed, for people to quote. Beginning it with the time keeps a commit's entries on one page of that index.
	const tickMicros = 1 << 14
	binary.BigEndian.PutUint16(id[len(id)-idGroupLength/2:], uint16(stamp/tickMicros))
	return id
}
