package bank

import (
	"context"
	"strings"

	"github.com/tillbell/tillbell/internal/fault"
	"github.com/tillbell/tillbell/internal/text"
)

// payment is a record in the making, with its accounts. From and to are nil on the bank's own side.
type payment struct {
	Record
	from, to *Account
	// reserved is how much of the amount a hold has set aside for it already.
	reserved Money
	// Staff may capture from a payer, and reverse between any two, whom a freeze, a lock or a deletion would stop.
	forcePayer, forceReceiver bool
}

// newPayment begins one on the account that pays, or that cash goes into.
func (b *books) newPayment(j *job, kind Type, own *Account) *payment {
	p := &payment{from: own, Record: Record{
		Type: kind, UserID: own.Owner.ID, Currency: own.Currency, AuthorID: j.by.ID, ByStaff: j.staff, unit: b.currencies.of(own.Currency),
	}}
	if kind == Deposit {
		p.from, p.to = nil, own
	}
	return p
}

func (p *payment) own() *Account {
	if p.Type == Deposit {
		return p.to
	}
	return p.from
}

func (p *payment) requireCurrency(typed string) error {
	if typed != "" && !strings.EqualFold(text.Identifier(typed), p.unit.Code) {
		return fault.Field(fault.CurrencyMismatch, "currency", "is not the account's, which is %s", p.unit.Code)
	}
	return nil
}

func (b *books) checkClocks(ctx context.Context, p *payment) error {
	for _, account := range [...]*Account{p.from, p.to} {
		if account != nil {
			if err := b.checkClock(ctx, account.Owner.ID); err != nil {
				return err
			}
		}
	}
	return nil
}

// judge decides payments that stand or fall together: first by their accounts, then by their payer's limits, and last
// by whether the payer has confirmed them. It returns the one that is declined, if any is, and why.
func (b *books) judge(ctx context.Context, j *job, payments ...*payment) (index int, failure fault.Code, err error) {
	if index, failure = firstObstacle(payments); failure != "" {
		return index, failure, nil
	}
	index, failure, confirm := b.checkLimits(payments)
	if failure != "" {
		return index, failure, nil
	}
	if err := b.confirm(ctx, j, payments, confirm); err != nil {
		return 0, "", err
	}
	b.spend(payments)
	return 0, "", nil
}

// obstacle returns the reason to decline the payment, or nothing.
// The money is judged before the receiver, so that an empty account is no way to learn how a stranger stands.
func (p *payment) obstacle() fault.Code {
	switch own := p.own(); {
	case own.Closed:
		return fault.InvalidStatus
	case !p.forcePayer && own.Status() != Active:
		return obstacleToPay(own)
	// A teller may still pay out what a deleted user left behind.
	case !p.forcePayer && own.Owner.Deleted && (!p.ByStaff || p.Type != Withdraw):
		return fault.InvalidStatus
	case p.Type == Transfer && p.to == nil:
		return fault.ReceiverNotFound
	case p.from != nil && p.from.available()+p.reserved < p.Amount:
		return fault.InsufficientBalance
	case p.Type == Transfer && (p.to.Closed || p.to.Owner.Deleted && !p.forceReceiver):
		return fault.ReceiverInvalidStatus
	case p.Type == Transfer && p.to.Owner.Locked && !p.forceReceiver:
		return fault.ReceiverLocked
	case p.to != nil && p.to.Balance > MaxMoney-p.Amount:
		return fault.InvalidAmount
	default:
		return ""
	}
}

var obstaclesByStatus = map[Status]fault.Code{Closed: fault.InvalidStatus, Locked: fault.Locked, Frozen: fault.Frozen}

func obstacleToPay(account *Account) fault.Code { return obstaclesByStatus[account.Status()] }

// shift moves an amount between the payment's balances, and tells nobody.
func (p *payment) shift(amount Money) {
	if p.from != nil {
		p.from.Balance -= amount
	}
	if p.to != nil {
		p.to.Balance += amount
	}
}

// firstObstacle rehearses payments in order, so that a later one may spend what an earlier one brings. It leaves the books as they were.
func firstObstacle(payments []*payment) (index int, code fault.Code) {
	for i, p := range payments {
		if code := p.obstacle(); code != "" {
			return i, code
		}
		p.shift(p.Amount)
		defer p.shift(-p.Amount)
	}
	return 0, ""
}
