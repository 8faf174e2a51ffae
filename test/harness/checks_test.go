package harness

import (
	"net/http"
	"net/http/httptest"
	"testing"
)

const sampleDescription = `{
	"openapi": "3.1.0", "info": {"title": "Sample", "version": "1"}, "servers": [{"url": "/bank"}],
	"paths": {"/api/v1/things/{id}": {"get": {"responses": {
		"200": {"description": "A thing", "content": {"application/json": {"schema": {"$ref": "#/components/schemas/Thing"}}}},
		"4XX": {"$ref": "#/components/responses/Failure"}
	}}}},
	"components": {
		"responses": {"Failure": {"description": "No thing", "content": {"application/json": {"schema": {"required": ["error"]}}}}},
		"schemas": {"Thing": {"type": "object", "required": ["name"], "unevaluatedProperties": false, "properties": {
			"name": {"type": ["string", "null"]}, "kind": {"const": "coin"}, "id": {"type": "string", "format": "uuid"}
		}}}
	}
}`

func TestResponsesAreHeldToTheDescription(t *testing.T) {
	d, err := parseDescription([]byte(sampleDescription))
	must(t, err)
	for _, c := range []struct {
		path   string
		status int
		body   string
		valid  bool
	}{
		{"/things/1", 200, `{"name":"a","kind":"coin"}`, true},
		{"/things/1", 200, `{"name":null}`, true},
		{"/things/1", 404, `{"error":1}`, true},
		{"/others", 404, `{}`, true},
		{"/things/1", 200, `{}`, false},
		{"/things/1", 200, `{"name":1}`, false},
		{"/things/1", 200, `{"name":"a","kind":"note"}`, false},
		{"/things/1", 200, `{"name":"a","id":"1"}`, false},
		{"/things/1", 200, `{"name":"a","extra":1}`, false},
		{"/things/1", 201, `{"name":"a"}`, false},
		{"/things/1", 404, `{}`, false},
		{"/others", 200, `{}`, false},
	} {
		err := d.check(&Response{
			request: httptest.NewRequest(http.MethodGet, apiRoot+c.path, nil),
			Status:  c.status, Header: http.Header{"Content-Type": {"application/json; charset=utf-8"}}, Body: []byte(c.body),
		})
		if (err == nil) != c.valid {
			t.Errorf("%+v: the check says %v", c, err)
		}
	}
}

func TestValuesAreComparedExactly(t *testing.T) {
	got := ParseValue(t, []byte(`{"amount":9999999999999999.99,"round":5.00,"items":[{"id":"a","n":1}],"none":null}`))
	got.Has(JSON{"amount": MaxAmount, "round": 5, "items": []JSON{{"id": "a"}}, "items.0.n": 1, "none": nil})
	if amount := got.Amount("amount"); amount != MaxAmount {
		t.Errorf("the amount is %s, want %s", amount, MaxAmount)
	}
	for _, wrong := range []JSON{
		{"amount": MaxAmount - 1}, {"round": "5.00"}, {"items": []JSON{}}, {"items": nil},
		{"items.0.id": "b"}, {"absent": nil}, {"none": JSON{}},
	} {
		if len(compare("", got.raw, ParseValue(t, []byte(encode(wrong))).raw)) == 0 {
			t.Errorf("%v passes for %s", wrong, got)
		}
	}
}

func TestCrashesAreFoundInLogs(t *testing.T) {
	for log, crashed := range map[string]bool{
		"==================\nWARNING: DATA RACE\nWrite at 0x00c0 by goroutine 7:\n": true,
		"panic: boom\n\ngoroutine 1 [running]:\n":                                   true,
		`{"level":"ERROR","stack":"goroutine 9 [running]:\nmain.f()"}`:              true,
		`{"level":"INFO","msg":"no goroutine would panic: all is well"}`:            false,
	} {
		if (findCrash(log) != "") != crashed {
			t.Errorf("%q: want crashed to be %t", log, crashed)
		}
	}
}
