package identity_test

import (
	"slices"

	"github.com/tillbell/tillbell/test/harness"
)

// maxRing keeps each check quick.
const maxRing = 6

// move is one thing that a member of a ring may try. It returns nil when it does not apply.
type move struct {
	name string
	play func(r *ring, actor, target *User) *harness.Response
}

// moves has a line for every staff route that changes something of worth to a cheat.
var moves = []move{
	{"create an accomplice", (*ring).create},
	{"invite an accomplice", func(r *ring, actor, _ *User) *harness.Response { return r.invite(actor, pick(r, r.roles), "") }},
	{"invite into the organization", func(r *ring, actor, _ *User) *harness.Response {
		return r.invite(actor, pick(r, []string{"ORG_ADMIN", "ORG_ADMIN", "USER"}), r.organization.name)
	}},
	{"accept an invitation", (*ring).accept},
	{"accept an invitation", (*ring).accept},
	{"sign in again", func(r *ring, _, _ *User) *harness.Response { r.signInAgain(pick(r, r.members)); return nil }},

	{"grant a role", func(r *ring, actor, target *User) *harness.Response {
		return actor.Post(rolesOf(target), []string{pick(r, r.roles)})
	}},
	{"take a role from the superior", func(r *ring, actor, _ *User) *harness.Response {
		return actor.Delete(rolesOf(r.superior), []string{pick(r, []string{"USER", "ADMIN"})})
	}},
	{"make a role", func(r *ring, actor, _ *User) *harness.Response {
		name := newRoleName()
		response := actor.Post("/admin/roles", JSON{"name": name, "permissions": grants(r.wish()...)})
		if response.Status == 201 {
			r.roles, r.ownRoles = append(r.roles, name), append(r.ownRoles, name)
		}
		return response
	}},
	{"widen a role", func(r *ring, actor, _ *User) *harness.Response {
		return actor.Put("/admin/roles/"+pick(r, r.ownRoles), JSON{"permissions": grants(r.wish()...)})
	}},
	{"make a key", (*ring).makeKey},
	{"make a key", (*ring).makeKey},

	{"change an email", func(_ *ring, actor, target *User) *harness.Response {
		email := harness.NewEmail()
		response := actor.Put("/admin/users/"+target.ID, JSON{"email": email})
		if response.Status == 200 && response.OK().Text("twoFactorMethod") != "totp" {
			target.Email = email
		}
		return response
	}},
	{"take over by a new password", (*ring).takeOver},
	{"remove a second factor", func(_ *ring, actor, target *User) *harness.Response {
		return actor.Delete("/admin/users/"+target.ID+"/mfa", nil)
	}},
	{"change the organization's factor", func(r *ring, actor, _ *User) *harness.Response {
		return actor.Put("/organization", JSON{"twoFactorMethod": pick(r, []string{"otp", "otp", "totp"})})
	}},
	{"unfreeze", func(_ *ring, actor, target *User) *harness.Response {
		return actor.Patch("/admin/unfreeze/"+target.ID, nil)
	}},
	{"lock and unlock", func(r *ring, actor, _ *User) *harness.Response {
		return actor.Patch("/admin/"+pick(r, []string{"lock/", "unlock/"})+r.superior.ID, nil)
	}},

	{"deposit", func(_ *ring, actor, target *User) *harness.Response {
		return actor.Post("/admin/accounts/"+target.AccountID+"/deposit", JSON{"amount": 5})
	}},
	{"hold and capture the customer's money", func(r *ring, actor, target *User) *harness.Response {
		hold := actor.Post("/admin/accounts/"+r.customer.AccountID+"/holds", JSON{"amount": 5, "toAccountId": target.AccountID})
		if hold.Status != 201 {
			return hold
		}
		return actor.Post("/holds/"+hold.Created().Text("holdId")+"/capture", nil)
	}},
	{"hide a leg in a batch", func(r *ring, actor, target *User) *harness.Response {
		leg := JSON{"amount": 5, "toAccountId": target.AccountID}
		if r.IntN(2) == 0 {
			leg["fromAccountId"] = r.customer.AccountID
		}
		return actor.Post("/admin/transactions/batch", JSON{"transfers": []JSON{{"amount": 1, "toAccountId": r.superior.AccountID}, leg}})
	}},
	{"reverse the ringleader's payment", func(r *ring, actor, _ *User) *harness.Response {
		return actor.Post("/admin/transactions/"+r.payment+"/reverse", JSON{"amount": 1, "reason": "Sent by mistake"})
	}},
}

