//go:build linux

package bench

import (
	"errors"
	"math/rand/v2"
	"os/exec"
	"regexp"
	"strconv"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/tillbell/tillbell/test/harness"
)

const (
	transferUsers       = 1000
	transferConnections = 64
	warmUp              = 2 * time.Second
)

// parties picks who pays whom.
type parties func(customers []*harness.User) (from, to *harness.User)

func oneReceiver(customers []*harness.User) (from, to *harness.User) {
	return customers[1+rand.IntN(len(customers)-1)], customers[0]
}

// flood is a contender that sends transfers as fast as it can.
type flood struct {
	contender
	bytesEach samples
}

func (l *lab) transfers(b *testing.B) {
	cluster := func(env harness.Env) *bank { return l.clusterBank(b, transferUsers, env) }
	embedded := func(env harness.Env) *bank { return newBank(b, transferUsers, env) }
	both := func(name string, open func(harness.Env) *bank, nodes int, pick parties) (ours, theirs *flood) {
		rate := func(b *testing.B, k *bank) float64 { return k.transferRate(b, k.Nodes[:nodes], pick) }
		ours, theirs = l.flood(name, func() *bank { return open(nil) }, rate), l.flood(name+"-release", func() *bank { return open(onRelease()) }, rate)
		ifReleased(&theirs.contender)
		return ours, theirs
	}
	var (
		spread, spreadBefore     = both("spread", cluster, 1, pair)
		hot, hotBefore           = both("one-receiver", cluster, 1, oneReceiver)
		twoNodes, twoNodesBefore = both("two-nodes", cluster, 2, pair)
		file, fileBefore         = both("embedded", embedded, 1, pair)
		lone, loneBefore         = besideRelease("lone", func(env harness.Env) func(*testing.B) float64 {
			return loneTransfer(func() *bank { return cluster(env) })
		})
		batched      = l.flood("batches", func() *bank { return cluster(nil) }, legRate)
		mailed       = l.mailedFlood(b, cluster)
		wide, narrow = l.pgbench("32"), l.pgbench("1")
	)
	alternate(b, wide, &spreadBefore.contender, &spread.contender, &twoNodes.contender, &twoNodesBefore.contender, &batched.contender, &mailed.contender,
		&file.contender, &fileBefore.contender, narrow, &hot.contender, &hotBefore.contender, lone, loneBefore)

	l.compare("Transfers/s", spread.samples, theRelease, spreadBefore.samples)
	l.compare("Transfers/s, all to one receiver", hot.samples, theRelease, hotBefore.samples)
	l.compare("Transfers/s, embedded", file.samples, theRelease, fileBefore.samples)
	l.compare("Transfers/s, two nodes", twoNodes.samples, theRelease, twoNodesBefore.samples)
	l.compare("Median ms of a lone transfer", lone.samples, theRelease, loneBefore.samples)
	l.compare("Bytes stored per transfer, PostgreSQL", spread.bytesEach, theRelease, spreadBefore.bytesEach)
	l.compare("Bytes stored per transfer, embedded", file.bytesEach, theRelease, fileBefore.bytesEach)

	l.compare("Transfers/s", spread.samples, "pgbench, scale 32", wide.samples)
	l.compare("Transfers/s, all to one receiver", hot.samples, "pgbench, scale 1", narrow.samples)
	l.compare("Transfers/s, embedded", file.samples, "pgbench, scale 32", wide.samples)
	l.compare("Transfers/s, two nodes", twoNodes.samples, "one node", spread.samples)
	l.compare("Legs/s in batches of 100", batched.samples, "single transfers", spread.samples)
	l.compare("Transfers/s, with both letters delivered over SMTP", mailed.samples, "without mail", spread.samples)
	l.compare("Bytes stored per transfer, PostgreSQL, with its letters sent", mailed.bytesEach, "without mail", spread.bytesEach)
	if *release == "" {
		l.state("Median ms of a lone transfer", lone.samples)
		l.state("Bytes stored per transfer, embedded", file.bytesEach)
	}
}

// flood opens its bank only if -bench selects it.
func (l *lab) flood(name string, open func() *bank, rate func(*testing.B, *bank) float64) *flood {
	open = sync.OnceValue(open)
	f := &flood{}
	f.name = name
	f.measure = func(b *testing.B) float64 {
		k := open()
		l.checkpoint(b)
		bytes, recorded := k.storedBytes(b), k.recorded
		figure := rate(b, k)
		f.bytesEach.add(float64(k.storedBytes(b)-bytes) / float64(k.recorded-recorded))
		if len(f.samples) == *runs-1 {
			k.audit(b)
		}
		return figure
	}
	return f
}

