package store

import (
	"context"
	"encoding/json"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/audit"
	"github.com/tillbell/tillbell/notify"
)

// storedPreferences is a text column that holds JSON, or nothing for the defaults.
type storedPreferences struct {
	chosen *notify.Preferences
}

func (p *storedPreferences) Scan(column any) error {
	p.chosen = nil
	if text := columnText(column); text != "" {
		return json.Unmarshal([]byte(text), &p.chosen)
	}
	return nil
}

func (p storedPreferences) String() string {
	if p.chosen == nil {
		return ""
	}
	return toJSON(p.chosen)
}

// Chosen returns a user's preferences, or nil if they keep the defaults.
func (db *DB) Chosen(ctx context.Context, user uuid.UUID) (*notify.Preferences, error) {
	stored, err := find[storedPreferences](ctx, db.queries, `SELECT preferences FROM streams WHERE id = $1`, user)
	if stored == nil {
		return nil, err
	}
	return stored.chosen, nil
}

// Choose replaces a user's preferences under their lock, and commits the audit entry if that changes them.
func (db *DB) Choose(ctx context.Context, by audit.Actor, user uuid.UUID, entry audit.Entry, choose func(*notify.Preferences) *notify.Preferences) error {
	return db.updateUser(ctx, by, user, func(tx *Tx) error {
		was := storedPreferences{tx.streams[user].reach.Chosen}
		chosen := storedPreferences{choose(was.chosen)}.String()
		if chosen == was.String() {
			return nil
		}
		tx.Audit(entry)
		return tx.run(ctx, `UPDATE streams SET preferences = $2 WHERE id = $1`, user, chosen)
	})
}
