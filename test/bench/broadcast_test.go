//go:build linux

package bench

import (
	"flag"
	"strconv"
	"sync/atomic"
	"testing"
	"time"

	"github.com/tillbell/tillbell/test/harness"
)

const devicesEach = 20

var broadcastDevices = flag.Int("devices", 100_000, "how many devices the broadcast goes to")

// broadcastToDevices raises a security alert at each tenth of the way. Its device is at the same push service as all the others.
func (l *lab) broadcastToDevices(b *testing.B) {
	var (
		k                 = l.clusterBank(b, *broadcastDevices/devicesEach, harness.ExemptLoopback)
		devices           = int64(len(k.customers) * devicesEach)
		announced, alerts atomic.Int64
		service           = countByUrgency(b, &announced, &alerts)
		keys              = harness.NewSubscription(b, service)
	)
	stop := k.run(b, k.A)
	must(b, inParallel(int(devices), 16, func(i int) error {
		body := keys.Registration()
		body["endpoint"] = keys.Endpoint + strconv.Itoa(i)
		k.customers[i%len(k.customers)].Post("/push/devices", body).Created()
		return nil
	}))
	stop()

	var (
		memory, slowestAlert samples
		victims              int
	)
	rate := &contender{name: "devices", measure: func(b *testing.B) float64 {
		defer k.run(b, k.A)()
		announced.Store(0)
		alerts.Store(0)
		var peak, slowest float64
		start := time.Now()
		k.Anonymous(b).WithToken(k.admin).Post("/admin/broadcast", harness.JSON{"message": "We close at noon on Friday."}).OK()
		for tenth := int64(1); tenth <= 10; tenth++ {
			harness.Eventually(b, "the broadcast to go on", func() bool {
				peak = max(peak, residentKiB(b, k.A.PID()))
				return announced.Load() >= tenth*devices/10
			})
			if tenth < 10 {
				raised, victim := time.Now(), k.customers[victims%len(k.customers)].For(b)
				victims++
				victim.Login(victim.Email, "Wrong-horse-9").Fails(401, "INVALID_PASSWORD")
				harness.Eventually(b, "the alert", func() bool { return alerts.Load() >= tenth*devicesEach })
				slowest = max(slowest, milliseconds(time.Since(raised)))
			}
		}
		memory.add(peak / 1024)
		slowestAlert.add(slowest)
		return float64(devices) / time.Since(start).Seconds()
	}}
	alternate(b, rate)
	l.state("Pushes a second in a broadcast to "+rounded(float64(devices))+" devices", rate.samples)
	l.state("MiB resident in the node, at its peak", memory)
	l.state("ms for the slowest of nine security alerts raised meanwhile", slowestAlert)
}
