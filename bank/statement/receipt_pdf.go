package statement

import (
	"cmp"

	"github.com/tillbell/tillbell/bank"
	"github.com/tillbell/tillbell/internal/typeset"
)

var (
	receiptAmount = style{size: 26, weight: typeset.Bold, color: ink}
	receiptStatus = style{size: 8, weight: typeset.Bold, color: credit.Text()}
	receiptValue  = style{size: 10, color: ink}
)

func drawReceipt(d *document, r bank.Receipt) {
	const inset, half, gutter = 8, (right - left) / 2, 8
	at, kind := r.Time, kindOf(r.Type, r.Links)
	d.begin(kind+" receipt", at.Format(longDate), at)

	y := top + 24
	amount := grouped(r.Unit.Format(r.Amount)) + " " + r.Currency
	d.panel(left, y, right-left, 32, d.brand.Color().Tint())
	d.text(left+inset, y+10.5, label, "AMOUNT")
	d.textWithin(left+inset, y+22.5, right-left-2*inset, receiptAmount, amount)
	drawBadge(d, right-inset, y+10.5, "Completed")

	y += 46
	y = max(
		drawParty(d, left, y, half-gutter, "FROM", r.Sender, "Cash deposit"),
		drawParty(d, left+half, y, half, "TO", r.Receiver, "Cash withdrawal"),
	) + 5

	for _, detail := range append([][2]string{
		{"Type", kind},
		{"Date and time", at.Format(longDate+", "+clock+" ") + zoneName(at)},
		{"Description", r.Description},
		{"Reference", r.Reference},
		{"Transaction ID", r.TransactionID.String()},
	}, origins(r.Links)...) {
		if lines := d.wrap(receiptValue, right-left-42, detail[1]); len(lines) > 0 {
			d.rule(y, faint, 0.2)
			d.text(left, y+7, body.in(grey), detail[0])
			y = d.lines(left+42, y+7, receiptValue, lines) - 0.5
		}
	}
	d.rule(y, faint, 0.2)
	d.text(left, y+9, label, "Names are shown as they were at the time of the transaction.")
	d.end("This receipt was issued electronically and needs no signature.")
}

// drawBadge draws a pill that ends at x.
func drawBadge(d *document, x, y float64, text string) {
	const padding = 3
	width := d.width(receiptStatus, text) + 2*padding
	d.panel(x-width, y-4.2, width, 6.2, credit)
	d.textRight(x-padding, y, receiptStatus, text)
}

// drawParty shows the bank's own side as cash, and returns where the next line would go.
func drawParty(d *document, x, y, width float64, role string, party bank.Party, cash string) float64 {
	if party == (bank.Party{}) {
		party.Name = cash
	}
	d.text(x, y, label, role)
	y = d.paragraph(x, y+7, width, name, cmp.Or(party.Name, "Account holder"))
	return d.paragraph(x, y+0.5, width, receiptValue, party.IBAN)
}
