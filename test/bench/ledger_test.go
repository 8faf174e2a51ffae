//go:build linux

package bench

import (
	"errors"
	"fmt"
	"sync/atomic"
	"testing"
	"time"

	"github.com/tillbell/tillbell/test/harness"
)

func (l *lab) ledger(b *testing.B) {
	b.Run("locked", l.besideALockedUser)
	b.Run("holds", func(b *testing.B) {
		l.besidePendingHolds(b, "PostgreSQL", l.clusterBank(b, 3, nil))
		l.besidePendingHolds(b, "embedded", newBank(b, 3, nil))
	})
}

// besideALockedUser times unrelated transfers while one user's row is locked, and some of the same payers keep paying that user.
func (l *lab) besideALockedUser(b *testing.B) {
	const payers = 32
	k := l.clusterBank(b, transferUsers, nil)
	defer k.run(b, k.A)()
	stuck, others := k.customers[0], k.customers[1:]
	p99 := func(b *testing.B) float64 {
		p := newPaced()
		p.send(b, k, others)
		return p.delays(p.answered).quantile(0.99)
	}
	usual := &contender{name: "usual", measure: p99}
	locked := &contender{name: "locked", measure: func(b *testing.B) float64 {
		lock := k.db.MustBegin()
		lock.MustExec(`SELECT 1 FROM streams WHERE id = $1 FOR UPDATE`, stuck.ID)
		var over atomic.Bool
		var paid atomic.Int64
		callers, ended := dialCallers(b, payers, k.A.Addr), make(chan error)
		go func() {
			ended <- inParallel(payers, payers, func(i int) error {
				for !over.Load() {
					if err := callers[i].transfer(others[i], stuck.AccountID, ""); err == nil {
						paid.Add(1)
					} else if !errors.Is(err, errRefused) {
						return err
					}
				}
				return nil
			})
		}()
		figure := p99(b)
		over.Store(true)
		must(b, errors.Join(lock.Rollback(), <-ended))
		k.recorded += paid.Load()
		return figure
	}}
	alternate(b, usual, locked)
	k.audit(b)
	l.compare("p99 ms of a transfer at 500/s, beside payments to a user whose row is locked", locked.samples, "no lock", usual.samples)
}

// besidePendingHolds times a hold, its void and a read of the account, on an account with none pending and on one that is all but full.
func (l *lab) besidePendingHolds(b *testing.B, kind string, k *bank) {
	defer k.run(b, k.A)()
	free, full, shop := k.customers[0], k.customers[1], k.customers[2]
	place := func(payer *harness.User) string {
		return payer.Post("/holds", harness.JSON{"toAccountId": shop.AccountID, "amount": 1}).Created().Text("holdId")
	}
	for range 999 {
		place(full)
	}
	round := func(payer *harness.User) func(*testing.B) float64 {
		return medianTime(func(int) {
			shop.Post(fmt.Sprintf("/holds/%s/void", place(payer)), nil).OK()
			payer.Get("/account/me").OK()
		})
	}
	none, many := &contender{name: kind + "-none", measure: round(free)}, &contender{name: kind + "-1000", measure: round(full)}
	alternate(b, none, many)
	l.compare("ms to place a 1,000th hold, void it and read the account, "+kind, many.samples, "none pending", none.samples)
}

// medianTime repeats a step for a short while, and measures it in milliseconds.
func medianTime(step func(i int)) func(*testing.B) float64 {
	return func(*testing.B) float64 {
		var times samples
		for i, end := 0, time.Now().Add(*runTime/8); time.Now().Before(end); i++ {
			start := time.Now()
			step(i)
			times.add(milliseconds(time.Since(start)))
		}
		return times.median()
	}
}
