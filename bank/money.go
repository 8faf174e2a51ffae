// Package bank holds the rules about money: amounts, accounts, the ledger and its reports.
package bank

import (
	"encoding/json"
	"math/big"

	"github.com/tillbell/tillbell/internal/text"
)

// Money is a number of a currency's minor units, such as cents. No float ever touches it.
// Its own text has two decimals; Currency.Format gives any other.
type Money int64

// MaxMoney is the largest amount or balance: eighteen digits.
const MaxMoney Money = 9999999999999999_99

// ParseMoney reads decimal text exactly, as hundredths. Zero is allowed; less is not.
func ParseMoney(text string) (Money, error) {
	amount, err := parseDecimal(text)
	if err != nil {
		return 0, err
	}
	return amount.minorUnits(Currency{})
}

// String returns the amount with two decimals and no grouping, as in "-1234.50".
func (m Money) String() string { return Currency{}.Format(m) }

// MarshalJSON writes an exact JSON number.
func (m Money) MarshalJSON() ([]byte, error) { return []byte(m.String()), nil }

// UnmarshalJSON reads a JSON number or a decimal string.
func (m *Money) UnmarshalJSON(data []byte) (err error) {
	*m, err = ParseMoney(numberText(data))
	return err
}

// numberText returns the text of a JSON number or string.
func numberText(data []byte) string {
	text := string(data)
	if len(data) > 0 && data[0] == '"' {
		// A broken string keeps its quotes, and is then no number.
		_ = json.Unmarshal(data, &text)
	}
	return text
}

// Total is a sum of amounts in one currency, which may be far past MaxMoney. The zero value is zero.
type Total struct {
	minorUnits *big.Int
	unit       Currency
}

// Plus returns the total with amount added.
func (t Total) Plus(amount Money) Total { return t.PlusTimes(amount, 1) }

// PlusTimes returns the total with amount added n times.
func (t Total) PlusTimes(amount Money, n int64) Total {
	sum := big.NewInt(int64(amount))
	sum.Mul(sum, big.NewInt(n))
	t.minorUnits = sum.Add(sum, t.value())
	return t
}

func (t Total) plusTotal(other Total) Total {
	t.minorUnits = new(big.Int).Add(t.value(), other.value())
	return t
}

func (t Total) equals(other Total) bool { return t.value().Cmp(other.value()) == 0 }

func (t Total) value() *big.Int {
	if t.minorUnits == nil {
		return new(big.Int)
	}
	return t.minorUnits
}

// in says which currency the total is of, and so how it is printed.
func (t Total) in(unit Currency) Total {
	t.unit = unit
	return t
}

// String has the same form as Money's, with its currency's decimals.
func (t Total) String() string { return text.WithPoint(t.value().String(), t.unit.decimals()) }

// MarshalJSON writes an exact JSON number.
func (t Total) MarshalJSON() ([]byte, error) { return []byte(t.String()), nil }
