package apikey

import (
	"testing"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/internal/secret"
)

func TestAKeyIsReadBackOnlyAsItWasWritten(t *testing.T) {
	id, ours, theirs := uuid.New(), secret.Derive("ours", "codes"), secret.Derive("theirs", "codes")
	text := New(id, ours)
	if key := Parse(text); key == nil || key.ID() != id || !key.Stamped(ours) || key.Stamped(theirs) || text == New(id, ours) {
		t.Fatalf("%s was read as %x", text, key)
	}
	for i := len(Prefix); i < len(text); i++ {
		typo := "a"
		if text[i] == 'a' {
			typo = "b"
		}
		if Parse(text[:i]+typo+text[i+1:]) != nil || Parse(text[:i]) != nil {
			t.Errorf("a typo or a cut at %d went unnoticed", i)
		}
	}
}
