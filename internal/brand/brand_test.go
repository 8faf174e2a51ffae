package brand

import (
	"image"
	"math"
	"testing"
)

func TestTextIsReadableWhateverTheColor(t *testing.T) {
	// The grey that WCAG's guides give as the lightest to pass on white.
	if got := contrast(Color{0x76, 0x76, 0x76}, white); math.Abs(got-4.54) > 0.005 {
		t.Fatalf("#767676 on white has a contrast of %.3f", got)
	}
	for i := range 16 * 16 * 16 {
		c := Color{uint8(i>>8) * 17, uint8(i>>4&15) * 17, uint8(i&15) * 17}
		if least := min(contrast(c.Text(), c), contrast(c.Ink(), white), contrast(c.Ink(), c.Tint())); least < 4.5 {
			t.Fatalf("%s gives a contrast of %.2f", c, least)
		}
	}
	if bottleGreen.Ink() != bottleGreen {
		t.Errorf("a dark colour became %s", bottleGreen.Ink())
	}
}

func TestColorsAreReadAsPeopleWriteThem(t *testing.T) {
	for typed, want := range map[string]string{"#0A5CFF": "#0a5cff", "0a5cff": "#0a5cff", "#f80": "#ff8800", "blue": "", "#0a5cff80": "", "#": ""} {
		var c Color
		if err := c.UnmarshalText([]byte(typed)); (err != nil) != (want == "") || err == nil && c.String() != want {
			t.Errorf("%q is read as %s, %v", typed, c, err)
		}
	}
}

func TestALogoKeepsItsProportionsAndIsNeverEnlarged(t *testing.T) {
	for own, want := range map[image.Point]image.Point{{300, 100}: {192, 64}, {40, 20}: {40, 20}, {4000, 10}: {256, 1}, {100, 400}: {16, 64}} {
		b := Brand{ChosenLogo: &Logo{image.NewGray(image.Rectangle{Max: own})}}
		if got := b.Logo(64).Bounds().Size(); got != want {
			t.Errorf("%v became %v, want %v", own, got, want)
		}
	}
}
