package ws

import (
	"bufio"
	"crypto/tls"
	"encoding/json"
	"fmt"
	"io"
	"net"
	"net/http"
	"net/http/httptest"
	"strings"
	"sync"
	"testing"

	"github.com/gobwas/ws"
	"github.com/gofiber/fiber/v2"
	"github.com/google/uuid"

	"github.com/tillbell/tillbell/internal/fault"
	"github.com/tillbell/tillbell/notify"
)

// server is a bank behind Fiber on loopback, on the real clock. A refusal is status 400 with its code as the body.
type server struct {
	*bank
	address string
	dial    func() (net.Conn, error)
}

func serve(t *testing.T, secure bool) *server {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	s := &server{address: listener.Addr().String()}
	s.dial = func() (net.Conn, error) { return net.Dial("tcp", s.address) }
	if secure {
		lender := httptest.NewTLSServer(nil)
		lender.Close()
		listener = tls.NewListener(listener, lender.TLS)
		trust := lender.Client().Transport.(*http.Transport).TLSClientConfig
		s.dial = func() (net.Conn, error) { return tls.Dial("tcp", s.address, trust) }
	}

	app := fiber.New(fiber.Config{DisableStartupMessage: true, ErrorHandler: func(c *fiber.Ctx, err error) error {
		return c.Status(fiber.StatusBadRequest).SendString(string(fault.From(err).Code))
	}})
	app.Server().KeepHijackedConns = true
	t.Cleanup(func() { _ = app.Shutdown() })
	s.bank = newBank(t)
	s.hub.Mount(app, func(*fiber.Ctx, uuid.UUID) error { return nil })
	go func() { _ = app.Listener(listener) }()
	return s
}

// request sends a request, and more bytes in the same write, on a connection of its own.
func (s *server) request(method, path, body, more string, headers ...string) (*http.Response, net.Conn, *bufio.Reader) {
	s.t.Helper()
	conn, err := s.dial()
	if err != nil {
		s.t.Fatal(err)
	}
	s.t.Cleanup(func() { conn.Close() })
	headers = append(headers, "Host: bank.example", fmt.Sprint("Content-Length: ", len(body)))
	fmt.Fprintf(conn, "%s /ws/notifications%s HTTP/1.1\r\n%s\r\n\r\n%s%s", method, path, strings.Join(headers, "\r\n"), body, more)
	reader := bufio.NewReader(conn)
	response, err := http.ReadResponse(reader, nil)
	if err != nil {
		s.t.Fatal(err)
	}
	return response, conn, reader
}

type answer struct {
	status int
	header http.Header
	body   string
}

func (s *server) call(method, path, body string, headers ...string) answer {
	s.t.Helper()
	response, conn, _ := s.request(method, path, body, "", headers...)
	defer conn.Close()
	defer response.Body.Close()
	text, _ := io.ReadAll(response.Body)
	return answer{response.StatusCode, response.Header, string(text)}
}

var upgradeHeaders = []string{"Connection: Upgrade", "Upgrade: websocket", "Sec-WebSocket-Version: 13", "Sec-WebSocket-Key: dGlsbGJlbGwtdGVzdC1rZXk="}

// upgrade sends the early message without waiting for the answer to the handshake.
func (s *server) upgrade(path, early string, headers ...string) (*client, http.Header) {
	s.t.Helper()
	if early != "" {
		early = string(ws.MustCompileFrame(ws.MaskFrame(ws.NewTextFrame([]byte(early)))))
	}
	response, conn, reader := s.request("GET", path, "", early, append(headers, upgradeHeaders...)...)
	defer response.Body.Close()
	if response.StatusCode != http.StatusSwitchingProtocols {
		s.t.Fatalf("the handshake got %s", response.Status)
	}
	return newClient(s.t, conn, reader), response.Header
}

