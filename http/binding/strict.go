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
	for name := range members.byName() {
		bare := strings.ReplaceAll(text.Code(name), "_", "")
		for _, field := range fields {
			if field.Place == InJSON && name != field.Name && strings.EqualFold(bare, field.Name) {
				b.Add(fault.InvalidInput, prefix+field.Name, "is misspelled")
				b.Add(fault.InvalidInput, prefix+name, "is not a field: write %s", field.Name)
			}
		}
	}
}
