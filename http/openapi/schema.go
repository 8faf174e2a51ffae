package openapi

import (
	"cmp"
	"encoding"
	"encoding/json"
	"fmt"
	"maps"
	"reflect"
	"slices"
	"strconv"
	"time"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/http/binding"
	"github.com/tillbell/tillbell/internal/fault"
)

// Object is any part of the document.
type Object = map[string]any

// schemas describes Go types, and collects the named ones.
type schemas struct {
	// special holds the types whose JSON is not what their kind suggests.
	special map[reflect.Type]Special
	named   map[string]any
	owners  map[string]component
}

// Special describes a type by hand. Name alone only renames its component.
type Special struct {
	Name    string
	In, Out Object
	// Fields gives some fields, by their JSON names, a type that says more than their own.
	Fields map[string]reflect.Type
	// Rules is the input whose rules also hold for this one, which has none of its own.
	Rules reflect.Type
	// Optional lists the fields that data stored by an earlier release lacks.
	Optional []string
}

func (s *schemas) of(t reflect.Type, input bool) Object {
	if special := s.special[t]; input && special.In != nil {
		return special.In
	} else if special.Out != nil {
		return special.Out
	}
	if t.Kind() == reflect.Pointer {
		return s.of(t.Elem(), input)
	}
	if variants, ok := zero(t).(interface{ OneOf() []any }); ok {
		return s.reference(component{t, input}, func() Object { return s.choice(variants.OneOf(), input) })
	}
	if values := binding.Enumeration(t); values != nil {
		return s.reference(component{Type: t}, func() Object { return Object{"type": "string", "enum": values} })
	}
	switch reflect.New(t).Interface().(type) {
	case *uuid.UUID:
		return Object{"type": "string", "format": "uuid"}
	case *time.Time:
		return Object{"type": "string", "format": "date-time"}
	case *json.RawMessage:
		return Object{"type": "object", "additionalProperties": true}
	case encoding.TextUnmarshaler:
		return Object{"type": "string"}
	}
	return s.ofKind(t, input)
}

func zero(t reflect.Type) any { return reflect.Zero(t).Interface() }

func (s *schemas) ofKind(t reflect.Type, input bool) Object {
	switch t.Kind() {
	case reflect.String:
		return Object{"type": "string"}
	case reflect.Bool:
		return Object{"type": "boolean"}
	case reflect.Int:
		return Object{"type": "integer"}
	case reflect.Int64:
		return Object{"type": "integer", "format": "int64"}
	case reflect.Slice:
		return Object{"type": "array", "items": s.of(t.Elem(), input)}
	case reflect.Map:
		return Object{"type": "object", "additionalProperties": s.of(t.Elem(), input)}
	case reflect.Interface:
		return Object{}
	case reflect.Struct:
		if t.Name() == "" {
			return s.object(t, input)
		}
		return s.reference(component{t, input}, func() Object { return s.object(t, input) })
	default:
		panic(fmt.Sprintf("cannot describe %s", t))
	}
}

func (s *schemas) object(t reflect.Type, input bool) Object {
	properties, required, special := Object{}, []string{}, s.special[t]
	lengths := lengthsOf(cmp.Or(special.Rules, t), input)
	for _, field := range binding.Fields(t) {
		if field.Place != binding.InJSON {
			continue
		}
		field.Type = cmp.Or(special.Fields[field.Name], field.Type)
		properties[field.Name] = s.field(field, input, lengths)
		if field.Required && !slices.Contains(special.Optional, field.Name) {
			required = append(required, field.Name)
		}
	}
	object := Object{"type": "object", "properties": properties}
	if len(required) > 0 {
		object["required"] = required
	}
	return object
}

// lengthsOf asks an input's own rules how long its fields may be, so that the description cannot disagree with them.
func lengthsOf(t reflect.Type, input bool) map[string]int {
	if checker, ok := reflect.TypeAssert[fault.Checker](reflect.New(t)); ok && input {
		return fault.Lengths(checker)
	}
	return nil
}

// field adds what the field's tags and rules say to its type's schema.
func (s *schemas) field(field binding.Field, input bool, lengths map[string]int) Object {
	schema := maps.Clone(s.of(field.Type, input))
	if field.Required && field.Type.Kind() == reflect.Pointer {
		schema = orNull(schema)
	}
	keywords := map[string]string{"min": "minimum", "max": "maximum", "default": "default", "doc": "description"}
	if schema["type"] == "array" {
		keywords["min"], keywords["max"] = "minItems", "maxItems"
	}
	for tag, keyword := range keywords {
		if text := field.Tag.Get(tag); text != "" {
			schema[keyword] = text
			if _, err := strconv.ParseInt(text, 10, 64); err == nil {
				schema[keyword] = json.Number(text)
			}
		}
	}
	if value := field.Tag.Get("const"); value != "" {
		schema["const"] = value
	}
	if most, bounded := lengths[field.Name]; bounded && schema["type"] == "string" {
		schema["maxLength"] = most
	}
	if input && field.Required && field.Type == reflect.TypeFor[string]() {
		schema["minLength"] = 1
	}
	return schema
}

func orNull(schema Object) Object {
	if kind, plain := schema["type"].(string); plain {
		schema["type"] = []string{kind, "null"}
		return schema
	}
	return Object{"anyOf": []Object{schema, {"type": "null"}}}
}
