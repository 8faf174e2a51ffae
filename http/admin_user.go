package http

import (
	"context"
	"strconv"

	"github.com/gofiber/fiber/v2"
	"github.com/google/uuid"

	"github.com/tillbell/tillbell/auth"
	"github.com/tillbell/tillbell/bank"
	"github.com/tillbell/tillbell/internal/fault"
	"github.com/tillbell/tillbell/internal/page"
)

const maxSearchLength = 100

func (s *Server) adminUserRoutes() []route {
	read, update, remove, roles := holding(auth.UsersRead), holding(auth.UsersUpdate), holding(auth.UsersDelete), holding(auth.UsersRoles)
	status := holding(auth.UsersStatus)
	return []route{
		on(get, "/admin/users", read, "List users, with the total in X-Total-Count", s.listUsers),
		on(get, "/admin/users/search", read, "Search for users", s.searchUsers),
		on(get, "/admin/users/by-email/{email}", read, "Read a user by email", s.userByEmail),
		on(get, "/admin/users/{userId}", read, "Read a user", s.userByID),
		on(post, "/admin/users", holding(auth.UsersWrite), "Add a user", s.createUser).answering(fiber.StatusCreated),
		on(put, "/admin/users/{userId}", update.onSelf(), "Change a user", s.editUser),
		on(patch, "/admin/users/{userId}/verify", holding(auth.UsersVerify), "Vouch for a user's email", s.verifyUser),
		on(put, "/admin/users/{userId}/reset-password", update, "Set a password that the user must change", s.overridePassword),
		on(del, "/admin/users/{userId}/mfa", update, "Turn off a user's second factor", s.removeFactor),
		on(post, "/admin/users/{userId}/roles", roles, "Grant roles", s.grantRoles),
		on(del, "/admin/users/{userId}/roles", roles.onSelf(), "Take roles away", s.revokeRoles),
		on(del, "/admin/users/{userId}", remove, "Delete a user, or erase them for good", s.deleteUser),
		on(patch, "/admin/users/{userId}/restore", remove, "Restore a deleted user", s.restoreUser),
		s.statusRoute("lock", status.onSelf(), auth.Lock, "Lock a user out", "User locked"),
		s.statusRoute("unlock", status, auth.Unlock, "Unlock a user", "User unlocked"),
		s.statusRoute("freeze", status.onSelf(), auth.Freeze, "Freeze a user's money", "User account frozen"),
		s.statusRoute("unfreeze", status, auth.Unfreeze, "Unfreeze a user", "User account unfrozen"),
	}
}

type userRef struct {
	UserID uuid.UUID `path:"userId"`
}

type userAction struct {
	userRef
	auth.Reason
}

func (s *Server) statusRoute(verb string, access access, change auth.StatusChange, summary, done string) route {
	run := func(ctx context.Context, c *call, in userAction) (message, error) {
		return message{done}, s.People.ChangeStatus(ctx, c.Caller, in.UserID, change, in.Reason)
	}
	return on(patch, "/admin/"+verb+"/{userId}", access, summary, run).overriding(declining)
}

type staffUserView struct {
	userView
	Balance bank.Total `json:"balance" doc:"The sum of the user's accounts."`
}

func (s *Server) withBalances(ctx context.Context, users page.Of[*auth.User]) (page.Of[staffUserView], error) {
	balances, err := s.Bank.Balances(ctx, page.Map(users, func(u *auth.User) uuid.UUID { return u.ID }).Items)
	return page.Map(users, func(u *auth.User) staffUserView { return staffUserView{viewUser(u), balances[u.ID]} }), err
}

func (s *Server) findUsers(ctx context.Context, filter auth.UserFilter, request page.Request) (page.Of[staffUserView], error) {
	users, err := s.People.Users(ctx, filter, request)
	if err != nil {
		return page.Of[staffUserView]{}, err
	}
	return s.withBalances(ctx, users)
}

type longPaging struct {
	Page int `query:"page" default:"1" min:"1" max:"10000000"`
	Size int `query:"size" default:"1000" min:"1" max:"1000"`
}

func (s *Server) listUsers(ctx context.Context, c *call, in longPaging) ([]staffUserView, error) {
	users, err := s.findUsers(ctx, auth.UserFilter{}, page.Request{Number: in.Page, Size: in.Size})
	c.http.Set("X-Total-Count", strconv.FormatInt(users.Total, 10))
	return users.Items, err
}

