package bank

import (
	"bytes"
	"cmp"
	"context"
	"time"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/internal/fault"
	"github.com/tillbell/tillbell/internal/page"
	"github.com/tillbell/tillbell/internal/text"
)

// Selection picks records. A zero field matches everything.
type Selection struct {
	// UserID keeps what the user may see: their own attempts, and transfers that reached them.
	UserID uuid.UUID
	// AccountID is one of that user's accounts.
	AccountID uuid.UUID
	Type      Type
	Result    Result
	// After and Before bound the ids, and are themselves left out.
	After, Before uuid.UUID
	OldestFirst   bool

	ID, BatchID uuid.UUID
	// ResultID is a claim's: a transaction, or a batch of them.
	ResultID uuid.UUID
	// Tags are among the record's own.
	Tags [2]uuid.UUID
	// Words are the beginnings of words in UserID's index, separated by spaces.
	Words string
	Quote Quote
}

// RecordReader reads the ledger.
type RecordReader interface {
	RecordsByID(ctx context.Context, ids []uuid.UUID) ([]*Record, error)
	Records(ctx context.Context, selection Selection, offset, limit int) ([]*Record, error)
	CountRecords(ctx context.Context, selection Selection) (int64, error)
	Claims(ctx context.Context, ids []uuid.UUID) ([]Claim, error)
}

// HistoryFilter narrows a list of transactions. A zero field matches everything.
type HistoryFilter struct {
	UserID    uuid.UUID
	AccountID uuid.UUID
	Type      Type
	Result    Result
	Period    page.Period
	// Cursor continues after an earlier page, at the same cost however deep it is.
	Cursor uuid.UUID

	Reference string
	BatchID   uuid.UUID
	// Key is an idempotency key that KeyOwner used.
	Key      string
	KeyOwner uuid.UUID
	// Metadata is "key:value". Only staff may filter by it.
	Metadata string
	Search   string
}

// History is a page of transactions.
type History[T any] struct {
	page.Of[T]
	NextCursor *uuid.UUID `json:"nextCursor"`
}

// Transaction is a record as one of its parties sees it, without the other's balance.
type Transaction struct {
	TransactionID    uuid.UUID   `json:"transactionId"`
	Type             Type        `json:"type"`
	Status           Result      `json:"status"`
	Amount           Money       `json:"amount"`
	Timestamp        time.Time   `json:"timestamp"`
	Direction        Direction   `json:"direction"`
	FromAccountID    *uuid.UUID  `json:"fromAccountId"`
	ToAccountID      *uuid.UUID  `json:"toAccountId"`
	CounterpartyName *string     `json:"counterpartyName"`
	Description      string      `json:"description"`
	BalanceAfter     *Money      `json:"balanceAfter"`
	FailureCode      *fault.Code `json:"failureCode"`

	Currency         string     `json:"currency"`
	CounterpartyIBAN *string    `json:"counterpartyIban"`
	Reference        *string    `json:"reference"`
	Metadata         *Metadata  `json:"metadata" doc:"Only for the caller who set it, and for staff."`
	HoldID           *uuid.UUID `json:"holdId"`
	BatchID          *uuid.UUID `json:"batchId"`
	RefundOf         *uuid.UUID `json:"refundOf"`
	RefundedAmount   Money      `json:"refundedAmount"`

	unit Currency
}

// StaffTransaction adds who both parties are.
type StaffTransaction struct {
	Transaction
	UserID       uuid.UUID  `json:"userId"`
	PayeeID      *uuid.UUID `json:"payeeId"`
	SenderName   *string    `json:"senderName"`
	ReceiverName *string    `json:"receiverName"`
}

// SeenBy returns the record from a user's side, or from an account's. With neither, it is the sender's.
func (r *Record) SeenBy(user, account uuid.UUID) Transaction {
	t := r.seenFrom(r.directionFor(user, account))
	if user != r.AuthorID {
		t.Metadata = nil
	}
	// An attempt to pay is no way to learn who a former customer was.
	if r.FailureCode != "" && r.To.Gone && r.Type == Transfer {
		t.CounterpartyName, t.CounterpartyIBAN = nil, nil
	}
	return t
}

func (r *Record) seenFrom(direction Direction) Transaction {
	mine, theirs := r.sides(direction)
	return Transaction{
		TransactionID: r.ID, Type: r.Type, Status: r.result(), Amount: r.Amount, Currency: r.unit.Code, unit: r.unit, Timestamp: r.Time(),
		Direction: direction, FromAccountID: r.From.AccountID, ToAccountID: r.To.AccountID,
		CounterpartyName: text.OrNil(theirs.Name), CounterpartyIBAN: text.OrNil(theirs.IBAN),
		Description: r.Description, Reference: text.OrNil(r.Reference), Metadata: r.Metadata,
		HoldID: r.HoldID, BatchID: r.BatchID, RefundOf: r.RefundOf, RefundedAmount: r.Refunded,
		BalanceAfter: mine.BalanceAfter, FailureCode: text.OrNil(r.FailureCode),
	}
}

// seenByActor is the answer to whoever made the record. Staff see it from its owner's side.
func (r *Record) seenByActor(actor uuid.UUID, staff bool) Transaction {
	if staff {
		return r.seenFrom(r.directionFor(uuid.Nil, uuid.Nil))
	}
	return r.SeenBy(actor, uuid.Nil)
}

