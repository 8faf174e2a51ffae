package text

import (
	"strings"

	"golang.org/x/net/idna"
)

// EmailKey returns the form that every spelling of one address shares: an identifier in lower case, with its domain in Unicode.
// Stored keys depend on it.
func EmailKey(typed string) string {
	email := strings.ToLower(Identifier(typed))
	at := strings.LastIndexByte(email, '@') + 1
	if at == 0 {
		return email
	}
	domain, err := idna.Lookup.ToUnicode(email[at:])
	// xn--example- decodes to example, but is another domain.
	if again, _ := idna.ToASCII(domain); err != nil || strings.Count(again, "xn--") < strings.Count(email[at:], "xn--") {
		return email
	}
	return email[:at] + domain
}
