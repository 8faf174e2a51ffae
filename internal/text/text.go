// Package text tidies what people type.
package text

import (
	"strings"
	"unicode"

	"golang.org/x/text/cases"
	"golang.org/x/text/unicode/norm"
)

// Turkish has four letter i's, and case folding alone keeps them in three groups.
var oneI = strings.NewReplacer("i\u0307", "i", "\u0131", "i")

// Fold returns a form that is alike whatever the letter case. Stored keys and hashes depend on it, so it never changes.
func Fold(s string) string {
	if s == "" {
		return s
	}
	return oneI.Replace(cases.Fold().String(norm.NFKC.String(s)))
}

// Clip makes text from a header safe to store: valid UTF-8, without control characters, at most limit characters.
func Clip(s string, limit int) string {
	kept := make([]rune, 0, min(len(s), limit))
	for _, r := range s {
		if len(kept) == limit {
			break
		}
		if !unicode.IsControl(r) {
			kept = append(kept, r)
		}
	}
	return string(kept)
}

// OrNil returns nil for empty text, which clients see as null.
func OrNil[T ~string](s T) *T {
	if s == "" {
		return nil
	}
	return &s
}
