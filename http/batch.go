package http

import (
	"context"
	"fmt"
	"slices"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/auth"
	"github.com/tillbell/tillbell/bank"
	"github.com/tillbell/tillbell/internal/fault"
)

type batchRequest struct {
	confirmable
	Transfers []transferFields `json:"transfers" min:"1" max:"100" doc:"They apply in order."`
}

func (r batchRequest) batch(leg func(transferFields) bank.Order) bank.Batch {
	batch := bank.Batch{Key: r.Key, Confirmation: r.confirmation()}
	for _, fields := range r.Transfers {
		batch.Legs = append(batch.Legs, leg(fields))
	}
	return batch
}

func (r batchRequest) Check(p *fault.Problems) {
	r.batch(transferFields.transfer).Check(p)
	r.confirmable.Check(p)
}

func (s *Server) submitBatch(ctx context.Context, c *call, batch bank.Batch) (bank.BatchView, error) {
	batch.By = c.Actor
	view, replayed, err := s.Bank.SubmitBatch(ctx, batch)
	c.markReplay(replayed)
	return view, err
}

func (s *Server) ownBatch(ctx context.Context, c *call, in batchRequest) (bank.BatchView, error) {
	return s.submitBatch(ctx, c, in.batch(transferFields.transfer))
}

type staffBatchRequest struct{ batchRequest }

func (staffBatchRequest) Deliberate() []string {
	return append([]string{"fromAccountId"}, receiverNames...)
}

// staffLeg takes a leg with no payer for a deposit, and one with no receiver for a withdrawal.
func staffLeg(fields transferFields) bank.Order {
	order := fields.transfer()
	switch {
	case order.AccountID == uuid.Nil:
		order.Type = bank.Deposit
	case !order.NamesReceiver():
		order.Type = bank.Withdraw
	}
	return order
}

func (r staffBatchRequest) Check(p *fault.Problems) {
	batch := r.batch(staffLeg)
	batch.Check(p)
	for i, leg := range batch.Legs {
		if leg.AccountID == uuid.Nil && !leg.NamesReceiver() {
			p.Add(fault.MissingField, fmt.Sprintf("transfers[%d].fromAccountId", i), "or a receiver is required")
		}
	}
	r.confirmable.Check(p)
}

func (s *Server) staffBatch(ctx context.Context, c *call, in staffBatchRequest) (bank.BatchView, error) {
	batch := in.batch(staffLeg)
	if batch.Staff = true; slices.ContainsFunc(batch.Legs, func(leg bank.Order) bool { return leg.Type != bank.Transfer }) {
		if err := c.alsoNeed(auth.AccountsCash); err != nil {
			return bank.BatchView{}, err
		}
	}
	return s.submitBatch(ctx, c, batch)
}
