package ws

import (
	"fmt"
	"math/rand/v2"
	"strconv"
	"sync"
	"testing"
	"time"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/internal/fault"
	"github.com/tillbell/tillbell/notify"
)

func TestEachTopicCarriesItsOwnKind(t *testing.T) {
	simulate(t, func(t *testing.T, b *bank) {
		ada := b.newUser()
		topics := []string{"transactions", "account-status", "security"}
		var clients []*client
		for _, topic := range topics {
			clients = append(clients, b.connect(ada))
			clients[len(clients)-1].subscribe(ada.topic(topic), "id:s")
		}
		for _, kind := range []notify.Kind{notify.KindTransaction, notify.KindAccountStatus, notify.KindSecurityAlert, notify.KindInviteStatus} {
			b.publish(b.commit(ada.UserID, kind, 1))
		}
		for i, c := range clients {
			f := c.next("MESSAGE")
			want(t, "seq", f.header["seq"], strconv.Itoa(i+1))
			want(t, "destination", f.header["destination"], ada.topic(topics[i]))
			want(t, "subscription", f.header["subscription"], "s")
			want(t, "message-id", f.header["message-id"], notify.ID(ada.UserID, int64(i+1)).String())
			c.wantQuiet(5 * time.Second)
		}
	})
}

func TestOvertakenAndRepeatedUpdatesNeedNoDatabase(t *testing.T) {
	simulate(t, func(t *testing.T, b *bank) {
		ada := b.newUser()
		c := b.listen(ada)
		first, second := b.commit(ada.UserID, notify.KindTransaction, 2), b.commit(ada.UserID, notify.KindTransaction, 1)
		b.publish(second, second, first, first, second)
		c.wantEvents(1, 3)
		c.wantQuiet(5 * time.Second)
		want(t, "reads", locked(b, func() int { return b.reads }), 0)
	})
}

func TestLostUpdatesAreReadFromTheDatabase(t *testing.T) {
	for _, lost := range []int{1, eventsPerRead, 4 * eventsPerRead} {
		for _, system := range []bool{false, true} {
			t.Run(fmt.Sprintf("lost=%d,system=%v", lost, system), func(t *testing.T) {
				simulate(t, func(t *testing.T, b *bank) {
					ada := b.newUser()
					stream, topic := ada.UserID, ada.topic("notifications")
					if system {
						stream, topic = notify.SystemStream, "/topic/system"
					}
					c := b.connect(ada)
					c.subscribe(topic)

					start := time.Now()
					b.commit(stream, notify.KindTransaction, lost)
					b.publish(b.commit(stream, notify.KindTransaction, 1))
					c.wantEvents(1, lost+1)
					want(t, "a gap is filled at once", time.Since(start) < 100*time.Millisecond, true)

					b.commit(stream, notify.KindTransaction, lost)
					c.wantEvents(lost+2, 2*lost+1)
					want(t, "a lost last update is found", time.Since(start) < 3*time.Second, true)
				})
			})
		}
	}
}

func TestDoubtIsSettledAtOnce(t *testing.T) {
	simulate(t, func(t *testing.T, b *bank) {
		ada := b.newUser()
		c := b.listen(ada)
		start := time.Now()
		b.commit(ada.UserID, notify.KindTransaction, 1)
		listener{b.hub}.Doubt(ada.UserID)
		c.wantEvents(1, 1)
		want(t, "delay", time.Since(start), gapGrace)
	})
}

func TestWithoutSinceDeliveryStartsNow(t *testing.T) {
	simulate(t, func(_ *testing.T, b *bank) {
		ada := b.newUser()
		early, late := b.listen(ada), b.connect(ada)
		delayed := b.commit(ada.UserID, notify.KindTransaction, 1)
		late.subscribe(ada.topic("notifications"))
		b.publish(delayed)
		b.pay(ada)
		early.wantEvents(1, 2)
		late.wantEvents(2, 2)
	})
}

func TestResume(t *testing.T) {
	const resync = -1
	for since, first := range map[int]int{0: resync, 2: resync, 3: 4, 9: 10, 10: 11, 11: resync} {
		t.Run(strconv.Itoa(since), func(t *testing.T) {
			simulate(t, func(t *testing.T, b *bank) {
				ada := b.newUser()
				b.commit(ada.UserID, notify.KindTransaction, 10)
				b.prune(ada.UserID, 3)
				c := b.connect(ada)
				c.subscribe(ada.topic("transactions"), "since:"+strconv.Itoa(since))
				if first == resync {
					want(t, "body", c.next("MESSAGE").body, `{"event":"RESYNC","seq":10}`)
					first = 11
				}
				b.pay(ada)
				c.wantEvents(first, 11)
				c.wantQuiet(5 * time.Second)
				if since == 10 {
					want(t, "reads", locked(b, func() int { return b.reads }), 0)
				}
			})
		})
	}
}

func TestSinceAheadOfTheBusIsNoReasonToResync(t *testing.T) {
	simulate(t, func(_ *testing.T, b *bank) {
		ada := b.newUser()
		c := b.connect(ada)
		b.commit(ada.UserID, notify.KindTransaction, 2)
		c.subscribe(ada.topic("notifications"), "since:1")
		c.wantEvents(2, 2)
	})
}

