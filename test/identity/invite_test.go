package identity_test

import (
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/tillbell/tillbell/test/harness"
)

func TestAnInvitationIsAcceptedOnce(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		manager, nobody := bank.Staff(t, "MANAGER"), bank.Anonymous(t)
		events := manager.On(bank.B).Listen("notifications")
		var invited invitation
		audited(t, bank, manager, "", func() { invited = invite(t, bank, manager, "OPERATOR", "") })
		for range 2 {
			nobody.Get("/invites/details/" + invited.token).OK().Has(JSON{"email": invited.email, "role": "OPERATOR"})
		}
		nobody.Get("/invites/details/x"+invited.token[1:]+"x").Fails(400, "INVALID_INVITE")
		nobody.Post("/invites/accept", JSON{"token": invited.token, "firstName": "A", "password": harness.Password}).Fails(400, "MISSING_REQUIRED_FIELD", "lastName")
		nobody.Post("/invites/accept", JSON{"token": invited.token, "firstName": "A", "lastName": "B", "password": "weak"}).Fails(400, "INVALID_INPUT", "password")

		wantTally(t, harness.Together(6, func(i int) *harness.Response {
			return invited.accept(nobody.On(bank.Node(i)), "")
		}), map[string]int{"": 1, "INVALID_INVITE": 5})
		events.Event().Has(JSON{"event": "INVITE_STATUS", "inviteId": invited.id, "email": invited.email, "status": "accepted"})
		nobody.Get("/invites/details/"+invited.token).Fails(400, "INVALID_INVITE")
		manager.Delete("/invites/"+invited.id+"/revoke", nil).Fails(400, "INVALID_INVITE")

		user := signIn(t, bank, invited.email)
		user.Get("/users/me").OK().Has(JSON{"verified": true, "fullName": "Ngọc Trần", "invitedBy": manager.ID, "organizationId": nil})
		user.Get("/admin/users").OK()
		user.WantBalance(0)
		manager.Post("/invites/create", JSON{"email": invited.email, "role": "USER"}).Fails(400, "EMAIL_ALREADY_EXISTS")
		manager.Post("/invites/create", JSON{"email": harness.NewEmail(), "role": "KING"}).Fails(400, "INVALID_INPUT", "role")
	})
}

func TestInvitationsAreRevokedExpireAndAreListed(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		boss, nobody := foundOrganization(t, bank, harness.Unique()), bank.Anonymous(t)
		events, feed := boss.On(bank.B).Listen("notifications"), bank.Admin(t).On(bank.B).Connect()
		feed.Subscribe("/topic/admin")
		byStatus := map[string]invitation{}
		for _, status := range []string{"pending", "accepted", "expired", "revoked"} {
			byStatus[status] = invite(t, bank, boss, "USER", "")
		}
		revoked := byStatus["revoked"]
		audited(t, bank, boss, "", func() { boss.Delete("/invites/"+revoked.id+"/revoke", nil).OK() })
		events.Event().Has(JSON{"event": "INVITE_STATUS", "inviteId": revoked.id, "status": "revoked"})
		for seen := false; !seen; {
			event := feed.Event()
			seen = event.Holds("inviteId") && event.Text("inviteId") == revoked.id && event.Text("status") == "revoked"
		}
		expire(t, bank, "invites", "id", byStatus["expired"].id, 7*24*time.Hour)
		byStatus["accepted"].accept(nobody, "").Created()
		byStatus["expired"].accept(nobody, "").Fails(400, "INVALID_INVITE")
		revoked.accept(nobody, "").Fails(400, "INVALID_INVITE")

		for status, invited := range byStatus {
			listed := boss.Get("/invites/list?status=" + status).OK()
			if !slices.Contains(listed.Texts("items", "inviteId"), invited.id) || strings.Contains(listed.String(), invited.token) ||
				!slices.Equal(slices.Compact(listed.Texts("items", "status")), []string{status}) {
				t.Errorf("the %s invitations are %s", status, listed)
			}
		}
		boss.Get("/invites/list?status=lost").Fails(400, "INVALID_INPUT", "status")
	})
}

