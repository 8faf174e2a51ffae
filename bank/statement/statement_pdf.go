package statement

import (
	"cmp"
	"strconv"

	"github.com/tillbell/tillbell/bank"
	"github.com/tillbell/tillbell/internal/brand"
)

// The table's columns. Text starts at its x, and figures end at theirs.
const (
	cellPadding  = 1.5
	dateX        = left + cellPadding
	detailsX     = left + 20.5
	detailsWidth = 55.0
	notesX       = detailsX + detailsWidth + 2
	figureWidth  = 18.0
	balanceX     = right - cellPadding
	inX          = balanceX - figureWidth - 2
	outX         = inX - figureWidth - 2
	notesWidth   = outX - figureWidth - 1 - notesX

	balanceRowHeight = 6.5
)

var cell = style{size: 7.2, color: ink}

// table draws a statement's movements down as many pages as they need.
type table struct {
	*document
	statement bank.Statement
	// y is the top of the next row, and balance is the one after the last.
	y       float64
	balance bank.Money
}

func drawStatement(d *document, s bank.Statement, lines []bank.StatementLine) {
	d.begin("Account statement", period(s.From, s.To), s.IssuedAt)
	y := drawHolder(d, top+22, s, len(lines))
	t := &table{document: d, statement: s, y: drawSummary(d, y, s, lines) + 5, balance: s.Opening}

	t.head()
	t.balanceRow(s.From.Format(shortDate), "Opening balance")
	for _, line := range lines {
		t.movement(line)
	}
	if len(lines) == 0 {
		t.text(detailsX, t.y+6.5, label, "No money moved in this period.")
		t.y += 11
	}
	t.balanceRow(s.To.Format(shortDate), "Closing balance")
	d.end("Please check this statement, and tell your bank at once if anything looks wrong.")
}

// drawHolder says whose account this is, and returns where it ends.
func drawHolder(d *document, y float64, s bank.Statement, movements int) float64 {
	const factsX, holderWidth = 130.0, 108.0
	d.text(left, y, label, "ACCOUNT HOLDER")
	holderEnd := d.paragraph(left, y+7, holderWidth, name, cmp.Or(s.OwnerName, "Account holder"))
	holderEnd = d.paragraph(left, holderEnd, holderWidth, body, s.AccountName)

	for _, fact := range [][2]string{
		{"IBAN", s.IBAN},
		{"Currency", s.Currency},
		{"Movements", strconv.Itoa(movements)},
		{"Time zone", zoneName(s.From)},
		{"Issued", s.IssuedAt.In(s.From.Location()).Format(longDate + ", 15:04")},
	} {
		d.text(factsX, y, label, fact[0])
		d.textRight(right, y, d.fitted(label.in(ink), fact[1], right-factsX-20), fact[1])
		y += 4.2
	}
	return max(y, holderEnd)
}

// drawSummary shows how the opening balance became the closing one, and returns where it ends.
func drawSummary(d *document, y float64, s bank.Statement, lines []bank.StatementLine) float64 {
	const height, inset, width = 17.0, 5.0, (right - left) / 4
	d.panel(left, y, right-left, height, d.brand.Color().Tint())
	plain := style{size: 12, color: ink}
	for i, figure := range []struct {
		label, amount string
		style         style
	}{
		{"OPENING BALANCE", s.Unit.Format(s.Opening), plain},
		{"MONEY IN", sum(s.Unit, lines, +1), plain.in(credit)},
		{"MONEY OUT", sum(s.Unit, lines, -1), plain},
		{"CLOSING BALANCE", s.Unit.Format(s.Closing), plain.bold().in(d.brand.Color().Ink())},
	} {
		x := left + inset + float64(i)*width
		d.text(x, y+6.2, label, figure.label)
		d.textWithin(x, y+12.8, width-2*inset, figure.style, grouped(figure.amount))
	}
	return y + height
}

func (t *table) head() {
	const height = 6.5
	t.band(height, t.brand.Color())
	y, heading := t.y+4.2, cell.bold().in(t.brand.Color().Text())
	t.text(dateX, y, heading, "Date")
	t.text(detailsX, y, heading, "Details")
	t.text(notesX, y, heading, "Description")
	t.textRight(outX, y, heading, "Money out")
	t.textRight(inX, y, heading, "Money in")
	t.textRight(balanceX, y, heading, "Balance")
	t.y += height
}

func (t *table) band(height float64, c brand.Color) { t.page.Box(left, t.y, right-left, height, 0, c) }

func (t *table) balanceRow(date, caption string) {
	t.band(balanceRowHeight, t.brand.Color().Tint())
	y := t.y + 4.2
	t.text(dateX, y, cell, date)
	t.text(detailsX, y, cell.bold(), caption)
	t.figure(balanceX, y, cell.bold(), t.balance)
	t.y += balanceRowHeight
}

func (t *table) movement(line bank.StatementLine) {
	// A row ends in small print, which sits closer to the line above than another line would.
	const firstBaseline, closer, belowSmallPrint = 3.2, 0.6, 1.2
	details, notes := t.wrap(cell, detailsWidth, caption(line)...), t.wrap(cell, notesWidth, line.Description)
	if line.Reference != "" {
		notes = append(notes, t.wrap(cell, notesWidth, "Ref.", line.Reference)...)
	}
	textHeight := firstBaseline + float64(max(len(details), len(notes)))*cell.leading() - closer
	related := origins(line.Links)
	height := textHeight + float64(len(related))*small.leading() + belowSmallPrint
	// Every page keeps room for the row that ends it.
	if t.y+height+balanceRowHeight > bottom {
		t.turnPage()
	}

	at, y := line.Time.In(t.statement.From.Location()), t.y+firstBaseline
	t.text(dateX, y, cell, at.Format(shortDate))
	t.text(dateX, y+cell.leading()-closer, small, at.Format(clock))
	t.text(detailsX, t.lines(detailsX, y, cell, details)-closer, small, line.Counterparty.IBAN)
	t.lines(notesX, y, cell, notes)
	if line.Amount < 0 {
		t.figure(outX, y, cell, -line.Amount)
	} else {
		t.figure(inX, y, cell.in(credit), line.Amount)
	}
	t.figure(balanceX, y, cell, line.Balance)

	y = t.y + textHeight
	t.text(notesX, y, small, line.TransactionID.String())
	for _, origin := range related {
		y += small.leading()
		t.text(notesX, y, small, origin[0]+" "+origin[1])
	}
	t.y, t.balance = t.y+height, line.Balance
	t.rule(t.y, faint, 0.15)
}

// caption keeps the name apart from our own words, since it may run the other way.
func caption(line bank.StatementLine) []string {
	kind, who := kindOf(line.Type, line.Links), cmp.Or(line.Counterparty.Name, "another account")
	switch {
	case line.Type != bank.Transfer:
		return []string{kind}
	case line.Amount < 0:
		return []string{kind + " to", who}
	default:
		return []string{kind + " from", who}
	}
}

func (t *table) figure(x, y float64, s style, amount bank.Money) {
	text := grouped(t.statement.Unit.Format(amount))
	t.textRight(x, y, t.fitted(s, text, figureWidth), text)
}

func (t *table) turnPage() {
	const nameWidth = 72.0
	t.balanceRow("", "Carried forward")
	t.page = t.file.AddPage()
	s := t.statement
	t.textWithin(left, top+2, nameWidth, name.in(t.brand.Color().Ink()), t.brand.Name())
	t.textRight(right, top+2, label, s.IBAN+" | "+s.Currency+" | "+period(s.From, s.To))
	t.y = top + 5.5
	t.head()
	t.balanceRow("", "Brought forward")
}
