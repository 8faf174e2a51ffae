package http

import (
	"bytes"
	"flag"
	"os"
	"regexp"
	"slices"
	"testing"

	"github.com/getkin/kin-openapi/openapi3"

	"github.com/tillbell/tillbell/http/binding"
)

var update = flag.Bool("update", false, "rewrite docs/openapi.json from the route table")

func TestTheCommittedDescriptionMatchesTheRoutes(t *testing.T) {
	const path = "../docs/openapi.json"
	document, err := describe((&Server{}).routes(), "/")
	if err != nil {
		t.Fatal(err)
	}
	if *update {
		if err := os.WriteFile(path, document, 0o644); err != nil {
			t.Fatal(err)
		}
	}
	if committed, _ := os.ReadFile(path); !bytes.Equal(committed, document) {
		t.Error("docs/openapi.json is out of date: run go test ./http -update")
	}
	loaded, err := openapi3.NewLoader().LoadFromData(document)
	if err != nil {
		t.Fatal(err)
	}
	if err := loaded.Validate(t.Context()); err != nil {
		t.Error(err)
	}
}

func TestEveryPathParameterIsRead(t *testing.T) {
	for _, r := range (&Server{}).routes() {
		var inPath, read []string
		for _, match := range regexp.MustCompile(`\{(\w+)\}`).FindAllStringSubmatch(r.path, -1) {
			inPath = append(inPath, match[1])
		}
		for _, field := range binding.Fields(r.handler.in) {
			if field.Place == binding.InPath {
				read = append(read, field.Name)
			}
		}
		if !slices.Equal(inPath, read) {
			t.Errorf("%s %s reads %v", r.method, r.path, read)
		}
	}
}
