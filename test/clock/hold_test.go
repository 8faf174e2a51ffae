package clock

import (
	"testing"
	"time"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/auth"
	"github.com/tillbell/tillbell/bank"
	"github.com/tillbell/tillbell/internal/fault"
	"github.com/tillbell/tillbell/internal/page"
	"github.com/tillbell/tillbell/notify"
	"github.com/tillbell/tillbell/test/harness"
)

func (w *world) account(of auth.Caller) bank.PrimaryAccountView {
	return must(w.bank.PrimaryAccount(w.Context(), of.UserID))
}

func (w *world) transferOrder(from, to auth.Caller, amount bank.Money) bank.Order {
	return bank.Order{Type: bank.Transfer, Amount: amount, ToAccountID: w.account(to).AccountID, By: from.Actor}
}

// hold lasts an hour.
func (w *world) hold(order bank.Order) (uuid.UUID, error) {
	hold, _, err := w.bank.PlaceHold(w.Context(), order, w.now().Add(time.Hour))
	return hold.HoldID, err
}

func (w *world) capture(by auth.Caller, hold uuid.UUID) error {
	_, _, err := w.bank.CaptureHold(w.Context(), bank.HoldOrder{HoldID: hold, By: by.Actor})
	return err
}

func (w *world) wantSoundBooks() {
	w.Helper()
	if result := must(w.bank.Verify(w.Context(), func(int64, int64) {})); !result.OK {
		w.Error(result.Problems)
	}
}

func TestAHoldExpiresByTheClockAndNotByASweep(t *testing.T) {
	w := newWorld(t)
	payer, _ := w.user("payer@example.com", auth.RoleUser)
	shop, _ := w.user("shop@example.com", auth.RoleUser)
	w.deposit(payer, 100)
	inTime, late := must(w.hold(w.transferOrder(payer, shop, 40))), must(w.hold(w.transferOrder(payer, shop, 60)))

	w.pass(time.Hour - time.Microsecond)
	w.want("", w.capture(shop, inTime))
	w.want(fault.InsufficientBalance, errorOf(w.bank.Submit(t.Context(), w.transferOrder(payer, shop, 1))))
	w.pass(time.Microsecond)
	if available := w.account(payer).AvailableBalance; available != 60 {
		t.Errorf("%s is available", available)
	}
	must(w.bank.Submit(t.Context(), bank.Order{Type: bank.Withdraw, Amount: 60, By: payer.Actor}))

	// A node whose clock is behind cannot capture what has been spent.
	w.pass(-time.Second)
	w.want(fault.HoldNotPending, w.capture(shop, late))
	w.pass(time.Second)
	before := w.account(shop).Seq
	w.want("", w.bank.ExpireHolds(t.Context()))
	w.want("", w.bank.ExpireHolds(t.Context()))
	if told := w.account(shop).Seq - before; told != 1 {
		t.Errorf("the receiver was told %d times", told)
	}
	w.wantSoundBooks()
}

func TestAnAccountHasAtMostAThousandPendingHolds(t *testing.T) {
	w := newWorld(t)
	payer, _ := w.user("payer@example.com", auth.RoleUser)
	shop, _ := w.user("shop@example.com", auth.RoleUser)
	w.deposit(payer, 100_00)
	order, refused := w.transferOrder(payer, shop, 1), 0
	// A few at a time, so that none waits long enough to be turned away.
	for range 1001 / 13 {
		for _, err := range harness.Together(13, func(int) error { return errorOf(w.hold(order)) }) {
			if err != nil {
				w.want(fault.InvalidInput, err)
				refused++
			}
		}
	}
	if available := w.account(payer).AvailableBalance; refused != 1 || available != 90_00 {
		t.Fatalf("%d were refused, and %s is available", refused, available)
	}
	w.pass(time.Hour)
	must(w.hold(order))
	w.want("", w.bank.ExpireHolds(t.Context()))
	if events := must(w.db.Notifications(t.Context(), shop.UserID, notify.Filter{Kind: notify.KindHold}, page.Request{Number: 1, Size: 1})); events.Total != 2001 {
		t.Errorf("the receiver has %d events", events.Total)
	}
	w.wantSoundBooks()
}
