package http

import (
	"context"
	"time"

	"github.com/gofiber/fiber/v2"

	"github.com/tillbell/tillbell/bank"
)

// Health asks after the services that the server stands on.
type Health struct {
	Database func(context.Context) error
	// Redis is nil when there is none.
	Redis func() bool
}

// About is what a client needs to know before anyone has signed in.
type About struct {
	Branding
	Currency                 string `json:"currency"`
	SelfServiceCash          bool   `json:"selfServiceCash"`
	RequireEmailVerification bool   `json:"requireEmailVerification"`
	RequireApproval          bool   `json:"requireApproval"`
}

func (s *Server) healthRoutes() []route {
	return []route{
		on(get, "/bank", public, "Read the bank's name, currency and rules", s.about),
		on(get, "/health", probe, "Ask whether the process is alive", s.health).root(),
		on(get, "/ready", probe, "Ask whether it can serve", s.ready).root(),
	}
}

type aboutView struct {
	About
	Currencies []bank.Currency `json:"currencies" doc:"Those that an account may have, the main one first."`
}

func (s *Server) about(context.Context, *call, none) (aboutView, error) {
	return aboutView{s.About, s.Bank.Currencies()}, nil
}

type alive struct {
	Success   bool      `json:"success"`
	Message   string    `json:"message"`
	Timestamp time.Time `json:"timestamp"`
}

func (a alive) respond(ctx *fiber.Ctx) error { return sendJSON(ctx, a) }

func (s *Server) health(context.Context, *call, none) (alive, error) {
	return alive{true, "Tillbell is running", time.Now().UTC().Truncate(time.Millisecond)}, nil
}

type readiness struct {
	Status   string `json:"status" doc:"ready, or degraded while Redis is down: everything works, and events are slower."`
	Database string `json:"database"`
	Redis    string `json:"redis,omitempty"`
}

func (s *Server) ready(ctx context.Context, _ *call, _ none) (readiness, error) {
	state := readiness{Status: "ready", Database: "up"}
	if s.Health.Redis != nil {
		if state.Redis = "up"; !s.Health.Redis() {
			state.Status, state.Redis = "degraded", "down"
		}
	}
	return state, s.Health.Database(ctx)
}
