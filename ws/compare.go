package ws

import (
	"context"
	"log/slog"
	"maps"
	"slices"
	"sync"
	"time"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/internal/wake"
	"github.com/tillbell/tillbell/notify"
)

// comparer checks the streams against the database. A lost last update leaves
// no gap to notice, so this is how the hub learns of it, be it an event or a revocation.
type comparer struct {
	hub     *Hub
	wake    wake.Signal
	failing bool

	mu      sync.Mutex
	doubted map[*stream]struct{}
}

func newComparer(h *Hub) *comparer {
	return &comparer{hub: h, wake: wake.NewSignal()}
}

// doubt has a stream compared now, without waiting for the next round.
func (c *comparer) doubt(s *stream) {
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.doubted == nil {
		c.doubted = map[*stream]struct{}{}
	}
	c.doubted[s] = struct{}{}
	c.wake.Ring()
}

func (c *comparer) takeDoubted() []*stream {
	c.mu.Lock()
	defer c.mu.Unlock()
	doubted := c.doubted
	c.doubted = nil
	return slices.Collect(maps.Keys(doubted))
}

func (c *comparer) run(ctx context.Context) {
	ticks := time.NewTicker(compareInterval / 2)
	defer ticks.Stop()
	for rested := false; ; {
		select {
		case <-ticks.C:
			if rested || c.failing || !c.hub.config.Bus.Healthy() {
				c.report(ctx, c.compare(ctx, c.hub.allFollowed()))
			}
			rested = !rested
		case <-c.wake:
			c.report(ctx, c.compare(ctx, c.takeDoubted()))
			// A crowd that is connecting then shares the next query.
			wake.After(ctx, gapGrace)
		case <-ctx.Done():
			return
		}
	}
}

func (c *comparer) report(ctx context.Context, err error) {
	if err != nil && !c.failing && ctx.Err() == nil {
		slog.Warn("Cannot compare streams with the database; sockets stay open", "error", err)
	}
	c.failing = err != nil
}

// compare reads the shared streams first and applies them last, so that
// their events reach nobody whose access had ended before those were committed.
func (c *comparer) compare(ctx context.Context, streams []*stream) error {
	var shared, users []*stream
	for _, s := range streams {
		if isShared(s.id) {
			shared = append(shared, s)
		} else {
			users = append(users, s)
		}
	}
	sharedReadings, err := c.read(ctx, shared)
	if err != nil {
		return err
	}
	for some := range slices.Chunk(users, headsPerRead) {
		readings, err := c.read(ctx, some)
		if err != nil {
			return err
		}
		c.apply(readings)
	}
	c.apply(sharedReadings)
	return nil
}

// reading is what the database says of a stream, beside what the stream knew before it asked.
type reading struct {
	stream *stream
	known  knowledge
	head   notify.Head
	// lost means that the last event seen before a failover is no longer stored.
	lost bool
}

func (c *comparer) read(ctx context.Context, streams []*stream) ([]reading, error) {
	if len(streams) == 0 {
		return nil, nil
	}
	ctx, cancel := context.WithTimeout(ctx, compareTimeout)
	defer cancel()
	readings, ids := make([]reading, len(streams)), make([]uuid.UUID, len(streams))
	for i, s := range streams {
		readings[i], ids[i] = reading{stream: s, known: s.knowledge()}, s.id
	}
	if err := c.findLost(ctx, readings); err != nil {
		return nil, err
	}
	heads, err := c.hub.history.heads(ctx, ids)
	for i, id := range ids {
		var stored bool
		if readings[i].head, stored = heads[id]; !stored {
			// A stream that was removed on purpose has not gone back in time.
			readings[i].known.latest, readings[i].known.access = 0, 0
		}
	}
	return readings, err
}

func (c *comparer) apply(readings []reading) {
	rewound := 0
	for _, r := range readings {
		if r.stream.reconcile(r) {
			rewound++
			// Its first new events may have been taken for repeats.
			c.doubt(r.stream)
		}
	}
	if rewound > 0 {
		rewinds.Add(float64(rewound))
		slog.Error("The database has lost commits that were announced; their sockets get RESYNC, and their logins are checked again", "streams", rewound)
	}
}
