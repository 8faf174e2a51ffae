package bank

import (
	"cmp"
	"context"
	"sync"
	"time"

	"github.com/google/uuid"
)

// A hold expires by the clock. Whichever transaction next locks its payer ends it, so no decision ever sees
// a lapsed hold as pending, and a node whose clock is behind cannot capture what another has let be spent.
// Telling both parties needs the receiver's lock too, and is left to ExpireHolds.

// readHolds reads the holds that the jobs name, and ends those of any locked account that have lapsed.
func (b *books) readHolds(ctx context.Context, jobs []*job) error {
	var named, overdue []uuid.UUID
	for _, j := range jobs {
		if j.hold != uuid.Nil {
			named = append(named, j.hold)
		}
	}
	for _, account := range b.accounts {
		if account.overdue(b.now) && b.tx.HasLock(account.Owner.ID) {
			overdue = append(overdue, account.ID)
		}
	}
	if len(named) > 0 {
		holds, err := b.tx.HoldsByID(ctx, named)
		if err != nil {
			return err
		}
		for _, hold := range holds {
			b.holds[hold.ID] = hold
		}
	}
	if len(overdue) == 0 {
		return nil
	}
	lapsed, err := b.tx.LapsedHolds(ctx, overdue, b.now)
	for _, hold := range lapsed {
		b.holds[hold.ID] = hold
		b.endHold(hold, HoldExpired)
	}
	return err
}

func (a *Account) overdue(now time.Time) bool { return a.NextExpiry != nil && !a.NextExpiry.After(now) }

// releaseLapsed corrects accounts that were read outside a transaction, and whose holds nobody has ended yet.
func (s *Service) releaseLapsed(ctx context.Context, accounts ...*Account) error {
	now := s.now()
	var overdue []uuid.UUID
	for _, account := range accounts {
		if account.overdue(now) {
			overdue = append(overdue, account.ID)
		}
	}
	if len(overdue) == 0 {
		return nil
	}
	held, err := s.store.HeldAt(ctx, overdue, now)
	for _, account := range accounts {
		if account.overdue(now) {
			account.Held = min(account.Held, held[account.ID])
		}
	}
	return err
}

// ExpireHolds announces every hold whose time has come. Any number of nodes may call it at once.
func (s *Service) ExpireHolds(ctx context.Context) error {
	for now, passed := s.now(), 0; ; {
		holds, err := s.store.DueHolds(ctx, now, passed, ledgerLimits.Size)
		if err != nil {
			return err
		}
		results, failures := make([]result, len(holds)), make([]error, len(holds))
		var group sync.WaitGroup
		for i, hold := range holds {
			group.Go(func() { results[i], failures[i] = s.writer.queue.Do(ctx, expiryJob(hold)) })
		}
		group.Wait()
		if err := cmp.Or(failures...); err != nil || len(holds) < ledgerLimits.Size {
			return err
		}
		// One whose user is locked elsewhere waits for the next call, and keeps nobody else waiting.
		for _, r := range results {
			if r.id == uuid.Nil {
				passed++
			}
		}
	}
}

func expiryJob(due *Hold) *job {
	j := new(job).about(due)
	j.decide = func(_ context.Context, b *books) (result, error) {
		hold := b.holds[due.ID]
		if hold.Status == HoldPending {
			return result{}, nil // the clock has been set back
		}
		if hold.Watched {
			b.announceHold(hold)
		}
		return result{id: hold.ID}, nil
	}
	return j
}
