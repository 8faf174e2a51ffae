package ws

import (
	"time"

	"github.com/tillbell/tillbell/ws/stomp"
)

// What a client may do. The limits on one frame are in package stomp.
const (
	connectTimeout   = 10 * time.Second
	maxSubscriptions = 32
	maxIDBytes       = 255
	framesPerSecond  = 100
	frameBurst       = 500
	// maxMessageBytes leaves room for the largest frame with every byte escaped for SockJS.
	maxMessageBytes = 8 * stomp.MaxFrameBytes
	// maxAnonymousBytes is all that a connection may send before it has signed in. It fits the longest token that HTTP would take.
	maxAnonymousBytes = 20 << 10
	// maxAnonymous is the most connections on a node that have yet to sign in.
	maxAnonymous = 20_000
)

// How far a client may fall behind.
const (
	maxBacklogBytes = 1 << 20
	stallTimeout    = 10 * time.Second
	// socketBufferBytes keeps the kernel from hiding megabytes of backlog for each client.
	socketBufferBytes = 128 << 10
	// writeBytes is about the most that goes out in one write, and the step in which history is paced.
	writeBytes = 64 << 10
)

// How a client is known to be alive.
const (
	heartBeatInterval = 10 * time.Second
	// quietInterval stands in for the heart-beat of a client that offers none, or a rarer one.
	quietInterval = 30 * time.Second
)

// How long a connection may take to end.
const (
	// farewellTimeout is for delivering the events that explain why a login ended.
	farewellTimeout = 3 * time.Second
	// closeTimeout is for the client to take its last frames.
	closeTimeout = 10 * time.Second
	// lingerTimeout is for its answer. Closing a socket with unread input could destroy those frames.
	lingerTimeout   = time.Second
	shutdownTimeout = 3 * time.Second
)

// How the hub uses the database.
const (
	// compareInterval is how often every stream is compared with the database. It halves while the bus is down.
	compareInterval = 2 * time.Second
	// compareTimeout is short, so that a server that has gone silent is soon left for the one that took over.
	compareTimeout = 2 * time.Second
	// gapGrace gives an update that was overtaken the time to arrive.
	gapGrace        = 10 * time.Millisecond
	readTimeout     = 5 * time.Second
	retryDelay      = 500 * time.Millisecond
	headsPerRead    = 1000
	eventsPerRead   = 250
	maxHistoryReads = 4
)

// Having written to a crowd, a stream rests about as long as that took. In a burst, more
// events then share each write, and the node has time left for its requests.
const (
	smallestCrowd = 100
	restPerWrite  = 20 * time.Microsecond
	longestRest   = 100 * time.Millisecond
)

// What a stream keeps in memory.
const (
	// maxPending is the most events that wait for their turn. Later ones are read from the database.
	maxPending = 4096
	// maxRecent is the most events kept for subscriptions that are catching up.
	maxRecent = 512
)
