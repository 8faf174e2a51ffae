package auth

import (
	"context"
	"errors"
	"log/slog"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/internal/fault"
	"github.com/tillbell/tillbell/notify"
)

// DeleteUser stops a user from signing in and from receiving money. RestoreUser undoes it.
func (s *Service) DeleteUser(ctx context.Context, by Caller, id uuid.UUID, reason Reason) error {
	if err := fault.Check(reason); err != nil {
		return err
	}
	_, err := s.manage(ctx, by, UsersDelete, id, func(c *change, _ Principal, user *User) error {
		return c.deleteUser(ctx, user, reason)
	})
	return err
}

func (c *change) deleteUser(ctx context.Context, user *User, reason Reason) error {
	if err := flip(&user.Deleted, true, "The user is already deleted"); err != nil {
		return err
	}
	c.audit("USER_DELETED", user, reason.details())
	if err := c.RemoveChallenges(ctx, user.ID, ""); err != nil {
		return err
	}
	return c.endSessions(ctx, user, uuid.Nil)
}

// RestoreUser brings back a user who was deleted but not erased.
func (s *Service) RestoreUser(ctx context.Context, by Caller, id uuid.UUID) (*User, error) {
	return s.manage(ctx, by, UsersDelete, id, func(c *change, _ Principal, user *User) error {
		c.audit("USER_RESTORED", user, nil)
		return flip(&user.Deleted, false, "The user is not deleted")
	})
}

// EraseUser removes a user's personal data and files for good. The ledger stays whole, under their bare id.
func (s *Service) EraseUser(ctx context.Context, by Caller, id uuid.UUID, reason Reason) error {
	if err := fault.Check(reason); err != nil {
		return err
	}
	// Their notifications and mail may be too many for one transaction. Deleting the user first stops more from coming.
	user, err := s.manage(ctx, by, UsersDelete, id, func(c *change, _ Principal, user *User) error {
		if err := c.requireNoMoney(ctx, user); err != nil || user.Deleted {
			return err
		}
		return c.deleteUser(ctx, user, reason)
	})
	if err != nil {
		return err
	}
	if err := s.store.RemoveCorrespondence(ctx, user); err != nil {
		return err
	}
	user, err = s.manage(ctx, by, UsersDelete, id, func(c *change, _ Principal, user *User) error {
		if err := c.requireNoMoney(ctx, user); err != nil {
			return err
		}
		if err := c.EraseTraces(ctx, user); err != nil {
			return err
		}
		// Storage may hold a file that is not listed, so every kind is removed.
		*user = User{
			ID: user.ID, Email: user.ID.String() + notify.NoAddress, Files: FileKind("").Values(),
			Deleted: true, Erased: true, TwoFactorMethod: FactorNone, CreatedAt: user.CreatedAt,
		}
		c.Outbox().Revoke(user.ID)
		c.audit("USER_ERASED", user, reason.details())
		return nil
	})
	if err != nil {
		return err
	}
	return s.finishErasing(ctx, user)
}

func (c *change) requireNoMoney(ctx context.Context, user *User) error {
	hasMoney, err := c.HasMoney(ctx, user.ID)
	if hasMoney {
		return fault.New(fault.AccountNotEmpty, "Every account must be at zero, with no hold pending in its favour, before its owner is erased")
	}
	return err
}

// finishErasing removes the files, and what lingers in the database's own. The files
// stay listed until all that is done, so that Sweep can try again.
func (s *Service) finishErasing(ctx context.Context, user *User) error {
	scrubbed, scrubErr := s.store.Scrub(ctx)
	if err := errors.Join(s.removeFiles(ctx, user), s.removeExpiredUploads(ctx, user.ID)); err != nil {
		return fault.Busy("The user is erased; their files will follow once storage is back", err)
	}
	if !scrubbed {
		slog.Warn("an erased user's data will be cleared from the database's journal later", "userId", user.ID, "error", scrubErr)
		return nil
	}
	user.Files = nil
	return s.store.UpdatePeople(ctx, func(tx Tx) error {
		if err := tx.Lock(ctx, user.ID); err != nil {
			return err
		}
		return tx.SaveUser(ctx, user)
	})
}

func (s *Service) removeErasedFiles(ctx context.Context) error {
	users, err := s.store.ErasedWithFiles(ctx)
	for _, user := range users {
		if err := s.finishErasing(ctx, user); err != nil {
			return err
		}
	}
	return err
}
