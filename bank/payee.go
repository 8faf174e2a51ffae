package bank

import (
	"context"
	"time"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/internal/page"
)

// recentRename is how long a payer is told that a payee's name has changed.
const recentRename = 30 * 24 * time.Hour

// Payee is as much as a stranger may learn from an IBAN or a username.
type Payee struct {
	AccountID     uuid.UUID  `json:"accountId"`
	IBAN          IBAN       `json:"iban"`
	OwnerName     string     `json:"ownerName"`
	Currency      string     `json:"currency"`
	NameChangedAt *time.Time `json:"nameChangedAt,omitempty" doc:"Given when the name changed in the last 30 days."`
}

// PastPayee is an account that a user has paid.
type PastPayee struct {
	Name       string    `json:"name"`
	IBAN       IBAN      `json:"iban"`
	Currency   string    `json:"currency"`
	LastPaidAt time.Time `json:"lastPaidAt"`
}

// PayeeReader finds whom to pay.
type PayeeReader interface {
	// AccountByUsername returns a user's oldest open account in a currency, or nil.
	AccountByUsername(ctx context.Context, username, currency string) (*Account, error)
	// RenamedAt returns when a user's name last changed, or nil.
	RenamedAt(ctx context.Context, user uuid.UUID) (*time.Time, error)
	// LastPayments returns a user's latest transfer to each other user's open account, newest first, and its name today.
	LastPayments(ctx context.Context, user uuid.UUID, request page.Request) (page.Of[*Record], error)
}

// FindPayee names an IBAN's owner, so that a sender can be sure of it.
func (s *Service) FindPayee(ctx context.Context, iban IBAN) (Payee, error) {
	account, err := s.store.AccountByIBAN(ctx, iban)
	if err != nil {
		return Payee{}, err
	}
	return s.payee(ctx, account)
}

// FindPayeeByUsername names the account that a payment in a currency, or in the main one, would reach.
func (s *Service) FindPayeeByUsername(ctx context.Context, username, currency string) (Payee, error) {
	stored, err := s.currencies.find(currency)
	if err != nil {
		return Payee{}, err
	}
	account, err := s.store.AccountByUsername(ctx, username, stored)
	if err != nil {
		return Payee{}, err
	}
	return s.payee(ctx, account)
}

func (s *Service) payee(ctx context.Context, account *Account) (Payee, error) {
	if account == nil || account.gone() {
		return Payee{}, errNoAccount()
	}
	payee := Payee{AccountID: account.ID, IBAN: account.IBAN, OwnerName: account.Owner.Name, Currency: s.currencies.of(account.Currency).Code}
	renamed, err := s.store.RenamedAt(ctx, account.Owner.ID)
	if renamed != nil && s.now().Sub(*renamed) < recentRename {
		payee.NameChangedAt = renamed
	}
	return payee, err
}

// accountOfUsername returns uuid.Nil when the user has no account in the payer's currency, or there is no such user.
func (s *Service) accountOfUsername(ctx context.Context, order *Order) (uuid.UUID, error) {
	// A currency that the bank lacks is refused once the account is known.
	currency, _ := s.currencies.find(order.Currency)
	if order.AccountID != uuid.Nil {
		payer, err := s.store.AccountByID(ctx, order.AccountID)
		if payer == nil {
			return uuid.Nil, err
		}
		currency = payer.Currency
	} else if order.Type != Deposit {
		currency = ""
	}
	payee, err := s.store.AccountByUsername(ctx, order.ToUsername, currency)
	if payee == nil {
		return uuid.Nil, err
	}
	return payee.ID, nil
}

// Payees lists the accounts that a user has paid and still can, the latest first.
func (s *Service) Payees(ctx context.Context, user uuid.UUID, request page.Request) (page.Of[PastPayee], error) {
	payments, err := s.store.LastPayments(ctx, user, request)
	if err == nil {
		payments.Items, err = s.interpretNow(ctx, payments.Items)
	}
	return page.Map(payments, func(r *Record) PastPayee {
		return PastPayee{Name: r.To.Name, IBAN: IBAN(r.To.IBAN), Currency: r.unit.Code, LastPaidAt: r.Time()}
	}), err
}