// mailedFlood pays no faster than the letters arrive.
func (l *lab) mailedFlood(b *testing.B, open func(harness.Env) *bank) *flood {
	const lettersEach = 2
	var delivered atomic.Int64
	env, _ := countLetters(b, &delivered)
	return l.flood("mail", func() *bank { return open(env) }, func(b *testing.B, k *bank) float64 {
		defer k.run(b, k.A)()
		return k.sustain(b, &delivered, lettersEach) / lettersEach
	})
}

// loneTransfer is one caller, who waits for each answer.
func loneTransfer(open func() *bank) func(*testing.B) float64 {
	open = sync.OnceValue(open)
	return func(b *testing.B) float64 {
		k := open()
		defer k.run(b, k.A)()
		c := dialCallers(b, 1, k.A.Addr)[0]
		median := func(period time.Duration) float64 {
			var times samples
			for end := time.Now().Add(period); time.Now().Before(end); {
				from, to := pair(k.customers)
				start := time.Now()
				must(b, c.transfer(from, to.AccountID, "Lunch"))
				times.add(milliseconds(time.Since(start)))
			}
			return times.median()
		}
		median(warmUp)
		return median(*runTime / 2)
	}
}

// legRate is a payroll: each batch goes from one customer to a hundred others.
func legRate(b *testing.B, k *bank) float64 {
	const legs = 100
	return legs * k.requestRate(b, k.Nodes[:1], legs, func(c *caller) error {
		payer := rand.IntN(len(k.customers))
		c.body = append(c.body[:0], `{"transfers":[`...)
		for range legs {
			to := k.customers[(payer+1+rand.IntN(len(k.customers)-1))%len(k.customers)]
			c.body = append(c.body, `{"amount":1.25,"description":"Lunch","toAccountId":"`+to.AccountID+`"},`...)
		}
		c.body = append(c.body[:len(c.body)-1], "]}"...)
		return c.call("POST", "/api/v1/transactions/batch", k.customers[payer].Token, c.body)
	})
}

func (k *bank) transferRate(b *testing.B, nodes []*harness.Node, pick parties) float64 {
	return k.requestRate(b, nodes, 1, func(c *caller) error {
		from, to := pick(k.customers)
		return c.transfer(from, to.AccountID, "Lunch")
	})
}

// requestRate repeats a request that makes so many transactions, as fast as it is answered.
func (k *bank) requestRate(b *testing.B, nodes []*harness.Node, transactions int64, request func(*caller) error) float64 {
	defer k.run(b, nodes...)()
	var addresses []string
	for _, node := range nodes {
		addresses = append(addresses, node.Addr)
	}
	callers := dialCallers(b, transferConnections, addresses...)
	send := func(period time.Duration) float64 {
		var answered atomic.Int64
		start := time.Now()
		must(b, inParallel(len(callers), len(callers), func(i int) error {
			for time.Since(start) < period {
				if err := request(callers[i]); err != nil {
					return err
				}
				answered.Add(1)
			}
			return nil
		}))
		k.recorded += transactions * answered.Load()
		return float64(answered.Load()) / time.Since(start).Seconds()
	}
	send(warmUp)
	defer profile(b, nodes[0], runTime.Seconds())()
	return send(*runTime)
}

// checkpoint keeps one run from paying for the writes of the one before.
func (l *lab) checkpoint(b *testing.B) { must(b, l.postgres.Exec("CHECKPOINT")) }

var transactionsPerSecond = regexp.MustCompile(`tps = ([\d.]+)`)

func (l *lab) pgbench(scale string) *contender {
	var database string
	return &contender{name: "pgbench-" + scale, measure: func(b *testing.B) float64 {
		run := func(args ...string) []byte {
			output, err := exec.Command(harness.PostgresProgram(b, "pgbench"), append(args, database)...).CombinedOutput()
			if err != nil {
				b.Fatal(errors.Join(err, errors.New(string(output))))
			}
			return output
		}
		if database == "" {
			database = l.postgres.NewDatabase(b)
			run("--initialize", "--init-steps=dtGvp", "--scale", scale)
		}
		tpcb := func(period time.Duration) []byte {
			return run("--protocol=prepared", "--client=32", "--jobs=2", "--time", strconv.Itoa(int(period.Seconds())))
		}
		l.checkpoint(b)
		tpcb(warmUp)
		rate, err := strconv.ParseFloat(string(transactionsPerSecond.FindSubmatch(tpcb(*runTime))[1]), 64)
		must(b, err)
		return rate
	}}
}
