// Package fault holds the errors that a client may be shown.
package fault

import (
	"encoding/json"
	"errors"
	"fmt"
	"time"

	"github.com/google/uuid"
)

// Error is a failure with a code and a message fit for a client.
type Error struct {
	Code         Code
	Message      string
	Details      []Detail
	RetryAfter   time.Duration
	Confirmation *Confirmation
	// Cause is for the log. It never reaches a client.
	Cause error
}

// Confirmation goes with ConfirmationRequired, and says how to confirm.
type Confirmation struct {
	ID        uuid.UUID       `json:"confirmationId"`
	Method    string          `json:"method" doc:"otp for a code that has been mailed, or totp for an authenticator's."`
	ExpiresAt time.Time       `json:"expiresAt"`
	Passkey   json.RawMessage `json:"passkey,omitempty" doc:"Options for an assertion, which may be sent as the code, in base64url."`
}

// New returns an error with a formatted message.
func New(code Code, format string, args ...any) *Error {
	return &Error{Code: code, Message: fmt.Sprintf(format, args...)}
}

// Busy reports that the server cannot do the work now, and that a retry may succeed.
func Busy(message string, cause error) *Error {
	return &Error{Code: Unavailable, Message: message, RetryAfter: time.Second, Cause: cause}
}

// Limited reports that the caller must wait before trying again.
func Limited(message string, wait time.Duration) *Error {
	return &Error{Code: RateLimited, Message: message, RetryAfter: wait}
}

func (e *Error) Error() string {
	if e.Cause != nil {
		return e.Message + ": " + e.Cause.Error()
	}
	return e.Message
}

func (e *Error) Unwrap() error { return e.Cause }

// From finds the Error in err's chain. Anything else is an internal error, whose text stays private.
func From(err error) *Error {
	if known, ok := errors.AsType[*Error](err); ok {
		return known
	}
	return &Error{Code: Internal, Message: "Something went wrong on our side", Cause: err}
}

// Is reports whether err carries the code.
func Is(err error, code Code) bool {
	return err != nil && From(err).Code == code
}

// Envelope is the body of every failure, over HTTP and over a socket.
type Envelope struct {
	Success bool        `json:"success"`
	Error   Description `json:"error"`
}

// Description is the inside of an Envelope.
type Description struct {
	Code         Code          `json:"code"`
	Message      string        `json:"message"`
	Timestamp    time.Time     `json:"timestamp"`
	Path         string        `json:"path"`
	RequestID    string        `json:"requestId"`
	Details      []Detail      `json:"details,omitempty"`
	Confirmation *Confirmation `json:"confirmation,omitempty"`
}

// Envelope describes the error to the client whose request met it.
func (e *Error) Envelope(path, requestID string) Envelope {
	return Envelope{Error: Description{
		Code:         e.Code,
		Message:      e.Message,
		Timestamp:    time.Now().UTC().Truncate(time.Millisecond),
		Path:         path,
		RequestID:    requestID,
		Details:      e.Details,
		Confirmation: e.Confirmation,
	}}
}
