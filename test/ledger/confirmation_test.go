package ledger_test

import (
	"strings"
	"testing"
	"time"

	"github.com/pquerna/otp/totp"

	"github.com/tillbell/tillbell/test/harness"
)

const confirmationMail = "confirm.*payment"

// careful returns a customer who must confirm whatever takes the day's spending past 100.
func careful(t *testing.T, bank *Bank) *User {
	user := bank.Funded(t, 10_000_00)
	user.Put("/limits", JSON{"confirmAbove": 100}).OK()
	return user
}

// asked requires a request for confirmation, and returns its id and the code that was mailed.
func asked(t *testing.T, bank *Bank, user *User, response *Response) (id, code string) {
	t.Helper()
	id = response.Fails(403, "CONFIRMATION_REQUIRED").Has(JSON{"confirmation.method": "otp"}).Text("confirmation.confirmationId")
	return id, bank.TakeMail(t, user.Email, confirmationMail).Code()
}

func confirming(client harness.Client, id, code string) harness.Client {
	return client.WithHeader("Confirmation-Id", id).WithHeader("Confirmation-Code", code)
}

func wrong(code string) string { return string('0'+(code[0]-'0'+1)%10) + code[1:] }

func TestAConfirmationIsForOneLoginAndExactlyOneRequest(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		ada, bob, thief := careful(t, bank), bank.Customer(t), bank.Customer(t)
		otherLogin, alerts := ada.Again(), ada.Listen("security")
		refusal := ada.WithKey("rent").Transfer(bob, 250_00).Fails(403, "CONFIRMATION_REQUIRED")
		id, letter := refusal.Text("confirmation.confirmationId"), bank.TakeMail(t, ada.Email, confirmationMail)
		wantText(t, []byte(letter.Text), "250.00 USD", bob.Name, bob.IBAN)
		wantText(t, []byte(alerts.Event().Has(JSON{"kind": "PAYMENT_CONFIRMATION"}).Text("message")), "250.00 USD", bob.Name)
		ada.Get("/transactions/history").OK().Has(JSON{"total": 1})

		right := confirming(ada.On(bank.B).Client, id, letter.Code())
		right.Transfer(bob, 250_01).Fails(401, "INVALID_OTP")
		right.Transfer(bob, 1).Fails(401, "INVALID_OTP")
		right.Transfer(thief, 250_00).Fails(401, "INVALID_OTP")
		right.Withdraw(250_00).Fails(401, "INVALID_OTP")
		right.Post("/holds", leg(bob, 250_00)).Fails(401, "INVALID_OTP")
		right.WithToken(otherLogin.Token).Transfer(bob, 250_00).Fails(401, "INVALID_OTP")
		confirming(ada.Client, id, wrong(letter.Code())).WithKey("rent").Transfer(bob, 250_00).Fails(401, "INVALID_OTP")
		ada.WithHeader("Confirmation-Id", id).Transfer(bob, 250_00).Fails(400, "MISSING_REQUIRED_FIELD", "Confirmation-Code")

		paid := right.WithKey("rent").Transfer(bob, 250_00)
		wantReplay(t, paid, ada.WithKey("rent").Transfer(bob, 250_00))
		wantReplay(t, paid, right.WithKey("rent").Transfer(bob, 250_00))
		right.WithKey("again").Transfer(bob, 250_00).Fails(401, "INVALID_OTP")
		bob.WantBalance(250_00)

		// What was confirmed leaves the allowance whole.
		ada.Transfer(bob, 100_00).OK()
		ada.Get("/limits").OK().Has(JSON{"spentToday": 350})
		if logs := bank.A.Logs() + bank.B.Logs(); strings.Contains(logs, `"`+letter.Code()+`"`) {
			t.Error("the code is in a log")
		}
	})
}

func TestSplittingAPaymentDoesNotDodgeConfirmation(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		ada, bob := careful(t, bank), bank.Funded(t, 50_00)
		id, code := asked(t, bank, ada, ada.Post("/transactions/batch", batch(leg(bob, 60_00), leg(bob, 60_00))))
		confirming(ada.Client, id, code).Post("/transactions/batch", batch(leg(bob, 60_00), leg(bob, 60_00))).OK()
		id, code = asked(t, bank, ada, ada.Post("/holds", leg(bob, 300_00)))
		held := confirming(ada.Client, id, code).Post("/holds", leg(bob, 300_00)).Created().Text("holdId")
		bob.Post("/holds/"+held+"/capture", nil).OK()

		wantTally(t, harness.Together(6, func(i int) *Response {
			if i%3 == 0 {
				return ada.On(bank.Node(i)).Post("/holds", leg(bob, 30_00))
			}
			return ada.On(bank.Node(i)).Transfer(bob, 30_00)
		}), map[string]int{"": 3, "CONFIRMATION_REQUIRED": 3})
		ada.Withdraw(10_00).OK()
		ada.Post(refundPath(idOf(bob.Transfer(ada, 1))), nil).Fails(403, "CONFIRMATION_REQUIRED")
	})
}

func TestAConfirmationHasFiveTriesAndOneUseEvenInParallel(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		ada, bob := careful(t, bank), bank.Customer(t)
		race := func(id, code string) []*Response {
			return harness.Together(12, func(i int) *Response { return confirming(ada.On(bank.Node(i)).Client, id, code).Transfer(bob, 200_00) })
		}
		id, code := asked(t, bank, ada, ada.Transfer(bob, 200_00))
		wantTally(t, race(id, wrong(code)), map[string]int{"INVALID_OTP": 12})
		wantTally(t, race(id, code), map[string]int{"INVALID_OTP": 12})
		bank.Admin(t).Get("/admin/logs?action=OTP_FAILED&userId=" + ada.ID).OK().Has(JSON{"total": 5})

		id, code = asked(t, bank, ada, ada.Transfer(bob, 200_00))
		wantTally(t, race(id, code), map[string]int{"": 1, "INVALID_OTP": 11})
		bob.WantBalance(200_00)
	})
}

func TestADeclineDoesNotSpendAConfirmation(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		ada, bob := careful(t, bank), bank.Customer(t)
		id, code := asked(t, bank, ada, ada.Transfer(bob, 200_00))
		setStatus(t, bank, "lock", bob)
		confirming(ada.Client, id, code).Transfer(bob, 200_00).Fails(400, "RECEIVER_ACCOUNT_LOCKED")
		setStatus(t, bank, "unlock", bob)
		confirming(ada.Client, id, code).Transfer(bob, 200_00).OK()
	})
}

func TestAnAuthenticatorsCodeConfirmsOnce(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		ada := careful(t, bank)
		secret, now := ada.Post("/auth/totp/setup", JSON{"password": ada.Password}).OK().Text("secret"), time.Now()
		codeAt := func(at time.Time) string {
			code, err := totp.GenerateCode(secret, at)
			if err != nil {
				t.Fatal(err)
			}
			return code
		}
		ada.Post("/auth/totp/confirm", JSON{"token": codeAt(now)}).OK()
		withdraw := func() *Response {
			id := ada.Withdraw(200_00).Fails(403, "CONFIRMATION_REQUIRED").Has(JSON{"confirmation.method": "totp"}).Text("confirmation.confirmationId")
			return confirming(ada.Client, id, codeAt(now.Add(30*time.Second))).Withdraw(200_00)
		}
		withdraw().OK()
		withdraw().Fails(401, "INVALID_OTP")
	})
}
