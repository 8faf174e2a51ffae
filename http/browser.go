package http

import (
	"slices"
	"strings"

	"github.com/gofiber/fiber/v2"
	"github.com/gofiber/fiber/v2/middleware/cors"
)

const (
	apiPolicy = "default-src 'none'; frame-ancestors 'none'"
	// pagePolicy lets a page load from this server alone, and run no inline script or style.
	pagePolicy = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data: blob:; font-src 'self'; " +
		"connect-src 'self'; manifest-src 'self'; base-uri 'self'; form-action 'self'; frame-ancestors 'none'"

	preflightSeconds = 600
)

// Origins says which sites' pages may call the server.
type Origins struct {
	// Own is the server's public origin, which a proxy may hide from the Host header.
	Own string
	// Allowed are other origins, in lower case.
	Allowed []string
}

// Allow judges a browser's Origin, given the request's Host.
func (o Origins) Allow(origin, host string) bool {
	origin = strings.ToLower(origin)
	_, originHost, _ := strings.Cut(origin, "://")
	return originHost != "" && strings.EqualFold(originHost, host) || strings.EqualFold(origin, o.Own) || slices.Contains(o.Allowed, origin)
}

func (s *Server) cors() fiber.Handler {
	return cors.New(cors.Config{
		AllowOriginsFunc: func(origin string) bool { return s.Origins.Allow(origin, "") },
		AllowMethods:     "GET,POST,PUT,PATCH,DELETE",
		AllowHeaders:     "Authorization,Confirmation-Code,Confirmation-Id,Content-Type,Idempotency-Key,X-Request-ID",
		ExposeHeaders:    "Content-Disposition,Idempotent-Replayed,Retry-After,X-Request-ID,X-Total-Count",
		MaxAge:           preflightSeconds,
	})
}

func (s *Server) setSecurityHeaders(ctx *fiber.Ctx) {
	ctx.Set(fiber.HeaderXContentTypeOptions, "nosniff")
	ctx.Set(fiber.HeaderXFrameOptions, "DENY")
	ctx.Set(fiber.HeaderReferrerPolicy, "no-referrer")
	ctx.Set(fiber.HeaderContentSecurityPolicy, apiPolicy)
	ctx.Set(fiber.HeaderCacheControl, "no-store")
	if ctx.Context().IsTLS() || strings.HasPrefix(s.PublicURL, "https://") {
		ctx.Set(fiber.HeaderStrictTransportSecurity, "max-age=31536000")
	}
}
