package auth

import (
	"cmp"
	"context"
	"slices"
	"strings"
	"time"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/bank"
	"github.com/tillbell/tillbell/internal/fault"
	"github.com/tillbell/tillbell/internal/page"
	"github.com/tillbell/tillbell/internal/text"
)

// Status is what a user may do.
type Status string

// The statuses of a user. Frozen and locked are separate marks, and locked shows first.
const (
	Active Status = "ACTIVE"
	Frozen Status = "FROZEN"
	Locked Status = "LOCKED"
)

// Values lists every status.
func (Status) Values() []Status { return []Status{Active, Frozen, Locked} }

// User is a customer or a member of staff.
type User struct {
	ID        uuid.UUID
	Email     string
	Username  string
	FullName  string
	FirstName string
	LastName  string
	Roles     []string
	Profile   Profile
	Files     []FileKind

	// PasswordHash is empty for a user who signs in at an outside issuer.
	PasswordHash       string
	MustChangePassword bool
	Frozen, Locked     bool
	Verified, Approved bool
	Deleted, Erased    bool

	// TwoFactorMethod is the user's own choice. Factor says what applies.
	TwoFactorMethod Factor
	// TOTPSecret is in force and TOTPPending awaits its first code. Both are encrypted.
	TOTPSecret, TOTPPending []byte
	// TOTPStep is the last time step that was used, which no code may use again.
	TOTPStep int64

	OrganizationID     *uuid.UUID
	OrganizationFactor Factor
	InvitedBy          *uuid.UUID
	AppVersion         string
	LastLogin          *time.Time
	CreatedAt          time.Time
	UpdatedAt          time.Time
}

// UserOrder is what a search is sorted by.
type UserOrder string

// Values lists every order.
func (UserOrder) Values() []UserOrder {
	return []UserOrder{"createdAt", "name", "username", "email", "role", "lastLogin"}
}

// UserFilter narrows a list of users. A zero field matches everything, except that deleted users show only when asked for.
type UserFilter struct {
	// Search is an IBAN, or parts of an email, username or name in any order.
	Search             string
	Status             Status
	Role               string
	Verified, Approved *bool
	Deleted            bool
	OrganizationID     uuid.UUID
	SortBy             UserOrder
	Ascending          bool
}

// UserReader finds users.
type UserReader interface {
	UserByID(ctx context.Context, id uuid.UUID) (*User, error)
	UserByEmail(ctx context.Context, email string) (*User, error)
	UserByUsername(ctx context.Context, username string) (*User, error)
	Users(ctx context.Context, filter UserFilter, request page.Request) (page.Of[*User], error)
	// HoldersOf returns the ids of everyone who has a role other than USER, deleted or not.
	HoldersOf(ctx context.Context, role string) ([]uuid.UUID, error)
	// FormerNames returns what a user was called before, the latest first.
	FormerNames(ctx context.Context, user uuid.UUID) ([]FormerName, error)
	// ErasedWithFiles returns some erased users whose files have not been removed yet.
	ErasedWithFiles(ctx context.Context) ([]*User, error)
}

// UserWriter changes users. A taken email or username is the matching fault.
type UserWriter interface {
	// CreateUser also takes the new user's lock.
	CreateUser(ctx context.Context, user *User) error
	CreateAccount(ctx context.Context, account *bank.Account) error
	SaveUser(ctx context.Context, user *User) error
	HasMoney(ctx context.Context, user uuid.UUID) (bool, error)
	// EraseTraces closes a user's accounts, and removes the rest of their personal data, but for their own row.
	EraseTraces(ctx context.Context, user *User) error
}

// Status combines the user's marks.
func (u *User) Status() Status {
	switch {
	case u.Locked:
		return Locked
	case u.Frozen:
		return Frozen
	default:
		return Active
	}
}

// DisplayName is what other customers see. It never gives away a whole email address.
func (u *User) DisplayName() string {
	if u.Erased {
		return "Former customer"
	}
	local, domain, _ := strings.Cut(u.Email, "@")
	return cmp.Or(u.givenName(), u.Username, text.Clip(local, 1)+"***@"+domain)
}

func (u *User) givenName() string {
	return cmp.Or(u.FullName, joinNames(u.FirstName, u.LastName))
}

func joinNames(first, last string) string { return strings.TrimSpace(first + " " + last) }

func (u *User) hasEmail(typed string) bool {
	return u.Email == normalEmail(typed) || u.Email == cleanEmail(typed)
}

func (u *User) is(role string) bool { return slices.Contains(u.Roles, role) }

// runs returns the organization whose admin the user is, or uuid.Nil.
func (u *User) runs() uuid.UUID {
	if !u.is(RoleOrgAdmin) {
		return uuid.Nil
	}
	return valueOf(u.OrganizationID)
}

// Owes returns what the user must do before anything else, if anything.
func (u *User) Owes() fault.Code {
	switch {
	case u.MustChangePassword:
		return fault.PasswordChangeRequired
	case u.Factor() == FactorTOTP && len(u.TOTPSecret) == 0:
		return fault.TOTPSetupRequired
	default:
		return ""
	}
}

func existingUser(user *User, err error) (*User, error) {
	if err == nil && (user == nil || user.Erased) {
		return nil, fault.New(fault.UserNotFound, "No such user")
	}
	return user, err
}

// User returns a user, deleted or not, unless they have been erased.
func (s *Service) User(ctx context.Context, id uuid.UUID) (*User, error) {
	return existingUser(s.store.UserByID(ctx, id))
}

// UserByEmail is User, by email.
func (s *Service) UserByEmail(ctx context.Context, email string) (*User, error) {
	return existingUser(s.store.UserByEmail(ctx, normalEmail(email)))
}

// Users returns a page of users.
func (s *Service) Users(ctx context.Context, filter UserFilter, request page.Request) (page.Of[*User], error) {
	filter.Role = normalRole(filter.Role)
	return s.store.Users(ctx, filter, request)
}

// What a UserWriter returns for a name that another user has.
var (
	ErrEmailTaken    = fault.Field(fault.EmailExists, "email", "is already registered")
	ErrUsernameTaken = fault.Field(fault.UsernameExists, "username", "is already taken")
)
