package bank

import (
	"regexp"
	"strconv"
	"strings"

	"github.com/tillbell/tillbell/internal/fault"
	"github.com/tillbell/tillbell/internal/text"
)

const (
	maxDigits       = 18
	maxAmountLength = 64
	// maxDecimals is the most that ISO 4217 gives any currency.
	maxDecimals = 4
)

// Decimal is an amount as it was written, which becomes Money once its currency is known.
type Decimal struct {
	// The value is digits × 10^exponent. Digits has no zero at either end, so it is empty for zero.
	digits   string
	exponent int
}

// Each error completes a sentence that begins with the field's name.
var (
	errNotDecimal = fault.New(fault.InvalidAmount, "must be a decimal number such as 19.99")
	errAmbiguous  = fault.New(fault.InvalidAmount, "is ambiguous: write it without commas or spaces, and with a dot before the decimals")
	errNegative   = fault.New(fault.InvalidAmount, "must not be negative")
	errFraction   = fault.New(fault.InvalidAmount, "must not have a fraction of a hundredth")
	errTooFine    = fault.New(fault.InvalidAmount, "has more decimals than any currency")
	errTooLarge   = fault.New(fault.InvalidAmount, "must have at most %d digits, counting its currency's decimals", maxDigits)
)

var (
	decimalPattern = regexp.MustCompile(`^([+-]?)(\d*)(?:\.(\d*))?(?:[eE]([+-]?\d+))?$`)
	groupedPattern = regexp.MustCompile(`^[+-]?\d[\d.]*[,'\p{Zs}][\d.,'\p{Zs}]*$`)
)

func parseDecimal(text string) (Decimal, error) {
	text = strings.TrimSpace(text)
	if len(text) > maxAmountLength {
		return Decimal{}, errNotDecimal
	}
	sign, whole, fraction, power := splitDecimal(text)
	if whole == "" && fraction == "" {
		if groupedPattern.MatchString(text) {
			return Decimal{}, errAmbiguous
		}
		return Decimal{}, errNotDecimal
	}
	// ParseInt clamps an exponent that is out of range, which is still far too large or too small.
	exponent, _ := strconv.ParseInt(power, 10, 16)
	digits := strings.TrimLeft(whole+fraction, "0")
	significant := strings.TrimRight(digits, "0")
	switch {
	case significant == "":
		return Decimal{}, nil
	case sign == "-":
		return Decimal{}, errNegative
	}
	return Decimal{significant, int(exponent) - len(fraction) + len(digits) - len(significant)}, nil
}

// splitDecimal returns no digits for what is not a decimal. The usual amount is spared the pattern.
func splitDecimal(text string) (sign, whole, fraction, power string) {
	const digits = "0123456789"
	if whole, fraction, _ = strings.Cut(text, "."); strings.Trim(whole, digits) == "" && strings.Trim(fraction, digits) == "" {
		return "", whole, fraction, ""
	}
	if parts := decimalPattern.FindStringSubmatch(text); parts != nil {
		return parts[1], parts[2], parts[3], parts[4]
	}
	return "", "", "", ""
}

// UnmarshalJSON reads a JSON number or a decimal string, and refuses one that fits no currency.
func (d *Decimal) UnmarshalJSON(data []byte) (err error) {
	switch *d, err = parseDecimal(numberText(data)); {
	case err != nil:
		return err
	case d.exponent < -maxDecimals:
		*d = Decimal{}
		return errTooFine
	case len(d.digits)+max(d.exponent, 0) > maxDigits:
		*d = Decimal{}
		return errTooLarge
	}
	return nil
}

func (d Decimal) isZero() bool { return d.digits == "" }

// minorUnits never rounds.
func (d Decimal) minorUnits(unit Currency) (Money, error) {
	zeros := d.exponent + unit.decimals()
	switch {
	case d.isZero():
		return 0, nil
	case zeros < 0 && unit.decimals() == usualDecimals:
		return 0, errFraction
	case zeros < 0 && unit.Decimals == 0:
		return 0, fault.New(fault.InvalidAmount, "must be a whole number of %s", unit.Code)
	case zeros < 0:
		return 0, fault.New(fault.InvalidAmount, "must have at most %d decimals in %s", unit.Decimals, unit.Code)
	case len(d.digits)+zeros > maxDigits:
		return 0, errTooLarge
	}
	count, err := strconv.ParseInt(d.digits+strings.Repeat("0", zeros), 10, 64)
	return Money(count), err
}

// In counts the amount in a currency's minor units, or names the field whose amount does not fit it.
func (d Decimal) In(unit Currency, field string) (Money, error) {
	amount, err := d.minorUnits(unit)
	if err != nil {
		return 0, fault.Field(fault.InvalidAmount, field, "%s", err)
	}
	return amount, nil
}

// optional is In, for an amount that may be left out.
func (d *Decimal) optional(name string, unit Currency) (*Money, error) {
	if d == nil {
		return nil, nil
	}
	amount, err := d.In(unit, name)
	return &amount, err
}

// String has two decimals, or as many more as it needs. Stored idempotency keys depend on this form.
func (d Decimal) String() string {
	decimals := max(usualDecimals, -d.exponent)
	return text.WithPoint(d.digits+strings.Repeat("0", d.exponent+decimals), decimals)
}
