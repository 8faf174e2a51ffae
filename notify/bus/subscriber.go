package bus

import (
	"context"
	"errors"
	"log/slog"
	"maps"
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"github.com/google/uuid"
	"github.com/redis/go-redis/v9"

	"github.com/tillbell/tillbell/internal/wake"
)

var (
	errSilent  = errors.New("no answer to a ping")
	errRenamed = errors.New("the namespace has changed")
)

// trialChannel carries nothing. Being allowed to subscribe to it shows that the bus works, which a pong does not.
const trialChannel = "trial"

// subscriber keeps one connection subscribed to the wanted streams.
//
// It reads the connection itself, because go-redis's channel drops messages
// when it is full and its health check does not wait for the pong.
type subscriber struct {
	*link
	local *Local
	wake  wake.Signal
	// heard is when Redis last sent anything, in Unix nanoseconds.
	heard atomic.Int64
	down  atomic.Bool

	mu     sync.Mutex
	wanted map[uuid.UUID]bool
	// changes is what Redis has yet to be told: true to subscribe, false to unsubscribe.
	changes map[uuid.UUID]bool
}

func newSubscriber(l *link, local *Local) *subscriber {
	s := &subscriber{link: l, local: local, wake: wake.NewSignal(), wanted: map[uuid.UUID]bool{}}
	s.heard.Store(time.Now().UnixNano())
	return s
}

func (s *subscriber) healthy() bool { return !s.down.Load() && !s.silent() }

func (s *subscriber) silent() bool {
	return time.Since(time.Unix(0, s.heard.Load())) > commandTimeout
}

func (s *subscriber) want(stream uuid.UUID, wanted bool) {
	s.mu.Lock()
	if wanted {
		s.wanted[stream] = true
	} else {
		delete(s.wanted, stream)
	}
	if s.changes == nil {
		s.changes = map[uuid.UUID]bool{}
	}
	s.changes[stream] = wanted
	s.mu.Unlock()
	s.wake.Ring()
}

func (s *subscriber) run(ctx context.Context) {
	for {
		err := s.serve(ctx)
		if ctx.Err() != nil {
			return
		}
		if errors.Is(err, errRenamed) {
			continue
		}
		if !s.down.Swap(true) {
			s.complain("Redis is not answering; events from other nodes will be slower", err)
		}
		delay := redialDelay
		if redis.IsPermissionError(err) {
			delay = deniedDelay
		}
		if !wake.After(ctx, delay) {
			return
		}
	}
}

// serve uses one connection until it fails.
func (s *subscriber) serve(ctx context.Context) error {
	s.mu.Lock()
	s.changes = maps.Clone(s.wanted)
	s.mu.Unlock()

	var reading sync.WaitGroup
	defer reading.Wait()
	pubsub := s.client.Subscribe(ctx)
	defer func() { _ = pubsub.Close() }()
	ctx, fail := context.WithCancelCause(ctx)
	defer fail(nil)

	prefix := *s.prefix.Load()
	for _, command := range []func(context.Context, ...string) error{pubsub.Subscribe, pubsub.Unsubscribe} {
		if err := sendChannels(ctx, command, []string{prefix + trialChannel}); err != nil {
			return err
		}
	}
	s.heard.Store(time.Now().UnixNano())
	reading.Go(func() { fail(s.read(ctx, pubsub)) })
	return s.steer(ctx, pubsub, prefix)
}

// steer sends the connection its subscriptions and pings.
func (s *subscriber) steer(ctx context.Context, pubsub *redis.PubSub, prefix string) error {
	pings := time.NewTicker(pingInterval)
	defer pings.Stop()
	err := s.sendChanges(ctx, pubsub)
	for err == nil {
		select {
		case <-s.wake:
			if prefix != *s.prefix.Load() {
				return errRenamed
			}
			err = s.sendChanges(ctx, pubsub)
		case <-pings.C:
			if s.silent() {
				return errSilent
			}
			err = ping(ctx, pubsub)
		case <-ctx.Done():
			return context.Cause(ctx)
		}
	}
	return err
}

func ping(ctx context.Context, pubsub *redis.PubSub) error {
	ctx, cancel := context.WithTimeout(ctx, commandTimeout)
	defer cancel()
	return pubsub.Ping(ctx)
}

func (s *subscriber) sendChanges(ctx context.Context, pubsub *redis.PubSub) error {
	s.mu.Lock()
	changes := s.changes
	s.changes = nil
	s.mu.Unlock()

	var added, removed []string
	for stream, wanted := range changes {
		if wanted {
			added = append(added, s.channel(stream))
		} else {
			removed = append(removed, s.channel(stream))
		}
	}
	if err := sendChannels(ctx, pubsub.Subscribe, added); err != nil {
		return err
	}
	return sendChannels(ctx, pubsub.Unsubscribe, removed)
}

func sendChannels(ctx context.Context, command func(context.Context, ...string) error, channels []string) error {
	for some := range slices.Chunk(channels, maxPerCommand) {
		ctx, cancel := context.WithTimeout(ctx, commandTimeout)
		err := command(ctx, some...)
		cancel()
		if err != nil {
			return err
		}
	}
	return nil
}

func (s *subscriber) read(ctx context.Context, pubsub *redis.PubSub) error {
	for {
		received, err := pubsub.Receive(ctx)
		if err != nil {
			return err
		}
		s.heard.Store(time.Now().UnixNano())
		switch received := received.(type) {
		case *redis.Message:
			s.deliver(received)
		case *redis.Subscription:
			s.confirm(received)
		}
	}
}

func (s *subscriber) confirm(subscription *redis.Subscription) {
	stream, err := s.stream(subscription.Channel)
	switch {
	case subscription.Kind != "subscribe":
	case err == nil:
		// Redis replays nothing, so whatever came before this confirmation is lost.
		s.local.doubt(stream)
	case s.down.Swap(false):
		s.denied.Store(false)
		slog.Info("Redis is answering again")
	}
}

func (s *subscriber) deliver(message *redis.Message) {
	stream, err := s.stream(message.Channel)
	if err != nil || sentBy(message.Payload, s.node) {
		return
	}
	update, err := parseUpdate([]byte(message.Payload))
	if err != nil {
		dropped.WithLabelValues("unreadable").Inc()
		s.local.doubt(stream)
		return
	}
	update.Stream = stream
	s.local.receive(update)
}
