package bank

import (
	"context"
	"fmt"
	"slices"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/audit"
	"github.com/tillbell/tillbell/internal/fault"
)

const maxLegs = 100

// Batch asks for several payments that commit together or not at all.
type Batch struct {
	// Legs apply in order. Who orders them, and under which key, is the batch's to say.
	Legs []Order
	By   audit.Actor
	// Staff says that the actor may name any account.
	Staff        bool
	Key          string
	Confirmation Confirmation
}

// BatchView is a batch that has committed.
type BatchView struct {
	BatchID      uuid.UUID     `json:"batchId"`
	Transactions []Transaction `json:"transactions"`
}

func legField(i int) string { return fmt.Sprintf("transfers[%d]", i) }

// Check bounds the batch, and checks each leg.
func (b Batch) Check(p *fault.Problems) {
	if len(b.Legs) == 0 || len(b.Legs) > maxLegs {
		p.Add(fault.InvalidInput, "transfers", "must have 1 to %d entries", maxLegs)
		return
	}
	for i, leg := range b.Legs {
		p.Within(legField(i), leg)
	}
}

// SubmitBatch returns once every leg has committed. If one is declined, only that leg is kept, as failed.
func (s *Service) SubmitBatch(ctx context.Context, batch Batch) (view BatchView, replayed bool, err error) {
	if err := fault.Check(batch); err != nil {
		return view, false, err
	}
	legs, request := slices.Clone(batch.Legs), []string{"BATCH"}
	for _, leg := range legs {
		request = append(request, digest(leg.request()...).String())
	}
	j := newJob(batch.By, batch.Staff, batch.Key, batch.Confirmation, request...)
	for i := range legs {
		if err := s.admit(ctx, j, &legs[i]); err != nil {
			return view, false, fault.Within(legField(i), err)
		}
	}
	j.decide = func(ctx context.Context, b *books) (result, error) { return b.postBatch(ctx, j, legs) }
	r, err := s.writer.run(ctx, j)
	if err != nil && r.Batch {
		err = fault.Within(legField(r.Leg), err)
	}
	view.BatchID = r.id
	for _, record := range r.records {
		view.Transactions = append(view.Transactions, record.seenByActor(batch.By.ID, batch.Staff))
	}
	return view, r.replayed, err
}

func (b *books) postBatch(ctx context.Context, j *job, legs []Order) (r result, err error) {
	id := uuid.Must(uuid.NewV7())
	payments := make([]*payment, len(legs))
	for i := range legs {
		payments[i], err = b.resolve(ctx, j, &legs[i])
		// A deposit to nobody has no history to be kept in, but uses up its key like any decline.
		if fault.Is(err, fault.ReceiverNotFound) {
			return result{id: id, answer: answer{Batch: true, Leg: i, Decline: fault.ReceiverNotFound}}, nil
		}
		if err != nil {
			return r, fault.Within(legField(i), err)
		}
		payments[i].BatchID = &id
	}
	leg, failure, err := b.judge(ctx, j, payments...)
	if err != nil {
		return r, err
	}
	if failure != "" {
		payments = payments[leg : leg+1]
	}
	r = result{id: id, answer: answer{Batch: true, Leg: leg}}
	var stamp int64
	for _, p := range payments {
		record := b.postAfter(stamp, p, failure)
		b.auditPayment(j, "TELLER_"+audit.Action(p.Type), record, audit.Details{"batchId": id})
		r.records, stamp = append(r.records, record), record.Stamp()
	}
	return r, nil
}
