package http

import (
	"cmp"
	"errors"
	"math"
	"strconv"

	"github.com/gofiber/fiber/v2"

	"github.com/tillbell/tillbell/internal/fault"
)

// statusOf is the one place where a code meets its HTTP status. A code that is absent is a 400.
var statusOf = map[fault.Code]int{
	fault.Unauthorized:    fiber.StatusUnauthorized,
	fault.InvalidToken:    fiber.StatusUnauthorized,
	fault.TokenExpired:    fiber.StatusUnauthorized,
	fault.InvalidPassword: fiber.StatusUnauthorized,
	fault.InvalidOTP:      fiber.StatusUnauthorized,

	fault.Forbidden:              fiber.StatusForbidden,
	fault.Frozen:                 fiber.StatusForbidden,
	fault.Locked:                 fiber.StatusForbidden,
	fault.EmailNotVerified:       fiber.StatusForbidden,
	fault.ApprovalPending:        fiber.StatusForbidden,
	fault.PasswordChangeRequired: fiber.StatusForbidden,
	fault.ConfirmationRequired:   fiber.StatusForbidden,
	fault.TOTPSetupRequired:      fiber.StatusForbidden,

	fault.NotFound:         fiber.StatusNotFound,
	fault.UserNotFound:     fiber.StatusNotFound,
	fault.AccountNotFound:  fiber.StatusNotFound,
	fault.ReceiverNotFound: fiber.StatusNotFound,

	fault.Conflict:          fiber.StatusConflict,
	fault.HoldNotPending:    fiber.StatusConflict,
	fault.LastAdmin:         fiber.StatusConflict,
	fault.TooLarge:          fiber.StatusRequestEntityTooLarge,
	fault.KeyReused:         fiber.StatusUnprocessableEntity,
	fault.RateLimited:       fiber.StatusTooManyRequests,
	fault.Unavailable:       fiber.StatusServiceUnavailable,
	fault.ServerShutdown:    fiber.StatusServiceUnavailable,
	fault.TransactionFailed: fiber.StatusInternalServerError,
	fault.Internal:          fiber.StatusInternalServerError,
}

// The exceptions, each for the routes that say so.
var (
	// Where money moves or a status changes, a status is a reason to decline.
	declining = map[fault.Code]int{fault.Frozen: fiber.StatusBadRequest, fault.Locked: fiber.StatusBadRequest}
	signingIn = map[fault.Code]int{fault.Locked: fiber.StatusUnauthorized}
	// A 401 would tell a signed-in client that its token is bad.
	confirming   = map[fault.Code]int{fault.InvalidPassword: fiber.StatusForbidden}
	selfFreezing = map[fault.Code]int{fault.InvalidPassword: fiber.StatusForbidden, fault.Locked: fiber.StatusBadRequest}
)

// fail writes any error as the envelope, and returns it as the client saw it.
func fail(ctx *fiber.Ctx, err error) *fault.Error {
	failure, status := explain(err)
	if r, ok := ctx.Locals(routeKey{}).(*route); ok && r.statuses[failure.Code] != 0 {
		status = r.statuses[failure.Code]
	}
	if status == fiber.StatusTooManyRequests || status == fiber.StatusServiceUnavailable {
		ctx.Set(fiber.HeaderRetryAfter, strconv.Itoa(max(1, int(math.Ceil(failure.RetryAfter.Seconds())))))
	}
	if status == fiber.StatusUnauthorized {
		ctx.Set(fiber.HeaderWWWAuthenticate, "Bearer")
	}
	// An envelope always encodes.
	_ = sendJSON(ctx.Status(status), failure.Envelope(ctx.Path(), ctx.GetRespHeader(fiber.HeaderXRequestID)))
	return failure
}

func explain(err error) (*fault.Error, int) {
	if refusal, ok := errors.AsType[*fiber.Error](err); ok {
		return explainFiber(refusal.Code)
	}
	failure := fault.From(err)
	if status, listed := statusOf[failure.Code]; listed {
		return failure, status
	}
	return failure, fiber.StatusBadRequest
}

// explainFiber never repeats Fiber's own message, which may quote the request's headers.
func explainFiber(status int) (*fault.Error, int) {
	switch status {
	case fiber.StatusNotFound:
		return fault.New(fault.NotFound, "No such route"), status
	case fiber.StatusMethodNotAllowed:
		return fault.New(fault.InvalidInput, "This route does not take that method"), status
	case fiber.StatusRequestEntityTooLarge:
		return errTooLarge(), status
	case fiber.StatusRequestHeaderFieldsTooLarge:
		return fault.New(fault.TooLarge, "The headers may have at most %d KiB", maxHeaderBytes>>10), fiber.StatusRequestEntityTooLarge
	case fiber.StatusRequestTimeout:
		return fault.New(fault.InvalidInput, "The request did not arrive in time"), status
	case fiber.StatusUpgradeRequired:
		return fault.New(fault.InvalidInput, "This route needs a WebSocket upgrade"), status
	default:
		return fault.New(fault.InvalidInput, "The request is not valid HTTP"), fiber.StatusBadRequest
	}
}

// failEarly answers a request that could not even be read, and so passed through no middleware.
func (s *Server) failEarly(ctx *fiber.Ctx, err error) error {
	return s.watch(ctx, func() error {
		if failure, _ := explain(err); failure.Code != fault.TooLarge {
			return err
		}
		drain(ctx.Context().Conn())
		if header := &ctx.Request().Header; isUpload(header) {
			return cmp.Or(s.mayUpload(header), err)
		}
		return err
	})
}
