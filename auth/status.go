package auth

import (
	"cmp"
	"context"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/audit"
	"github.com/tillbell/tillbell/internal/fault"
)

const maxReasonLength = 255

// Reason is why staff did something. The user may see it.
type Reason struct {
	Reason string `json:"reason,omitempty"`
}

// Check bounds the reason.
func (r Reason) Check(p *fault.Problems) { p.MaxLength("reason", r.Reason, maxReasonLength) }

func (r Reason) String() string { return cmp.Or(r.Reason, "Admin action") }

func (r Reason) details() audit.Details { return audit.Details{"reason": r.String()} }

// StatusChange is one of the four things that staff can do to a user's marks.
type StatusChange struct {
	action audit.Action
	apply  func(*User) error
}

// The status changes.
var (
	Freeze   = StatusChange{"USER_FROZEN", freeze}
	Unfreeze = StatusChange{"USER_UNFROZEN", func(u *User) error { return flip(&u.Frozen, false, "The user is not frozen") }}
	Lock     = StatusChange{"USER_LOCKED", func(u *User) error { return flip(&u.Locked, true, "The user is already locked") }}
	Unlock   = StatusChange{"USER_UNLOCKED", func(u *User) error { return flip(&u.Locked, false, "The user is not locked") }}
)

func freeze(user *User) error {
	switch {
	case user.Locked:
		return errLockedOut()
	case user.Frozen:
		return fault.New(fault.AlreadyFrozen, "The account is already frozen")
	}
	user.Frozen = true
	return nil
}

func flip(mark *bool, to bool, already string) error {
	if *mark == to {
		return fault.New(fault.InvalidStatus, "%s", already)
	}
	*mark = to
	return nil
}

// ChangeStatus takes the lock that transfers take, so none can debit after a freeze has been answered.
func (s *Service) ChangeStatus(ctx context.Context, by Caller, id uuid.UUID, status StatusChange, reason Reason) error {
	if err := fault.Check(reason); err != nil {
		return err
	}
	_, err := s.manage(ctx, by, UsersStatus, id, func(c *change, _ Principal, user *User) error {
		if err := status.apply(user); err != nil {
			return err
		}
		c.announceStatus(user, reason.String())
		c.audit(status.action, user, reason.details())
		if !user.Locked {
			return nil
		}
		return c.endSessions(ctx, user, uuid.Nil)
	})
	return err
}
