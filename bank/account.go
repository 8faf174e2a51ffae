package bank

import (
	"context"
	"time"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/internal/fault"
	"github.com/tillbell/tillbell/internal/page"
)

// Status is what an account may do.
type Status string

// The statuses of an account.
const (
	Active Status = "ACTIVE"
	Frozen Status = "FROZEN"
	Locked Status = "LOCKED"
	Closed Status = "CLOSED"
)

// Values lists every status.
func (Status) Values() []Status { return []Status{Active, Frozen, Locked, Closed} }

// Account is a balance and its owner.
type Account struct {
	ID        uuid.UUID
	IBAN      IBAN
	Name      string
	Balance   Money
	Primary   bool
	Blocked   bool
	Closed    bool
	CreatedAt time.Time
	Owner     Owner
}

// Owner is what the bank knows of a user.
type Owner struct {
	ID   uuid.UUID
	Name string
	// NameVersion points at Name among all the names that the user has had.
	NameVersion int64
	Email       string
	Verified    bool
	Frozen      bool
	Locked      bool
	Deleted     bool
}

// AccountFilter narrows a list of accounts. A zero field matches everything.
type AccountFilter struct {
	OwnerID uuid.UUID
	Status  Status
}

// AccountReader finds accounts. A missing one is nil.
type AccountReader interface {
	AccountByID(ctx context.Context, id uuid.UUID) (*Account, error)
	AccountByIBAN(ctx context.Context, iban IBAN) (*Account, error)
	// PrimaryAccount also returns the owner's latest notification number, from the same snapshot.
	PrimaryAccount(ctx context.Context, owner uuid.UUID) (*Account, int64, error)
	OpenAccounts(ctx context.Context, owner uuid.UUID) ([]*Account, error)
	Accounts(ctx context.Context, filter AccountFilter, request page.Request) (page.Of[*Account], error)
	Balances(ctx context.Context, users []uuid.UUID) (map[uuid.UUID]Total, error)
}

// NewPrimaryAccount returns the account that every user starts with.
func NewPrimaryAccount(owner uuid.UUID, now time.Time) *Account {
	return &Account{ID: uuid.New(), Name: "Main account", Primary: true, CreatedAt: now, Owner: Owner{ID: owner}}
}

// Status combines the account's own marks with its owner's.
func (a *Account) Status() Status {
	switch {
	case a.Closed:
		return Closed
	case a.Owner.Locked:
		return Locked
	case a.Owner.Frozen || a.Blocked:
		return Frozen
	default:
		return Active
	}
}

// AccountView is an account as clients see it.
type AccountView struct {
	AccountID uuid.UUID `json:"accountId"`
	IBAN      IBAN      `json:"iban"`
	Name      string    `json:"name"`
	Balance   Money     `json:"balance"`
	Currency  string    `json:"currency"`
	Status    Status    `json:"status"`
	IsBlocked bool      `json:"isBlocked"`
	Primary   bool      `json:"primary"`
	OwnerID   uuid.UUID `json:"ownerId"`
	OwnerName string    `json:"ownerName"`
	CreatedAt time.Time `json:"createdAt"`
}

// PrimaryAccountView adds the number from which a subscription misses nothing and repeats nothing.
type PrimaryAccountView struct {
	AccountView
	Seq int64 `json:"seq"`
}

// StaffAccountView is an account as staff see it.
type StaffAccountView struct {
	AccountView
	OwnerEmail string `json:"ownerEmail"`
}

// Payee is as much as a stranger may learn from an IBAN.
type Payee struct {
	AccountID uuid.UUID `json:"accountId"`
	IBAN      IBAN      `json:"iban"`
	OwnerName string    `json:"ownerName"`
}

func (s *Service) view(a *Account) AccountView {
	return AccountView{
		AccountID: a.ID, IBAN: a.IBAN, Name: a.Name, Balance: a.Balance, Currency: s.config.Currency,
		Status: a.Status(), IsBlocked: a.Blocked, Primary: a.Primary,
		OwnerID: a.Owner.ID, OwnerName: a.Owner.Name, CreatedAt: a.CreatedAt,
	}
}

func (s *Service) staffView(a *Account) StaffAccountView {
	return StaffAccountView{AccountView: s.view(a), OwnerEmail: a.Owner.Email}
}

func errNoAccount() error { return fault.New(fault.AccountNotFound, "No such account") }

// PrimaryAccount returns the user's first account.
func (s *Service) PrimaryAccount(ctx context.Context, user uuid.UUID) (PrimaryAccountView, error) {
	account, seq, err := s.store.PrimaryAccount(ctx, user)
	if err != nil {
		return PrimaryAccountView{}, err
	}
	return PrimaryAccountView{AccountView: s.view(account), Seq: seq}, nil
}

// OpenAccounts returns the user's accounts that are not closed, oldest first.
func (s *Service) OpenAccounts(ctx context.Context, user uuid.UUID) ([]AccountView, error) {
	accounts, err := s.store.OpenAccounts(ctx, user)
	views := make([]AccountView, len(accounts))
	for i, account := range accounts {
		views[i] = s.view(account)
	}
	return views, err
}

// OwnAccount returns one of the user's accounts. Someone else's looks like none at all.
func (s *Service) OwnAccount(ctx context.Context, user, id uuid.UUID) (AccountView, error) {
	account, err := s.AnyAccount(ctx, id)
	if err == nil && account.OwnerID != user {
		return AccountView{}, errNoAccount()
	}
	return account.AccountView, err
}

// AnyAccount returns an account for staff.
func (s *Service) AnyAccount(ctx context.Context, id uuid.UUID) (StaffAccountView, error) {
	account, err := s.store.AccountByID(ctx, id)
	if err != nil {
		return StaffAccountView{}, err
	}
	if account == nil {
		return StaffAccountView{}, errNoAccount()
	}
	return s.staffView(account), nil
}

// AllAccounts lists accounts for staff, newest first.
func (s *Service) AllAccounts(ctx context.Context, filter AccountFilter, request page.Request) (page.Of[StaffAccountView], error) {
	accounts, err := s.store.Accounts(ctx, filter, request)
	return page.Map(accounts, s.staffView), err
}

// FindPayee names an IBAN's owner, so that a sender can be sure of it.
func (s *Service) FindPayee(ctx context.Context, iban IBAN) (Payee, error) {
	account, err := s.store.AccountByIBAN(ctx, iban)
	if err != nil {
		return Payee{}, err
	}
	if account == nil || account.Closed || account.Owner.Deleted {
		return Payee{}, errNoAccount()
	}
	return Payee{AccountID: account.ID, IBAN: account.IBAN, OwnerName: account.Owner.Name}, nil
}

// Balances returns the sum of each user's accounts.
func (s *Service) Balances(ctx context.Context, users []uuid.UUID) (map[uuid.UUID]Total, error) {
	return s.store.Balances(ctx, users)
}
