package binding

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"reflect"
	"strings"
	"unicode/utf8"

	"github.com/tillbell/tillbell/internal/fault"
)

// Request is where the values come from.
type Request interface {
	// Value returns a path, query or header value, or "" when there is none.
	Value(place Place, name string) string
	Body() ([]byte, error)
}

// Bind fills the struct that target points to, and reports every bad field at once.
// If the struct is a fault.Checker, its own rules are reported too.
func Bind(request Request, target any) error {
	var (
		b         binder
		structure = reflect.ValueOf(target).Elem()
		fields    = Fields(structure.Type())
		members   object
	)
	_, b.strict = target.(strict)
	if request, ok := target.(deliberate); ok {
		b.deliberate = request.Deliberate()
	}
	for i := range fields {
		field := &fields[i]
		switch field.Place {
		case InJSON:
			if members == nil {
				var err error
				if members, err = b.readObject(request, fields); err != nil {
					return err
				}
			}
			b.member(structure, field, field.Name, members.get(field.Name))
		case InBody:
			body, err := readJSON(request)
			if err != nil {
				return err
			}
			b.member(structure, field, field.Name, body)
		case InPath, InQuery, InHeader:
			b.parameter(structure, field, request.Value(field.Place, field.Name))
		}
	}
	if checker, ok := target.(fault.Checker); ok {
		checker.Check(&b.Problems)
	}
	return b.Err()
}

type binder struct {
	fault.Problems
	strict     bool
	deliberate []string
}

func (b *binder) parameter(structure reflect.Value, field *Field, typed string) {
	if strings.TrimSpace(typed) == "" {
		typed = field.fallback
	}
	if typed != "" || field.Required {
		b.report(field.Name, setText(structure.FieldByIndex(field.Index), field, strings.Clone(typed)))
	}
}

// report keeps the code of a cause that has one.
func (b *binder) report(name string, err error) {
	if err == nil {
		return
	}
	code := fault.InvalidInput
	if known, ok := errors.AsType[*fault.Error](err); ok {
		code = known.Code
	}
	b.Add(code, name, "%s", err)
}

// readText returns the body, or nil when it is empty.
func readText(request Request) ([]byte, error) {
	body, err := request.Body()
	if err != nil {
		return nil, err
	}
	// JSON begins with an ASCII character, so in UTF-16 or UTF-32 there is a zero among its first bytes.
	if bytes.IndexByte(body[:min(len(body), 4)], 0) >= 0 {
		return nil, fault.New(fault.InvalidInput, "The body is UTF-16 or UTF-32; send it as UTF-8")
	}
	if !utf8.Valid(body) {
		return nil, fault.New(fault.InvalidInput, "The body is not valid UTF-8")
	}
	if body = bytes.TrimSpace(bytes.TrimPrefix(body, []byte("\ufeff"))); len(body) == 0 {
		return nil, nil
	}
	return body, nil
}

func readJSON(request Request) (json.RawMessage, error) {
	body, err := readText(request)
	if body == nil {
		return nil, err
	}
	return body, checkSyntax(body)
}

func checkSyntax(body []byte) error {
	if err := json.Unmarshal(body, new(json.RawMessage)); err != nil {
		return fault.New(fault.InvalidInput, "The body is not valid JSON: %s", err)
	}
	return nil
}

func (b *binder) readObject(request Request, fields []Field) (object, error) {
	body, err := readText(request)
	if err != nil {
		return nil, err
	}
	members := object{}
	if body != nil {
		if body[0] != '{' || !json.Valid(body) {
			return nil, cmp.Or[error](checkSyntax(body), fault.New(fault.InvalidInput, "The body must be a JSON object"))
		}
		members = split(body)
	}
	b.checkNames(members, fields, "")
	return members, nil
}
