package http

import (
	"encoding/json"
	"testing"
	"time"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/bank"
)

// A field that is added to the struct alone fails here.
func TestATransferIsAnsweredAsTheEncoderWould(t *testing.T) {
	for _, unit := range []bank.Currency{{Code: "JPY"}, {Code: "KWD", Decimals: 3}} {
		for _, micros := range []int64{0, 120_000, 123_456} {
			r := transferResult{
				TransactionID: uuid.New(), Status: bank.Success, FromAccountID: uuid.New(), ToAccountID: uuid.New(),
				Amount: amount{5, unit}, NewBalance: amount{bank.MaxMoney, unit}, Currency: unit.Code, Timestamp: time.UnixMicro(micros).UTC(),
			}
			if want, err := json.Marshal(r); err != nil || string(r.appendJSON(nil)) != string(want) {
				t.Errorf("got  %s\nwant %s (%v)", r.appendJSON(nil), want, err)
			}
		}
	}
}
