package bank

import (
	"cmp"
	"context"
	"strings"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/audit"
	"github.com/tillbell/tillbell/internal/fault"
	"github.com/tillbell/tillbell/notify"
)

const (
	maxOpenAccounts      = 20
	maxAccountNameLength = 100
)

// AccountWriter changes accounts whose owners are locked.
type AccountWriter interface {
	AccountByID(ctx context.Context, id uuid.UUID) (*Account, error)
	OpenAccounts(ctx context.Context, owner uuid.UUID) ([]*Account, error)
	// CreateAccount also gives the account an IBAN that is free.
	CreateAccount(ctx context.Context, account *Account) error
	// SaveAccount writes the balance, what is held and the marks. A transaction calls it once for each account.
	SaveAccount(account *Account)
	SaveAlerts(ctx context.Context, account *Account) error
}

// Opening asks for another account.
type Opening struct {
	Name           string `json:"name,omitempty"`
	InitialBalance Money  `json:"initialBalance,omitempty"`
	// Currency is the main one when it is empty.
	Currency string `json:"currency,omitempty"`
	// Decimal takes the place of InitialBalance, as in an Order.
	Decimal Decimal `json:"-"`
}

// Check bounds the name.
func (o Opening) Check(p *fault.Problems) { p.MaxLength("name", o.Name, maxAccountNameLength) }

// OpenAccount opens an account, and posts its initial balance as a deposit. With a key that it
// has seen before, it returns what that request did, and reports a replay.
func (s *Service) OpenAccount(ctx context.Context, by audit.Actor, opening Opening, key string) (view AccountView, replayed bool, err error) {
	if err := fault.Check(opening); err != nil {
		return view, false, err
	}
	request := []string{"OPEN", opening.Name, amountText(opening.InitialBalance, opening.Decimal)}
	if opening.Currency != "" {
		request = append(request, strings.ToUpper(opening.Currency))
	}
	if opening.Currency, err = s.currencies.find(opening.Currency); err != nil {
		return view, false, err
	}
	if opening.InitialBalance, err = amountIn(s.currencies.of(opening.Currency), "initialBalance", opening.InitialBalance, opening.Decimal); err != nil {
		return view, false, err
	}
	if opening.InitialBalance > 0 && !s.config.SelfServiceCash {
		return view, false, errNoSelfService()
	}
	j := newJob(by, false, key, Confirmation{}, request...)
	j.decide = func(ctx context.Context, b *books) (result, error) { return b.open(ctx, j, opening) }
	r, err := s.writer.run(ctx, j)
	if err != nil {
		return view, r.replayed, err
	}
	view, err = s.OwnAccount(ctx, by.ID, r.id)
	view.Balance, view.AvailableBalance = opening.InitialBalance, opening.InitialBalance
	return view, r.replayed, err
}

func (b *books) open(ctx context.Context, j *job, opening Opening) (result, error) {
	primary := b.primaries[j.by.ID]
	if primary == nil {
		return result{}, errNoAccount()
	}
	if err := b.checkClock(ctx, primary.Owner.ID); err != nil {
		return result{}, err
	}
	account := &Account{ID: uuid.New(), Name: cmp.Or(opening.Name, "Account"), Currency: opening.Currency, CreatedAt: b.now, Owner: primary.Owner}
	deposit := func(into *Account, failure fault.Code) *Record {
		p := b.newPayment(j, Deposit, into)
		p.Amount, p.Description = opening.InitialBalance, "Initial balance"
		return b.post(p, failure)
	}
	if code := obstacleToPay(account); code != "" {
		if opening.InitialBalance == 0 || account.Currency != primary.Currency {
			return result{answer: answer{Decline: code}}, nil
		}
		// What stops the owner stops their primary account too, so this is kept as failed.
		return resultOf(deposit(primary, code)), nil
	}
	open, err := b.tx.OpenAccounts(ctx, account.Owner.ID)
	if err != nil {
		return result{}, err
	}
	if len(open) >= maxOpenAccounts {
		return result{}, fault.New(fault.InvalidInput, "A user may have at most %d open accounts", maxOpenAccounts)
	}
	if err := b.tx.CreateAccount(ctx, account); err != nil {
		return result{}, err
	}
	if opening.InitialBalance > 0 {
		deposit(account, "")
	}
	return result{id: account.ID}, nil
}

