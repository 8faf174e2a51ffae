//go:build linux

package bench

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"
)

// samples holds one figure from each run.
type samples []float64

func (s *samples) add(figure float64) { *s = append(*s, figure) }

func (s samples) median() float64 { return s.quantile(0.5) }

func (s samples) quantile(q float64) float64 {
	return slices.Sorted(slices.Values(s))[int(q*float64(len(s)))]
}

// String gives the median, and the range of the runs.
func (s samples) String() string {
	return fmt.Sprintf("%s (%s–%s)", rounded(s.median()), rounded(slices.Min(s)), rounded(slices.Max(s)))
}

// rounded keeps three significant digits, which is more than the runs agree on.
func rounded(figure float64) string {
	figure, _ = strconv.ParseFloat(strconv.FormatFloat(figure, 'e', 2, 64), 64)
	text := strconv.FormatFloat(figure, 'f', -1, 64)
	for at := len(text) - 3; at > 0 && figure == math.Trunc(figure); at -= 3 {
		text = text[:at] + "," + text[at:]
	}
	return text
}

func milliseconds(d time.Duration) float64 { return d.Seconds() * 1000 }

// contender is one side of a comparison.
type contender struct {
	name string
	// measure is nil for one that cannot take part.
	measure func(*testing.B) float64
	samples
}

// alternate runs the contenders in turn, so that a slow minute on the machine hurts them alike.
func alternate(b *testing.B, contenders ...*contender) {
	for range *runs {
		for _, c := range contenders {
			if c.measure == nil {
				continue
			}
			b.Run(c.name, func(b *testing.B) {
				figure := c.measure(b)
				c.add(figure)
				b.ReportMetric(0, "ns/op")
				b.ReportMetric(figure, "result")
			})
		}
	}
}

// table is the results, in Markdown. A row is left out when -bench did not select all that it needs.
type table struct {
	compared, alone []string
	// syncs is the disk's sync time before and after each part.
	syncs samples
}

func (t *table) compare(work string, ours samples, against string, theirs samples) {
	if len(ours) > 0 && len(theirs) > 0 {
		t.compared = append(t.compared, fmt.Sprintf("| %s | %s | %s | %s | %.2f× |\n", work, ours, against, theirs, ours.median()/theirs.median()))
	}
}

func (t *table) state(work string, ours samples) {
	if len(ours) > 0 {
		t.alone = append(t.alone, fmt.Sprintf("| %s | %s |\n", work, ours))
	}
}

func (t *table) String() string {
	if len(t.syncs) == 0 {
		return "No part was selected.\n"
	}
	disk := fmt.Sprintf("\nThe disk synced in %s µs.\n", t.syncs)
	return "| Work | Tillbell | Against | Its figure | Ratio |\n|---|--:|---|--:|--:|\n" + strings.Join(t.compared, "") + disk +
		"\n| Work | Tillbell |\n|---|--:|\n" + strings.Join(t.alone, "") + disk
}
