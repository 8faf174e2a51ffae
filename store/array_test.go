package store

import (
	"reflect"
	"testing"
	"time"

	"github.com/google/uuid"
)

func TestAnArraysElementsComeBackAsSQLiteStoresThem(t *testing.T) {
	id := uuid.New()
	for _, c := range []struct {
		typ         string
		given, want []any
	}{
		{"uuid", []any{id, (*uuid.UUID)(nil), &id}, []any{id[:], nil, id[:]}},
		{"bigint", []any{int64(-1), nil, int64(1 << 62)}, []any{int64(-1), nil, int64(1 << 62)}},
		{"timestamptz", []any{time.UnixMicro(0), time.UnixMicro(1_800_000_000_000_001)}, []any{int64(0), int64(1_800_000_000_000_001)}},
		{"boolean", []any{true, false}, []any{true, false}},
		{"text", []any{"", nil, "Łódź"}, []any{"", nil, "Łódź"}},
		{"bytea", []any{[]byte{}, nil, []byte{0}}, []any{[]byte{}, nil, []byte{0}}},
	} {
		var got []any
		for elements := arrayOf(c.typ, c.given)[arrayHeaderSize:]; len(elements) > 0; {
			got = append(got, nextElement(&elements, c.typ))
		}
		if !reflect.DeepEqual(got, c.want) {
			t.Errorf("%s: got %#v, want %#v", c.typ, got, c.want)
		}
	}
}
