package http

import (
	"bytes"
	"net/netip"
	"net/url"
	"slices"
	"strings"

	"github.com/gofiber/fiber/v2"

	"github.com/tillbell/tillbell/audit"
	"github.com/tillbell/tillbell/auth"
	"github.com/tillbell/tillbell/http/binding"
	"github.com/tillbell/tillbell/internal/text"
)

const maxUserAgentLength = 255

// call is one request, and who is making it. Strings from http point into reused buffers: copy what is kept.
type call struct {
	auth.Caller
	http *fiber.Ctx
	// unauthenticated is why there is no caller, on a route where a token is optional.
	unauthenticated error
}

// Value returns a path, query or header value.
func (c *call) Value(place binding.Place, name string) string {
	switch place {
	case binding.InPath:
		value := c.http.Params(name)
		if unescaped, err := url.PathUnescape(value); err == nil {
			return unescaped
		}
		return value
	case binding.InQuery:
		return c.http.Query(name)
	default:
		return c.http.Get(name)
	}
}

func (s *Server) actor(ctx *fiber.Ctx) audit.Actor {
	return audit.Actor{IP: s.clientAddress(ctx).String(), UserAgent: text.Clip(ctx.Get(fiber.HeaderUserAgent), maxUserAgentLength)}
}

// clientAddress walks X-Forwarded-For from the right, past our own proxies. The rest is the client's to invent.
func (s *Server) clientAddress(ctx *fiber.Ctx) netip.Addr {
	address, _ := netip.AddrFromSlice(ctx.Context().RemoteIP())
	address = address.Unmap()
	if len(s.TrustedProxies) == 0 {
		return address
	}
	hops := strings.Split(string(bytes.Join(ctx.Request().Header.PeekAll(fiber.HeaderXForwardedFor), []byte(","))), ",")
	for _, hop := range slices.Backward(hops) {
		forwarded, ok := parseHop(strings.TrimSpace(hop))
		if !ok || !slices.ContainsFunc(s.TrustedProxies, func(proxy netip.Prefix) bool { return proxy.Contains(address) }) {
			break
		}
		address = forwarded.Unmap().WithZone("")
	}
	return address
}

// parseHop allows a port, which some load balancers add.
func parseHop(hop string) (netip.Addr, bool) {
	if withPort, err := netip.ParseAddrPort(hop); err == nil {
		return withPort.Addr(), true
	}
	address, err := netip.ParseAddr(hop)
	return address, err == nil
}
