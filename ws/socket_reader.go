package ws

import (
	"bufio"
	"bytes"
	"cmp"
	"errors"
	"io"
	"net"
	"sync"
	"unicode/utf8"

	"github.com/gobwas/ws"
	"github.com/gobwas/ws/wsutil"

	"github.com/tillbell/tillbell/ws/sockjs"
)

// errClosing means that the client sent a close frame, or has been sent one.
var errClosing = errors.New("the client is closing")

// await waits for input. An idle socket that cannot be parked stays here, so it is kept shallow, to fit the smallest stack.
func (s *socket) await() {
	n, err := s.net.Read(s.first[:])
	if n == 0 && err != nil {
		s.hangUp()
		return
	}
	s.read(s.first[:n])
}

// read handles the messages that begin with start. It leaves the wait for more to
// the parking or a new goroutine, because the work has given this one a large stack.
func (s *socket) read(start []byte) {
	err := s.readMessages(start)
	_, malformed := errors.AsType[ws.ProtocolError](err)
	switch {
	case err == nil:
		if !s.conn.hub.parking.park(s) {
			go s.await()
		}
		return
	case errors.Is(err, errClosing):
		s.conn.close(nil, "")
	case errors.Is(err, wsutil.ErrMessageTooLarge):
		_, tooLong := s.conn.allowance()
		s.conn.fail(tooLong)
	case errors.Is(err, wsutil.ErrInvalidUTF8), errors.Is(err, ws.ErrProtocolInvalidUTF8):
		s.badText.Store(true)
		s.conn.fail(protocolFault(err))
	case malformed:
		s.conn.fail(protocolFault(err))
	default:
		s.hangUp()
		return
	}
	// This lasts until the client closes, or finish's deadline.
	_, _ = io.Copy(io.Discard, s.net)
	s.hangUp()
}

func (s *socket) hangUp() {
	s.abort()
	s.conn.gone()
}

// readMessages returns when every byte that has arrived has been handled.
func (s *socket) readMessages(start []byte) error {
	source := sources.Get().(*source)
	defer source.release()
	source.start, source.rest = start, s.net
	frames := wsutil.Reader{
		Source:         source.buffered,
		State:          ws.StateServerSide,
		CheckUTF8:      true,
		OnContinuation: s.countFragment,
		OnIntermediate: s.handleControl,
	}
	for len(source.start) > 0 || source.buffered.Buffered() > 0 {
		frames.MaxMessageSize, _ = s.conn.allowance()
		header, err := frames.NextFrame()
		if err != nil {
			return err
		}
		if header.OpCode.IsControl() {
			err = s.handleControl(header, &frames)
		} else {
			err = s.handleMessage(&frames, &source.message)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// countFragment charges for an empty fragment. The others count towards the size of their message.
func (s *socket) countFragment(header ws.Header, _ io.Reader) error {
	if header.Length == 0 && !header.Fin {
		s.conn.receiveControl()
	}
	if s.conn.ended.Load() {
		return errClosing
	}
	return nil
}

func (s *socket) handleControl(header ws.Header, body io.Reader) error {
	payload, err := io.ReadAll(body)
	if err != nil {
		return err
	}
	if header.OpCode == ws.OpClose {
		return cmp.Or(checkClose(payload), errClosing)
	}
	s.conn.receiveControl()
	if header.OpCode == ws.OpPing {
		s.conn.out.sendControl(appendFrame(nil, ws.OpPong, payload))
	}
	return nil
}

// checkClose holds a close frame to RFC 6455: nothing, or a code that may be sent and a reason in UTF-8.
func checkClose(payload []byte) error {
	const lastRegistered, firstFree, lastFree = 1014, 3000, 4999
	code, reason := ws.ParseCloseFrameData(payload)
	switch {
	case len(payload) == 0:
		return nil
	case code < ws.StatusNormalClosure, code > lastRegistered && code < firstFree, code > lastFree,
		code >= ws.StatusNoMeaningYet && code <= ws.StatusAbnormalClosure:
		return ws.ProtocolError("the close frame has no valid status code")
	case !utf8.ValidString(reason):
		return ws.ErrProtocolInvalidUTF8
	default:
		return nil
	}
}

func (s *socket) handleMessage(body io.Reader, message *bytes.Buffer) error {
	message.Reset()
	if _, err := message.ReadFrom(body); err != nil {
		return err
	}
	if s.sockJS == nil {
		s.conn.receive(message.Bytes())
	} else {
		_ = s.conn.receiveSockJS(s.sockJS, message.Bytes()) // The client has been told.
	}
	return nil
}

// receiveSockJS handles a SockJS payload. A broken one fails the connection, and its error is returned too.
func (c *conn) receiveSockJS(decoder *sockjs.Decoder, payload []byte) error {
	messages, err := decoder.Decode(payload)
	if err != nil {
		c.fail(protocolFault(err))
		return err
	}
	if len(messages) == 0 {
		c.receiveControl()
	}
	for _, message := range messages {
		c.receive(message)
	}
	return nil
}

// source reads the bytes that ended a wait, and then the network. Its buffers are borrowed for as long as that lasts.
type source struct {
	start    []byte
	rest     net.Conn
	buffered *bufio.Reader
	message  bytes.Buffer
}

var sources = sync.Pool{New: func() any {
	s := new(source)
	s.buffered = bufio.NewReader(s)
	return s
}}

func (s *source) Read(p []byte) (int, error) {
	if len(s.start) == 0 {
		return s.rest.Read(p)
	}
	n := copy(p, s.start)
	s.start = s.start[n:]
	return n, nil
}

// release forgets the connection and whatever was read from it, since the next use is for another.
func (s *source) release() {
	s.start, s.rest = nil, nil
	s.buffered.Reset(s)
	if s.message.Cap() <= writeBytes {
		sources.Put(s)
	}
}
