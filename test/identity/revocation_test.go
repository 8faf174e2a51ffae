package identity_test

import (
	"context"
	"fmt"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/jmoiron/sqlx"

	"github.com/tillbell/tillbell/test/harness"
)

// race is a caller who keeps changing something of a bystander's, until their right to do so is taken away.
type race struct {
	admin, caller, bystander *User
	role                     string
}

// Each order sends the bystander an event when it commits.
var (
	transferring = func(r race, c harness.Client) *harness.Response { return c.Transfer(r.bystander, 1) }
	depositing   = func(r race, c harness.Client) *harness.Response {
		return c.Post("/admin/accounts/"+r.bystander.AccountID+"/deposit", JSON{"amount": 1})
	}
	holding = func(r race, c harness.Client) *harness.Response {
		return c.Post("/holds", JSON{"toAccountId": r.bystander.AccountID, "amount": "0.01"})
	}
	renaming = func(r race, c harness.Client) *harness.Response {
		return c.Put("/admin/users/"+r.bystander.ID, JSON{"fullName": harness.Unique()})
	}
	blocking = func(r race, c harness.Client) *harness.Response {
		path := "/admin/accounts/" + r.bystander.AccountID + "/status"
		c.Patch(path, JSON{"isBlocked": true})
		return c.Patch(path, JSON{"isBlocked": false})
	}
)

var (
	loggingOut    = func(r race) *harness.Response { return r.caller.Post("/users/logout", nil) }
	loggingAllOut = func(r race) *harness.Response { return r.caller.Again().Post("/users/logout", JSON{"all": true}) }
	locking       = func(r race) *harness.Response { return r.admin.Patch("/admin/lock/"+r.caller.ID, nil) }
	freezing      = func(r race) *harness.Response { return r.admin.Patch("/admin/freeze/"+r.caller.ID, nil) }
	takingTheRole = func(r race) *harness.Response { return r.admin.Delete(rolesOf(r.caller), []string{r.role}) }
	emptyingIt    = func(r race) *harness.Response {
		return r.admin.Put("/admin/roles/"+r.role, JSON{"permissions": grants("users.read")})
	}
)

func TestNothingCommitsAfterARevocationIsAnswered(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		db, admin := bank.SQL(t), bank.Admin(t)
		for name, c := range map[string]struct {
			order  func(race, harness.Client) *harness.Response
			revoke func(race) *harness.Response
		}{
			"transfer and logout":      {transferring, loggingOut},
			"transfer and logout-all":  {transferring, loggingAllOut},
			"hold and lock":            {holding, locking},
			"deposit and logout":       {depositing, loggingOut},
			"deposit and lock":         {depositing, locking},
			"deposit and freeze":       {depositing, freezing},
			"deposit and lost role":    {depositing, takingTheRole},
			"deposit and emptied role": {depositing, emptyingIt},
			"block and lost role":      {blocking, takingTheRole},
			"block and logout":         {blocking, loggingOut},
			"edit and logout":          {renaming, loggingOut},
		} {
			t.Run(name, func(t *testing.T) {
				r := race{admin: admin.For(t), caller: bank.Funded(t, 1000_00), bystander: bank.Customer(t)}
				r.role = r.admin.Post("/admin/roles", JSON{
					"name": newRoleName(), "permissions": grants("accounts.cash", "accounts.update", "users.update"),
				}).Created().Text("name")
				r.admin.Post(rolesOf(r.caller), []string{r.role}).OK()
				wantNothingAfter(t, bank, db, r.bystander,
					func(node *harness.Node) *harness.Response { return c.order(r, r.caller.On(node).Unchecked()) },
					func() *harness.Response { return c.revoke(r) })
			})
		}
	})
}

// wantNothingAfter keeps orders queued on every node, and requires that the bystander hears of none once revoke has returned.
func wantNothingAfter(t *testing.T, bank *Bank, db *sqlx.DB, bystander *User, order func(*harness.Node) *harness.Response, revoke func() *harness.Response) {
	t.Helper()
	const senders, mostOrders = 8, 2000
	events := func() (seq int64) {
		if err := db.Get(&seq, `SELECT seq FROM streams WHERE id = $1`, bank.SQLID(bystander.ID)); err != nil {
			t.Fatal(err)
		}
		return seq
	}
	var (
		sending sync.WaitGroup
		over    atomic.Bool
	)
	defer sending.Wait()
	defer over.Store(true)
	for i := range senders {
		sending.Go(func() {
			for sent := 0; sent < mostOrders && !over.Load(); sent++ {
				order(bank.Node(i))
			}
		})
	}
	harness.Eventually(t, "orders to flow", func() bool { return events() >= senders })

	release := holdUp(t, bank, db, bystander)
	revoke().OK()
	atTheAnswer := events()
	release()
	over.Store(true)
	sending.Wait()
	if response := order(bank.B); response.Status < 400 || response.Status >= 500 {
		t.Errorf("after the revocation, %s", response)
	}
	if late := events() - atTheAnswer; late != 0 {
		t.Errorf("%d orders committed after the revocation was answered", late)
	}
}

// holdUp makes orders for a user pile up on PostgreSQL. It lets go by itself, since a revocation may be waiting behind one.
func holdUp(t *testing.T, bank *Bank, db *sqlx.DB, user *User) (release func()) {
	ctx, release := context.WithCancel(t.Context())
	if !bank.Clustered() {
		return release
	}
	tx, err := db.BeginTx(ctx, nil)
	if err == nil {
		_, err = tx.Exec(fmt.Sprintf(`SELECT FROM streams WHERE id = '%s' FOR UPDATE`, user.ID))
	}
	if err != nil {
		t.Fatal(err)
	}
	time.AfterFunc(200*time.Millisecond, release)
	return release
}
