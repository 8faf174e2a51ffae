package logbuffer

import (
	"fmt"
	"strings"
	"sync"
	"testing"
	"testing/synctest"
	"time"
)

type writes struct {
	mu   sync.Mutex
	each []string
}

func (w *writes) Write(p []byte) (int, error) {
	w.mu.Lock()
	defer w.mu.Unlock()
	w.each = append(w.each, string(p))
	return len(p), nil
}

func (w *writes) all() []string {
	w.mu.Lock()
	defer w.mu.Unlock()
	return w.each
}

func TestAQuietLogWaitsForNothing(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		var out writes
		log := New(&out)
		for i := range 100 {
			if fmt.Fprintln(log, i); len(out.all()) != i+1 {
				t.Fatalf("line %d was held back", i)
			}
			time.Sleep(period / 3)
		}
	})
}

func TestABusyLogIsWrittenWholeInOrderAndSoon(t *testing.T) {
	for name, end := range map[string]func(*Writer){
		"by itself": func(*Writer) { time.Sleep(period); synctest.Wait() },
		"flushed":   (*Writer).Flush,
	} {
		synctest.Test(t, func(t *testing.T) {
			var (
				out  writes
				want strings.Builder
			)
			log := New(&out)
			for i := range 1000 {
				line := fmt.Sprintln(i, strings.Repeat("x", i%100))
				want.WriteString(line)
				fmt.Fprint(log, line)
			}
			end(log)
			if strings.Join(out.all(), "") != want.String() || len(out.all()) > 30 {
				t.Errorf("%s: %d writes gave %q", name, len(out.all()), out.all())
			}
			for _, write := range out.all() {
				if len(write) > capacity || !strings.HasSuffix(write, "\n") {
					t.Errorf("%s: one write was %q", name, write)
				}
			}
		})
	}
}
