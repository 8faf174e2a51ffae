package fault_test

import (
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/tillbell/tillbell/test/harness"
)

// promoteStandby kills the primary while a synchronous standby follows it. Until the mend, the address leads to the standby.
func promoteStandby(t *testing.T, c cluster, _ *harness.Node) func() {
	primary, standby := c.Postgres, c.Postgres.StartReplica(t)
	primary.RequireStandby(t, true)
	primary.AwaitReplica(t)
	primary.Discard(t)
	c.proxy.target.Store(&standby.Addr)
	c.SwitchTo(standby)
	return func() { standby.Promote(t) }
}

func awaitReady(t *testing.T, bank *harness.Bank, nodes ...*harness.Node) {
	t.Helper()
	for _, node := range nodes {
		harness.Eventually(t, "readiness", func() bool { return bank.Anonymous(t).On(node).Get("//ready").Status == 200 })
	}
}

func TestAStandbyIsAnOutageUntilItIsPromoted(t *testing.T) {
	t.Parallel()
	c := startCluster(t, harness.Options{OwnPostgres: true})
	ada, bob := c.Funded(t, 10_00), c.Customer(t)
	events := bob.On(c.B).Listen("transactions")
	ada.Transfer(bob, 1_00).OK()
	events.Event().Has(JSON{"seq": 1})

	promote := promoteStandby(t, c, nil)
	for _, node := range c.Nodes {
		ada.On(node).Transfer(bob, 1_00).Fails(503, "UNAVAILABLE")
		ada.On(node).Get("/account/me").Fails(503, "UNAVAILABLE")
		ada.On(node).Get("//ready").Fails(503, "UNAVAILABLE")
	}
	promote()
	within(t, 5*time.Second, "the recovery", func() { awaitReady(t, c.Bank, c.Nodes...) })

	// Nothing was lost, so nobody is told to resynchronise.
	ada.Transfer(bob, 1_00).OK()
	events.Event().Has(JSON{"event": "TRANSACTION", "seq": 2, "newBalance": 2})
	wantFastDelivery(t, c, ada, bob, events)
}

// withHosts lists several hosts in a URL, as libpq does.
func withHosts(bank *harness.Bank, hosts ...string) {
	for _, node := range bank.Nodes {
		node.Env["DATABASE_URL"] = strings.Replace(bank.Env["DATABASE_URL"], bank.Postgres.Addr, strings.Join(hosts, ","), 1)
	}
}

func TestAFailoverThatLosesCommitsIsToldToTheSockets(t *testing.T) {
	t.Parallel()
	// Once as many new events have committed as were lost, the streams' heads look as they did.
	for name, replacements := range map[string]int{"behind": 0, "caught up": 3} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			testLossyFailover(t, replacements)
		})
	}
}

func testLossyFailover(t *testing.T, replacements int) {
	bank := harness.Prepare(t, harness.Options{Cluster: true, OwnPostgres: true})
	primary, standby := bank.Postgres, bank.Postgres.StartReplica(t)
	withHosts(bank, primary.Addr, standby.Addr)
	bank.Start(t)
	ada, bob, idle, leaver := bank.Funded(t, 100_00), bank.Customer(t), bank.Funded(t, 1_00), bank.Customer(t)
	otherLogin := leaver.Again()
	events, untouched, leaving := bob.On(bank.B).Listen("transactions"), idle.On(bank.B).Listen("transactions"), leaver.On(bank.B).Connect()
	primary.AwaitReplica(t)
	standby.Stop(t)

	for range 3 {
		ada.Transfer(bob, 10_00).OK()
		events.Event()
	}
	loggedOut, lostLogin := otherLogin.On(bank.B).Connect(), ada.Again().On(bank.B).Connect()
	otherLogin.Post("/users/logout", nil).OK()
	loggedOut.WantError("INVALID_TOKEN")

	// The primary falls silent, so its connections do not even break.
	bank.B.Pause()
	primary.Pause()
	standby.Start(t)
	standby.Promote(t)
	bank.SwitchTo(standby)
	bank.A.Kill(t)
	bank.A.Start(t)
	for range replacements {
		ada.Transfer(bob, 1).OK()
	}
	bank.B.Resume()

	within(t, 5*time.Second, "the news of the loss", func() {
		events.Event().Has(JSON{"event": "RESYNC", "seq": replacements})
		lostLogin.WantError("INVALID_TOKEN")
	})
	newcomer := bob.On(bank.B).Listen("transactions")
	ada.Transfer(bob, 1).OK()
	for _, socket := range []*harness.Socket{events, newcomer} {
		socket.Event().Has(JSON{"event": "TRANSACTION", "seq": replacements + 1, "newBalance": Amount(replacements + 1)})
	}
	leaver.Post("/users/logout", nil).OK()
	within(t, 5*time.Second, "a later logout", func() { leaving.WantError("INVALID_TOKEN") })
	idle.Deposit(1_00).OK()
	untouched.Event().Has(JSON{"event": "TRANSACTION", "seq": 2})
	if !strings.Contains(bank.B.Logs(), "has lost commits") {
		t.Error("the loss was not logged")
	}
	bank.Run(t, "verify")
}

func TestANodeKeepsToItsConnectionsWhileTheStandbyIsAway(t *testing.T) {
	t.Parallel()
	const writers, stated = 7, 20
	bank := harness.Prepare(t, harness.Options{Cluster: true, OwnPostgres: true})
	bank.A.Start(t)
	users := signUp(2*writers, func() *User { return bank.Customer(t) })

	bank.Postgres.RequireStandby(t, true)
	// Each round's commits are given up after their timeout, and go on waiting in the server.
	for round := range 2 {
		harness.Together(writers+1, func(i int) harness.Value {
			if i == writers {
				return users[0].Get("//ready").Fails(503, "UNAVAILABLE")
			}
			return users[round*writers+i].Post("/users/logout", nil).Fails(503, "UNAVAILABLE")
		})
	}
	for condition, most := range map[string]int{"wait_event = 'SyncRep'": writers, "true": stated} {
		held, err := strconv.Atoi(bank.Postgres.Value(t, `SELECT count(*) FROM pg_stat_activity WHERE datname LIKE 'bank%' AND backend_type = 'client backend' AND `+condition))
		if must(t, err); held == 0 || held > most {
			t.Errorf("%d connections have %s, want 1 to %d", held, condition, most)
		}
	}
	users[2*writers-1].Get("/account/me").OK()

	bank.Postgres.RequireStandby(t, false)
	awaitReady(t, bank, bank.A)
	bank.Funded(t, 1_00)
}