func TestAnOrganizationAndItsMembers(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		word := harness.Unique()
		boss := foundOrganization(t, bank, "Harbour Books "+word)
		id := boss.Get("/organization").OK().Has(JSON{
			"name": "Harbour Books " + word, "slug": "harbour-books-" + word, "twoFactorMethod": "otp", "adminUserId": boss.ID, "active": true,
		}).Text("organizationId")

		invited := invite(t, bank, boss, "USER", "")
		invited.accept(bank.Anonymous(t), "none").Created().Has(JSON{"organizationId": id, "twoFactorMethod": "otp", "roles": []string{"USER"}})
		challenge(t, bank, invited.email, "otp")
		bank.TakeMail(t, invited.email, "sign-in code")
		clerk := signIn(t, bank, invited.email).On(bank.B)
		changeFactor(clerk, "none").Fails(403, "FORBIDDEN")
		clerk.Put("/organization", JSON{"name": "Mine"}).Fails(403, "FORBIDDEN")
		clerk.Post("/invites/create", JSON{"email": harness.NewEmail(), "role": "USER"}).Fails(403, "FORBIDDEN")
		clerk.Get("/organization/members?size=1").OK().Has(JSON{"total": 2, "items": []JSON{{"userId": clerk.ID}}})

		audited(t, bank, boss, "", func() { boss.Put("/organization", JSON{"name": "Βιβλία " + word}).OK() })
		clerk.Get("/organization").OK().Has(JSON{"organizationId": id, "name": "Βιβλία " + word, "twoFactorMethod": "otp"})
		boss.Put("/organization", JSON{"twoFactorMethod": "none"}).Fails(400, "INVALID_INPUT", "twoFactorMethod")
	})
}

func TestAnOrganizationsAdministratorStaysInsideIt(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		theirName := harness.Unique()
		boss, rival := foundOrganization(t, bank, harness.Unique()), foundOrganization(t, bank, theirName)
		theirs := invite(t, bank, rival, "USER", "")
		for _, role := range []string{"ORG_ADMIN", "OPERATOR", "ADMIN"} {
			boss.Post("/invites/create", JSON{"email": harness.NewEmail(), "role": role}).Fails(403, "FORBIDDEN")
		}
		email := harness.NewEmail()
		if boss.Post("/invites/create", JSON{"email": email, "role": "USER", "organizationName": theirName}).Status == 201 {
			invitation{token: inviteToken(t, bank.TakeMail(t, email, "invited"))}.accept(bank.Anonymous(t), "").Created()
		}
		rival.Get("/organization/members").OK().Has(JSON{"total": 1})
		boss.Delete("/invites/"+theirs.id+"/revoke", nil).Fails(404, "NOT_FOUND")
		boss.Put("/organization", JSON{"name": strings.ToUpper(theirName)}).Fails(409, "CONFLICT")
		if listed := boss.Get("/invites/list").OK(); strings.Contains(listed.String(), theirs.id) {
			t.Errorf("another organization's invitation is in %s", listed)
		}

		homeless := bank.Staff(t, "ORG_ADMIN")
		homeless.Get("/invites/list").Fails(403, "FORBIDDEN")
		homeless.Delete("/invites/"+theirs.id+"/revoke", nil).Fails(403, "FORBIDDEN")
	})
}

func TestAMemberWhoOwesAnEnrolmentCanDoNothingElse(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		boss := foundOrganization(t, bank, harness.Unique())
		early, late := invite(t, bank, boss, "USER", ""), invite(t, bank, boss, "USER", "")
		early.accept(bank.Anonymous(t), "").Created()
		signedInBefore := signIn(t, bank, early.email).On(bank.B)
		signedInBefore.Withdraw(1).Fails(400, "INSUFFICIENT_BALANCE")
		boss.Put("/organization", JSON{"twoFactorMethod": "totp"}).OK()
		signedInBefore.Withdraw(1).Fails(403, "TOTP_SETUP_REQUIRED")
		signedInBefore.Get("/account/me").Fails(403, "TOTP_SETUP_REQUIRED")

		late.accept(bank.Anonymous(t), "").Created()
		id := challenge(t, bank, late.email, "otp")
		login := answer(bank.Anonymous(t), "otp", id, bank.TakeMail(t, late.email, "sign-in code").Code()).OK()
		clerk := &User{Client: bank.Anonymous(t).WithToken(login.Text("token"))}
		wantOnly(clerk, "TOTP_SETUP_REQUIRED", "POST /auth/totp/setup", "POST /auth/totp/confirm", "GET /users/me", "PUT /users/me", "POST /users/logout")

		app := enrol(t, clerk.Client)
		clerk.WantBalance(0)
		changeFactor(clerk, "otp").Fails(403, "FORBIDDEN")
		answer(bank.Anonymous(t), "totp", challenge(t, bank, late.email, "totp"), app.fresh).OK()

		bank.Admin(t).Delete("/admin/users/"+login.Text("userId")+"/mfa", nil).OK()
		signIn(t, bank, late.email).Get("/account/me").Fails(403, "TOTP_SETUP_REQUIRED")
	})
}
