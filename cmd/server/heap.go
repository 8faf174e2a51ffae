package main

import (
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
)

// leastHeadroom is how much may be allocated between two collections, however small the heap is. Go
// would allow only as much as is live, so a busy node with few sockets would collect dozens of times a second.
const leastHeadroom = 32 << 20

// leastPercent is the headroom of a large heap, which is mostly sockets. Go's own 100 would double what each takes.
const leastPercent = 66

// keepHeadroom retunes the garbage collector after each cycle, unless the operator has tuned it.
func keepHeadroom() {
	if os.Getenv("GOGC") != "" {
		return
	}
	// Go treats a smaller heap as being this large.
	const leastLive = 4 << 20
	live := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
	metrics.Read(live)
	debug.SetGCPercent(int(max(leastPercent, 100*leastHeadroom/max(live[0].Value.Uint64(), leastLive))))
	runtime.AddCleanup(new([64]byte), func(struct{}) { keepHeadroom() }, struct{}{})
}

// sampleHeapRarely keeps the heap profile, at less than the 2% of a busy node's time that Go's own rate takes.
func sampleHeapRarely() {
	const bytesPerSample = 16 << 20
	runtime.MemProfileRate = bytesPerSample
}
