package typeset

import (
	"encoding/binary"
	"image"
	"slices"
	"unicode"

	"github.com/go-text/typesetting/bidi"
	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/font/opentype"
	"github.com/go-text/typesetting/shaping"
)

const (
	// maxGlyphs stays below what one embedded font can hold. A document with more shows a mark for the rest.
	maxGlyphs = 60_000
	// maxPictures bounds the different emoji in a document, each of which is an image to compress.
	maxPictures = 250
	// maxShapes ends a pile of accents before it reaches the next line.
	maxShapes = 12
)

// Glyph stands for exactly one letter, so that whatever is drawn can be copied as it was typed.
// The leftmost glyph of a cluster draws all of it, and the others only take their share of its width.
type Glyph struct {
	Letter rune
	Width  int
	// Outline starts from the left end of the baseline, with y upwards.
	Outline []opentype.Segment
	// Picture is a PNG to draw in Frame, for a glyph in colour.
	Picture []byte
	Frame   image.Rectangle
}

type glyphKey struct {
	letter rune
	width  int
	source *source
	shapes string
}

func (s *Setter) cluster(letters []rune, level bidi.Level, from *source, shapes []shaping.Glyph) cluster {
	c := cluster{level: level, glyphs: make([]*Glyph, len(letters))}
	shapes = shapes[:min(len(shapes), maxShapes)]
	var placed []byte
	for _, shape := range shapes {
		for _, number := range []int{int(shape.GlyphID), c.width + shape.XOffset.Round(), shape.YOffset.Round()} {
			placed = binary.AppendVarint(placed, int64(number))
		}
		c.width += shape.Advance.Round()
	}
	if level%2 == 1 {
		letters = slices.Clone(letters)
		slices.Reverse(letters)
	}
	share := c.width / len(letters)
	c.glyphs[0] = s.glyph(glyphKey{letters[0], c.width - share*(len(letters)-1), from, string(placed)}, shapes)
	for i := 1; i < len(letters); i++ {
		c.glyphs[i] = s.glyph(glyphKey{letter: letters[i], width: share}, nil)
	}
	return c
}

func (s *Setter) glyph(key glyphKey, shapes []shaping.Glyph) *Glyph {
	if s.glyphs[key] == nil && len(s.glyphs) >= maxGlyphs && key.letter >= unicode.MaxASCII {
		key = glyphKey{letter: unicode.ReplacementChar, width: Em}
		key.source, shapes = s.mark()
	}
	if s.glyphs[key] == nil {
		s.glyphs[key] = &Glyph{Letter: key.letter, Width: key.width}
		s.draw(s.glyphs[key], key.source, shapes)
	}
	return s.glyphs[key]
}

func (s *Setter) draw(g *Glyph, from *source, shapes []shaping.Glyph) {
	if len(shapes) > 0 && from.pictures {
		if s.pictures < maxPictures && g.takePicture(s.face(from), shapes[0].GlyphID) {
			s.pictures++
			return
		}
		from, shapes = s.mark()
	}
	x := 0
	for _, shape := range shapes {
		g.addOutline(s.face(from), shape.GlyphID, float32(x+shape.XOffset.Round()), float32(shape.YOffset.Round()))
		x += shape.Advance.Round()
	}
}

func (g *Glyph) addOutline(face *font.Face, id font.GID, x, y float32) {
	outline, _ := face.GlyphDataOutline(id)
	scale := Em / float32(face.Upem())
	for _, segment := range outline.Segments {
		for i, point := range segment.Args {
			segment.Args[i] = opentype.SegmentPoint{X: x + point.X*scale, Y: y + point.Y*scale}
		}
		g.Outline = append(g.Outline, segment)
	}
}

func (g *Glyph) takePicture(face *font.Face, id font.GID) bool {
	bitmap, found := face.GlyphDataBitmap(id)
	extents, measured := face.GlyphExtents(id)
	if !found || !measured || bitmap.Format != font.PNG {
		return false
	}
	scaled := func(length float32) int { return int(length * Em / float32(face.Upem())) }
	g.Picture = bitmap.Data
	g.Frame = image.Rect(scaled(extents.XBearing), scaled(extents.YBearing+extents.Height), scaled(extents.XBearing+extents.Width), scaled(extents.YBearing))
	return true
}
