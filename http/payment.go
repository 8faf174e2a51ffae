package http

import (
	"context"
	"time"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/auth"
	"github.com/tillbell/tillbell/bank"
	"github.com/tillbell/tillbell/internal/fault"
)

const maxKeyLength = 255

func (s *Server) paymentRoutes() []route {
	teller := holding(auth.AccountsCash).onAnyRank()
	return overriding(declining,
		on(post, "/transactions/transfer", paying, "Send money", s.transfer),
		on(post, "/transactions/deposit", paying, "Deposit cash", s.ownCash(bank.Deposit)),
		on(post, "/transactions/withdraw", paying, "Withdraw cash", s.ownCash(bank.Withdraw)),
		on(post, "/transactions/batch", paying, "Send several transfers, all or none", s.ownBatch),
		on(post, "/transactions/{transactionId}/refund", signedIn, "Refund a transfer that you received", s.refund),
		on(post, "/admin/accounts/{accountId}/deposit", teller, "Deposit cash as a teller", s.tellerCash(bank.Deposit)),
		on(post, "/admin/accounts/{accountId}/withdraw", teller, "Withdraw cash as a teller", s.tellerCash(bank.Withdraw)),
		on(post, "/admin/transactions/batch", holding(auth.TransactionsWrite).onAnyRank(), "Move money between any accounts, all or none", s.staffBatch),
		on(post, "/admin/transactions/{transactionId}/reverse", holding(auth.TransactionsReverse).onAnyRank(), "Reverse a transaction", s.reverse),
	)
}

func overriding(statuses map[fault.Code]int, routes ...route) []route {
	for i, r := range routes {
		routes[i] = r.overriding(statuses)
	}
	return routes
}

// idempotent is part of every request that moves money.
type idempotent struct {
	Key string `header:"Idempotency-Key" doc:"The same key and request return the first outcome, with Idempotent-Replayed: true."`
}

func (i idempotent) Check(p *fault.Problems) { p.MaxLength("Idempotency-Key", i.Key, maxKeyLength) }

// Strict is because a field that is passed over, or read twice, would move money that nobody meant to.
func (idempotent) Strict() {}

func (c *call) markReplay(replayed bool) {
	if replayed {
		c.http.Set("Idempotent-Replayed", "true")
	}
}

// confirmable is part of every request by which a customer sends money away.
type confirmable struct {
	idempotent
	ConfirmationID   uuid.UUID `header:"Confirmation-Id" doc:"From an earlier CONFIRMATION_REQUIRED for this same request."`
	ConfirmationCode string    `header:"Confirmation-Code" doc:"The code, or a passkey's assertion in base64url."`
}

func (c confirmable) Check(p *fault.Problems) {
	c.idempotent.Check(p)
	switch hasID, hasCode := c.ConfirmationID != uuid.Nil, c.ConfirmationCode != ""; {
	case hasID && !hasCode:
		p.Add(fault.MissingField, "Confirmation-Code", "is required with Confirmation-Id")
	case hasCode && !hasID:
		p.Add(fault.MissingField, "Confirmation-Id", "is required with Confirmation-Code")
	}
}

func (c confirmable) confirmation() bank.Confirmation {
	return bank.Confirmation{ID: c.ConfirmationID, Code: c.ConfirmationCode}
}

func (c confirmable) on(order bank.Order) bank.Order {
	order.Key, order.Confirmation = c.Key, c.confirmation()
	return order
}

// labels is what a caller may write on any payment or hold.
type labels struct {
	Description string         `json:"description,omitempty" text:"verbatim"`
	Reference   string         `json:"reference,omitempty" doc:"Up to 128 characters, which both parties see. It need not be unique."`
	Metadata    *bank.Metadata `json:"metadata,omitempty" text:"verbatim" doc:"Up to 20 pairs, which only you, staff and webhooks see."`
}

type currencyCheck struct {
	Currency string `json:"currency,omitempty" doc:"If it is given, it must be the account's."`
}

type paymentFields struct {
	Amount bank.Decimal `json:"amount"`
	currencyCheck
	labels
}

func (p paymentFields) order(kind bank.Type, account uuid.UUID) bank.Order {
	return bank.Order{
		Type: kind, AccountID: account, Decimal: p.Amount, Currency: p.Currency,
		Description: p.Description, Reference: p.Reference, Metadata: p.Metadata,
	}
}

// receiverFields name an account in any one of three ways.
type receiverFields struct {
	ToAccountID uuid.UUID `json:"toAccountId,omitempty"`
	ToIBAN      bank.IBAN `json:"toIban,omitempty"`
	ToUsername  string    `json:"toUsername,omitempty" doc:"Stands for that user's oldest open account in the payment's currency."`
}

var receiverNames = []string{"toAccountId", "toIban", "toUsername"}

