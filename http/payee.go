package http

import (
	"context"

	"github.com/tillbell/tillbell/bank"
	"github.com/tillbell/tillbell/internal/page"
)

func (s *Server) payeeRoutes() []route {
	return []route{
		on(get, "/accounts/iban/{iban}", signedIn, "Confirm a payee", s.findPayee),
		on(get, "/accounts/username/{username}", signedIn, "Confirm a payee by their username", s.findPayeeByUsername),
		on(get, "/payees", signedIn, "List the accounts that you have paid", s.payees),
	}
}

type ibanRef struct {
	IBAN bank.IBAN `path:"iban"`
}

func (s *Server) findPayee(ctx context.Context, _ *call, in ibanRef) (bank.Payee, error) {
	return s.Bank.FindPayee(ctx, in.IBAN)
}

type currencyQuery struct {
	Currency string `query:"currency" doc:"The bank's main one by default."`
}

type usernameRef struct {
	Username string `path:"username"`
	currencyQuery
}

func (s *Server) findPayeeByUsername(ctx context.Context, _ *call, in usernameRef) (bank.Payee, error) {
	return s.Bank.FindPayeeByUsername(ctx, in.Username, in.Currency)
}

func (s *Server) payees(ctx context.Context, c *call, in paging) (page.Of[bank.PastPayee], error) {
	return s.Bank.Payees(ctx, c.UserID, in.request())
}
