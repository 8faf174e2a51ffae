// Package logbuffer spares a busy log a system call for each line.
package logbuffer

import (
	"io"
	"sync"
	"time"
)

const (
	// period is the longest that a line waits, and so the most of a log that a crash can lose.
	period = 20 * time.Millisecond
	// directLines is how many lines of a period are written at once. A quiet log has no more.
	directLines = 8
	// capacity is what a pipe takes in one piece, so that lines of other processes fall only between ours.
	capacity = 4096
)

// Writer takes whole lines, and never splits one.
type Writer struct {
	out io.Writer

	mu      sync.Mutex
	lines   int
	waiting []byte
}

// New returns a writer that must be flushed before the process ends.
func New(out io.Writer) *Writer { return &Writer{out: out} }

func (w *Writer) Write(line []byte) (int, error) {
	w.mu.Lock()
	defer w.mu.Unlock()
	if w.lines++; w.lines == 1 {
		time.AfterFunc(period, w.Flush)
	}
	if w.lines <= directLines {
		return w.out.Write(line)
	}
	if len(w.waiting)+len(line) > capacity {
		w.writeWaiting()
	}
	w.waiting = append(w.waiting, line...)
	return len(line), nil
}

// Flush writes the lines that are waiting, and begins a new period.
func (w *Writer) Flush() {
	w.mu.Lock()
	defer w.mu.Unlock()
	w.writeWaiting()
	w.lines = 0
}

func (w *Writer) writeWaiting() {
	if len(w.waiting) > 0 {
		_, _ = w.out.Write(w.waiting) // There is nowhere left to tell of it.
		w.waiting = w.waiting[:0]
	}
}