func TestHandshake(t *testing.T) {
	for _, secure := range []bool{false, true} {
		s := serve(t, secure)
		ada := s.newUser()
		connect := encode("CONNECT", "", "accept-version:1.0,1.1,1.2")

		c, header := s.upgrade("?token="+ada.token(), connect, "Sec-WebSocket-Protocol: v10.stomp, v11.stomp")
		want(t, "subprotocol", header.Get("Sec-WebSocket-Protocol"), "v11.stomp")
		want(t, "version", c.next("CONNECTED").header["version"], "1.1")
		c.subscribe(ada.topic("transactions"))
		s.pay(ada)
		c.wantEvents(1, 1)
		c.sendText("nonsense\n")
		want(t, "request id", strings.Contains(c.wantError(fault.ProtocolError).body, `"requestId":"`+header.Get("X-Request-ID")+`"`), true)

		c, _ = s.upgrade("/websocket", connect, "Authorization: Bearer "+ada.token(), "Origin: http://bank.example")
		c.next("CONNECTED")
	}
}

func TestRefusedHandshakes(t *testing.T) {
	s := serve(t, false)
	for _, path := range []string{"", "/websocket", "/000/session/websocket", "/000/session/eventsource"} {
		want(t, path, s.call("GET", path+"?token=junk", "", upgradeHeaders...).body, "INVALID_TOKEN")
		want(t, path, s.call("GET", path, "", append(upgradeHeaders, "Authorization: Bearer junk")...).body, "INVALID_TOKEN")
		want(t, path, s.call("GET", path, "", append(upgradeHeaders, "Origin: https://other.example")...).body, "FORBIDDEN")
	}
	want(t, "no handshake", s.call("GET", "/websocket", "").body, "INVALID_INPUT")
	want(t, "connections", len(s.hub.connections()), 0)

	s.hub.anonymous.Add(maxAnonymous)
	want(t, "a full hub", s.call("POST", "/000/session/xhr", "").body, "UNAVAILABLE")
}

func TestCORS(t *testing.T) {
	s := serve(t, false)
	for _, request := range [][2]string{{"GET", "/info"}, {"OPTIONS", "/0/a/xhr_send"}, {"POST", "/0/a/xhr_send"}, {"POST", "/0/a/xhr"}} {
		header := s.call(request[0], request[1], "", "Origin: https://app.example").header
		want(t, "allowed origin", header.Get("Access-Control-Allow-Origin"), "https://app.example")
		want(t, "credentials", header.Get("Access-Control-Allow-Credentials"), "true")

		refused := s.call(request[0], request[1], "", "Origin: null")
		want(t, "another origin", refused.body+refused.header.Get("Access-Control-Allow-Origin"), "FORBIDDEN")
	}
}

func sockJSPayload(messages ...string) string {
	payload, _ := json.Marshal(messages)
	return string(payload)
}

func TestSockJSOverWebSocket(t *testing.T) {
	s := serve(t, false)
	c, _ := s.upgrade("/000/session/websocket?token="+s.newUser().token(), sockJSPayload(encode("CONNECT", "")))
	want(t, "first frame", c.nextText(), "o")
	want(t, "second frame", strings.HasPrefix(c.nextText(), `a["CONNECTED\n`), true)

	c.sendText(`["ACK\nreceipt:\ud83d"]`)
	c.sendText(`["\ude00\n\n\u0000"]`)
	want(t, "a pair split in two", c.nextText(), `a["RECEIPT\nreceipt-id:😀\n\n\u0000"]`)
	c.sendText(sockJSPayload(encode("ACK", "", "receipt:"+strings.Repeat("\x01", 60_000))))
	want(t, "a frame that escaping makes long", c.nextText() == `a["RECEIPT\nreceipt-id:`+strings.Repeat(`\u0001`, 60_000)+`\n\n\u0000"]`, true)

	c.sendText(`["broken`)
	want(t, "error", strings.HasPrefix(c.nextText(), `a["ERROR\nmessage:PROTOCOL_ERROR\n`), true)
	want(t, "last frame", c.nextText(), `c[3000,"PROTOCOL_ERROR"]`)
	c.wantEnd()
}

