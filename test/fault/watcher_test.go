package fault_test

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/tillbell/tillbell/test/harness"
)

// What can end a socket, besides an ERROR frame.
const (
	byChoice    = "the subscriber"
	withoutWord = "a lost connection"
)

type event struct {
	Event, TransactionID, Direction string
	Seq                             int
	Amount, NewBalance              Amount
}

// watcher follows one of a user's topics from its beginning. It resumes on the other node when its
// socket ends, and also now and then by choice, so that a node that has returned has sockets to lose again.
type watcher struct {
	user  *User
	topic string
	// stay is how many frames it reads from one socket.
	stay int

	mu      sync.Mutex
	seen    []string
	balance Amount
	// last is the number of the latest event, and holds counts those about holds.
	last, holds int
	// endings counts sockets by what ended them.
	endings map[string]int
}

func watch(t *testing.T, c cluster, user *User, kind string, number int) *watcher {
	w := &watcher{user: user, topic: "/topic/" + kind + "/" + user.ID, stay: 20 + 10*number, endings: map[string]int{}}
	var watching sync.WaitGroup
	t.Cleanup(watching.Wait)
	watching.Go(func() {
		for node := number; t.Context().Err() == nil; node++ {
			if err := w.follow(t.Context(), c.Node(node)); err != nil {
				t.Errorf("%s: %v", w.topic, err)
				return
			}
			time.Sleep(retryPause)
		}
	})
	return w
}

// follow returns an error only when a promise is broken.
func (w *watcher) follow(ctx context.Context, node *harness.Node) error {
	socket, err := w.user.On(node).TryConnect()
	if err != nil {
		return nil //nolint:nilerr // a node that is down, or has no database, may refuse
	}
	defer socket.Close()
	defer context.AfterFunc(ctx, socket.Close)()
	// A failure shows in what is read next.
	_ = socket.TrySubscribe(w.topic, fmt.Sprint("since:", w.last))

	for range w.stay {
		frame, err := socket.Read(harness.Patience)
		switch {
		case errors.Is(err, harness.ErrSilence), frame.Command == "RECEIPT":
		case errors.Is(err, harness.ErrClosed):
			return w.ended(withoutWord)
		case frame.Command == "ERROR":
			return w.ended(frame.Header["message"])
		case err != nil:
			return err
		default:
			if err := w.take(frame.Body); err != nil {
				return err
			}
		}
	}
	return w.ended(byChoice)
}

func (w *watcher) take(body string) error {
	var e event
	if err := json.Unmarshal([]byte(body), &e); err != nil {
		return err
	}
	if e.Direction == "OUT" {
		e.Amount = -e.Amount
	}
	w.mu.Lock()
	defer w.mu.Unlock()
	// The topic of transactions leaves out holds, and so their numbers.
	whole := strings.Contains(w.topic, "notifications")
	if e.Seq <= w.last || whole && e.Seq != w.last+1 || e.Event != "TRANSACTION" && (!whole || e.Event != "HOLD") {
		return fmt.Errorf("event %d was followed by %s %d", w.last, e.Event, e.Seq)
	}
	if w.last = e.Seq; e.Event == "HOLD" {
		w.holds++
		return nil
	}
	if e.NewBalance != w.balance+e.Amount {
		return fmt.Errorf("a balance of %s was followed by %s", w.balance, body)
	}
	w.seen, w.balance = append(w.seen, e.TransactionID), e.NewBalance
	return nil
}

func (w *watcher) ended(code string) error {
	if !slices.Contains([]string{byChoice, withoutWord, "SERVER_SHUTDOWN", "UNAVAILABLE", "SLOW_CONSUMER"}, code) {
		return fmt.Errorf("the socket was ended by %s, after which a client would not resume", code)
	}
	w.mu.Lock()
	defer w.mu.Unlock()
	w.endings[code]++
	return nil
}

func (w *watcher) transactions() []string {
	w.mu.Lock()
	defer w.mu.Unlock()
	return w.seen
}

func (w *watcher) holdEvents() int {
	w.mu.Lock()
	defer w.mu.Unlock()
	return w.holds
}

// endings adds up how the watchers' sockets have ended.
func (l *load) endings() map[string]int {
	total := map[string]int{}
	for _, w := range l.watchers {
		w.mu.Lock()
		for code, count := range w.endings {
			total[code] += count
		}
		w.mu.Unlock()
	}
	return total
}
