package auth

import (
	"context"
	"time"

	"github.com/google/uuid"
)

// FormerName is a name that other customers once saw.
type FormerName struct {
	Name string `json:"name"`
	// ReplacedAt is nil when the time was not recorded.
	ReplacedAt *time.Time `json:"replacedAt"`
}

// FormerNames returns what a user was called before, the latest first.
func (s *Service) FormerNames(ctx context.Context, user uuid.UUID) ([]FormerName, error) {
	return s.store.FormerNames(ctx, user)
}

// rename applies an edit, and tells the user when it changes the name that their payers see.
func (c *change) rename(user *User, edit Names) {
	was := user.DisplayName()
	if edit.applyTo(user); user.DisplayName() != was {
		c.alert(user, alertNameChanged)
		c.audit("NAME_CHANGED", user, nil)
	}
}
