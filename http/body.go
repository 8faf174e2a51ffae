package http

import (
	"bytes"
	"io"
	"net"
	"strings"
	"time"

	"github.com/gofiber/fiber/v2"
	"github.com/valyala/fasthttp"

	"github.com/tillbell/tillbell/audit"
	"github.com/tillbell/tillbell/auth"
	"github.com/tillbell/tillbell/internal/fault"
)

const (
	maxJSONBytes = 64 << 10
	// maxPlainBytes is how much is read of a body that is not an upload. SockJS sends several escaped frames at once.
	maxPlainBytes = 512 << 10
	// maxUploadBytes fits all three of a new user's files.
	maxUploadBytes = 3*auth.MaxFileBytes + maxJSONBytes
)

// Body returns a JSON body.
func (c *call) Body() ([]byte, error) {
	body, err := c.rawBody()
	if len(body) > maxJSONBytes {
		return nil, errTooLarge()
	}
	return body, err
}

// rawBody avoids Fiber's Body, which would inflate a compressed one without any bound.
func (c *call) rawBody() ([]byte, error) {
	if encoding := c.http.Get(fiber.HeaderContentEncoding); encoding != "" && !strings.EqualFold(encoding, "identity") {
		return nil, fault.New(fault.InvalidInput, "Send the body without a Content-Encoding")
	}
	return c.http.Request().Body(), nil
}

func errTooLarge() *fault.Error {
	return fault.New(fault.TooLarge, "The body is too large: JSON may have %d KiB, and a file %d MiB", maxJSONBytes>>10, auth.MaxFileBytes>>20)
}

// bodyAllowance decides from the headers how much of a body will be read at all.
func (s *Server) bodyAllowance(header *fasthttp.RequestHeader) int {
	if isUpload(header) && s.mayUpload(header) == nil {
		return maxUploadBytes
	}
	return maxPlainBytes
}

// isUpload reports whether a request is for a route that takes files, with a body that is large or of unknown length.
func isUpload(header *fasthttp.RequestHeader) bool {
	const chunked = -1
	length := header.ContentLength()
	return (length > maxPlainBytes || length == chunked) && bytes.HasPrefix(header.RequestURI(), []byte(apiPrefix+"/admin/users"))
}

// mayUpload runs before the body is read, so that strangers cannot fill the memory.
func (s *Server) mayUpload(header *fasthttp.RequestHeader) error {
	// The headers do not say whose address this is, so all doubtful tokens share one count.
	charge := func() error { return allow(s.APILimiter, "uploads") }
	caller, err := s.bearer(audit.Actor{}, string(header.Peek(fiber.HeaderAuthorization)), charge)
	if err != nil || caller.Can(auth.UsersWrite) {
		return err
	}
	return caller.Require(auth.UsersUpdate)
}

// drain reads away the rest of a refused request. Closing a socket with unread bytes resets it, and the answer is lost.
func drain(conn net.Conn) {
	const chunk, quiet, longest = 256 << 10, 100 * time.Millisecond, 5 * time.Second
	for end := time.Now().Add(longest); time.Now().Before(end); {
		if conn.SetReadDeadline(time.Now().Add(quiet)) != nil {
			return
		}
		if read, _ := io.CopyN(io.Discard, conn, chunk); read == 0 {
			return
		}
	}
}
