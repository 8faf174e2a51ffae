package http

import (
	"github.com/gofiber/fiber/v2"
	"github.com/google/uuid"

	"github.com/tillbell/tillbell/auth"
	"github.com/tillbell/tillbell/internal/fault"
)

// limitAddress counts a request that has no caller.
func (s *Server) limitAddress(ip string, a access) error {
	if a.unlimited {
		return nil
	}
	if err := allow(s.APILimiter, auth.Source(ip)); err != nil || !a.guessable {
		return err
	}
	return allow(s.AuthLimiter, auth.Source(ip))
}

// limitCaller counts a request against its user. What an owner needs against a thief is counted for each session apart.
func (s *Server) limitCaller(p auth.Principal, a access) error {
	if p.IsKey() {
		return allow(s.KeyLimiter, p.UserID.String())
	}
	// Logging out can succeed only once.
	if a.optional {
		return nil
	}
	counted := p.UserID
	if a.limitedPerSession {
		counted = p.SessionID
	}
	if err := allow(s.APILimiter, counted.String()); err != nil || !a.guessable {
		return err
	}
	return allow(s.AuthLimiter, p.SessionID.String())
}

func (s *Server) limitSocket(ctx *fiber.Ctx, user uuid.UUID) error {
	if user == uuid.Nil {
		return s.limitAddress(s.clientAddress(ctx).String(), public)
	}
	return allow(s.APILimiter, user.String())
}

func allow(limiter Limiter, key string) error {
	if limiter == nil {
		return nil
	}
	if wait, ok := limiter.Allow(key); !ok {
		return fault.Limited("Too many requests; try again later", wait)
	}
	return nil
}
