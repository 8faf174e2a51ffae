package ws

import (
	"time"

	"github.com/tillbell/tillbell/internal/wake"
)

// work runs while the stream knows of events that it has not handed out.
func (s *stream) work() {
	for s.hub.ctx.Err() == nil {
		served, missing, done := s.nextJob()
		switch {
		case done:
			return
		case served != nil:
			flushInTurn(served)
			if len(served) >= smallestCrowd {
				wake.After(s.hub.ctx, min(time.Duration(len(served))*restPerWrite, longestRest))
			}
		default:
			s.fill(missing)
		}
	}
}

// gap is the events in (after, through], as one of the stream's epochs numbers them.
type gap struct{ after, through, epoch int64 }

// nextJob hands out what is ready and returns who got it, or else returns what is missing.
func (s *stream) nextJob() (served []*outbox, missing gap, done bool) {
	s.mu.Lock()
	defer s.mu.Unlock()
	switch {
	case s.handOut():
		served = make([]*outbox, len(s.subs))
		for i, sub := range s.subs {
			served[i] = &sub.conn.out
		}
		return served, gap{}, false
	case s.seq == s.latest:
		s.working = false
		return nil, gap{}, true
	case len(s.pending) > 0:
		return nil, gap{s.seq, s.pending[0].seq - 1, s.epoch.Load()}, false
	default:
		return nil, gap{s.seq, s.latest, s.epoch.Load()}, false
	}
}

// fill takes missing events from the database, unless the bus brings them first.
func (s *stream) fill(missing gap) {
	ctx := s.hub.ctx
	if !wake.After(ctx, gapGrace) || !s.stuckAt(missing.after) {
		return
	}
	gapFills.Inc()
	if !isShared(s.id) && missing.through-missing.after > eventsPerRead {
		s.skip(missing)
		return
	}
	messages, err := s.hub.history.page(ctx, s.id, missing.after, missing.through)
	switch {
	case err != nil:
		wake.After(ctx, retryDelay)
	case len(messages) == 0:
		s.skip(missing)
	default:
		s.mu.Lock()
		defer s.mu.Unlock()
		if missing.epoch != s.epoch.Load() {
			return
		}
		for _, m := range messages {
			s.hold(m)
		}
	}
}

func (s *stream) stuckAt(seq int64) bool {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.seq == seq && runAfter(seq, s.pending) == 0
}

// skip moves on past events that are too many to push, or pruned.
// Each subscription then reads them at its client's pace, or is told to resynchronise.
func (s *stream) skip(missing gap) {
	s.mu.Lock()
	defer s.mu.Unlock()
	through := missing.through
	if through <= s.seq || missing.epoch != s.epoch.Load() {
		return
	}
	s.seq, s.pending, s.recent = through, above(through, s.pending), nil
	for _, sub := range s.subs {
		if sub.cursor < through {
			sub.fallBehind()
		}
	}
}
