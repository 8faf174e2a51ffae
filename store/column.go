package store

import (
	"encoding/json"
	"fmt"
	"regexp"
	"strings"

	"github.com/google/uuid"
	"github.com/jmoiron/sqlx/reflectx"
)

// uuidColumn spares the hottest queries the copies that a UUID's own Scan makes.
type uuidColumn struct {
	into *uuid.UUID
}

func (c uuidColumn) Scan(column any) (err error) {
	if raw, _ := column.([]byte); len(raw) == len(uuid.Nil) {
		*c.into = uuid.UUID(raw)
	} else {
		*c.into, err = uuid.ParseBytes(raw)
	}
	return err
}

// numberColumn spares them the reflection with which database/sql sets an int64.
type numberColumn struct {
	into *int64
}

func (c numberColumn) Scan(column any) error {
	var is bool
	if *c.into, is = column.(int64); !is {
		return fmt.Errorf("want a number, got %T", column)
	}
	return nil
}

// fromJSON reads a text column that holds JSON.
type fromJSON[T any] struct {
	value T
}

func (j *fromJSON[T]) Scan(column any) error {
	return json.Unmarshal([]byte(columnText(column)), &j.value)
}

// toJSON encodes plain data, which cannot fail.
func toJSON(value any) string {
	encoded, err := json.Marshal(value)
	if err != nil {
		panic(fmt.Sprintf("encode %T: %v", value, err))
	}
	return string(encoded)
}

// commaList is a text column that holds names, none of which has a comma in it.
type commaList[T ~string] []T

func (l *commaList[T]) Scan(column any) error {
	*l = []T{}
	for name := range strings.FieldsFuncSeq(columnText(column), func(r rune) bool { return r == ',' }) {
		*l = append(*l, T(name))
	}
	return nil
}

func joinCommas[T ~string](names []T) string {
	plain := make([]string, len(names))
	for i, name := range names {
		plain[i] = string(name)
	}
	return strings.Join(plain, ",")
}

func columnText(column any) string {
	if raw, ok := column.([]byte); ok {
		return string(raw)
	}
	text, _ := column.(string)
	return text
}

// mapRows turns rows as they are stored into what the rules use.
func mapRows[Row, T any](rows []Row, convert func(Row) T) []T {
	converted := make([]T, len(rows))
	for i, row := range rows {
		converted[i] = convert(row)
	}
	return converted
}

var columnMapper = reflectx.NewMapperFunc("db", snakeCase)

var wordBoundary = regexp.MustCompile(`([a-z])([A-Z])|([A-Z])([A-Z][a-z])`)

// snakeCase maps a field to its column: TOTPSecret is totp_secret.
func snakeCase(field string) string {
	return strings.ToLower(wordBoundary.ReplaceAllString(field, "$1${3}_$2$4"))
}
