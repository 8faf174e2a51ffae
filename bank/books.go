package bank

import (
	"context"
	"time"

	"github.com/google/uuid"
)

// LedgerWriter appends to the ledger of users who are locked.
type LedgerWriter interface {
	RecordReader
	CalendarReader
	// Clock returns the stamp of a user's latest transaction.
	Clock(user uuid.UUID) time.Time
	SetClock(user uuid.UUID, stamp time.Time)
	// Append adds a record and its entries, and moves its users' clocks.
	Append(record *Record)
	SaveClaim(claim Claim)
	// Correct adds a correction, and moves the report's later figures back to a time.
	Correct(ctx context.Context, correction Correction, at time.Time) error
}

// books is the part of the ledger that one transaction has read, as its jobs leave it.
type books struct {
	*Service
	tx       Tx
	now      time.Time
	calendar calendar
	horizon  int64

	accounts  map[uuid.UUID]*Account
	primaries map[uuid.UUID]*Account
	byIBAN    map[IBAN]*Account
	records   map[uuid.UUID]*Record
	holds     map[uuid.UUID]*Hold
	claims    map[uuid.UUID]Claim
	// decided holds the results of this transaction's own claims, which the database cannot show yet.
	decided    map[uuid.UUID]result
	allowances allowances

	changed      map[*Account]struct{}
	changedHolds map[*Hold]struct{}
}

// openBooks reads what else the jobs need. What none of them needs costs no query.
func (s *Service) openBooks(ctx context.Context, tx Tx, accounts []*Account, used []Claim, jobs []*job) (*books, error) {
	calendar, err := s.calendar.get(ctx, tx)
	if err != nil {
		return nil, err
	}
	now := s.now()
	b := &books{
		Service: s, tx: tx, now: now, calendar: calendar, horizon: calendar.horizon(now),
		accounts:     make(map[uuid.UUID]*Account, len(accounts)),
		primaries:    make(map[uuid.UUID]*Account, len(accounts)),
		byIBAN:       make(map[IBAN]*Account, len(accounts)),
		records:      map[uuid.UUID]*Record{},
		holds:        map[uuid.UUID]*Hold{},
		claims:       make(map[uuid.UUID]Claim, len(jobs)),
		decided:      make(map[uuid.UUID]result, len(jobs)),
		changed:      make(map[*Account]struct{}, len(accounts)),
		changedHolds: map[*Hold]struct{}{},
	}
	for _, account := range accounts {
		b.accounts[account.ID], b.byIBAN[account.IBAN] = account, account
		if account.Primary {
			b.primaries[account.Owner.ID] = account
		}
	}
	if err := b.readHolds(ctx, jobs); err != nil {
		return nil, err
	}
	if err := b.readLimits(ctx, jobs); err != nil {
		return nil, err
	}
	return b, b.readRecords(ctx, used, jobs)
}

func wantedBy(jobs []*job) (wanted Wanted) {
	for _, j := range jobs {
		wanted.Users = append(wanted.Users, j.by.ID)
		wanted.Accounts = append(wanted.Accounts, j.accounts...)
		for _, iban := range j.ibans {
			wanted.IBANs = append(wanted.IBANs, string(iban))
		}
		if j.claim != nil {
			wanted.Claims = append(wanted.Claims, j.claim.ID)
		}
		if j.by.Authority.ReadsSession() {
			wanted.Sessions = append(wanted.Sessions, j.by.Authority.SessionID)
		}
	}
	return wanted
}

// readRecords reads what the earlier uses of the jobs' keys did, and the transactions that are to be refunded.
func (b *books) readRecords(ctx context.Context, used []Claim, jobs []*job) error {
	var ids []uuid.UUID
	for _, claim := range used {
		b.claims[claim.ID], ids = claim, append(ids, claim.ResultID)
	}
	for _, j := range jobs {
		if j.record != uuid.Nil {
			ids = append(ids, j.record)
		}
	}
	if len(ids) == 0 {
		return nil
	}
	records, err := b.tx.RecordsByID(ctx, ids)
	for _, record := range b.interpret(b.calendar, records) {
		b.records[record.ID] = record
	}
	return err
}

// flush writes each changed account and hold once, however many jobs touched it.
func (b *books) flush() {
	for account := range b.changed {
		b.tx.SaveAccount(account)
	}
	for hold := range b.changedHolds {
		b.tx.SaveHold(hold)
	}
}
