package binding

import (
	"bytes"
	"encoding/json"
	"strings"

	"github.com/tillbell/tillbell/internal/fault"
	"github.com/tillbell/tillbell/internal/text"
)

// strict marks a request in which a field may be neither given twice nor nearly spelled. Other unknown fields are still ignored.
type strict interface{ Strict() }

// checkNames looks through a JSON object that has members already. Prefix begins the names of its fields.
func (b *binder) checkNames(raw []byte, members object, fields []Field, prefix string) {
	if !b.strict {
		return
	}
	known := 0
	for _, field := range fields {
		if _, given := members[field.Name]; given && field.Place == InJSON {
			known++
		}
	}
	if known < len(members) {
		b.checkSpelling(members, fields, prefix)
	}
	b.checkOmissions(members, fields, prefix)
	for _, name := range repeatedNames(raw, len(members)) {
		for _, field := range fields {
			if field.Place == InJSON && field.Name == name {
				b.Add(fault.InvalidInput, prefix+name, "is given more than once")
			}
		}
	}
}

func (b *binder) checkSpelling(members object, fields []Field, prefix string) {
	for _, field := range fields {
		for name := range members {
			if field.Place == InJSON && name != field.Name && strings.EqualFold(strings.ReplaceAll(text.Code(name), "_", ""), field.Name) {
				b.Add(fault.InvalidInput, prefix+field.Name, "is misspelled")
				b.Add(fault.InvalidInput, prefix+name, "is not a field: write %s", field.Name)
			}
		}
	}
}

// repeatedNames lists the names that a valid JSON object gives more than once. It has so many distinct ones.
func repeatedNames(raw []byte, distinct int) (repeated []string) {
	// Each member has a colon, so most objects need no second reading.
	if bytes.Count(raw, []byte(":")) <= distinct {
		return nil
	}
	seen, decoder := make(map[string]bool, distinct), json.NewDecoder(bytes.NewReader(raw))
	for _, err := decoder.Token(); err == nil && decoder.More(); err = decoder.Decode(new(json.RawMessage)) {
		token, _ := decoder.Token()
		name, _ := token.(string)
		if seen[name] {
			repeated = append(repeated, name)
		}
		seen[name] = true
	}
	return repeated
}
