package http

import (
	"context"
	"strings"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/auth"
	"github.com/tillbell/tillbell/bank"
	"github.com/tillbell/tillbell/internal/fault"
)

func (s *Server) transactionRoutes() []route {
	staff := holding(auth.TransactionsRead)
	return []route{
		on(get, "/transactions/history", signedIn, "List your transactions", s.ownHistory),
		on(get, "/transactions/{transactionId}", signedIn, "Read one of your transactions", s.ownTransaction),
		on(get, "/admin/transactions", staff, "List everyone's transactions", s.anyHistory),
		on(get, "/admin/transactions/{transactionId}", staff, "Read any transaction", s.anyTransaction),
	}
}

type historyQuery struct {
	paging
	dates
	Type      bank.Type   `query:"type"`
	Status    bank.Result `query:"status"`
	AccountID uuid.UUID   `query:"accountId"`
	Cursor    uuid.UUID   `query:"cursor" doc:"An earlier page's nextCursor. It takes the place of page."`
	Reference string      `query:"reference"`
	BatchID   uuid.UUID   `query:"batchId"`
	Key       string      `query:"idempotencyKey" doc:"One that you sent."`
	Search    string      `query:"search" doc:"In one user's history: how words begin in a counterparty's name, a description, a reference or an amount. In everyone's: an id, its last group, a reference or an IBAN."`
}

func (q historyQuery) Check(p *fault.Problems) {
	q.dates.Check(p)
	p.MaxLength("search", q.Search, maxKeyLength)
}

func (q historyQuery) filter(c *call, user uuid.UUID) bank.HistoryFilter {
	return bank.HistoryFilter{
		UserID: user, AccountID: q.AccountID, Type: q.Type, Result: q.Status, Period: q.period(), Cursor: q.Cursor,
		Reference: q.Reference, BatchID: q.BatchID, Key: q.Key, KeyOwner: c.Actor.ID, Search: q.Search,
	}
}

func (s *Server) ownHistory(ctx context.Context, c *call, in historyQuery) (bank.History[bank.Transaction], error) {
	return s.Bank.OwnHistory(ctx, in.filter(c, c.UserID), in.request())
}

type staffHistoryQuery struct {
	historyQuery
	UserID   uuid.UUID `query:"userId"`
	Metadata string    `query:"metadata" text:"verbatim" doc:"KEY:VALUE, both exact."`
}

func (q staffHistoryQuery) Check(p *fault.Problems) {
	if q.historyQuery.Check(p); q.Metadata != "" && !strings.Contains(q.Metadata, ":") {
		p.Add(fault.InvalidInput, "metadata", "must be KEY:VALUE")
	}
}

func (s *Server) anyHistory(ctx context.Context, c *call, in staffHistoryQuery) (bank.History[bank.StaffTransaction], error) {
	filter := in.filter(c, in.UserID)
	filter.Metadata = in.Metadata
	return s.Bank.AnyHistory(ctx, filter, in.request())
}

type transactionRef struct {
	TransactionID uuid.UUID `path:"transactionId"`
}

func (s *Server) ownTransaction(ctx context.Context, c *call, in transactionRef) (bank.Transaction, error) {
	return s.Bank.OwnTransaction(ctx, c.UserID, in.TransactionID)
}

func (s *Server) anyTransaction(ctx context.Context, _ *call, in transactionRef) (bank.StaffTransaction, error) {
	return s.Bank.AnyTransaction(ctx, in.TransactionID)
}