// CloseOwnAccount closes one of the user's empty accounts. Its history stays.
func (s *Service) CloseOwnAccount(ctx context.Context, by audit.Actor, id uuid.UUID) error {
	_, err := s.changeAccount(ctx, by, by.ID, id, "Account closed", func(b *books, account *Account) (audit.Action, error) {
		if code := obstacleToPay(account); code != "" {
			return "", decline(code)
		}
		return b.closeAccount(ctx, account)
	})
	return err
}

// CloseAnyAccount closes an empty account for staff.
func (s *Service) CloseAnyAccount(ctx context.Context, by audit.Actor, id uuid.UUID, reason string) error {
	_, err := s.changeAccount(ctx, by, uuid.Nil, id, reason, func(b *books, account *Account) (audit.Action, error) {
		return b.closeAccount(ctx, account)
	})
	return err
}

func (b *books) closeAccount(ctx context.Context, account *Account) (audit.Action, error) {
	awaited, err := b.tx.AwaitsCapture(ctx, account, b.now)
	switch {
	case err != nil:
		return "", err
	case account.Primary:
		return "", fault.New(fault.InvalidStatus, "The primary account cannot be closed")
	case awaited || account.PendingHolds > 0:
		return "", fault.New(fault.AccountNotEmpty, "The account has a pending hold, which must be captured or voided first")
	case account.Balance > 0:
		left := b.currencies.of(account.Currency).Format(account.Balance)
		return "", fault.New(fault.AccountNotEmpty, "Move the remaining %s out before closing the account", left)
	}
	account.Closed = true
	return "ACCOUNT_CLOSED", nil
}

// BlockAccount blocks or unblocks one account. While blocked, it shows and behaves as frozen.
func (s *Service) BlockAccount(ctx context.Context, by audit.Actor, id uuid.UUID, blocked bool, reason string) (StaffAccountView, error) {
	return s.changeAccount(ctx, by, uuid.Nil, id, reason, func(_ *books, account *Account) (audit.Action, error) {
		was := account.Blocked
		account.Blocked = blocked
		switch {
		case blocked && was:
			return "", fault.New(fault.AlreadyFrozen, "The account is already blocked")
		case blocked:
			return "ACCOUNT_BLOCKED", nil
		case was:
			return "ACCOUNT_UNBLOCKED", nil
		default:
			return "", fault.New(fault.InvalidStatus, "The account is not blocked")
		}
	})
}

// changeAccount changes the marks of an account that is still open, and tells its owner.
func (s *Service) changeAccount(
	ctx context.Context, by audit.Actor, owner, id uuid.UUID, reason string, change func(*books, *Account) (audit.Action, error),
) (view StaffAccountView, err error) {
	err = s.withAccount(ctx, by, owner, id, func(b *books, account *Account) error {
		action, err := change(b, account)
		if err != nil {
			return err
		}
		b.changed[account] = struct{}{}
		b.tx.Outbox().Notify(account.Owner.ID, b.now, notify.AccountStatus{Status: string(account.Status()), Reason: reason, AccountID: &id})
		b.tx.Audit(by.Did(action, account.Owner.ID, audit.Details{"accountId": id, "reason": reason}))
		view = s.staffView(account)
		return nil
	})
	return view, err
}

// withAccount runs change on an owner's open account, or with uuid.Nil on anyone's. It holds that owner's lock, so a change
// and a payment have a definite order, and has a transaction to itself, so what it reads is not behind other jobs' writes.
func (s *Service) withAccount(ctx context.Context, by audit.Actor, owner, id uuid.UUID, change func(*books, *Account) error) error {
	return s.store.UpdateBooks(ctx, func(tx Tx) error {
		accounts, err := tx.LockAccounts(ctx, Wanted{Users: []uuid.UUID{by.ID}, Accounts: []uuid.UUID{id}})
		if err != nil {
			return err
		}
		b, err := s.openBooks(ctx, tx, accounts, nil, nil)
		if err != nil {
			return err
		}
		account := b.accounts[id]
		if !account.belongsTo(owner) {
			return errNoAccount()
		}
		if err := tx.Authorize(ctx, by, account.Owner.ID); err != nil {
			return err
		}
		if account.Closed {
			return decline(fault.InvalidStatus)
		}
		err = change(b, account)
		b.flush()
		return err
	})
}
