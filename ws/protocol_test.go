package ws

import (
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/gobwas/ws"

	"github.com/tillbell/tillbell/internal/fault"
	"github.com/tillbell/tillbell/ws/stomp"
)

// Each case is how one client library connects and subscribes, and what it needs in return.
func TestHabitsOfKnownClients(t *testing.T) {
	for name, habit := range map[string]struct {
		subprotocol, connect, subscribe, beat string
		binary                                bool
		split                                 int
		version, ack                          string
	}{
		"@stomp/stompjs": {
			subprotocol: "v12.stomp", connect: "CONNECT\naccept-version:1.2,1.1,1.0\nheart-beat:10000,10000\n",
			subscribe: "id:sub-0\n", beat: "\n", split: 8192, version: "1.2",
		},
		"@stomp/stompjs on React Native": {
			subprotocol: "v12.stomp", connect: "CONNECT\naccept-version:1.2,1.1,1.0\nheart-beat:10000,10000\n",
			subscribe: "id:sub-0\n", beat: "\n", binary: true, split: 8192, version: "1.2",
		},
		"stompjs 2.3.3": {
			subprotocol: "v11.stomp", connect: "CONNECT\naccept-version:1.1,1.0\nheart-beat:10000,10000\nagent:C:\\app\n",
			subscribe: "id:sub-0\nack:client\n", beat: "\n", split: 16384, version: "1.1",
		},
		"StompProtocolAndroid": {
			connect:   "CONNECT\naccept-version:1.1,1.2\nheart-beat:0,0\n",
			subscribe: "id:0b7e1c2a\nack:auto\n", beat: "\r\n", split: 16384, version: "1.2",
		},
		"Krossbow": {
			subprotocol: "v12.stomp", connect: "STOMP\nhost:bank\naccept-version:1.0,1.1,1.2\ncontent-length:0\n",
			subscribe: "id:1\nack:client-individual\ncontent-length:0\n", beat: "\n", binary: true, split: 16384, version: "1.2", ack: "1",
		},
		"stomp_dart_client": {
			connect:   "CONNECT\naccept-version:1.0,1.1,1.2\nheart-beat:5000,5000\n",
			subscribe: "id:sub-0\n", beat: "\n", split: 16384, version: "1.2",
		},
		"go-stomp": {
			connect:   "CONNECT\naccept-version:1.0,1.1,1.2\nheart-beat:60000,60000\nhost:\\c\\c1\n",
			subscribe: "id:1\nack:client\n", beat: "\n", split: 4096, version: "1.2", ack: "1",
		},
		"a 1.0 client": {connect: "CONNECT\r\nlogin: guest\r\n", beat: "\n", split: 7, version: "1.0"},
		"one that offers more than its subprotocol": {
			subprotocol: "v11.stomp", connect: "CONNECT\naccept-version:1.1,1.2\n", subscribe: "id:1\n", beat: "\n", split: 1, version: "1.1",
		},
	} {
		t.Run(name, func(t *testing.T) {
			simulate(t, func(t *testing.T, b *bank) {
				ada := b.newUser()
				c := b.dialAs(handshake{}, stomp.VersionOf(habit.subprotocol))
				send := func(text string) {
					for piece := range slices.Chunk([]byte(text), habit.split) {
						c.write(ws.NewFrame(map[bool]ws.OpCode{false: ws.OpText, true: ws.OpBinary}[habit.binary], true, piece))
					}
				}
				padding := "padding:" + strings.Repeat("x", habit.split) + "\n"
				send(habit.connect + padding + "Authorization:Bearer " + ada.token() + "\n\n\x00")
				want(t, "version", c.next("CONNECTED").header["version"], habit.version)
				send(habit.beat)
				send("SUBSCRIBE\n" + habit.subscribe + "destination:" + ada.topic("transactions") + "\ndestination:/second\nreceipt:1\n\n\x00")
				c.next("RECEIPT")
				b.pay(ada)
				want(t, "ack", c.next("MESSAGE").header["ack"], habit.ack)
				send("DISCONNECT\nreceipt:close-1\n\n\x00")
				want(t, "receipt-id", c.next("RECEIPT").header["receipt-id"], "close-1")
				c.wantEnd()
				want(t, "close code", c.closeCode.Load(), 1000)
			})
		})
	}
}

