package ratelimit

import (
	"context"
	"errors"
	"log/slog"
	"sync/atomic"
	"time"

	"github.com/redis/go-redis/v9"
)

const (
	backgroundWait = time.Second
	reviveEvery    = time.Second
)

// addScript takes two arguments a key, the calls to add and a new window's
// milliseconds, and returns two, the total and the milliseconds left.
var addScript = redis.NewScript(`
local totals = {}
for i, key in ipairs(KEYS) do
	totals[2*i-1] = redis.call('INCRBY', key, ARGV[2*i-1])
	totals[2*i] = redis.call('PTTL', key)
	if totals[2*i] < 0 then
		redis.call('PEXPIRE', key, ARGV[2*i])
		totals[2*i] = tonumber(ARGV[2*i])
	end
end
return totals`)

// shared holds the counts of all nodes in Redis, behind a breaker.
type shared struct {
	client *redis.Client
	prefix string
	label  string
	down   atomic.Bool
	// triedAt belongs to the one goroutine that calls revive.
	triedAt time.Time
}

// add sends calls in one round trip and returns the totals. A failure opens the breaker.
func (s *shared) add(ctx context.Context, calls []window, wait time.Duration) ([]window, error) {
	sentAt := time.Now()
	keys, args := make([]string, len(calls)), make([]any, 0, 2*len(calls))
	for i, call := range calls {
		keys[i] = s.prefix + call.key
		args = append(args, call.calls, max(call.ends.Sub(sentAt).Milliseconds(), 1))
	}
	reply, err := s.run(ctx, keys, args, wait)
	if err != nil {
		if !errors.Is(err, context.Canceled) && s.down.CompareAndSwap(false, true) {
			unshared.WithLabelValues(s.label).Set(1)
			slog.Warn("rate limit counts per node until Redis answers", "limit", s.label, "error", err)
		}
		return nil, err
	}
	totals := make([]window, len(calls))
	for i, call := range calls {
		totals[i] = window{key: call.key, calls: reply[2*i], ends: sentAt.Add(time.Duration(reply[2*i+1]) * time.Millisecond)}
	}
	return totals, nil
}

// run returns in time whatever the client's own timeouts are.
func (s *shared) run(ctx context.Context, keys []string, args []any, wait time.Duration) ([]int64, error) {
	ctx, cancel := context.WithTimeout(ctx, wait)
	defer cancel()
	answered := make(chan *redis.Cmd, 1)
	go func() { answered <- addScript.Run(ctx, s.client, keys, args...) }()
	select {
	case command := <-answered:
		return command.Int64Slice()
	case <-ctx.Done():
		return nil, ctx.Err()
	}
}

// revive closes the breaker if Redis takes a write as promptly as a waiting call needs.
func (s *shared) revive(ctx context.Context) bool {
	if time.Since(s.triedAt) < reviveEvery {
		return false
	}
	s.triedAt = time.Now()
	if _, err := s.add(ctx, []window{{}}, exactWait); err != nil {
		return false
	}
	s.down.Store(false)
	unshared.WithLabelValues(s.label).Set(0)
	slog.Info("rate limit is shared again", "limit", s.label)
	return true
}
