package notify

import (
	"encoding/json"
	"math/big"
	"testing"

	"pgregory.net/rapid"
)

func TestAmountsCompareAsNumbersDo(t *testing.T) {
	decimal := rapid.StringMatching(`(0|[19][019]{0,17})(\.[019]{1,4})?`)
	rapid.Check(t, func(t *rapid.T) {
		a, b := decimal.Draw(t, "a"), decimal.Draw(t, "b")
		exactA, _ := new(big.Rat).SetString(a)
		exactB, _ := new(big.Rat).SetString(b)
		if got := compareAmounts(json.Number(a), json.Number(b)); got != exactA.Cmp(exactB) {
			t.Fatalf("got %d", got)
		}
	})
}
