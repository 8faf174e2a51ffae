package http

import (
	"context"

	"github.com/tillbell/tillbell/bank"
	"github.com/tillbell/tillbell/internal/fault"
)

type refundRequest struct {
	confirmable
	transactionRef
	Amount *bank.Decimal `json:"amount,omitempty" doc:"All that is left, if it is not given."`
	currencyCheck
	labels
}

func (refundRequest) Deliberate() []string { return []string{"amount"} }

func (r refundRequest) refund() bank.Refund {
	return bank.Refund{
		TransactionID: r.TransactionID, Amount: r.Amount, Currency: r.Currency,
		Description: r.Description, Reference: r.Reference, Metadata: r.Metadata, Key: r.Key, Confirmation: r.confirmation(),
	}
}

func (r refundRequest) Check(p *fault.Problems) {
	r.refund().Check(p)
	r.confirmable.Check(p)
}

func (s *Server) submitRefund(ctx context.Context, c *call, refund bank.Refund) (bank.Transaction, error) {
	refund.By = c.Actor
	transaction, replayed, err := s.Bank.Refund(ctx, refund)
	c.markReplay(replayed)
	return transaction, err
}

func (s *Server) refund(ctx context.Context, c *call, in refundRequest) (bank.Transaction, error) {
	return s.submitRefund(ctx, c, in.refund())
}

type reversalRequest struct {
	refundRequest
	Reason string `json:"reason,omitempty" doc:"Only the audit log shows it."`
}

func (s *Server) reverse(ctx context.Context, c *call, in reversalRequest) (bank.Transaction, error) {
	reversal := in.refund()
	reversal.Staff, reversal.Reason = true, in.Reason
	return s.submitRefund(ctx, c, reversal)
}
