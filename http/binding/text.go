package binding

import (
	"encoding"
	"errors"
	"fmt"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/internal/text"
)

// Each error here completes a sentence that begins with the field's name.

func allocate(value reflect.Value) reflect.Value {
	if value.Kind() != reflect.Pointer {
		return value
	}
	value.Set(reflect.New(value.Type().Elem()))
	return value.Elem()
}

func checkText(text string) error {
	switch {
	case !utf8.ValidString(text):
		return errors.New("is not valid UTF-8")
	case strings.ContainsRune(text, 0):
		return errors.New("must not contain a NUL character")
	default:
		return nil
	}
}

func setText(value reflect.Value, field *Field, typed string) error {
	if err := checkText(typed); err != nil {
		return err
	}
	value = allocate(value)
	switch target := value.Addr().Interface().(type) {
	case *string:
		trimmed := strings.TrimSpace(typed)
		if *target = trimmed; field.verbatim {
			*target = typed
		}
		if field.Required && trimmed == "" {
			return errors.New("must not be blank")
		}
		return nil
	case *uuid.UUID:
		return setUUID(target, text.Identifier(typed))
	case encoding.TextUnmarshaler:
		return target.UnmarshalText([]byte(typed))
	case *bool:
		var err error
		if *target, err = strconv.ParseBool(strings.ToLower(text.Identifier(typed))); err != nil {
			return errors.New("must be true or false")
		}
		return nil
	case *int, *int64:
		return setNumber(value, field, text.Identifier(typed))
	default:
		return setChoice(value, text.Identifier(typed))
	}
}

func setUUID(target *uuid.UUID, text string) (err error) {
	const canonicalLength = 36
	if *target, err = uuid.Parse(text); err != nil || len(text) != canonicalLength {
		return errors.New("must be a UUID")
	}
	// Inside, the nil id means that none was given. A client that sends it has named something that does not exist.
	if *target == uuid.Nil {
		*target = uuid.Max
	}
	return nil
}

func setNumber(value reflect.Value, field *Field, text string) error {
	least, _ := strconv.ParseInt(field.Tag.Get("min"), 10, 64)
	most, _ := strconv.ParseInt(field.Tag.Get("max"), 10, 64)
	number, err := strconv.ParseInt(text, 10, 64)
	if err != nil || number < least || number > most {
		return fmt.Errorf("must be a whole number from %d to %d", least, most)
	}
	value.SetInt(number)
	return nil
}

func setChoice(value reflect.Value, text string) error {
	choices := Enumeration(value.Type())
	i := slices.IndexFunc(choices, func(choice string) bool { return strings.EqualFold(choice, text) })
	if i < 0 {
		return fmt.Errorf("must be one of %s", strings.Join(choices, ", "))
	}
	value.SetString(choices[i])
	return nil
}
