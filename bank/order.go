package bank

import (
	"cmp"
	"context"
	"strings"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/audit"
	"github.com/tillbell/tillbell/internal/fault"
	"github.com/tillbell/tillbell/internal/text"
)

const (
	maxDescriptionLength = 255
	maxReferenceLength   = 128
	maxUsernameLength    = 50
)

// Order asks for money to move.
type Order struct {
	Type Type
	// Amount is in the minor units of the account's currency. A caller who does not know those gives Decimal instead.
	Amount  Money
	Decimal Decimal
	// Currency, if it is given, must be the account's.
	Currency    string
	Description string
	Reference   string
	Metadata    *Metadata
	// AccountID is the account that pays, or that cash goes into. uuid.Nil means the actor's primary one.
	AccountID uuid.UUID
	// A transfer names its receiver by one of these.
	ToAccountID uuid.UUID
	ToIBAN      IBAN
	ToUsername  string

	By audit.Actor
	// Teller says that the actor is staff, who may name any account.
	Teller bool
	// Key is the idempotency key, if any.
	Key          string
	Confirmation Confirmation

	// usernameAccount is the account that ToUsername stood for when the order came.
	usernameAccount uuid.UUID
}

// Outcome is what became of an order.
type Outcome struct {
	// Record is what the ledger kept. It is nil when the order was not even attempted.
	Record *Record
	// Replayed says that an earlier request with the same key made the record.
	Replayed bool
}

// Check finds what is wrong with an order whatever the books say.
func (o Order) Check(p *fault.Problems) {
	if o.Decimal.isZero() && (o.Amount <= 0 || o.Amount > MaxMoney) {
		p.Add(fault.InvalidAmount, "amount", "must be more than zero")
	}
	checkLabels(p, o.Description, o.Reference, o.Metadata)
	p.MaxLength("toUsername", o.ToUsername, maxUsernameLength)
	if o.Type == Transfer && !o.NamesReceiver() && !p.Has("toIban") {
		p.Add(fault.MissingField, "toAccountId", "or toIban or toUsername is required")
	}
}

func checkLabels(p *fault.Problems, description, reference string, metadata *Metadata) {
	p.MaxLength("description", description, maxDescriptionLength)
	p.MaxLength("reference", reference, maxReferenceLength)
	metadata.check(p)
}

// NamesReceiver reports whether the order says who is to be paid.
func (o Order) NamesReceiver() bool {
	return o.ToAccountID != uuid.Nil || o.ToIBAN != "" || o.ToUsername != ""
}

// request lists what an idempotency key's hash covers. Later fields count only when one is set, so older keys still match.
func (o *Order) request() []string {
	amount := amountText(o.Amount, o.Decimal)
	parts := []string{string(o.Type), amount, o.Description, string(o.AccountID[:]), string(o.ToAccountID[:]), string(o.ToIBAN)}
	later := []string{strings.ToUpper(o.Currency), text.Fold(o.ToUsername), o.Reference, o.Metadata.canonical()}
	if strings.Join(later, "") == "" {
		return parts
	}
	return append(parts, later...)
}

// job takes what sets a request apart from a plain payment.
func (o *Order) job(kind ...string) *job {
	return newJob(o.By, o.Teller, o.Key, o.Confirmation, append(kind, o.request()...)...)
}

// An amount comes either counted or as it was written.

func amountText(counted Money, written Decimal) string {
	if written.isZero() {
		return counted.String()
	}
	return written.String()
}

func amountIn(unit Currency, field string, counted Money, written Decimal) (Money, error) {
	if written.isZero() {
		return counted, nil
	}
	return written.In(unit, field)
}

// Submit returns once the order has committed, or has been declined and kept as failed.
func (s *Service) Submit(ctx context.Context, order Order) (Outcome, error) {
	if err := fault.Check(order); err != nil {
		return Outcome{}, err
	}
	j := order.job()
	if err := s.admit(ctx, j, &order); err != nil {
		return Outcome{}, err
	}
	j.decide = func(ctx context.Context, b *books) (result, error) {
		p, err := b.resolve(ctx, j, &order)
		if err != nil {
			return result{}, err
		}
		_, failure, err := b.judge(ctx, j, p)
		if err != nil {
			return result{}, err
		}
		record := b.post(p, failure)
		b.auditPayment(j, "TELLER_"+audit.Action(order.Type), record, nil)
		return resultOf(record), nil
	}
	r, err := s.writer.run(ctx, j)
	return r.outcome(), err
}

func resultOf(record *Record) result { return result{id: record.ID, records: []*Record{record}} }

func (r result) outcome() Outcome {
	if len(r.records) == 0 {
		return Outcome{Replayed: r.replayed}
	}
	return Outcome{Record: r.records[0], Replayed: r.replayed}
}

