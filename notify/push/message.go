package push

import (
	"encoding/json"
	"fmt"
	"sort"

	"github.com/google/uuid"
)

// Message is what a device gets. It is queued as JSON, so a field's name never changes.
type Message struct {
	Title string `json:"title"`
	Body  string `json:"body"`
	Event string `json:"event"`
	// Seq is the event's number in its stream, from which an app can resume.
	Seq            int64     `json:"seq"`
	NotificationID uuid.UUID `json:"notificationId"`
	// These say what to open, when the event is about one.
	TransactionID uuid.UUID `json:"transactionId,omitzero"`
	HoldID        uuid.UUID `json:"holdId,omitzero"`
	AccountID     uuid.UUID `json:"accountId,omitzero"`
	// Bank and Icon are added for a browser, which unlike an app has no name or icon of ours.
	Bank string `json:"bank,omitempty"`
	Icon string `json:"icon,omitempty"`
}

// JSON returns the message as it is queued.
func (m Message) JSON() []byte { return encode(m) }

// encode takes plain data, which cannot fail.
func encode(value any) []byte {
	encoded, err := json.Marshal(value)
	if err != nil {
		panic(fmt.Sprintf("encode %T: %v", value, err))
	}
	return encoded
}

// fit encodes what wrap makes of the message, cutting its body as far as it must to keep within limit bytes.
func (m Message) fit(limit int, wrap func(Message) any) []byte {
	if whole := encode(wrap(m)); len(whole) <= limit {
		return whole
	}
	body := []rune(m.Body)
	cutAt := func(length int) []byte {
		m.Body = string(body[:length]) + "…"
		return encode(wrap(m))
	}
	tooLong := sort.Search(len(body), func(length int) bool { return len(cutAt(length)) > limit })
	return cutAt(max(tooLong-1, 0))
}
