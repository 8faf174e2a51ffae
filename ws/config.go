package ws

import (
	"context"
	"time"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/auth"
	"github.com/tillbell/tillbell/notify"
	"github.com/tillbell/tillbell/notify/bus"
)

// Config is what a hub needs from the rest of the server.
type Config struct {
	Auth Authenticator
	Log  EventLog
	Bus  Bus
	// Failover may be nil if the log cannot lose commits.
	Failover Failover
	// AccountInfo returns a value that marshals to the object of GET /account/me.
	AccountInfo func(ctx context.Context, userID uuid.UUID) (any, error)
	// AllowOrigin judges a browser's Origin, given the request's Host. It must not keep either string.
	AllowOrigin func(origin, host string) bool
	// MaxPerUser is the most connections that one user may have on this node.
	MaxPerUser int
}

// Authenticator says who holds a token, and whether they still do.
// A login that is over gives an *auth.EndedError.
type Authenticator interface {
	Authenticate(ctx context.Context, token string) (auth.Principal, error)
	Recheck(ctx context.Context, p auth.Principal) (auth.Principal, error)
}

// EventLog reads the stored streams.
type EventLog interface {
	Heads(ctx context.Context, streams []uuid.UUID) (map[uuid.UUID]notify.Head, error)
	// Events returns those numbered in (after, through], oldest first. Pruned ones are absent.
	Events(ctx context.Context, stream uuid.UUID, after, through int64, limit int) ([]notify.Event, error)
}

// Failover tells of a log that may have lost commits, and numbered other events in their place.
type Failover interface {
	// WatchInstance calls changed before anything is read from a server that has restarted or taken over.
	WatchInstance(changed func(instance string))
	// LostEvents returns the streams whose event of that number is gone, or was made after it was seen.
	LostEvents(ctx context.Context, streams []uuid.UUID, seqs []int64, seenAt []time.Time) ([]uuid.UUID, error)
}

// Bus is the listening side of a bus.Local or a bus.Redis. No method may block.
type Bus interface {
	Listen(bus.Listener)
	Subscribe(stream uuid.UUID)
	Unsubscribe(stream uuid.UUID)
	Healthy() bool
}
