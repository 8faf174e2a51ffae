package ws

import (
	"math/rand/v2"
	"strings"

	"github.com/gofiber/fiber/v2"

	"github.com/tillbell/tillbell/internal/fault"
	"github.com/tillbell/tillbell/ws/sockjs"
)

const sessionPath = "/:server/:session"

func (h *Hub) mountSockJS(routes fiber.Router) {
	routes.Options("", sendPreflight)
	routes.Options("/info", sendPreflight)
	routes.Get("/info", sendInfo)
	for _, route := range []struct {
		add     func(string, ...fiber.Handler) fiber.Router
		path    string
		handler fiber.Handler
	}{
		{routes.Post, "/xhr", h.receiveOver(sockjs.XHRPolling)},
		{routes.Post, "/xhr_streaming", h.receiveOver(sockjs.XHRStreaming)},
		{routes.Get, "/eventsource", h.receiveOver(sockjs.EventSource)},
		{routes.Post, "/xhr_send", h.acceptSend},
	} {
		route.add(sessionPath+route.path, checkIDs, route.handler)
		routes.Options(sessionPath+route.path, checkIDs, sendPreflight)
	}
}

// checkIDs keeps SockJS's rule that an id has no dot.
func checkIDs(c *fiber.Ctx) error {
	if strings.Contains(c.Params("server"), ".") || strings.Contains(c.Params("session"), ".") {
		return fault.New(fault.NotFound, "A SockJS server id or session id has no dots")
	}
	return c.Next()
}

func sendGreeting(c *fiber.Ctx) error { return c.SendString("Welcome to SockJS!\n") }

func sendPreflight(c *fiber.Ctx) error {
	c.Set(fiber.HeaderAccessControlAllowMethods, "OPTIONS, GET, POST")
	c.Set(fiber.HeaderAccessControlAllowHeaders, "Authorization, Content-Type")
	c.Set(fiber.HeaderAccessControlMaxAge, "7200")
	return c.SendStatus(fiber.StatusNoContent)
}

func sendInfo(c *fiber.Ctx) error {
	return c.JSON(fiber.Map{
		"websocket":     true,
		"origins":       []string{"*:*"},
		"cookie_needed": false,
		"entropy":       rand.Uint32(), //nolint:gosec // The protocol asks for it; no client of today uses it.
	})
}

// receiveOver serves the request that carries a session's frames to the client. The first opens the session.
func (h *Hub) receiveOver(transport sockjs.Transport) fiber.Handler {
	return func(c *fiber.Ctx) error {
		id := c.Params("session")
		if len(id) > maxIDBytes {
			return fault.New(fault.InvalidInput, "A SockJS session id may have at most %d bytes", maxIDBytes)
		}
		c.Set(fiber.HeaderContentType, transport.ContentType)
		c.Set("X-Accel-Buffering", "no")
		if c.Method() == fiber.MethodHead {
			return nil // Its response has no body to carry the frames.
		}
		s := h.sessions.find(id)
		if s == nil {
			hello, err := h.greet(c)
			if err != nil {
				return err
			}
			s = h.openSession(strings.Clone(id), hello)
		}
		conn := c.Context().Conn()
		limitSendBuffer(conn)
		c.Response().SetBodyStream(s.frames.Receive(transport, conn), -1)
		return nil
	}
}

func (h *Hub) acceptSend(c *fiber.Ctx) error {
	s := h.sessions.find(c.Params("session"))
	if s == nil {
		return fault.New(fault.NotFound, "There is no such SockJS session on this node")
	}
	// The request's own Body, unlike Fiber's, does not decompress.
	if err := s.receive(c.Request().Body()); err != nil {
		return err
	}
	c.Set(fiber.HeaderContentType, fiber.MIMETextPlainCharsetUTF8)
	return c.SendStatus(fiber.StatusNoContent)
}
