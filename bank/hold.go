package bank

import (
	"context"
	"time"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/internal/fault"
	"github.com/tillbell/tillbell/internal/page"
	"github.com/tillbell/tillbell/internal/text"
)

// HoldStatus is what has become of a hold.
type HoldStatus string

// The statuses of a hold. Only a pending one can change.
const (
	HoldPending  HoldStatus = "PENDING"
	HoldCaptured HoldStatus = "CAPTURED"
	HoldVoided   HoldStatus = "VOIDED"
	HoldExpired  HoldStatus = "EXPIRED"
)

// Values lists every status.
func (HoldStatus) Values() []HoldStatus {
	return []HoldStatus{HoldPending, HoldCaptured, HoldVoided, HoldExpired}
}

// Hold sets money aside for a payment that may follow. It moves nothing.
type Hold struct {
	ID               uuid.UUID
	Status           HoldStatus
	Amount, Captured Money
	// Currency is empty for the bank's main one.
	Currency               string
	PayerID, FromAccountID uuid.UUID
	// PayeeID and ToAccountID are nil when its capture is a withdrawal.
	PayeeID, ToAccountID   *uuid.UUID
	PayerName, PayeeName   string
	Description, Reference string
	Metadata               *Metadata
	// AuthorID placed it, and ByStaff says that they did so as staff.
	AuthorID uuid.UUID
	ByStaff  bool
	// Confirmed says that its payer gave a code for it.
	Confirmed bool
	// Watched is true until both parties have been told of its end.
	Watched              bool
	ExpiresAt, CreatedAt time.Time
}

// HoldFilter narrows a list of holds. A zero field matches everything.
type HoldFilter struct {
	// UserID is either party, and AccountID either account.
	UserID, AccountID uuid.UUID
	Status            HoldStatus
}

// HoldFinder reads holds, inside a transaction or outside one.
type HoldFinder interface {
	HoldsByID(ctx context.Context, ids []uuid.UUID) ([]*Hold, error)
	// LapsedHolds returns the holds on these accounts that are still stored as pending, although their time has come.
	LapsedHolds(ctx context.Context, accounts []uuid.UUID, now time.Time) ([]*Hold, error)
}

// HoldReader lists holds.
type HoldReader interface {
	HoldFinder
	Holds(ctx context.Context, filter HoldFilter, now time.Time, request page.Request) (page.Of[*Hold], error)
	// DueHolds returns watched holds whose time has come, the earliest first.
	DueHolds(ctx context.Context, now time.Time, offset, limit int) ([]*Hold, error)
	// HeldAt returns how much of each account's balance is held at a time.
	HeldAt(ctx context.Context, accounts []uuid.UUID, now time.Time) (map[uuid.UUID]Money, error)
}

// HoldWriter changes the holds of payers who are locked.
type HoldWriter interface {
	HoldFinder
	// AwaitsCapture reports whether a hold in an account's favour is pending.
	AwaitsCapture(ctx context.Context, account *Account, now time.Time) (bool, error)
	// SaveHold adds or replaces one. A transaction calls it once for each hold.
	SaveHold(hold *Hold)
}

func (h *Hold) left() Money { return h.Amount - h.Captured }

func (h *Hold) lapsed(now time.Time) bool { return h.Status == HoldPending && !h.ExpiresAt.After(now) }

func (h *Hold) receiver() uuid.UUID { return idOf(h.ToAccountID) }

