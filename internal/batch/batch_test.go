package batch

import (
	"context"
	"errors"
	"slices"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/tillbell/tillbell/internal/fault"
)

// gated is a queue whose handler doubles its inputs, one batch for each value sent to proceed.
type gated struct {
	*Queue[int, int]
	proceed chan error
	batches [][]int
}

type answer struct {
	value int
	err   error
}

func startGated(t *testing.T, limits Limits) *gated {
	g := &gated{proceed: make(chan error)}
	g.Queue = Start(limits, func(_ context.Context, inputs []int) (outputs []int, _ error) {
		g.batches = append(g.batches, inputs)
		for _, input := range inputs {
			outputs = append(outputs, 2*input)
		}
		return outputs, <-g.proceed
	})
	t.Cleanup(g.Close)
	return g
}

// call returns once the call is queued or answered.
func (g *gated) call(input int) chan answer {
	answered := make(chan answer, 1)
	go func() {
		value, err := g.Do(context.Background(), input)
		answered <- answer{value, err}
	}()
	synctest.Wait()
	return answered
}

func (g *gated) wantBatches(t *testing.T, want ...[]int) {
	t.Helper()
	synctest.Wait()
	if !slices.EqualFunc(g.batches, want, slices.Equal) {
		t.Errorf("the batches were %v, want %v", g.batches, want)
	}
}

func TestALoneCallGoesAtOnceAndTheRestShareTheNextBatch(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		g := startGated(t, Limits{Workers: 1, Size: 2, Waiting: 3, Wait: time.Second})
		answers := []chan answer{g.call(1), g.call(2), g.call(3), g.call(4)}
		if refused := <-g.call(5); !fault.Is(refused.err, fault.Unavailable) {
			t.Errorf("a full queue answered %v", refused)
		}
		outage := errors.New("outage")
		for _, outcome := range []error{nil, nil, outage} {
			g.proceed <- outcome
		}
		for i, want := range []answer{{2, nil}, {4, nil}, {6, nil}, {0, outage}} {
			if got := <-answers[i]; got != want {
				t.Errorf("call %d got %v, want %v", i+1, got, want)
			}
		}
		g.wantBatches(t, []int{1}, []int{2, 3}, []int{4})
	})
}

func TestOnlyABusyQueueLingersAndNeverForLong(t *testing.T) {
	const took = 8 * time.Millisecond
	for _, c := range []struct {
		callers, returning int
		waits              time.Duration
		sizes              []int
	}{
		{callers: busyCalls - 1, waits: 0, sizes: []int{1, 14}},
		{callers: busyCalls, waits: took, sizes: []int{1, 15}},
		{callers: busyCalls, returning: 1, waits: 0, sizes: []int{1, 16}},
		{callers: 30, waits: 0, sizes: []int{1, 29}},
	} {
		synctest.Test(t, func(t *testing.T) {
			g := startGated(t, Limits{Workers: 1, Size: 64, Worthwhile: 20, Waiting: 64, Wait: time.Second})
			for i := range c.callers {
				g.call(i)
			}
			time.Sleep(took)
			g.proceed <- nil
			synctest.Wait()
			for i := range c.returning {
				g.call(i)
			}
			start := time.Now()
			g.proceed <- nil
			sizes := []int{len(g.batches[0]), len(g.batches[1])}
			if waited := time.Since(start); waited != c.waits || !slices.Equal(sizes, c.sizes) {
				t.Errorf("%+v: waited %s, with batches of %v", c, waited, sizes)
			}
		})
	}
}

// startHalving parts odd inputs from even ones. Each batch waits for its own value from proceed.
func startHalving(t *testing.T) (g *gated, running chan []int) {
	g, running = &gated{proceed: make(chan error)}, make(chan []int, 2)
	limits := Limits{Workers: 1, Size: 64, Worthwhile: 16, Waiting: 64, Wait: time.Second}
	g.Queue = StartHalving(limits, func(_ context.Context, inputs []int) ([]int, error) {
		running <- inputs
		return inputs, <-g.proceed
	}, func(inputs []int) (odd []bool) {
		for _, input := range inputs {
			if input < 0 {
				panic("a negative input")
			}
			odd = append(odd, input%2 == 1)
		}
		return odd
	})
	t.Cleanup(g.Close)
	return g, running
}

func TestOnlyEnoughCallsThatPartEvenlyAreHalved(t *testing.T) {
	for _, c := range []struct {
		even, odd int
		sizes     []int
	}{{12, 12, []int{12, 12}}, {12, 11, []int{23}}, {24, 8, []int{32}}, {23, 9, []int{9, 23}}} {
		synctest.Test(t, func(t *testing.T) {
			g, running := startHalving(t)
			g.call(0)
			<-running
			for i := range c.even {
				g.call(2 * i)
			}
			for i := range c.odd {
				g.call(2*i + 1)
			}
			g.proceed <- nil
			synctest.Wait()
			var sizes []int
			for range len(running) {
				sizes = append(sizes, len(<-running))
			}
			close(g.proceed)
			if slices.Sort(sizes); !slices.Equal(sizes, c.sizes) {
				t.Errorf("%+v: batches of %v ran at once", c, sizes)
			}
		})
	}
}

func TestEachHalfIsAnsweredByItself(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		g, running := startHalving(t)
		g.call(0)
		<-running
		var answers []chan answer
		for i := range 24 {
			answers = append(answers, g.call(i))
		}
		g.proceed <- nil
		outage := errors.New("outage")
		g.proceed <- outage
		synctest.Wait()
		failed := len(answers[1]) // the parity of the half that has ended
		for i := failed; i < len(answers); i += 2 {
			if got := <-answers[i]; !errors.Is(got.err, outage) {
				t.Errorf("call %d got %v, want the outage", i, got)
			}
		}
		g.proceed <- nil
		for i := 1 - failed; i < len(answers); i += 2 {
			if got := <-answers[i]; got != (answer{value: i}) {
				t.Errorf("call %d got %v", i, got)
			}
		}
	})
}

func TestABatchThatCannotBeHalvedIsHandledWhole(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		g, running := startHalving(t)
		g.call(0)
		<-running
		for i := range 24 {
			g.call(i)
		}
		last := g.call(-1)
		close(g.proceed)
		if size, got := len(<-running), <-last; size != 25 || got != (answer{value: -1}) {
			t.Errorf("a batch of %d ran, and its last call got %v", size, got)
		}
	})
}

func TestACallWhoseCallerHasGivenUpIsNeverStarted(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		g := startGated(t, Limits{Workers: 1, Size: 8, Waiting: 8, Wait: time.Second})
		for _, late := range []chan answer{g.call(1), g.call(2)} {
			if got := <-late; !fault.Is(got.err, fault.Unavailable) || !strings.Contains(got.err.Error(), "unknown") {
				t.Errorf("got %v, want an unknown outcome", got)
			}
		}
		fresh := g.call(3)
		g.proceed <- nil
		g.proceed <- nil
		<-fresh
		g.wantBatches(t, []int{1}, []int{3})
	})
}

func TestAPanicFailsItsBatchAlone(t *testing.T) {
	q := Start(Limits{Workers: 1, Size: 1, Waiting: 1, Wait: time.Minute}, func(_ context.Context, inputs []int) ([]int, error) {
		return []int{100 / inputs[0]}, nil
	})
	defer q.Close()
	if _, err := q.Do(t.Context(), 0); !fault.Is(err, fault.Internal) {
		t.Errorf("got %v, want an internal error", err)
	}
	if got, err := q.Do(t.Context(), 4); got != 25 || err != nil {
		t.Errorf("the next call got %d, %v", got, err)
	}
}
