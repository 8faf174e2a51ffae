package fault

import (
	_ "embed" // for the list of codes
	"regexp"
	"sync"
)

// Go cannot list a type's constants, and a second list would fall behind the first.
//
//go:embed code.go
var declarations string

var allCodes = sync.OnceValue(func() (codes []Code) {
	for _, match := range regexp.MustCompile(`Code = "(\w+)"`).FindAllStringSubmatch(declarations, -1) {
		codes = append(codes, Code(match[1]))
	}
	return codes
})

// Values lists every code.
func (Code) Values() []Code { return allCodes() }
