package identity_test

import (
	"strings"
	"testing"

	"github.com/tillbell/tillbell/test/harness"
)

func askToMove(user *User, email string) *harness.Response {
	return user.Post("/users/change-email", JSON{"email": email, "password": user.Password})
}

func confirmMove(user *User, code string) *harness.Response {
	return user.Post("/users/confirm-email", JSON{"otp": code})
}

func TestChangingOnesEmail(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		ada, bob, next := bank.Customer(t), bank.Customer(t), harness.NewEmail()
		ada.Post("/users/change-email", JSON{"email": next, "password": otherPassword}).Fails(403, "INVALID_PASSWORD")
		askToMove(ada, "nowhere").Fails(400, "INVALID_EMAIL", "email")
		askToMove(ada, bob.Email).Fails(400, "EMAIL_ALREADY_EXISTS", "email")
		confirmMove(ada, "000000").Fails(401, "INVALID_OTP")

		ada.Post("/users/forgot-password", JSON{"email": ada.Email}).OK()
		askToMove(ada, strings.ToUpper(next)).OK()
		code := bank.TakeMail(t, next, "new email").Code()
		ada.Get("/users/me").OK().Has(JSON{"email": ada.Email})
		confirmMove(bob, code).Fails(401, "INVALID_OTP")
		confirmMove(ada, wrong(code)).Fails(401, "INVALID_OTP")
		confirmMove(ada.On(bank.B), code).OK().Has(JSON{"email": next, "verified": true})
		confirmMove(ada, code).Fails(401, "INVALID_OTP")

		if told := bank.TakeMail(t, ada.Email, "security"); !strings.Contains(told.Text, "email address was changed") {
			t.Errorf("the old address was told:\n%s", told.Text)
		}
		reset := JSON{"email": next, "otp": bank.TakeMail(t, ada.Email, "reset").Code(), "newPassword": otherPassword}
		ada.Post("/users/reset-password", reset).Fails(401, "INVALID_OTP")
		ada.Login(ada.Email, ada.Password).Fails(401, "INVALID_PASSWORD")
		ada.Login(next, ada.Password).OK()
	})
}

func TestAMoveIsCalledOff(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		for name, meanwhile := range map[string]func(ada *User, next, code string) (want string){
			"by a newer request": func(ada *User, _, _ string) string {
				askToMove(ada, harness.NewEmail()).OK()
				return "INVALID_OTP"
			},
			"by a new password": func(ada *User, _, _ string) string {
				ada.Post("/users/change-password", JSON{"currentPassword": ada.Password, "newPassword": otherPassword}).OK()
				return "INVALID_OTP"
			},
			"by five wrong codes": func(ada *User, _, code string) string {
				harness.Together(5, func(int) *harness.Response { return confirmMove(ada, wrong(code)) })
				return "INVALID_OTP"
			},
			"by someone who registers the address": func(_ *User, next, _ string) string {
				bank.CustomerWith(t, JSON{"email": next})
				return "EMAIL_ALREADY_EXISTS"
			},
		} {
			ada, next := bank.Customer(t), harness.NewEmail()
			askToMove(ada, next).OK()
			code := bank.TakeMail(t, next, "new email").Code()
			if want, response := meanwhile(ada, next, code), confirmMove(ada, code); response.Code() != want {
				t.Errorf("%s: want %s, but %s", name, want, response)
			}
			ada.Get("/users/me").OK().Has(JSON{"email": ada.Email})
		}
	})
}

func TestAUserCannotMailStrangersWithoutEnd(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		eve := bank.Customer(t)
		asked := harness.Together(12, func(i int) *harness.Response { return askToMove(eve.On(bank.Node(i)), harness.NewEmail()) })
		wantTally(t, asked, map[string]int{"": 10, "RATE_LIMITED": 2})
	})
}
