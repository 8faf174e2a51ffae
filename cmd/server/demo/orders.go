package demo

import (
	"context"
	"math/rand/v2"
	"strconv"

	"github.com/tillbell/tillbell/bank"
	"github.com/tillbell/tillbell/internal/fault"
)

// purchase costs up to most, and at least a third of it.
type purchase struct {
	description string
	most        bank.Money
}

var favours = []purchase{{"Dinner, my half", 45_00}, {"Concert tickets", 90_00}, {"Taxi home", 22_00}, {"Birthday present", 60_00}}

func below[T ~int | ~int64](n T) T { return rand.N(n) } //nolint:gosec // sample data

func pick[T any](choices []T) T { return choices[below(len(choices))] }

func upTo(most bank.Money) bank.Money { return most/3 + below(most*2/3) }

func wage(earner *resident) bank.Order {
	return bank.Order{Type: bank.Deposit, Amount: 500_00 + upTo(300_00), Description: "Wages", By: earner.caller.Actor}
}

// spending is mostly shopping, sometimes a friend or a cash machine, and now and then more than anyone has.
func (t *Town) spending() bank.Order {
	payer, payee, item := pick(t.people), pick(t.people), pick(favours)
	if payee == payer || below(3) > 0 {
		payee = pick(t.shops)
		item = pick(payee.sells)
	}
	switch below(40) {
	case 0:
		return bank.Order{Type: bank.Withdraw, Amount: 20_00 * (1 + below(bank.Money(5))), Description: "Cash machine", By: payer.caller.Actor}
	case 1:
		item = purchase{"Sailing boat", 90000_00}
	}
	order := transfer(payer, payee, upTo(item.most), item.description)
	if payee.sells != nil {
		order.Reference = "ORD-" + strconv.Itoa(100_000+below(900_000))
	}
	return order
}

// submit takes a refusal as part of life: customers overspend, and visitors freeze and delete them.
func submit(ctx context.Context, books *bank.Service, order bank.Order) error {
	if _, err := books.Submit(ctx, order); fault.Is(err, fault.Internal) {
		return err
	}
	return nil
}
