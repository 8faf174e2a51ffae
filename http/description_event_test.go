package http

import (
	"encoding/json"
	"maps"
	"os"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/tillbell/tillbell/notify"
)

func TestEveryKindOfEventIsDescribed(t *testing.T) {
	inOpenAPI, inAsyncAPI := eventFields(), asyncEventFields(t)
	for _, kind := range notify.Kind("").Values() {
		switch fields := inOpenAPI[kind]; {
		case fields == nil:
			t.Errorf("%s needs a type in description_event.go, listed in OneOf", kind)
		case inAsyncAPI[kind] == nil:
			t.Errorf("%s needs a schema and a message in asyncapi.json, listed in a channel", kind)
		case !slices.Equal(fields, inAsyncAPI[kind]):
			t.Errorf("%s has the fields %v, and asyncapi.json gives it %v", kind, fields, inAsyncAPI[kind])
		}
	}
}

// eventFields returns each kind's fields in order of name, without those of eventHead.
func eventFields() map[notify.Kind][]string {
	all := map[notify.Kind][]string{}
	for _, variant := range (event{}).OneOf() {
		shape := reflect.TypeOf(variant)
		var names []string
		for _, field := range reflect.VisibleFields(shape) {
			if _, shared := reflect.TypeFor[eventHead]().FieldByName(field.Name); !shared && !field.Anonymous && field.Tag.Get("json") != "-" {
				name, _, _ := strings.Cut(field.Tag.Get("json"), ",")
				names = append(names, name)
			}
		}
		slices.Sort(names)
		all[notify.Kind(shape.Field(0).Tag.Get("const"))] = names
	}
	return all
}

// asyncEventFields is eventFields for the messages that asyncapi.json's channels carry.
func asyncEventFields(t *testing.T) map[notify.Kind][]string {
	type reference struct {
		Path string `json:"$ref"`
	}
	var document struct {
		Channels   map[string]struct{ Messages map[string]reference }
		Components struct {
			Messages map[string]struct{ Payload reference }
			Schemas  map[string]struct {
				AllOf []struct {
					Properties map[string]struct{ Const notify.Kind }
				}
			}
		}
	}
	content, err := os.ReadFile("asyncapi.json")
	if err == nil {
		err = json.Unmarshal(content, &document)
	}
	if err != nil {
		t.Fatal(err)
	}
	all := map[notify.Kind][]string{}
	for _, channel := range document.Channels {
		for _, listed := range channel.Messages {
			payload := document.Components.Messages[strings.TrimPrefix(listed.Path, "#/components/messages/")].Payload
			for _, part := range document.Components.Schemas[strings.TrimPrefix(payload.Path, "#/components/schemas/")].AllOf {
				all[part.Properties["event"].Const] = slices.Sorted(maps.Keys(part.Properties))
			}
		}
	}
	return all
}
