package bank

import "strconv"

// usualDecimals is for a code that ISO 4217 lacks, and for an amount whose currency is not given.
const usualDecimals = 2

// Currency says what an amount counts: Money(1125) is 1.125 with three decimals, and 1125 with none.
type Currency struct {
	Code     string `json:"code"`
	Decimals int    `json:"decimals"`
}

// Format returns an amount with the currency's decimals and no grouping. The zero Currency has two.
func (c Currency) Format(amount Money) string {
	return withPoint(strconv.FormatInt(int64(amount), 10), c.decimals())
}

func (c Currency) decimals() int {
	if c.Code == "" {
		return usualDecimals
	}
	return c.Decimals
}
