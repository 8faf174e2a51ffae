//go:build linux

package bench

import (
	"flag"
	"testing"

	"github.com/tillbell/tillbell/test/harness"
)

const theRelease = "the release"

var release = flag.String("release", "", "an earlier build of the program to measure beside this one; make bench builds it")

// onRelease makes a bank run the earlier build.
func onRelease() harness.Env { return harness.Env{harness.OtherBinary: *release} }

// ifReleased leaves a contender out when there is no earlier build.
func ifReleased(c *contender) *contender {
	if *release == "" {
		c.measure = nil
	}
	return c
}

// besideRelease gives the same work to this build and to the earlier one, and returns them in that order.
func besideRelease(name string, measure func(harness.Env) func(*testing.B) float64) (ours, theirs *contender) {
	return &contender{name: name, measure: measure(nil)}, ifReleased(&contender{name: name + "-release", measure: measure(onRelease())})
}
