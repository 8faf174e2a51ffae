//go:build linux

package bench

import (
	"flag"
	"testing"

	"github.com/tillbell/tillbell/test/harness"
)

var release = flag.String("release", "", "an earlier build of the program, to compare plain transfers with")

// besideARelease shows what the features that a bank does not use cost it: no device, no webhook and no mail.
func (l *lab) besideARelease(b *testing.B) {
	if *release == "" {
		b.Skip("needs -release")
	}
	for name, open := range map[string]func(harness.Env) *bank{
		"PostgreSQL": func(env harness.Env) *bank { return l.clusterBank(b, transferUsers, env) },
		"embedded":   func(env harness.Env) *bank { return newBank(b, transferUsers, env) },
	} {
		ours := l.flood(name, func() *bank { return open(nil) }, 1, pair)
		theirs := l.flood(name+"-release", func() *bank { return open(harness.Env{harness.OtherBinary: *release}) }, 1, pair)
		alternate(b, &theirs.contender, &ours.contender)
		l.compare("Transfers/s, "+name, ours.samples, "the earlier build", theirs.samples)
	}
}
