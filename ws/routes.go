package ws

import (
	"cmp"
	"errors"
	"io"
	"net"
	"strings"
	"sync"
	"time"

	"github.com/gofiber/contrib/websocket"
	"github.com/gofiber/fiber/v2"
	"github.com/google/uuid"

	"github.com/tillbell/tillbell/auth"
	"github.com/tillbell/tillbell/internal/fault"
	"github.com/tillbell/tillbell/ws/sockjs"
	"github.com/tillbell/tillbell/ws/stomp"
)

const (
	endpoint = "/ws/notifications"
	// upgradeKey is where a request leaves its upgrade for the WebSocket handler.
	upgradeKey = "ws.upgrade"
)

// upgrade is what the WebSocket handler needs from the request, which is gone by the time it runs.
type upgrade struct {
	handshake
	sockJS *sockjs.Decoder
}

// Mount adds the WebSocket and SockJS routes. The server must have KeepHijackedConns set.
// limit may refuse a new connection. Its user is uuid.Nil unless the request carried a good token.
func (h *Hub) Mount(router fiber.Router, limit func(c *fiber.Ctx, user uuid.UUID) error) {
	h.limit = limit
	// The library's buffers go unused, since we take the socket from it. These are the smallest it accepts.
	const bufferBytes = 128
	config := websocket.Config{Subprotocols: stomp.Subprotocols, ReadBufferSize: bufferBytes, WriteBufferSize: bufferBytes}
	accept := websocket.New(h.takeSocket, config)
	plain := func(c *fiber.Ctx) error { return h.upgrade(c, accept, nil) }

	routes := router.Group(endpoint, h.checkOrigin)
	routes.Get("", func(c *fiber.Ctx) error {
		if !websocket.IsWebSocketUpgrade(c) {
			return sendGreeting(c)
		}
		return plain(c)
	})
	routes.Get("/websocket", plain)
	routes.Get(sessionPath+"/websocket", checkIDs, func(c *fiber.Ctx) error { return h.upgrade(c, accept, new(sockjs.Decoder)) })
	h.mountSockJS(routes)
}

// checkOrigin turns away other sites' pages, and gives the allowed ones their CORS headers.
func (h *Hub) checkOrigin(c *fiber.Ctx) error {
	c.Vary(fiber.HeaderOrigin)
	c.Set(fiber.HeaderCacheControl, "no-store, no-transform")
	if origin := c.Get(fiber.HeaderOrigin); origin != "" {
		if !h.config.AllowOrigin(origin, string(c.Request().Host())) {
			return fault.New(fault.Forbidden, "This origin is not allowed; add it to CORS_ORIGIN")
		}
		// SockJS sends credentials, which rules out the wildcard.
		c.Set(fiber.HeaderAccessControlAllowOrigin, origin)
		c.Set(fiber.HeaderAccessControlAllowCredentials, "true")
	}
	return c.Next()
}

// greet decides whether a request may open a connection. It copies what it keeps: the request's buffers are reused.
func (h *Hub) greet(c *fiber.Ctx) (handshake, error) {
	hello := handshake{requestID: strings.Clone(c.GetRespHeader(fiber.HeaderXRequestID))}
	if hello.requestID == "" {
		hello.requestID = uuid.NewString()
		c.Set(fiber.HeaderXRequestID, hello.requestID)
	}
	if err := h.checkRoom(); err != nil {
		return hello, err
	}
	token := cmp.Or(c.Query("token"), bearer(c.Get(fiber.HeaderAuthorization)))
	chargeAddress := sync.OnceValue(func() error { return h.limit(c, uuid.Nil) })
	if token == "" {
		return hello, chargeAddress()
	}
	p, err := h.authenticate(auth.Metered(h.ctx, chargeAddress), strings.Clone(token))
	if p.UserID == uuid.Nil {
		return hello, cmp.Or(chargeAddress(), err)
	}
	hello.principal = &p
	return hello, cmp.Or(h.limit(c, p.UserID), err)
}

func (h *Hub) upgrade(c *fiber.Ctx, accept fiber.Handler, sockJS *sockjs.Decoder) error {
	if !c.App().Server().KeepHijackedConns {
		return errors.New("the hub needs a server with KeepHijackedConns")
	}
	hello, err := h.greet(c)
	if err != nil {
		return err
	}
	c.Locals(upgradeKey, upgrade{hello, sockJS})
	if accept(c) != nil {
		return fault.New(fault.InvalidInput, "This address takes only a WebSocket handshake, of version 13")
	}
	return nil
}

// takeSocket moves a connection out of the libraries' hands. Their wrappers and buffers go
// back to pools when it returns, and on to other users, so it keeps only the bare socket.
func (h *Hub) takeSocket(upgraded *websocket.Conn) {
	request := upgraded.Locals(upgradeKey).(upgrade)
	hijacked := upgraded.NetConn()
	bare := hijacked.(interface{ UnsafeConn() net.Conn }).UnsafeConn()

	// With its deadline past, a read gives only what the HTTP server had already buffered.
	_ = bare.SetReadDeadline(time.Unix(1, 0))
	early, _ := io.ReadAll(hijacked)
	_ = bare.SetReadDeadline(time.Time{})

	s := &socket{net: bare, sockJS: request.sockJS}
	h.serveSocket(s, request.handshake, stomp.VersionOf(upgraded.Subprotocol()), early)
}
