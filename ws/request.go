package ws

import (
	"encoding/json"
	"fmt"
	"strings"
	"time"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/internal/fault"
	"github.com/tillbell/tillbell/ws/stomp"
)

const (
	updateDestination = "/app/request-update"
	pingDestination   = "/app/ping"
	reauthDestination = "/app/reauth"

	typePing        = "PING"
	typeAccountInfo = "ACCOUNT_INFO"
)

// request handles SEND.
func (c *conn) request(frame *stomp.Frame) error {
	switch destination := destinationOf(frame); destination {
	case "":
		return errNoDestination
	case reauthDestination:
		return c.reauthenticate(frame)
	case pingDestination:
		c.reply(pong())
		return nil
	case updateDestination:
		return c.requestUpdate(frame.Body)
	default:
		return fault.New(fault.Forbidden, "SEND goes only to %s, %s or %s", updateDestination, pingDestination, reauthDestination)
	}
}

func (c *conn) requestUpdate(body []byte) error {
	switch requestType(body) {
	case typePing:
		c.reply(pong())
	case typeAccountInfo:
		info, err := c.accountInfo()
		if err != nil {
			// An ERROR frame would close the connection, which a database outage must not.
			info, err = withType("ERROR", c.explain(err).Envelope(updateDestination, c.requestID))
		}
		if err != nil {
			return err
		}
		c.reply(info)
	default:
		return fault.Field(fault.InvalidInput, "type", "must be %s or %s, in a JSON object", typeAccountInfo, typePing)
	}
	return nil
}

// answerBare handles JSON that came outside any STOMP frame.
func (c *conn) answerBare(text []byte) error {
	switch err := c.charge(); {
	case err != nil:
		return err
	case c.grant.Load() == nil && c.principal == nil:
		return errNotConnected
	case requestType(text) != typePing:
		return fault.New(fault.ProtocolError, `Only {"type":"PING"} may come outside a STOMP frame`)
	}
	c.out.sendFrame(pong())
	return nil
}

// requestType returns "" for a body that is not a request.
func requestType(body []byte) string {
	var request struct {
		Type string `json:"type"`
	}
	if json.Unmarshal(body, &request) != nil {
		return ""
	}
	return strings.ToUpper(strings.TrimSpace(request.Type))
}

// accountInfo checks the login first, as the same request over REST would.
func (c *conn) accountInfo() ([]byte, error) {
	if err := c.recheck(c.grant.Load()); err != nil {
		return nil, err
	}
	info, err := c.hub.config.AccountInfo(c.ctx, c.home.id)
	if err != nil {
		return nil, err
	}
	return withType(typeAccountInfo, info)
}

// withType marshals an object with a "type" field in front of its own.
func withType(name string, object any) ([]byte, error) {
	fields, err := json.Marshal(object)
	if err != nil {
		return nil, err
	}
	return fmt.Appendf(nil, `{"type":%q,%s`, name, fields[1:]), nil
}

func pong() []byte {
	now := time.Now().UTC().Truncate(time.Millisecond)
	return fmt.Appendf(nil, `{"type":"PONG","timestamp":%q}`, now.Format(time.RFC3339Nano))
}

// reply goes to this connection's subscriptions to the reply queue. It is no event, so its number is 0.
func (c *conn) reply(body []byte) {
	for _, sub := range c.subs {
		if sub.stream == nil {
			c.out.sendMessage(sub, newMessage(uuid.New(), 0, body))
		}
	}
}
