package ws

import (
	"crypto/tls"
	"encoding/binary"
	"math"
	"net"
	"slices"
	"sync/atomic"
	"time"

	"github.com/gobwas/ws"

	"github.com/tillbell/tillbell/internal/fault"
	"github.com/tillbell/tillbell/ws/sockjs"
	"github.com/tillbell/tillbell/ws/stomp"
)

// socket is a WebSocket transport, on a network connection that is ours alone.
type socket struct {
	conn conn
	net  net.Conn
	// sockJS is set when the messages are wrapped in SockJS frames.
	sockJS *sockjs.Decoder
	// first receives the start of the client's next message, so that waiting needs no buffer.
	first [32]byte
	place place
	// badText means that the client sent text that is not UTF-8, which has a close code of its own.
	badText atomic.Bool
}

var (
	pingFrame       = ws.CompiledPing
	sockJSPingFrame = slices.Concat(pingFrame, appendFrame(nil, ws.OpText, []byte(sockjs.HeartbeatFrame)))
)

// serveSocket starts a connection and returns. Early is what the client sent along with its handshake.
func (h *Hub) serveSocket(s *socket, hello handshake, version stomp.Version, early []byte) {
	limitSendBuffer(s.net)
	if s.sockJS != nil {
		// Before any writer can start. If it fails, so will the first read.
		_, _ = s.write(appendFrame(nil, ws.OpText, []byte(sockjs.OpenFrame)), time.Now().Add(stallTimeout))
	}
	h.open(&s.conn, s, hello, version)
	go s.read(early)
}

// belowTLS returns the connection underneath TLS, if there is any.
func belowTLS(c net.Conn) net.Conn {
	if secure, ok := c.(*tls.Conn); ok {
		return secure.NetConn()
	}
	return c
}

func limitSendBuffer(c net.Conn) {
	if tcp, ok := belowTLS(c).(*net.TCPConn); ok {
		_ = tcp.SetWriteBuffer(socketBufferBytes)
	}
}

// appendFrame appends a whole, unmasked WebSocket frame.
func appendFrame(wire []byte, op ws.OpCode, payload []byte) []byte {
	const final, length16, length64 = 0x80, 126, 127
	wire = append(wire, final|byte(op))
	switch n := len(payload); {
	case n < length16:
		wire = append(wire, byte(n))
	case n <= math.MaxUint16:
		wire = binary.BigEndian.AppendUint16(append(wire, length16), uint16(n))
	default:
		wire = binary.BigEndian.AppendUint64(append(wire, length64), uint64(n))
	}
	return append(wire, payload...)
}

func (s *socket) appendMessage(wire, message []byte) []byte {
	if s.sockJS == nil {
		return appendFrame(wire, ws.OpText, message)
	}
	// The SockJS frame is built in the spare room of wire, and then moved into place.
	const longestHeader = 10
	wire = slices.Grow(wire, longestHeader+2*len(message))
	spare := wire[len(wire)+longestHeader : len(wire)+longestHeader]
	return appendFrame(wire, ws.OpText, sockjs.AppendMessage(spare, message))
}

func (s *socket) write(wire []byte, deadline time.Time) (int, error) {
	if err := s.net.SetWriteDeadline(deadline); err != nil {
		return 0, err
	}
	return s.net.Write(wire)
}

func (s *socket) probe() []byte {
	if s.sockJS != nil {
		return sockJSPingFrame
	}
	return pingFrame
}

// finish says goodbye, and leaves the reader a moment to see the client do the same.
func (s *socket) finish(reason fault.Code) {
	var goodbye []byte
	if s.sockJS != nil {
		goodbye = appendFrame(goodbye, ws.OpText, sockjs.CloseFrame(string(reason)))
	}
	status := closeStatus(reason)
	if s.badText.Load() {
		status = ws.StatusInvalidFramePayloadData
	}
	goodbye = appendFrame(goodbye, ws.OpClose, ws.NewCloseFrameBody(status, string(reason)))
	_, _ = s.write(goodbye, time.Now().Add(stallTimeout))
	if half, ok := s.net.(interface{ CloseWrite() error }); ok {
		_ = half.CloseWrite()
	}
	_ = s.net.SetReadDeadline(time.Now().Add(lingerTimeout))
	s.conn.hub.parking.unpark(s)
}

// abort goes underneath TLS, whose Close would wait to write an alert.
func (s *socket) abort() {
	// First, because the descriptor's number may be another socket's as soon as it is closed.
	s.conn.hub.parking.unpark(s)
	_ = belowTLS(s.net).Close()
}

func closeStatus(reason fault.Code) ws.StatusCode {
	const tryAgainLater = 1013
	switch reason {
	case "":
		return ws.StatusNormalClosure
	case fault.ServerShutdown:
		return ws.StatusGoingAway
	case fault.ProtocolError:
		return ws.StatusProtocolError
	case fault.TooLarge:
		return ws.StatusMessageTooBig
	case fault.Internal:
		return ws.StatusInternalServerError
	case fault.Unavailable, fault.SlowConsumer, fault.RateLimited:
		return tryAgainLater
	default:
		return ws.StatusPolicyViolation
	}
}
