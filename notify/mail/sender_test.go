package mail

import (
	"bytes"
	"context"
	"errors"
	"log/slog"
	"slices"
	"sync"
	"sync/atomic"
	"testing"
	"testing/synctest"
	"time"

	"go.uber.org/goleak"
)

func TestMain(m *testing.M) {
	slog.SetDefault(slog.New(slog.DiscardHandler))
	goleak.VerifyTestMain(m)
}

// wire is a transport that does as it is told.
type wire func(Message) error

func (w wire) Open(context.Context) (Batch, error) { return w, nil }
func (w wire) Send(message Message) error          { return w(message) }
func (wire) Close() error                          { return nil }

var errDown = errors.New("the server is down")

// run starts a sender, which stops when the test does, or sooner through stop.
func run(t *testing.T, queue Queue, transport wire) (sender *Sender, stop func()) {
	t.Helper()
	sender, err := NewSender(queue, transport, "bank@tillbell.localhost")
	if err != nil {
		t.Fatal(err)
	}
	ctx, cancel := context.WithCancel(t.Context())
	var running sync.WaitGroup
	running.Go(func() { sender.Run(ctx) })
	t.Cleanup(running.Wait)
	return sender, func() { cancel(); running.Wait() }
}

// pass lets simulated time go by.
func pass(d time.Duration) {
	time.Sleep(d)
	synctest.Wait()
}

func TestALetterIsRetriedEverMoreSlowlyAndThenDies(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		queue, start := &memoryQueue{}, time.Now()
		row := queue.add(1, sample(Welcome))
		var seconds []int
		_, stop := run(t, queue, func(message Message) error {
			seconds = append(seconds, int(time.Since(start).Seconds()))
			if !bytes.Contains(message.Data, []byte("<"+row.claim.ID.String()+"@tillbell.localhost>")) {
				t.Errorf("the Message-ID changed in\n%s", message.Data)
			}
			return errDown
		})
		pass(time.Hour)
		stop()
		want := []int{0, 1, 3, 7, 15, 31, 63, 127, 255, 511, 1023, 1923, 2823}
		if !slices.Equal(seconds, want) || row.Status != Queued || row.Error != errDown.Error() {
			t.Errorf("tried at %v, leaving %+v; want %v", seconds, row.Outcome, want)
		}

		row.Attempts = maxAttempts - 1
		_, stop = run(t, queue, func(Message) error { return errDown })
		pass(longestRetry)
		if stop(); row.Status != Dead || row.Attempts != maxAttempts {
			t.Errorf("the last try left %+v", row.Outcome)
		}
	})
}

func TestAHopelessLetterDiesAtOnceAndAlone(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		queue := &memoryQueue{}
		refused := queue.add(1, sample(Invitation))
		queue.add(1, Letter{Kind: "unheard-of", To: "ada@example.com"})
		queue.add(1, Letter{Kind: Welcome, To: "a@example.com\r\nBcc: b@example.com"})
		queue.add(1, sample(Welcome)).claim.Unreadable = errors.New("sealed with another key")
		good := queue.add(1, sample(Welcome))
		run(t, queue, func(message Message) error {
			if message.ID == refused.claim.ID {
				return &refusal{cause: errors.New("554 listed:\r\n" + sampleLink), permanent: true}
			}
			return nil
		})
		pass(0)
		if queue.count(Dead) != 4 || good.Status != Sent || refused.Error != "554 listed: https://bank.example.com/invite/[hidden]" {
			t.Errorf("%d dead; the good letter is %+v and the refused one %+v", queue.count(Dead), good.Outcome, refused.Outcome)
		}
	})
}

func TestACodeDoesNotWaitForBulkMail(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		queue := &memoryQueue{}
		queue.add(1000, sample(TransferSent))
		sender, _ := run(t, queue, func(message Message) error {
			if bytes.Contains(message.Data, []byte(TransferSent.Subject())) {
				time.Sleep(20 * time.Second)
			}
			return nil
		})
		pass(time.Second / 2)
		queue.add(1, sample(SignInCode))
		sender.Wake()
		if pass(0); queue.count(Sent) != 1 {
			t.Error("the code was not sent at once")
		}
	})
}

func TestTheBulkLaneGivesWayInARushAndCatchesUpAfter(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		queue := &memoryQueue{}
		letter := Letter{Kind: Custom, To: "ada@example.com", Fields: map[string]string{"text": "t", "html": "h"}}
		queue.add(rushLetters+100, letter)
		sender, _ := run(t, queue, func(Message) error { return nil })
		for range 999 {
			queue.add(3, letter)
			sender.Wake()
			pass(time.Millisecond)
		}
		queue.mu.Lock()
		polls := queue.polls
		queue.mu.Unlock()
		if sent := queue.count(Sent); sent != bulkBatch || polls > 25 {
			t.Errorf("a second of rush cost %d letters and %d polls", sent, polls)
		}
		if pass(2 * time.Second); queue.count(Queued) != 0 {
			t.Errorf("%d letters still wait after the rush", queue.count(Queued))
		}
	})
}

func TestNoLetterGoesTwice(t *testing.T) {
	const letters = 50
	for name, trouble := range map[string]func(queue *memoryQueue, stop func()){
		"a slow server":     func(*memoryQueue, func()) {},
		"a node that stops": func(_ *memoryQueue, stop func()) { pass(5 * time.Second); stop() },
		"a database outage": func(queue *memoryQueue, _ func()) {
			queue.failSettling(errDown)
			pass(Lease / 2)
			queue.failSettling(nil)
		},
	} {
		t.Run(name, func(t *testing.T) {
			synctest.Test(t, func(t *testing.T) {
				queue := &memoryQueue{}
				queue.add(letters, sample(TransferSent))
				var sent atomic.Int32
				slow := func(Message) error { time.Sleep(2 * time.Second); sent.Add(1); return nil }
				_, stop := run(t, queue, slow)
				pass(0)
				run(t, queue, slow)
				trouble(queue, stop)
				if pass(5 * Lease); sent.Load() != letters || queue.count(Sent) != letters {
					t.Errorf("%d sent and %d recorded, want %d", sent.Load(), queue.count(Sent), letters)
				}
			})
		})
	}
}