// HoldView is a hold as clients see it.
type HoldView struct {
	HoldID         uuid.UUID  `json:"holdId"`
	Status         HoldStatus `json:"status"`
	Amount         Money      `json:"amount"`
	CapturedAmount Money      `json:"capturedAmount"`
	Currency       string     `json:"currency"`
	FromAccountID  uuid.UUID  `json:"fromAccountId"`
	ToAccountID    *uuid.UUID `json:"toAccountId"`
	Direction      Direction  `json:"direction" doc:"IN for its receiver, and otherwise OUT."`
	PayerID        *uuid.UUID `json:"payerId,omitempty" doc:"Only for staff."`
	PayerName      string     `json:"payerName"`
	PayeeID        *uuid.UUID `json:"payeeId,omitempty" doc:"Only for staff, and not for a withdrawal."`
	PayeeName      *string    `json:"payeeName"`
	Description    string     `json:"description"`
	Reference      *string    `json:"reference"`
	Metadata       *Metadata  `json:"metadata" doc:"Only for the caller who set it, and for staff."`
	ExpiresAt      time.Time  `json:"expiresAt"`
	CreatedAt      time.Time  `json:"createdAt"`

	unit Currency
}

// viewHold shows a hold to one of its parties, or with uuid.Nil to staff.
func (s *Service) viewHold(h *Hold, party uuid.UUID) HoldView {
	unit := s.currencies.of(h.Currency)
	view := HoldView{
		HoldID: h.ID, Status: h.Status, Amount: h.Amount, CapturedAmount: h.Captured, Currency: unit.Code, unit: unit,
		FromAccountID: h.FromAccountID, ToAccountID: h.ToAccountID, Direction: Out,
		PayerName: h.PayerName, PayeeName: text.OrNil(h.PayeeName),
		Description: h.Description, Reference: text.OrNil(h.Reference), ExpiresAt: h.ExpiresAt, CreatedAt: h.CreatedAt,
	}
	if party == uuid.Nil {
		view.PayerID, view.PayeeID = new(h.PayerID), h.PayeeID
	}
	if party == uuid.Nil || party == h.AuthorID {
		view.Metadata = h.Metadata
	}
	if party != uuid.Nil && party != h.PayerID {
		view.Direction = In
	}
	return view
}

// viewHoldAt goes by the clock, since the stored status may be a moment behind.
func (s *Service) viewHoldAt(h *Hold, party uuid.UUID, now time.Time) HoldView {
	view := s.viewHold(h, party)
	if h.lapsed(now) {
		view.Status = HoldExpired
	}
	return view
}

func errNoHold() error { return fault.New(fault.NotFound, "No such hold") }

func findHold(ctx context.Context, finder HoldFinder, id uuid.UUID) (Hold, error) {
	holds, err := finder.HoldsByID(ctx, []uuid.UUID{id})
	if err != nil {
		return Hold{}, err
	}
	if len(holds) == 0 {
		return Hold{}, errNoHold()
	}
	return *holds[0], nil
}

// holdOf finds a hold that party has a part in, or any hold when party is uuid.Nil.
func (s *Service) holdOf(ctx context.Context, party, id uuid.UUID) (Hold, error) {
	hold, err := findHold(ctx, s.store, id)
	if err == nil && party != uuid.Nil && party != hold.PayerID && party != idOf(hold.PayeeID) {
		return Hold{}, errNoHold()
	}
	return hold, err
}

// Hold returns a hold to one of its parties, or with uuid.Nil to staff.
func (s *Service) Hold(ctx context.Context, party, id uuid.UUID) (HoldView, error) {
	hold, err := s.holdOf(ctx, party, id)
	return s.viewHoldAt(&hold, party, s.now()), err
}

// Holds lists a party's holds, or with uuid.Nil anyone's for staff, newest first.
func (s *Service) Holds(ctx context.Context, party uuid.UUID, filter HoldFilter, request page.Request) (page.Of[HoldView], error) {
	if party != uuid.Nil {
		filter.UserID = party
	}
	var err error
	if filter.UserID, err = s.ownerAmong(ctx, filter.UserID, filter.AccountID); err != nil {
		return page.Of[HoldView]{}, err
	}
	now := s.now()
	holds, err := s.store.Holds(ctx, filter, now, request)
	return page.Map(holds, func(h *Hold) HoldView { return s.viewHoldAt(h, party, now) }), err
}
