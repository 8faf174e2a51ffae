// Package ratelimit counts calls by key in fixed windows, on one node or, through Redis, on all.
package ratelimit

import (
	"context"
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/redis/go-redis/v9"
)

const (
	syncEvery = 100 * time.Millisecond
	syncKeys  = 500
	// exactWait is the longest that a call waits for Redis. After one miss, none waits until Redis has answered again.
	exactWait = 250 * time.Millisecond
)

// Limiter applies one Rule to many keys.
type Limiter struct {
	label  string
	exact  bool
	counts counts
	// shared is nil on a node that counts alone.
	shared  *shared
	stop    context.CancelFunc
	syncing sync.WaitGroup
}

// New returns a limiter that never waits. It decides from this node's counts
// and trades them with the other nodes in the background, so a burst spread
// over several nodes can pass the limit for a moment. The client may be nil.
//
// A name such as "bank1:api" keeps apart the banks that share a Redis. Logs and metrics show its last part.
func New(name string, rule Rule, client *redis.Client) *Limiter {
	ctx, stop := context.WithCancel(context.Background())
	l := &Limiter{label: name[strings.LastIndexByte(name, ':')+1:], counts: counts{rule: rule}, stop: stop}
	if client != nil && !rule.off() {
		l.shared = &shared{client: client, prefix: "tillbell:rate:" + name + ":", label: l.label}
		l.syncing.Go(func() { l.keepInSync(ctx) })
	}
	return l
}

// NewExact returns a limiter that asks Redis about each call, for as long as Redis answers promptly.
func NewExact(name string, rule Rule, client *redis.Client) *Limiter {
	l := New(name, rule, client)
	l.exact = true
	return l
}

// Allow counts a call for key. When the key is past its limit, it says how long to wait.
func (l *Limiter) Allow(key string) (retryAfter time.Duration, ok bool) {
	if l.counts.rule.off() {
		return 0, true
	}
	now := time.Now()
	asking := l.exact && l.shared != nil && !l.shared.down.Load()
	left, ok := l.counts.take(key, now, l.shared != nil && !asking)
	if ok && asking {
		left, ok = l.ask(window{key: strings.Clone(key), calls: 1, ends: now.Add(left)})
	}
	if ok {
		return 0, true
	}
	refusals.WithLabelValues(l.label).Inc()
	return max(left, time.Millisecond), false
}

// Close stops the background work. It leaves the Redis client open.
func (l *Limiter) Close() {
	l.stop()
	l.syncing.Wait()
}

// ask judges a call that this node would allow by the count of all nodes.
func (l *Limiter) ask(call window) (left time.Duration, ok bool) {
	totals, err := l.shared.add(context.Background(), []window{call}, exactWait)
	if err != nil {
		return 0, true
	}
	l.counts.learn(totals, time.Now())
	return time.Until(totals[0].ends), totals[0].calls <= l.counts.rule.Limit
}

func (l *Limiter) keepInSync(ctx context.Context) {
	ticker := time.NewTicker(syncEvery)
	defer ticker.Stop()
	for {
		select {
		case <-ticker.C:
			l.sync(ctx)
		case <-ctx.Done():
			return
		}
	}
}

// sync never sends a call twice: a hung Redis may yet count the first try.
func (l *Limiter) sync(ctx context.Context) {
	if l.shared.down.Load() && !l.shared.revive(ctx) {
		return
	}
	for calls := range slices.Chunk(l.counts.drain(time.Now()), syncKeys) {
		totals, err := l.shared.add(ctx, calls, backgroundWait)
		if err != nil {
			return
		}
		l.counts.learn(totals, time.Now())
	}
}
