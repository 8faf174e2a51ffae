//go:build linux

// Package bench measures the real server beside its peers. Run it with `make bench`.
package bench

import (
	"flag"
	"fmt"
	"testing"
	"time"

	"github.com/tillbell/tillbell/test/harness"
)

var (
	runs     = flag.Int("runs", 3, "how many runs each median is taken from")
	runTime  = flag.Duration("run-time", 8*time.Second, "how long a timed run lasts, after its warm-up")
	profiles = flag.String("profiles", "", "a folder for CPU profiles of the server, which slow it a little")
)

func TestMain(m *testing.M) { harness.Main(m) }

// lab is what the benchmarks share.
type lab struct {
	table
	postgres *harness.Postgres
	redis    *harness.Redis
}

// Benchmark times itself, so it must run once: -benchtime=1x.
func Benchmark(b *testing.B) {
	l := &lab{
		// Enough memory for pgbench's tables too. Commits are durable.
		postgres: harness.StartPostgres(b, "shared_buffers=2GB", "max_wal_size=8GB"),
		redis:    harness.StartRedis(b),
	}
	for _, part := range []struct {
		name    string
		measure func(*testing.B)
	}{
		{"transfers", l.transfers},
		{"logins", l.loginFlood},
		{"sockets", l.sockets},
		{"reads", l.reads},
		{"delays", l.deliveryDelays},
		{"channels", l.channelRates},
		{"broadcast", l.broadcastToDevices},
		{"ledger", l.ledger},
		{"upgrade", l.upgrade},
	} {
		b.Run(part.name, func(b *testing.B) {
			l.syncs.add(syncMicroseconds(b))
			part.measure(b)
			l.syncs.add(syncMicroseconds(b))
		})
	}
	fmt.Print("\n", l.String(), "\n")
}

func must(b testing.TB, err error) {
	b.Helper()
	if err != nil {
		b.Fatal(err)
	}
}
