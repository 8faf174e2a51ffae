package bank

import (
	"context"
	"fmt"
	"maps"
	"time"

	"github.com/google/uuid"
)

// RefundSum is all that has been refunded of one transaction.
type RefundSum struct {
	OriginalID uuid.UUID
	// Refundable is the original's amount, or zero if it is missing, failed or is itself a refund.
	Refundable Money
	// Sum adds up the refunds, and Recorded is the running total that the last of them kept.
	Sum, Recorded Money
}

type quarterKey struct {
	currency string
	number   int64
}

// count adds a record to the figures that the report should show, and to the bank's own balance.
func (v *verifier) count(r *Record, entries []Entry) {
	key := quarterKey{r.Currency, QuarterOf(r.Time())}
	if v.quarters[key] == nil {
		v.quarters[key] = &Quarter{Currency: key.currency, Number: key.number}
	}
	q := v.quarters[key]
	if q.TotalTransactions++; r.FailureCode != "" {
		q.FailedTransactions++
	} else {
		q.TotalAmount = q.TotalAmount.Plus(r.Amount)
	}
	for _, entry := range entries {
		if entry.AccountID == uuid.Nil {
			q.Cash, v.house[r.Currency] = q.Cash.Plus(r.Cash()), v.house[r.Currency].Plus(entry.Amount)
		}
	}
}

// checkCurrencies proves that in each currency, customers' balances and the bank's own come to zero.
func (v *verifier) checkCurrencies(context.Context) error {
	sums := maps.Clone(v.house)
	for _, t := range v.tallies {
		sums[t.currency] = sums[t.currency].Plus(t.stored)
	}
	for currency, sum := range sums {
		if unit := v.currencies.of(currency); !sum.equals(Total{}) {
			v.problem("the accounts in %s, with the bank's own, sum to %s and not to zero", unit.Code, sum.in(unit))
		}
	}
	return nil
}

func (v *verifier) checkFigures(ctx context.Context) error {
	for after := int64(-1); ; {
		stored, err := v.snapshot.QuartersAfter(ctx, after, verifyPageSize)
		if err != nil {
			return err
		}
		if len(stored) == 0 {
			break
		}
		for _, kept := range stored {
			key, due := quarterKey{kept.Currency, kept.Number}, Quarter{}
			if counted := v.quarters[key]; counted != nil {
				due = *counted
			}
			v.compareFigures(key, kept, due)
			delete(v.quarters, key)
			after = kept.Number
		}
	}
	for key, due := range v.quarters {
		v.compareFigures(key, Quarter{}, *due)
	}
	return nil
}

func (v *verifier) compareFigures(key quarterKey, kept, due Quarter) {
	unit := v.currencies.of(key.currency)
	describe := func(q Quarter) string {
		return fmt.Sprintf("%d transactions, %d failed, %s moved and %s cash", q.TotalTransactions, q.FailedTransactions, q.TotalAmount.in(unit), q.Cash.in(unit))
	}
	if describe(kept) != describe(due) {
		from := time.Unix(key.number*secondsPerQuarter, 0).UTC().Format(time.RFC3339)
		v.problem("the report's figures in %s for the quarter of an hour from %s are %s, but the ledger has %s", unit.Code, from, describe(kept), describe(due))
	}
}

// checkHolds takes each pending hold from what its account has set aside, which must leave nothing.
func (v *verifier) checkHolds(ctx context.Context) error {
	err := eachPage(ctx, verifyPageSize, v.snapshot.HoldsAfter, func(h *Hold) uuid.UUID { return h.ID }, func(holds []*Hold) error {
		ids := make([]uuid.UUID, len(holds))
		for i, hold := range holds {
			ids[i] = hold.ID
		}
		captures, err := v.snapshot.Captures(ctx, ids)
		if err != nil {
			return err
		}
		for _, hold := range holds {
			v.checkHold(hold, captures[hold.ID])
		}
		return nil
	})
	for _, t := range v.tallies {
		if err == nil && (t.held != 0 || t.pendingHolds != 0) {
			v.problem("%s does not match its pending holds: it is off by %s, and by %d holds", t, v.format(t.currency, t.held), t.pendingHolds)
		}
	}
	return err
}

func (v *verifier) checkHold(hold *Hold, captures Money) {
	if hold.Captured != captures || captures > hold.Amount {
		v.problem("hold %s of %s says that %s was captured, and its transactions sum to %s",
			hold.ID, v.format(hold.Currency, hold.Amount), v.format(hold.Currency, hold.Captured), v.format(hold.Currency, captures))
	}
	switch payer := v.tallies[hold.FromAccountID]; {
	case payer == nil || payer.owner != hold.PayerID:
		v.problem("hold %s names user %s and account %s, and no such user has that account", hold.ID, hold.PayerID, hold.FromAccountID)
	case hold.Status == HoldPending:
		payer.held -= hold.left()
		payer.pendingHolds--
	}
}

func (v *verifier) checkRefunds(ctx context.Context) error {
	return eachPage(ctx, verifyPageSize, v.snapshot.RefundsAfter, func(r RefundSum) uuid.UUID { return r.OriginalID }, func(sums []RefundSum) error {
		for _, r := range sums {
			if r.Sum > r.Refundable || r.Sum != r.Recorded {
				v.problem("the refunds of transaction %s sum to %d minor units, where %d are recorded and %d can be refunded",
					r.OriginalID, int64(r.Sum), int64(r.Recorded), int64(r.Refundable))
			}
		}
		return nil
	})
}
