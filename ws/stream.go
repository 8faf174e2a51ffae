package ws

import (
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/internal/fault"
	"github.com/tillbell/tillbell/notify"
)

// stream is this node's view of one stored stream.
type stream struct {
	hub *Hub
	id  uuid.UUID
	// followers is guarded by Hub.mu.
	followers int
	// access counts the changes of Head.Access. It rises before latest does, so
	// a connection that was checked at this value may see all events through latest.
	access atomic.Int64
	// epoch counts rewinds. What was read in an earlier one is void.
	epoch atomic.Int64

	mu sync.Mutex
	// conns are the connections of the stream's user.
	conns []*conn
	subs  []*subscription
	// seq is the last event handed out, and latest the last known to be committed.
	seq, latest int64
	// latestAt is a time by which latest had committed, in Unix microseconds.
	latestAt int64
	// storedAccess is the highest Head.Access seen.
	storedAccess int64
	// suspect was the latest event when the database last changed instance, until it has been looked for.
	suspect *sighting
	// pending are the events above seq that have arrived, in order.
	pending []message
	// recent are the events that lead up to seq, kept while behind is above zero.
	recent []message
	// behind counts the subscriptions that are not live.
	behind int
	// placed means that the stream has been told where it stands.
	placed  bool
	working bool
}

func isShared(id uuid.UUID) bool { return id == notify.SystemStream || id == notify.StaffStream }

// join adds one of the user's connections.
func (s *stream) join(c *conn) error {
	s.mu.Lock()
	defer s.mu.Unlock()
	if limit := s.hub.config.MaxPerUser; len(s.conns) >= limit {
		return fault.New(fault.RateLimited, "A user may have at most %d connections; close one first", limit)
	}
	s.conns = append(s.conns, c)
	return nil
}

func (s *stream) leave(c *conn) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.conns = slices.DeleteFunc(s.conns, func(other *conn) bool { return other == c })
}

// position returns the latest number known, and whether any is.
func (s *stream) position() (latest int64, placed bool) {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.latest, s.placed
}

// observe takes in a head that was read from the database.
func (s *stream) observe(head notify.Head) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.raiseAccess(head.Access)
	s.raiseLatest(head.Seq, time.Now())
	s.advance()
}

// receive takes in an update from the bus, which may be late, early or a repeat.
func (s *stream) receive(update notify.Update) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.raiseAccess(update.Access)
	for _, event := range update.Events {
		s.raiseLatest(event.Seq, update.Committed)
		if event.Seq > s.seq {
			s.hold(eventMessage(s.id, event, update.Committed))
		}
	}
	s.advance()
}

func (s *stream) raiseAccess(access int64) {
	if access > s.storedAccess {
		s.storedAccess = access
		s.access.Add(1)
		for _, c := range s.conns {
			c.wake()
		}
	}
}

func (s *stream) raiseLatest(seq int64, committedBy time.Time) {
	if s.placed = true; seq > s.latest {
		s.latest, s.latestAt = seq, committedBy.UnixMicro()
	}
	if len(s.subs) == 0 {
		s.seq, s.pending = s.latest, nil
	}
}

// hold keeps a message until its turn. When too many wait, the latest makes way.
func (s *stream) hold(m message) {
	if i, repeat := search(s.pending, m.seq); !repeat && m.seq > s.seq {
		s.pending = slices.Insert(s.pending, i, m)
		s.pending = s.pending[:min(len(s.pending), maxPending)]
	}
}

// advance delivers what can be delivered at once, and leaves the rest to the stream's worker.
// A shared stream has too many subscribers to serve on the publisher's time.
func (s *stream) advance() {
	if !isShared(s.id) && s.handOut() {
		for _, c := range s.conns {
			c.out.flush()
		}
	}
	if s.seq < s.latest && !s.working {
		s.working = true
		go s.work()
	}
}

// handOut queues the events whose turn has come, and reports whether there were any. The caller flushes.
func (s *stream) handOut() bool {
	n := runAfter(s.seq, s.pending)
	if n == 0 {
		return false
	}
	ready := s.pending[:n:n]
	if s.pending = s.pending[n:]; len(s.pending) == 0 {
		s.pending = nil
	}
	s.seq += int64(n)
	for _, sub := range s.subs {
		sub.offer(ready)
	}
	if s.behind > 0 {
		s.recent = append(s.recent, ready...)
		s.recent = s.recent[max(0, len(s.recent)-maxRecent):]
	}
	return true
}
