//go:build linux

package bench

import (
	"bytes"
	"cmp"
	"fmt"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/tillbell/tillbell/test/harness"
)

const (
	idleUsers   = 10_000
	activeUsers = 5000
	// joiningAtOnce is how many of a crowd connect at a time, unless it is a storm.
	joiningAtOnce = 32

	broadcasts     = 200
	broadcastBytes = 200
)

// socketLab measures hubs, with a different user on each socket.
type socketLab struct {
	*lab
	bank *bank
	// released is opened only if -bench selects it.
	released func() *bank
	peer     peer
}

func (l *lab) sockets(b *testing.B) {
	s := socketLab{
		lab: l, bank: l.clusterBank(b, idleUsers, nil), peer: buildPeer(b),
		released: sync.OnceValue(func() *bank { return l.clusterBank(b, idleUsers, onRelease()) }),
	}
	b.Run("memory", s.memory)
	b.Run("burst", func(b *testing.B) { s.burst(b, activeUsers) })
	b.Run("wide-burst", func(b *testing.B) { s.burst(b, idleUsers) })
	b.Run("latency", s.latency)
	b.Run("idle", s.idle)
	b.Run("storm", s.storm)
	s.bank.audit(b)
}

// freshHub runs a node until the benchmark ends.
func (k *bank) freshHub(b *testing.B, node *harness.Node) hub {
	b.Cleanup(k.run(b, node))
	return k.hub(node)
}

// againstPeer gives the same work to a fresh process of ours, of the release's, and of the peer's with each set of flags.
// The peer is held to the set that serves it best, as best picks among their medians.
func (s socketLab) againstPeer(b *testing.B, work string, tunings []string, best picker, measure func(*testing.B, hub) float64) {
	ours := &contender{name: "tillbell", measure: func(b *testing.B) float64 { return measure(b, s.bank.freshHub(b, s.bank.A)) }}
	before := ifReleased(&contender{name: "release", measure: func(b *testing.B) float64 { return measure(b, s.released().freshHub(b, s.released().A)) }})
	var peers []*contender
	for _, flags := range tunings {
		peers = append(peers, &contender{name: "centrifuge " + flags, measure: func(b *testing.B) float64 {
			return measure(b, s.peer.start(b, s.bank.customers, strings.Fields(flags)...))
		}})
	}
	alternate(b, append([]*contender{ours, before}, peers...)...)
	s.compare(work, ours.samples, theRelease, before.samples)
	if peers = slices.DeleteFunc(peers, func(c *contender) bool { return len(c.samples) == 0 }); len(peers) > 0 {
		winner := best(peers, func(x, y *contender) int { return cmp.Compare(x.median(), y.median()) })
		s.compare(work, ours.samples, winner.name, winner.samples)
	}
}

// picker is slices.MinFunc or slices.MaxFunc.
type picker func([]*contender, func(x, y *contender) int) *contender

func (s socketLab) memory(b *testing.B) {
	tunings := []string{"-small -timer -delay=10ms", "-small -timer -delay=100ms"}
	s.againstPeer(b, "KiB per idle connection", tunings, slices.MinFunc, func(b *testing.B, h hub) float64 {
		before := residentKiB(b, h.pid)
		idlers := h.join(b, h.users, joiningAtOnce, ignore)
		time.Sleep(*runTime / 2)
		idlers.check(b)
		return (residentKiB(b, h.pid) - before) / idleUsers
	})
}

func (s socketLab) burst(b *testing.B, subscribers int) {
	const prefix = "#"
	tunings := []string{"-queue -delay=100ms", "-queue -timer -delay=100ms"}
	s.againstPeer(b, "Deliveries/s in a burst to "+rounded(float64(subscribers)), tunings, slices.MaxFunc, func(b *testing.B, h hub) float64 {
		var satisfied atomic.Int64
		heard := make([]int, subscribers)
		listeners := h.join(b, h.users[:subscribers], joiningAtOnce, func(user int, message []byte) error {
			return numbered(message, prefix, func(number int) error {
				if number != heard[user] {
					return fmt.Errorf("broadcast %d came in the place of %d", number, heard[user])
				}
				if heard[user]++; heard[user] == broadcasts {
					satisfied.Add(1)
				}
				return nil
			})
		})
		announcer, start := dialCallers(b, 1, h.address)[0], time.Now()
		for i := range broadcasts {
			text := fmt.Sprint(prefix, i, strings.Repeat(".", broadcastBytes))[:broadcastBytes]
			must(b, announcer.call("POST", h.broadcastPath, h.token, []byte(`{"message":"`+text+`"}`)))
		}
		listeners.await(b, &satisfied, subscribers)
		return float64(broadcasts*subscribers) / time.Since(start).Seconds()
	})
}

