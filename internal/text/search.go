package text

import (
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// maxSearchWords bounds the conditions that one search can add to a query.
const maxSearchWords = 8

// accents are the marks that people leave out when they type. The marks of Indic scripts, Thai and kana
// are not among them, since those make other letters.
var accents = &unicode.RangeTable{R16: []unicode.Range16{
	{Lo: 0x0300, Hi: 0x036f, Stride: 1}, // Latin, Greek and Cyrillic
	{Lo: 0x0591, Hi: 0x05bd, Stride: 1}, // Hebrew points
	{Lo: 0x05bf, Hi: 0x05c7, Stride: 1},
	{Lo: 0x0640, Hi: 0x0640, Stride: 1}, // the stroke that stretches an Arabic word
	{Lo: 0x064b, Hi: 0x065f, Stride: 1}, // Arabic vowels and hamzas
	{Lo: 0x0670, Hi: 0x0670, Stride: 1},
}}

// standIns are what people type for letters that Unicode does not take apart, or that their keyboard has in another form.
var standIns = strings.NewReplacer(
	"ø", "o", "ł", "l", "đ", "d", "ð", "d", "ħ", "h", "æ", "ae", "œ", "oe", "þ", "th",
	"’", "'", "‘", "'", "ʼ", "'", "ʻ", "'", "“", `"`, "”", `"`,
	"ی", "ي", "ى", "ي", "ک", "ك", "ة", "ه", "ٱ", "ا",
)

// SearchKey returns the form in which text is searched: alike whatever its letter case, accents,
// invisible marks, digits or spacing. A change here needs a migration that remakes the stored keys.
func SearchKey(s string) string {
	if !isASCII(s) {
		s = strings.Map(searchRune, norm.NFD.String(Fold(Visible(s))))
		s = standIns.Replace(norm.NFC.String(s))
	}
	return strings.Join(strings.Fields(strings.ToLower(s)), " ")
}

// SearchWords splits a search into words, all of which a match's SearchKey contains, in any order.
// Words past the eighth are ignored.
func SearchWords(search string) []string {
	var words []string
	for word := range strings.FieldsSeq(SearchKey(search)) {
		// As in "Muñoz, José".
		if word = strings.TrimRight(word, ",،、"); word != "" && len(words) < maxSearchWords {
			words = append(words, word)
		}
	}
	return words
}

func searchRune(r rune) rune {
	switch {
	case unicode.Is(unicode.Dash, r):
		return '-'
	case unicode.Is(accents, r):
		return -1
	default:
		return plainDigit(r)
	}
}

func isASCII(s string) bool {
	return !strings.ContainsFunc(s, func(r rune) bool { return r > unicode.MaxASCII })
}
