package bank

import (
	"context"
	"fmt"
	"time"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/internal/fault"
)

const (
	verifyPageSize = 2000
	maxProblems    = 100
)

// Snapshot reads the whole ledger as of one moment, a page at a time, in id order.
type Snapshot interface {
	CountRecords(ctx context.Context, selection Selection) (int64, error)
	AccountsAfter(ctx context.Context, after uuid.UUID, limit int) ([]*Account, error)
	// RecordsAfter leaves out names and balances, which would come from the entries under test.
	RecordsAfter(ctx context.Context, after uuid.UUID, limit int) ([]*Record, error)
	EntriesBetween(ctx context.Context, after, through uuid.UUID) ([]Entry, error)
	NumberingAfter(ctx context.Context, after uuid.UUID, limit int) ([]Numbering, error)
	HoldsAfter(ctx context.Context, after uuid.UUID, limit int) ([]*Hold, error)
	// Captures sums the transactions that were taken from each of these holds.
	Captures(ctx context.Context, holds []uuid.UUID) (map[uuid.UUID]Money, error)
	RefundsAfter(ctx context.Context, after uuid.UUID, limit int) ([]RefundSum, error)
	// QuartersAfter returns the report's figures for every currency, for up to limit quarters.
	QuartersAfter(ctx context.Context, after int64, limit int) ([]Quarter, error)
	CalendarReader
}

// Numbering compares a stream's counter with the notifications that it holds.
type Numbering struct {
	Stream uuid.UUID
	// The stream should hold every number above Pruned, up to Seq, and no other.
	Pruned, Seq       int64
	Kept, First, Last int64
}

// Reconciliation is the result of checking the books.
type Reconciliation struct {
	OK bool `json:"ok"`
	// Problems holds the first hundred, and then says how many more there are.
	Problems     []string `json:"problems"`
	Accounts     int      `json:"accounts"`
	Transactions int64    `json:"transactions"`
}

// Verify recomputes from the ledger all that is kept beside it: balances, held amounts, refunded amounts and the
// report's figures. It also checks that each currency sums to zero and that notification numbers have no gaps. It takes no locks.
func (s *Service) Verify(ctx context.Context, progress func(done, total int64)) (Reconciliation, error) {
	select {
	case s.verifying <- struct{}{}:
		defer func() { <-s.verifying }()
	case <-time.After(ledgerLimits.Wait):
		return Reconciliation{}, fault.Busy("The books are being checked already", nil)
	}
	v := verifier{
		Service: s, progress: progress, result: Reconciliation{Problems: []string{}},
		tallies: map[uuid.UUID]*tally{}, quarters: map[quarterKey]*Quarter{}, house: map[string]Total{},
	}
	err := s.store.InspectBooks(ctx, func(snapshot Snapshot) error {
		v.snapshot = snapshot
		for _, step := range []func(context.Context) error{
			v.readAccounts, v.replayLedger, v.checkCurrencies, v.checkFigures, v.checkHolds, v.checkRefunds, v.checkNumbering,
		} {
			if err := step(ctx); err != nil {
				return err
			}
		}
		return nil
	})
	if v.problems > maxProblems {
		v.result.Problems = append(v.result.Problems, fmt.Sprintf("and %d more", v.problems-maxProblems))
	}
	v.result.OK = err == nil && v.problems == 0
	return v.result, err
}

type verifier struct {
	*Service
	snapshot Snapshot
	progress func(done, total int64)
	tallies  map[uuid.UUID]*tally
	quarters map[quarterKey]*Quarter
	// house is the sum of the bank's own entries, by currency.
	house    map[string]Total
	problems int
	result   Reconciliation
}

// tally follows one account through the ledger and the holds.
type tally struct {
	id, owner       uuid.UUID
	iban            IBAN
	currency        string
	stored, entered Money
	held            Money
	pendingHolds    int64
	// strayed keeps one bad entry from being reported again on every line after it.
	strayed bool
}

func (t *tally) String() string { return fmt.Sprintf("account %s (%s)", t.id, t.iban) }

func (v *verifier) format(currency string, amount Money) string {
	return v.currencies.of(currency).Format(amount)
}

// eachPage walks a list that is read in the order of its ids.
func eachPage[T any](ctx context.Context, size int, read func(context.Context, uuid.UUID, int) ([]T, error), id func(T) uuid.UUID, visit func([]T) error) error {
	for after := uuid.Nil; ; {
		items, err := read(ctx, after, size)
		if err != nil || len(items) == 0 {
			return err
		}
		if err := visit(items); err != nil {
			return err
		}
		after = id(items[len(items)-1])
	}
}

func (v *verifier) problem(format string, args ...any) {
	if v.problems++; v.problems <= maxProblems {
		v.result.Problems = append(v.result.Problems, fmt.Sprintf(format, args...))
	}
}

func (v *verifier) readAccounts(ctx context.Context) error {
	return eachPage(ctx, verifyPageSize, v.snapshot.AccountsAfter, func(a *Account) uuid.UUID { return a.ID }, func(accounts []*Account) error {
		for _, a := range accounts {
			v.tallies[a.ID] = &tally{
				id: a.ID, owner: a.Owner.ID, iban: a.IBAN, currency: a.Currency, stored: a.Balance, held: a.Held, pendingHolds: a.PendingHolds,
			}
		}
		v.result.Accounts = len(v.tallies)
		return nil
	})
}

func (v *verifier) checkNumbering(ctx context.Context) error {
	const streamsPerPage = 100
	return eachPage(ctx, streamsPerPage, v.snapshot.NumberingAfter, func(n Numbering) uuid.UUID { return n.Stream }, func(streams []Numbering) error {
		for _, n := range streams {
			if due := n.Seq - n.Pruned; n.Kept != due || due > 0 && (n.First != n.Pruned+1 || n.Last != n.Seq) {
				v.problem("the notifications of %s have a gap: numbers %d to %d should be there, and %d are", n.Stream, n.Pruned+1, n.Seq, n.Kept)
			}
		}
		return nil
	})
}
