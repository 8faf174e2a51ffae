package ws

import (
	"sync"
	"time"

	"github.com/tillbell/tillbell/internal/fault"
	"github.com/tillbell/tillbell/ws/sockjs"
)

// session is a transport made of SockJS's HTTP requests.
type session struct {
	conn   conn
	frames *sockjs.Session

	// sending puts the client's requests in single file, and guards decoder.
	sending sync.Mutex
	decoder sockjs.Decoder
}

// sessions holds them by the id that the client chose. The id is all that guards one, so it is never logged.
type sessions struct {
	mu   sync.Mutex
	byID map[string]*session
}

func (all *sessions) find(id string) *session {
	all.mu.Lock()
	defer all.mu.Unlock()
	return all.byID[id]
}

func (all *sessions) remove(id string) {
	all.mu.Lock()
	defer all.mu.Unlock()
	delete(all.byID, id)
}

// openSession returns a new session, or the one that a racing request has opened under the id.
func (h *Hub) openSession(id string, hello handshake) *session {
	all := &h.sessions
	all.mu.Lock()
	defer all.mu.Unlock()
	if s := all.byID[id]; s != nil {
		return s
	}
	if all.byID == nil {
		all.byID = map[string]*session{}
	}
	s := &session{}
	s.frames = sockjs.NewSession(func() {
		all.remove(id)
		s.conn.gone()
	})
	all.byID[id] = s
	h.open(&s.conn, s, hello, "")
	return s
}

// receive handles the body of an xhr_send.
func (s *session) receive(payload []byte) error {
	if most, tooLong := s.conn.allowance(); int64(len(payload)) > most {
		s.conn.fail(tooLong)
		return tooLong
	}
	s.sending.Lock()
	defer s.sending.Unlock()
	if err := s.conn.receiveSockJS(&s.decoder, payload); err != nil {
		return fault.New(fault.InvalidInput, "Refused: %v", err)
	}
	return nil
}

func (*session) appendMessage(wire, message []byte) []byte {
	return sockjs.AppendMessage(wire, message)
}

func (s *session) write(wire []byte, deadline time.Time) (int, error) {
	if err := s.frames.Write(wire, deadline); err != nil {
		return 0, err
	}
	return len(wire), nil
}

// probe has nothing to send: a client that stops making requests lets its session expire.
func (*session) probe() []byte { return nil }

func (s *session) finish(reason fault.Code) { s.frames.Close(string(reason)) }

func (s *session) abort() { s.frames.Abort() }
