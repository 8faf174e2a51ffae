package binding

import (
	"bytes"
	"encoding"
	"encoding/json"
	"errors"
	"fmt"
	"reflect"
	"strings"
	"time"

	"github.com/tillbell/tillbell/internal/fault"
)

// member sets one field from JSON. A null, or a blank where no text is meant, counts as left out.
func (b *binder) member(structure reflect.Value, field *Field, name string, raw json.RawMessage) {
	absent := raw == nil || string(raw) == "null"
	if !absent && raw[0] == '"' && len(bytes.Trim(raw, `" `)) == 0 && !readsJSON(field.Type) {
		absent = field.Required || !isPlainText(field.Type)
	}
	switch {
	case !absent:
		b.set(structure.FieldByIndex(field.Index), field, name, raw)
	case field.Required:
		b.Add(fault.MissingField, name, "is required")
	}
}

func readsJSON(t reflect.Type) bool {
	return reflect.PointerTo(t).Implements(reflect.TypeFor[json.Unmarshaler]())
}

func isPlainText(t reflect.Type) bool {
	return t == reflect.TypeFor[string]() || t == reflect.TypeFor[*string]()
}

func (b *binder) set(value reflect.Value, field *Field, name string, raw json.RawMessage) {
	value = allocate(value)
	target := value.Addr().Interface()
	reader, readsJSON := target.(json.Unmarshaler)
	_, readsText := target.(encoding.TextUnmarshaler)
	switch t := value.Type(); {
	case t == reflect.TypeFor[time.Time]():
		if json.Unmarshal(raw, target) != nil {
			b.Add(fault.InvalidInput, name, "must be a date-time with an offset, such as 2026-01-31T09:30:00Z")
		}
	case readsJSON:
		b.report(name, reader.UnmarshalJSON(raw))
	case t.Kind() == reflect.Struct && !readsText:
		b.setStruct(value, name, raw)
	case t.Kind() == reflect.Slice:
		b.setList(value, field, name, raw)
	case t.Kind() == reflect.Map:
		b.setMap(value, field, name, raw)
	case t.Kind() == reflect.Bool, t.Kind() == reflect.Int:
		b.report(name, setText(value, field, strings.Trim(string(raw), `"`)))
	default:
		text, err := unquote(raw)
		if err == nil {
			err = setText(value, field, text)
		}
		b.report(name, err)
	}
}

func (b *binder) setStruct(value reflect.Value, name string, raw json.RawMessage) {
	members, fields := b.object(name, raw), Fields(value.Type())
	if members == nil {
		return
	}
	b.checkNames(members, fields, name+".")
	for i := range fields {
		b.member(value, &fields[i], name+"."+fields[i].Name, members.get(fields[i].Name))
	}
}

// object returns nil, and reports it, when raw is something else. A null is an empty object.
func (b *binder) object(name string, raw json.RawMessage) object {
	switch {
	case string(raw) == "null":
		return object{}
	case raw[0] == '{':
		return split(raw)
	}
	b.Add(fault.InvalidInput, name, "must be an object")
	return nil
}

func (b *binder) setList(value reflect.Value, field *Field, name string, raw json.RawMessage) {
	var items []json.RawMessage
	if json.Unmarshal(raw, &items) != nil {
		b.Add(fault.InvalidInput, name, "must be an array")
		return
	}
	value.Set(reflect.MakeSlice(value.Type(), len(items), len(items)))
	for i, item := range items {
		if value.Index(i).Kind() == reflect.Struct {
			b.set(value.Index(i), field, fmt.Sprintf("%s[%d]", name, i), item)
		} else {
			b.set(value.Index(i), field, name, item)
		}
	}
}

func (b *binder) setMap(value reflect.Value, field *Field, name string, raw json.RawMessage) {
	given := b.object(name, raw)
	if given == nil {
		return
	}
	members := given.byName()
	if b.strict && len(members) < len(given) {
		b.Add(fault.InvalidInput, name, "has a key more than once")
	}
	value.Set(reflect.MakeMap(value.Type()))
	for key, member := range members {
		item := reflect.New(value.Type().Elem()).Elem()
		b.report(name, checkText(key))
		b.set(item, field, name, member)
		value.SetMapIndex(reflect.ValueOf(key), item)
	}
}

func unquote(raw json.RawMessage) (text string, err error) {
	if raw[0] != '"' {
		return "", errors.New("must be a string")
	}
	if bytes.IndexByte(raw, '\\') < 0 {
		return string(raw[1 : len(raw)-1]), nil
	}
	if err := json.Unmarshal(raw, &text); err != nil {
		return "", err
	}
	// The decoder turns half of a surrogate pair into U+FFFD without a word.
	sent := bytes.Count(raw, []byte("\ufffd")) + bytes.Count(bytes.ToLower(raw), []byte(`\ufffd`))
	if strings.Count(text, "\ufffd") > sent {
		return "", errors.New("has half of a UTF-16 surrogate pair")
	}
	return text, nil
}
