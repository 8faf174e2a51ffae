package openapi

import (
	"fmt"
	"path"
	"reflect"
	"strings"
	"unicode"

	"github.com/tillbell/tillbell/http/binding"
)

const schemaPrefix = "#/components/schemas/"

// component is a Go type as it is read or as it is written, which differ in what is required.
type component struct {
	reflect.Type
	input bool
}

// reference files a schema under a name, which becomes a type in generated clients.
func (s *schemas) reference(c component, describe func() Object) Object {
	name := s.nameOf(c)
	owner, taken := s.owners[name]
	if taken && owner != c && c.input {
		name = capital(path.Base(c.PkgPath())) + name
		owner, taken = s.owners[name]
	}
	if !taken {
		s.owners[name] = c
		s.named[name] = describe()
	} else if owner != c {
		panic(fmt.Sprintf("both %s and %s would be named %s: give one a Special name", owner, c, name))
	}
	return Object{"$ref": schemaPrefix + name}
}

func (s *schemas) nameOf(c component) string {
	name := s.special[c.Type].Name
	if name == "" {
		name = s.usualName(c.Type)
	}
	if c.input {
		return strings.TrimSuffix(name, "Request") + "Request"
	}
	return name
}

func (s *schemas) usualName(t reflect.Type) string {
	// A generic type is a list, named after its items: TransactionPage.
	if list, _, generic := strings.Cut(t.Name(), "["); generic {
		items, _ := t.FieldByName("Items")
		if list == "Of" {
			list = "Page"
		}
		item := items.Type.Elem()
		if item.Kind() == reflect.Pointer {
			item = item.Elem()
		}
		return s.nameOf(component{Type: item}) + capital(list)
	}
	name := capital(t.Name())
	// Many packages have a Status or a Kind.
	if binding.Enumeration(t) != nil && !strings.ContainsFunc(name[1:], unicode.IsUpper) {
		return capital(path.Base(t.PkgPath())) + name
	}
	return strings.TrimSuffix(name, "View")
}

func capital(word string) string { return strings.ToUpper(word[:1]) + word[1:] }

// choice describes one of several shapes. If a constant field tells them apart, clients are told which.
func (s *schemas) choice(variants []any, input bool) Object {
	var choices []Object
	property, mapping := "", Object{}
	for _, variant := range variants {
		t := reflect.TypeOf(variant)
		schema := s.of(t, input)
		choices = append(choices, schema)
		for _, field := range binding.Fields(t) {
			if value := field.Tag.Get("const"); value != "" {
				property, mapping[value] = field.Name, schema["$ref"]
			}
		}
	}
	if len(mapping) < len(variants) {
		return Object{"oneOf": choices}
	}
	return Object{"oneOf": choices, "discriminator": Object{"propertyName": property, "mapping": mapping}}
}
