package http

import (
	"context"
	"time"

	"github.com/gofiber/fiber/v2"
	"github.com/google/uuid"

	"github.com/tillbell/tillbell/auth"
	"github.com/tillbell/tillbell/internal/fault"
	"github.com/tillbell/tillbell/internal/text"
)

func (s *Server) userRoutes() []route {
	return []route{
		on(post, "/users/register", guessable, "Register", s.register).answering(fiber.StatusCreated),
		on(post, "/users/activate", guessable, "Verify your email by its code", s.activate),
		on(post, "/users/resend-activation", guessable, "Mail a new activation code", s.resendActivation),
		on(post, "/users/forgot-password", guessable, "Mail a code for resetting your password", s.forgotPassword),
		on(post, "/users/reset-password", guessable, "Reset your password by its code", s.resetPassword),
		on(post, "/users/change-password", changingPassword.withPassword().limitPerSession(), "Change your password", s.changePassword).overriding(confirming),
		on(post, "/users/change-email", signedIn.withPassword(), "Mail a code to the address that you are moving to", s.changeEmail).overriding(confirming),
		on(post, "/users/confirm-email", signedIn, "Move to that address by its code", s.confirmEmail),
		on(post, "/users/self-freeze", signedIn.withPassword().limitPerSession(), "Freeze yourself, and end your logins", s.selfFreeze).overriding(selfFreezing),
		on(get, "/users/me", anySession, "Read your profile", s.me),
		on(put, "/users/me", anySession, "Change your names and profile", s.editMe),
	}
}

type userView struct {
	UserID             uuid.UUID       `json:"userId"`
	Email              string          `json:"email"`
	Username           *string         `json:"username"`
	FullName           *string         `json:"fullName"`
	FirstName          *string         `json:"firstName"`
	LastName           *string         `json:"lastName"`
	Roles              []string        `json:"roles"`
	Status             auth.Status     `json:"status"`
	Frozen             bool            `json:"frozen" doc:"The frozen mark, which a lock hides from status."`
	Verified           bool            `json:"verified"`
	Approved           bool            `json:"approved"`
	Deleted            bool            `json:"deleted"`
	TwoFactorMethod    auth.Factor     `json:"twoFactorMethod"`
	MustChangePassword bool            `json:"mustChangePassword"`
	MustSetUpTOTP      bool            `json:"mustSetUpTotp"`
	OrganizationID     *uuid.UUID      `json:"organizationId"`
	InvitedBy          *uuid.UUID      `json:"invitedBy"`
	Profile            auth.Profile    `json:"profile"`
	Files              []auth.FileKind `json:"files"`
	AppVersion         *string         `json:"appVersion"`
	LastLogin          *time.Time      `json:"lastLogin"`
	CreatedAt          time.Time       `json:"createdAt"`
	UpdatedAt          time.Time       `json:"updatedAt"`
}

func viewUser(u *auth.User) userView {
	return userView{
		UserID: u.ID, Email: u.Email, Username: text.OrNil(u.Username),
		FullName: text.OrNil(u.FullName), FirstName: text.OrNil(u.FirstName), LastName: text.OrNil(u.LastName),
		Roles: u.Roles, Status: u.Status(), Frozen: u.Frozen, Verified: u.Verified, Approved: u.Approved, Deleted: u.Deleted,
		TwoFactorMethod: u.Factor(), MustChangePassword: u.MustChangePassword, MustSetUpTOTP: u.Owes() == fault.TOTPSetupRequired,
		OrganizationID: u.OrganizationID, InvitedBy: u.InvitedBy, Profile: u.Profile, Files: append([]auth.FileKind{}, u.Files...),
		AppVersion: text.OrNil(u.AppVersion), LastLogin: u.LastLogin, CreatedAt: u.CreatedAt, UpdatedAt: u.UpdatedAt,
	}
}

// shown is viewUser for the result of a call.
func shown(user *auth.User, err error) (userView, error) {
	if err != nil {
		return userView{}, err
	}
	return viewUser(user), nil
}

type registered struct {
	UserID    uuid.UUID `json:"userId"`
	Email     string    `json:"email"`
	CreatedAt time.Time `json:"createdAt"`
}

func (s *Server) register(ctx context.Context, c *call, in auth.Registration) (registered, error) {
	user, err := shown(s.People.Register(ctx, c.Actor, in))
	return registered{user.UserID, user.Email, user.CreatedAt}, err
}

type emailRequest struct {
	Email string `json:"email"`
}

func (r emailRequest) Check(p *fault.Problems) { auth.CheckEmail(p, "email", r.Email) }

type activation struct {
	emailRequest
	ActivationCode string `json:"activationCode"`
}

func (s *Server) activate(ctx context.Context, c *call, in activation) (message, error) {
	return message{"Email verified"}, s.People.Activate(ctx, c.Actor, in.Email, in.ActivationCode)
}

func (s *Server) resendActivation(ctx context.Context, c *call, in emailRequest) (message, error) {
	return message{"Activation code sent to email"}, s.People.ResendActivation(ctx, c.Actor, in.Email)
}

func (s *Server) forgotPassword(ctx context.Context, c *call, in emailRequest) (message, error) {
	return message{"OTP sent to email"}, s.People.ForgotPassword(ctx, c.Actor, in.Email)
}

func (s *Server) resetPassword(ctx context.Context, c *call, in auth.PasswordReset) (message, error) {
	return message{"Password updated"}, s.People.ResetPassword(ctx, c.Actor, in)
}

func (s *Server) changePassword(ctx context.Context, c *call, in auth.PasswordChange) (message, error) {
	return message{"Password updated"}, s.People.ChangePassword(ctx, c.Caller, in)
}

func (s *Server) changeEmail(ctx context.Context, c *call, in auth.EmailChange) (message, error) {
	return message{"OTP sent to the new email"}, s.People.RequestEmailChange(ctx, c.Caller, in)
}

type emailCode struct {
	OTP string `json:"otp"`
}

func (s *Server) confirmEmail(ctx context.Context, c *call, in emailCode) (userView, error) {
	return shown(s.People.ConfirmEmailChange(ctx, c.Caller, in.OTP))
}

type passwordRequest struct {
	Password auth.Password `json:"password"`
}

func (s *Server) selfFreeze(ctx context.Context, c *call, in passwordRequest) (message, error) {
	return message{"Account frozen and logged out"}, s.People.SelfFreeze(ctx, c.Caller, in.Password)
}

func (s *Server) me(ctx context.Context, c *call, _ none) (userView, error) {
	return shown(s.People.User(ctx, c.UserID))
}

func (s *Server) editMe(ctx context.Context, c *call, in auth.ProfileEdit) (userView, error) {
	return shown(s.People.EditProfile(ctx, c.Caller, in))
}
