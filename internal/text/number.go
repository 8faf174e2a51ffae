package text

import "strings"

// WithPoint writes a count of minor units as a decimal number.
func WithPoint(minorUnits string, decimals int) string {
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
