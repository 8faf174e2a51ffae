package pdf

import (
	"bytes"
	"fmt"
	"image/color"
	"image/png"
	"math"
	"slices"
	"strconv"

	"github.com/tillbell/tillbell/internal/typeset"
)

// Page is one page. What is drawn later covers what was drawn before.
type Page struct {
	document *Document
	content  []byte
}

// Text draws a line from x along the baseline y. Its size is in points.
func (p *Page) Text(x, y, size float64, ink color.Color, line typeset.Line) {
	unit := size / typeset.Em / PointsPerMillimetre
	x += float64(line.Indent) * unit
	p.ink(ink)
	p.op("BT /F")
	p.op("Tf", size)
	p.at("Td <", x, y)
	for _, glyph := range line.Glyphs {
		p.content = appendCode(p.content, p.document.code(glyph))
	}
	p.op("> Tj ET")
	for _, glyph := range line.Glyphs {
		if picture, frame := p.document.pictures[glyph], glyph.Frame; picture != nil {
			p.Image(x+float64(frame.Min.X)*unit, y-float64(frame.Max.Y)*unit, float64(frame.Dx())*unit, float64(frame.Dy())*unit, picture)
		}
		x += float64(glyph.Width) * unit
	}
}

func (d *Document) code(glyph *typeset.Glyph) int {
	if code, known := d.codes[glyph]; known {
		return code
	}
	d.glyphs = append(d.glyphs, glyph)
	d.codes[glyph] = len(d.glyphs)
	if glyph.Picture != nil {
		// A damaged picture leaves a gap, which is better than no document.
		if picture, err := png.Decode(bytes.NewReader(glyph.Picture)); err == nil {
			d.pictures[glyph] = NewImage(picture)
		}
	}
	return len(d.glyphs)
}

// Box fills a rectangle whose top left corner is at x, y, and whose corners are rounded with radius.
func (p *Page) Box(x, y, width, height, radius float64, fill color.Color) {
	p.ink(fill)
	if radius == 0 {
		p.op("re f", x*PointsPerMillimetre, (PageHeight-y-height)*PointsPerMillimetre, width*PointsPerMillimetre, height*PointsPerMillimetre)
		return
	}
	// A curve follows a quarter of a circle when its handles stop this far short of the corner.
	short, right, bottom := radius*0.448, x+width, y+height
	p.at("m", x, y+radius)
	p.at("c", x, y+short, x+short, y, x+radius, y)
	p.at("l", right-radius, y)
	p.at("c", right-short, y, right, y+short, right, y+radius)
	p.at("l", right, bottom-radius)
	p.at("c", right, bottom-short, right-short, bottom, right-radius, bottom)
	p.at("l", x+radius, bottom)
	p.at("c f", x+short, bottom, x, bottom-short, x, bottom-radius)
}

// Image draws an image with its top left corner at x, y.
func (p *Page) Image(x, y, width, height float64, image *Image) {
	number := slices.Index(p.document.images, image)
	if number < 0 {
		number, p.document.images = len(p.document.images), append(p.document.images, image)
	}
	p.op("q")
	p.op("0 0", width*PointsPerMillimetre)
	p.op("", height*PointsPerMillimetre)
	p.at(fmt.Sprintf("cm /I%d Do Q", number), x, y+height)
}

func (p *Page) ink(c color.Color) {
	r, g, b, _ := c.RGBA()
	p.op("rg", float64(r)/math.MaxUint16, float64(g)/math.MaxUint16, float64(b)/math.MaxUint16)
}

// at writes an operator that takes places, given as x and y in turn.
func (p *Page) at(operator string, places ...float64) {
	for i, length := range places {
		if i%2 == 1 {
			length = PageHeight - length
		}
		places[i] = length * PointsPerMillimetre
	}
	p.op(operator, places...)
}

func (p *Page) op(operator string, operands ...float64) {
	for _, operand := range operands {
		p.content = append(strconv.AppendFloat(p.content, math.Round(operand*1000)/1000, 'f', -1, 64), ' ')
	}
	p.content = append(append(p.content, operator...), ' ')
}
