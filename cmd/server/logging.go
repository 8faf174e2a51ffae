package main

import (
	"log/slog"
	"os"

	"golang.org/x/term"

	"github.com/tillbell/tillbell/internal/logbuffer"
)

// logOutput must be flushed before the process ends.
var logOutput = logbuffer.New(os.Stderr)

// startLogging points the default logger at standard error.
func startLogging(s settings) {
	options := &slog.HandlerOptions{Level: s.LogLevel}
	var handler slog.Handler = slog.NewJSONHandler(logOutput, options)
	if s.LogFormat == "text" || s.LogFormat == "" && term.IsTerminal(int(os.Stderr.Fd())) {
		handler = slog.NewTextHandler(logOutput, options)
	}
	slog.SetDefault(slog.New(handler))
}
