package notify

import (
	"encoding/hex"
	"encoding/json"
	"testing"
	"time"

	"github.com/google/uuid"
	"pgregory.net/rapid"

	"github.com/tillbell/tillbell/internal/text"
)

func TestAPackedEventIsRenderedAsItWasSent(t *testing.T) {
	amounts := rapid.SampledFrom([]json.Number{"0", "0.00", "0.05", "1.125", "19.90", "9999999999999999.99"})
	link := func(t *rapid.T) *uuid.UUID {
		return rapid.SampledFrom([]*uuid.UUID{nil, new(uuid.New())}).Draw(t, "link")
	}
	rapid.Check(t, func(t *rapid.T) {
		sent := Transaction{
			TransactionID: uuid.New(), AccountID: uuid.New(), Status: "SUCCESS", Currency: "KWD", Primary: rapid.Bool().Draw(t, "primary"),
			Type: rapid.SampledFrom(packedTypes).Draw(t, "type"), Direction: rapid.SampledFrom([]string{"IN", "OUT"}).Draw(t, "direction"),
			Amount: amounts.Draw(t, "amount"), NewBalance: amounts.Draw(t, "balance"), AvailableBalance: amounts.Draw(t, "available"),
			CounterpartyName: text.OrNil(rapid.String().Draw(t, "name")), Description: rapid.StringN(0, 255, -1).Draw(t, "description"),
			Links: Links{Reference: rapid.String().Draw(t, "reference"), HoldID: link(t), BatchID: link(t), RefundOf: link(t)},
		}
		var outbox Outbox
		stream, at := uuid.New(), time.Now().Truncate(time.Microsecond)
		if rapid.Bool().Draw(t, "timed") {
			copy(sent.TransactionID[:], idPrefix(at))
		}
		outbox.Track(stream, Head{Seq: 41})
		outbox.Notify(stream, at, sent)
		notice, packed := outbox.Notices[0], outbox.Notices[0].Pack()
		primary := uuid.New()
		if sent.Primary {
			primary = sent.AccountID
		}
		unpacked, err := Unpack(primary, at, packed)
		if read := NewNotice(stream, 42, at, unpacked).Event; err != nil || string(read.Body) != string(notice.Event.Body) {
			t.Fatalf("sent %s\nread %s (%v)", notice.Event.Body, read.Body, err)
		}
		if _, err := Unpack(primary, at, packed[:len(packed)-1]); err == nil {
			t.Fatalf("one that was cut short was read")
		}
	})
}

func TestThePackedFormNeverChanges(t *testing.T) {
	id := func(digit string) uuid.UUID { return uuid.MustParse("00000000-0000-0000-0000-00000000000" + digit) }
	event := Transaction{
		TransactionID: id("1"), AccountID: id("2"), Type: "DEPOSIT", Status: "SUCCESS", Direction: "IN",
		Amount: "5", NewBalance: "7", AvailableBalance: "6", Currency: "JPY", Description: "a", Links: Links{Reference: "r", RefundOf: new(id("3"))},
	}
	const zeros = "000000000000000000000000000000"
	const rest = "01" + zeros + "02" + zeros + "03" + "0135" + "0137" + "034a5059" + "00" + "0161" + "0136" + "0172"
	for millis, want := range map[int64]string{1: "25" + zeros + rest, 0: "65" + zeros[12:] + rest} {
		if got := hex.EncodeToString(event.pack(time.UnixMilli(millis))); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}

	event.Type, event.Primary, event.Amount, event.NewBalance, event.AvailableBalance, event.Links = "TRANSFER", true, "1.25", "7", "7", Links{}
	if got, want := hex.EncodeToString(event.pack(time.UnixMilli(0))), "47"+zeros[12:]+"01"+"ea07"+"38"+"034a5059"+"00"+"0161"; got != want {
		t.Errorf("the short form is %s, want %s", got, want)
	}
}
