package ws

import (
	"testing"
	"testing/synctest"
	"time"

	"github.com/tillbell/tillbell/internal/fault"
	"github.com/tillbell/tillbell/notify"
)

// lose takes a stream back to an earlier head, as a failover to a replica that was behind does.
func (b *bank) lose(l *login, head notify.Head) {
	b.change(func() { b.heads[l.UserID], b.events[l.UserID] = head, b.events[l.UserID][:head.Seq:head.Seq] })
}

func TestLostEventsAreFollowedByResyncAndTheirReplacements(t *testing.T) {
	simulate(t, func(t *testing.T, b *bank) {
		ada := b.newUser()
		c := b.listen(ada)
		b.publish(b.commit(ada.UserID, notify.KindTransaction, 5))
		c.wantEvents(1, 5)

		b.lose(ada, notify.Head{Seq: 2})
		start := time.Now()
		want(t, "resync", c.next("MESSAGE").body, `{"event":"RESYNC","seq":2}`)
		want(t, "in time", time.Since(start) <= compareInterval, true)
		newcomer := b.listen(ada)
		b.pay(ada)
		c.wantEvents(3, 3)
		newcomer.wantEvents(3, 3)
	})
}

func TestARewindEndsAReplayOfWhatWasLost(t *testing.T) {
	simulate(t, func(_ *testing.T, b *bank) {
		ada := b.newUser()
		b.commit(ada.UserID, notify.KindTransaction, 2000)
		c := b.listen(ada, "since:0")
		synctest.Wait()

		b.lose(ada, notify.Head{Seq: 2})
		time.Sleep(compareInterval + time.Second)
		for c.next("MESSAGE").body != `{"event":"RESYNC","seq":2}` {
			continue // These were queued before.
		}
		b.pay(ada)
		c.wantEvents(3, 3)
		c.wantQuiet(time.Second)
	})
}

func TestARevocationAfterALostOneStillCloses(t *testing.T) {
	simulate(t, func(_ *testing.T, b *bank) {
		ada := b.newUser()
		c := b.connect(ada)
		b.publish(b.setPermissions(ada))
		b.lose(ada, notify.Head{})
		c.wantQuiet(compareInterval + time.Second)
		b.publish(b.lock(ada))
		c.wantError(fault.Locked)
	})
}
