package bank

import (
	"cmp"
	"context"
	"strconv"
	"strings"
	"time"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/audit"
	"github.com/tillbell/tillbell/internal/fault"
	"github.com/tillbell/tillbell/internal/text"
	"github.com/tillbell/tillbell/notify"
)

const (
	usualHoldLifetime = 7 * 24 * time.Hour
	maxHoldDays       = 30
	maxPendingHolds   = 1000
)

// PlaceHold sets an order's amount aside until a time, or for a week when that is zero. It is declined as the order would be.
func (s *Service) PlaceHold(ctx context.Context, order Order, expiresAt time.Time) (view HoldView, replayed bool, err error) {
	if err := fault.Check(order); err != nil {
		return view, false, err
	}
	if order.Type == Deposit {
		return view, false, fault.New(fault.InvalidInput, "A deposit cannot be held")
	}
	expiresAt = expiresAt.UTC().Truncate(time.Microsecond)
	j := order.job("HOLD", expiresAt.Format(time.RFC3339Nano))
	if err := s.admit(ctx, j, &order); err != nil {
		return view, false, err
	}
	j.decide = func(ctx context.Context, b *books) (result, error) { return b.placeHold(ctx, j, &order, expiresAt) }
	r, err := s.writer.run(ctx, j)
	return s.viewHold(cmp.Or(r.hold, &Hold{}), partyUnless(order.Teller, order.By)), r.replayed, err
}

func (b *books) placeHold(ctx context.Context, j *job, order *Order, expiresAt time.Time) (result, error) {
	expiresAt = cmp.Or(expiresAt, b.now.Add(usualHoldLifetime))
	if !expiresAt.After(b.now) || expiresAt.After(b.now.AddDate(0, 0, maxHoldDays)) {
		return result{}, fault.Field(fault.InvalidInput, "expiresAt", "must be in the future, and at most %d days away", maxHoldDays)
	}
	p, err := b.resolve(ctx, j, order)
	if err != nil {
		return result{}, err
	}
	if p.from.PendingHolds >= maxPendingHolds {
		return result{}, fault.New(fault.InvalidInput, "An account may have at most %d pending holds", maxPendingHolds)
	}
	_, failure, err := b.judge(ctx, j, p)
	if err != nil {
		return result{}, err
	}
	if failure != "" {
		record := b.post(p, failure)
		b.auditPayment(j, "HOLD_DECLINED", record, nil)
		return resultOf(record), nil
	}
	hold := &Hold{
		ID: uuid.Must(uuid.NewV7()), Status: HoldPending, Amount: p.Amount, Currency: p.Currency,
		PayerID: p.UserID, PayerName: p.from.Owner.Name, FromAccountID: p.from.ID,
		Description: p.Description, Reference: p.Reference, Metadata: p.Metadata, AuthorID: p.AuthorID, ByStaff: p.ByStaff,
		Confirmed: p.Confirmed, ExpiresAt: expiresAt, CreatedAt: b.now,
	}
	if p.to != nil {
		hold.PayeeID, hold.PayeeName, hold.ToAccountID = &p.to.Owner.ID, p.to.Owner.Name, &p.to.ID
	}
	p.from.Held += hold.Amount
	p.from.PendingHolds++
	b.changed[p.from] = struct{}{}
	return b.concludeHold(j, "HOLD_PLACED", hold), nil
}

// HoldOrder asks for a pending hold to be captured or voided.
type HoldOrder struct {
	HoldID uuid.UUID
	// A capture takes Amount, or all that is left when that is nil. It releases the rest unless it is Partial.
	Amount   *Decimal
	Currency string
	Partial  bool

	By audit.Actor
	// Staff says that the actor may end anyone's hold. Otherwise they must be its receiver.
	Staff bool
	Key   string
}

// Check refuses a capture of nothing.
func (o HoldOrder) Check(p *fault.Problems) { checkPart(p, o.Amount) }

// CaptureView is a hold, and the transaction that has just been taken from it.
type CaptureView struct {
	Hold          HoldView  `json:"hold"`
	TransactionID uuid.UUID `json:"transactionId"`
}

// CaptureHold pays some or all of a hold to its receiver, or out of the bank if it has none.
func (s *Service) CaptureHold(ctx context.Context, order HoldOrder) (view CaptureView, replayed bool, err error) {
	request := []string{"CAPTURE", partText(order.Amount), strings.ToUpper(order.Currency), strconv.FormatBool(order.Partial)}
	hold, r, err := s.changeHold(ctx, order, request, func(ctx context.Context, b *books, j *job, hold *Hold) (result, error) {
		return b.capture(ctx, j, hold, order)
	})
	return CaptureView{hold, r.id}, r.replayed, err
}

// VoidHold releases what is left of a hold.
func (s *Service) VoidHold(ctx context.Context, order HoldOrder) (view HoldView, replayed bool, err error) {
	view, r, err := s.changeHold(ctx, order, []string{"VOID"}, func(_ context.Context, b *books, j *job, hold *Hold) (result, error) {
		b.endHold(hold, HoldVoided)
		return b.concludeHold(j, "HOLD_VOIDED", hold), nil
	})
	return view, r.replayed, err
}

