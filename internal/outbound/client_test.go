package outbound

import (
	"context"
	"net/http"
	"net/http/httptest"
	"net/url"
	"strings"
	"sync/atomic"
	"testing"
	"time"
)

func serve(t *testing.T, handle http.HandlerFunc) *url.URL {
	server := httptest.NewServer(handle)
	t.Cleanup(server.Close)
	parsed, err := url.Parse(server.URL + "/secret-path")
	if err != nil {
		t.Fatal(err)
	}
	return parsed
}

// A target that passed as public is made by hand, as a name that has changed its answer would be.
func TestTheAddressIsJudgedAsItIsDialled(t *testing.T) {
	var reached atomic.Int32
	own := serve(t, func(http.ResponseWriter, *http.Request) { reached.Add(1) })
	for _, target := range []Target{{URL: own}, {URL: own, broken: errNotHTTPS}} {
		_, err := NewClient(Guard{Exempt: networks("10.0.5.0/24")}).Post(t.Context(), target, http.Header{}, nil)
		if err == nil || !strings.Contains(err.Error(), "not allowed") || strings.Contains(err.Error(), "secret-path") || reached.Load() != 0 {
			t.Errorf("got %v after %d requests", err, reached.Load())
		}
	}
	if reply, err := NewClient(Guard{Exempt: networks("127.0.0.1/32")}).Post(t.Context(), Target{URL: own}, http.Header{}, nil); err != nil || !reply.OK() {
		t.Errorf("an exempt address gave %+v, %v", reply, err)
	}
}

func TestAnAnswerIsBounded(t *testing.T) {
	client := NewClient(Guard{Exempt: networks("127.0.0.1/32")})
	long := serve(t, func(w http.ResponseWriter, _ *http.Request) { _, _ = w.Write(make([]byte, 1<<20)) })
	if reply, err := client.Post(t.Context(), Target{URL: long}, http.Header{}, nil); err != nil || !reply.OK() || len(reply.Body) != maxReplyBytes {
		t.Errorf("read %d bytes (%v)", len(reply.Body), err)
	}
	padded := serve(t, func(w http.ResponseWriter, _ *http.Request) {
		w.Header().Set("Padding", strings.Repeat("x", 2*maxHeaderBytes))
	})
	if _, err := client.Post(t.Context(), Target{URL: padded}, http.Header{}, nil); err == nil {
		t.Error("headers of any length were read")
	}

	client.public.Timeout = 20 * time.Millisecond
	ended, end := context.WithCancel(t.Context())
	defer end()
	silent := serve(t, func(http.ResponseWriter, *http.Request) { <-ended.Done() })
	if _, err := client.Post(t.Context(), Target{URL: silent}, http.Header{}, nil); err == nil || !strings.Contains(err.Error(), "no answer") {
		t.Errorf("silence gave %v", err)
	}
}

func TestRetryAfter(t *testing.T) {
	now := time.Date(2026, 3, 1, 12, 0, 0, 0, time.UTC)
	for header, want := range map[string]time.Duration{
		"120": 2 * time.Minute, "Sun, 01 Mar 2026 12:00:30 GMT": 30 * time.Second, "Sun, 01 Mar 2026 11:00:00 GMT": 0,
		"": 0, "-5": 0, "soon": 0, "99999999999999999999": 0,
	} {
		if got := retryAfter(header, now); got != want {
			t.Errorf("%q is %s, want %s", header, got, want)
		}
	}
}
