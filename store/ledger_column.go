package store

import (
	"encoding/json"
	"fmt"
	"time"

	"github.com/tillbell/tillbell/bank"
)

// metadataColumn reads a JSON object, or nothing from an empty text or a null.
type metadataColumn struct {
	value *bank.Metadata
}

func (m *metadataColumn) Scan(column any) error {
	if m.value = nil; columnText(column) == "" {
		return nil
	}
	return json.Unmarshal([]byte(columnText(column)), &m.value)
}

func metadataText(metadata *bank.Metadata) string {
	if metadata == nil {
		return ""
	}
	return toJSON(metadata)
}

// optionalTime reads a time that an expression gave, for which SQLite has only its microseconds.
type optionalTime struct {
	into **time.Time
}

func (t optionalTime) Scan(column any) error {
	switch at := column.(type) {
	case nil:
		*t.into = nil
	case time.Time:
		*t.into = new(at.UTC())
	case int64:
		*t.into = new(time.UnixMicro(at).UTC())
	default:
		return fmt.Errorf("%T is not a time", column)
	}
	return nil
}
