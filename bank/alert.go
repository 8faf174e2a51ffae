package bank

import (
	"context"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/audit"
	"github.com/tillbell/tillbell/notify"
)

// Thresholds are the balances whose crossing an account's owner wants to hear of. Nil means none.
type Thresholds struct {
	Below, Above *Money
}

// AlertsView is an account's thresholds as clients see them.
type AlertsView struct {
	Below    *Money `json:"below"`
	Above    *Money `json:"above"`
	Currency string `json:"currency"`

	unit Currency
}

func (s *Service) viewAlerts(a *Account) AlertsView {
	unit := s.currencies.of(a.Currency)
	return AlertsView{Below: a.Alerts.Below, Above: a.Alerts.Above, Currency: unit.Code, unit: unit}
}

// Alerts returns the thresholds of one of the user's accounts.
func (s *Service) Alerts(ctx context.Context, user, id uuid.UUID) (AlertsView, error) {
	account, err := s.account(ctx, user, id)
	if err != nil {
		return AlertsView{}, err
	}
	return s.viewAlerts(account), nil
}

// SetAlerts replaces both thresholds of one of the actor's accounts.
func (s *Service) SetAlerts(ctx context.Context, by audit.Actor, id uuid.UUID, below, above *Decimal) (view AlertsView, err error) {
	err = s.withAccount(ctx, by, by.ID, id, func(b *books, account *Account) (err error) {
		unit := s.currencies.of(account.Currency)
		if account.Alerts.Below, err = below.optional("below", unit); err != nil {
			return err
		}
		if account.Alerts.Above, err = above.optional("above", unit); err != nil {
			return err
		}
		view = s.viewAlerts(account)
		return b.tx.SaveAlerts(ctx, account)
	})
	return view, err
}

// watchThresholds alerts the owner if a record has just taken the balance across one. Landing on it is not yet a crossing.
func (b *books) watchThresholds(record *Record, account *Account, direction Direction) {
	if account == nil {
		return
	}
	before, after := account.Balance-record.signedAmount(direction), account.Balance
	alert := func(kind string, threshold Money) {
		b.tx.Outbox().Notify(account.Owner.ID, record.at, notify.BalanceAlert{
			AccountID: account.ID, Kind: kind, Threshold: record.unit.number(threshold), Balance: record.unit.number(after), Currency: record.unit.Code,
		})
	}
	if below := account.Alerts.Below; below != nil && before >= *below && after < *below {
		alert("BELOW", *below)
	}
	if above := account.Alerts.Above; above != nil && before <= *above && after > *above {
		alert("ABOVE", *above)
	}
}
