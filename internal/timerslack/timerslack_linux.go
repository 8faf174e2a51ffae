package timerslack

import (
	"runtime"
	"syscall"
	"time"

	"golang.org/x/sys/unix"
)

const (
	kernelDefault = 50 * time.Microsecond
	// relaxed is as exact as Go's own timers are in a process that waits for the network.
	relaxed = time.Millisecond
	// The monitor costs the same on any machine, while a thread that looks for work may also wake late.
	// That trade has been measured only on so many cores.
	mostCores = 2
)

// Relax does nothing where Go may use more cores, in a build with cgo, or if the operator has chosen a slack.
func Relax() {
	slack, err := unix.PrctlRetInt(unix.PR_GET_TIMERSLACK, 0, 0, 0, 0)
	if err == nil && time.Duration(slack) == kernelDefault && runtime.GOMAXPROCS(0) <= mostCores {
		// The monitor runs no goroutine, so it can be reached only along with the other threads.
		_, _, _ = syscall.AllThreadsSyscall(unix.SYS_PRCTL, unix.PR_SET_TIMERSLACK, uintptr(relaxed), 0)
	}
}