func (r receiverFields) paidBy(order bank.Order) bank.Order {
	order.ToAccountID, order.ToIBAN, order.ToUsername = r.ToAccountID, r.ToIBAN, r.ToUsername
	return order
}

type transferFields struct {
	receiverFields
	paymentFields
	FromAccountID uuid.UUID `json:"fromAccountId,omitempty"`
}

func (t transferFields) transfer() bank.Order {
	return t.paidBy(t.order(bank.Transfer, t.FromAccountID))
}

type transferRequest struct {
	confirmable
	transferFields
}

func (r transferRequest) Check(p *fault.Problems) {
	r.transfer().Check(p)
	r.confirmable.Check(p)
}

type transferResult struct {
	TransactionID uuid.UUID   `json:"transactionId"`
	Status        bank.Result `json:"status"`
	FromAccountID uuid.UUID   `json:"fromAccountId"`
	ToAccountID   uuid.UUID   `json:"toAccountId"`
	Amount        amount      `json:"amount"`
	NewBalance    amount      `json:"newBalance"`
	Currency      string      `json:"currency"`
	Timestamp     time.Time   `json:"timestamp"`
}

// None of the texts needs escaping.
func (r transferResult) appendJSON(b []byte) []byte {
	for _, part := range [...]string{
		`{"transactionId":"`, r.TransactionID.String(), `","status":"`, string(r.Status),
		`","fromAccountId":"`, r.FromAccountID.String(), `","toAccountId":"`, r.ToAccountID.String(),
		`","amount":`, r.Amount.String(), `,"newBalance":`, r.NewBalance.String(), `,"currency":"`, r.Currency, `","timestamp":"`,
	} {
		b = append(b, part...)
	}
	return append(r.Timestamp.AppendFormat(b, time.RFC3339Nano), `"}`...)
}

// amount is money that knows its decimals.
type amount struct {
	value bank.Money
	unit  bank.Currency
}

func (a amount) String() string { return a.unit.Format(a.value) }

func (a amount) MarshalJSON() ([]byte, error) { return []byte(a.String()), nil }

func (s *Server) submit(ctx context.Context, c *call, order bank.Order) (*bank.Record, error) {
	order.By = c.Actor
	outcome, err := s.Bank.Submit(ctx, order)
	c.markReplay(outcome.Replayed)
	return outcome.Record, err
}

func (s *Server) transfer(ctx context.Context, c *call, in transferRequest) (transferResult, error) {
	r, err := s.submit(ctx, c, in.on(in.transfer()))
	if err != nil {
		return transferResult{}, err
	}
	return transferResult{
		TransactionID: r.ID, Status: bank.Success, FromAccountID: *r.From.AccountID, ToAccountID: *r.To.AccountID, Timestamp: r.Time(),
		Amount: amount{r.Amount, r.Unit()}, NewBalance: amount{*r.From.BalanceAfter, r.Unit()}, Currency: r.Unit().Code,
	}, nil
}

type cashRequest struct {
	idempotent
	paymentFields
}

func (r cashRequest) Check(p *fault.Problems) {
	r.order(bank.Deposit, uuid.Nil).Check(p)
	r.idempotent.Check(p)
}

type cashResult struct {
	TransactionID uuid.UUID `json:"transactionId"`
	NewBalance    amount    `json:"newBalance"`
	Currency      string    `json:"currency"`
}

func (s *Server) cash(ctx context.Context, c *call, order bank.Order) (cashResult, error) {
	r, err := s.submit(ctx, c, order)
	if err != nil {
		return cashResult{}, err
	}
	return cashResult{r.ID, amount{*r.SeenBy(uuid.Nil, uuid.Nil).BalanceAfter, r.Unit()}, r.Unit().Code}, nil
}

type ownCashRequest struct {
	confirmable
	paymentFields
	AccountID uuid.UUID `json:"accountId,omitempty"`
}

func (r ownCashRequest) Check(p *fault.Problems) {
	r.order(bank.Deposit, uuid.Nil).Check(p)
	r.confirmable.Check(p)
}

func (s *Server) ownCash(kind bank.Type) func(context.Context, *call, ownCashRequest) (cashResult, error) {
	return func(ctx context.Context, c *call, in ownCashRequest) (cashResult, error) {
		return s.cash(ctx, c, in.on(in.order(kind, in.AccountID)))
	}
}

type tellerCashRequest struct {
	accountRef
	cashRequest
}

func (s *Server) tellerCash(kind bank.Type) func(context.Context, *call, tellerCashRequest) (cashResult, error) {
	return func(ctx context.Context, c *call, in tellerCashRequest) (cashResult, error) {
		order := in.order(kind, in.AccountID)
		order.Teller, order.Key = true, in.Key
		return s.cash(ctx, c, order)
	}
}
