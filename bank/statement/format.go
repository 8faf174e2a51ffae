package statement

import (
	"cmp"
	"math/big"
	"slices"
	"strings"
	"time"
	"unicode"

	"github.com/tillbell/tillbell/bank"
)

const (
	longDate  = "2 January 2006"
	shortDate = "02 Jan 2006"
	clock     = "15:04:05"
)

var typeNames = map[bank.Type]string{bank.Deposit: "Deposit", bank.Withdraw: "Withdrawal", bank.Transfer: "Transfer"}

// kindOf names a transaction as its parties would.
func kindOf(kind bank.Type, links bank.Links) string {
	switch {
	case links.RefundOf == nil:
		return typeNames[kind]
	case kind == bank.Transfer:
		return "Refund"
	default:
		return "Reversal"
	}
}

// payee names the other side for a program that needs a name on every movement.
func payee(line bank.StatementLine) string {
	return cmp.Or(oneLine(line.Counterparty.Name), kindOf(line.Type, line.Links))
}

// joined makes one line of the parts that are not empty.
func joined(parts ...string) string {
	return oneLine(strings.Join(slices.DeleteFunc(parts, func(part string) bool { return part == "" }), " | "))
}

// origins says what a transaction undoes or captures, as captions and ids.
func origins(links bank.Links) (facts [][2]string) {
	if links.RefundOf != nil {
		facts = append(facts, [2]string{"Refund of", links.RefundOf.String()})
	}
	if links.HoldID != nil {
		facts = append(facts, [2]string{"Capture of hold", links.HoldID.String()})
	}
	return facts
}

// grouped puts commas between the thousands of an amount that is not negative.
func grouped(amount string) string {
	whole, _, _ := strings.Cut(amount, ".")
	for at := len(whole) - 3; at > 0; at -= 3 {
		amount = amount[:at] + "," + amount[at:]
	}
	return amount
}

// sum prints the total of the movements in one direction, which may be more than an amount can hold.
func sum(unit bank.Currency, lines []bank.StatementLine, sign bank.Money) string {
	total := new(big.Int)
	for _, line := range lines {
		total.Add(total, big.NewInt(int64(max(line.Amount*sign, 0))))
	}
	least := unit.Format(1)
	_, decimals, _ := strings.Cut(least, ".")
	each, _ := new(big.Rat).SetString(least)
	return each.Mul(each, new(big.Rat).SetInt(total)).FloatString(len(decimals))
}

// oneLine puts a single space for each run of spaces, line breaks and control characters.
func oneLine(text string) string {
	return strings.Join(strings.FieldsFunc(text, func(r rune) bool { return unicode.IsSpace(r) || unicode.IsControl(r) }), " ")
}

// period names a statement's span. It gives the times only when they are not whole days.
func period(from, to time.Time) string {
	layout := longDate
	if from.Format(clock) != "00:00:00" || to.Format(clock) != "23:59:59" {
		layout = "2 Jan 2006, 15:04"
	}
	return from.Format(layout) + " to " + to.Format(layout)
}

// zoneName prefers the IANA name, which holds across a change of the clocks.
func zoneName(at time.Time) string {
	if name := at.Location().String(); name == "UTC" || strings.Contains(name, "/") {
		return name
	}
	return at.Format("UTC-07:00")
}
