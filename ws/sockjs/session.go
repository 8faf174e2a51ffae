package sockjs

import (
	"bytes"
	"io"
	"net"
	"os"
	"sync"
	"time"

	"github.com/tillbell/tillbell/internal/wake"
)

const (
	// expiry is how long a session lasts without a request to receive its frames.
	expiry = 5 * time.Second
	// responseTime ends a response, with a heartbeat. The next request then shows that the client is alive.
	responseTime = 25 * time.Second
)

// Session hands frames, one at a time, to whichever of a client's requests is there to receive them.
type Session struct {
	onEnd func()
	// filled and emptied wake the receiver and the writer.
	filled, emptied wake.Signal
	ended           chan struct{}

	mu       sync.Mutex
	frame    []byte
	closing  []byte
	receiver *receiver
	expiry   *time.Timer
	over     bool
}

// NewSession returns a session whose first frame is the open frame.
// It calls onEnd once, when the session has been closed, aborted or abandoned.
func NewSession(onEnd func()) *Session {
	s := &Session{
		onEnd:   onEnd,
		filled:  wake.NewSignal(),
		emptied: wake.NewSignal(),
		ended:   make(chan struct{}),
		frame:   []byte(OpenFrame),
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	s.expiry = time.AfterFunc(expiry, s.Abort)
	return s
}

// Write queues a copy of a frame once the last has been taken. If that
// is not by the deadline, it returns os.ErrDeadlineExceeded and may be called again.
func (s *Session) Write(frame []byte, deadline time.Time) error {
	timeout := time.NewTimer(time.Until(deadline))
	defer timeout.Stop()
	for !s.offer(frame) {
		select {
		case <-s.emptied:
		case <-s.ended:
			return net.ErrClosed
		case <-timeout.C:
			return os.ErrDeadlineExceeded
		}
	}
	return nil
}

func (s *Session) offer(frame []byte) bool {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.frame != nil || s.over {
		return false
	}
	s.frame = bytes.Clone(frame)
	s.filled.Ring()
	return true
}

// Close ends the session once the client has received what was written, and then the reason.
func (s *Session) Close(reason string) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.closing = CloseFrame(reason)
	s.filled.Ring()
}

// Abort ends the session now, and cuts off a response in progress.
func (s *Session) Abort() {
	s.mu.Lock()
	if s.over {
		s.mu.Unlock()
		return
	}
	s.over = true
	s.expiry.Stop()
	close(s.ended)
	if s.receiver != nil {
		// Under the lock, the connection cannot yet have gone on to another request.
		_ = s.receiver.conn.SetWriteDeadline(time.Now())
	}
	s.mu.Unlock()
	s.onEnd()
}

// Receive returns the body of a response that is written to conn. The caller must close it.
func (s *Session) Receive(transport Transport, conn net.Conn) io.ReadCloser {
	s.mu.Lock()
	defer s.mu.Unlock()
	body := []byte(transport.prelude)
	if s.receiver != nil {
		body = transport.appendFrame(body, closeFrame(closeSecondReader, "Another connection still open"))
		return io.NopCloser(bytes.NewReader(body))
	}
	s.expiry.Stop()
	s.receiver = &receiver{
		session: s, transport: transport, conn: conn, unread: body, timeout: time.NewTimer(responseTime), watched: make(chan struct{}),
	}
	_ = conn.SetReadDeadline(time.Time{})
	go s.receiver.watch()
	return s.receiver
}

// take returns the next frame, if there is one, and whether it is the session's last.
func (s *Session) take() (frame []byte, last bool) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.frame == nil {
		return s.closing, s.closing != nil
	}
	frame, s.frame = s.frame, nil
	s.emptied.Ring()
	return frame, false
}

func (s *Session) detach(expectAnother bool) {
	s.mu.Lock()
	s.receiver = nil
	if expectAnother && !s.over {
		s.expiry.Reset(expiry)
	}
	s.mu.Unlock()
	if !expectAnother {
		s.Abort()
	}
}
