package store

import (
	"context"
	"log/slog"
	"strings"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/auth"
	"github.com/tillbell/tillbell/internal/text"
)

const (
	// These two repeat the definitions of the indexes that serve them.
	uniqueEmail = `COALESCE(NULLIF(u.email_key, ''), u.email)`
	needsRekey  = `u.email_key IS NULL AND (octet_length(u.email || u.search_key) <> length(u.email || u.search_key) OR u.email LIKE '%xn--%')`

	rekeyBatch = 500
)

func emailKey(email string) string {
	if key := text.EmailKey(email); key != email {
		return key
	}
	return ""
}

func searchKey(u *auth.User) string {
	return text.SearchKey(strings.Join([]string{u.Email, emailKey(u.Email), u.Username, u.FullName, u.FirstName, u.LastName}, " "))
}

// RekeyUsers brings the keys that an earlier release wrote up to date, which SQL alone cannot do.
// Users whose addresses turn out to be one keep them, each under the spelling that they registered.
func (db *DB) RekeyUsers(ctx context.Context) error {
	for done := 0; ; {
		rows, err := all[userRow](ctx, db.queries, `SELECT `+userColumns+` FROM users u WHERE `+needsRekey+` ORDER BY u.id LIMIT $1`, rekeyBatch)
		if err != nil || len(rows) == 0 {
			return err
		}
		if err := db.update(ctx, func(tx *Tx) error { return tx.rekey(ctx, mapRows(rows, userRow.user)) }); err != nil {
			return err
		}
		if done += len(rows); done%(20*rekeyBatch) == 0 {
			slog.Info("bringing users' search keys up to date", "done", done)
		}
	}
}

// rekey passes over a user who was changed since they were read. The next batch has them again.
func (tx *Tx) rekey(ctx context.Context, users []*auth.User) error {
	if err := tx.Lock(ctx, mapRows(users, func(u *auth.User) uuid.UUID { return u.ID })...); err != nil {
		return err
	}
	for _, u := range users {
		err := tx.run(ctx, `
			UPDATE users SET name_key = $2, search_key = $3,
				email_key = CASE WHEN EXISTS (SELECT 1 FROM users u WHERE `+uniqueEmail+` = $4) THEN '' ELSE $4 END
			WHERE id = $1 AND email_key IS NULL AND (email, username, full_name, first_name, last_name) = ($5, $6, $7, $8, $9)`,
			u.ID, text.SearchKey(u.DisplayName()), searchKey(u), emailKey(u.Email), u.Email, u.Username, u.FullName, u.FirstName, u.LastName)
		if err != nil {
			return err
		}
	}
	return nil
}
