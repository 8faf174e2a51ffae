package store

import (
	"context"
	"database/sql"
	"time"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/auth"
)

const selectSessions = `SELECT id, user_id, ip, user_agent, created_at, last_seen_at, expires_at,
	generation, rotations AS stored_rotations, ended_seq FROM sessions`

type sessionRow struct {
	auth.Session
	StoredRotations fromJSON[[]time.Time]
}

func (r sessionRow) session() *auth.Session {
	r.Rotations = r.StoredRotations.value
	return &r.Session
}

// Session returns nil when there is no such session.
func (q queries) Session(ctx context.Context, id uuid.UUID) (*auth.Session, error) {
	row, err := find[sessionRow](ctx, q, selectSessions+` WHERE id = $1`, id)
	if row == nil {
		return nil, err
	}
	return row.session(), nil
}

// LiveSessions returns a user's sessions that have neither ended nor expired, the most recently seen first.
func (q queries) LiveSessions(ctx context.Context, user uuid.UUID, now time.Time) ([]*auth.Session, error) {
	rows, err := all[sessionRow](ctx, q, selectSessions+`
		WHERE user_id = $1 AND ended_seq IS NULL AND expires_at > $2 ORDER BY last_seen_at DESC, id`, user, now)
	return mapRows(rows, sessionRow.session), err
}

// Logins returns those of the sessions that exist, each with what decides its user's access.
func (db *DB) Logins(ctx context.Context, sessions []uuid.UUID) (logins []*auth.Login, err error) {
	err = db.byKey().readEach(ctx, readLogins(sessions, func(login *auth.Login) { logins = append(logins, login) }))
	return logins, err
}

// Logins is the same in a transaction, where one that was read with the locks holds until its user has a revocation.
func (tx *Tx) Logins(ctx context.Context, sessions []uuid.UUID) (logins []*auth.Login, err error) {
	if len(sessions) == 1 {
		if login := tx.logins[sessions[0]]; login != nil && tx.outbox.Head(login.User.ID).Access == login.Access {
			return []*auth.Login{login}, nil
		}
	}
	err = tx.readEach(ctx, readLogins(sessions, func(login *auth.Login) { logins = append(logins, login) }))
	return logins, err
}

func readLogins(sessions []uuid.UUID, found func(*auth.Login)) read {
	return read{`SELECT s.id, s.ended_seq, (SELECT access FROM streams WHERE streams.id = s.user_id), u.id, u.email, u.roles,
			u.frozen, u.locked, u.deleted, u.must_change_password, u.two_factor_method, u.totp_secret, u.organization_id, ` + organizationFactor + `
		FROM sessions s JOIN users u ON u.id = s.user_id WHERE s.id = ANY($1::uuid[])`, []any{sessions}, func(rows *sql.Rows) error {
		login := &auth.Login{}
		u := &login.User
		err := rows.Scan(&login.SessionID, &login.EndedSeq, &login.Access, &u.ID, &u.Email, (*commaList[string])(&u.Roles),
			&u.Frozen, &u.Locked, &u.Deleted, &u.MustChangePassword, (*string)(&u.TwoFactorMethod), &u.TOTPSecret, &u.OrganizationID, (*string)(&u.OrganizationFactor))
		if err == nil {
			found(login)
		}
		return err
	}}
}

// SaveSession adds or replaces a session.
func (tx *Tx) SaveSession(ctx context.Context, s *auth.Session) error {
	return tx.upsert(ctx, "sessions", "id",
		"user_id, ip, user_agent, created_at, last_seen_at, expires_at, generation, rotations, ended_seq",
		s.ID, s.UserID, s.IP, s.UserAgent, s.CreatedAt, s.LastSeenAt, s.ExpiresAt, s.Generation, toJSON(s.Rotations), s.EndedSeq)
}

// EndSessions ends all of a user's sessions but one.
func (tx *Tx) EndSessions(ctx context.Context, user, except uuid.UUID, lastSeq int64) error {
	return tx.run(ctx, `UPDATE sessions SET ended_seq = $3 WHERE user_id = $1 AND id <> $2 AND ended_seq IS NULL`, user, except, lastSeq)
}

// KnowsDevice reports whether the user has signed in from a device or an address lately.
func (q queries) KnowsDevice(ctx context.Context, user uuid.UUID, fingerprint []byte) (bool, error) {
	return one[bool](ctx, q, `SELECT EXISTS (SELECT 1 FROM devices WHERE user_id = $1 AND fingerprint = $2)`, user, fingerprint)
}

// SeeDevice is KnowsDevice, and also remembers it among the user's last hundred.
func (tx *Tx) SeeDevice(ctx context.Context, user uuid.UUID, fingerprint []byte, now time.Time) (bool, error) {
	known, err := tx.exec(ctx, `UPDATE devices SET last_seen_at = $3 WHERE user_id = $1 AND fingerprint = $2`, user, fingerprint, now)
	if err != nil || known > 0 {
		return true, err
	}
	if err := tx.run(ctx, `INSERT INTO devices (user_id, fingerprint, last_seen_at) VALUES ($1, $2, $3)`, user, fingerprint, now); err != nil {
		return false, err
	}
	return false, tx.run(ctx, `
		DELETE FROM devices WHERE user_id = $1
		AND last_seen_at < (SELECT last_seen_at FROM devices WHERE user_id = $1 ORDER BY last_seen_at DESC LIMIT 1 OFFSET 99)`, user)
}
