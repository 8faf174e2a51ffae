package bank

import (
	"cmp"
	"context"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/audit"
	"github.com/tillbell/tillbell/internal/fault"
	"github.com/tillbell/tillbell/notify"
)

// LimitEdit replaces one currency's limit. A bound that is left out is removed.
type LimitEdit struct {
	Currency     string   `json:"currency,omitempty" doc:"The bank's main one by default."`
	PerPayment   *Decimal `json:"perPayment,omitempty"`
	PerDay       *Decimal `json:"perDay,omitempty" doc:"For any 24 hours."`
	ConfirmAbove *Decimal `json:"confirmAbove,omitempty" doc:"What may be sent in 24 hours without a code."`
}

// BoundsView is a limit as clients see it. Null means no bound.
type BoundsView struct {
	PerPayment   *Total `json:"perPayment"`
	PerDay       *Total `json:"perDay"`
	ConfirmAbove *Total `json:"confirmAbove"`
}

// LimitView is one currency's limit.
type LimitView struct {
	Currency string `json:"currency"`
	BoundsView
}

// UserLimitView is the limit that is in force for a user, and the two of which it is the tighter.
type UserLimitView struct {
	LimitView
	SpentToday Total      `json:"spentToday" doc:"In the last 24 hours."`
	Own        BoundsView `json:"own"`
	Bank       BoundsView `json:"bank"`
	Overridden bool       `json:"overridden" doc:"Staff have set this user's limit in place of the bank's defaults."`
}

func (l Limit) view(unit Currency) BoundsView {
	show := func(bound *Money) *Total {
		if bound == nil {
			return nil
		}
		return new(Total{}.Plus(*bound).in(unit))
	}
	return BoundsView{show(l.PerPayment), show(l.PerDay), show(l.ConfirmAbove)}
}

// Limits returns what is in force for a user in a currency. For uuid.Nil that is the bank's defaults.
func (s *Service) Limits(ctx context.Context, user uuid.UUID, currency string) (view UserLimitView, err error) {
	if currency, err = s.currencies.find(currency); err != nil {
		return view, err
	}
	calendar, err := s.calendar.get(ctx, s.store)
	if err != nil {
		return view, err
	}
	all, err := readAllowances(ctx, s.store, calendar, s.now(), user)
	a, unit := all.of(user, currency), s.currencies.of(currency)
	return UserLimitView{
		LimitView: LimitView{unit.Code, a.inForce().view(unit)}, SpentToday: a.spent.in(unit),
		Own: a.own.view(unit), Bank: a.bank.view(unit), Overridden: a.overridden,
	}, err
}

func (s *Service) limitRule(user uuid.UUID, edit LimitEdit) (rule LimitRule, err error) {
	if rule.Currency, err = s.currencies.find(edit.Currency); err != nil {
		return rule, err
	}
	var errs [3]error
	unit := s.currencies.of(rule.Currency)
	rule.UserID = user
	rule.PerPayment, errs[0] = edit.PerPayment.optional("perPayment", unit)
	rule.PerDay, errs[1] = edit.PerDay.optional("perDay", unit)
	rule.ConfirmAbove, errs[2] = edit.ConfirmAbove.optional("confirmAbove", unit)
	return rule, cmp.Or(errs[:]...)
}

// SetLimit is for staff. It sets a user's limit in place of the bank's defaults, or with uuid.Nil those defaults.
func (s *Service) SetLimit(ctx context.Context, by audit.Actor, user uuid.UUID, edit LimitEdit) error {
	rule, err := s.limitRule(user, edit)
	if err != nil {
		return err
	}
	// A user's rule with no bounds frees them from the defaults, so it is kept.
	return s.changeLimit(ctx, by, rule, user == uuid.Nil && rule.Limit == Limit{}, nil)
}

// ClearLimit puts a user back under the bank's defaults in one currency.
func (s *Service) ClearLimit(ctx context.Context, by audit.Actor, user uuid.UUID, currency string) error {
	rule, err := s.limitRule(user, LimitEdit{Currency: currency})
	if err != nil {
		return err
	}
	return s.changeLimit(ctx, by, rule, true, nil)
}

// SetOwnLimit replaces the actor's own limit. Loosening it is for one who has just given their password, and raises an alert.
func (s *Service) SetOwnLimit(ctx context.Context, by audit.Actor, edit LimitEdit, gavePassword bool) error {
	rule, err := s.limitRule(by.ID, edit)
	if err != nil {
		return err
	}
	rule.Own = true
	return s.changeLimit(ctx, by, rule, rule.Limit == Limit{}, func(tx Tx) error {
		rules, err := tx.LimitRules(ctx, []uuid.UUID{by.ID})
		switch was := (allowances{rules: rules}).of(by.ID, rule.Currency).own; {
		case err != nil || !rule.loosens(was):
			return err
		case !gavePassword:
			return fault.Field(fault.MissingField, "password", "is required to raise or remove a limit")
		}
		tx.Outbox().Notify(by.ID, s.now(), notify.SecurityAlert{Kind: "LIMIT_LOOSENED", Message: "One of your spending limits was raised or removed."})
		return nil
	})
}

// changeLimit holds the user's lock, so a payment sees the limit from before or from after.
func (s *Service) changeLimit(ctx context.Context, by audit.Actor, rule LimitRule, remove bool, first func(Tx) error) error {
	return s.store.UpdateBooks(ctx, func(tx Tx) error {
		if _, err := tx.LockAccounts(ctx, Wanted{Users: []uuid.UUID{by.ID, rule.UserID}}); err != nil {
			return err
		}
		err := tx.Authorize(ctx, by, rule.UserID)
		if err == nil && first != nil {
			err = first(tx)
		}
		if err != nil {
			return err
		}
		unit := s.currencies.of(rule.Currency)
		details := audit.Details{"currency": unit.Code, "own": rule.Own}
		if remove {
			tx.Audit(by.Did("LIMIT_REMOVED", rule.UserID, details))
			return tx.RemoveLimit(ctx, rule)
		}
		// As text, since the log's JSON is read back into floats.
		for i, name := range [...]string{"perPayment", "perDay", "confirmAbove"} {
			if bound := *rule.bounds()[i]; bound != nil {
				details[name] = unit.Format(*bound)
			}
		}
		tx.Audit(by.Did("LIMIT_SET", rule.UserID, details))
		return tx.SaveLimit(ctx, rule)
	})
}
