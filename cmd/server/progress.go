package main

import (
	"fmt"
	"os"
	"time"

	"github.com/schollz/progressbar/v3"
	"golang.org/x/term"
)

// progressInterval is how often a command whose output is not a terminal says how far it is.
const progressInterval = 5 * time.Second

// showProgress returns what draws a bar on a terminal, and elsewhere writes a line now and then. A total below zero is unknown.
func showProgress(what string) func(done, total int64) {
	if !term.IsTerminal(int(os.Stderr.Fd())) {
		next := time.Now().Add(progressInterval)
		return func(done, total int64) {
			if time.Now().Before(next) {
				return
			}
			next = time.Now().Add(progressInterval)
			if total < 0 {
				fmt.Fprintf(os.Stderr, "%s: %d\n", what, done)
			} else {
				fmt.Fprintf(os.Stderr, "%s: %d of %d\n", what, done, total)
			}
		}
	}
	var bar *progressbar.ProgressBar
	return func(done, total int64) {
		if total == 0 {
			return
		}
		if bar == nil {
			bar = progressbar.NewOptions64(total,
				progressbar.OptionSetWriter(os.Stderr),
				progressbar.OptionSetDescription(what),
				progressbar.OptionShowCount(),
				progressbar.OptionThrottle(100*time.Millisecond),
				progressbar.OptionOnCompletion(func() { fmt.Fprintln(os.Stderr) }),
			)
		}
		if total > 0 {
			bar.ChangeMax64(total)
		}
		_ = bar.Set64(done) // a bar that cannot be drawn does not matter
	}
}
