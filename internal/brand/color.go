package brand

import (
	"encoding/hex"
	"errors"
	"fmt"
	"image/color"
	"math"
	"strings"
)

// readableContrast is what WCAG's level AA asks of small text.
const readableContrast = 4.5

// Color is an opaque sRGB colour.
type Color struct{ R, G, B uint8 }

var (
	bottleGreen = Color{0x0e, 0x2b, 0x25}
	brass       = Color{0xe6, 0xb6, 0x55}
	white       = Color{0xff, 0xff, 0xff}
	black       = Color{}
)

// UnmarshalText reads #rrggbb or #rgb, with or without the #.
func (c *Color) UnmarshalText(text []byte) error {
	digits := strings.TrimPrefix(strings.TrimSpace(string(text)), "#")
	if len(digits) == 3 {
		digits = string([]byte{digits[0], digits[0], digits[1], digits[1], digits[2], digits[2]})
	}
	parts, err := hex.DecodeString(digits)
	if err != nil || len(parts) != 3 {
		return errors.New("must be a colour in hexadecimal, such as #0a5cff")
	}
	*c = Color{parts[0], parts[1], parts[2]}
	return nil
}

// String returns #rrggbb.
func (c Color) String() string { return fmt.Sprintf("#%02x%02x%02x", c.R, c.G, c.B) }

// RGBA makes it a color.Color.
func (c Color) RGBA() (r, g, b, a uint32) { return color.RGBA{c.R, c.G, c.B, 0xff}.RGBA() }

// Text returns the colour for text on c: white where that is readable, and otherwise black, which then is.
func (c Color) Text() Color {
	if contrast(c, white) >= readableContrast {
		return white
	}
	return black
}

// Tint returns a pale c, for panels.
func (c Color) Tint() Color { return c.mix(white, 0.93) }

// Ink returns c, darkened as far as it must be for text on white or on Tint.
func (c Color) Ink() Color {
	ink := c
	for share := 0.02; contrast(ink, c.Tint()) < readableContrast; share += 0.02 {
		ink = c.mix(black, share)
	}
	return ink
}

func (c Color) mix(other Color, share float64) Color {
	channel := func(from, to uint8) uint8 { return uint8(math.Round(float64(from)*(1-share) + float64(to)*share)) }
	return Color{channel(c.R, other.R), channel(c.G, other.G), channel(c.B, other.B)}
}

// contrast is WCAG's ratio, from 1 to 21.
func contrast(a, b Color) float64 {
	x, y := a.luminance()+0.05, b.luminance()+0.05
	return max(x, y) / min(x, y)
}

func (c Color) luminance() float64 {
	linear := func(channel uint8) float64 {
		v := float64(channel) / 0xff
		if v <= 0.04045 {
			return v / 12.92
		}
		return math.Pow((v+0.055)/1.055, 2.4)
	}
	return 0.2126*linear(c.R) + 0.7152*linear(c.G) + 0.0722*linear(c.B)
}
