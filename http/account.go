package http

import (
	"context"
	"time"

	"github.com/gofiber/fiber/v2"
	"github.com/google/uuid"

	"github.com/tillbell/tillbell/auth"
	"github.com/tillbell/tillbell/bank"
	"github.com/tillbell/tillbell/internal/fault"
	"github.com/tillbell/tillbell/internal/page"
)

func (s *Server) accountRoutes() []route {
	return []route{
		on(get, "/account/me", signedIn, "Read your primary account, and the number to subscribe from", s.primaryAccount),
		on(get, "/account/status", signedIn, "Read your primary account's status", s.primaryStatus),
		on(get, "/accounts", signedIn, "List your open accounts", s.ownAccounts),
		on(post, "/accounts", signedIn, "Open another account", s.openAccount).answering(fiber.StatusCreated),
		on(get, "/accounts/{accountId}", signedIn, "Read one of your accounts", s.ownAccount),
		on(del, "/accounts/{accountId}", signedIn, "Close one of your accounts", s.closeOwnAccount),
		on(get, "/accounts/{accountId}/balance", signedIn, "Read what one of your accounts held at a time", s.ownBalance),
		on(get, "/accounts/{accountId}/alerts", signedIn, "Read an account's balance alerts", s.alerts),
		on(put, "/accounts/{accountId}/alerts", signedIn, "Replace an account's balance alerts", s.setAlerts),
		on(get, "/admin/accounts", holding(auth.AccountsRead), "List everyone's accounts", s.allAccounts),
		on(get, "/admin/accounts/{accountId}", holding(auth.AccountsRead), "Read any account", s.anyAccount),
		on(get, "/admin/accounts/{accountId}/balance", holding(auth.AccountsRead), "Read what any account held at a time", s.anyBalance),
		on(patch, "/admin/accounts/{accountId}/status", holding(auth.AccountsUpdate), "Block or unblock an account", s.blockAccount).overriding(declining),
		on(del, "/admin/accounts/{accountId}", holding(auth.AccountsDelete), "Close any account", s.closeAnyAccount),
	}
}

type accountRef struct {
	AccountID uuid.UUID `path:"accountId"`
}

func (s *Server) primaryAccount(ctx context.Context, c *call, _ none) (bank.PrimaryAccountView, error) {
	return s.Bank.PrimaryAccount(ctx, c.UserID)
}

type accountStatus struct {
	AccountID uuid.UUID   `json:"accountId"`
	Status    bank.Status `json:"status"`
}

func (s *Server) primaryStatus(ctx context.Context, c *call, _ none) (accountStatus, error) {
	account, err := s.Bank.PrimaryAccount(ctx, c.UserID)
	return accountStatus{account.AccountID, account.Status}, err
}

func (s *Server) ownAccounts(ctx context.Context, c *call, _ none) ([]bank.AccountView, error) {
	return s.Bank.OpenAccounts(ctx, c.UserID)
}

type openingRequest struct {
	idempotent
	Name           string       `json:"name,omitempty"`
	InitialBalance bank.Decimal `json:"initialBalance,omitzero"`
	Currency       string       `json:"currency,omitempty" doc:"The bank's main one by default."`
}

func (r openingRequest) opening() bank.Opening {
	return bank.Opening{Name: r.Name, Decimal: r.InitialBalance, Currency: r.Currency}
}

func (r openingRequest) Check(p *fault.Problems) {
	r.opening().Check(p)
	r.idempotent.Check(p)
}

func (s *Server) openAccount(ctx context.Context, c *call, in openingRequest) (bank.AccountView, error) {
	account, replayed, err := s.Bank.OpenAccount(ctx, c.Actor, in.opening(), in.Key)
	c.markReplay(replayed)
	return account, err
}

func (s *Server) ownAccount(ctx context.Context, c *call, in accountRef) (bank.AccountView, error) {
	return s.Bank.OwnAccount(ctx, c.UserID, in.AccountID)
}

func (s *Server) closeOwnAccount(ctx context.Context, c *call, in accountRef) (message, error) {
	return message{"Account closed"}, s.Bank.CloseOwnAccount(ctx, c.Actor, in.AccountID)
}

type balanceQuery struct {
	accountRef
	At   moment `query:"at" doc:"Inclusive: a date gives its closing balance. Now by default."`
	Zone zone   `query:"tz" doc:"An IANA time zone, for a value without an offset. UTC by default."`
}

func (q balanceQuery) end() time.Time { return q.At.covers(q.Zone.location()).End }

// Check is because the answer repeats the time in UTC, where an offset may take it past what JSON's dates hold.
func (q balanceQuery) Check(p *fault.Problems) {
	if year := q.end().Add(-time.Microsecond).UTC().Year(); year < 0 || year > 9999 {
		p.Add(fault.InvalidInput, "at", "must be in the years 0000 to 9999, in UTC")
	}
}

func (s *Server) ownBalance(ctx context.Context, c *call, in balanceQuery) (bank.BalanceView, error) {
	return s.Bank.BalanceAt(ctx, c.UserID, in.AccountID, in.end())
}

func (s *Server) anyBalance(ctx context.Context, _ *call, in balanceQuery) (bank.BalanceView, error) {
	return s.Bank.BalanceAt(ctx, uuid.Nil, in.AccountID, in.end())
}

func (s *Server) alerts(ctx context.Context, c *call, in accountRef) (bank.AlertsView, error) {
	return s.Bank.Alerts(ctx, c.UserID, in.AccountID)
}

type alertsRequest struct {
	accountRef
	Below *bank.Decimal `json:"below,omitempty"`
	Above *bank.Decimal `json:"above,omitempty"`
}

// Strict is because a misspelled threshold would be taken for one that is to be removed.
func (alertsRequest) Strict() {}

func (s *Server) setAlerts(ctx context.Context, c *call, in alertsRequest) (bank.AlertsView, error) {
	return s.Bank.SetAlerts(ctx, c.Actor, in.AccountID, in.Below, in.Above)
}

type accountQuery struct {
	paging
	UserID uuid.UUID   `query:"userId"`
	Status bank.Status `query:"status"`
}

func (s *Server) allAccounts(ctx context.Context, _ *call, in accountQuery) (page.Of[bank.StaffAccountView], error) {
	return s.Bank.AllAccounts(ctx, bank.AccountFilter{OwnerID: in.UserID, Status: in.Status}, in.request())
}

func (s *Server) anyAccount(ctx context.Context, _ *call, in accountRef) (bank.StaffAccountView, error) {
	return s.Bank.AnyAccount(ctx, in.AccountID)
}

type accountAction struct {
	accountRef
	auth.Reason
}

type blockRequest struct {
	accountAction
	IsBlocked bool `json:"isBlocked"`
}

func (s *Server) blockAccount(ctx context.Context, c *call, in blockRequest) (bank.StaffAccountView, error) {
	return s.Bank.BlockAccount(ctx, c.Actor, in.AccountID, in.IsBlocked, in.String())
}

func (s *Server) closeAnyAccount(ctx context.Context, c *call, in accountAction) (message, error) {
	return message{"Account closed"}, s.Bank.CloseAnyAccount(ctx, c.Actor, in.AccountID, in.String())
}
