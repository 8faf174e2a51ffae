package notify

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"testing"
)

// Filters, webhooks and the descriptions know only what Values lists.
func TestValuesListsEveryConstant(t *testing.T) {
	wantListed(t, "Kind", Kind("").Values())
	wantListed(t, "RoutingKey", RoutingKey("").Values())
}

func wantListed[T ~string](t *testing.T, typeName string, listed []T) {
	t.Helper()
	constant := regexp.MustCompile(`(\w+) +` + typeName + ` += "(.+)"`)
	files, _ := filepath.Glob("*.go")
	declared := 0
	for _, file := range files {
		source, err := os.ReadFile(file)
		if err != nil {
			t.Fatal(err)
		}
		for _, match := range constant.FindAllSubmatch(source, -1) {
			if declared++; !slices.Contains(listed, T(match[2])) {
				t.Errorf("add %s to %s.Values", match[1], typeName)
			}
		}
	}
	if declared < len(listed) {
		t.Errorf("%s.Values lists %d, and only %d are declared", typeName, len(listed), declared)
	}
}