// changeHold runs change on a hold that is pending under its payer's lock, so that of any rivals only one finds it so.
func (s *Service) changeHold(
	ctx context.Context, order HoldOrder, request []string, change func(context.Context, *books, *job, *Hold) (result, error),
) (HoldView, result, error) {
	if err := fault.Check(order); err != nil {
		return HoldView{}, result{}, err
	}
	party := partyUnless(order.Staff, order.By)
	seen, err := s.holdOf(ctx, party, order.HoldID)
	if err != nil {
		return HoldView{}, result{}, err
	}
	isReceiver := order.By.ID == idOf(seen.PayeeID)
	if !order.Staff && !isReceiver {
		return HoldView{}, result{}, fault.New(fault.Forbidden, "Only its receiver or the bank may capture or void a hold")
	}
	j := newJob(order.By, order.Staff, order.Key, Confirmation{}, append(request, seen.ID.String())...).about(&seen)
	j.orAsCustomer = order.Staff && isReceiver
	j.decide = func(ctx context.Context, b *books) (result, error) {
		hold := b.holds[seen.ID]
		if hold.Status != HoldPending {
			return result{}, fault.New(fault.HoldNotPending, "The hold is already %s", strings.ToLower(string(hold.Status)))
		}
		return change(ctx, b, j, hold)
	}
	r, err := s.writer.run(ctx, j)
	return s.viewHold(cmp.Or(r.hold, &Hold{}), party), r, err
}

func (j *job) about(hold *Hold) *job {
	j.hold = hold.ID
	j.names(hold.FromAccountID, hold.receiver())
	return j
}

func (b *books) capture(ctx context.Context, j *job, hold *Hold, order HoldOrder) (r result, err error) {
	p := b.newPayment(j, Withdraw, b.accounts[hold.FromAccountID])
	if p.to = b.accounts[hold.receiver()]; p.to != nil {
		p.Type = Transfer
	}
	p.HoldID, p.AuthorID, p.Description, p.Reference, p.Metadata = &hold.ID, hold.AuthorID, hold.Description, hold.Reference, hold.Metadata
	if p.Amount, err = p.part(order.Amount, order.Currency, hold.left()); err != nil {
		return r, err
	}
	if p.Amount > hold.left() {
		return r, fault.Field(fault.InvalidAmount, "amount", "must be at most %s, which is what is left of the hold", p.unit.Format(hold.left()))
	}
	if err := b.checkClocks(ctx, p); err != nil {
		return r, err
	}
	p.reserved, p.forcePayer = p.Amount, j.staff
	if failure := p.obstacle(); failure != "" {
		// No failed transaction is kept: it would let a receiver write in the payer's history at will.
		return result{answer: answer{Decline: failure}}, nil
	}
	hold.Captured += p.Amount
	p.from.Held -= p.Amount
	if !order.Partial || hold.left() == 0 {
		b.endHold(hold, HoldCaptured)
	}
	record := b.post(p, "")
	r = b.concludeHold(j, "HOLD_CAPTURED", hold)
	r.id = record.ID
	return r, nil
}

// endHold makes what is left of a hold available again.
func (b *books) endHold(hold *Hold, status HoldStatus) {
	payer := b.accounts[hold.FromAccountID]
	payer.Held -= hold.left()
	payer.PendingHolds--
	hold.Status = status
	b.changed[payer], b.changedHolds[hold] = struct{}{}, struct{}{}
}

// concludeHold announces a job's change to a hold, and audits it if staff made it.
func (b *books) concludeHold(j *job, action audit.Action, hold *Hold) result {
	b.announceHold(hold)
	if unit := b.currencies.of(hold.Currency); j.staff {
		b.tx.Audit(j.by.Did(action, hold.PayerID, audit.Details{
			"holdId": hold.ID, "accountId": hold.FromAccountID,
			"amount": unit.Format(hold.Amount), "capturedAmount": unit.Format(hold.Captured), "currency": unit.Code,
		}))
	}
	return result{id: hold.ID, hold: new(*hold), answer: answer{HoldID: hold.ID, HoldStatus: hold.Status, Captured: int64(hold.Captured)}}
}

// announceHold saves a hold, and tells both parties and the bank how it stands.
func (b *books) announceHold(hold *Hold) {
	hold.Watched = hold.Status == HoldPending
	b.changedHolds[hold] = struct{}{}
	from, to, unit := b.accounts[hold.FromAccountID], b.accounts[hold.receiver()], b.currencies.of(hold.Currency)
	amount, captured := unit.number(hold.Amount), unit.number(hold.Captured)
	tell := func(account *Account, direction Direction, counterparty string) {
		b.tx.Outbox().Notify(account.Owner.ID, b.now, notify.Hold{
			HoldID: hold.ID, Status: string(hold.Status), Amount: amount, CapturedAmount: captured, Currency: unit.Code,
			AccountID: account.ID, AvailableBalance: unit.number(account.available()), Direction: string(direction),
			CounterpartyName: text.OrNil(counterparty), Description: hold.Description,
		})
	}
	if tell(from, Out, hold.PayeeName); to != nil {
		tell(to, In, hold.PayerName)
	}
	b.tx.Outbox().HoldChanged(notify.HoldChange{
		HoldID: hold.ID, At: b.now, Status: string(hold.Status), From: partyOf(from), To: partyOf(to),
		Amount: amount, CapturedAmount: captured, Currency: unit.Code,
		Description: hold.Description, Reference: hold.Reference, Metadata: hold.Metadata.pairs(),
		ExpiresAt: hold.ExpiresAt, CreatedAt: hold.CreatedAt,
	})
}
