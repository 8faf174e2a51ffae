package http

import (
	"context"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/auth"
	"github.com/tillbell/tillbell/bank"
)

func (s *Server) limitRoutes() []route {
	const ofUser = "/admin/users/{userId}/limits"
	read, write := holding(auth.LimitsRead), holding(auth.LimitsWrite)
	return []route{
		on(get, "/limits", signedIn, "Read the limit that is in force for you", s.ownLimit),
		on(put, "/limits", signedIn.withPassword(), "Replace your own limit", s.setOwnLimit).overriding(confirming),
		on(get, "/admin/limits", read, "Read the bank's default limit", s.defaultLimit),
		on(put, "/admin/limits", write, "Replace the bank's default limit", s.setDefaultLimit),
		on(get, ofUser, read, "Read the limit that is in force for a user", s.userLimit),
		on(put, ofUser, write, "Give a user a limit in place of the default", s.setUserLimit),
		on(del, ofUser, write, "Put a user back under the default limit", s.clearUserLimit),
	}
}

// limitRequest is strict, since a misspelled bound would be taken for one that is to be removed.
type limitRequest struct{ bank.LimitEdit }

func (limitRequest) Strict() {}

func (limitRequest) Deliberate() []string { return []string{"perPayment", "perDay", "confirmAbove"} }

func (s *Server) ownLimit(ctx context.Context, c *call, in currencyQuery) (bank.UserLimitView, error) {
	return s.Bank.Limits(ctx, c.UserID, in.Currency)
}

type ownLimitRequest struct {
	limitRequest
	Password auth.Password `json:"password,omitempty" doc:"Needed to raise or remove a bound."`
}

func (s *Server) setOwnLimit(ctx context.Context, c *call, in ownLimitRequest) (view bank.UserLimitView, err error) {
	if in.Password != "" {
		err = s.People.CheckPassword(ctx, c.Caller, in.Password)
	}
	if err == nil {
		err = s.Bank.SetOwnLimit(ctx, c.Actor, in.LimitEdit, in.Password != "")
	}
	if err != nil {
		return view, err
	}
	return s.Bank.Limits(ctx, c.UserID, in.Currency)
}

func (s *Server) defaultLimit(ctx context.Context, _ *call, in currencyQuery) (bank.LimitView, error) {
	view, err := s.Bank.Limits(ctx, uuid.Nil, in.Currency)
	return view.LimitView, err
}

func (s *Server) setDefaultLimit(ctx context.Context, c *call, in limitRequest) (bank.LimitView, error) {
	if err := s.Bank.SetLimit(ctx, c.Actor, uuid.Nil, in.LimitEdit); err != nil {
		return bank.LimitView{}, err
	}
	return s.defaultLimit(ctx, c, currencyQuery{in.Currency})
}

type userLimitQuery struct {
	userRef
	currencyQuery
}

// limitOf makes a change for a user who exists, and returns what is then in force.
func (s *Server) limitOf(ctx context.Context, user uuid.UUID, currency string, change func() error) (bank.UserLimitView, error) {
	_, err := s.People.User(ctx, user)
	if err == nil {
		err = change()
	}
	if err != nil {
		return bank.UserLimitView{}, err
	}
	return s.Bank.Limits(ctx, user, currency)
}

func (s *Server) userLimit(ctx context.Context, _ *call, in userLimitQuery) (bank.UserLimitView, error) {
	return s.limitOf(ctx, in.UserID, in.Currency, func() error { return nil })
}

type userLimitRequest struct {
	userRef
	limitRequest
}

func (s *Server) setUserLimit(ctx context.Context, c *call, in userLimitRequest) (bank.UserLimitView, error) {
	return s.limitOf(ctx, in.UserID, in.Currency, func() error { return s.Bank.SetLimit(ctx, c.Actor, in.UserID, in.LimitEdit) })
}

func (s *Server) clearUserLimit(ctx context.Context, c *call, in userLimitQuery) (bank.UserLimitView, error) {
	return s.limitOf(ctx, in.UserID, in.Currency, func() error { return s.Bank.ClearLimit(ctx, c.Actor, in.UserID, in.Currency) })
}
