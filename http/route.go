package http

import (
	"context"
	"reflect"
	"regexp"
	"slices"

	"github.com/gofiber/fiber/v2"

	"github.com/tillbell/tillbell/auth"
	"github.com/tillbell/tillbell/http/binding"
	"github.com/tillbell/tillbell/internal/fault"
)

// route is one row of the table from which the API is both served and described.
type route struct {
	method string
	// path is under /api/v1, unless the route is atRoot.
	path    string
	summary string
	access  access
	handler handler

	tag    string
	atRoot bool
	// pattern is the full path, once the route is mounted.
	pattern string
	// status is the answer to success, when that is not 200.
	status int
	// statuses overrides the usual status of some error codes.
	statuses map[fault.Code]int
}

// handler is a typed function, with the types kept for the description.
type handler struct {
	in, out reflect.Type
	run     func(*call) (any, error)
}

func (s *Server) routes() []route {
	// Fiber tries routes in order, so the busiest come first.
	return slices.Concat(
		tagged("Transactions", s.paymentRoutes()),
		tagged("Transactions", s.transactionRoutes()),
		tagged("Holds", s.holdRoutes()),
		tagged("Limits", s.limitRoutes()),
		tagged("Accounts", s.payeeRoutes()),
		tagged("Accounts", s.accountRoutes()),
		tagged("Notifications", s.notificationRoutes()),
		tagged("Notifications", s.preferenceRoutes()),
		tagged("Push", s.pushRoutes()),
		tagged("Signing in", s.sessionRoutes()),
		tagged("Users", s.userRoutes()),
		tagged("Second factor", s.factorRoutes()),
		tagged("Passkeys", s.passkeyRoutes()),
		tagged("Documents", s.documentRoutes()),
		tagged("Organizations", s.organizationRoutes()),
		tagged("Invitations", s.inviteRoutes()),
		tagged("User administration", s.adminUserRoutes()),
		tagged("Identity files", s.fileRoutes()),
		tagged("Roles", s.roleRoutes()),
		tagged("API keys", s.apiKeyRoutes()),
		tagged("Reports", s.reportRoutes()),
		tagged("Mail", s.mailRoutes()),
		tagged("Webhooks", s.webhookRoutes()),
		tagged("Server", s.healthRoutes()),
	)
}

func tagged(tag string, routes []route) []route {
	for i := range routes {
		routes[i].tag = tag
	}
	return routes
}

// on makes a route. In is filled by package binding; Out is sent in the envelope, unless it is a responder.
func on[In, Out any](method, path string, access access, summary string, run func(context.Context, *call, In) (Out, error)) route {
	if method == get {
		access = access.reading()
	}
	return route{method: method, path: path, access: access, summary: summary, handler: handler{
		in:  reflect.TypeFor[In](),
		out: reflect.TypeFor[Out](),
		run: func(c *call) (any, error) {
			var in In
			if err := read(c, &in); err != nil {
				return nil, err
			}
			// Fiber's own context ends on shutdown, when accepted requests should finish. The store bounds every wait.
			return run(context.Background(), c, in)
		},
	}}
}

// read fills a route's input. One that may hold files reads itself.
func read(c *call, in any) error {
	if own, ok := in.(interface{ read(*call) error }); ok {
		return own.read(c)
	}
	return binding.Bind(c, in)
}

func (r route) answering(status int) route {
	r.status = status
	return r
}

func (r route) overriding(statuses map[fault.Code]int) route {
	r.statuses = statuses
	return r
}

func (r route) root() route {
	r.atRoot = true
	return r
}

func (r route) fullPath() string {
	if r.atRoot {
		return r.path
	}
	return apiPrefix + r.path
}

var pathParameter = regexp.MustCompile(`\{(\w+)\}`)

func (s *Server) mount(r route) {
	r.pattern = r.fullPath()
	serve := func(ctx *fiber.Ctx) error {
		c := &call{http: ctx, Caller: auth.Caller{Actor: s.actor(ctx)}}
		ctx.Locals(routeKey{}, &r)
		if err := s.admit(c, r.access); err != nil {
			return s.refusal(c, err)
		}
		out, err := r.handler.run(c)
		if err != nil {
			return s.refusal(c, err)
		}
		return respond(ctx, r.status, out)
	}
	path := pathParameter.ReplaceAllString(r.pattern, ":$1")
	s.app.Add(r.method, path, serve)
	if r.method == fiber.MethodGet {
		s.app.Head(path, serve)
	}
}

// routeKey finds the matched route among a request's locals.
type routeKey struct{}

const (
	get   = fiber.MethodGet
	post  = fiber.MethodPost
	put   = fiber.MethodPut
	patch = fiber.MethodPatch
	del   = fiber.MethodDelete
)