func TestALongBacklogIsPacedToASlowReader(t *testing.T) {
	simulate(t, func(t *testing.T, b *bank) {
		const backlog, step = 10_000, 100
		ada := b.newUser()
		b.commit(ada.UserID, notify.KindTransaction, backlog)
		c := b.listen(ada, "since:0")
		for seq := 0; seq < backlog; seq += step {
			c.wantEvents(seq+1, seq+step)
			b.pay(ada)
			time.Sleep(time.Second)
			if read := locked(b, func() int { return b.reads }) * eventsPerRead; read > seq+1000 {
				t.Fatalf("%d events were read from the database when the client had taken %d", read, seq)
			}
		}
		c.wantEvents(backlog+1, backlog+backlog/step)
		c.wantQuiet(5 * time.Second)
	})
}

func TestACrowdThatResumesSharesAFewReaders(t *testing.T) {
	simulate(t, func(t *testing.T, b *bank) {
		b.change(func() { b.latency = 5 * time.Millisecond })
		var crowd sync.WaitGroup
		for range 1100 {
			user := b.newUser()
			b.commit(user.UserID, notify.KindTransaction, 2)
			crowd.Go(func() { b.listen(user, "since:1").wantEvents(2, 2) })
		}
		crowd.Wait()
		time.Sleep(compareInterval)
		want(t, "most reads at once", locked(b, func() int { return b.mostReading }), maxHistoryReads)
	})
}

func TestOnlyABurstToACrowdIsHeldBack(t *testing.T) {
	simulate(t, func(t *testing.T, b *bank) {
		crowd := make([]*client, smallestCrowd)
		for i := range crowd {
			crowd[i] = b.connect(b.newUser())
			crowd[i].subscribe("/topic/system")
		}
		delayOf := func(seq int) time.Duration {
			start := time.Now()
			b.publish(b.commit(notify.SystemStream, notify.KindTransaction, 1))
			for _, c := range crowd {
				c.wantEvents(seq, seq)
			}
			return time.Since(start)
		}
		want(t, "the first's delay", delayOf(1), 0)
		want(t, "the second's", delayOf(2), time.Duration(len(crowd))*restPerWrite)
		time.Sleep(longestRest)
		want(t, "a later one's", delayOf(3), 0)
	})
}

func TestSocketsOutlastADatabaseOutage(t *testing.T) {
	simulate(t, func(t *testing.T, b *bank) {
		ada := b.newUser()
		b.pay(ada)
		c, resuming := b.listen(ada), b.connect(ada, "heart-beat:10000,0")
		resuming.subscribe("/user/queue/replies")
		b.commit(ada.UserID, notify.KindTransaction, 1)
		b.setDown(true)
		b.pay(ada)
		resuming.send("SEND", `{"type":"ACCOUNT_INFO"}`, "destination:/app/request-update")
		want(t, "reply", resuming.next("MESSAGE").body[:62], `{"type":"ERROR","success":false,"error":{"code":"UNAVAILABLE",`)
		resuming.send("SUBSCRIBE", "", "id:1", "destination:/topic/system", "since:0", "receipt:1")
		c.wantQuiet(time.Minute)

		newcomer := b.dial()
		newcomer.signIn(ada)
		newcomer.wantError(fault.Unavailable)

		b.setDown(false)
		c.wantEvents(2, 3)
		resuming.next("RECEIPT")
	})
}

func TestNothingFollowsTheReceiptForUnsubscribe(t *testing.T) {
	simulate(t, func(_ *testing.T, b *bank) {
		ada := b.newUser()
		b.commit(ada.UserID, notify.KindTransaction, 3)
		b.change(func() { b.latency = time.Second / 2 })
		c := b.listen(ada, "since:0", "id:s")
		c.send("UNSUBSCRIBE", "", "id:s", "receipt:gone")
		c.next("RECEIPT")
		b.pay(ada)
		c.wantQuiet(5 * time.Second)
	})
}

// The bus loses, delays and repeats at random, while logins are rechecked, the database comes and goes, and clients resume.
func TestEveryEventArrivesOnceAndInOrder(t *testing.T) {
	const events = 300
	for seed := range uint64(20) {
		t.Run(fmt.Sprint("seed=", seed), func(t *testing.T) {
			simulate(t, func(_ *testing.T, b *bank) {
				random := rand.New(rand.NewPCG(seed, 0))
				ada := b.newUser()
				b.change(func() { b.latency = time.Duration(random.IntN(20)) * time.Millisecond })
				topics := map[uuid.UUID]string{ada.UserID: ada.topic("notifications"), notify.SystemStream: "/topic/system"}
				var running sync.WaitGroup
				for stream, topic := range topics {
					c, timing := b.connect(ada), rand.New(rand.NewPCG(seed, random.Uint64()))
					running.Go(func() { commitUnreliably(b, ada, stream, events, timing) })
					delay := time.Duration(random.IntN(1000)) * time.Millisecond
					defer c.wantQuiet(5 * time.Second)
					running.Go(func() {
						time.Sleep(delay)
						c.subscribe(topic, "since:0")
						c.wantEvents(1, events)
					})
				}
				for range 5 {
					time.Sleep(time.Duration(random.IntN(300)) * time.Millisecond)
					b.setDown(true)
					time.Sleep(time.Duration(random.IntN(100)) * time.Millisecond)
					b.setDown(false)
				}
				running.Wait()
			})
		})
	}
}

func commitUnreliably(b *bank, l *login, stream uuid.UUID, events int, random *rand.Rand) {
	for range events {
		update := b.commit(stream, notify.KindTransaction, 1)
		if random.IntN(30) == 0 {
			b.publish(b.setPermissions(l))
		}
		for range random.IntN(3) {
			time.AfterFunc(time.Duration(random.IntN(30))*time.Millisecond, func() { b.publish(update) })
		}
		time.Sleep(time.Duration(random.IntN(10)) * time.Millisecond)
	}
}
