package bus

import (
	"context"
	"log/slog"
	"math/rand/v2"
	"strings"
	"sync"
	"sync/atomic"
	"time"

	"github.com/google/uuid"
	"github.com/redis/go-redis/v9"

	"github.com/tillbell/tillbell/notify"
)

const (
	// maxQueued is the most updates that wait for Redis. More are dropped.
	maxQueued = 16384
	// commandTimeout bounds one exchange with Redis, and the wait for a pong.
	commandTimeout = 2 * time.Second
	pingInterval   = 500 * time.Millisecond
	redialDelay    = 250 * time.Millisecond
	// deniedDelay is the longer wait after a refusal, which only an operator can mend.
	deniedDelay = 2 * time.Second
	// maxPerCommand is the most updates in a pipeline, and the most channels in a SUBSCRIBE.
	maxPerCommand = 1024
)

// Redis is the bus between nodes, with one channel for each stream.
// This node's own updates reach its listener directly, whatever becomes of Redis.
type Redis struct {
	local      Local
	publisher  *publisher
	subscriber *subscriber
	stop       context.CancelFunc
	running    sync.WaitGroup
}

// NewRedis returns a running bus. The client must have ContextTimeoutEnabled, and stays the caller's to close.
//
// Channels ignore Redis's database number, so banks that share a server need different namespaces.
func NewRedis(client *redis.Client, namespace string) *Redis {
	ctx, stop := context.WithCancel(context.Background())
	r := &Redis{stop: stop}
	shared := &link{
		client: client,
		node:   rand.Uint64(), //nolint:gosec // It only tells this node's messages from the others'.
	}
	shared.setNamespace(namespace)
	r.publisher = newPublisher(shared)
	r.subscriber = newSubscriber(shared, &r.local)
	r.running.Go(func() { r.publisher.run(ctx) })
	r.running.Go(func() { r.subscriber.run(ctx) })
	return r
}

// Rename moves the bus to another namespace. What was said in the old one is no longer sent or heard.
func (r *Redis) Rename(namespace string) {
	r.publisher.discard()
	r.publisher.setNamespace(namespace)
	r.subscriber.wake.Ring()
}

// Listen names the one listener.
func (r *Redis) Listen(listener Listener) { r.local.Listen(listener) }

// Publish announces one commit's updates. It never waits for Redis.
func (r *Redis) Publish(updates []notify.Update) {
	r.publisher.enqueue(updates)
	r.local.Publish(updates)
}

// Subscribe asks for a stream's updates from other nodes. It returns at once;
// the listener's Doubt is called each time the subscription takes effect.
func (r *Redis) Subscribe(stream uuid.UUID) { r.subscriber.want(stream, true) }

// Unsubscribe undoes Subscribe.
func (r *Redis) Unsubscribe(stream uuid.UUID) { r.subscriber.want(stream, false) }

// Healthy reports whether Redis is answering.
func (r *Redis) Healthy() bool { return r.subscriber.healthy() }

// Close makes one try to send what is queued, and stops.
func (r *Redis) Close() {
	r.stop()
	r.running.Wait()
}

// link is what the two directions have in common.
type link struct {
	client *redis.Client
	prefix atomic.Pointer[string]
	node   uint64
	// denied means that the ACL's refusal has been logged.
	denied atomic.Bool
}

func (l *link) setNamespace(namespace string) { l.prefix.Store(new("tillbell:" + namespace + ":")) }

func (l *link) channel(stream uuid.UUID) string { return *l.prefix.Load() + stream.String() }

func (l *link) stream(channel string) (uuid.UUID, error) {
	return uuid.Parse(strings.TrimPrefix(channel, *l.prefix.Load()))
}

// complain logs the start of a failure. Both directions meet an ACL's refusal, and only the first tells of it.
func (l *link) complain(message string, err error) {
	switch {
	case !redis.IsPermissionError(err):
		slog.Warn(message, "error", err)
	case !l.denied.Swap(true):
		slog.Warn("Redis's ACL refuses this user, so events from other nodes will be slower; grant it &tillbell:* +ping +publish +subscribe +unsubscribe", "error", err)
	}
}
