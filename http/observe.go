package http

import (
	"context"
	"crypto/rand"
	"fmt"
	"log/slog"
	"regexp"
	"runtime/debug"
	"strconv"
	"strings"
	"time"

	"github.com/gofiber/fiber/v2"
	"github.com/prometheus/client_golang/prometheus"
	"github.com/prometheus/client_golang/prometheus/promauto"

	"github.com/tillbell/tillbell/internal/fault"
)

var (
	requestsTotal = promauto.NewCounterVec(prometheus.CounterOpts{
		Name: "tillbell_http_requests_total",
		Help: "Requests answered.",
	}, []string{"method", "route", "status"})
	requestSeconds = promauto.NewHistogramVec(prometheus.HistogramOpts{
		Name:    "tillbell_http_request_seconds",
		Help:    "Time from reading a request to having its answer.",
		Buckets: prometheus.ExponentialBuckets(0.0005, 2, 15),
	}, []string{"method", "route"})
)

// A proxy's request id is kept, if it cannot forge a log line.
var requestIDPattern = regexp.MustCompile(`^[\w.-]{1,64}$`)

func (s *Server) observe(ctx *fiber.Ctx) error { return s.watch(ctx, ctx.Next) }

// watch gives a request its id and headers, turns any failure into the envelope, and logs the outcome.
func (s *Server) watch(ctx *fiber.Ctx, next func() error) error {
	start := time.Now()
	id := ctx.Get(fiber.HeaderXRequestID)
	if id == "" || !requestIDPattern.MatchString(id) {
		id = rand.Text()
	}
	ctx.Set(fiber.HeaderXRequestID, id)
	s.setSecurityHeaders(ctx)

	var failure *fault.Error
	if err := recovering(next); err != nil {
		failure = fail(ctx, err)
	}
	record(ctx, id, failure, start)
	return nil
}

func recovering(next func() error) (err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("panic: %v\n%s", cause, debug.Stack())
		}
	}()
	return next()
}

// record names the route's pattern and never the path, which may hold an invitation's token or a SockJS session's id.
func record(ctx *fiber.Ctx, id string, failure *fault.Error, start time.Time) {
	took, status := time.Since(start), ctx.Response().StatusCode()
	method, pattern, level := "other", "other", slog.LevelDebug
	if r, ok := ctx.Locals(routeKey{}).(*route); ok {
		method, pattern = r.method, r.pattern
		if !r.access.unlimited {
			level = slog.LevelInfo
		}
	} else if strings.HasPrefix(ctx.Path(), socketPrefix) {
		pattern = socketPrefix
	}
	requestsTotal.WithLabelValues(method, pattern, strconv.Itoa(status)).Inc()
	requestSeconds.WithLabelValues(method, pattern).Observe(took.Seconds())

	entry := slog.NewRecord(start.Add(took), level, "request", 0)
	entry.AddAttrs(slog.String("requestId", id), slog.String("method", method), slog.String("route", pattern),
		slog.Int("status", status), slog.Int64("micros", took.Microseconds()))
	if failure != nil {
		entry.Level = slog.LevelInfo
		entry.AddAttrs(slog.String("code", string(failure.Code)))
		if status >= fiber.StatusInternalServerError {
			entry.Level = slog.LevelError
			entry.AddAttrs(slog.String("error", failure.Error()))
		}
	}
	// The logger would walk the stack, to find a line of source that no format prints.
	if handler := slog.Default().Handler(); handler.Enabled(context.Background(), entry.Level) {
		_ = handler.Handle(context.Background(), entry)
	}
}
