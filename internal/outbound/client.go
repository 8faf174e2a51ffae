package outbound

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"net"
	"net/http"
	"net/netip"
	"net/url"
	"strconv"
	"syscall"
	"time"
)

const (
	// Timeout bounds a request, from dialling to the end of its answer.
	Timeout = 15 * time.Second

	maxReplyBytes  = 16 << 10
	maxHeaderBytes = 32 << 10
	maxIdlePerHost = 128
	maxIdle        = 1024
	idleTimeout    = time.Minute
)

// Client posts to other people's URLs, where its guard allows.
type Client struct {
	Guard
	// Each has connections of its own, so that none made under the looser rule serves a URL under the stricter.
	public, exempt *http.Client
}

// NewClient returns a client that uses no proxy, which would hide the address from the guard.
func NewClient(guard Guard) *Client {
	dialing := func(needsExemption bool) *http.Client {
		dialer := &net.Dialer{Timeout: Timeout, Control: func(_, address string, _ syscall.RawConn) error {
			if dialled, err := netip.ParseAddrPort(address); err != nil || !guard.allows(dialled.Addr(), needsExemption) {
				return errors.New("this address is not allowed; see OUTBOUND_ALLOWED_NETWORKS")
			}
			return nil
		}}
		return bounded(&http.Transport{DialContext: dialer.DialContext, ForceAttemptHTTP2: true})
	}
	return &Client{Guard: guard, public: dialing(false), exempt: dialing(true)}
}

// Trusting returns a client with the same bounds and no guard, for URLs that the operator set.
// With onlyHTTP2 it speaks nothing older, even without TLS.
func Trusting(onlyHTTP2 bool) *http.Client {
	var protocols http.Protocols
	protocols.SetHTTP2(true)
	protocols.SetHTTP1(!onlyHTTP2)
	protocols.SetUnencryptedHTTP2(onlyHTTP2)
	return bounded(&http.Transport{DialContext: (&net.Dialer{Timeout: Timeout}).DialContext, Proxy: http.ProxyFromEnvironment, Protocols: &protocols})
}

func bounded(transport *http.Transport) *http.Client {
	transport.MaxIdleConns, transport.MaxIdleConnsPerHost, transport.IdleConnTimeout = maxIdle, maxIdlePerHost, idleTimeout
	transport.MaxResponseHeaderBytes, transport.DisableCompression, transport.TLSHandshakeTimeout = maxHeaderBytes, true, Timeout
	// Without pings, requests would go on being sent down an HTTP/2 connection whose other end has vanished.
	transport.HTTP2 = &http.HTTP2Config{SendPingTimeout: Timeout}
	return &http.Client{
		Transport: transport, Timeout: Timeout,
		CheckRedirect: func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse },
	}
}

// Reply is an answer, with the beginning of its body.
type Reply struct {
	Status int
	// RetryAfter is zero unless the answer asked for a wait.
	RetryAfter time.Duration
	Body       []byte
}

// OK reports whether the status is 2xx.
func (r Reply) OK() bool { return r.Status >= http.StatusOK && r.Status < http.StatusMultipleChoices }

// Err names a status other than 2xx. It quotes nothing that the other side wrote.
func (r Reply) Err() error {
	if r.OK() {
		return nil
	}
	return fmt.Errorf("the answer was %d %s", r.Status, http.StatusText(r.Status))
}

// Post sends a body to a target that the client's guard has parsed.
func (c *Client) Post(ctx context.Context, target Target, header http.Header, body []byte) (Reply, error) {
	if target.broken != nil {
		return Post(ctx, c.exempt, target.URL.String(), header, body)
	}
	return Post(ctx, c.public, target.URL.String(), header, body)
}

// Post sends a body. Its errors leave out the URL, which may hold a secret.
func Post(ctx context.Context, client *http.Client, to string, header http.Header, body []byte) (Reply, error) {
	request, err := http.NewRequestWithContext(ctx, http.MethodPost, to, bytes.NewReader(body))
	if err != nil {
		return Reply{}, withoutURL(err)
	}
	request.Header = header
	request.Header.Set("User-Agent", "Tillbell")
	// This sends no header. It lets net/http try again when a kept connection turns out to have been closed.
	request.Header["Idempotency-Key"] = nil
	response, err := client.Do(request)
	if err != nil {
		return Reply{}, withoutURL(err)
	}
	defer response.Body.Close()
	// The status is the answer, whatever becomes of the body.
	content, _ := io.ReadAll(io.LimitReader(response.Body, maxReplyBytes))
	return Reply{Status: response.StatusCode, RetryAfter: retryAfter(response.Header.Get("Retry-After"), time.Now()), Body: content}, nil
}

func withoutURL(err error) error {
	failure, ok := errors.AsType[*url.Error](err)
	switch {
	case !ok:
		return err
	case failure.Timeout():
		return fmt.Errorf("there was no answer within %s", Timeout)
	default:
		return failure.Err
	}
}

// retryAfter reads either of the header's forms: seconds, or a date.
func retryAfter(header string, now time.Time) time.Duration {
	if seconds, err := strconv.ParseUint(header, 10, 32); err == nil {
		return time.Duration(seconds) * time.Second
	}
	if at, err := http.ParseTime(header); err == nil {
		return max(at.Sub(now), 0)
	}
	return 0
}
