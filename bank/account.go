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
	// Currency is empty for the bank's main one.
	Currency string
	// Held is what its pending holds have set aside, and NextExpiry when the first of them ends.
	Held         Money
	PendingHolds int64
	NextExpiry   *time.Time
	Alerts       Thresholds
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
	// Limited says that a limit has been set for them, or for everyone.
	Limited bool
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

func (a *Account) available() Money { return a.Balance - a.Held }

// gone reports whether strangers should see no sign of the account.
func (a *Account) gone() bool { return a.Closed || a.Owner.Deleted }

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

	AvailableBalance Money `json:"availableBalance" doc:"The balance, less its pending holds. Spending is judged by it."`

	unit Currency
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

func (s *Service) view(a *Account) AccountView {
	unit := s.currencies.of(a.Currency)
	return AccountView{
		AccountID: a.ID, IBAN: a.IBAN, Name: a.Name, Balance: a.Balance, AvailableBalance: a.available(), Currency: unit.Code, unit: unit,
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
	err = s.releaseLapsed(ctx, account)
	return PrimaryAccountView{AccountView: s.view(account), Seq: seq}, err
}

// OpenAccounts returns the user's accounts that are not closed, oldest first.
func (s *Service) OpenAccounts(ctx context.Context, user uuid.UUID) ([]AccountView, error) {
	accounts, err := s.store.OpenAccounts(ctx, user)
	if err == nil {
		err = s.releaseLapsed(ctx, accounts...)
	}
	views := make([]AccountView, len(accounts))
	for i, account := range accounts {
		views[i] = s.view(account)
	}
	return views, err
}

// account returns one of an owner's accounts, or with uuid.Nil anyone's. Someone else's looks like none at all.
func (s *Service) account(ctx context.Context, owner, id uuid.UUID) (*Account, error) {
	account, err := s.store.AccountByID(ctx, id)
	if err != nil {
		return nil, err
	}
	if !account.belongsTo(owner) {
		return nil, errNoAccount()
	}
	return account, s.releaseLapsed(ctx, account)
}

// belongsTo takes uuid.Nil for anyone, and is false for no account.
func (a *Account) belongsTo(owner uuid.UUID) bool {
	return a != nil && (owner == uuid.Nil || owner == a.Owner.ID)
}

// ownerAmong returns whose list a filter by user, by account or by both asks for, or uuid.Nil for everyone's.
func (s *Service) ownerAmong(ctx context.Context, user, id uuid.UUID) (uuid.UUID, error) {
	if id == uuid.Nil {
		return user, nil
	}
	account, err := s.account(ctx, user, id)
	if err != nil {
		return uuid.Nil, err
	}
	return account.Owner.ID, nil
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
	account, err := s.account(ctx, uuid.Nil, id)
	if err != nil {
		return StaffAccountView{}, err
	}
	return s.staffView(account), nil
}

// AllAccounts lists accounts for staff, newest first.
func (s *Service) AllAccounts(ctx context.Context, filter AccountFilter, request page.Request) (page.Of[StaffAccountView], error) {
	accounts, err := s.store.Accounts(ctx, filter, request)
	if err == nil {
		err = s.releaseLapsed(ctx, accounts.Items...)
	}
	return page.Map(accounts, s.staffView), err
}

// Balances returns the sum of each user's accounts in the main currency.
func (s *Service) Balances(ctx context.Context, users []uuid.UUID) (map[uuid.UUID]Total, error) {
	totals, err := s.store.Balances(ctx, users)
	if err != nil {
		return nil, err
	}
	for _, user := range users {
		totals[user] = totals[user].in(s.currencies.main())
	}
	return totals, nil
}
