package binding

import (
	"encoding/json"
	"reflect"
	"strings"
	"testing"
	"unicode/utf8"
)

func FuzzSplitAgreesWithTheDecoder(f *testing.F) {
	for _, body := range []string{
		`{}`, "{ \n}", `{"":0}`, `{"a":1,"a":2}`, `{"\u0061":1, "a" : "\\" ,"\ud83d":null}`,
		`{"a":{"b":[1,{"c":"}"}],"d":":"},"e":[[],{}],"f\"":"\",\"g\":1"}`,
	} {
		f.Add(body)
	}
	f.Fuzz(func(t *testing.T, body string) {
		var want map[string]json.RawMessage
		if !strings.HasPrefix(body, "{") || !utf8.ValidString(body) || json.Unmarshal([]byte(body), &want) != nil {
			return
		}
		members := split([]byte(body))
		if got := members.byName(); !reflect.DeepEqual(got, want) {
			t.Fatalf("%s gave %s, want %s", body, got, want)
		}
		for name, value := range want {
			if got := members.get(name); string(got) != string(value) {
				t.Fatalf("%q of %s is %s, want %s", name, body, got, value)
			}
		}
	})
}
