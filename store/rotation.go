package store

import (
	"cmp"
	"context"
	"fmt"
	"time"

	"github.com/tillbell/tillbell/audit"
	"github.com/tillbell/tillbell/auth"
	"github.com/tillbell/tillbell/internal/secret"
)

// Dependent counts things of one kind that may have been hashed with the previous key. A hash cannot be made again without its input.
type Dependent struct {
	What  string
	Count int64
}

// FinishRotation audits a rotation of the ring's keys, and returns what still depends on the previous one.
// That is reckoned from the first call for these two keys, by when every node hashes with the new one.
func (db *DB) FinishRotation(ctx context.Context, ring string, entry audit.Entry) ([]Dependent, error) {
	now := time.Now()
	first, err := db.Fact(ctx, fmt.Sprintf("rotation %x", secret.Derive(ring, "rotations").Sums()), now.Format(time.RFC3339Nano))
	if err != nil {
		return nil, err
	}
	since, err := time.Parse(time.RFC3339Nano, first)
	if err != nil {
		return nil, err
	}
	left, err := db.dependents(ctx, since, now)
	if err != nil {
		return nil, err
	}
	return left, db.update(ctx, func(tx *Tx) error {
		tx.Audit(entry)
		return nil
	})
}

// dependents counts what was hashed before a time, and is still good.
func (db *DB) dependents(ctx context.Context, before, now time.Time) (left []Dependent, err error) {
	count := func(what, query string, more ...any) {
		n, failure := one[int64](ctx, db.queries, query, append([]any{before}, more...)...)
		if err = cmp.Or(err, failure); n > 0 {
			left = append(left, Dependent{what, n})
		}
	}
	count("logins that have not refreshed their tokens, and would have to sign in again",
		`SELECT count(*) FROM sessions WHERE last_seen_at < $1 AND expires_at > $2 AND ended_seq IS NULL`, now)
	count("users whose recovery codes would stop working, until they set up TOTP again",
		`SELECT count(DISTINCT user_id) FROM recovery_codes WHERE created_at < $1 OR created_at IS NULL`)
	count("pending invitations, which would have to be sent again",
		`SELECT count(*) FROM invites WHERE created_at < $1 AND expires_at > $2 AND status = $3`, now, auth.InvitePending)
	count("users whose next sign-in would be taken for a new device's",
		`SELECT count(*) FROM (SELECT 1 FROM devices GROUP BY user_id HAVING max(last_seen_at) < $1) AS unseen`)
	return left, err
}
