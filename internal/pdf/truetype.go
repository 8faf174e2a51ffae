package pdf

import (
	"encoding/binary"
	"math"

	"github.com/go-text/typesetting/font/opentype"

	"github.com/tillbell/tillbell/internal/typeset"
)

// farthest keeps the step from any point to any other within 16 bits.
const farthest = math.MaxInt16 / 2

// box is the least x and y, and then the greatest.
type box [4]int

func (b box) around(x, y int) box { return box{min(b[0], x), min(b[1], y), max(b[2], x), max(b[3], y)} }

// trueType returns a font program with the tables that PDF asks for, and the box that holds any of its glyphs.
func trueType(glyphs []*typeset.Glyph) ([]byte, box) {
	var (
		glyf, hmtx, loca         []byte
		all                      box
		mostPoints, mostContours int
	)
	glyphs = append([]*typeset.Glyph{{}}, glyphs...)
	for _, glyph := range glyphs {
		loca = binary.BigEndian.AppendUint32(loca, uint32(len(glyf)))
		o := outlineOf(glyph.Outline)
		glyf, hmtx = o.appendTo(glyf), words(hmtx, max(glyph.Width, 0), o.box[0])
		all = all.around(o.box[0], o.box[1]).around(o.box[2], o.box[3])
		mostPoints, mostContours = max(mostPoints, len(o.points)), max(mostContours, len(o.ends))
	}
	loca = binary.BigEndian.AppendUint32(loca, uint32(len(glyf)))

	// Version, revision, checksum, magic number, flags and size; two dates; the box; style, least size, direction and long offsets.
	head := words(nil, 1, 0, 1, 0, 0, 0, 0x5f0f, 0x3cf5, 3, typeset.Em)
	head = words(words(append(head, make([]byte, 16)...), all[:]...), 0, 8, 2, 1, 0)
	// Version, heights and gap; the widest glyph, least bearings and extent; an upright caret, padding, and the count.
	hhea := words(nil, 1, 0, ascent, descent, 0, farthest, all[0], 0, all[2], 1, 0, 0, 0, 0, 0, 0, 0, len(glyphs))
	// Version and counts. There are no composite glyphs and no instructions.
	maxp := words(nil, 1, 0, len(glyphs), mostPoints, mostContours, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0)

	table := func(tag string, content []byte) opentype.Table {
		return opentype.Table{Tag: opentype.MustNewTag(tag), Content: padded(content)}
	}
	return opentype.WriteTTF([]opentype.Table{
		table("glyf", glyf), table("head", head), table("hhea", hhea), table("hmtx", hmtx), table("loca", loca), table("maxp", maxp),
	}), all
}

func words(to []byte, values ...int) []byte {
	for _, value := range values {
		to = binary.BigEndian.AppendUint16(to, uint16(value))
	}
	return to
}

func padded(content []byte) []byte { return append(content, make([]byte, -len(content)&3)...) }

// outline is a glyph as TrueType has it: closed contours of lines and quadratic curves.
type outline struct {
	points []point
	// ends holds the index of each contour's last point.
	ends []int
	box  box
}

type point struct {
	x, y    int
	onCurve bool
}

// A place is a complex number here, for its arithmetic.
func place(p opentype.SegmentPoint) complex64 { return complex(p.X, p.Y) }

func outlineOf(segments []opentype.Segment) (o outline) {
	var pen complex64
	for i, segment := range segments {
		args := segment.ArgsSlice()
		end := place(args[len(args)-1])
		switch segment.Op {
		case opentype.SegmentOpQuadTo:
			o.add(place(args[0]), false)
		case opentype.SegmentOpCubeTo:
			o.addCubic(pen, place(args[0]), place(args[1]), end)
		}
		o.add(end, true)
		if pen = end; i+1 == len(segments) || segments[i+1].Op == opentype.SegmentOpMoveTo {
			o.ends = append(o.ends, len(o.points)-1)
		}
	}
	return o
}

// addCubic follows a cubic curve with a quadratic one for each half, which is within a hair at the size of text. It leaves out both ends.
func (o *outline) addCubic(from, first, second, to complex64) {
	// The halves meet midway between their handles, where TrueType implies a point.
	o.add(from+(first-from)*0.75, false)
	o.add(to+(second-to)*0.75, false)
}

func (o *outline) add(at complex64, onCurve bool) {
	whole := func(length float32) int { return max(-farthest, min(farthest, int(math.Round(float64(length))))) }
	p := point{whole(real(at)), whole(imag(at)), onCurve}
	if o.points == nil {
		o.box = box{p.x, p.y, p.x, p.y}
	}
	o.points, o.box = append(o.points, p), o.box.around(p.x, p.y)
}

func (o outline) appendTo(glyf []byte) []byte {
	if o.points == nil {
		return glyf
	}
	const instructions = 0
	glyf = words(words(words(words(glyf, len(o.ends)), o.box[:]...), o.ends...), instructions)
	var xs, ys []byte
	var last point
	for _, p := range o.points {
		var flags byte
		if p.onCurve {
			flags = 1
		}
		glyf, xs, ys, last = append(glyf, flags), words(xs, p.x-last.x), words(ys, p.y-last.y), p
	}
	return padded(append(append(glyf, xs...), ys...))
}
