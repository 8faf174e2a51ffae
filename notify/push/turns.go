package push

import (
	"sync"
	"time"

	"github.com/google/uuid"
)

const (
	requestsPerDevice = 8
	// stalledAfter is how long a device may keep all its requests waiting before it counts as stalled.
	stalledAfter = 500 * time.Millisecond
)

// turns keeps a device that does not answer from taking every request of the lane that it shares with others.
type turns struct {
	mu      sync.Mutex
	devices map[uuid.UUID]*deviceTurns
}

type deviceTurns struct {
	requests chan struct{}
	// takers counts those who have a turn or wait for one.
	takers    int
	lastTaken time.Time
}

// take waits for a turn, and returns what ends it. It reports false when the device has stalled.
func (t *turns) take(device uuid.UUID) (done func(), ok bool) {
	own, stalledAt := t.join(device)
	select {
	case own.requests <- struct{}{}:
	default:
		select {
		case own.requests <- struct{}{}:
		case <-time.After(time.Until(stalledAt)):
			t.leave(device)
			return nil, false
		}
	}
	t.mu.Lock()
	defer t.mu.Unlock()
	own.lastTaken = time.Now()
	return func() {
		<-own.requests
		t.leave(device)
	}, true
}

func (t *turns) join(device uuid.UUID) (own *deviceTurns, stalledAt time.Time) {
	t.mu.Lock()
	defer t.mu.Unlock()
	if t.devices == nil {
		t.devices = map[uuid.UUID]*deviceTurns{}
	}
	if own = t.devices[device]; own == nil {
		own = &deviceTurns{requests: make(chan struct{}, requestsPerDevice), lastTaken: time.Now()}
		t.devices[device] = own
	}
	own.takers++
	return own, own.lastTaken.Add(stalledAfter)
}

func (t *turns) leave(device uuid.UUID) {
	t.mu.Lock()
	defer t.mu.Unlock()
	if t.devices[device].takers--; t.devices[device].takers == 0 {
		delete(t.devices, device)
	}
}
