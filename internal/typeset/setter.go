package typeset

import (
	"slices"
	"strings"
	"unicode"

	"github.com/go-text/typesetting/bidi"
	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/segmenter"
	"github.com/go-text/typesetting/shaping"
	"golang.org/x/text/unicode/norm"

	"github.com/tillbell/tillbell/internal/text"
)

// Em is the size of the type, in the units of every length here.
const Em = 1000

// Line is glyphs from left to right.
type Line struct {
	Glyphs []*Glyph
	Width  int
	// Indent aligns the lines of a right-to-left paragraph at their right ends.
	Indent int
}

// cluster is the least that can be moved as a whole: a letter with its marks, or a ligature.
type cluster struct {
	glyphs []*Glyph
	width  int
	level  bidi.Level
}

func (c cluster) isSpace() bool { return len(c.glyphs) == 1 && c.glyphs[0].Letter == ' ' }

// Setter sets the text of one document. Equal glyphs in it are the same pointer.
type Setter struct {
	fonts     *Fonts
	shaper    shaping.HarfbuzzShaper
	segmenter segmenter.Segmenter
	faces     map[*source]*font.Face
	found     map[fontQuery]*source
	glyphs    map[glyphKey]*Glyph
	pictures  int
	// ascii holds the letters that make up most of a document, which need no shaping.
	ascii [2][unicode.MaxASCII]cluster
}

// NewSetter starts a document.
func (f *Fonts) NewSetter() *Setter {
	return &Setter{fonts: f, faces: map[*source]*font.Face{}, found: map[fontQuery]*source{}, glyphs: map[glyphKey]*Glyph{}}
}

// Lines sets phrases with a space between them, in lines no wider than width that break between words where they can.
// Each phrase has its own direction, so a name cannot disturb the words before it.
func (s *Setter) Lines(weight Weight, width int, phrases ...string) (lines []Line) {
	var rest []cluster
	rightToLeft := false
	for _, phrase := range phrases {
		if letters := printable(phrase); len(letters) > 0 {
			clusters, reversed := s.phrase(letters, weight)
			if rightToLeft = reversed && rest == nil; rest != nil {
				rest = append(rest, s.plain(' ', weight))
			}
			rest = append(rest, clusters...)
		}
	}
	widest := 0
	for len(rest) > 0 {
		end := lineEnd(rest, width)
		line := lineOf(rest[:end])
		lines, widest = append(lines, line), max(widest, line.Width)
		if rest = rest[end:]; len(rest) > 0 && rest[0].isSpace() {
			rest = rest[1:]
		}
	}
	for i := 0; rightToLeft && i < len(lines); i++ {
		lines[i].Indent = widest - lines[i].Width
	}
	return lines
}

func (s *Setter) phrase(letters []rune, weight Weight) (clusters []cluster, rightToLeft bool) {
	if slices.Max(letters) < unicode.MaxASCII {
		clusters = make([]cluster, 0, len(letters))
		for _, letter := range letters {
			clusters = append(clusters, s.plain(letter, weight))
		}
		return clusters, false
	}
	levels, rightToLeft := levelsOf(letters)
	for _, r := range s.runs(letters, levels, weight) {
		clusters = append(clusters, s.shape(letters, r)...)
	}
	return clusters, rightToLeft
}

func (s *Setter) plain(letter rune, weight Weight) cluster {
	known := &s.ascii[weight][letter]
	if known.glyphs == nil {
		letters := []rune{letter}
		*known = s.shape(letters, s.runs(letters, []bidi.Level{0}, weight)[0])[0]
	}
	return *known
}

func lineEnd(clusters []cluster, width int) int {
	lastSpace := 0
	for i, c := range clusters {
		if c.isSpace() {
			lastSpace = i
		}
		if width -= c.width; width < 0 && lastSpace > 0 {
			return lastSpace
		} else if width < 0 && i > 0 {
			return i
		}
	}
	return len(clusters)
}

func lineOf(clusters []cluster) Line {
	reorder(clusters)
	line := Line{Glyphs: make([]*Glyph, 0, len(clusters))}
	for _, c := range clusters {
		line.Glyphs, line.Width = append(line.Glyphs, c.glyphs...), line.Width+c.width
	}
	return line
}

// printable makes text one line. It drops the invisible marks that could reorder a page, and keeps those that shape a letter or an emoji.
func printable(phrase string) []rune {
	const nonJoiner, joiner, firstTag = 0x200c, 0x200d, 0xe0020
	phrase = strings.Map(func(r rune) rune {
		switch {
		case unicode.IsSpace(r):
			return ' '
		case unicode.IsControl(r):
			return unicode.ReplacementChar
		case text.Invisible(r) && r != nonJoiner && r != joiner && r < firstTag && !unicode.Is(unicode.Variation_Selector, r):
			return -1
		default:
			return r
		}
	}, phrase)
	// Composed letters are drawn better than a letter and its accents, and are what people search for.
	return []rune(norm.NFC.String(strings.Join(strings.Fields(phrase), " ")))
}
