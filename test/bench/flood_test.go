//go:build linux

package bench

import (
	"slices"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/tillbell/tillbell/test/harness"
)

// turn is how long one flood runs before the next. The machine's speed drifts within seconds.
const turn = time.Second

// flood sends requests to a bank as fast as they are answered. Its samples are transactions a second.
type flood struct {
	samples
	bytesEach samples
	// open is called only if -bench selects the flood. It is nil for one that cannot take part.
	open  func() *bank
	nodes int
	// request makes so many transactions.
	request      func(*bank, *caller) error
	transactions int64
}

func newFlood(open func() *bank, nodes int, transactions int64, request func(*bank, *caller) error) *flood {
	return &flood{open: sync.OnceValue(open), nodes: nodes, transactions: transactions, request: request}
}

// weigh returns what ends a run: it notes the bytes that each transaction added, and audits the bank after the last.
func (f *flood) weigh(b *testing.B) (end func()) {
	k := f.open()
	bytes, recorded := k.storedBytes(b), k.recorded
	return func() {
		f.bytesEach.add(float64(k.storedBytes(b)-bytes) / float64(k.recorded-recorded))
		if len(f.bytesEach) == *runs {
			k.audit(b)
		}
	}
}

// byTurns is a contender in each of whose runs the floods take turns. Its own figure is the first one's.
func (l *lab) byTurns(name string, floods ...*flood) *contender {
	floods = slices.DeleteFunc(floods, func(f *flood) bool { return f.open == nil })
	return &contender{name: name, measure: func(b *testing.B) float64 {
		var running []*runningFlood
		for _, f := range floods {
			defer f.weigh(b)()
		}
		l.checkpoint(b)
		for _, f := range floods {
			k := f.open()
			defer k.run(b, k.Nodes[:f.nodes]...)()
			running = append(running, f.start(b, k.Nodes[:f.nodes]))
		}
		defer profile(b, floods[0].open().A, runTime.Seconds()*float64(len(floods)))()
		for range max(1, *runTime/turn) {
			for _, r := range running {
				r.send(b, turn)
			}
		}
		for _, r := range running {
			r.add(float64(r.made) / r.took.Seconds())
		}
		return floods[0].samples[len(floods[0].samples)-1]
	}}
}

type runningFlood struct {
	*flood
	callers []*caller
	made    int64
	took    time.Duration
}

// start connects, and warms the nodes up.
func (f *flood) start(b *testing.B, nodes []*harness.Node) *runningFlood {
	var addresses []string
	for _, node := range nodes {
		addresses = append(addresses, node.Addr)
	}
	warming := runningFlood{flood: f, callers: dialCallers(b, transferConnections, addresses...)}
	warming.send(b, warmUp)
	return &runningFlood{flood: f, callers: warming.callers}
}

func (r *runningFlood) send(b *testing.B, period time.Duration) {
	var made atomic.Int64
	k, start := r.open(), time.Now()
	must(b, inParallel(len(r.callers), len(r.callers), func(i int) error {
		for time.Since(start) < period {
			if err := r.request(k, r.callers[i]); err != nil {
				return err
			}
			made.Add(r.transactions)
		}
		return nil
	}))
	r.took += time.Since(start)
	r.made += made.Load()
	k.recorded += made.Load()
}
