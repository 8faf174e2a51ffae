package identity_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/test/harness"
)

func TestATellerServesEveryoneButThemselves(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		teller, admin := bank.Staff(t, newRole(t, bank, "accounts.cash")), bank.Staff(t, "ADMIN")
		teller.Deposit(10_00).OK()
		spare := teller.Post("/accounts", JSON{"initialBalance": 10}).Created().Text("accountId")
		for _, verb := range []string{"/deposit", "/withdraw"} {
			for _, own := range []string{teller.AccountID, spare} {
				teller.Post("/admin/accounts/"+own+verb, JSON{"amount": 1}).Fails(403, "FORBIDDEN")
			}
			teller.Post("/admin/accounts/"+admin.AccountID+verb, JSON{"amount": 1}).OK()
			admin.Post("/admin/accounts/"+admin.AccountID+verb, JSON{"amount": 1}).OK()
		}
		teller.Get("/transactions/history").OK().Has(JSON{"total": 2})
		teller.WantBalance(10_00)
	})
}

func TestStaffMoveNoMoneyToOrFromThemselves(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		staff := bank.Staff(t, newRole(t, bank, "accounts.cash", "accounts.hold", "transactions.write", "transactions.reverse"))
		ada := bank.Funded(t, 10_00)
		received, sent := ada.Transfer(staff, 5_00).OK().Text("transactionId"), staff.Transfer(ada, 1_00).OK().Text("transactionId")
		owed := staff.Post("/holds", JSON{"toAccountId": ada.AccountID, "amount": 1}).Created().Text("holdId")
		batch := func(from, to any) *harness.Response {
			return staff.Post("/admin/transactions/batch", JSON{"transfers": []JSON{
				{"toAccountId": ada.AccountID, "amount": 1}, {"fromAccountId": from, "toAccountId": to, "amount": 1},
			}})
		}
		wantTally(t, []*harness.Response{
			staff.Post("/admin/accounts/"+ada.AccountID+"/holds", JSON{"toAccountId": staff.AccountID, "amount": 1}),
			staff.Post("/admin/accounts/"+staff.AccountID+"/holds", JSON{"amount": 1}),
			staff.Post("/holds/"+owed+"/void", nil),
			staff.Post("/admin/transactions/"+received+"/reverse", JSON{"reason": "Mistake"}),
			staff.Post("/admin/transactions/"+sent+"/reverse", JSON{"reason": "Mistake"}),
			batch(ada.AccountID, staff.AccountID), batch(staff.AccountID, ada.AccountID), batch(nil, staff.AccountID),
		}, map[string]int{"FORBIDDEN": 8})
		staff.WantBalance(4_00)
		ada.WantBalance(6_00)
	})
}

func TestFrozenStaffReadButChangeNothing(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		admin, staff := bank.Staff(t, "ADMIN"), bank.Staff(t, newRole(t, bank, everyPermission()...)).On(bank.B)
		boss := foundOrganization(t, bank, harness.Unique())
		for _, user := range []*User{staff, boss, admin} {
			admin.Patch("/admin/freeze/"+user.ID, nil).OK()
		}
		for user, needs := range map[*User][]string{staff: everyPermission(), boss: {orgAdmin}} {
			for _, route := range routesFor(needs...) {
				if strings.HasPrefix(route, "GET ") {
					wantAdmitted(t, "frozen staff", user.Client, route)
				} else if !slices.Contains(access[signedIn], route) {
					call(user.Client, route, uuid.NewString()).Fails(403, "FORBIDDEN")
				}
			}
		}
		admin.Patch("/admin/unfreeze/"+admin.ID, nil).OK()
		admin.Patch("/admin/unfreeze/"+staff.ID, nil).OK()
		staff.Post("/admin/accounts/"+admin.AccountID+"/deposit", JSON{"amount": 1}).OK()
	})
}

func TestAFrozenManagersInvitationWaitsForTheThaw(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		admin, manager := bank.Admin(t), bank.Staff(t, "MANAGER")
		accomplice := invite(t, bank, manager, "MANAGER", "")
		admin.Patch("/admin/freeze/"+manager.ID, nil).OK()
		accomplice.accept(bank.Anonymous(t), "").Fails(400, "INVALID_INVITE")
		admin.Patch("/admin/unfreeze/"+manager.ID, nil).OK()
		accomplice.accept(bank.Anonymous(t), "").Created()
	})
}

