package store

import (
	"context"
	"slices"
	"strings"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/audit"
	"github.com/tillbell/tillbell/internal/page"
)

var insertAuditEntry = bulkInsert("audit_log", `id uuid, created_at timestamptz, action text,
	actor_id uuid, user_id uuid, ip text, user_agent text, details text`)

// Audit adds an entry to the log, if the transaction commits.
func (tx *Tx) Audit(e audit.Entry) {
	tx.buffer(insertAuditEntry, e.ID, e.CreatedAt, string(e.Action), e.ActorID, e.UserID, *e.IP, *e.UserAgent, toJSON(e.Details))
}

// AuditEntries returns a page of the log, newest first.
func (db *DB) AuditEntries(ctx context.Context, f audit.Filter, request page.Request) (page.Of[audit.Entry], error) {
	type row struct {
		audit.Entry
		StoredDetails fromJSON[audit.Details]
	}
	l := listing{
		columns: `id, created_at, action, actor_id, user_id, ip, user_agent, details AS stored_details,
			(SELECT email FROM users WHERE users.id = actor_id AND NOT erased) AS actor_email,
			(SELECT name FROM api_keys WHERE api_keys.id = actor_id) AS actor_key_name,
			(SELECT email FROM users WHERE users.id = user_id AND NOT erased) AS user_email`,
		from:  "audit_log",
		order: "created_at DESC, id DESC",
	}
	match(&l.filter, "user_id = ?", f.UserID)
	match(&l.filter, "actor_id = ?", f.ActorID)
	match(&l.filter, "action = ?", f.Action)
	match(&l.filter, "created_at >= ?", f.Period.Start)
	match(&l.filter, "created_at < ?", f.Period.End)
	if parts := actionParts(f.Search); len(parts) > 0 {
		actions, err := db.actionsHolding(ctx, parts)
		if err != nil || len(actions) == 0 {
			return page.New[audit.Entry](request, 0, nil), err
		}
		if request.Uncounted && f.UserID == uuid.Nil && f.ActorID == uuid.Nil {
			l.from, l.conditions = newestOfEach(&l, actions, request.Reach()), nil
		} else {
			l.add("action = ANY(?::text[])", actions)
		}
	}
	rows, err := paged[row](ctx, db.queries, l, request)
	return page.Map(rows, func(r row) audit.Entry {
		r.Details = r.StoredDetails.value
		return r.Entry
	}), err
}

// actionParts reads "login failed, freeze" as LOGIN_FAILED and FREEZE.
func actionParts(search string) (parts []string) {
	for part := range strings.SplitSeq(strings.ToUpper(search), ",") {
		if words := strings.Fields(part); len(words) > 0 {
			parts = append(parts, strings.Join(words, "_"))
		}
	}
	return parts
}

// actionsHolding returns the logged actions that contain any of the parts. It hops through the index from one action to the next.
func (db *DB) actionsHolding(ctx context.Context, parts []string) ([]string, error) {
	actions, err := all[string](ctx, db.queries, `
		WITH RECURSIVE logged (action) AS (
			SELECT min(action) FROM audit_log
			UNION ALL SELECT (SELECT min(action) FROM audit_log WHERE action > logged.action) FROM logged WHERE action IS NOT NULL
		) SELECT action FROM logged WHERE action IS NOT NULL`)
	return slices.DeleteFunc(actions, func(action string) bool {
		return !slices.ContainsFunc(parts, func(part string) bool { return strings.Contains(action, part) })
	}), err
}

// newestOfEach returns a table of a listing's first entries for each action, which is as quick for a rare one as for a common one.
func newestOfEach(l *listing, actions []string, most int) string {
	limit := l.arg(most)
	return "(" + strings.Join(mapRows(actions, func(action string) string {
		branch := filter{conditions: append(slices.Clone(l.conditions), "action = "+l.arg(action))}
		return "SELECT * FROM (SELECT * FROM audit_log" + branch.where() + " ORDER BY " + l.order + " LIMIT " + limit + ") AS newest"
	}), " UNION ALL ") + ") AS audit_log"
}
