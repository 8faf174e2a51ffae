package store

import (
	"context"
	"time"
)

// RemoveExpired removes sessions, challenges and tallies that expired before a time, a few at once.
func (db *DB) RemoveExpired(ctx context.Context, before time.Time) error {
	const most = 2000
	for _, table := range []string{"sessions", "challenges", "throttles"} {
		for removed := int64(most); removed == most; {
			if err := db.update(ctx, func(tx *Tx) (err error) {
				removed, err = tx.exec(ctx, `DELETE FROM `+table+` WHERE id IN (
					SELECT id FROM `+table+` WHERE expires_at < $1 LIMIT $2 FOR UPDATE SKIP LOCKED)`, before, most)
				return err
			}); err != nil {
				return err
			}
		}
	}
	return nil
}
