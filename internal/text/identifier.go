package text

import (
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// Identifier cleans an email, a username, an id or the like. It drops the invisible marks that come
// along when text is copied, makes full-width forms plain, and trims the ends. Letter case stays.
func Identifier(typed string) string {
	return strings.TrimSpace(norm.NFKC.String(Visible(typed)))
}

// Code reads a one-time code or an IBAN: an identifier without the spaces and dashes that group it,
// and with the digits of any script as 0 to 9. Letter case stays.
func Code(typed string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsSpace(r) || unicode.Is(unicode.Dash, r) {
			return -1
		}
		return plainDigit(r)
	}, Identifier(typed))
}

// Visible drops what takes no room on a screen: direction marks, joiners, soft hyphens and fillers.
// They belong in names and descriptions, whose look they change.
func Visible(s string) string {
	return strings.Map(func(r rune) rune {
		if Invisible(r) {
			return -1
		}
		return r
	}, s)
}

// Invisible reports whether Visible drops r.
func Invisible(r rune) bool {
	return r > unicode.MaxASCII && unicode.In(r, unicode.Cf, unicode.Variation_Selector, unicode.Other_Default_Ignorable_Code_Point)
}

// plainDigit relies on Unicode's rule that each script's digits are ten in a row, from zero.
func plainDigit(r rune) rune {
	if r <= unicode.MaxASCII || !unicode.IsDigit(r) {
		return r
	}
	first := r
	for unicode.IsDigit(first - 1) {
		first--
	}
	return '0' + (r-first)%10
}
