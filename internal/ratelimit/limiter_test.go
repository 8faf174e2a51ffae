package ratelimit

import (
	"slices"
	"strconv"
	"testing"
	"testing/synctest"
	"time"

	"github.com/redis/go-redis/v9"

	"github.com/tillbell/tillbell/test/harness"
)

func TestMain(m *testing.M) { harness.Main(m) }

func TestRules(t *testing.T) {
	for text, want := range map[string]Rule{"50/15m": {50, 15 * time.Minute}, "1/1h30m": {1, 90 * time.Minute}, "OFF": {}} {
		got := Rule{Limit: 9}
		if err := got.UnmarshalText([]byte(text)); err != nil || got != want {
			t.Errorf("%q: got %v, %v", text, got, err)
		}
	}
	for _, text := range []string{"", "50", "50/", "/1m", "0/1m", "-1/1m", "5/0s", "5/1ms", "5/1d", "1.5/1m"} {
		if new(Rule).UnmarshalText([]byte(text)) == nil {
			t.Errorf("%q was accepted", text)
		}
	}
}

// allowed makes calls for a key, and counts those that pass.
func allowed(l *Limiter, key string, calls int) (passed int) {
	for range calls {
		if _, ok := l.Allow(key); ok {
			passed++
		}
	}
	return passed
}

func TestAWindowOpensWithItsFirstCall(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		l := New("test", Rule{Limit: 3, Window: time.Minute}, nil)
		defer l.Close()
		allowed(l, "early", 1)
		time.Sleep(50 * time.Second)
		if got := allowed(l, "late", 5); got != 3 {
			t.Errorf("%d calls passed", got)
		}
		time.Sleep(20 * time.Second)
		if got := allowed(l, "early", 5) + allowed(l, "new", 5); got != 6 {
			t.Errorf("%d calls of other keys passed", got)
		}
		wait, ok := l.Allow("late")
		if ok || wait != 40*time.Second {
			t.Errorf("got %v, %v", wait, ok)
		}
		time.Sleep(wait)
		if got := allowed(l, "late", 5); got != 3 {
			t.Errorf("%d calls passed in the next window", got)
		}
	})
}

func TestOffAllowsEverything(t *testing.T) {
	if got := allowed(NewExact("test", Rule{}, nil), "key", 100); got != 100 {
		t.Errorf("%d calls passed", got)
	}
}

func TestAFloodOfKeysIsBoundedAndFreesNoBusyKey(t *testing.T) {
	l := New("test", Rule{Limit: 1, Window: time.Hour}, nil)
	passed := 0
	for n := range 5 * generationKeys / 2 {
		l.Allow(strconv.Itoa(n))
		if n%1000 == 0 {
			passed += allowed(l, "busy", 1)
		}
	}
	if kept := len(l.counts.current) + len(l.counts.previous); passed != 1 || kept > 2*generationKeys {
		t.Errorf("the busy key passed %d times, and %d keys are kept", passed, kept)
	}
}

func twoNodes(t *testing.T, build func(string, Rule, *redis.Client) *Limiter) (a, b *Limiter, server *harness.Redis) {
	server = harness.StartRedis(t)
	// This client never gives up, so any bound on a wait is the limiter's own.
	client := redis.NewClient(&redis.Options{Addr: server.Addr, ReadTimeout: -1})
	rule := Rule{Limit: 4, Window: time.Hour}
	a, b = build("test", rule, client), build("test", rule, client)
	t.Cleanup(func() {
		a.Close()
		b.Close()
		client.Close()
	})
	return a, b, server
}

func TestEachCallOfTheOpenWindowIsSentOnce(t *testing.T) {
	c, start := counts{rule: Rule{Limit: 3, Window: time.Minute}}, time.Now()
	later := start.Add(time.Minute)
	for _, at := range []time.Time{start, later, later, later, later} {
		c.take("key", at, true)
	}
	c.take("asked about", later, false)
	if got, want := c.drain(later), []window{{key: "key", calls: 3, ends: later.Add(time.Minute)}}; !slices.Equal(got, want) {
		t.Errorf("drained %v, want %v", got, want)
	}
	if again := c.drain(later); len(again) > 0 {
		t.Errorf("then drained %v", again)
	}

	c.take("other", later, true)
	c.learn([]window{{key: "other", calls: 2, ends: later.Add(time.Second)}}, later)
	if left, ok := c.take("other", later, true); ok || left != time.Second {
		t.Errorf("after two calls elsewhere and one unsent, got %v, %v", left, ok)
	}
}

func TestAfterALongOutageOnlyTheOpenWindowsAreSent(t *testing.T) {
	const keys = generationKeys / 4
	c, now := counts{rule: Rule{Limit: 10, Window: time.Minute}}, time.Now()
	c.take("returns", now, true)
	c.take("leaves", now, true)
	for range 6 {
		now = now.Add(time.Minute)
		for key := range keys {
			c.take(strconv.Itoa(key), now, true)
		}
	}
	c.take("returns", now, true)
	sent := c.drain(now)
	if len(sent) != keys+1 || slices.ContainsFunc(sent, func(w window) bool { return w.calls != 1 || !w.ends.After(now) }) {
		t.Errorf("drained %d windows, want %d open ones of one call each", len(sent), keys+1)
	}
}

func wantExactSharing(t *testing.T, a, b *Limiter) {
	t.Helper()
	harness.Eventually(t, "two nodes to share one limit", func() bool {
		key := harness.Unique()
		return allowed(a, key, 3) == 3 && allowed(b, key, 3) == 1 && allowed(a, key, 1) == 0
	})
}

func TestExactLimitsSurviveRedis(t *testing.T) {
	t.Parallel()
	a, b, server := twoNodes(t, NewExact)
	wantExactSharing(t, a, b)
	for _, outage := range []struct{ begin, end func() }{
		{server.Pause, server.Resume},
		{func() { server.Kill(t) }, func() { server.Start(t) }},
	} {
		outage.begin()
		key := harness.Unique()
		if onA, onB := allowed(a, key, 9), allowed(b, key, 9); onA != 4 || onB != 4 || !a.shared.down.Load() {
			t.Errorf("without Redis, %d and %d calls passed", onA, onB)
		}
		outage.end()
		wantExactSharing(t, a, b)
	}
}

func wantBackgroundSharing(t *testing.T, a, b *Limiter) {
	t.Helper()
	harness.Eventually(t, "a node to learn of another's calls", func() bool {
		key := harness.Unique()
		allowed(a, key, 2)
		a.sync(t.Context())
		allowed(b, key, 1)
		b.sync(t.Context())
		return allowed(b, key, 3) == 1
	})
}

func TestBackgroundLimitsSurviveRedis(t *testing.T) {
	t.Parallel()
	a, b, server := twoNodes(t, New)
	server.Pause()
	if got := allowed(a, "key", 9); got != 4 {
		t.Errorf("with Redis hung, %d calls passed", got)
	}
	harness.Eventually(t, "the breaker to open", a.shared.down.Load)
	server.Resume()
	harness.Eventually(t, "the breaker to close", func() bool { return !a.shared.down.Load() })

	// From here the test decides when the nodes trade counts.
	a.Close()
	b.Close()
	wantBackgroundSharing(t, a, b)
}
