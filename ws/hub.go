// Package ws delivers committed events to connected clients, over STOMP.
//
// A stream follows one stored stream and puts its events in order, whatever
// the bus did to them. A subscription is a cursor on a stream. While it is
// level with the stream, events are pushed into its connection's outbox. When
// it is behind, because it is resuming or its login is in doubt, the
// connection's own worker brings it level again.
//
// A connection's reader, writer and worker run only while they have something
// to do, so an idle one has no buffer and at most one small goroutine.
//
// Locks are taken in this order: conn.input, Hub.mu, stream.mu, then conn.mu or outbox.mu.
package ws

import (
	"context"
	"maps"
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"github.com/gofiber/fiber/v2"
	"github.com/google/uuid"

	"github.com/tillbell/tillbell/internal/fault"
	"github.com/tillbell/tillbell/notify"
)

// Hub holds a node's connections, and the streams that they listen to.
type Hub struct {
	config   Config
	history  *history
	comparer *comparer
	sessions sessions
	parking  parking
	limit    func(c *fiber.Ctx, user uuid.UUID) error

	ctx       context.Context //nolint:containedctx // It is the hub's lifetime.
	stop      context.CancelFunc
	comparing sync.WaitGroup
	shutdown  sync.Once
	anonymous atomic.Int64

	mu      sync.RWMutex
	streams map[uuid.UUID]*stream
	conns   map[*conn]struct{}
	// emptied is made by Shutdown, and closed when the last connection has gone.
	emptied chan struct{}
}

// New returns a running hub.
func New(config Config) *Hub {
	h := &Hub{config: config, streams: map[uuid.UUID]*stream{}, conns: map[*conn]struct{}{}}
	h.ctx, h.stop = context.WithCancel(context.Background())
	h.history = newHistory(h.ctx, config.Log)
	h.comparer = newComparer(h)
	h.comparing.Go(func() { h.comparer.run(h.ctx) })
	config.Bus.Listen(listener{h})
	if config.Failover != nil {
		config.Failover.WatchInstance(func(string) { h.suspectLoss() })
	}
	return h
}

// Shutdown tells every connection SERVER_SHUTDOWN and waits for them to go.
// Those still there after three seconds, or when ctx ends, are cut off.
func (h *Hub) Shutdown(ctx context.Context) {
	h.shutdown.Do(func() {
		for _, c := range h.stopAdmitting() {
			go c.fail(errShutdown)
		}
		select {
		case <-h.emptied:
		case <-ctx.Done():
		case <-time.After(shutdownTimeout):
		}
		for _, c := range h.connections() {
			c.transport.abort()
		}
		h.parking.close()
		h.stop()
		h.comparing.Wait()
		h.history.close()
	})
}

var errShutdown = fault.New(fault.ServerShutdown, "The server is shutting down; connect again and resume")

func (h *Hub) stopAdmitting() []*conn {
	h.mu.Lock()
	h.emptied = make(chan struct{})
	if len(h.conns) == 0 {
		close(h.emptied)
	}
	h.mu.Unlock()
	return h.connections()
}

func (h *Hub) connections() []*conn {
	h.mu.RLock()
	defer h.mu.RUnlock()
	return slices.Collect(maps.Keys(h.conns))
}

// checkRoom refuses a new connection while an HTTP status can still say why.
func (h *Hub) checkRoom() error {
	h.mu.RLock()
	defer h.mu.RUnlock()
	switch {
	case h.emptied != nil:
		return fault.Busy("The server is shutting down", nil)
	case h.anonymous.Load() >= maxAnonymous:
		return fault.Busy("Too many connections are waiting to sign in", nil)
	default:
		return nil
	}
}

// admit reports false once the hub is shutting down.
func (h *Hub) admit(c *conn) bool {
	h.mu.Lock()
	defer h.mu.Unlock()
	if h.emptied != nil {
		return false
	}
	h.conns[c] = struct{}{}
	openConnections.Inc()
	return true
}

func (h *Hub) forget(c *conn) {
	h.mu.Lock()
	defer h.mu.Unlock()
	if _, admitted := h.conns[c]; !admitted {
		return
	}
	delete(h.conns, c)
	openConnections.Dec()
	if h.emptied != nil && len(h.conns) == 0 {
		close(h.emptied)
	}
}

// follow returns a stream, which the hub follows until each call has been matched by unfollow.
func (h *Hub) follow(id uuid.UUID) *stream {
	h.mu.Lock()
	defer h.mu.Unlock()
	s := h.streams[id]
	if s == nil {
		s = &stream{hub: h, id: id}
		h.streams[id] = s
		h.config.Bus.Subscribe(id)
		followedStreams.Inc()
	}
	s.followers++
	return s
}

func (h *Hub) unfollow(s *stream) {
	h.mu.Lock()
	defer h.mu.Unlock()
	if s.followers--; s.followers == 0 {
		delete(h.streams, s.id)
		h.config.Bus.Unsubscribe(s.id)
		followedStreams.Dec()
	}
}

// followed returns the stream, or nil if nobody here listens to it.
func (h *Hub) followed(id uuid.UUID) *stream {
	h.mu.RLock()
	defer h.mu.RUnlock()
	return h.streams[id]
}

func (h *Hub) allFollowed() []*stream {
	h.mu.RLock()
	defer h.mu.RUnlock()
	return slices.AppendSeq(make([]*stream, 0, len(h.streams)), maps.Values(h.streams))
}

// listener is the side of a hub that the bus sees.
type listener struct{ hub *Hub }

func (l listener) Receive(update notify.Update) {
	if s := l.hub.followed(update.Stream); s != nil {
		s.receive(update)
	}
}

func (l listener) Doubt(stream uuid.UUID) {
	if s := l.hub.followed(stream); s != nil {
		l.hub.comparer.doubt(s)
	}
}
