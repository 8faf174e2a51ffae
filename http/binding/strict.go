package binding

import (
	"strings"

	"github.com/tillbell/tillbell/internal/fault"
	"github.com/tillbell/tillbell/internal/text"
)

// strict marks a request in which a field may be neither given twice nor nearly spelled. Other unknown fields are still ignored.
type strict interface{ Strict() }

// checkNames looks through a JSON object. Prefix begins the names of its fields.
func (b *binder) checkNames(members object, fields []Field, prefix string) {
	if !b.strict {
		return
	}
	var (
		known    int
		repeated []string
	)
	for i := range fields {
		if fields[i].Place != InJSON {
			continue
		}
		times := members.count(fields[i].Name)
		if known += times; times > 1 {
			repeated = append(repeated, fields[i].Name)
		}
	}
	if known < len(members) {
		b.checkSpelling(members, fields, prefix)
	}
	b.checkOmissions(members, fields, prefix)
	for _, name := range repeated {
		b.Add(fault.InvalidInput, prefix+name, "is given more than once")
	}
}

func (b *binder) checkSpelling(members object, fields []Field, prefix string) {
	bare := make([]string, len(members))
	for i, m := range members {
		bare[i] = strings.ReplaceAll(text.Code(string(m.name)), "_", "")
	}
	for _, field := range fields {
		for i, m := range members {
			if field.Place == InJSON && string(m.name) != field.Name && strings.EqualFold(bare[i], field.Name) {
				b.Add(fault.InvalidInput, prefix+field.Name, "is misspelled")
				b.Add(fault.InvalidInput, prefix+string(m.name), "is not a field: write %s", field.Name)
			}
		}
	}
}
