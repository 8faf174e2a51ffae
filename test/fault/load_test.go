package fault_test

import (
	"context"
	"math/rand/v2"
	"sync"
	"sync/atomic"
	"testing"

	"github.com/tillbell/tillbell/test/harness"
)

// No run can spend the opening balance, so only an order for more than all the money is declined.
const opening = Amount(100_000_000_00)

// load is customers who pay each other without a pause, and watch their own events.
type load struct {
	cluster
	users     []*User
	watchers  []*watcher
	orders    [][]*order
	succeeded atomic.Int64
	stop      context.CancelFunc
	paying    sync.WaitGroup
}

func startLoad(t *testing.T, c cluster) *load {
	l := &load{cluster: c, orders: make([][]*order, *payers)}
	for i := range *customers {
		user := c.Funded(t, opening)
		l.users = append(l.users, user)
		l.watchers = append(l.watchers, watch(t, c, user, "notifications", i), watch(t, c, user, "transactions", i+1))
	}
	ctx, stop := context.WithCancel(t.Context())
	l.stop = stop
	for i := range *payers {
		l.paying.Go(func() { l.pay(ctx, t, i) })
	}
	t.Cleanup(l.paying.Wait)
	return l
}

func (l *load) pay(ctx context.Context, t *testing.T, payer int) {
	c := &client{load: l, t: t, number: payer, random: rand.New(rand.NewPCG(*seed, uint64(payer)))}
	for going := true; going && ctx.Err() == nil; {
		going = c.deal()
	}
}

// flow waits until this many more orders have succeeded. Only a standstill is a failure.
func (l *load) flow(t *testing.T, count int) {
	t.Helper()
	for goal := l.succeeded.Load() + int64(count); l.succeeded.Load() < goal; {
		before := l.succeeded.Load()
		harness.Eventually(t, "transfers to flow", func() bool { return l.succeeded.Load() > before || t.Failed() })
		if t.Failed() {
			t.FailNow()
		}
	}
}
