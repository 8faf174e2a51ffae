package ops_test

import (
	"compress/gzip"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/getkin/kin-openapi/openapi3"
)

// Each folder api-COMMIT in testdata holds a release's docs/openapi.json, and its error codes. Never change one.
func TestTheAPIKeepsAllThatAReleaseDescribed(t *testing.T) {
	t.Parallel()
	today, err := openapi3.NewLoader().LoadFromFile("../../docs/openapi.json")
	must(t, err)
	releases, err := filepath.Glob("testdata/api-*")
	if err != nil || len(releases) == 0 {
		t.Fatalf("found no releases: %v", err)
	}
	for _, release := range releases {
		for _, broken := range describeRelease(t, release).brokenBy(describeAPI(today)) {
			t.Errorf("since %s: %s", filepath.Base(release), broken)
		}
	}
}

func describeRelease(t *testing.T, folder string) apiFacts {
	file, err := os.Open(filepath.Join(folder, "openapi.json.gz"))
	must(t, err)
	defer file.Close()
	unzipped, err := gzip.NewReader(file)
	must(t, err)
	document, err := openapi3.NewLoader().LoadFromIoReader(unzipped)
	must(t, err)
	facts := describeAPI(document)

	codes, err := os.ReadFile(filepath.Join(folder, "codes.txt"))
	must(t, err)
	for code := range strings.FieldsSeq(string(codes)) {
		facts.offers["GET /api/v1/bank answers default application/json .error.code can be "+code] = true
	}
	return facts
}

// apiFacts is a description as flat statements, so that moving a schema to a named component changes nothing.
type apiFacts struct {
	// offers are what a client may rely on, and demands what it must do.
	offers  map[string]bool
	demands map[string]string
}

// brokenBy lists the offers that are gone, and the new demands on what was there before.
func (f apiFacts) brokenBy(now apiFacts) (broken []string) {
	for offer := range f.offers {
		if !now.offers[offer] {
			broken = append(broken, "no longer true: "+offer)
		}
	}
	for demand, subject := range now.demands {
		if _, known := f.demands[demand]; !known && f.offers[subject] {
			broken = append(broken, "newly demanded: "+demand)
		}
	}
	slices.Sort(broken)
	return broken
}

func describeAPI(document *openapi3.T) apiFacts {
	f := apiFacts{map[string]bool{}, map[string]string{}}
	for path, item := range document.Paths.Map() {
		for method, operation := range item.Operations() {
			f.addOperation(method+" "+path, operation)
		}
	}
	return f
}

func (f apiFacts) addOperation(route string, operation *openapi3.Operation) {
	f.offers[route], f.offers[route+" is "+operation.OperationID] = true, true
	for _, parameter := range operation.Parameters {
		at := route + " " + parameter.Value.In + " " + parameter.Value.Name
		f.addSchema(at, parameter.Value.Schema.Value, true, nil)
		if parameter.Value.Required {
			f.demands[at] = route
		}
	}
	if body := operation.RequestBody; body != nil {
		for media, content := range body.Value.Content {
			f.addContent(route+" takes "+media+" ", content, true)
		}
		if body.Value.Required {
			f.demands[route+" has a body"] = route
		}
	}
	for status, response := range operation.Responses.Map() {
		for name := range response.Value.Headers {
			f.offers[route+" answers "+status+" with "+name] = true
		}
		for media, content := range response.Value.Content {
			f.addContent(route+" answers "+status+" "+media+" ", content, false)
		}
	}
}

func (f apiFacts) addContent(at string, content *openapi3.MediaType, input bool) {
	if f.offers[at] = true; content.Schema != nil {
		f.addSchema(at, content.Schema.Value, input, nil)
	}
}

func (f apiFacts) addSchema(at string, schema *openapi3.Schema, input bool, within []*openapi3.Schema) {
	if slices.Contains(within, schema) {
		return
	}
	within = append(within, schema)
	f.offers[at] = true
	for _, typ := range schema.Type.Slice() {
		f.offers[at+" can be "+typ] = true
	}
	for _, value := range schema.Enum {
		f.offers[fmt.Sprint(at, " can be ", value)] = true
	}
	if schema.Nullable && !input {
		f.demands[at+" may be null"] = at
	}
	for _, name := range schema.Required {
		if input {
			f.demands[at+"."+name] = at
		} else {
			f.offers[at+"."+name+" is always there"] = true
		}
	}
	for name, property := range schema.Properties {
		f.addSchema(at+"."+name, property.Value, input, within)
	}
	for _, part := range slices.Concat(schema.AllOf, schema.AnyOf, schema.OneOf) {
		f.addSchema(at, part.Value, input, within)
	}
	for _, element := range []*openapi3.SchemaRef{schema.Items, schema.AdditionalProperties.Schema} {
		if element != nil {
			f.addSchema(at+"[]", element.Value, input, within)
		}
	}
}
