// Package typeset turns text in any script into lines of glyphs: shaped, ordered, and each from a font that has it.
package typeset

import (
	"bytes"
	"errors"
	"fmt"
	"log/slog"
	"os"
	"sync"
	"unicode"

	"github.com/go-fonts/dejavu/dejavusans"
	"github.com/go-fonts/dejavu/dejavusansbold"
	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/language"

	"github.com/tillbell/tillbell/internal/text"
)

// Weight is how heavy letters are.
type Weight int

// The weights.
const (
	Regular Weight = iota
	Bold
)

// source is a font that is read when it is first needed.
type source struct {
	cmap font.Cmap
	// pictures says that its glyphs are coloured images.
	pictures bool
	// load returns nil for a font that turns out to be damaged.
	load func() *font.Font
}

func (s *source) covers(letters []rune) bool {
	for _, r := range letters {
		if glyph, ok := s.cmap.Lookup(r); (!ok || glyph == 0) && !text.Invisible(r) {
			return false
		}
	}
	return s.load() != nil
}

// Fonts is every font that text may be set in. It is safe for concurrent use.
type Fonts struct {
	// own are tried first, in order, and then those that are installed.
	own       [2][]*source
	installed func() [2][]*source
	// reported holds the scripts that have been logged as missing.
	reported sync.Map
}

// Load prepares the font at path, if any, then DejaVu Sans, and then those in folder, or in the machine's font folders if that is empty.
func Load(path, folder string) (*Fonts, error) {
	regular, regularErr := parse(dejavusans.TTF)
	bold, boldErr := parse(dejavusansbold.TTF)
	f := &Fonts{
		own:       [2][]*source{Regular: {regular}, Bold: {bold, regular}},
		installed: sync.OnceValue(func() [2][]*source { return scan(folder) }),
	}
	if err := errors.Join(regularErr, boldErr); err != nil || path == "" {
		return f, err
	}
	file, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	chosen, err := parse(file)
	if err != nil {
		return nil, fmt.Errorf("%s must be a whole TrueType or OpenType font: %w", path, err)
	}
	for weight, rest := range f.own {
		f.own[weight] = append([]*source{chosen}, rest...)
	}
	return f, nil
}

func parse(file []byte) (*source, error) {
	parsed, err := firstFont(bytes.NewReader(file))
	if err != nil {
		return nil, err
	}
	return &source{cmap: parsed.Cmap, load: func() *font.Font { return parsed }}, nil
}

// find returns the best font that has all of letters, or nil.
func (f *Fonts) find(letters []rune, weight Weight) *source {
	first := func(sources []*source, pictures bool) *source {
		for _, s := range sources {
			if s.pictures == pictures && s.covers(letters) {
				return s
			}
		}
		return nil
	}
	if isEmoji(letters) {
		if found := first(f.installed()[weight], true); found != nil {
			return found
		}
	}
	if found := first(f.own[weight], false); found != nil {
		return found
	}
	if found := first(f.installed()[weight], false); found != nil {
		return found
	}
	return first(f.installed()[weight], true)
}

// isEmoji reports whether a character is meant to be in colour.
func isEmoji(character []rune) bool {
	const firstPictograph, lastPictograph, asEmoji = 0x1f000, 0x1faff, 0xfe0f
	return firstPictograph <= character[0] && character[0] <= lastPictograph || len(character) > 1 && character[1] == asEmoji
}

// reportMissing logs once for each script. It never logs the letter, which is part of someone's name.
func (f *Fonts) reportMissing(letter rune) {
	if _, done := f.reported.LoadOrStore(language.LookupScript(letter), true); done {
		return
	}
	script := "emoji or symbols"
	for name, letters := range unicode.Scripts {
		if unicode.Is(letters, letter) && name != "Common" {
			script = name
		}
	}
	slog.Warn("no font has some letters, so PDFs show a mark for each; install Noto's fonts and restart", "script", script)
}