func TestSockJSOverHTTP(t *testing.T) {
	s := serve(t, false)
	want(t, "greeting", s.call("GET", "", "").body, "Welcome to SockJS!\n")
	want(t, "info", strings.Contains(s.call("GET", "/info", "").body, `"websocket":true`), true)
	want(t, "an unknown session", s.call("POST", "/000/a/xhr_send", `["\n"]`).body, "NOT_FOUND")

	for session, test := range map[string]struct{ payload, refusal, reason string }{
		"a": {`["broken`, "INVALID_INPUT", "PROTOCOL_ERROR"},
		"b": {sockJSPayload(strings.Repeat("x", maxMessageBytes)), "PAYLOAD_TOO_LARGE", "PAYLOAD_TOO_LARGE"},
	} {
		poll := func() string { return s.call("POST", "/000/"+session+"/xhr?token="+s.newUser().token(), "").body }
		send := func(payload string) answer { return s.call("POST", "/000/"+session+"/xhr_send", payload) }
		want(t, "first frame", poll(), "o\n")
		want(t, "status", send(sockJSPayload(encode("CONNECT", ""))).status, http.StatusNoContent)
		want(t, "second frame", strings.HasPrefix(poll(), `a["CONNECTED\n`), true)
		want(t, "refusal", send(test.payload).body, test.refusal)
		want(t, "error", strings.HasPrefix(poll(), `a["ERROR\nmessage:`+test.reason), true)
		want(t, "last frame", poll(), `c[3000,"`+test.reason+"\"]\n")
	}
}

// Buffers pass from one connection to the next, so connections come and go here with input unread and output unsent.
func TestNoBytesCrossBetweenUsers(t *testing.T) {
	s := serve(t, false)
	var users sync.WaitGroup
	for range 8 {
		users.Go(func() {
			for range 40 {
				user := s.newUser()
				id := user.UserID.String()
				c, _ := s.upgrade("", encode("CONNECT", "", "passcode:"+user.token(), "receipt:"+id))
				want(t, "user", c.next("CONNECTED").header["user-name"], id)
				want(t, "receipt", c.next("RECEIPT").header["receipt-id"], id)
				c.subscribe(user.topic("notifications"))
				s.publish(s.commit(user.UserID, notify.KindTransaction, 50))
				for range 10 {
					want(t, "the event is the user's", strings.Contains(c.next("MESSAGE").body, id), true)
				}
				c.sendText("\x01bad\n" + id)
				c.sendText(encode("ACK", "", "receipt:"+id))
				c.drop()
			}
		})
	}
	users.Wait()
}

func TestABarePingNeedsOnlyTheHandshakesToken(t *testing.T) {
	s := serve(t, false)
	c, _ := s.upgrade("?token="+s.newUser().token(), `{"type":"PING"}`)
	want(t, "the answer", strings.HasPrefix(c.nextText(), `{"type":"PONG"`), true)
	c, _ = s.upgrade("", `{"type":"PING"}`)
	c.wantError(fault.ProtocolError)
}

func TestAnEventOutlivesAnAbortedPoll(t *testing.T) {
	for _, secure := range []bool{false, true} {
		s := serve(t, secure)
		ada := s.newUser()
		poll := func() string { return s.call("POST", "/000/a/xhr?token="+ada.token(), "").body }
		poll()
		for _, frame := range []string{encode("CONNECT", ""), encode("SUBSCRIBE", "", "receipt:r", "destination:"+ada.topic("transactions"))} {
			s.call("POST", "/000/a/xhr_send", sockJSPayload(frame))
			poll()
		}

		conn, err := s.dial()
		if err != nil {
			t.Fatal(err)
		}
		fmt.Fprint(conn, "POST /ws/notifications/000/a/xhr HTTP/1.1\r\nHost: bank.example\r\nContent-Length: 0\r\n\r\n")
		_ = conn.(interface{ CloseWrite() error }).CloseWrite()
		// The server hangs up once it has noticed.
		_, _ = io.Copy(io.Discard, conn)
		conn.Close()

		s.pay(ada)
		want(t, "the next poll", strings.HasPrefix(poll(), `a["MESSAGE\n`), true)
	}
}