// admit adds an order's accounts to those that its job needs.
func (s *Service) admit(ctx context.Context, j *job, order *Order) (err error) {
	if order.Type != Transfer && !j.staff && !s.config.SelfServiceCash {
		return errNoSelfService()
	}
	if order.ToUsername != "" {
		if order.usernameAccount, err = s.accountOfUsername(ctx, order); err != nil {
			return err
		}
	}
	j.names(order.AccountID, order.ToAccountID, order.usernameAccount)
	if order.ToIBAN != "" {
		j.ibans = append(j.ibans, order.ToIBAN)
	}
	return nil
}

func errNoSelfService() error {
	return fault.New(fault.Forbidden, "Only a teller may deposit or withdraw at this bank")
}

// resolve finds an order's accounts and counts its amount. An error means that the order makes no sense, and leaves no trace.
func (b *books) resolve(ctx context.Context, j *job, order *Order) (*payment, error) {
	own, err := b.ownAccount(j, order)
	if err != nil {
		return nil, err
	}
	p := b.newPayment(j, order.Type, own)
	p.Description, p.Reference, p.Metadata = order.Description, order.Reference, order.Metadata.orNil()
	err = p.requireCurrency(order.Currency)
	if err == nil && order.Type == Transfer {
		err = b.findReceiver(p, order)
	}
	if err == nil {
		p.Amount, err = amountIn(p.unit, "amount", order.Amount, order.Decimal)
	}
	if err != nil {
		return nil, err
	}
	return p, b.checkClocks(ctx, p)
}

// ownAccount finds the account that pays, or that cash goes into. A deposit may name it as a receiver.
func (b *books) ownAccount(j *job, order *Order) (own *Account, err error) {
	switch {
	case order.Type == Deposit && order.NamesReceiver():
		if own, _, err = b.receiver(order); own == nil {
			return nil, cmp.Or(err, decline(fault.ReceiverNotFound))
		}
	case order.AccountID != uuid.Nil:
		own = b.accounts[order.AccountID]
	// Staff are authorised for the accounts that they name, so theirs is never implied.
	case !j.staff || j.by.Authority == nil:
		own = b.primaries[j.by.ID]
	}
	if own == nil || own.Owner.ID != j.by.ID && !j.staff {
		return nil, errNoAccount()
	}
	return own, nil
}

// receiver returns the account that an order names, if it exists, and the field that names it.
func (b *books) receiver(order *Order) (to *Account, named string, err error) {
	for _, way := range [...]struct {
		field   string
		given   bool
		account *Account
	}{
		{"toAccountId", order.ToAccountID != uuid.Nil, b.accounts[order.ToAccountID]},
		{"toIban", order.ToIBAN != "", b.byIBAN[order.ToIBAN]},
		{"toUsername", order.ToUsername != "", b.accounts[order.usernameAccount]},
	} {
		if way.given && named != "" && way.account != to {
			return nil, "", fault.Field(fault.InvalidInput, way.field, "and %s name different accounts", named)
		}
		if way.given {
			named, to = way.field, way.account
		}
	}
	return to, named, nil
}

// findReceiver leaves the payment without one if there is no such account, which is a decline.
func (b *books) findReceiver(p *payment, order *Order) error {
	to, named, err := b.receiver(order)
	switch p.to = to; {
	case err != nil:
		return err
	case p.to == nil && order.ToAccountID != uuid.Nil:
		p.To.AccountID = &order.ToAccountID
	case p.to == p.from:
		return fault.Field(fault.InvalidInput, named, "must not be the account that pays")
	case p.to != nil && !p.to.gone() && p.to.Currency != p.from.Currency:
		return fault.Field(fault.CurrencyMismatch, named, "is an account in %s, and the payment is in %s", b.currencies.of(p.to.Currency).Code, p.unit.Code)
	}
	return nil
}

// A decline's message follows from its code alone, so a replay says what the first answer said.
var declineMessages = map[fault.Code]string{
	fault.Frozen:                "The account is frozen",
	fault.Locked:                "The account is locked",
	fault.InvalidStatus:         "The account is closed",
	fault.InsufficientBalance:   "The available balance is too low",
	fault.LimitExceeded:         "This would pass a spending limit",
	fault.ReceiverNotFound:      "The receiving account does not exist",
	fault.ReceiverLocked:        "The receiving account is locked",
	fault.ReceiverInvalidStatus: "The receiving account is closed",
}

func decline(code fault.Code) error {
	if code == fault.InvalidAmount {
		return fault.Field(code, "amount", "would take the balance past %d digits", maxDigits)
	}
	return fault.New(code, "%s", declineMessages[code])
}
