package bank

import (
	"context"
	"time"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/internal/fault"
)

// limitWindow is the day that limits count: it ends now, so there is no midnight to wait for.
const limitWindow = 24 * time.Hour

// Limit bounds what a customer sends away in one currency. Nil means no bound.
type Limit struct {
	PerPayment, PerDay, ConfirmAbove *Money
}

// LimitRule is a limit that has been set.
type LimitRule struct {
	// UserID is uuid.Nil for the bank's defaults. Own says that the user set it, and not staff.
	UserID uuid.UUID
	Own    bool
	// Currency is empty for the bank's main one.
	Currency string
	Limit
}

// Spending is what a user has sent away in one currency, by their own order: transfers to others, withdrawals, refunds and holds.
// A hold counts in full while it is pending, and afterwards for what was captured.
type Spending struct {
	UserID           uuid.UUID
	Currency         string
	All, Unconfirmed Total
}

// LimitReader reads limits, and what they count.
type LimitReader interface {
	// LimitRules returns the bank's defaults, and these users' rules.
	LimitRules(ctx context.Context, users []uuid.UUID) ([]LimitRule, error)
	// Spending counts the records after an id, and the holds placed since a time. A user may have several rows for one currency.
	Spending(ctx context.Context, users []uuid.UUID, after uuid.UUID, since, now time.Time) ([]Spending, error)
}

// LimitWriter changes limits.
type LimitWriter interface {
	LimitReader
	// SaveLimit replaces any rule for the same user, setter and currency.
	SaveLimit(ctx context.Context, rule LimitRule) error
	RemoveLimit(ctx context.Context, rule LimitRule) error
}

func (l *Limit) bounds() [3]**Money { return [...]**Money{&l.PerPayment, &l.PerDay, &l.ConfirmAbove} }

// within returns the tighter of each pair of bounds.
func (l Limit) within(other Limit) Limit {
	theirs := other.bounds()
	for i, bound := range l.bounds() {
		if looser(*bound, *theirs[i]) {
			*bound = *theirs[i]
		}
	}
	return l
}

func (l Limit) loosens(was Limit) bool {
	return looser(l.PerPayment, was.PerPayment) || looser(l.PerDay, was.PerDay) || looser(l.ConfirmAbove, was.ConfirmAbove)
}

func looser(bound, than *Money) bool { return than != nil && (bound == nil || *bound > *than) }

func exceeds(total Total, bound *Money) bool {
	return bound != nil && total.value().Cmp(Total{}.Plus(*bound).value()) > 0
}

// allowance is one user's limits in one currency, and how much of them is used.
type allowance struct {
	bank, own Limit
	// overridden says that staff have set this user's in place of the defaults.
	overridden         bool
	spent, unconfirmed Total
}

func (a *allowance) inForce() Limit { return a.bank.within(a.own) }

// allowances is what has been read for some users.
type allowances struct {
	rules    []LimitRule
	spending []Spending
}

func readAllowances(ctx context.Context, reader LimitReader, calendar calendar, now time.Time, users ...uuid.UUID) (all allowances, err error) {
	if all.rules, err = reader.LimitRules(ctx, users); err != nil {
		return all, err
	}
	since := now.Add(-limitWindow)
	all.spending, err = reader.Spending(ctx, users, firstIDAt(calendar.stampOf(since)+1), since, now)
	return all, err
}

func (all allowances) of(user uuid.UUID, currency string) (a allowance) {
	for _, rule := range all.rules {
		switch {
		case rule.Currency != currency:
		case rule.UserID == uuid.Nil && !a.overridden:
			a.bank = rule.Limit
		case rule.UserID == user && rule.Own:
			a.own = rule.Limit
		case rule.UserID == user:
			a.bank, a.overridden = rule.Limit, true
		}
	}
	for _, s := range all.spending {
		if s.UserID == user && s.Currency == currency {
			a.spent, a.unconfirmed = a.spent.plusTotal(s.All), a.unconfirmed.plusTotal(s.Unconfirmed)
		}
	}
	return a
}

// readLimits costs nothing unless one of the jobs is a customer's who has a limit.
func (b *books) readLimits(ctx context.Context, jobs []*job) (err error) {
	var users []uuid.UUID
	for _, j := range jobs {
		if primary := b.primaries[j.by.ID]; primary != nil && primary.Owner.Limited && !j.staff && b.tx.HasLock(j.by.ID) {
			users = append(users, j.by.ID)
		}
	}
	if len(users) > 0 {
		b.allowances, err = readAllowances(ctx, b.tx, b.calendar, b.now, users...)
	}
	return err
}

// counts reports whether a payment is one that its payer's limits bound.
func (p *payment) counts() bool {
	return !p.ByStaff && p.from != nil && (p.to == nil || p.to.Owner.ID != p.UserID)
}

// checkLimits returns the first of a job's payments that would breach a limit, if any does, and otherwise whether they need confirming.
// They are counted together, so splitting one changes nothing.
func (b *books) checkLimits(payments []*payment) (breach int, code fault.Code, confirm bool) {
	if len(b.allowances.rules) == 0 {
		return 0, "", false
	}
	sums := map[string]Total{}
	for i, p := range payments {
		if !p.counts() {
			continue
		}
		a, sum := b.allowances.of(p.UserID, p.Currency), sums[p.Currency].Plus(p.Amount)
		limit := a.inForce()
		if exceeds(Total{}.Plus(p.Amount), limit.PerPayment) || exceeds(a.spent.plusTotal(sum), limit.PerDay) {
			return i, fault.LimitExceeded, false
		}
		sums[p.Currency], confirm = sum, confirm || exceeds(a.unconfirmed.plusTotal(sum), limit.ConfirmAbove)
	}
	return 0, "", confirm
}

// spend counts payments for the jobs that follow in this transaction.
func (b *books) spend(payments []*payment) {
	for _, p := range payments {
		if len(b.allowances.rules) > 0 && p.counts() {
			spending := Spending{UserID: p.UserID, Currency: p.Currency, All: Total{}.Plus(p.Amount)}
			if !p.Confirmed {
				spending.Unconfirmed = spending.All
			}
			b.allowances.spending = append(b.allowances.spending, spending)
		}
	}
}
