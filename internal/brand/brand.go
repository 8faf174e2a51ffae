// Package brand is the name and the look that customers see: on screens, in mail and on paper.
package brand

import (
	"cmp"
	"net/url"
	"strings"
)

const defaultName = "Tillbell"

// Brand is what the operator chose. Its methods fill in the rest, so the zero value is Tillbell's own look.
type Brand struct {
	ChosenName  string
	ChosenColor *Color
	ChosenLogo  *Logo

	// SupportEmail and SupportURL are empty when there is none.
	SupportEmail, SupportURL string
	// URL is where the app is, with no slash at its end.
	URL string
}

// Name returns the bank's name.
func (b Brand) Name() string { return cmp.Or(b.ChosenName, defaultName) }

// Color returns the colour for bands and buttons. Text on it takes Color().Text(), and text in it Color().Ink().
func (b Brand) Color() Color { return *cmp.Or(b.ChosenColor, &bottleGreen) }

// LogoURL returns the address of the logo, a PNG that may be wider than it is high.
func (b Brand) LogoURL() string { return b.URL + "/logo.png" }

// IconURL returns the address of a square PNG, 192 pixels wide.
func (b Brand) IconURL() string { return b.URL + "/icon-192.png" }

// BasePath returns the path under which browsers see the app. It begins and ends with a slash.
func (b Brand) BasePath() string {
	parsed, err := url.Parse(b.URL)
	if err != nil {
		return "/"
	}
	return strings.TrimRight(parsed.EscapedPath(), "/") + "/"
}
