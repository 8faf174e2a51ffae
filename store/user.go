package store

import (
	"cmp"
	"context"
	"strings"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/auth"
	"github.com/tillbell/tillbell/internal/text"
)

const (
	organizationFactor = `COALESCE((SELECT o.two_factor_method FROM organizations o WHERE o.id = u.organization_id), '')`

	userColumns = `u.id, u.email, u.username, u.full_name, u.first_name, u.last_name,
		u.roles AS stored_roles, u.profile AS stored_profile, u.files AS stored_files,
		u.password_hash, u.must_change_password, u.frozen, u.locked, u.verified, u.approved, u.deleted, u.erased,
		u.two_factor_method, u.totp_secret, u.totp_pending, u.totp_step,
		u.organization_id, ` + organizationFactor + ` AS organization_factor,
		u.invited_by, u.app_version, u.last_login, u.created_at, u.updated_at`

	// writtenUserColumns is in the order of userValues.
	writtenUserColumns = `id, email, email_key, username, username_key, full_name, first_name, last_name,
		display_name, name_key, search_key, name_version, roles, profile, files,
		password_hash, must_change_password, frozen, locked, verified, approved, deleted, erased,
		two_factor_method, totp_secret, totp_pending, totp_step,
		organization_id, invited_by, app_version, last_login, created_at, updated_at`
)

type userRow struct {
	auth.User
	StoredRoles   commaList[string]
	StoredProfile fromJSON[auth.Profile]
	StoredFiles   commaList[auth.FileKind]
}

func (r userRow) user() *auth.User {
	r.Roles, r.Profile, r.Files = r.StoredRoles, r.StoredProfile.value, r.StoredFiles
	return &r.User
}

func userValues(u *auth.User, emailKey *string, nameVersion int64) []any {
	return []any{
		u.ID, u.Email, emailKey, u.Username, text.Fold(u.Username), u.FullName, u.FirstName, u.LastName,
		u.DisplayName(), text.SearchKey(u.DisplayName()), searchKey(u), nameVersion, joinCommas(u.Roles), toJSON(u.Profile), joinCommas(u.Files),
		u.PasswordHash, u.MustChangePassword, u.Frozen, u.Locked, u.Verified, u.Approved, u.Deleted, u.Erased,
		u.TwoFactorMethod, u.TOTPSecret, u.TOTPPending, u.TOTPStep,
		u.OrganizationID, u.InvitedBy, u.AppVersion, u.LastLogin, u.CreatedAt, u.UpdatedAt,
	}
}

// UpdatePeople commits all that change does, or none of it.
func (db *DB) UpdatePeople(ctx context.Context, change func(auth.Tx) error) error {
	return db.update(ctx, func(tx *Tx) error { return change(tx) })
}

func (q queries) user(ctx context.Context, condition string, values ...any) (*auth.User, error) {
	row, err := find[userRow](ctx, q, `SELECT `+userColumns+` FROM users u WHERE `+condition, values...)
	if row == nil {
		return nil, err
	}
	return row.user(), nil
}

// UserByID returns nil when there is no such user.
func (q queries) UserByID(ctx context.Context, id uuid.UUID) (*auth.User, error) {
	return q.user(ctx, `u.id = $1`, id)
}

// UserByEmail takes any lower-case spelling of an email. Of two users who share one, it prefers the exact match.
func (q queries) UserByEmail(ctx context.Context, email string) (*auth.User, error) {
	return q.user(ctx, `u.email = $1 OR `+uniqueEmail+` = $2 ORDER BY u.email = $1 DESC LIMIT 1`, email, text.EmailKey(email))
}

// UserByUsername ignores letter case, and invisible marks unless an older username has exactly those.
func (q queries) UserByUsername(ctx context.Context, username string) (*auth.User, error) {
	return q.user(ctx, `u.username_key IN ($1, $2) AND u.username_key <> '' ORDER BY u.username_key = $1 DESC LIMIT 1`,
		text.Fold(username), text.Fold(text.Identifier(username)))
}

// CreateUser adds a user with their stream, and takes their lock.
func (tx *Tx) CreateUser(ctx context.Context, u *auth.User) error {
	values := userValues(u, new(emailKey(u.Email)), 1)
	if err := tx.run(ctx, `INSERT INTO users (`+writtenUserColumns+`) VALUES (`+placeholders(1, len(values))+`)`, values...); err != nil {
		return nameTaken(err)
	}
	if err := tx.run(ctx, `INSERT INTO streams (id) VALUES ($1)`, u.ID); err != nil {
		return err
	}
	if err := tx.Lock(ctx, u.ID); err != nil {
		return err
	}
	if err := tx.addName(ctx, u, 1); err != nil {
		return err
	}
	return tx.countUsers(ctx, +1)
}

// SaveUser writes a user whose lock is held, and keeps their former name for the ledger.
func (tx *Tx) SaveUser(ctx context.Context, u *auth.User) error {
	was, err := one[struct {
		Email       string
		EmailKey    *string
		DisplayName string
		NameVersion int64
		Deleted     bool
	}](ctx, tx.queries, `SELECT email, email_key, display_name, name_version, deleted FROM users WHERE id = $1`, u.ID)
	if err != nil {
		return err
	}
	version := was.NameVersion
	if u.DisplayName() != was.DisplayName {
		version++
		if err := tx.addName(ctx, u, version); err != nil {
			return err
		}
	}
	// An address that two users shared before there were keys must stay without one.
	key := was.EmailKey
	if u.Email != was.Email {
		key = new(emailKey(u.Email))
	}
	values, columns := userValues(u, key, version), strings.TrimPrefix(writtenUserColumns, "id, ")
	if err := tx.run(ctx, `UPDATE users SET (`+columns+`) = (`+placeholders(2, len(values))+`) WHERE id = $1`, values...); err != nil {
		return nameTaken(err)
	}
	switch {
	case u.Deleted == was.Deleted:
		return nil
	case u.Deleted:
		return tx.countUsers(ctx, -1)
	default:
		return tx.countUsers(ctx, +1)
	}
}

func (tx *Tx) addName(ctx context.Context, u *auth.User, version int64) error {
	return tx.run(ctx, `INSERT INTO names (user_id, version, name, created_at) VALUES ($1, $2, $3, $4)`,
		u.ID, version, u.DisplayName(), cmp.Or(u.UpdatedAt, u.CreatedAt))
}

// FormerNames returns what a user was called before, the latest first.
func (q queries) FormerNames(ctx context.Context, user uuid.UUID) ([]auth.FormerName, error) {
	return all[auth.FormerName](ctx, q, `
		SELECT n.name, later.created_at AS replaced_at
		FROM names n JOIN names later ON later.user_id = n.user_id AND later.version = n.version + 1
		WHERE n.user_id = $1 ORDER BY n.version DESC LIMIT 1000`, user)
}

func (tx *Tx) countUsers(ctx context.Context, change int64) error {
	return tx.run(ctx, `UPDATE counters SET value = value + $1 WHERE name = 'users'`, change)
}

// CountUsers returns how many users are not deleted.
func (q queries) CountUsers(ctx context.Context) (int64, error) {
	return one[int64](ctx, q, `SELECT value FROM counters WHERE name = 'users'`)
}

// nameTaken lets the unique indexes decide, since two requests for one name can pass any earlier check together.
func nameTaken(err error) error {
	constraint := postgresDuplicate(err) + sqliteDuplicate(err)
	switch {
	case strings.Contains(constraint, "username"):
		return auth.ErrUsernameTaken
	case strings.Contains(constraint, "email"):
		return auth.ErrEmailTaken
	default:
		return err
	}
}
