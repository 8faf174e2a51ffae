package statement

import (
	"fmt"
	"math"
	"time"

	"github.com/tillbell/tillbell/internal/brand"
	"github.com/tillbell/tillbell/internal/pdf"
	"github.com/tillbell/tillbell/internal/typeset"
)

// Lengths are in millimetres.
const (
	left  = 13.0
	right = pdf.PageWidth - left
	top   = 14.0
	// bottom is the lowest that content may reach. The footer lies below it.
	bottom = 277.0

	// logoPixels is the logo's height, which prints at 600 dots an inch.
	logoPixels = 240
)

var (
	ink    = brand.Color{R: 21, G: 34, B: 30}
	grey   = brand.Color{R: 88, G: 100, B: 95}
	faint  = brand.Color{R: 222, G: 222, B: 216}
	credit = brand.Color{R: 17, G: 107, B: 72}
)

// style is how text is set. Its size is in points.
type style struct {
	size   float64
	weight typeset.Weight
	color  brand.Color
}

var (
	title = style{size: 15, color: ink}
	name  = style{size: 11.5, weight: typeset.Bold, color: ink}
	body  = style{size: 9, color: ink}
	label = style{size: 7.5, color: grey}
	small = style{size: 6, color: grey}
)

func (s style) in(color brand.Color) style {
	s.color = color
	return s
}

func (s style) bold() style {
	s.weight = typeset.Bold
	return s
}

// leading is the distance from one line to the next.
func (s style) leading() float64 { return s.size * 0.46 }

// unit is the length of one of the typesetter's units.
func (s style) unit() float64 { return s.size / typeset.Em / pdf.PointsPerMillimetre }

// letterhead is what all of a bank's documents share.
type letterhead struct {
	brand brand.Brand
	logo  func() *pdf.Image
	fonts *typeset.Fonts
}

// document draws on the pages of one PDF. A y is always the baseline of the text.
type document struct {
	letterhead
	file   pdf.Document
	page   *pdf.Page
	setter *typeset.Setter
}

// compose returns the PDF that draw makes.
func compose(head letterhead, draw func(*document) error) (_ []byte, err error) {
	// The shaper trusts its fonts, and may panic on a table that it did not expect.
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("the PDF could not be drawn with these fonts: %v", cause)
		}
	}()
	d := &document{letterhead: head, setter: head.fonts.NewSetter()}
	if err := draw(d); err != nil {
		return nil, err
	}
	return d.file.Bytes(), nil
}

// begin starts the first page with the letterhead.
func (d *document) begin(heading, subheading string, issued time.Time) {
	const logoHeight, widestLogo, headingWidth = 10.0, 40.0, 76.0
	d.file.Title, d.file.Author, d.file.Created = heading, d.brand.Name(), issued
	d.page = d.file.AddPage()

	logoWidth := min(logoHeight*d.logo().Proportion(), widestLogo)
	height := logoWidth / d.logo().Proportion()
	d.page.Image(left, top+(logoHeight-height)/2, logoWidth, height, d.logo())
	x := left + logoWidth + 3
	d.textWithin(x, top+7.2, right-headingWidth-x, style{size: 17, weight: typeset.Bold, color: d.brand.Color().Ink()}, d.brand.Name())
	d.textRight(right, top+4.5, title, heading)
	d.textRight(right, top+10, body.in(grey), subheading)
	d.rule(top+14, d.brand.Color(), 0.5)
}

// end puts a footer on every page, now that they can be counted.
func (d *document) end(note string) {
	contacts := joined(d.brand.SupportEmail, d.brand.SupportURL)
	for i, page := range d.file.Pages {
		d.page = page
		d.rule(bottom+2, faint, 0.2)
		d.text(left, bottom+6.5, label, note)
		d.textRight(right, bottom+6.5, label, fmt.Sprintf("Page %d of %d", i+1, len(d.file.Pages)))
		if contacts != "" {
			d.textWithin(left, bottom+10.5, right-left, label, "Help: "+contacts)
		}
	}
}

// wrap breaks phrases into lines no wider than width.
func (d *document) wrap(s style, width float64, phrases ...string) []typeset.Line {
	return d.setter.Lines(s.weight, int(width/s.unit()), phrases...)
}

func (d *document) line(s style, text string) typeset.Line {
	if lines := d.setter.Lines(s.weight, math.MaxInt, text); len(lines) > 0 {
		return lines[0]
	}
	return typeset.Line{}
}

func (d *document) width(s style, text string) float64 {
	return float64(d.line(s, text).Width) * s.unit()
}

func (d *document) text(x, y float64, s style, text string) {
	d.page.Text(x, y, s.size, s.color, d.line(s, text))
}

func (d *document) textRight(x, y float64, s style, text string) {
	d.text(x-d.width(s, text), y, s, text)
}

func (d *document) textWithin(x, y, width float64, s style, text string) {
	d.text(x, y, d.fitted(s, text, width), text)
}

// fitted returns the style, made smaller if the text would be wider than width. A figure is never cut or wrapped.
func (d *document) fitted(s style, text string, width float64) style {
	if natural := d.width(s, text); natural > width {
		s.size *= width / natural
	}
	return s
}

// lines draws lines from y down, and returns where the next would go.
func (d *document) lines(x, y float64, s style, lines []typeset.Line) float64 {
	for _, line := range lines {
		d.page.Text(x, y, s.size, s.color, line)
		y += s.leading()
	}
	return y
}

func (d *document) paragraph(x, y, width float64, s style, text string) float64 {
	return d.lines(x, y, s, d.wrap(s, width, text))
}

func (d *document) rule(y float64, c brand.Color, thickness float64) {
	d.page.Box(left, y-thickness/2, right-left, thickness, 0, c)
}

func (d *document) panel(x, y, width, height float64, c brand.Color) {
	const radius = 2
	d.page.Box(x, y, width, height, radius, c)
}
