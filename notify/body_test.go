package notify

import (
	"encoding/json"
	"testing"

	"pgregory.net/rapid"
)

// Every field is drawn, so one that is added to Transaction alone fails here.
func TestATransactionIsWrittenAsTheEncoderWould(t *testing.T) {
	numbers := rapid.SampledFrom([]json.Number{"", "0", "19.90", "-1", "1e3"})
	rapid.Check(t, func(t *rapid.T) {
		event := rapid.Make[Transaction]().Draw(t, "event")
		event.Amount, event.NewBalance, event.AvailableBalance = numbers.Draw(t, "amount"), numbers.Draw(t, "balance"), numbers.Draw(t, "available")
		event.Description += rapid.SampledFrom([]string{"", `"`, `\`, "<", ">", "&", "\x7f", "\u2028", "\xff"}).Draw(t, "special")
		if rapid.Bool().Draw(t, "unlinked") {
			event.Links = Links{}
		}
		if got, want := body("{").closeWithTransaction(&event), body("{").closeWith(event); string(got) != string(want) {
			t.Fatalf("got  %s\nwant %s", got, want)
		}
	})
}
