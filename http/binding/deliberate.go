package binding

import (
	"encoding/json"
	"slices"
	"strings"
	"unicode"

	"github.com/tillbell/tillbell/internal/fault"
)

// deliberate marks a strict request in which leaving a field out asks for more: the whole amount, or cash in place of a transfer.
// A caller who meant to give such a field must not be taken to have left it out.
type deliberate interface{ Deliberate() (fields []string) }

// checkOmissions refuses a deliberate field that is blank, and an unknown one that seems to stand in for it, as fromIban would.
func (b *binder) checkOmissions(given object, fields []Field, prefix string) {
	if len(b.deliberate) == 0 {
		return
	}
	members := given.byName()
	gives := func(name string) bool { return members[name] != nil && string(members[name]) != "null" }
	for _, name := range b.deliberate {
		if !slices.ContainsFunc(fields, func(f Field) bool { return f.Name == name }) {
			continue
		}
		if gives(name) && isBlank(members[name]) {
			b.Add(fault.InvalidInput, prefix+name, "is blank: give it a value, or leave it out")
		}
		if slices.ContainsFunc(fields, func(f Field) bool { return gives(f.Name) && firstWord(f.Name) == firstWord(name) }) {
			continue
		}
		for _, m := range given {
			if other := string(m.name); gives(other) && firstWord(other) == firstWord(name) {
				b.Add(fault.InvalidInput, prefix+other, "is not a field: write %s", name)
			}
		}
	}
}

func isBlank(raw json.RawMessage) bool {
	text, err := unquote(raw)
	return err == nil && strings.TrimSpace(text) == ""
}

// firstWord is "from" for fromIban and for from_iban.
func firstWord(name string) string {
	for i, r := range name {
		if i > 0 && !unicode.IsLower(r) {
			return strings.ToLower(name[:i])
		}
	}
	return strings.ToLower(name)
}
