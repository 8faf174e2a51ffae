package notify

import (
	"encoding/hex"
	"encoding/json"
	"fmt"
	"strconv"
	"time"

	"github.com/google/uuid"
)

// usualBodyBytes fits a transaction event, so that it is allocated once.
const usualBodyBytes = 480

// body is a JSON object that has yet to be closed.
type body []byte

// render takes the user whom the event is about, when the stream is not their own.
func render(stream uuid.UUID, seq int64, at time.Time, payload Payload, about uuid.UUID) Event {
	b := openEvent(stream, seq, at, payload.kind())
	if about != uuid.Nil {
		b = b.id("userId", about)
	}
	return Event{Seq: seq, Kind: payload.kind(), Body: b.closeWith(payload)}
}

func openEvent(stream uuid.UUID, seq int64, at time.Time, kind Kind) body {
	return openBody(string(kind), at).integer("seq", seq).id("notificationId", ID(stream, seq))
}

func openBody(event string, at time.Time) body {
	b := append(make(body, 0, usualBodyBytes), `{"event":"`...)
	b = append(append(b, event...), `","timestamp":"`...)
	return append(at.UTC().AppendFormat(b, time.RFC3339Nano), '"')
}

// closeWith adds data's fields.
func (b body) closeWith(data any) []byte { return append(append(b, ','), encode(data)[1:]...) }

// closeWithTransaction gives what closeWith would, without reflection. The ledger's one writer renders two for each transfer.
func (b body) closeWithTransaction(t *Transaction) []byte {
	b = b.id("transactionId", t.TransactionID).text("type", t.Type).number("amount", t.Amount).text("status", t.Status).
		number("newBalance", t.NewBalance).id("accountId", t.AccountID).text("direction", t.Direction)
	if t.CounterpartyName == nil {
		b = append(b.name("counterpartyName"), "null"...)
	} else {
		b = b.text("counterpartyName", *t.CounterpartyName)
	}
	b = b.text("description", t.Description).text("currency", t.Currency).number("availableBalance", t.AvailableBalance)
	if t.Links != (Links{}) {
		return b.closeWith(t.Links)
	}
	return append(b, '}')
}

func (b body) name(name string) body { return append(append(append(b, `,"`...), name...), `":`...) }

func (b body) integer(name string, n int64) body { return strconv.AppendInt(b.name(name), n, 10) }

func (b body) number(name string, n json.Number) body {
	if !isPlainDecimal(string(n)) {
		return append(b.name(name), encode(n)...)
	}
	return append(b.name(name), n...)
}

func (b body) id(name string, id uuid.UUID) body {
	b = append(b.name(name), '"')
	for _, group := range [...][]byte{id[:4], id[4:6], id[6:8], id[8:10]} {
		b = append(hex.AppendEncode(b, group), '-')
	}
	return append(hex.AppendEncode(b, id[10:]), '"')
}

func (b body) text(name, s string) body {
	for _, c := range []byte(s) {
		if c < ' ' || c > '~' || c == '"' || c == '\\' || c == '<' || c == '>' || c == '&' {
			return append(b.name(name), encode(s)...)
		}
	}
	return append(append(append(b.name(name), '"'), s...), '"')
}

func isPlainDecimal(s string) bool {
	for _, c := range []byte(s) {
		if c != '.' && (c < '0' || c > '9') {
			return false
		}
	}
	return s != ""
}

// encode takes plain data, which cannot fail.
func encode(data any) []byte {
	encoded, err := json.Marshal(data)
	if err != nil {
		panic(fmt.Sprintf("encode %T: %v", data, err))
	}
	return encoded
}
