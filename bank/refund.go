package bank

import (
	"context"
	"strings"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/audit"
	"github.com/tillbell/tillbell/internal/fault"
)

const maxReasonLength = 255

// Refund asks for some or all of a transaction to go back the way it came.
type Refund struct {
	TransactionID uuid.UUID
	// Amount is all that is left when it is nil.
	Amount      *Decimal
	Currency    string
	Description string
	Reference   string
	Metadata    *Metadata

	By audit.Actor
	// Staff makes it a reversal, which works on cash too and whatever the parties' status. Only the audit log shows its Reason.
	Staff        bool
	Reason       string
	Key          string
	Confirmation Confirmation
}

// Check finds what is wrong with a refund whatever the books say.
func (r Refund) Check(p *fault.Problems) {
	checkPart(p, r.Amount)
	checkLabels(p, r.Description, r.Reference, r.Metadata)
	p.MaxLength("reason", r.Reason, maxReasonLength)
}

// checkPart is for an amount that means everything when it is left out. Zero must not be taken for that.
func checkPart(p *fault.Problems, amount *Decimal) {
	if amount != nil && amount.isZero() {
		p.Add(fault.InvalidAmount, "amount", "must be more than zero")
	}
}

func partText(amount *Decimal) string {
	if amount == nil {
		return ""
	}
	return amount.String()
}

var opposites = map[Type]Type{Deposit: Withdraw, Withdraw: Deposit, Transfer: Transfer}

// Refund returns the new transaction, once it has committed.
func (s *Service) Refund(ctx context.Context, refund Refund) (view Transaction, replayed bool, err error) {
	if err := fault.Check(refund); err != nil {
		return view, false, err
	}
	// All that this reads of the original is fixed. What has been refunded of it is read again under the locks.
	original, err := s.record(ctx, partyUnless(refund.Staff, refund.By), refund.TransactionID)
	if err == nil {
		err = refund.suits(original)
	}
	if err != nil {
		return view, false, err
	}
	j := newJob(refund.By, refund.Staff, refund.Key, refund.Confirmation,
		"REFUND", original.ID.String(), partText(refund.Amount), strings.ToUpper(refund.Currency),
		refund.Description, refund.Reference, refund.Metadata.canonical(), refund.Reason)
	j.record = original.ID
	j.names(original.From.account(), original.To.account())
	j.decide = func(ctx context.Context, b *books) (result, error) { return b.refund(ctx, j, refund) }
	r, err := s.writer.run(ctx, j)
	if err != nil {
		return view, r.replayed, err
	}
	return r.records[0].seenByActor(refund.By.ID, refund.Staff), r.replayed, nil
}

// partyUnless returns whose affairs an actor may see: their own, or with uuid.Nil anyone's.
func partyUnless(staff bool, by audit.Actor) uuid.UUID {
	if staff {
		return uuid.Nil
	}
	return by.ID
}

func (r Refund) suits(original *Record) error {
	switch {
	case original.FailureCode != "":
		return fault.New(fault.Conflict, "A failed transaction moved nothing, so it cannot be refunded")
	case original.RefundOf != nil:
		return fault.New(fault.Conflict, "A refund cannot be refunded")
	case !r.Staff && (original.Type != Transfer || original.To.OwnerID != r.By.ID):
		return fault.New(fault.Forbidden, "Only the receiver of a transfer may refund it")
	default:
		return nil
	}
}

func (b *books) refund(ctx context.Context, j *job, refund Refund) (r result, err error) {
	original := b.records[j.record]
	from, to := b.accounts[original.To.account()], b.accounts[original.From.account()]
	own := from
	if from == nil {
		own = to
	}
	p := b.newPayment(j, opposites[original.Type], own)
	p.from, p.to, p.forcePayer, p.forceReceiver = from, to, j.staff, j.staff
	p.RefundOf, p.Description, p.Reference, p.Metadata = &original.ID, refund.Description, refund.Reference, refund.Metadata.orNil()
	left := original.Amount - original.Refunded
	if p.Amount, err = p.part(refund.Amount, refund.Currency, left); err != nil {
		return r, err
	}
	if left == 0 || p.Amount > left {
		return r, fault.Field(fault.RefundExceedsOriginal, "amount", "must be at most %s, which is what is left to refund", p.unit.Format(left))
	}
	if err := b.checkClocks(ctx, p); err != nil {
		return r, err
	}
	_, failure, err := b.judge(ctx, j, p)
	if err != nil {
		return r, err
	}
	if failure == "" {
		original.Refunded += p.Amount
		p.RefundTotal = original.Refunded
	}
	record := b.post(p, failure)
	b.auditPayment(j, audit.Reversed, record, audit.Details{"refundOf": original.ID, "reason": refund.Reason})
	return resultOf(record), nil
}

// part counts an amount that is all that is left when it is not given.
func (p *payment) part(amount *Decimal, currency string, left Money) (Money, error) {
	if err := p.requireCurrency(currency); err != nil || amount == nil {
		return left, err
	}
	return amount.In(p.unit, "amount")
}
