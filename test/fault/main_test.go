// Package fault_test breaks a running bank, and checks that it keeps the promises in docs/reliability.md.
package fault_test

import (
	"flag"
	"io"
	"log"
	"net/http"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/tillbell/tillbell/test/harness"
)

type (
	Amount = harness.Amount
	JSON   = harness.JSON
	User   = harness.User
)

var (
	seed         = flag.Uint64("seed", 1, "chooses the transfers and the faults")
	customers    = flag.Int("customers", 12, "how many users a load has")
	payers       = flag.Int("payers", 12, "how many orders a load has in flight")
	transfers    = flag.Int("transfers", 700, "the least number of transfers in TestRandomFaults")
	faults       = flag.Int("faults", len(allFaults), "the number of faults in TestRandomFaults")
	longestFault = flag.Duration("longest-fault", 600*time.Millisecond, "how long a fault in TestRandomFaults may last")
	operations   = flag.Int("operations", 480, "the length of the history that is checked for linearizability")
	crowd        = flag.Int("crowd", 600, "how many transfers pile up on a stalled ledger")
	slack        = flag.Float64("slack", 2, "multiplies every promised time; use 1 on an idle machine")
)

func TestMain(m *testing.M) {
	// The command line overrides this. Most tests spend their time waiting out a timeout.
	if err := flag.Set("test.parallel", "4"); err != nil {
		log.Fatal(err)
	}
	harness.Main(m)
}

// cluster is two nodes that reach PostgreSQL through a proxy.
type cluster struct {
	*harness.Bank
	proxy *proxy
}

// startCluster ends its test with `tillbell verify`.
func startCluster(t *testing.T, options harness.Options) cluster {
	t.Helper()
	options.Cluster = true
	c := cluster{Bank: harness.Prepare(t, options)}
	c.Env["ACCESS_TOKEN_TTL"], c.Env["TRANSFER_EMAILS"] = "24h", "false"
	c.proxy = startProxy(t, c.Postgres.Addr)
	for _, node := range c.Nodes {
		node.Env["DATABASE_URL"] = strings.Replace(c.Env["DATABASE_URL"], c.Postgres.Addr, c.proxy.addr, 1)
		node.Env["METRICS_ADDR"] = harness.FreeAddress(t)
	}
	c.Start(t)
	t.Cleanup(func() {
		if !t.Failed() {
			c.Run(t, "verify")
		}
	})
	return c
}

// signUp makes users one after another. All at once, they would pass a starved node's time limit.
func signUp(n int, newUser func() *User) []*User {
	users := make([]*User, n)
	for i := range users {
		users[i] = newUser()
	}
	return users
}

// within requires that something ends in the time that is promised for it.
func within(t *testing.T, promised time.Duration, what string, do func()) {
	t.Helper()
	start := time.Now()
	do()
	took := time.Since(start).Round(time.Millisecond)
	t.Logf("%s: %s", what, took)
	if took.Seconds() > promised.Seconds()**slack {
		t.Errorf("%s took %s, and %s is promised", what, took, promised)
	}
}

func metric(t *testing.T, node *harness.Node, name string) float64 {
	t.Helper()
	answer, err := http.Get("http://" + node.Env["METRICS_ADDR"] + "/metrics")
	must(t, err)
	defer answer.Body.Close()
	page, err := io.ReadAll(answer.Body)
	must(t, err)
	for line := range strings.Lines(string(page)) {
		if text, found := strings.CutPrefix(line, name+" "); found {
			value, err := strconv.ParseFloat(strings.TrimSpace(text), 64)
			must(t, err)
			return value
		}
	}
	t.Fatalf("there is no metric %s", name)
	return 0
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// outage is one way for a service to fail, and to come back.
type outage struct {
	begin, end func(*testing.T, *harness.Process)
}

var outages = map[string]outage{
	"down": {
		begin: func(t *testing.T, p *harness.Process) { p.Kill(t) },
		end:   func(t *testing.T, p *harness.Process) { p.Start(t) },
	},
	"hung": {
		begin: func(_ *testing.T, p *harness.Process) { p.Pause() },
		end:   func(_ *testing.T, p *harness.Process) { p.Resume() },
	},
	"stopped": {
		begin: func(t *testing.T, p *harness.Process) { p.Stop(t) },
		end:   func(t *testing.T, p *harness.Process) { p.Start(t) },
	},
}
