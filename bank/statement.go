package bank

import (
	"context"
	"iter"
	"time"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/internal/fault"
	"github.com/tillbell/tillbell/internal/page"
)

const statementPageLines = 1000

// StatementRequest asks for one of a user's accounts over a period.
type StatementRequest struct {
	UserID    uuid.UUID
	AccountID uuid.UUID
	Period    page.Period
	Zone      *time.Location
	// MaxLines refuses a longer statement before any of it is read. Zero allows any length.
	MaxLines int
}

// Statement returns the figures at once, and reads the lines as they are wanted.
//
// It needs no snapshot. The ledger only grows, and a user's records commit in
// id order, so nothing can change among those up to the closing one.
func (s *Service) Statement(ctx context.Context, request StatementRequest) (Statement, error) {
	account, err := s.OwnAccount(ctx, request.UserID, request.AccountID)
	if err != nil {
		return Statement{}, err
	}
	calendar, err := s.calendar.get(ctx, s.store)
	if err != nil {
		return Statement{}, err
	}
	statement := s.blankStatement(account, request)
	lines := Selection{UserID: request.UserID, AccountID: request.AccountID, Result: Success}
	start, end := calendar.idRange(request.Period)

	var closedAt int64
	if statement.Closing, closedAt, err = s.balanceBefore(ctx, account, end); err != nil {
		return Statement{}, err
	}
	if lines.Before = firstIDAt(closedAt + 1); start != uuid.Nil {
		if statement.Opening, _, err = s.balanceBefore(ctx, account, earlierID(start, lines.Before)); err != nil {
			return Statement{}, err
		}
	}
	lines.After, lines.OldestFirst = start, true
	statement.Lines = s.readLines(ctx, lines)
	return statement, s.checkLength(ctx, lines, request.MaxLines)
}

func (s *Service) blankStatement(account AccountView, request StatementRequest) Statement {
	now := s.now()
	from, to := request.Period.Start, request.Period.End.Add(-time.Microsecond)
	if request.Period.End.IsZero() {
		to = now
	}
	if from.IsZero() {
		from = account.CreatedAt
	}
	if from.After(to) {
		from = to
	}
	return Statement{
		OwnerName: account.OwnerName, AccountName: account.Name, IBAN: string(account.IBAN), Currency: account.Currency, Unit: account.unit,
		From: from.In(request.Zone), To: to.In(request.Zone), IssuedAt: now.In(request.Zone),
	}
}

// balanceBefore returns an account's balance just before an id, or now for uuid.Nil, and the stamp of the record that left it so.
func (s *Service) balanceBefore(ctx context.Context, account AccountView, before uuid.UUID) (balance Money, stamp int64, err error) {
	records, err := s.store.Records(ctx, Selection{UserID: account.OwnerID, AccountID: account.AccountID, Result: Success, Before: before}, 0, 1)
	if err != nil || len(records) == 0 {
		return 0, 0, err
	}
	line, err := records[0].line(account.AccountID)
	return line.Balance, records[0].Stamp(), err
}

// BalanceView is what an account held at a moment.
type BalanceView struct {
	Balance  Total     `json:"balance"`
	Currency string    `json:"currency"`
	At       time.Time `json:"at"`
}

// BalanceAt returns the balance of an owner's account, or with uuid.Nil of anyone's, up to but not including a time. The zero time is now.
func (s *Service) BalanceAt(ctx context.Context, owner, id uuid.UUID, end time.Time) (view BalanceView, err error) {
	account, err := s.account(ctx, owner, id)
	if err != nil {
		return view, err
	}
	calendar, err := s.calendar.get(ctx, s.store)
	if err != nil {
		return view, err
	}
	unit, balance, at := s.currencies.of(account.Currency), account.Balance, s.now()
	if !end.IsZero() {
		at = end.Add(-time.Microsecond).UTC()
		balance, _, err = s.balanceBefore(ctx, s.view(account), firstIDAt(calendar.stampOf(end)))
	}
	return BalanceView{Total{}.Plus(balance).in(unit), unit.Code, at}, err
}

func (s *Service) checkLength(ctx context.Context, lines Selection, maxLines int) error {
	if maxLines == 0 {
		return nil
	}
	beyond, err := s.store.Records(ctx, lines, maxLines, 1)
	if len(beyond) > 0 {
		return fault.Field(fault.InvalidInput, "format", "pdf holds at most %d lines: ask for csv, or for a shorter period", maxLines)
	}
	return err
}

func (s *Service) readLines(ctx context.Context, selection Selection) iter.Seq2[StatementLine, error] {
	return func(yield func(StatementLine, error) bool) {
		for rest := selection; ; {
			records, err := s.records(ctx, rest, 0, statementPageLines)
			if err != nil {
				yield(StatementLine{}, err)
				return
			}
			for _, record := range records {
				line, err := record.line(rest.AccountID)
				if !yield(line, err) || err != nil {
					return
				}
				rest.After = record.ID
			}
			if len(records) < statementPageLines {
				return
			}
		}
	}
}

func (r *Record) line(account uuid.UUID) (StatementLine, error) {
	direction := r.directionFor(uuid.Nil, account)
	mine, theirs := r.sides(direction)
	if mine.BalanceAfter == nil {
		return StatementLine{}, fault.New(fault.Internal, "The ledger lacks an entry for transaction %s", r.ID)
	}
	return StatementLine{
		TransactionID: r.ID, Time: r.Time(), Type: r.Type, Counterparty: theirs.Party,
		Description: r.Description, Amount: r.signedAmount(direction), Balance: *mine.BalanceAfter, Links: r.Links,
	}, nil
}
