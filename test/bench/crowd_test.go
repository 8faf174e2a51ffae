//go:build linux

package bench

import (
	"bufio"
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"net"
	"slices"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/gobwas/ws"

	"github.com/tillbell/tillbell/test/harness"
)

// hub is a server that a crowd can join: ours, or the peer.
type hub struct {
	pid             int
	address, socket string
	users           []*harness.User
	// greeting is the messages that sign a user in and make four subscriptions. The last is answered with joined.
	greeting func(user *harness.User) []string
	joined   string
	// broadcastPath takes a POST with this token.
	broadcastPath, token string
}

func (k *bank) hub(node *harness.Node) hub {
	return hub{
		pid: node.PID(), users: k.customers, address: node.Addr, socket: "/ws/notifications", joined: "receipt-id:joined",
		broadcastPath: "/api/v1/admin/broadcast", token: k.admin,
		greeting: func(user *harness.User) []string { return stompGreeting(user, "") },
	}
}

// stompGreeting adds headers to the subscription to the user's transactions.
func stompGreeting(user *harness.User, headers string) []string {
	return []string{
		"CONNECT\naccept-version:1.2\nheart-beat:0,10000\nAuthorization:Bearer " + user.Token + "\n\n\x00",
		"SUBSCRIBE\nid:0\n" + headers + "destination:/topic/transactions/" + user.ID + "\n\n\x00",
		"SUBSCRIBE\nid:1\ndestination:/topic/account-status/" + user.ID + "\n\n\x00",
		"SUBSCRIBE\nid:2\ndestination:/topic/security/" + user.ID + "\n\n\x00",
		"SUBSCRIBE\nid:3\nreceipt:joined\ndestination:/topic/system\n\n\x00",
	}
}

// crowd is one socket for each of some users.
type crowd struct {
	sockets []net.Conn
	// failure is the first thing that went wrong for any of them.
	failure atomic.Pointer[error]
}

// join returns when every user has been subscribed. hear then gets each WebSocket message, on its socket's goroutine.
func (h hub) join(b *testing.B, users []*harness.User, atOnce int, hear func(user int, message []byte) error) *crowd {
	c := &crowd{sockets: make([]net.Conn, len(users))}
	b.Cleanup(c.leave)
	must(b, inParallel(len(users), atOnce, func(i int) error {
		ctx, cancel := context.WithTimeout(context.Background(), harness.Patience)
		defer cancel()
		socket, _, _, err := ws.Dial(ctx, "ws://"+h.address+h.socket)
		if err != nil {
			return err
		}
		c.sockets[i] = socket
		for _, message := range h.greeting(users[i]) {
			if err := sendFrame(socket, ws.NewTextFrame([]byte(message))); err != nil {
				return err
			}
		}
		joined := make(chan error, 2)
		go func() {
			waiting := true
			err := listen(socket, func(message []byte) error {
				if waiting && bytes.Contains(message, []byte(h.joined)) {
					waiting = false
					joined <- nil
				}
				return hear(i, message)
			})
			c.failure.CompareAndSwap(nil, &err)
			joined <- err
		}()
		select {
		case err = <-joined:
			return err
		case <-ctx.Done():
			return errors.New("a socket was not subscribed in time")
		}
	}))
	return c
}

func sendFrame(socket net.Conn, frame ws.Frame) error {
	_, err := socket.Write(ws.MustCompileFrame(ws.MaskFrameInPlace(frame)))
	return err
}

func listen(socket net.Conn, hear func(message []byte) error) error {
	input := bufio.NewReaderSize(socket, 16<<10)
	var message []byte
	for {
		header, err := ws.ReadHeader(input)
		if err != nil {
			return err
		}
		start := len(message)
		message = slices.Grow(message, int(header.Length))[:start+int(header.Length)]
		if _, err := io.ReadFull(input, message[start:]); err != nil {
			return err
		}
		switch {
		case !header.Fin:
			continue
		case header.OpCode == ws.OpClose || bytes.HasPrefix(message, []byte("ERROR")):
			return fmt.Errorf("the server closed a socket: %q", message)
		case header.OpCode == ws.OpPing:
			err = sendFrame(socket, ws.NewPongFrame(message))
		case string(message) == "{}": // centrifuge's ping
			err = sendFrame(socket, ws.NewTextFrame(message))
		default:
			err = hear(message)
		}
		if err != nil {
			return err
		}
		message = message[:0]
	}
}

func ignore(int, []byte) error { return nil }

// await waits until a count has reached its end, and requires that no socket has failed.
func (c *crowd) await(b *testing.B, count *atomic.Int64, want int) {
	for deadline := time.Now().Add(2 * time.Minute); count.Load() < int64(want) && time.Now().Before(deadline); time.Sleep(time.Millisecond) {
		c.check(b)
	}
	if c.check(b); count.Load() != int64(want) {
		b.Fatalf("%d of %d arrived", count.Load(), want)
	}
}

func (c *crowd) check(b *testing.B) {
	if failure := c.failure.Load(); failure != nil {
		b.Fatal(*failure)
	}
}

func (c *crowd) leave() {
	for _, socket := range c.sockets {
		if tcp, ok := socket.(*net.TCPConn); ok {
			// A reset frees the port at once, for the next crowd.
			_ = tcp.SetLinger(0)
			tcp.Close()
		}
	}
}

// numbered calls found with the number that follows each prefix in a message.
func numbered(message []byte, prefix string, found func(int) error) error {
	for {
		_, rest, more := bytes.Cut(message, []byte(prefix))
		if !more {
			return nil
		}
		number := 0
		for message = rest; len(message) > 0 && strings.IndexByte("0123456789", message[0]) >= 0; message = message[1:] {
			number = 10*number + int(message[0]-'0')
		}
		if err := found(number); err != nil {
			return err
		}
	}
}
