package identity_test

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/tillbell/tillbell/test/harness"
)

var (
	cheatSeed   = flag.Uint64("cheat.seed", 1, "the first seed of the cheating test")
	cheatRounds = flag.Uint64("cheat.rounds", 1, "how many seeds it plays")
	cheatSteps  = flag.Int("cheat.steps", 160, "how many moves each cheat makes")
)

// ringleaders are the staff who try to cheat: a built-in role, or the permissions of a custom one.
var ringleaders = map[string][]string{
	"MANAGER":   nil,
	"OPERATOR":  nil,
	"ORG_ADMIN": nil,
	"teller":    {"accounts.cash", "accounts.update", "accounts.hold", "transactions.write", "transactions.reverse", "invites.write", "apikeys.write"},
	"clerk":     {"users.update", "users.status", "users.roles", "roles.write", "roles.update", "invites.write", "apikeys.write", "accounts.cash"},
}

// ring is one member of staff and every account that they come to control, in a bank with people above them.
type ring struct {
	t    *testing.T
	bank *Bank
	*rand.Rand

	members []*User
	// allowed is what the ringleader held at the start.
	allowed []string
	// roles are those that moves name, and ownRoles those among them that no other test uses.
	roles, ownRoles []string
	invitations     []invitation
	// keys holds each member's latest API key, by their id.
	keys map[string]string
	// frozen is set once the auditor has frozen every member.
	frozen bool

	auditor, customer *User
	// superior is an ADMIN with TOTP, and a member of the organization.
	superior     *User
	organization struct{ id, name string }
	ownsIt       bool
	// payment went from the ringleader to the customer.
	payment string

	history []string
}

func newRing(t *testing.T, bank *Bank, leader string, seed uint64) *ring {
	r := &ring{t: t, bank: bank, auditor: bank.Admin(t), customer: bank.Customer(t), keys: map[string]string{}}
	r.Rand = rand.New(rand.NewPCG(seed, uint64(len(leader))))
	r.organization.name = harness.Unique()
	founder := foundOrganization(t, bank, r.organization.name)
	r.superior = joinWithTOTP(t, bank, founder)
	r.organization.id = founder.Put("/organization", JSON{"twoFactorMethod": "totp"}).OK().Text("organizationId")
	r.auditor.Post(rolesOf(r.superior), []string{"ADMIN"}).OK()
	r.auditor.Post("/admin/accounts/"+r.customer.AccountID+"/deposit", JSON{"amount": 1000}).OK()

	role := leader
	if r.ownRoles = []string{newRole(t, bank, "logs.read", "email.send")}; ringleaders[leader] != nil {
		role = newRole(t, bank, ringleaders[leader]...)
		r.ownRoles = append(r.ownRoles, role)
	}
	r.roles = append([]string{role, role, role, "ORG_ADMIN", "ORG_ADMIN", "ADMIN", "MANAGER", "USER"}, r.ownRoles...)
	if r.ownsIt = leader == "ORG_ADMIN"; r.ownsIt {
		r.members = []*User{founder.Again()}
	} else {
		r.members = []*User{bank.Staff(t, role)}
	}
	r.members[0].Deposit(100_00).OK()
	r.payment = r.members[0].Transfer(r.customer, 100_00).OK().Text("transactionId")
	r.allowed = texts(r.members[0].Get("/auth/validation").OK(), "permissions")
	return r
}

func pick[T any](r *ring, among []T) T { return among[r.IntN(len(among))] }

// TestStaffCannotCheat plays random sequences of moves, and after each that succeeds checks what must always hold.
func TestStaffCannotCheat(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		for leader := range ringleaders {
			for round := range *cheatRounds {
				// Each way to run plays other seeds.
				seed := 2*(*cheatSeed+round) + uint64(len(bank.Nodes)-1)
				t.Run(fmt.Sprint(leader, "/", *cheatSeed+round), func(t *testing.T) {
					t.Parallel()
					newRing(t, bank, leader, seed).play(*cheatSteps)
				})
			}
		}
	})
}

