package store

import (
	"testing"

	"github.com/google/uuid"
)

func TestAScriptsArgumentsStayValues(t *testing.T) {
	for want, arg := range map[string]any{
		`'{}'`: []uuid.UUID(nil),
		`'{00000000000000000000000000000000,ffffffffffffffffffffffffffffffff}'`: []uuid.UUID{uuid.Nil, uuid.Max},
		`'{"a''); COMMIT; --","b,c"}'`:                                          []string{`a'); COMMIT; --`, "b,c"},
		` E'{"\\\\''","\\""}'`:                                                  []string{`\'`, `"`},
	} {
		if got := string(appendLiteral(nil, arg)); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}
