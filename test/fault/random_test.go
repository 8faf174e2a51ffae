package fault_test

import (
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/tillbell/tillbell/test/harness"
)

// fault breaks something, and returns what mends it. A fault of a node takes the one given.
type fault func(t *testing.T, c cluster, node *harness.Node) (mend func())

var allFaults = map[string]fault{
	"node killed":          inflict("down", theNode),
	"node paused":          inflict("hung", theNode),
	"node restarted":       inflict("stopped", theNode),
	"Redis killed":         inflict("down", redis),
	"Redis paused":         inflict("hung", redis),
	"PostgreSQL crashed":   inflict("down", postgres),
	"PostgreSQL paused":    inflict("hung", postgres),
	"PostgreSQL restarted": inflict("stopped", postgres),
	"standby promoted":     promoteStandby,
	string(commitLost):     catchCommit(commitLost),
	string(answerLost):     catchCommit(answerLost),
	string(answerStuck):    catchCommit(answerStuck),
	string(commitLate):     catchCommit(commitLate),
}

func theNode(_ cluster, node *harness.Node) *harness.Process { return &node.Process }
func redis(c cluster, _ *harness.Node) *harness.Process      { return &c.Redis.Process }
func postgres(c cluster, _ *harness.Node) *harness.Process   { return &c.Postgres.Process }

func inflict(kind string, victim func(cluster, *harness.Node) *harness.Process) fault {
	return func(t *testing.T, c cluster, node *harness.Node) func() {
		outages[kind].begin(t, victim(c, node))
		return func() { outages[kind].end(t, victim(c, node)) }
	}
}

func catchCommit(m mishap) fault {
	return func(t *testing.T, c cluster, _ *harness.Node) func() {
		trap := c.proxy.set(m)
		trap.await(t)
		return trap.release
	}
}

func TestRandomFaults(t *testing.T) {
	t.Parallel()
	c := startCluster(t, harness.Options{OwnPostgres: true})
	l := startLoad(t, c)
	random := rand.New(rand.NewPCG(*seed, uint64(*payers)))
	names, inflicted := slices.Sorted(maps.Keys(allFaults)), map[string]int{}
	between := *transfers/(*faults+1) + 1

	l.flow(t, between)
	for i := range *faults {
		// Every kind has its turn in each round.
		if i%len(names) == 0 {
			random.Shuffle(len(names), func(a, b int) { names[a], names[b] = names[b], names[a] })
		}
		together := []string{names[i%len(names)]}
		if random.IntN(4) == 0 && !strings.HasPrefix(together[0], "Redis") {
			together = []string{[]string{"Redis killed", "Redis paused"}[random.IntN(2)], together[0]}
		}
		length := time.Duration(random.Int64N(int64(*longestFault)))
		t.Logf("fault %d, for %s: %s", i+1, length.Round(time.Millisecond), strings.Join(together, " and "))

		var mends []func()
		for _, name := range together {
			mends = append(mends, allFaults[name](t, c, c.Node(random.IntN(2))))
			inflicted[name]++
		}
		time.Sleep(length)
		for _, mend := range slices.Backward(mends) {
			mend()
		}
		l.flow(t, between)
	}
	l.finish(t)
	t.Logf("seed %d inflicted %v", *seed, inflicted)
}

func TestARollingRestartLosesNothing(t *testing.T) {
	t.Parallel()
	c := startCluster(t, harness.Options{})
	l := startLoad(t, c)
	for _, node := range c.Nodes {
		l.flow(t, 100)
		within(t, 10*time.Second, "a shutdown under load", func() { node.Stop(t) })
		l.flow(t, 100)
		node.Start(t)
	}
	l.flow(t, 100)
	l.finish(t)

	if endings := l.endings(); endings["SERVER_SHUTDOWN"] == 0 || endings[withoutWord] > 0 {
		t.Errorf("every socket should have been told SERVER_SHUTDOWN, but they ended by %v", endings)
	}
	for _, o := range slices.Concat(l.orders...) {
		if o.replayed {
			t.Errorf("%s committed, but the node left without answering", o.key)
		}
	}
}
