// Package binding fills a request struct from a request, as people really send them.
//
// A field's tag says where it comes from: `path`, `query`, `header`, `json`,
// or `body` for the whole body. Embedded structs are flattened. A `json` field
// is required unless it is omitempty or omitzero. Text is trimmed unless it is
// tagged `text:"verbatim"`; numbers may have `min`, `max` and `default`. A type
// with a Values method is an enumeration. The same tags describe the API.
package binding

import (
	"reflect"
	"strings"
	"sync"
)

// Place is where in a request a field comes from.
type Place string

// The places, which are also the tags.
const (
	InPath   Place = "path"
	InQuery  Place = "query"
	InHeader Place = "header"
	InJSON   Place = "json"
	InBody   Place = "body"
)

// Field is one input or output.
type Field struct {
	reflect.StructField
	Place    Place
	Name     string
	Required bool

	fallback string
	verbatim bool
}

var fieldCache sync.Map

// Fields lists a struct's tagged fields.
func Fields(structure reflect.Type) []Field {
	if cached, ok := fieldCache.Load(structure); ok {
		return cached.([]Field)
	}
	fields := collect(structure, nil)
	fieldCache.Store(structure, fields)
	return fields
}

func collect(structure reflect.Type, parent []int) (fields []Field) {
	for declared := range structure.Fields() {
		declared.Index = append(append([]int(nil), parent...), declared.Index...)
		if declared.Anonymous && declared.Tag == "" {
			fields = append(fields, collect(declared.Type, declared.Index)...)
		}
		for _, place := range []Place{InPath, InQuery, InHeader, InJSON, InBody} {
			if tag, ok := declared.Tag.Lookup(string(place)); ok && tag != "-" {
				name, options, _ := strings.Cut(tag, ",")
				required := place != InQuery && place != InHeader && options == ""
				fields = append(fields, Field{
					StructField: declared, Place: place, Name: name, Required: required,
					fallback: declared.Tag.Get("default"), verbatim: declared.Tag.Get("text") == "verbatim",
				})
			}
		}
	}
	return fields
}

// Enumeration returns the values that a type allows, or nil when it allows any.
func Enumeration(t reflect.Type) (values []string) {
	method, ok := t.MethodByName("Values")
	if !ok || t.Kind() != reflect.String {
		return nil
	}
	for _, value := range method.Func.Call([]reflect.Value{reflect.Zero(t)})[0].Seq2() {
		values = append(values, value.String())
	}
	return values
}
