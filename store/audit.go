package store

import (
	"context"
	"strings"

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
	addActionSearch(&l.filter, f.Search)
	match(&l.filter, "created_at >= ?", f.Period.Start)
	match(&l.filter, "created_at < ?", f.Period.End)
	rows, err := paged[row](ctx, db.queries, l, request)
	return page.Map(rows, func(r row) audit.Entry {
		r.Details = r.StoredDetails.value
		return r.Entry
	}), err
}

// addActionSearch reads "login failed" as LOGIN_FAILED.
func addActionSearch(f *filter, search string) {
	var alternatives []string
	for part := range strings.SplitSeq(strings.ToUpper(search), ",") {
		if words := strings.Fields(part); len(words) > 0 {
			alternatives = append(alternatives, `action LIKE `+f.arg(containing(strings.Join(words, "_")))+` ESCAPE '\'`)
		}
	}
	if len(alternatives) > 0 {
		f.add("(" + strings.Join(alternatives, " OR ") + ")")
	}
}