func (r *Record) seenByStaff(user, account uuid.UUID) StaffTransaction {
	t := StaffTransaction{
		Transaction: r.seenFrom(r.directionFor(user, account)), UserID: r.UserID,
		SenderName: text.OrNil(r.From.Name), ReceiverName: text.OrNil(r.To.Name),
	}
	// Staff see whom a declined transfer was meant for.
	if payee := r.To.OwnerID; payee != uuid.Nil && payee != r.UserID {
		t.PayeeID = &payee
	}
	return t
}

// OwnHistory lists the transactions of filter.UserID, newest first.
func (s *Service) OwnHistory(ctx context.Context, filter HistoryFilter, request page.Request) (History[Transaction], error) {
	return history(ctx, s, filter, request, (*Record).SeenBy)
}

// AnyHistory lists transactions for staff, newest first.
func (s *Service) AnyHistory(ctx context.Context, filter HistoryFilter, request page.Request) (History[StaffTransaction], error) {
	return history(ctx, s, filter, request, (*Record).seenByStaff)
}

func history[T any](
	ctx context.Context, s *Service, filter HistoryFilter, request page.Request, see func(r *Record, user, account uuid.UUID) T,
) (result History[T], err error) {
	selection, err := s.selection(ctx, filter)
	if err != nil {
		return result, err
	}
	total, err := s.store.CountRecords(ctx, selection)
	if err != nil {
		return result, err
	}
	offset := request.Offset()
	if filter.Cursor != uuid.Nil {
		offset, selection.Before = 0, earlierID(filter.Cursor, selection.Before)
	}
	records, err := s.records(ctx, selection, offset, request.Size+1)
	if len(records) > request.Size {
		records = records[:request.Size]
		result.NextCursor = &records[len(records)-1].ID
	}
	result.Of = page.Map(page.New(request, total, records), func(r *Record) T { return see(r, filter.UserID, filter.AccountID) })
	return result, err
}

func (s *Service) selection(ctx context.Context, filter HistoryFilter) (Selection, error) {
	selection := Selection{AccountID: filter.AccountID, Type: filter.Type, Result: filter.Result, BatchID: filter.BatchID}
	calendar, err := s.calendar.get(ctx, s.store)
	if err != nil {
		return selection, err
	}
	selection.After, selection.Before = calendar.idRange(filter.Period)
	if selection.UserID, err = s.ownerAmong(ctx, filter.UserID, filter.AccountID); err != nil {
		return selection, err
	}
	if filter.Reference != "" {
		selection.Tags[0] = referenceTag(selection.UserID, filter.Reference)
	}
	if filter.Metadata != "" {
		selection.Tags[1] = metadataTag(filter.Metadata)
	}
	if filter.Key != "" {
		if selection.ResultID, err = s.resultOfKey(ctx, filter.KeyOwner, filter.Key); err != nil {
			return selection, err
		}
	}
	if filter.Search != "" {
		err = s.applySearch(ctx, &selection, filter.Search)
	}
	return selection, err
}

// resultOfKey returns an id that nothing has when the key has made nothing.
func (s *Service) resultOfKey(ctx context.Context, owner uuid.UUID, key string) (uuid.UUID, error) {
	claims, err := s.store.Claims(ctx, []uuid.UUID{claimID(owner, key)})
	if len(claims) == 0 {
		return uuid.Max, err
	}
	return cmp.Or(claims[0].ResultID, uuid.Max), err
}

func (s *Service) records(ctx context.Context, selection Selection, offset, limit int) ([]*Record, error) {
	records, err := s.store.Records(ctx, selection, offset, limit)
	if err != nil {
		return nil, err
	}
	return s.interpretNow(ctx, records)
}

func (s *Service) interpretNow(ctx context.Context, records []*Record) ([]*Record, error) {
	calendar, err := s.calendar.get(ctx, s.store)
	return s.interpret(calendar, records), err
}

// earlierID returns the tighter of two upper bounds, of which the second may be open.
func earlierID(id, bound uuid.UUID) uuid.UUID {
	if bound == uuid.Nil || bytes.Compare(id[:], bound[:]) < 0 {
		return id
	}
	return bound
}

// OwnTransaction returns a transaction to either of its parties.
func (s *Service) OwnTransaction(ctx context.Context, user, id uuid.UUID) (Transaction, error) {
	record, err := s.record(ctx, user, id)
	if err != nil {
		return Transaction{}, err
	}
	return record.SeenBy(user, uuid.Nil), nil
}

// AnyTransaction returns a transaction for staff.
func (s *Service) AnyTransaction(ctx context.Context, id uuid.UUID) (StaffTransaction, error) {
	record, err := s.record(ctx, uuid.Nil, id)
	if err != nil {
		return StaffTransaction{}, err
	}
	return record.seenByStaff(uuid.Nil, uuid.Nil), nil
}

// record finds a record that party had a part in, or any record when party is uuid.Nil.
func (s *Service) record(ctx context.Context, party, id uuid.UUID) (*Record, error) {
	records, err := s.store.RecordsByID(ctx, []uuid.UUID{id})
	if err == nil {
		records, err = s.interpretNow(ctx, records)
	}
	if err != nil {
		return nil, err
	}
	for _, r := range records {
		if party == uuid.Nil || party == r.UserID || r.PayeeID != nil && party == *r.PayeeID {
			return r, nil
		}
	}
	return nil, fault.New(fault.NotFound, "No such transaction")
}
