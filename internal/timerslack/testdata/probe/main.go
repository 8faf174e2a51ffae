// Command probe starts with the slack that it is given, relaxes it, and prints that of several threads.
package main

import (
	"fmt"
	"os"
	"runtime"
	"strconv"

	"golang.org/x/sys/unix"

	"github.com/tillbell/tillbell/internal/timerslack"
)

func main() {
	runtime.LockOSThread()
	if len(os.Args) > 1 {
		slack, _ := strconv.Atoi(os.Args[1])
		_ = unix.Prctl(unix.PR_SET_TIMERSLACK, uintptr(slack), 0, 0, 0)
		panic(unix.Exec(os.Args[0], os.Args[:1], os.Environ()))
	}

	asked, slacks := make(chan struct{}), make(chan int)
	const threads = 3
	for range threads {
		go func() {
			runtime.LockOSThread()
			slacks <- 0
			<-asked
			slack, _ := unix.PrctlRetInt(unix.PR_GET_TIMERSLACK, 0, 0, 0, 0)
			slacks <- slack
		}()
		<-slacks
	}
	timerslack.Relax()
	close(asked)
	fmt.Print(<-slacks, <-slacks, <-slacks)
}
