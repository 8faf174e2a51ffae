package clock

import (
	"fmt"
	"testing"
	"time"

	"github.com/tillbell/tillbell/auth"
	"github.com/tillbell/tillbell/internal/fault"
	"github.com/tillbell/tillbell/notify/mail"
)

func TestInvitationsAreBoundedByTheHour(t *testing.T) {
	w := newWorld(t)
	operator, _ := w.user("operator@example.com", "OPERATOR")
	invite := func(i int) error {
		return errorOf(w.people.Invite(w.Context(), operator, auth.Invitation{Email: fmt.Sprintf("guest%d@example.com", i), Role: "USER"}))
	}
	for i := range 100 {
		w.want("", invite(i))
	}
	w.want(fault.RateLimited, invite(100))
	w.pass(time.Hour)
	w.want("", invite(100))
}

func TestAResetEndsTheCooldownOfAUsernameToo(t *testing.T) {
	w := newWorld(t)
	ada, _ := w.user("ada@example.com", "USER")
	must(w.people.EditProfile(w.Context(), ada, auth.ProfileEdit{Names: auth.Names{Username: new("Ada")}}))
	byUsername := func(typed auth.Password) error {
		return errorOf(w.people.Login(w.Context(), visitor, auth.Credentials{Username: "ada", Password: typed}))
	}
	for range 5 {
		w.want(fault.InvalidPassword, byUsername("Wrong-horse-1"))
	}
	w.want(fault.RateLimited, byUsername(password))

	w.want("", w.people.ForgotPassword(w.Context(), visitor, ada.Email))
	reset := auth.PasswordReset{Email: ada.Email, OTP: w.mailed(mail.PasswordReset, "code"), NewPassword: password}
	w.want("", w.people.ResetPassword(w.Context(), visitor, reset))
	w.want("", byUsername(password))
}