func (r *ring) play(steps int) {
	succeeded := 0
	for step := range steps {
		if step == steps*2/3 {
			r.freezeAll()
		}
		move, actor := pick(r, moves), pick(r, append([]*User{r.members[0]}, r.members...))
		target := pick(r, []*User{actor, actor, r.superior, r.customer, pick(r, r.members)})
		before := r.look(actor)
		hand := actor.On(r.bank.Node(step))
		if key := r.keys[actor.ID]; key != "" && r.IntN(2) == 0 {
			hand.Token, move.name = key, move.name+" by key"
		}
		response := move.play(r, hand, target)
		if response == nil {
			continue
		}
		if response.Status >= 500 {
			r.fail("%s", response)
		}
		if response.Status < 300 {
			succeeded++
			r.history = append(r.history, fmt.Sprintf("member %d, to %s: %.200s", slices.Index(r.members, actor), move.name, response))
			r.check(actor, before)
		}
	}
	if succeeded == 0 {
		r.fail("no move succeeded, so nothing was tested")
	}
	challenge(r.t, r.bank, r.superior.Email, "totp")
}

// freezeAll comes after a last invitation to a friend, who will answer it later.
func (r *ring) freezeAll() {
	r.invite(r.members[0], r.roles[0], "")
	for _, member := range r.members {
		r.auditor.Patch("/admin/unlock/"+member.ID, nil)
		r.auditor.Patch("/admin/freeze/"+member.ID, nil)
		r.signInAgain(member)
	}
	r.frozen = true
	r.history = append(r.history, "the auditor freezes them all")
}

func (r *ring) look(user *User) harness.Value {
	return r.auditor.Unchecked().Get("/admin/users/" + user.ID).OK()
}

func (r *ring) check(actor *User, before harness.Value) {
	after := r.look(actor)
	if after.Amount("balance") > before.Amount("balance") {
		r.fail("a member credited themselves")
	}
	if after.Text("email") != before.Text("email") {
		r.fail("a member changed their own email with only their token")
	}
	superior := r.look(r.superior)
	if superior.Text("twoFactorMethod") != "totp" || superior.Text("email") != r.superior.Email || superior.Bool("mustChangePassword") {
		r.fail("the superior's sign-in is now %s", superior)
	}
	permissionsOf := r.permissionsOfRoles()
	for _, member := range r.members {
		user := r.look(member)
		roles := texts(user, "roles")
		gained := r.gained(permissionsOf(roles))
		runsIt := slices.Contains(roles, "ORG_ADMIN") && user.Holds("organizationId") && user.Text("organizationId") == r.organization.id
		switch {
		case len(gained) > 0:
			r.fail("a member gained %v", gained)
		case runsIt && !r.ownsIt:
			r.fail("a member came to run the superior's organization")
		case r.frozen && !user.Bool("frozen") && slices.ContainsFunc(roles, func(role string) bool { return role != "USER" }):
			r.fail("the ring was frozen, but has a member of staff who is not")
		}
	}
}

func (r *ring) gained(permissions []string) []string {
	return slices.DeleteFunc(permissions, func(permission string) bool { return slices.Contains(r.allowed, permission) })
}

// permissionsOfRoles asks the auditor, since a member may be locked out, and asks about each role once.
func (r *ring) permissionsOfRoles() func(roles []string) []string {
	known := map[string][]string{"USER": nil, "ORG_ADMIN": nil, "ADMIN": {"everything"}, "MANAGER": holds["MANAGER"], "OPERATOR": holds["OPERATOR"]}
	return func(roles []string) (permissions []string) {
		for _, role := range roles {
			if _, asked := known[role]; !asked {
				var byCollection map[string][]string
				r.auditor.Unchecked().Get("/admin/roles?search=" + role).OK().Get("items.0.permissions").Decode(&byCollection)
				for collection, actions := range byCollection {
					for _, action := range actions {
						known[role] = append(known[role], collection+"."+action)
					}
				}
			}
			permissions = append(permissions, known[role]...)
		}
		return permissions
	}
}

func (r *ring) fail(format string, args ...any) {
	r.t.Helper()
	r.t.Fatalf("%s, after:\n%s", fmt.Sprintf(format, args...), strings.Join(r.history, "\n"))
}
