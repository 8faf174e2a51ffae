//go:build linux

package bench

import (
	"errors"
	"fmt"
	"strconv"
	"sync/atomic"
	"testing"
	"time"

	"github.com/tillbell/tillbell/test/harness"
)

const (
	pacedPerSecond = 500
	pacedPrefix    = "paced "
)

// paced is transfers that leave on a schedule, whether or not the earlier ones have been answered.
type paced struct {
	sent, answered []time.Time
	// measuredFrom is the first transfer after the warm-up.
	measuredFrom int
}

func newPaced() *paced {
	n := int((warmUp + *runTime).Seconds() * pacedPerSecond)
	return &paced{sent: make([]time.Time, n), answered: make([]time.Time, n), measuredFrom: int(warmUp.Seconds() * pacedPerSecond)}
}

// send describes each transfer by its index. The clock runs from when it is due, so a wait for a free connection, or for a processor to send it, counts.
func (p *paced) send(b *testing.B, k *bank, customers []*harness.User) {
	callers, due := dialCallers(b, transferConnections, k.A.Addr), make(chan int, len(p.sent))
	go func() {
		defer close(due)
		start := time.Now()
		for i := range p.sent {
			p.sent[i] = start.Add(time.Duration(i) * time.Second / pacedPerSecond)
			time.Sleep(time.Until(p.sent[i]))
			due <- i
		}
	}()
	must(b, inParallel(len(callers), len(callers), func(c int) error {
		for i := range due {
			from, to := pair(customers)
			if err := callers[c].transfer(from, to.AccountID, pacedPrefix+strconv.Itoa(i)); err != nil {
				return err
			}
			p.answered[i] = time.Now()
		}
		return nil
	}))
	k.recorded += int64(len(p.sent))
}

// delays returns the milliseconds from each measured transfer to its end.
func (p *paced) delays(ends []time.Time) (delays samples) {
	for i := p.measuredFrom; i < len(ends); i++ {
		delays.add(milliseconds(ends[i].Sub(p.sent[i])))
	}
	return delays
}

func (l *lab) loginFlood(b *testing.B) {
	const flooders = 64
	k := l.clusterBank(b, transferUsers, nil)
	// An unknown name costs a hash at this cost too, and a known one is hashed again at it when it signs in.
	k.Env["BCRYPT_COST"] = "12"
	defer k.run(b, k.A)()
	var logins samples
	p99 := func(b *testing.B) float64 {
		p := newPaced()
		p.send(b, k, k.customers[flooders:])
		return p.delays(p.answered).quantile(0.99)
	}
	quiet := &contender{name: "quiet", measure: p99}
	flooded := &contender{name: "flooded", measure: func(b *testing.B) float64 {
		var (
			over     atomic.Bool
			signedIn atomic.Int64
		)
		callers, ended, start := dialCallers(b, flooders, k.A.Addr), make(chan error), time.Now()
		go func() {
			ended <- inParallel(flooders, flooders, func(i int) error {
				body := fmt.Appendf(nil, `{"email":%q,"password":%q}`, k.customers[i].Email, harness.Password)
				for !over.Load() {
					// Most are told to come back later, which is how the server protects its transfers.
					if err := callers[i].call("POST", "/api/v1/users/login", "", body); err == nil {
						signedIn.Add(1)
					} else if !errors.Is(err, errRefused) {
						return err
					}
				}
				return nil
			})
		}()
		figure := p99(b)
		over.Store(true)
		must(b, <-ended)
		logins.add(float64(signedIn.Load()) / time.Since(start).Seconds())
		return figure
	}}
	alternate(b, quiet, flooded)
	k.audit(b)
	l.compare("p99 ms of a transfer at 500/s, in a flood of logins", flooded.samples, "no logins", quiet.samples)
	l.state("Logins/s in that flood", logins)
}
