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

func (l *lab) transfers(b *testing.B) {
	cluster := func(env harness.Env) *bank { return l.clusterBank(b, transferUsers, env) }
	embedded := func(env harness.Env) *bank { return newBank(b, transferUsers, env) }
	both := func(open func(harness.Env) *bank, nodes int, pick parties) (ours, theirs *flood) {
		transfer := func(k *bank, c *caller) error {
			from, to := pick(k.customers)
			return c.transfer(from, to.AccountID, "Lunch")
		}
		ours, theirs = newFlood(func() *bank { return open(nil) }, nodes, 1, transfer), &flood{}
		if *release != "" {
			theirs = newFlood(func() *bank { return open(onRelease()) }, nodes, 1, transfer)
		}
		return ours, theirs
	}
	var (
		spread, spreadBefore     = both(cluster, 1, pair)
		hot, hotBefore           = both(cluster, 1, oneReceiver)
		twoNodes, twoNodesBefore = both(cluster, 2, pair)
		file, fileBefore         = both(embedded, 1, pair)
		lone, loneBefore         = besideRelease("lone", func(env harness.Env) func(*testing.B) float64 {
			return loneTransfer(func() *bank { return cluster(env) })
		})
		batched         = newFlood(func() *bank { return cluster(nil) }, 1, payrollLegs, payroll)
		mailing, mailed = l.mailedFlood(b, cluster)
		wide, narrow    = l.pgbench("32"), l.pgbench("1")
	)
	alternate(b, wide, l.byTurns("spread", spread, spreadBefore, twoNodes, twoNodesBefore), l.byTurns("batches", batched), mailing,
		l.byTurns("embedded", file, fileBefore), narrow, l.byTurns("one-receiver", hot, hotBefore), lone, loneBefore)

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
	l.compare("Transfers/s, with both letters delivered over SMTP", mailing.samples, "without mail", spread.samples)
	l.compare("Bytes stored per transfer, PostgreSQL, with its letters sent", mailed.bytesEach, "without mail", spread.bytesEach)
	if *release == "" {
		l.state("Median ms of a lone transfer", lone.samples)
		l.state("Bytes stored per transfer, embedded", file.bytesEach)
	}
}

// mailedFlood pays no faster than the letters arrive.
func (l *lab) mailedFlood(b *testing.B, open func(harness.Env) *bank) (*contender, *flood) {
	const lettersEach = 2
	var delivered atomic.Int64
	env, _ := countLetters(b, &delivered)
	f := &flood{open: sync.OnceValue(func() *bank { return open(env) })}
	return &contender{name: "mail", measure: func(b *testing.B) float64 {
		k := f.open()
		l.checkpoint(b)
		defer f.weigh(b)()
		defer k.run(b, k.A)()
		return k.sustain(b, &delivered, lettersEach) / lettersEach
	}}, f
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

const payrollLegs = 100

// payroll is a batch from one customer to many others.
func payroll(k *bank, c *caller) error {
	payer := rand.IntN(len(k.customers))
	c.body = append(c.body[:0], `{"transfers":[`...)
	for range payrollLegs {
		to := k.customers[(payer+1+rand.IntN(len(k.customers)-1))%len(k.customers)]
		c.body = append(c.body, `{"amount":1.25,"description":"Lunch","toAccountId":"`+to.AccountID+`"},`...)
	}
	c.body = append(c.body[:len(c.body)-1], "]}"...)
	return c.call("POST", "/api/v1/transactions/batch", k.customers[payer].Token, c.body)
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