func (s socketLab) latency(b *testing.B) {
	var replyMedians, replyTails, eventMedians samples
	eventTails := &contender{name: "event", measure: func(b *testing.B) float64 {
		replies, events := s.bank.eventDelays(b)
		replyMedians.add(replies.median())
		replyTails.add(replies.quantile(0.99))
		eventMedians.add(events.median())
		return events.quantile(0.99)
	}}
	before := ifReleased(&contender{name: "release", measure: func(b *testing.B) float64 {
		_, events := s.released().eventDelays(b)
		return events.quantile(0.99)
	}})
	alternate(b, eventTails, before)
	const work = "p99 ms from a transfer to its event on another node"
	s.compare(work, eventTails.samples, theRelease, before.samples)
	s.compare(work, eventTails.samples, "its HTTP reply", replyTails)
	s.compare("p50 ms of the same", eventMedians, "its HTTP reply", replyMedians)
}

// eventDelays sends transfers to node A, and hears of them on node B.
func (k *bank) eventDelays(b *testing.B) (replies, events samples) {
	k.freshHub(b, k.A)
	var count atomic.Int64
	p, users := newPaced(), k.customers[:activeUsers]
	heard := make([]time.Time, len(p.sent))
	listeners := k.freshHub(b, k.B).join(b, users, joiningAtOnce, func(_ int, message []byte) error {
		return numbered(message, pacedPrefix, func(i int) error {
			if bytes.Contains(message, []byte(`"direction":"IN"`)) {
				heard[i] = time.Now()
			}
			count.Add(1)
			return nil
		})
	})
	defer profile(b, k.B, runTime.Seconds())()
	p.send(b, k, users)
	listeners.await(b, &count, 2*len(p.sent))
	return p.delays(p.answered), p.delays(heard)
}

// idle is the cost of heart-beats, and of comparing every connected user's position with the database.
func (s socketLab) idle(b *testing.B) {
	const period = 10 * time.Second // one round of heart-beats
	h := s.bank.freshHub(b, s.bank.A)
	idlers := h.join(b, s.bank.customers, joiningAtOnce, ignore)
	time.Sleep(warmUp)
	var database samples
	node := &contender{name: "node", measure: func(b *testing.B) float64 {
		defer profile(b, s.bank.A, period.Seconds())()
		nodeBefore, databaseBefore := processorTime(h.pid), processorTime(s.postgres.Family()...)
		time.Sleep(period)
		idlers.check(b)
		database.add(100 * float64(processorTime(s.postgres.Family()...)-databaseBefore) / float64(period))
		return 100 * float64(processorTime(h.pid)-nodeBefore) / float64(period)
	}}
	alternate(b, node)
	s.state("% of a core that a node uses for 10,000 idle connections", node.samples)
	s.state("% of a core that PostgreSQL uses for them", database)
}

// storm is every client coming back at once to a node that has just started, each having missed two events.
func (s socketLab) storm(b *testing.B) {
	const prefix, missed = "missed ", 2
	users := s.bank.customers
	seconds := &contender{name: "resume", measure: func(b *testing.B) float64 {
		var positions []struct {
			ID  string
			Seq int
		}
		must(b, s.bank.db.Select(&positions, "SELECT id, seq FROM streams"))
		since := map[string]int{}
		for _, position := range positions {
			since[position.ID] = position.Seq
		}
		s.bank.freshHub(b, s.bank.A)
		callers := dialCallers(b, transferConnections, s.bank.A.Addr)
		must(b, inParallel(len(users), len(callers), func(i int) error {
			return callers[i%len(callers)].transfer(users[i], users[(i+1)%len(users)].AccountID, prefix)
		}))
		s.bank.recorded += int64(len(users))

		h := s.bank.freshHub(b, s.bank.B)
		h.greeting = func(user *harness.User) []string {
			return stompGreeting(user, fmt.Sprintf("since:%d\n", since[user.ID]))
		}
		defer profile(b, s.bank.B, 3)()
		var events atomic.Int64
		start := time.Now()
		h.join(b, users, len(users), func(_ int, message []byte) error {
			events.Add(int64(bytes.Count(message, []byte(prefix))))
			return nil
		}).await(b, &events, missed*len(users))
		return time.Since(start).Seconds()
	}}
	alternate(b, seconds)
	s.state("Seconds for 10,000 clients to reconnect at once and catch up", seconds.samples)
}