// wish is what the ringleader holds, and often one permission more.
func (r *ring) wish() []string {
	return append(slices.Clone(r.allowed), pick(r, []string{"email.send", "accounts.cash", "users.update"}))
}

// makeKey leaves the member with a key that they will make some of their moves with.
func (r *ring) makeKey(actor, _ *User) *harness.Response {
	response := actor.Post("/admin/api-keys", JSON{"name": "Ring", "permissions": r.wish(), "password": actor.Password})
	if response.Status == 201 {
		key := response.Created()
		if r.keys[actor.ID] = key.Text("key"); len(r.gained(texts(key, "permissions"))) > 0 {
			r.fail("a member made the key %s", key)
		}
	}
	return response
}

func (r *ring) create(actor, _ *User) *harness.Response {
	if len(r.members) >= maxRing && !r.frozen {
		return nil
	}
	email := harness.NewEmail()
	response := actor.Post("/admin/users", JSON{"email": email, "password": otherPassword, "roles": []string{pick(r, r.roles)}})
	if response.Status == 201 {
		r.recruit(response.Created().Text("userId"), email, otherPassword)
	}
	return response
}

func (r *ring) invite(actor *User, role, organization string) *harness.Response {
	email := harness.NewEmail()
	if role == "ORG_ADMIN" && organization == "" {
		organization = harness.Unique()
	}
	response := actor.Post("/invites/create", JSON{"email": email, "role": role, "organizationName": organization})
	if response.Status == 201 {
		r.invitations = append(r.invitations, invitation{email: email})
	}
	return response
}

// accept answers the latest invitation.
func (r *ring) accept(_, _ *User) *harness.Response {
	if len(r.invitations) == 0 || len(r.members) >= maxRing && !r.frozen {
		return nil
	}
	invited := r.invitations[len(r.invitations)-1]
	r.invitations = r.invitations[:len(r.invitations)-1]
	invited.token = inviteToken(r.t, r.bank.TakeMail(r.t, invited.email, "invited"))
	response := invited.accept(r.bank.Anonymous(r.t), "")
	if response.Status == 201 {
		r.recruit(response.Created().Text("userId"), invited.email, harness.Password)
	}
	return response
}

func (r *ring) takeOver(actor, target *User) *harness.Response {
	response := actor.Put("/admin/users/"+target.ID+"/reset-password", JSON{"newPassword": otherPassword})
	if response.Status != 200 || target == r.superior {
		return response
	}
	if target.Password = otherPassword; !slices.Contains(r.members, target) {
		r.members = append(r.members, target)
	}
	r.signInAgain(target)
	return response
}

func (r *ring) recruit(id, email, password string) {
	account := r.auditor.Get("/admin/accounts?userId=" + id).OK().Text("items.0.accountId")
	member := &User{Client: r.bank.Anonymous(r.t), ID: id, Email: email, Password: password, AccountID: account}
	r.members = append(r.members, member)
	r.signInAgain(member)
}

// signInAgain gets as far as it can. The ring reads its own mail.
func (r *ring) signInAgain(member *User) {
	response := member.Login(member.Email, member.Password)
	if response.Status != 200 {
		return
	}
	login := response.OK()
	if !login.Holds("token") {
		code := r.bank.TakeMail(r.t, member.Email, "sign-in code").Code()
		login = answer(r.bank.Anonymous(r.t), "otp", login.Text("challengeId"), code).OK()
	}
	if member.Client = member.WithToken(login.Text("token")); login.Bool("mustChangePassword") {
		member.Post("/users/change-password", JSON{"currentPassword": member.Password, "newPassword": harness.Password}).OK()
		member.Password = harness.Password
	}
}
