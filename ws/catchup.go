package ws

import (
	"context"
	"errors"
	"log/slog"

	"github.com/tillbell/tillbell/auth"
	"github.com/tillbell/tillbell/internal/fault"
	"github.com/tillbell/tillbell/internal/wake"
	"github.com/tillbell/tillbell/notify"
)

// wake has the connection's worker look at its login and its subscriptions.
func (c *conn) wake() {
	if c.grant.Load() == nil {
		return // Signing in makes its own check.
	}
	c.mu.Lock()
	defer c.mu.Unlock()
	c.woken = true
	if !c.working {
		c.working = true
		go c.work()
	}
}

func (c *conn) takeWake() bool {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.working, c.woken = c.woken, false
	return c.working
}

// work runs while the login is in doubt or a subscription is behind. It outlasts a database outage.
func (c *conn) work() {
	defer c.survivePanic()
	for c.takeWake() {
		for again := true; again && c.ctx.Err() == nil; {
			var err error
			if again, err = c.step(); err == nil {
				continue
			}
			if !isTransient(err) {
				c.fail(err)
				return
			}
			slog.Debug("Delivery is held until the database answers", "requestId", c.requestID, "error", err)
			again = wake.After(c.ctx, retryDelay)
		}
	}
}

// isTransient reports whether an error is the server's own, so that trying again may help.
func isTransient(err error) bool {
	return fault.Is(err, fault.Unavailable) || fault.Is(err, fault.Internal)
}

// step does a bounded piece of work, and reports whether more remains.
func (c *conn) step() (again bool, err error) {
	g := c.grant.Load()
	if !c.trusts(g) {
		err := c.recheck(g)
		if ended, ok := errors.AsType[*auth.EndedError](err); ok {
			if !c.grant.CompareAndSwap(g, revoked) {
				return true, nil // A fresh token came meanwhile.
			}
			c.sayFarewell(ended.LastSeq)
		}
		return true, err
	}
	for _, sub := range c.subscriptions() {
		if sub.stream == nil {
			continue
		}
		if sub.stream.id == notify.StaffStream && !g.staff {
			return false, errNotStaff
		}
		epoch := sub.stream.epoch.Load()
		if through, needed := sub.goLive(); needed {
			again = true
			// The check comes after reading through, so that it covers every event up to there.
			if !sub.permitted() {
				break
			}
			if err := sub.replayPage(c.ctx, through, epoch); err != nil {
				return true, err
			}
		}
	}
	return again, nil
}

// sayFarewell delivers the user's events through the last that an ended login may see.
func (c *conn) sayFarewell(lastSeq int64) {
	ctx, cancel := context.WithTimeout(c.ctx, farewellTimeout)
	defer cancel()
	for _, sub := range c.subscriptions() {
		for sub.stream == c.home && sub.lacks(lastSeq) && ctx.Err() == nil {
			if sub.replayPage(ctx, lastSeq, sub.stream.epoch.Load()) != nil {
				wake.After(ctx, retryDelay)
			}
		}
	}
}

// goLive hands the subscription back to its stream if it has caught up, or else says how far it has to go.
func (sub *subscription) goLive() (through int64, stillBehind bool) {
	s := sub.stream
	s.mu.Lock()
	defer s.mu.Unlock()
	if sub.state == behind && sub.cursor >= s.seq {
		sub.become(live)
	}
	return s.seq, sub.state == behind
}

func (sub *subscription) lacks(seq int64) bool {
	sub.stream.mu.Lock()
	defer sub.stream.mu.Unlock()
	return sub.state != detached && sub.cursor < seq
}

// replayPage delivers some of the events between the cursor and through, as fast as the client reads them.
func (sub *subscription) replayPage(ctx context.Context, through, epoch int64) error {
	cursor, page := sub.recall(through)
	if cursor >= through {
		return nil // The stream was rewound meanwhile.
	}
	if len(page) == 0 {
		var err error
		if page, err = sub.conn.hub.history.page(ctx, sub.stream.id, cursor, through); err != nil {
			return err
		}
	}
	if len(page) == 0 {
		page = []message{resyncMessage(through)}
	}
	for len(page) > 0 {
		if err := sub.conn.out.awaitRoom(ctx); err != nil {
			return err
		}
		n := 0
		for size := 0; n < len(page) && size < writeBytes; n++ {
			size += len(page[n].end)
		}
		sub.replay(page[:n], epoch)
		page = page[n:]
	}
	return nil
}

// recall returns the cursor, and the events from there to through if the stream still has them in memory.
func (sub *subscription) recall(through int64) (cursor int64, next []message) {
	s := sub.stream
	s.mu.Lock()
	defer s.mu.Unlock()
	next = above(sub.cursor, s.recent)
	n := min(int64(runAfter(sub.cursor, next)), through-sub.cursor)
	return sub.cursor, next[:max(n, 0)]
}

func (sub *subscription) replay(next []message, epoch int64) {
	sub.stream.mu.Lock()
	defer sub.stream.mu.Unlock()
	if sub.state != detached && epoch == sub.stream.epoch.Load() {
		sub.take(next)
		sub.conn.out.flush()
	}
}