func TestAClientsOwnValuesComeBackAsItSentThem(t *testing.T) {
	simulate(t, func(t *testing.T, b *bank) {
		c := b.connect(b.newUser())
		for _, id := range []string{`escaped\cid\\`, `raw:id\t`} {
			c.send("ACK", "", "id:1", "receipt:"+id)
			want(t, "receipt", c.nextText(), "RECEIPT\nreceipt-id:"+id+"\n\n\x00")
		}
	})
}

func TestEveryFrameGetsItsReceipt(t *testing.T) {
	simulate(t, func(t *testing.T, b *bank) {
		c := b.connect(b.newUser(), "receipt:CONNECT")
		commands := []string{"ACK", "NACK", "BEGIN", "COMMIT", "ABORT", "UNSUBSCRIBE", "SEND", "DISCONNECT"}
		var all strings.Builder
		for _, command := range commands {
			all.WriteString(encode(command, "", "id:1", "destination:/app/ping", "receipt:"+command) + "\n")
		}
		c.sendText(all.String())
		for _, command := range append([]string{"CONNECT"}, commands...) {
			want(t, "receipt-id", c.next("RECEIPT").header["receipt-id"], command)
		}
		c.wantEnd()
	})
}

func TestRequests(t *testing.T) {
	simulate(t, func(t *testing.T, b *bank) {
		const pong = `{"type":"PONG","timestamp":"2000-01-01T00:00:00Z"}`
		ada := b.newUser()
		c, other := b.connect(ada), b.connect(ada)
		c.subscribe("/user/queue/replies")
		other.subscribe("/user/queue/replies")

		c.send("SEND", `{"type":"ACCOUNT_INFO"}`, "destination:/app/request-update")
		want(t, "account", c.next("MESSAGE").body, `{"type":"ACCOUNT_INFO","ownerId":"`+ada.UserID.String()+`"}`)
		for _, destination := range []string{"/app/ping", "/app/request-update"} {
			c.send("SEND", `{"type":"PING"}`, "destination:"+destination)
			want(t, "pong", c.next("MESSAGE").body, pong)
		}
		c.sendText(` {"type": "PING"}`)
		want(t, "bare pong", c.nextText(), pong)

		c.sendText("SEND\ndestination:/app/request-update\n\n")
		c.sendText(`{"type":"PING"}`)
		c.sendText("\x00")
		want(t, "a body in a message of its own", c.next("MESSAGE").body, pong)
		other.wantQuiet(time.Second)
	})
}

