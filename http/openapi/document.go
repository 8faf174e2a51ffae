// Package openapi describes routes in OpenAPI 3.1, from the Go types that they read and write.
//
// A type may say more through a method: OneOf() []any for a choice of shapes,
// ContentTypes() []string for a file, FileFields() []string for a form with files.
package openapi

import (
	"maps"
	"net/http"
	"reflect"
	"regexp"
	"strconv"
	"strings"

	"github.com/tillbell/tillbell/http/binding"
	"github.com/tillbell/tillbell/internal/fault"
)

const mimeJSON = "application/json"

// Operation is one route.
type Operation struct {
	Method, Path, Tag string
	Summary           string
	// Access says in words who may call it.
	Access string
	// Anonymous says that it can be called without a token, and Bearer that it can with one.
	Anonymous, Bearer bool
	// Permission is the one that it needs, if any.
	Permission string
	In, Out    reflect.Type
	Status     int
	// Bare says that the answer has no envelope.
	Bare bool
}

// Describe returns the whole document.
func Describe(info Object, operations []Operation, special map[reflect.Type]Special) Object {
	s := &schemas{special: special, named: Object{}, owners: map[string]component{}}
	paths := map[string]Object{}
	var tags []Object
	for _, op := range operations {
		if paths[op.Path] == nil {
			paths[op.Path] = Object{}
		}
		paths[op.Path][strings.ToLower(op.Method)] = s.operation(op)
		if len(tags) == 0 || tags[len(tags)-1]["name"] != op.Tag {
			tags = append(tags, Object{"name": op.Tag})
		}
	}
	failure := Object{
		"description": "A failure. 429 and 503 come with Retry-After.",
		"content":     Object{mimeJSON: Object{"schema": s.of(reflect.TypeFor[fault.Envelope](), false)}},
	}
	return Object{
		"openapi": "3.1.0", "info": info, "servers": []Object{{"url": "/"}}, "tags": tags, "paths": paths,
		"components": Object{
			"schemas":         s.named,
			"responses":       Object{"Failure": failure},
			"securitySchemes": Object{"bearer": Object{"type": "http", "scheme": "bearer", "bearerFormat": "JWT"}},
		},
	}
}

var pathWord = regexp.MustCompile(`[A-Za-z0-9]+`)

// operationID names generated clients' methods, so it follows the path, which never changes.
func operationID(op Operation) string {
	words := pathWord.FindAllString(strings.ReplaceAll(strings.TrimPrefix(op.Path, "/api/v1"), "{", "by/"), -1)
	for i, word := range words {
		words[i] = capital(word)
	}
	return strings.ToLower(op.Method) + strings.Join(words, "")
}

func (s *schemas) operation(op Operation) Object {
	var security []Object
	if op.Bearer {
		security = append(security, Object{"bearer": []string{}})
	}
	if op.Anonymous {
		security = append(security, Object{})
	}
	operation := Object{
		"operationId": operationID(op), "tags": []string{op.Tag}, "summary": op.Summary, "description": op.Access, "security": security,
		"responses": Object{
			strconv.Itoa(op.Status): Object{"description": http.StatusText(op.Status), "content": s.answer(op)},
			"default":               Object{"$ref": "#/components/responses/Failure"},
		},
	}
	if op.Permission != "" {
		operation["x-permission"] = op.Permission
	}
	if parameters := s.parameters(op.In); parameters != nil {
		operation["parameters"] = parameters
	}
	if body := s.body(op.In); body != nil {
		operation["requestBody"] = body
	}
	return operation
}

func (s *schemas) parameters(in reflect.Type) (parameters []Object) {
	for _, field := range binding.Fields(in) {
		if field.Place == binding.InJSON || field.Place == binding.InBody {
			continue
		}
		schema := s.field(field, true, lengthsOf(in, true))
		parameter := Object{"name": field.Name, "in": field.Place, "required": field.Required, "schema": schema}
		if description, ok := schema["description"]; ok {
			parameter["description"] = description
			delete(schema, "description")
		}
		parameters = append(parameters, parameter)
	}
	return parameters
}

func (s *schemas) body(in reflect.Type) Object {
	if content := fileContent(in); content != nil {
		return Object{"required": true, "content": content}
	}
	for _, field := range binding.Fields(in) {
		if field.Place == binding.InBody {
			return Object{"required": true, "content": Object{mimeJSON: Object{"schema": s.field(field, true, nil)}}}
		}
	}
	schema := s.object(in, true)
	if len(schema["properties"].(Object)) == 0 {
		return nil
	}
	content := Object{mimeJSON: Object{"schema": s.ofKind(in, true)}}
	if form, ok := zero(in).(interface{ FileFields() []string }); ok {
		withFiles, properties := maps.Clone(schema), maps.Clone(schema["properties"].(Object))
		for _, name := range form.FileFields() {
			properties[name] = binary
		}
		withFiles["properties"], content["multipart/form-data"] = properties, Object{"schema": withFiles}
	}
	return Object{"required": schema["required"] != nil, "content": content}
}

var binary = Object{"type": "string", "format": "binary"}

func fileContent(t reflect.Type) Object {
	file, ok := zero(t).(interface{ ContentTypes() []string })
	if !ok {
		return nil
	}
	content := Object{}
	for _, contentType := range file.ContentTypes() {
		content[contentType] = Object{"schema": binary}
	}
	return content
}

func (s *schemas) answer(op Operation) Object {
	if content := fileContent(op.Out); content != nil {
		return content
	}
	schema := s.of(op.Out, false)
	if !op.Bare {
		schema = Object{
			"type":       "object",
			"required":   []string{"success", "data"},
			"properties": Object{"success": Object{"type": "boolean", "const": true}, "data": schema},
		}
	}
	return Object{mimeJSON: Object{"schema": schema}}
}
