package ratelimit

import (
	"strings"
	"sync"
	"time"
)

// generationKeys bounds memory: two generations are kept. Past it, the keys quiet for longest are forgotten.
const generationKeys = 100_000

// window is one key's count. It opens with the key's first call.
type window struct {
	key   string
	calls int64
	ends  time.Time
	// unsent is how many of the calls Redis has not been told of.
	unsent int64
	// listed says that it is among those owing.
	listed bool
}

// counts is what this node knows: its own calls, and the other nodes' as last heard.
type counts struct {
	rule Rule

	mu                sync.Mutex
	current, previous map[string]*window
	rotatedAt         time.Time
	// owing lists the windows that have unsent calls.
	owing []*window
}

// take counts a call, unless the key is at its limit. One that is owed to Redis is kept for the next drain.
func (c *counts) take(key string, now time.Time, owed bool) (left time.Duration, ok bool) {
	c.mu.Lock()
	defer c.mu.Unlock()
	w := c.open(key, now)
	if w.calls >= c.rule.Limit {
		return w.ends.Sub(now), false
	}
	w.calls++
	if owed {
		w.unsent++
		if !w.listed && len(c.owing) < generationKeys {
			c.owing, w.listed = append(c.owing, w), true
		}
	}
	return w.ends.Sub(now), true
}

// drain returns the unsent calls and forgets them. Those of a window that has ended would count against the next.
func (c *counts) drain(now time.Time) []window {
	c.mu.Lock()
	defer c.mu.Unlock()
	unsent := make([]window, 0, len(c.owing))
	for _, w := range c.owing {
		if w.unsent > 0 && w.ends.After(now) {
			unsent = append(unsent, window{key: w.key, calls: w.unsent, ends: w.ends})
		}
		w.unsent, w.listed = 0, false
	}
	c.owing = nil
	return unsent
}

// learn adopts the counts of all nodes. A count never falls, since Redis may have missed some of ours.
func (c *counts) learn(totals []window, now time.Time) {
	c.mu.Lock()
	defer c.mu.Unlock()
	for _, total := range totals {
		if total.ends.After(now) {
			w := c.open(total.key, now)
			w.calls = max(w.calls, total.calls+w.unsent)
			w.ends = total.ends
		}
	}
}

func (c *counts) open(key string, now time.Time) *window {
	w := c.current[key]
	if w == nil {
		if w = c.previous[key]; w == nil {
			// The caller's string may point into a request buffer that will be reused.
			w = &window{key: strings.Clone(key)}
		}
		if len(c.current) >= generationKeys || now.Sub(c.rotatedAt) >= c.rule.Window {
			c.previous, c.current, c.rotatedAt = c.current, map[string]*window{}, now
		}
		c.current[w.key] = w
	}
	if !w.ends.After(now) {
		w.calls, w.unsent, w.ends = 0, 0, now.Add(c.rule.Window)
	}
	return w
}
