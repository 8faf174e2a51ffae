package manual

import (
	"encoding/json"
	"strings"
	"testing"
)

func TestEveryEventIsInItsTable(t *testing.T) {
	var description struct {
		Components struct {
			Schemas map[string]struct{ Enum []string }
		}
	}
	if err := json.Unmarshal([]byte(read(t, root+"/docs/openapi.json")), &description); err != nil {
		t.Fatal(err)
	}
	for schema, page := range map[string]string{"EventKind": "realtime.md", "RoutingKey": "webhooks.md"} {
		names, content := description.Components.Schemas[schema].Enum, read(t, root+"/docs/"+page)
		if len(names) == 0 {
			t.Errorf("openapi.json lists no %s", schema)
		}
		for _, name := range names {
			if !strings.Contains(content, "| `"+name+"`") {
				t.Errorf("%s has no row for %s", page, name)
			}
		}
	}
}
