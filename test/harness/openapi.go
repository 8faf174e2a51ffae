package harness

import (
	"errors"
	"fmt"
	"io"
	"mime"
	"net/http"
	"net/url"
	"strconv"
	"strings"
	"sync"

	"github.com/getkin/kin-openapi/openapi3"
	"github.com/santhosh-tekuri/jsonschema/v6"
)

const descriptionURL = "file:///api-docs.json"

// description checks responses against an OpenAPI 3.1 document.
//
// kin-openapi reads the document. Bodies go straight to the JSON Schema
// validator that it uses, since it would compile the schema anew for each one.
type description struct {
	document *openapi3.T
	// templates holds the paths, those with fewer parameters first.
	templates []string
	mu        sync.Mutex
	compiler  *jsonschema.Compiler
}

// served is fetched once, since every node runs the same program.
var served struct {
	sync.Mutex
	description *description
}

func checkAgainstDescription(node *Node, response *Response) error {
	served.Lock()
	var err error
	if served.description == nil {
		served.description, err = fetchDescription(node)
	}
	d := served.description
	served.Unlock()
	if err != nil {
		return fmt.Errorf("/api-docs.json: %w", err)
	}
	return d.check(response)
}

func fetchDescription(node *Node) (*description, error) {
	answer, err := node.HTTP.Get(node.URL + "/api-docs.json")
	if err != nil {
		return nil, err
	}
	defer answer.Body.Close()
	content, err := io.ReadAll(answer.Body)
	if err != nil {
		return nil, err
	}
	if answer.StatusCode != http.StatusOK {
		return nil, errors.New(answer.Status)
	}
	return parseDescription(content)
}

func parseDescription(content []byte) (*description, error) {
	document, err := openapi3.NewLoader().LoadFromData(content)
	if err != nil {
		return nil, err
	}
	raw, err := decode(content)
	if err != nil {
		return nil, err
	}
	compiler := jsonschema.NewCompiler()
	compiler.DefaultDraft(jsonschema.Draft2020)
	compiler.AssertFormat()
	d := &description{document: document, templates: document.Paths.InMatchingOrder(), compiler: compiler}
	return d, compiler.AddResource(descriptionURL, raw)
}

func (d *description) check(r *Response) error {
	method, path := r.request.Method, r.request.URL.EscapedPath()
	template, operation := d.find(method, path)
	if operation == nil {
		if strings.HasPrefix(path, apiRoot+"/") && r.Status < http.StatusBadRequest && method != http.MethodOptions && method != http.MethodHead {
			return errors.New("it lacks this route")
		}
		return nil
	}
	status, listed := findResponse(operation, r.Status)
	if listed == nil {
		return errors.New("it lacks this status")
	}
	if len(listed.Value.Content) == 0 && len(r.Body) == 0 {
		return nil
	}
	kind, _, _ := mime.ParseMediaType(r.Header.Get("Content-Type"))
	if listed.Value.Content.Get(kind) == nil {
		return fmt.Errorf("it lacks the content type %q", kind)
	}
	if kind != "application/json" {
		return nil
	}
	at := listed.Ref
	if at == "" {
		at = "#" + pointer("paths", template, strings.ToLower(method), "responses", status)
	}
	return d.checkBody(at+pointer("content", kind, "schema"), r.Body)
}

// find ignores the document's servers. They say where a proxy publishes the node, and tests call the node itself.
func (d *description) find(method, path string) (string, *openapi3.Operation) {
	for _, template := range d.templates {
		if !fits(template, path) {
			continue
		}
		if operation := d.document.Paths.Value(template).Operations()[method]; operation != nil {
			return template, operation
		}
	}
	return "", nil
}

func fits(template, path string) bool {
	if strings.Count(template, "/") != strings.Count(path, "/") {
		return false
	}
	want, got := strings.Split(template, "/"), strings.Split(path, "/")
	for i := range want {
		if want[i] != got[i] && !strings.HasPrefix(want[i], "{") {
			return false
		}
	}
	return true
}

func findResponse(operation *openapi3.Operation, status int) (string, *openapi3.ResponseRef) {
	for _, name := range []string{strconv.Itoa(status), strconv.Itoa(status/100) + "XX", "default"} {
		if listed := operation.Responses.Value(name); listed != nil {
			return name, listed
		}
	}
	return "", nil
}

func (d *description) checkBody(schemaAt string, body []byte) error {
	d.mu.Lock()
	schema, err := d.compiler.Compile(descriptionURL + schemaAt) // The compiler remembers what it has compiled.
	d.mu.Unlock()
	if err != nil {
		return err
	}
	raw, err := decode(body)
	if err != nil {
		return err
	}
	return schema.Validate(raw)
}

// pointer writes a JSON pointer as a URL fragment has it.
func pointer(steps ...string) string {
	var text strings.Builder
	for _, step := range steps {
		text.WriteString("/" + url.PathEscape(strings.ReplaceAll(strings.ReplaceAll(step, "~", "~0"), "/", "~1")))
	}
	return text.String()
}
