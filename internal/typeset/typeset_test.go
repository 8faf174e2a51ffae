package typeset

import (
	"bytes"
	"errors"
	"flag"
	"log/slog"
	"math"
	"os"
	"reflect"
	"slices"
	"strings"
	"testing"
	"unicode"

	"pgregory.net/rapid"

	"github.com/tillbell/tillbell/test/harness"
)

func TestMain(m *testing.M) {
	// Arguments are read later, so -rapid.seed and -rapid.checks can still ask for a longer run.
	if errors.Join(flag.Set("rapid.seed", "1"), flag.Set("rapid.nofailfile", "true")) != nil {
		os.Exit(1)
	}
	m.Run()
}

func load(t *testing.T, folder string) *Fonts {
	t.Helper()
	fonts, err := Load("", folder)
	if err != nil {
		t.Fatal(err)
	}
	return fonts
}

func noto(t *testing.T) *Fonts {
	t.Helper()
	if _, err := os.Stat("/usr/share/fonts/opentype/noto"); err != nil {
		harness.Missing(t, "Noto's fonts")
	}
	return load(t, "/usr/share/fonts")
}

// drawn returns the letters of each line from left to right.
func drawn(lines []Line) (texts []string) {
	for _, line := range lines {
		var letters []rune
		for _, glyph := range line.Glyphs {
			letters = append(letters, glyph.Letter)
		}
		texts = append(texts, string(letters))
	}
	return texts
}

func TestLettersAreOrderedAsTheyAreRead(t *testing.T) {
	// Capitals stand for Hebrew letters, so that the cases read the same in any editor.
	hebrew := strings.NewReplacer("A", "\u05d0", "B", "\u05d1", "C", "\u05d2", "D", "\u05d3").Replace
	setter := load(t, t.TempDir()).NewSetter()
	for typed, want := range map[string]string{
		"AB 12 CD":          "DC 12 BA",
		"AB 03/2025, xy":    "xy ,03/2025 BA",
		"xy AB 12.50 zw":    "xy 12.50 BA zw",
		"xy AB 15% CD, zw":  "xy DC 15% BA, zw",
		"xy\u202e zw":       "xy zw",
		"to|12 AB":          "to BA 12",
		"to|AB xy 12|and 3": "to xy 12 BA and 3",
	} {
		if got := drawn(setter.Lines(Regular, math.MaxInt, strings.Split(hebrew(typed), "|")...)); got[0] != hebrew(want) {
			t.Errorf("%q is drawn as %+q, want %q", typed, got, want)
		}
	}
	lines := setter.Lines(Regular, 3*Em, hebrew("ABCD DC"))
	if !slices.Equal(drawn(lines), []string{hebrew("DCBA"), hebrew("CD")}) || lines[1].Indent+lines[1].Width != lines[0].Width {
		t.Errorf("a wrapped paragraph is %+q, with an indent of %d", drawn(lines), lines[1].Indent)
	}
}

func TestLettersTakeTheShapesOfTheirPlace(t *testing.T) {
	setter := noto(t).NewSetter()
	set := func(text string) Line { return setter.Lines(Regular, math.MaxInt, text)[0] }
	shapes := map[*Glyph]bool{set("ب").Glyphs[0]: true}
	for _, glyph := range set("ببب").Glyphs {
		shapes[glyph] = true
	}
	if len(shapes) != 4 {
		t.Errorf("an Arabic letter has %d shapes alone, first, between and last", len(shapes))
	}
	if joined, apart := set("क्ष").Width, set("क").Width+set("ष").Width; joined > apart*3/4 {
		t.Errorf("a conjunct is %d wide, and its letters %d", joined, apart)
	}
	mark := set("\ufffd").Glyphs[0].Outline
	for _, word := range []string{"ہے", "王", "김", "さ", "ส", "क", "অ", "த", "ሀ"} {
		if outline := set(word).Glyphs[0].Outline; len(outline) == 0 || reflect.DeepEqual(outline, mark) {
			t.Errorf("%s has no shape of its own", word)
		}
	}
	if family := set("👩\u200d👩\u200d👧"); family.Glyphs[0].Picture == nil || family.Width != set("🎉").Width {
		t.Errorf("a joined emoji is %d wide, or has no picture", family.Width)
	}
}

func TestAMissingFontIsLoggedOnceWithoutTheText(t *testing.T) {
	var log bytes.Buffer
	defer slog.SetDefault(slog.Default())
	slog.SetDefault(slog.New(slog.NewTextHandler(&log, nil)))
	folder := t.TempDir()
	if err := os.WriteFile(folder+"/damaged.ttf", []byte("\x00\x01\x00\x00\x00\x09 and no more"), 0o600); err != nil {
		t.Fatal(err)
	}
	fonts := load(t, folder)
	for _, name := range []string{"王小明", "李 สมชาย", "Ada"} {
		if got := drawn(fonts.NewSetter().Lines(Bold, math.MaxInt, name)); got[0] != name {
			t.Errorf("%s would be copied as %s", name, got)
		}
	}
	if got := log.String(); strings.Count(got, "\n") != 2 || !strings.Contains(got, "script=Han") || !strings.Contains(got, "script=Thai") || strings.Contains(got, "王") {
		t.Errorf("logged:\n%s", got)
	}
}

// A payer chooses the text on someone else's statement, so none may spoil it.
func TestAnyTextIsSetWholeAndWithinItsWidth(t *testing.T) {
	setter := noto(t).NewSetter()
	letter := rapid.OneOf(
		rapid.RuneFrom([]rune(" ()1%-a\u200c\u200d\ufe0f\u20e3🇯🇵👩🏽\U000e0067")), rapid.Rune(),
		rapid.RuneFrom(nil, unicode.Arabic, unicode.Hebrew, unicode.Devanagari, unicode.Thai, unicode.Khmer, unicode.Myanmar, unicode.Hangul, unicode.Mn),
	)
	sorted := func(text string) string {
		return string(slices.Sorted(slices.Values([]rune(strings.ReplaceAll(text, " ", "")))))
	}
	rapid.Check(t, func(t *rapid.T) {
		const width = 20 * Em
		typed := rapid.StringOfN(letter, 0, 100, -1).Draw(t, "typed")
		lines := setter.Lines(Regular, width, typed)
		if got, want := sorted(strings.Join(drawn(lines), "")), sorted(string(printable(typed))); got != want {
			t.Fatalf("got the letters %+q, want %+q", got, want)
		}
		for _, line := range lines {
			if line.Indent+line.Width > width {
				t.Fatalf("a line is %d wide", line.Width)
			}
		}
	})
}
