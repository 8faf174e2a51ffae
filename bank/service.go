package bank

import (
	"context"
	"time"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/audit"
	"github.com/tillbell/tillbell/internal/secret"
	"github.com/tillbell/tillbell/notify"
)

// Store is where the books are kept.
type Store interface {
	AccountReader
	RecordReader
	HoldReader
	PayeeReader
	LimitReader
	ReportReader
	CalendarReader
	SearchIndex
	// UpdateBooks commits all that change does, or none of it.
	UpdateBooks(ctx context.Context, change func(Tx) error) error
	// UpdateWanted is UpdateBooks for a group commit. It takes the locks that are free, and reads all that is wanted even so.
	UpdateWanted(ctx context.Context, wanted Wanted, change func(Tx, []*Account, []Claim) error) error
	// LikelyOwners returns the owners of those of the accounts that it remembers. It reads nothing.
	LikelyOwners(accounts []uuid.UUID, ibans []IBAN) []uuid.UUID
	// Embedded reports whether the database is a file that this process writes itself.
	Embedded() bool
	// InspectBooks shows inspect the whole ledger as of one moment.
	InspectBooks(ctx context.Context, inspect func(Snapshot) error) error
}

// Tx is one transaction on the books.
type Tx interface {
	AccountWriter
	LedgerWriter
	HoldWriter
	LimitWriter
	Locker
	// Authorize refuses an actor whose login or key no longer stands, or who may not do this to these users.
	Authorize(ctx context.Context, by audit.Actor, subjects ...uuid.UUID) error
	Outbox() *notify.Outbox
	Audit(entry audit.Entry)
}

// Locker takes users' locks, each of which guards all of that user's accounts.
type Locker interface {
	// LockAccounts locks the owners of the wanted accounts, and then reads those accounts.
	LockAccounts(ctx context.Context, wanted Wanted) ([]*Account, error)
	HasLock(user uuid.UUID) bool
	// LockPolicy makes rare changes to the whole bank take turns.
	LockPolicy(ctx context.Context) error
}

// Wanted names accounts: users' primary ones, and others by id or IBAN.
type Wanted struct {
	Users    []uuid.UUID
	Accounts []uuid.UUID
	IBANs    []string
	// A group commit also wants idempotency keys and sessions, and may first wait a moment for some users' locks.
	Claims, Sessions, Await []uuid.UUID
}

// Config sets a bank's rules.
type Config struct {
	Store Store
	// Currency is the main one, which primary accounts have.
	Currency string
	// Currencies come from OpenCurrencies. Without them there is only Currency, with two decimals.
	Currencies []Currency
	// SelfServiceCash lets customers deposit and withdraw by themselves, which creates money.
	SelfServiceCash bool
	TransferEmails  bool
	// Confirmer asks customers to confirm payments past their limit. Without one, nobody is asked.
	Confirmer Confirmer
	// SecretKey signs links to receipts.
	SecretKey string
	// Now is the clock; nil means the system's.
	Now func() time.Time
}

// Service is the bank.
type Service struct {
	config     Config
	store      Store
	currencies currencies
	calendar   calendarCache
	writer     *writer
	linkKey    *secret.Key
	verifying  chan struct{}
}

// New starts a bank. Close stops it.
func New(config Config) *Service {
	if config.Now == nil {
		config.Now = time.Now
	}
	if len(config.Currencies) == 0 {
		config.Currencies = []Currency{{config.Currency, usualDecimals}}
	}
	s := &Service{
		config:     config,
		store:      config.Store,
		currencies: config.Currencies,
		linkKey:    secret.Derive(config.SecretKey, "receipt links"),
		verifying:  make(chan struct{}, 1),
	}
	if s.store.Embedded() {
		s.writer = startWriter(s.commit, nil)
	} else {
		s.writer = startWriter(s.commit, s.halve)
	}
	return s
}

// Close waits for the commit in flight.
func (s *Service) Close() { s.writer.close() }

// now has the precision that the database keeps.
func (s *Service) now() time.Time { return s.config.Now().UTC().Truncate(time.Microsecond) }