func TestStaffCannotServeThemselves(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		staff := bank.Staff(t, "MANAGER", newRole(t, bank, "users.delete"))
		self := "/admin/users/" + staff.ID
		wantTally(t, []*harness.Response{
			staff.Put(self, JSON{"email": harness.NewEmail()}),
			staff.Put(self, JSON{"approved": false}),
			staff.Put(self, JSON{"profile": JSON{"supervisorId": staff.ID}}),
			staff.Patch(self+"/verify", nil),
			staff.Post(self+"/roles", []string{"OPERATOR"}),
			upload(staff, self+"/files/nid", samplePDF),
			staff.Delete(self+"?permanent=true", nil),
		}, map[string]int{"FORBIDDEN": 7})

		// They may still do what gains them nothing.
		staff.Put(self, JSON{"email": staff.Email, "approved": true, "fullName": "Renamed"}).OK().Has(JSON{"email": staff.Email, "verified": false})
		staff.Patch("/admin/freeze/"+staff.ID, nil).OK()
	})
}

// joinWithTOTP returns a new member of the founder's organization who has enrolled an authenticator.
func joinWithTOTP(t *testing.T, bank *Bank, founder *User) *User {
	t.Helper()
	invited := invite(t, bank, founder, "USER", "")
	invited.accept(bank.Anonymous(t), "").Created()
	member := signIn(t, bank, invited.email)
	enrol(t, member.Client)
	member.AccountID = member.Get("/account/me").OK().Text("accountId")
	return member
}

func TestAnOrganizationsFactorIsAMinimum(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		boss := foundOrganization(t, bank, harness.Unique())
		member := joinWithTOTP(t, bank, boss)
		alerts := member.On(bank.B).Listen("security")
		for _, minimum := range []string{"totp", "otp"} {
			boss.Put("/organization", JSON{"twoFactorMethod": minimum}).OK()
			alerts.Event().Has(JSON{"kind": "MFA_CHANGED", "message": "Your organization changed the second factor that it requires."})
			challenge(t, bank, member.Email, "totp")
		}

		changeFactor(member, "none").Fails(403, "FORBIDDEN")
		changeFactor(member, "otp").OK()
		begun := challenge(t, bank, member.Email, "otp")
		boss.Put("/organization", JSON{"twoFactorMethod": "totp"}).OK()
		answer(bank.Anonymous(t), "otp", begun, bank.TakeMail(t, member.Email, "sign-in code").Code()).Fails(401, "INVALID_OTP")
		challenge(t, bank, member.Email, "totp")
	})
}

func TestWhoMayMakeAnOrganizationsAdmin(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		name := harness.Unique()
		admin, manager, operator := bank.Admin(t), bank.Staff(t, "MANAGER"), bank.Staff(t, "OPERATOR")
		// A second founder's invitation is made while the name is still free.
		squatter := invite(t, bank, operator, "ORG_ADMIN", name)
		boss := foundOrganization(t, bank, name)
		squatter.accept(bank.Anonymous(t), "").Fails(400, "INVALID_INVITE")

		appoint := func(by *User) *harness.Response {
			return by.Post("/invites/create", JSON{"email": harness.NewEmail(), "role": "ORG_ADMIN", "organizationName": name})
		}
		appoint(operator).Fails(403, "FORBIDDEN")
		early := invite(t, bank, manager, "ORG_ADMIN", name)
		senior := invite(t, bank, boss, "USER", "").accept(bank.Anonymous(t), "").Created().Text("userId")
		junior := invite(t, bank, boss, "USER", "").accept(bank.Anonymous(t), "").Created().Text("userId")
		admin.Post("/admin/users/"+senior+"/roles", []string{"ADMIN"}).OK()

		early.accept(bank.Anonymous(t), "").Fails(400, "INVALID_INVITE")
		wantTally(t, []*harness.Response{
			appoint(manager),
			manager.Post("/admin/users/"+junior+"/roles", []string{"ORG_ADMIN"}),
			manager.Put("/admin/users/"+boss.ID+"/reset-password", JSON{"newPassword": otherPassword}),
			manager.Put("/admin/users/"+boss.ID, JSON{"email": harness.NewEmail()}),
		}, map[string]int{"FORBIDDEN": 4})

		invite(t, bank, boss, "ORG_ADMIN", name).accept(bank.Anonymous(t), "").Created()
		admin.Post("/admin/users/"+junior+"/roles", []string{"ORG_ADMIN"}).OK()
		manager.Patch("/admin/freeze/"+boss.ID, nil).OK()
	})
}
