package bank

import (
	"strings"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/internal/text"
	"github.com/tillbell/tillbell/notify"
)

// event is what a record tells the owner of the account whose money went in this direction.
func (r *Record) event(direction Direction, unit Currency, held Money, primary bool) notify.Transaction {
	mine, theirs := r.sides(direction)
	balance := unit.number(*mine.BalanceAfter)
	event := notify.Transaction{
		TransactionID:    r.ID,
		Type:             string(r.Type),
		Amount:           unit.number(r.Amount),
		Status:           string(Success),
		NewBalance:       balance,
		AccountID:        *mine.AccountID,
		Direction:        string(direction),
		CounterpartyName: text.OrNil(theirs.Name),
		Description:      r.Description,
		Currency:         unit.Code,
		AvailableBalance: balance,
		Links:            notify.Links(r.Links),
		Primary:          primary,
		Retellable:       primary && held == 0 && r.Links == Links{} && r.Time().UnixMicro() == r.Stamp(),
	}
	if held != 0 {
		event.AvailableBalance = unit.number(*mine.BalanceAfter - held)
	}
	return event
}

// EventAfter rebuilds a stored record's event, given an earlier one on the same account. The result is good only if it is Retellable.
func (r *Record) EventAfter(earlier notify.Transaction) notify.Transaction {
	direction := r.directionFor(uuid.Nil, earlier.AccountID)
	if mine, _ := r.sides(direction); mine.account() != earlier.AccountID || mine.BalanceAfter == nil {
		return notify.Transaction{}
	}
	_, fraction, _ := strings.Cut(string(earlier.Amount), ".")
	return r.event(direction, Currency{Code: earlier.Currency, Decimals: len(fraction)}, 0, earlier.Primary)
}
