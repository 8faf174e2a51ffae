// Package http is Tillbell's REST API. A handler decodes, calls the rules, and encodes; it decides nothing.
package http

import (
	"context"
	"io/fs"
	"net"
	"net/netip"
	"slices"
	"time"

	"github.com/gofiber/fiber/v2"
	"github.com/google/uuid"
	"github.com/valyala/fasthttp"

	"github.com/tillbell/tillbell/audit"
	"github.com/tillbell/tillbell/auth"
	"github.com/tillbell/tillbell/bank"
	"github.com/tillbell/tillbell/bank/statement"
	"github.com/tillbell/tillbell/internal/brand"
	"github.com/tillbell/tillbell/notify"
	"github.com/tillbell/tillbell/notify/push"
	"github.com/tillbell/tillbell/notify/webhook"
)

const (
	apiPrefix    = "/api/v1"
	socketPrefix = "/ws/"

	maxHeaderBytes = 16 << 10
	maxConnections = 100_000
	readTimeout    = 30 * time.Second
	writeTimeout   = 30 * time.Second
	idleTimeout    = 75 * time.Second
)

// Limiter counts requests by key.
type Limiter interface {
	Allow(key string) (retryAfter time.Duration, ok bool)
}

// Config is everything that the routes call.
type Config struct {
	People   *auth.Service
	Bank     *bank.Service
	Inbox    *notify.Inbox
	Renderer *statement.Renderer
	AuditLog audit.Log
	Mail     MailQueue
	Health   Health
	// Without one of these, its routes answer 404.
	Chooser  *notify.Chooser
	Push     *push.Service
	Webhooks *webhook.Service
	// Hub adds the routes under /ws/.
	Hub interface {
		Mount(router fiber.Router, limit func(*fiber.Ctx, uuid.UUID) error)
	}
	// Dashboard holds the built site. It is nil when there is none.
	Dashboard fs.FS

	AuthLimiter, APILimiter Limiter
	// KeyLimiter counts API keys, in place of APILimiter. It may be nil.
	KeyLimiter     Limiter
	TrustedProxies []netip.Prefix
	Origins        Origins
	PublicURL      string
	About          About
	Brand          brand.Brand
}

// Server serves the API, the hub and the dashboard.
type Server struct {
	Config
	app *fiber.App
	// exports holds a place for each statement that is being streamed.
	exports chan struct{}
}

// NewServer builds the routes.
func NewServer(config Config) *Server {
	s := &Server{Config: config, exports: make(chan struct{}, maxExports)}
	s.About.Branding = brandingOf(s.Brand)
	s.app = fiber.New(fiber.Config{
		DisableStartupMessage:        true,
		DisablePreParseMultipartForm: true,
		CaseSensitive:                true,
		ErrorHandler:                 s.failEarly,
		Concurrency:                  maxConnections,
		ReadBufferSize:               maxHeaderBytes,
		ReadTimeout:                  readTimeout,
		WriteTimeout:                 writeTimeout,
		IdleTimeout:                  idleTimeout,
	})
	server := s.app.Server()
	// The hub owns its sockets after their handlers return.
	server.KeepHijackedConns = true
	server.CloseOnShutdown = true
	dispatch := server.Handler
	server.Handler = func(request *fasthttp.RequestCtx) {
		// Fiber would refuse a method that it does not know without the envelope. No route takes TRACE either.
		if !slices.Contains(fiber.DefaultMethods, string(request.Method())) {
			request.Request.Header.SetMethod(fiber.MethodTrace)
		}
		dispatch(request)
	}
	server.HeaderReceived = func(header *fasthttp.RequestHeader) fasthttp.RequestConfig {
		return fasthttp.RequestConfig{MaxRequestBodySize: s.bodyAllowance(header)}
	}

	s.app.Use(s.observe)
	s.Hub.Mount(s.app, s.limitSocket)
	if len(s.Origins.Allowed) > 0 {
		s.app.Use(s.cors())
	}
	routes := s.routes()
	for _, r := range routes {
		s.mount(r)
	}
	s.mountDescriptions(routes)
	s.mountBrand()
	s.app.Use(s.dashboard())
	return s
}

// Serve answers requests until Shutdown.
func (s *Server) Serve(listener net.Listener) error { return s.app.Listener(listener) }

// Shutdown stops listening, and waits for the requests that were accepted.
func (s *Server) Shutdown(ctx context.Context) error { return s.app.ShutdownWithContext(ctx) }
