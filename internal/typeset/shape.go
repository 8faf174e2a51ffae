package typeset

import (
	"slices"
	"unicode"

	"github.com/go-text/typesetting/bidi"
	"github.com/go-text/typesetting/di"
	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/language"
	"github.com/go-text/typesetting/shaping"
	"golang.org/x/image/math/fixed"
)

// run is letters that are shaped together.
type run struct {
	start, end int
	level      bidi.Level
	script     language.Script
	// source is nil when no font has them.
	source *source
}

type fontQuery struct {
	letters string
	weight  Weight
}

func (s *Setter) find(letters []rune, weight Weight) *source {
	query := fontQuery{string(letters), weight}
	found, known := s.found[query]
	if !known {
		found = s.fonts.find(letters, weight)
		s.found[query] = found
	}
	return found
}

// runs splits text wherever its direction, script or font changes, and never inside a character.
func (s *Setter) runs(letters []rune, levels []bidi.Level, weight Weight) (runs []run) {
	// A word that changed fonts halfway would not join, so each script gets one font if one has all its letters.
	byScript := map[language.Script][]rune{}
	for _, letter := range letters {
		if script := language.LookupScript(letter); script.Strong() {
			byScript[script] = append(byScript[script], letter)
		}
	}
	script := language.Common
	s.segmenter.Init(letters)
	for characters := s.segmenter.GraphemeIterator(); characters.Next(); {
		character := characters.Grapheme()
		next := run{start: character.Offset, end: character.Offset + len(character.Text), level: levels[character.Offset]}
		if own := language.LookupScript(character.Text[0]); own.Strong() && own != language.Unknown {
			script, next.source = own, s.find(byScript[own], weight)
		}
		if next.script = script; next.source == nil || !next.source.covers(character.Text) {
			next.source = s.find(character.Text, weight)
		}
		if last := len(runs) - 1; last >= 0 && next.source != nil && runs[last] == (run{runs[last].start, next.start, next.level, script, next.source}) {
			runs[last].end = next.end
		} else {
			runs = append(runs, next)
		}
	}
	return runs
}

// shape returns a run's clusters in the order in which they are read.
func (s *Setter) shape(letters []rune, r run) (clusters []cluster) {
	if r.source == nil {
		return []cluster{s.missing(letters[r.start:r.end], r.level)}
	}
	// A payer chooses the text on someone else's statement, so text that upsets the shaper must spoil only itself.
	defer func() {
		if recover() != nil {
			clusters = []cluster{s.missing(letters[r.start:r.end], r.level)}
		}
	}()
	input := shaping.Input{
		Text: letters, RunStart: r.start, RunEnd: r.end, Direction: di.DirectionLTR,
		Face: s.face(r.source), Size: fixed.I(Em), Script: r.script,
	}
	if r.script == language.Han {
		input.Language = hanLanguage(letters)
	}
	if r.level%2 == 1 {
		input.Direction = di.DirectionRTL
	}
	for rest := s.shaper.ShapeNoExtents(input).Glyphs; len(rest) > 0; {
		first := rest[0]
		own := letters[first.TextIndex():][:first.RunesCount()]
		clusters = append(clusters, s.cluster(own, r.level, r.source, rest[:first.GlyphsCount()]))
		rest = rest[first.GlyphsCount():]
	}
	if r.level%2 == 1 {
		slices.Reverse(clusters)
	}
	return clusters
}

// missing draws a mark for a character that no font has. The character is still what a reader copies.
func (s *Setter) missing(character []rune, level bidi.Level) cluster {
	s.fonts.reportMissing(character[0])
	mark, marks := s.mark()
	return s.cluster(character, level, mark, marks)
}

// mark returns the shape that stands for what cannot be drawn.
func (s *Setter) mark() (*source, []shaping.Glyph) {
	source := s.find([]rune{unicode.ReplacementChar}, Regular)
	input := shaping.Input{Text: []rune{unicode.ReplacementChar}, RunEnd: 1, Face: s.face(source), Size: fixed.I(Em), Script: language.Common}
	return source, s.shaper.ShapeNoExtents(input).Glyphs
}

func (s *Setter) face(from *source) *font.Face {
	if s.faces[from] == nil {
		s.faces[from] = font.NewFace(from.load())
	}
	return s.faces[from]
}

// hanLanguage chooses among the national forms of Chinese characters by the company that they keep.
func hanLanguage(letters []rune) language.Language {
	for _, letter := range letters {
		if unicode.In(letter, unicode.Hiragana, unicode.Katakana) {
			return "ja"
		}
		if unicode.Is(unicode.Hangul, letter) {
			return "ko"
		}
	}
	return "zh-cn"
}
