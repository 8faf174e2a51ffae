package main

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"net/url"
	"strings"
	"time"

	"github.com/redis/go-redis/v9"

	"github.com/tillbell/tillbell/notify/bus"
)

// redisGreeting is how long the start waits to learn what kind of Redis it has. It goes on without an answer.
const redisGreeting = time.Second

var (
	errRedisCluster  = errors.New("it is a Redis Cluster, which is not supported: use a single server, or Sentinel")
	errRedisSentinel = errors.New("it is a Redis Sentinel: add the name of its master, as in ?master_name=mymaster")
)

// quietRedis leaves it to the bus to say once that Redis is down, rather than at every retry.
type quietRedis struct{}

func (quietRedis) Printf(ctx context.Context, format string, args ...any) {
	slog.DebugContext(ctx, "redis", "detail", fmt.Sprintf(format, args...))
}

// parseRedisURL returns what makes a client: through Sentinel if the URL names a master.
func parseRedisURL(address string) (func() *redis.Client, error) {
	if parsed, err := url.Parse(address); err == nil && parsed.Query().Get("master_name") != "" {
		options, err := redis.ParseFailoverURL(address)
		if err == nil && (options.RouteByLatency || options.RouteRandomly || options.ReplicaOnly) {
			err = errors.New("a replica cannot be used")
		}
		return func() *redis.Client {
			options.ContextTimeoutEnabled = true
			return redis.NewFailoverClient(options)
		}, err
	}
	options, err := redis.ParseURL(address)
	return func() *redis.Client {
		options.ContextTimeoutEnabled, options.OnConnect = true, refuseOtherModes
		return redis.NewClient(options)
	}, err
}

// refuseOtherModes asks with HELLO, which no ACL forbids. A server too old to know it is taken on trust.
func refuseOtherModes(ctx context.Context, conn *redis.Conn) error {
	hello := redis.NewMapStringInterfaceCmd(ctx, "hello")
	_ = conn.Process(ctx, hello)
	switch hello.Val()["mode"] {
	case "cluster":
		return errRedisCluster
	case "sentinel":
		return errRedisSentinel
	default:
		return nil
	}
}

// greetRedis returns an error only for a Redis that can never serve.
func greetRedis(ctx context.Context, client *redis.Client) error {
	ctx, cancel := context.WithTimeout(ctx, redisGreeting)
	defer cancel()
	switch err := client.Ping(ctx).Err(); {
	case errors.Is(err, errRedisCluster), errors.Is(err, errRedisSentinel):
		return err
	case err != nil && strings.Contains(err.Error(), "cluster mode"): // its answer to a db number
		return errRedisCluster
	default:
		return nil
	}
}

func (c *core) openBus(ctx context.Context) error {
	if c.settings.RedisURL == "" {
		c.bus = bus.NewLocal()
		return nil
	}
	newClient, err := parseRedisURL(c.settings.RedisURL)
	if err != nil {
		return fmt.Errorf("REDIS_URL: %w", err)
	}
	redis.SetLogger(quietRedis{})
	c.redis = newClient()
	c.onClose(func() { _ = c.redis.Close() })
	if err := greetRedis(ctx, c.redis); err != nil {
		return fmt.Errorf("REDIS_URL: %w", err)
	}

	// Channels ignore the db number, and a copy of the database has the bank's id. So they are named
	// after the instance too, which also keeps events that a failover has lost apart from those that replace them.
	var shared *bus.Redis
	c.db.WatchInstance(func(instance string) {
		if namespace := c.id + ":" + instance; shared == nil {
			shared = bus.NewRedis(c.redis, namespace)
		} else {
			shared.Rename(namespace)
		}
	})
	c.bus = shared
	c.onClose(shared.Close)
	return nil
}
