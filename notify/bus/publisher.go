package bus

import (
	"context"
	"slices"
	"sync"
	"time"

	"github.com/tillbell/tillbell/internal/wake"
	"github.com/tillbell/tillbell/notify"
)

// publisher sends updates to Redis from a bounded queue, many to a round trip.
type publisher struct {
	*link
	wake wake.Signal

	mu    sync.Mutex
	queue []notify.Update

	// These belong to run.
	spare   []notify.Update
	encoded []byte
	failing bool
}

func newPublisher(l *link) *publisher {
	return &publisher{link: l, wake: wake.NewSignal()}
}

func (p *publisher) enqueue(updates []notify.Update) {
	now := time.Now()
	p.mu.Lock()
	taken := min(len(updates), maxQueued-len(p.queue))
	for _, update := range updates[:taken] {
		update.Committed = now
		p.queue = append(p.queue, update)
	}
	queueDepth.Set(float64(len(p.queue)))
	p.mu.Unlock()

	if taken < len(updates) {
		dropped.WithLabelValues("queue_full").Add(float64(len(updates) - taken))
	}
	p.wake.Ring()
}

func (p *publisher) discard() {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.queue = nil
}

func (p *publisher) run(ctx context.Context) {
	for ctx.Err() == nil {
		select {
		case <-p.wake:
		case <-ctx.Done():
		}
		p.flush(context.WithoutCancel(ctx))
	}
}

// flush empties the queue. What Redis does not take is not tried again: the other nodes find it in the database.
func (p *publisher) flush(ctx context.Context) {
	p.mu.Lock()
	updates, prefix := p.queue, *p.prefix.Load()
	p.queue = p.spare
	queueDepth.Set(0)
	p.mu.Unlock()

	unsent := len(updates)
	for some := range slices.Chunk(updates, maxPerCommand) {
		err := p.send(ctx, prefix, some)
		if err != nil && !p.failing {
			p.complain("Cannot publish to Redis; other nodes will read events from the database", err)
		}
		if p.failing = err != nil; p.failing {
			dropped.WithLabelValues("redis_failed").Add(float64(unsent))
			break
		}
		unsent -= len(some)
	}
	clear(updates)
	p.spare = updates[:0]
}

func (p *publisher) send(ctx context.Context, prefix string, updates []notify.Update) error {
	ctx, cancel := context.WithTimeout(ctx, commandTimeout)
	defer cancel()
	pipeline := p.client.Pipeline()
	p.encoded = p.encoded[:0]
	for _, update := range updates {
		start := len(p.encoded)
		p.encoded = appendUpdate(p.encoded, p.node, update)
		pipeline.Publish(ctx, prefix+update.Stream.String(), p.encoded[start:])
	}
	_, err := pipeline.Exec(ctx)
	return err
}
