package store

import (
	"encoding/binary"
	"reflect"
	"time"

	"github.com/google/uuid"
)

// array is a list in PostgreSQL's binary form, which neither side has to quote or parse: a header, and then each element after its length.
type array []byte

var elementOIDs = map[string]uint32{"boolean": 16, "bytea": 17, "bigint": 20, "text": 25, "timestamptz": 1184, "uuid": 2950}

const (
	arrayHeaderSize = 20
	arrayLengthAt   = 12
	nullLength      = 1<<32 - 1
	// postgresEpoch is the start of 2000, in microseconds since 1970.
	postgresEpoch = 946_684_800_000_000
)

func newArray(typ string) (a array) {
	const dimensions, mayHoldNulls, length, lowerBound = 1, 1, 0, 1
	for _, word := range [...]uint32{dimensions, mayHoldNulls, elementOIDs[typ], length, lowerBound} {
		a = binary.BigEndian.AppendUint32(a, word)
	}
	return a
}

// arrayOf returns an argument for a query.
func arrayOf[T any](typ string, list []T) []byte {
	a := newArray(typ)
	for _, element := range list {
		a = a.with(element)
	}
	return a.closed(len(list))
}

// with keeps nothing of the element, which therefore costs its caller no allocation.
func (a array) with(element any) array {
	switch value := element.(type) {
	case nil:
		return binary.BigEndian.AppendUint32(a, nullLength)
	case uuid.UUID:
		return appendSized(a, value[:])
	case *uuid.UUID:
		if value == nil {
			return a.with(nil)
		}
		return appendSized(a, value[:])
	case int64:
		return a.withNumber(value)
	case time.Time:
		return a.withNumber(value.UnixMicro() - postgresEpoch)
	case string:
		return appendSized(a, value)
	case []byte:
		return appendSized(a, value)
	case bool:
		if value {
			return appendSized(a, "\x01")
		}
		return appendSized(a, "\x00")
	default:
		panic(reflect.TypeOf(element).String() + " cannot go in an array")
	}
}

func (a array) withNumber(n int64) array {
	return binary.BigEndian.AppendUint64(binary.BigEndian.AppendUint32(a, 8), uint64(n))
}

func appendSized[T string | []byte](a array, value T) array {
	return append(binary.BigEndian.AppendUint32(a, uint32(len(value))), value...)
}

// closed writes in how many elements there are.
func (a array) closed(length int) []byte {
	binary.BigEndian.PutUint32(a[arrayLengthAt:], uint32(length))
	return a
}

// nextElement takes the first of an array's elements, and returns it as SQLite stores its type.
func nextElement(elements *[]byte, typ string) any {
	size, rest := binary.BigEndian.Uint32(*elements), (*elements)[4:]
	if size == nullLength {
		*elements = rest
		return nil
	}
	value := rest[:size]
	switch *elements = rest[size:]; typ {
	case "bigint":
		return int64(binary.BigEndian.Uint64(value))
	case "timestamptz":
		return int64(binary.BigEndian.Uint64(value)) + postgresEpoch
	case "boolean":
		return value[0] == 1
	case "text":
		return string(value)
	default:
		return value
	}
}
