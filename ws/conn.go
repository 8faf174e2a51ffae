package ws

import (
	"context"
	"encoding/json"
	"fmt"
	"log/slog"
	"runtime/debug"
	"sync"
	"sync/atomic"
	"time"

	"github.com/tillbell/tillbell/auth"
	"github.com/tillbell/tillbell/internal/fault"
	"github.com/tillbell/tillbell/ws/stomp"
)

// transport carries a connection's messages: a WebSocket, or a SockJS session over HTTP.
// It calls conn.gone when it has ended, for whatever reason.
type transport interface {
	// appendMessage adds a message to what one write will send.
	appendMessage(wire, message []byte) []byte
	// write returns os.ErrDeadlineExceeded, and how much was sent, if the client has not taken it all in time.
	write(wire []byte, deadline time.Time) (int, error)
	// probe returns what to write to get a sign of life, or nil if the transport notices a dead peer by itself.
	probe() []byte
	// finish ends the transport in good order, after the last write. The reason may be empty.
	finish(reason fault.Code)
	// abort ends it now.
	abort()
}

// handshake is what a connection keeps of the HTTP request that opened it.
type handshake struct {
	requestID string
	// principal is set if the request carried a token, until the connection has signed in.
	principal *auth.Principal
}

// conn is one client's STOMP connection.
type conn struct {
	handshake
	hub       *Hub
	transport transport
	out       outbox
	// ctx ends when the connection starts to close.
	ctx    context.Context //nolint:containedctx // It is the connection's lifetime.
	cancel context.CancelFunc
	ended  atomic.Bool
	// grant is nil until the connection has signed in.
	grant atomic.Pointer[grant]
	// anonymousBytes is how much it has sent until then.
	anonymousBytes atomic.Int64
	// home is the user's own stream. It is set before grant, and never changes.
	home *stream

	// input is held while a message from the client is handled, and guards the next fields.
	input   sync.Mutex
	parser  stomp.Parser
	version stomp.Version
	// paidUntil is when the frames received so far would have come at the permitted rate.
	paidUntil time.Time

	mu sync.Mutex
	// subs is replaced and never changed in place, so it may be read without the lock once fetched.
	subs           []*subscription
	woken, working bool
	timing         timing
}

// open starts a connection over a transport. The version is the subprotocol's, if one was agreed.
func (h *Hub) open(c *conn, t transport, hello handshake, version stomp.Version) {
	c.handshake, c.hub, c.transport, c.version, c.out.conn = hello, h, t, version, c
	c.ctx, c.cancel = context.WithCancel(context.Background())
	h.anonymous.Add(1)
	c.startPulse()
	if !h.admit(c) {
		c.fail(errShutdown)
	}
}

func (c *conn) subscriptions() []*subscription {
	c.mu.Lock()
	defer c.mu.Unlock()
	return c.subs
}

func (c *conn) setSubscriptions(subs []*subscription) {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.subs = subs
}

// fail sends ERROR and closes. Like close, it must not be called with a lock held.
func (c *conn) fail(err error) { c.failFrame(err, "") }

// failFrame is fail for the frame that asked for the receipt.
func (c *conn) failFrame(err error, receipt string) {
	if c.ended.Load() {
		return
	}
	reason := c.explain(err)
	body, _ := json.Marshal(reason.Envelope(endpoint, c.requestID)) //nolint:errchkjson // It holds only text and the time.
	frame := stomp.Frame{Command: stomp.Error, Body: body, Headers: []stomp.Header{
		{Name: "message", Value: string(reason.Code)},
		{Name: "receipt-id", Value: receipt},
		jsonContent,
	}}
	c.close(frame.Encode(), reason.Code)
}

// explain logs an error and returns what the client may know of it.
func (c *conn) explain(err error) *fault.Error {
	reason, level := fault.From(err), slog.LevelDebug
	if reason.Code == fault.Internal {
		level = slog.LevelError
	}
	slog.Log(c.ctx, level, "Socket error", "requestId", c.requestID, "code", reason.Code, "error", err)
	return reason
}

// close sends what is queued and the last frame, if any, and lets go of the streams. Only the first call counts.
func (c *conn) close(last []byte, reason fault.Code) {
	if c.ended.Swap(true) {
		return
	}
	c.cancel()
	c.abortAfter(closeTimeout)
	c.out.close(last, reason)

	c.input.Lock()
	defer c.input.Unlock()
	for _, sub := range c.subscriptions() {
		c.release(sub)
	}
	c.setSubscriptions(nil)
	if c.home != nil {
		c.home.leave(c)
		c.hub.unfollow(c.home)
	}
	if c.grant.Load() == nil {
		c.hub.anonymous.Add(-1)
	}
}

// gone is the transport's word that it has ended.
func (c *conn) gone() {
	c.close(nil, "")
	c.stopPulse()
	c.hub.forget(c)
}

// survivePanic, deferred, makes a bug cost one connection and not the process.
func (c *conn) survivePanic() {
	if cause := recover(); cause != nil {
		go c.fail(fmt.Errorf("panic: %v\n%s", cause, debug.Stack()))
	}
}
