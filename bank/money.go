// Package bank holds the rules about money: amounts, accounts, the ledger and its reports.
package bank

import (
	"bytes"
	"encoding/json"
	"math/big"
	"regexp"
	"strconv"
	"strings"

	"github.com/tillbell/tillbell/internal/fault"
)

// Money is a number of hundredths. No float ever touches it.
type Money int64

// MaxMoney is the largest amount or balance: DECIMAL(18,2).
const MaxMoney Money = 9999999999999999_99

const (
	maxDigits       = 18
	maxAmountLength = 64
)

// Each error completes a sentence that begins with the field's name.
var (
	errNotDecimal = fault.New(fault.InvalidAmount, "must be a decimal number such as 19.99")
	errAmbiguous  = fault.New(fault.InvalidAmount, "is ambiguous: write it without commas or spaces, and with a dot before the hundredths")
	errNegative   = fault.New(fault.InvalidAmount, "must not be negative")
	errFraction   = fault.New(fault.InvalidAmount, "must not have a fraction of a hundredth")
	errTooLarge   = fault.New(fault.InvalidAmount, "must be at most %s", MaxMoney)
)

var (
	decimalPattern = regexp.MustCompile(`^([+-]?)(\d*)(?:\.(\d*))?(?:[eE]([+-]?\d+))?$`)
	groupedPattern = regexp.MustCompile(`^[+-]?\d[\d.]*[,'\p{Zs}][\d.,'\p{Zs}]*$`)
)

// ParseMoney reads decimal text exactly, with or without an exponent. Zero is allowed; less is not.
func ParseMoney(text string) (Money, error) {
	text = strings.TrimSpace(text)
	if len(text) > maxAmountLength {
		return 0, errNotDecimal
	}
	parts := decimalPattern.FindStringSubmatch(text)
	if parts == nil || parts[2]+parts[3] == "" {
		if groupedPattern.MatchString(text) {
			return 0, errAmbiguous
		}
		return 0, errNotDecimal
	}
	sign, whole, fraction := parts[1], parts[2], parts[3]
	// ParseInt clamps an exponent that is out of range, which is still far too large or too small.
	exponent, _ := strconv.ParseInt(parts[4], 10, 16)

	digits := strings.TrimLeft(whole+fraction, "0")
	significant := strings.TrimRight(digits, "0")
	zeros := int(exponent) + 2 - len(fraction) + len(digits) - len(significant)
	switch {
	case significant == "":
		return 0, nil
	case sign == "-":
		return 0, errNegative
	case zeros < 0:
		return 0, errFraction
	case len(significant)+zeros > maxDigits:
		return 0, errTooLarge
	}
	hundredths, err := strconv.ParseInt(significant+strings.Repeat("0", zeros), 10, 64)
	return Money(hundredths), err
}

// String returns the amount with two decimals and no grouping, as in "-1234.50".
func (m Money) String() string {
	return Currency{}.Format(m)
}

// MarshalJSON writes an exact JSON number.
func (m Money) MarshalJSON() ([]byte, error) { return []byte(m.String()), nil }

// UnmarshalJSON reads a JSON number or a decimal string.
func (m *Money) UnmarshalJSON(data []byte) (err error) {
	text := string(data)
	if bytes.HasPrefix(data, []byte(`"`)) {
		if err := json.Unmarshal(data, &text); err != nil {
			return errNotDecimal
		}
	}
	*m, err = ParseMoney(text)
	return err
}

// Total is a sum of amounts, which may be far past MaxMoney. The zero value is zero.
type Total struct {
	hundredths *big.Int
}

// Plus returns the total with amount added.
func (t Total) Plus(amount Money) Total { return t.PlusTimes(amount, 1) }

// PlusTimes returns the total with amount added n times.
func (t Total) PlusTimes(amount Money, n int64) Total {
	sum := big.NewInt(int64(amount))
	sum.Mul(sum, big.NewInt(n))
	if t.hundredths != nil {
		sum.Add(sum, t.hundredths)
	}
	return Total{sum}
}

// String has the same form as Money's.
func (t Total) String() string {
	if t.hundredths == nil {
		return Money(0).String()
	}
	return withPoint(t.hundredths.String(), usualDecimals)
}

// MarshalJSON writes an exact JSON number.
func (t Total) MarshalJSON() ([]byte, error) { return []byte(t.String()), nil }

func withPoint(minorUnits string, decimals int) string {
	if decimals == 0 {
		return minorUnits
	}
	digits, negative := strings.CutPrefix(minorUnits, "-")
	digits = strings.Repeat("0", max(0, decimals+1-len(digits))) + digits
	text := digits[:len(digits)-decimals] + "." + digits[len(digits)-decimals:]
	if negative {
		return "-" + text
	}
	return text
}