func TestBadInputNamesItsCause(t *testing.T) {
	for _, bad := range []struct {
		signedIn bool
		text     string
		code     fault.Code
		cause    string
	}{
		{false, "hello there, server", fault.ProtocolError, "STOMP command"},
		{false, encode("SUBSCRIBE", "", "id:1", "destination:/topic/system"), fault.ProtocolError, "CONNECT"},
		{false, `{"type":"PING"}`, fault.ProtocolError, "CONNECT"},
		{false, encode("CONNECT", "", "accept-version:2.0"), fault.ProtocolError, "accept-version"},
		{false, encode("CONNECT", "", "accept-version:1.2", "heart-beat:soon"), fault.ProtocolError, "heart-beat"},
		{true, encode("CONNECT", ""), fault.ProtocolError, "already signed in"},
		{true, encode("SUBSCRIBE", "", "destination:/topic/system"), fault.ProtocolError, "id header"},
		{true, encode("SUBSCRIBE", "", "destination:/topic/system", "id:"+strings.Repeat("x", 256)), fault.ProtocolError, "id header"},
		{true, encode("SUBSCRIBE", "", "id:1"), fault.ProtocolError, "destination"},
		{true, strings.Repeat(encode("SUBSCRIBE", "", "id:1", "destination:/topic/system"), 2), fault.ProtocolError, "in use"},
		{true, encode("SUBSCRIBE", "", "id:1", "destination:/topic/system", "since:-1"), fault.InvalidInput, "since"},
		{true, encode("SUBSCRIBE", "", "id:1", "destination:/topic/system", "since:NaN"), fault.InvalidInput, "since"},
		{true, encode("UNSUBSCRIBE", ""), fault.ProtocolError, "id header"},
		{true, encode("SEND", ""), fault.ProtocolError, "destination"},
		{true, encode("SEND", "{", "destination:/app/request-update"), fault.InvalidInput, "type"},
		{true, encode("SEND", "", "destination:/app/reauth"), fault.Unauthorized, "Authorization"},
		{true, `{"type":"ACCOUNT_INFO"}`, fault.ProtocolError, "PING"},
		{true, "SEND\xff", fault.ProtocolError, "utf8"},
	} {
		simulate(t, func(t *testing.T, b *bank) {
			c := b.dial()
			if bad.signedIn {
				c.signIn(b.newUser())
				c.next("CONNECTED")
			}
			c.sendText(bad.text)
			if body := c.wantError(bad.code).body; !strings.Contains(body, bad.cause) || !strings.Contains(body, `"requestId":"request-1"`) {
				t.Errorf("%q: want an error about %q, got %s", bad.text, bad.cause, body)
			}
		})
	}
}

func TestWebSocketFraming(t *testing.T) {
	simulate(t, func(t *testing.T, b *bank) {
		c := b.connect(b.newUser())
		text := []byte(encode("ACK", "", "receipt:é"))
		c.write(ws.NewFrame(ws.OpText, false, text[:13]))
		c.write(ws.NewPingFrame([]byte("between")))
		c.write(ws.NewFrame(ws.OpContinuation, true, text[13:]))
		want(t, "pong", c.nextText(), "pong between")
		want(t, "receipt-id", c.next("RECEIPT").header["receipt-id"], "é")
		c.write(ws.NewPingFrame(nil))
		want(t, "pong", c.nextText(), "pong ")

		c.write(ws.NewCloseFrame(ws.NewCloseFrameBody(ws.StatusGoingAway, "")))
		c.wantEnd()
		want(t, "close code", c.closeCode.Load(), 1000)

		unmasked := b.dial()
		_, _ = unmasked.net.Write(ws.MustCompileFrame(ws.NewTextFrame(text)))
		unmasked.wantError(fault.ProtocolError)
		want(t, "close code", unmasked.closeCode.Load(), 1002)
	})
}

func TestCloseCodesAreThoseOfRFC6455(t *testing.T) {
	closing := func(payload string) ws.Frame { return ws.NewCloseFrame([]byte(payload)) }
	for name, test := range map[string]struct {
		frame ws.Frame
		code  ws.StatusCode
	}{
		"no code":                {closing(""), 1000},
		"going away":             {closing("\x03\xe9bye"), 1000},
		"an application's code":  {closing("\x0f\xa0"), 1000},
		"half a code":            {closing("\x03"), 1002},
		"code 999":               {closing("\x03\xe7"), 1002},
		"code 1005":              {closing("\x03\xed"), 1002},
		"code 1015":              {closing("\x03\xf7"), 1002},
		"code 5000":              {closing("\x13\x88"), 1002},
		"a reason not in UTF-8":  {closing("\x03\xe8\xff"), 1007},
		"a message not in UTF-8": {ws.NewTextFrame([]byte("CONNECT\xff")), 1007},
	} {
		simulate(t, func(t *testing.T, b *bank) {
			c := b.dial()
			c.write(test.frame)
			if test.code == 1000 {
				c.wantEnd()
			} else {
				c.wantError(fault.ProtocolError)
			}
			want(t, name, ws.StatusCode(c.closeCode.Load()), test.code)
		})
	}
}
