// Package timerslack lets Linux wake the process's sleeping threads a little late.
//
// Go's monitor thread naps for 20 µs at a time while system calls are frequent. In a virtual machine,
// where setting a timer is costly, that takes a tenth of a busy server's time. The monitor is also what frees a core
// from a blocked system call, so a process that waits for a disk should leave the slack alone.
package timerslack
