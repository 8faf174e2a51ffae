package binding

import (
	"reflect"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/internal/fault"
)

type colour string

func (colour) Values() []colour { return []colour{"RED", "BLUE"} }

type sample struct {
	Size   int                 `query:"size" default:"10" min:"1" max:"100"`
	Name   string              `json:"name"`
	Note   *string             `json:"note,omitempty" text:"verbatim"`
	ID     uuid.UUID           `json:"id,omitempty"`
	Colour colour              `json:"colour,omitempty"`
	Flag   bool                `json:"flag,omitempty"`
	Tags   map[string][]string `json:"tags,omitempty"`
	Inner  struct {
		City string `json:"city,omitempty"`
	} `json:"inner,omitzero"`
}

type request struct{ size, body string }

func (r request) Value(Place, string) string { return r.size }
func (r request) Body() ([]byte, error)      { return []byte(r.body), nil }

func TestInputIsReadAsPeopleSendIt(t *testing.T) {
	id := uuid.New()
	var got sample
	err := Bind(request{body: "\ufeff" + `{"name":" Zo\u00eb \ud83d\ude00 ","note":" \ufffd ","id":" ` + strings.ToUpper(id.String()) +
		` ","colour":" red","flag":true,"tags":{"a":["b "]},"inner":{"city":"Łódź"},"unknown":[1]}`}, &got)
	want := sample{Size: 10, Name: "Zoë 😀", Note: new(" \ufffd "), ID: id, Colour: "RED", Flag: true, Tags: map[string][]string{"a": {"b"}}}
	if want.Inner.City = "Łódź"; err != nil || !reflect.DeepEqual(got, want) {
		t.Errorf("got %+v, %v; want %+v", got, err, want)
	}
}

func TestEveryBadFieldIsNamed(t *testing.T) {
	err := Bind(request{"0", `{"note":"\ud83d","id":7,"colour":"green","flag":"maybe","tags":{"a":"b"},"inner":{"city":"\u0000"}}`}, &sample{})
	want := "size must be a whole number from 1 to 100; name is required; note has half of a UTF-16 surrogate pair; id must be a string; " +
		"colour must be one of RED, BLUE; flag must be true or false; tags must be an array; inner.city must not contain a NUL character"
	if got := fault.From(err); got.Message != want || len(got.Details) != 8 {
		t.Errorf("got %q, want %q", got.Message, want)
	}
}

type strictSample struct {
	FirstName string `json:"firstName,omitempty"`
	LastName  string `json:"lastName,omitempty"`
	Title     string `json:"title,omitempty"`
}

func (strictSample) Strict() {}

func TestAStrictRequestsFaultsComeInItsFieldsOrder(t *testing.T) {
	const want = "firstName is misspelled; first_name is not a field: write firstName; " +
		"lastName is misspelled; LASTNAME is not a field: write lastName; title is given more than once"
	for range 20 {
		err := Bind(request{body: `{"title":"a","LASTNAME":"b","\u0074itle":"c","first_name":"d"}`}, &strictSample{})
		if got := fault.From(err).Message; got != want {
			t.Fatalf("got %q, want %q", got, want)
		}
	}
}

var unreadable = map[string]string{
	"\xff\xfe{\x00}\x00": "UTF-16", "\x00{\x00}": "UTF-16", "{\"name\":\"\xe9\"}": "UTF-8",
	`{"name":`: "not valid JSON", `{} {}`: "not valid JSON", `[]`: "object", `null`: "object",
}

func TestAnUnreadableBodyIsRefusedByName(t *testing.T) {
	for body, cause := range unreadable {
		if err := Bind(request{body: body}, &sample{}); !fault.Is(err, fault.InvalidInput) || !strings.Contains(err.Error(), cause) {
			t.Errorf("%q got %v, want a word about %s", body, err, cause)
		}
	}
}

func FuzzBind(f *testing.F) {
	for body := range unreadable {
		f.Add(body)
	}
	f.Add(`{"name":"a","note":"\n","id":"","colour":null,"tags":{"":[null]},"inner":null}`)
	f.Fuzz(func(t *testing.T, body string) {
		var got sample
		err := Bind(request{body: body}, &got)
		if fault.Is(err, fault.Internal) || err == nil && (got.Name == "" || !utf8.ValidString(got.Name) || strings.ContainsRune(got.Name, 0)) {
			t.Fatalf("%q gave %+v, %v", body, got, err)
		}
	})
}
