package ws

import (
	"bytes"
	"errors"
	"time"

	"github.com/tillbell/tillbell/internal/fault"
	"github.com/tillbell/tillbell/internal/wake"
	"github.com/tillbell/tillbell/ws/stomp"
)

var (
	// errDisconnect is how the client's own DISCONNECT stops the handling of its input.
	errDisconnect = errors.New("disconnect")

	errNotConnected = fault.New(fault.ProtocolError, "The first frame must be CONNECT")
	errTooFast      = fault.New(fault.RateLimited, "A connection may send %d frames a second, in bursts of %d", framesPerSecond, frameBurst)
	errLongMessage  = fault.New(fault.TooLarge, "A frame may have at most %d bytes", stomp.MaxFrameBytes)
	errLongSignIn   = fault.New(fault.TooLarge, "A connection may send at most %d bytes before it has signed in", maxAnonymousBytes)
)

// allowance returns the most that the transport may read of the client's next message, and the error for more.
func (c *conn) allowance() (int64, error) {
	if c.grant.Load() != nil {
		return maxMessageBytes, errLongMessage
	}
	// A limit of zero would be none.
	return max(1, maxAnonymousBytes-c.anonymousBytes.Load()), errLongSignIn
}

// receive handles one of the transport's messages, which may hold any part of any number of frames.
func (c *conn) receive(data []byte) {
	defer c.survivePanic()
	frame, err := c.consume(data)
	switch {
	case err == nil:
	case errors.Is(err, errDisconnect):
		c.close(receiptFor(frame), "")
	case frame != nil:
		c.failFrame(err, frame.Get("receipt"))
	default:
		c.fail(err)
	}
}

// receiveControl takes note of a message that the transport deals with itself.
func (c *conn) receiveControl() {
	c.listen(false)
	c.input.Lock()
	err := c.charge()
	c.input.Unlock()
	if err != nil {
		c.fail(err)
	}
}

// consume stops at the first error, and returns the frame that met it, if there was one.
func (c *conn) consume(data []byte) (*stomp.Frame, error) {
	c.input.Lock()
	defer c.input.Unlock()
	if !c.listening() {
		return nil, nil
	}
	c.listen(true)
	defer c.listen(false)

	switch text := bytes.TrimSpace(data); {
	case len(data) == 0, c.parser.Idle() && len(text) == 0:
		return nil, c.charge()
	case c.parser.Idle() && text[0] == '{':
		return nil, c.answerBare(text)
	case c.grant.Load() == nil && c.anonymousBytes.Add(int64(len(data))) > maxAnonymousBytes:
		return nil, errLongSignIn
	}
	c.parser.Feed(data)
	for c.listening() {
		frame, err := c.parser.Next()
		if frame == nil {
			return nil, protocolFault(err)
		}
		if err := c.handle(frame); err != nil {
			return frame, err
		}
	}
	return nil, nil
}

func (c *conn) listening() bool { return !c.ended.Load() && c.grant.Load() != revoked }

// protocolFault gives a code to an error from the framing.
func protocolFault(err error) error {
	switch {
	case err == nil:
		return nil
	case errors.Is(err, stomp.ErrTooLarge):
		return fault.New(fault.TooLarge, "Refused: %v", err)
	default:
		return fault.New(fault.ProtocolError, "Refused: %v", err)
	}
}

// charge counts one frame against the connection's rate.
func (c *conn) charge() error {
	const cost = time.Second / framesPerSecond
	now := time.Now()
	if c.paidUntil.Before(now) {
		c.paidUntil = now
	}
	if c.paidUntil = c.paidUntil.Add(cost); c.paidUntil.Sub(now) > frameBurst*cost {
		return errTooFast
	}
	return nil
}

func (c *conn) handle(frame *stomp.Frame) error {
	err := c.charge()
	if err != nil {
		return err
	}
	connecting := frame.Command == stomp.Connect || frame.Command == stomp.Stomp
	switch signedIn := c.grant.Load() != nil; {
	case frame.Command == stomp.Disconnect:
		return errDisconnect
	case connecting && signedIn:
		return fault.New(fault.ProtocolError, "The connection is already signed in; send a fresh token to %s", reauthDestination)
	case connecting:
		err = c.connect(frame)
	case !signedIn:
		return errNotConnected
	case frame.Command == stomp.Subscribe:
		return c.subscribe(frame) // It sends its own receipt.
	case frame.Command == stomp.Unsubscribe:
		err = c.unsubscribe(frame)
	case frame.Command == stomp.Send:
		err = c.request(frame)
	default:
		// Acknowledgements and transactions change nothing: recovery is by "since".
	}
	if err == nil {
		c.out.sendFrame(receiptFor(frame))
	}
	return err
}

// receiptFor returns nil if the frame asked for none.
func receiptFor(frame *stomp.Frame) []byte {
	id := frame.Get("receipt")
	if id == "" {
		return nil
	}
	return stomp.Frame{Command: stomp.Receipt, Headers: []stomp.Header{{Name: "receipt-id", Value: id}}}.Encode()
}

// persist repeats a step for as long as the database is down and the connection is open.
func (c *conn) persist(step func() error) error {
	for {
		if err := step(); !fault.Is(err, fault.Unavailable) || !wake.After(c.ctx, retryDelay) {
			return err
		}
	}
}
