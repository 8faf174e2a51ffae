package http

import (
	"context"
	"strings"
	"time"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/audit"
	"github.com/tillbell/tillbell/auth"
	"github.com/tillbell/tillbell/bank"
	"github.com/tillbell/tillbell/internal/fault"
	"github.com/tillbell/tillbell/internal/page"
)

// reconciliationTimeout bounds the check over HTTP. A bank that needs longer runs `tillbell verify`.
const reconciliationTimeout = 10 * time.Minute

func (s *Server) reportRoutes() []route {
	return []route{
		on(get, "/logs/me", signedIn, "List what the audit log says about you", s.ownLog),
		on(get, "/admin/logs", holding(auth.LogsRead), "Search the audit log", s.anyLog),
		on(get, "/admin/report", holding(auth.ReportsRead), "Read today's figures, and the last 30 days'", s.report),
		on(get, "/admin/reconciliation", holding(auth.ReportsRead), "Check the books", s.reconcile),
	}
}

func (s *Server) ownLog(ctx context.Context, c *call, in paging) (page.Of[audit.Entry], error) {
	return audit.Own(ctx, s.AuditLog, c.UserID, in.request())
}

const maxLogSearch = 200

type logQuery struct {
	paging
	dates
	UserID  uuid.UUID `query:"userId"`
	ActorID uuid.UUID `query:"actorId"`
	Action  string    `query:"action"`
	Search  string    `query:"search" doc:"Part of an action's name, or several separated by commas, in up to 200 characters."`
}

func (s *Server) anyLog(ctx context.Context, _ *call, in logQuery) (page.Of[audit.Entry], error) {
	if len(in.Search) > maxLogSearch {
		return page.Of[audit.Entry]{}, fault.Field(fault.InvalidInput, "search", "is too long")
	}
	filter := audit.Filter{
		UserID: in.UserID, ActorID: in.ActorID, Action: audit.Action(strings.ToUpper(in.Action)), Search: in.Search, Period: in.period(),
	}
	return s.AuditLog.AuditEntries(ctx, filter, in.request())
}

type reportQuery struct {
	currencyQuery
	Zone zone `query:"tz" doc:"The IANA time zone whose days are counted. UTC by default."`
}

func (s *Server) report(ctx context.Context, _ *call, in reportQuery) (bank.Report, error) {
	return s.Bank.ReportIn(ctx, in.Currency, in.Zone.location())
}

func (s *Server) reconcile(ctx context.Context, _ *call, _ none) (bank.Reconciliation, error) {
	ctx, cancel := context.WithTimeout(ctx, reconciliationTimeout)
	defer cancel()
	return s.Bank.Verify(ctx, func(int64, int64) {})
}
