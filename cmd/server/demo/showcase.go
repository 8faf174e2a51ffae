package demo

import (
	"context"
	"errors"
	"time"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/auth"
	"github.com/tillbell/tillbell/bank"
)

// QuotedReference is on a bill that was paid twice, for staff to find and reverse.
const QuotedReference = "INV-2041"

func (t *Town) resident(handle string) *resident {
	for _, r := range t.everyone() {
		if r.handle == handle {
			return r
		}
	}
	panic("nobody in the town is called " + handle)
}

func decimal(amount string) *bank.Decimal {
	var parsed bank.Decimal
	if err := parsed.UnmarshalJSON([]byte(amount)); err != nil {
		panic(err)
	}
	return &parsed
}

func transfer(payer, payee *resident, amount bank.Money, description string) bank.Order {
	return bank.Order{Type: bank.Transfer, Amount: amount, Description: description, ToAccountID: payee.account.AccountID, By: payer.caller.Actor}
}

// showcase ends the past with one of each thing that chance would not bring, most of them Alice's.
func (t *Town) showcase(ctx context.Context, s Services) error {
	t.now = time.Now()
	for _, scene := range []func(context.Context, Services) error{t.travel, t.troubles, t.refund, t.policies} {
		if err := scene(ctx, s); err != nil {
			return err
		}
	}
	return nil
}

// travel gives Alice other currencies, a hold that she has placed and one that she may capture, and an alert.
func (t *Town) travel(ctx context.Context, s Services) error {
	alice := t.resident("alice")
	_, _, euros := s.Books.OpenAccount(ctx, alice.caller.Actor, bank.Opening{Name: "Euros", Currency: "EUR", InitialBalance: 840_50}, "")
	_, _, yen := s.Books.OpenAccount(ctx, alice.caller.Actor, bank.Opening{Name: "Tokyo trip", Currency: "JPY", InitialBalance: 128_000}, "")
	_, _, room := s.Books.PlaceHold(ctx, transfer(alice, t.resident("hotel"), 240_00, "Two nights"), time.Time{})
	_, _, camera := s.Books.PlaceHold(ctx, transfer(t.resident("bob"), alice, 50_00, "Deposit for the camera"), time.Time{})
	_, alert := s.Books.SetAlerts(ctx, alice.caller.Actor, alice.account.AccountID, decimal("500"), nil)
	return errors.Join(euros, yen, room, camera, alert)
}

// troubles leaves staff a double payment and a frozen customer, and Alice a payee whose name is new.
func (t *Town) troubles(ctx context.Context, s Services) error {
	bill := transfer(t.resident("bob"), t.resident("hotel"), 180_00, "Meeting room")
	bill.Reference = QuotedReference
	plumber, newName := t.resident("plumber"), "Harbour Plumbing Ltd"
	paid := errors.Join(submit(ctx, s.Books, bill), submit(ctx, s.Books, bill), submit(ctx, s.Books, transfer(t.resident("alice"), plumber, 65_00, "Kitchen tap")))
	_, renamed := s.People.EditProfile(ctx, plumber.caller, auth.ProfileEdit{Names: auth.Names{FullName: &newName}})
	frozen := s.People.ChangeStatus(ctx, t.resident("manager").caller, t.resident("eleni").caller.UserID, auth.Freeze, auth.Reason{Reason: "She called to say that her phone was stolen"})
	return errors.Join(paid, renamed, frozen)
}

// refund has a shop give part of a payment back.
func (t *Town) refund(ctx context.Context, s Services) error {
	shop := t.resident("books")
	bought, err := s.Books.Submit(ctx, transfer(t.resident("alice"), shop, 38_00, "Two paperbacks"))
	if err != nil {
		return err
	}
	_, _, err = s.Books.Refund(ctx, bank.Refund{TransactionID: bought.Record.ID, Amount: decimal("14"), Description: "One was out of stock", By: shop.caller.Actor})
	return err
}

// policies sets the bank's limits, and gives its bookkeeping a key that nobody is shown.
func (t *Town) policies(ctx context.Context, s Services) error {
	admin := t.resident("admin").caller
	limited := s.Books.SetLimit(ctx, admin.Actor, uuid.Nil, bank.LimitEdit{PerPayment: decimal("2500"), PerDay: decimal("20000"), ConfirmAbove: decimal("2000")})
	_, _, keyed := s.People.CreateAPIKey(ctx, admin, auth.NewAPIKey{
		Name: "Bookkeeping", Permissions: []string{"transactions.read", "reports.read"}, Password: t.password,
	})
	return errors.Join(limited, keyed)
}