type userQuery struct {
	paging
	Search    string         `query:"search" doc:"An IBAN, or words from an email, username or name, in any order, letter case or accents."`
	Status    auth.Status    `query:"status"`
	Role      string         `query:"role"`
	Verified  *bool          `query:"verified"`
	Approved  *bool          `query:"approved"`
	Deleted   bool           `query:"deleted" doc:"Deleted users instead of the others."`
	SortBy    auth.UserOrder `query:"sortBy" default:"createdAt"`
	SortOrder sortOrder      `query:"sortOrder" default:"desc"`
}

func (q userQuery) Check(p *fault.Problems) { p.MaxLength("search", q.Search, maxSearchLength) }

func (s *Server) searchUsers(ctx context.Context, _ *call, in userQuery) (page.Of[staffUserView], error) {
	return s.findUsers(ctx, auth.UserFilter{
		Search: in.Search, Status: in.Status, Role: in.Role, Verified: in.Verified, Approved: in.Approved, Deleted: in.Deleted,
		SortBy: in.SortBy, Ascending: in.SortOrder == "asc",
	}, in.request())
}

// userDetail is what staff see of one user.
type userDetail struct {
	staffUserView
	FormerNames []auth.FormerName `json:"formerNames" doc:"The names that other customers saw before, the latest first."`
}

func (s *Server) detail(ctx context.Context, user *auth.User, err error) (userDetail, error) {
	if err != nil {
		return userDetail{}, err
	}
	users, err := s.withBalances(ctx, page.Of[*auth.User]{Items: []*auth.User{user}})
	if err != nil {
		return userDetail{}, err
	}
	names, err := s.People.FormerNames(ctx, user.ID)
	return userDetail{users.Items[0], append([]auth.FormerName{}, names...)}, err
}

type emailRef struct {
	Email string `path:"email"`
}

func (s *Server) userByEmail(ctx context.Context, _ *call, in emailRef) (userDetail, error) {
	user, err := s.People.UserByEmail(ctx, in.Email)
	return s.detail(ctx, user, err)
}

func (s *Server) userByID(ctx context.Context, _ *call, in userRef) (userDetail, error) {
	user, err := s.People.User(ctx, in.UserID)
	return s.detail(ctx, user, err)
}

// newUserForm is JSON, or a multipart form that may also carry identity files.
type newUserForm struct {
	auth.NewUser
	files map[auth.FileKind][]byte
}

func (s *Server) createUser(ctx context.Context, c *call, in newUserForm) (userView, error) {
	return shown(s.People.CreateUser(ctx, c.Caller, in.NewUser, in.files))
}

type userEditRequest struct {
	userRef
	auth.UserEdit
}

func (s *Server) editUser(ctx context.Context, c *call, in userEditRequest) (userView, error) {
	return shown(s.People.EditUser(ctx, c.Caller, in.UserID, in.UserEdit))
}

func (s *Server) verifyUser(ctx context.Context, c *call, in userRef) (userView, error) {
	return shown(s.People.VerifyUser(ctx, c.Caller, in.UserID))
}

type overrideRequest struct {
	userRef
	auth.PasswordOverride
}

func (s *Server) overridePassword(ctx context.Context, c *call, in overrideRequest) (message, error) {
	return message{"Password updated"}, s.People.OverridePassword(ctx, c.Caller, in.UserID, in.PasswordOverride)
}

func (s *Server) removeFactor(ctx context.Context, c *call, in userAction) (message, error) {
	return message{"Two-factor authentication removed"}, s.People.RemoveFactor(ctx, c.Caller, in.UserID, in.Reason)
}

type rolesRequest struct {
	userRef
	Roles []string `body:"roles"`
}

func (s *Server) grantRoles(ctx context.Context, c *call, in rolesRequest) (userView, error) {
	return shown(s.People.GrantRoles(ctx, c.Caller, in.UserID, in.Roles))
}

func (s *Server) revokeRoles(ctx context.Context, c *call, in rolesRequest) (userView, error) {
	return shown(s.People.RevokeRoles(ctx, c.Caller, in.UserID, in.Roles))
}

type deletion struct {
	userAction
	Permanent bool `query:"permanent" doc:"Erases personal data and files. Every balance must be zero."`
}

func (s *Server) deleteUser(ctx context.Context, c *call, in deletion) (message, error) {
	if in.Permanent {
		return message{"User erased"}, s.People.EraseUser(ctx, c.Caller, in.UserID, in.Reason)
	}
	return message{"User deleted"}, s.People.DeleteUser(ctx, c.Caller, in.UserID, in.Reason)
}

func (s *Server) restoreUser(ctx context.Context, c *call, in userRef) (userView, error) {
	return shown(s.People.RestoreUser(ctx, c.Caller, in.UserID))
}
