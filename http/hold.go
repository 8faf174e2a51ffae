package http

import (
	"context"
	"encoding/json"
	"errors"
	"time"

	"github.com/gofiber/fiber/v2"
	"github.com/google/uuid"

	"github.com/tillbell/tillbell/auth"
	"github.com/tillbell/tillbell/bank"
	"github.com/tillbell/tillbell/internal/fault"
	"github.com/tillbell/tillbell/internal/page"
)

func (s *Server) holdRoutes() []route {
	reader, receiver := holding(auth.TransactionsRead), holdingOrParty(auth.AccountsHold).onAnyRank()
	return overriding(declining,
		on(post, "/holds", signedIn, "Set money aside for someone", s.placeOwnHold).answering(fiber.StatusCreated),
		on(post, "/holds/{holdId}/capture", receiver, "Take some or all of a hold", s.captureHold),
		on(post, "/holds/{holdId}/void", receiver, "Release a hold", s.voidHold),
		on(get, "/holds", signedIn, "List the holds on your accounts, and in your favour", s.ownHolds),
		on(get, "/holds/{holdId}", signedIn, "Read one of them", s.ownHold),
		on(post, "/admin/accounts/{accountId}/holds", holding(auth.AccountsHold).onAnyRank(), "Hold money on any account", s.placeStaffHold).
			answering(fiber.StatusCreated),
		on(get, "/admin/holds", reader, "List everyone's holds", s.anyHolds),
		on(get, "/admin/holds/{holdId}", reader, "Read any hold", s.anyHold),
	)
}

// instant is a date-time with its offset. A deadline has no sensible reading without one.
type instant time.Time

func (i *instant) UnmarshalJSON(data []byte) error {
	var typed string
	var m moment
	if json.Unmarshal(data, &typed) != nil || m.UnmarshalText([]byte(typed)) != nil || m.grain == 0 || m.offset == nil {
		return errors.New("must be a date-time with an offset, such as 2026-01-31T09:30:00Z")
	}
	// The zero time means that none was given, and this one is as far in the past.
	if *i = instant(m.covers(nil).Start); time.Time(*i).IsZero() {
		*i = instant(time.Unix(0, 0))
	}
	return nil
}

type expiry struct {
	ExpiresAt instant `json:"expiresAt,omitzero" doc:"Seven days from now if it is not given, and at most 30."`
}

type holdRequest struct {
	transferRequest
	expiry
}

func (s *Server) placeHold(ctx context.Context, c *call, order bank.Order, e expiry) (bank.HoldView, error) {
	order.By = c.Actor
	hold, replayed, err := s.Bank.PlaceHold(ctx, order, time.Time(e.ExpiresAt))
	c.markReplay(replayed)
	return hold, err
}

func (s *Server) placeOwnHold(ctx context.Context, c *call, in holdRequest) (bank.HoldView, error) {
	return s.placeHold(ctx, c, in.on(in.transfer()), in.expiry)
}

type staffHoldRequest struct {
	accountRef
	cashRequest
	receiverFields
	FromAccountID uuid.UUID `json:"fromAccountId,omitempty" doc:"If it is given, it must be the path's."`
	expiry
}

func (staffHoldRequest) Deliberate() []string { return receiverNames }

func (r staffHoldRequest) Check(p *fault.Problems) {
	if r.cashRequest.Check(p); r.FromAccountID != uuid.Nil && r.FromAccountID != r.AccountID {
		p.Add(fault.InvalidInput, "fromAccountId", "must be the account in the path")
	}
}

func (s *Server) placeStaffHold(ctx context.Context, c *call, in staffHoldRequest) (bank.HoldView, error) {
	// A hold needs the permission that its capture would need as a payment.
	order, need := in.paidBy(in.order(bank.Withdraw, in.AccountID)), auth.AccountsCash
	if order.Teller, order.Key = true, in.Key; order.NamesReceiver() {
		order.Type, need = bank.Transfer, auth.TransactionsWrite
	}
	if err := c.alsoNeed(need); err != nil {
		return bank.HoldView{}, err
	}
	return s.placeHold(ctx, c, order, in.expiry)
}

type holdRef struct {
	HoldID uuid.UUID `path:"holdId"`
}

type voidRequest struct {
	idempotent
	holdRef
}

func (r voidRequest) order(c *call) bank.HoldOrder {
	if c.Can(auth.AccountsHold) {
		return bank.HoldOrder{HoldID: r.HoldID, By: c.Actor, Staff: true, Key: r.Key}
	}
	return bank.HoldOrder{HoldID: r.HoldID, By: c.Actor.AsCustomer(), Key: r.Key}
}

func (s *Server) voidHold(ctx context.Context, c *call, in voidRequest) (bank.HoldView, error) {
	hold, replayed, err := s.Bank.VoidHold(ctx, in.order(c))
	c.markReplay(replayed)
	return hold, err
}

type captureRequest struct {
	voidRequest
	Amount *bank.Decimal `json:"amount,omitempty" doc:"All that is left, if it is not given."`
	currencyCheck
	Final *bool `json:"final,omitempty" doc:"Unless this is false, the rest is released."`
}

func (captureRequest) Deliberate() []string { return []string{"amount", "final"} }

func (s *Server) captureHold(ctx context.Context, c *call, in captureRequest) (bank.CaptureView, error) {
	order := in.order(c)
	order.Amount, order.Currency, order.Partial = in.Amount, in.Currency, in.Final != nil && !*in.Final
	capture, replayed, err := s.Bank.CaptureHold(ctx, order)
	c.markReplay(replayed)
	return capture, err
}

type holdQuery struct {
	paging
	Status    bank.HoldStatus `query:"status"`
	AccountID uuid.UUID       `query:"accountId"`
}

func (s *Server) ownHolds(ctx context.Context, c *call, in holdQuery) (page.Of[bank.HoldView], error) {
	return s.Bank.Holds(ctx, c.UserID, bank.HoldFilter{AccountID: in.AccountID, Status: in.Status}, in.request())
}

type staffHoldQuery struct {
	holdQuery
	UserID uuid.UUID `query:"userId"`
}

func (s *Server) anyHolds(ctx context.Context, _ *call, in staffHoldQuery) (page.Of[bank.HoldView], error) {
	return s.Bank.Holds(ctx, uuid.Nil, bank.HoldFilter{UserID: in.UserID, AccountID: in.AccountID, Status: in.Status}, in.request())
}

func (s *Server) ownHold(ctx context.Context, c *call, in holdRef) (bank.HoldView, error) {
	return s.Bank.Hold(ctx, c.UserID, in.HoldID)
}

func (s *Server) anyHold(ctx context.Context, _ *call, in holdRef) (bank.HoldView, error) {
	return s.Bank.Hold(ctx, uuid.Nil, in.HoldID)
}
