package ws

import (
	"context"
	"slices"
	"time"

	"github.com/google/uuid"
)

// A database that fails over to a replica that was behind goes back in time, and gives out the lost numbers
// again. While it is still behind a stream, its head shows that. Once it has caught up, only the events' times do.

// unknownAccess is below every stored value, so that whichever comes next counts as a change.
const unknownAccess = -1

// sighting says that an event had committed by a time.
type sighting struct {
	seq int64
	at  time.Time
}

// knowledge is what a stream holds to be committed.
type knowledge struct {
	latest, access int64
	suspect        *sighting
}

func (s *stream) knowledge() knowledge {
	s.mu.Lock()
	defer s.mu.Unlock()
	return knowledge{s.latest, s.storedAccess, s.suspect}
}

// suspectLoss has every stream's last event looked for in the database, and every login checked again.
func (h *Hub) suspectLoss() {
	for _, s := range h.allFollowed() {
		s.mu.Lock()
		// After two failovers in a row, the first is still to be answered for.
		seen := sighting{s.latest, time.UnixMicro(s.latestAt)}
		if s.suspect != nil {
			seen = *s.suspect
		}
		s.suspect, s.storedAccess = &seen, unknownAccess
		s.mu.Unlock()
		h.comparer.doubt(s)
	}
}

// findLost marks the readings whose suspect events are gone.
func (c *comparer) findLost(ctx context.Context, readings []reading) error {
	var (
		ids   []uuid.UUID
		seqs  []int64
		times []time.Time
	)
	for _, r := range readings {
		if seen := r.known.suspect; seen != nil {
			ids, seqs, times = append(ids, r.stream.id), append(seqs, seen.seq), append(times, seen.at)
		}
	}
	if len(ids) == 0 {
		return nil
	}
	lost, err := c.hub.config.Failover.LostEvents(ctx, ids, seqs, times)
	for i := range readings {
		readings[i].lost = slices.Contains(lost, readings[i].stream.id)
	}
	return err
}

// reconcile is observe for a head that may lie behind what the stream knew. It reports whether it did.
func (s *stream) reconcile(r reading) (rewound bool) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.suspect == r.known.suspect {
		s.suspect = nil
	}
	lostEvents := r.lost || r.head.Seq < r.known.latest
	if rewound = lostEvents || r.head.Access < r.known.access; rewound {
		s.storedAccess = unknownAccess
	}
	s.raiseAccess(r.head.Access)
	if lostEvents {
		s.rewind(r.head.Seq)
	}
	s.raiseLatest(r.head.Seq, time.Now())
	s.advance()
	return rewound
}

// rewind starts the stream again from a stored head, and tells every subscription so. It needs s.mu.
func (s *stream) rewind(seq int64) {
	s.epoch.Add(1)
	s.seq, s.latest, s.latestAt, s.pending, s.recent = seq, seq, time.Now().UnixMicro(), nil, nil
	if s.suspect != nil {
		// The instance changed while this head was being read. The loss need not be told twice.
		s.suspect = &sighting{seq, time.Now()}
	}
	for _, sub := range s.subs {
		sub.cursor = seq
		sub.conn.out.sendMessage(sub, resyncMessage(seq))
	}
}
