package harness

import (
	"io"
	"net/http"
	"net/http/httptest"
	"slices"
	"sync"
	"sync/atomic"
	"time"
)

// ExemptLoopback lets a bank post to a Receiver.
var ExemptLoopback = Env{"OUTBOUND_ALLOWED_NETWORKS": "127.0.0.1"}

// Received is a request that the bank made, read in full.
type Received struct {
	Path   string
	Header http.Header
	Body   []byte
	At     time.Time
	// Status is the answer that it got, or zero if it was left hanging.
	Status int
}

// Behaviour answers a request: it may set headers, and returns the status. With zero the request hangs until its sender gives up.
type Behaviour func(reply http.Header, request *Received) int

// Answering is the Behaviour that always gives one status.
func Answering(status int) Behaviour { return func(http.Header, *Received) int { return status } }

// Hanging is the Behaviour that never answers.
var Hanging = Answering(0)

// Receiver is a server on loopback that stands for a webhook's endpoint or a Web Push service, and keeps what it is sent.
type Receiver struct {
	URL string

	server    *httptest.Server
	behaviour atomic.Pointer[Behaviour]
	mu        sync.Mutex
	received  []*Received
}

// NewReceiver runs a receiver until the test ends. At first it accepts everything.
func NewReceiver(t T) *Receiver {
	r, closing := &Receiver{}, make(chan struct{})
	r.Behave(Answering(http.StatusCreated))
	r.server = httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, request *http.Request) {
		body, err := io.ReadAll(request.Body)
		if err != nil {
			return // Its sender has died.
		}
		got := &Received{Path: request.URL.Path, Header: request.Header, Body: body, At: time.Now()}
		got.Status = (*r.behaviour.Load())(w.Header(), got)
		r.mu.Lock()
		r.received = append(r.received, got)
		r.mu.Unlock()
		if got.Status == 0 {
			select {
			case <-request.Context().Done():
			case <-closing:
			}
			panic(http.ErrAbortHandler)
		}
		w.WriteHeader(got.Status)
	}))
	r.URL = r.server.URL
	t.Cleanup(func() {
		close(closing)
		r.server.Close()
	})
	return r
}

// Behave changes how later requests are answered.
func (r *Receiver) Behave(behaviour Behaviour) { r.behaviour.Store(&behaviour) }

// HangUp cuts every connection, as a server that is restarted does.
func (r *Receiver) HangUp() { r.server.CloseClientConnections() }

// Received returns the requests so far, oldest first.
func (r *Receiver) Received() []*Received {
	r.mu.Lock()
	defer r.mu.Unlock()
	return slices.Clip(r.received)
}

// Accepted reports whether the request was answered with 2xx.
func (r *Received) Accepted() bool { return r.Status/100 == 2 }
