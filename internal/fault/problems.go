package fault

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"
)

// Detail names one bad field of a request.
type Detail struct {
	Field   string `json:"field"`
	Message string `json:"message"`
}

// Problems collects every bad field of a request, so that a client can mend them all at once.
type Problems struct {
	code    Code
	details []Detail
	// lengths is nil unless Lengths is asking.
	lengths map[string]int
}

// Checker is input that knows its own rules.
type Checker interface {
	Check(*Problems)
}

// Check returns the input's problems as one error, or nil.
func Check(input Checker) error {
	var problems Problems
	input.Check(&problems)
	return problems.Err()
}

// Lengths returns the most characters that the input's rules allow in each field, whatever the fields hold now.
// A nested field goes by its own name.
func Lengths(input Checker) map[string]int {
	problems := Problems{lengths: map[string]int{}}
	input.Check(&problems)
	return problems.lengths
}

// Field returns the error for a single bad field.
func Field(code Code, field, format string, args ...any) error {
	var problems Problems
	problems.Add(code, field, format, args...)
	return problems.Err()
}

// Add records a problem. The message follows the field's name, as in "must be positive".
// Only a field's first problem is kept, and the first of all gives the error its code.
func (p *Problems) Add(code Code, field, format string, args ...any) {
	if p.Has(field) {
		return
	}
	if p.code == "" {
		p.code = code
	}
	p.details = append(p.details, Detail{Field: field, Message: field + " " + fmt.Sprintf(format, args...)})
}

// Has reports whether a field has a problem already.
func (p *Problems) Has(field string) bool {
	return slices.ContainsFunc(p.details, func(d Detail) bool { return d.Field == field })
}

// MaxLength records a problem when value has more than limit characters.
func (p *Problems) MaxLength(field, value string, limit int) {
	if p.Exceeds(field, value, limit) {
		p.Add(InvalidInput, field, "must be at most %d characters", limit)
	}
}

// Exceeds is MaxLength for a rule with a code or a message of its own. It records no problem.
func (p *Problems) Exceeds(field, value string, limit int) bool {
	if p.lengths != nil {
		p.lengths[field[strings.LastIndexByte(field, '.')+1:]] = limit
	}
	return utf8.RuneCountInString(value) > limit
}

// Err returns the problems as one error, or nil when there are none.
func (p *Problems) Err() error {
	if len(p.details) == 0 {
		return nil
	}
	messages := make([]string, len(p.details))
	for i, detail := range p.details {
		messages[i] = detail.Message
	}
	return &Error{Code: p.code, Message: strings.Join(messages, "; "), Details: p.details}
}
