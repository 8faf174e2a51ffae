package sockjs

import (
	"errors"
	"io"
	"net"
	"os"
	"time"
)

// receiver is the body of the one response that carries a session's frames.
type receiver struct {
	session   *Session
	transport Transport
	conn      net.Conn
	timeout   *time.Timer
	// watched is closed when watch has returned, and left says whether that was because the client went away.
	watched chan struct{}
	left    bool

	unread  []byte
	carried int
	// full means that no frame follows in this response, and last that none follows in the session.
	full, last bool
	readToEnd  bool
	closed     bool
}

// watch returns when the client goes away, which the HTTP server would notice only after
// a frame had been written and lost. A client sends nothing while its response is under way.
func (r *receiver) watch() {
	defer close(r.watched)
	_, err := r.conn.Read(make([]byte, 1))
	r.left = !errors.Is(err, os.ErrDeadlineExceeded)
}

// stopWatching gives the connection back to the HTTP server, and reports whether the client is still there.
func (r *receiver) stopWatching() bool {
	_ = r.conn.SetReadDeadline(time.Unix(1, 0))
	<-r.watched
	_ = r.conn.SetReadDeadline(time.Time{})
	return !r.left
}

// Read waits for a frame.
func (r *receiver) Read(p []byte) (int, error) {
	for len(r.unread) == 0 {
		if r.full {
			if r.readToEnd = r.stopWatching(); !r.readToEnd {
				return 0, net.ErrClosed
			}
			return 0, io.EOF
		}
		if err := r.await(); err != nil {
			return 0, err
		}
	}
	n := copy(p, r.unread)
	r.unread = r.unread[n:]
	return n, nil
}

func (r *receiver) await() error {
	frame, last := r.session.take()
	if frame != nil {
		r.unread = r.transport.appendFrame(nil, frame)
		r.carried += len(r.unread)
		r.full, r.last = last || r.carried >= r.transport.responseBytes || r.overdue(), last
		return nil
	}
	select {
	case <-r.session.filled:
	case <-r.timeout.C:
		r.unread, r.full = r.transport.appendFrame(nil, []byte(HeartbeatFrame)), true
	case <-r.watched:
		return net.ErrClosed
	case <-r.session.ended:
		return net.ErrClosed
	}
	return nil
}

func (r *receiver) overdue() bool {
	select {
	case <-r.timeout.C:
		return true
	default:
		return false
	}
}

// Close makes way for the next request. A response that broke off may have lost frames, unless the
// client left before the first. So it ends the session: the client must resume rather than go on past a gap.
func (r *receiver) Close() error {
	if !r.closed {
		r.closed = true
		r.timeout.Stop()
		leftEmpty := !r.stopWatching() && r.carried == 0
		r.session.detach(r.readToEnd && !r.last || leftEmpty)
	}
	return nil
}
