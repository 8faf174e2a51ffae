package store

import (
	"context"
	"database/sql"
	"database/sql/driver"
	"errors"
	"fmt"
	"log/slog"
	"time"

	"github.com/pressly/goose/v3"
	"github.com/pressly/goose/v3/lock"
)

const maxMigrationDeadlocks = 10

func (p *postgres) migrate(ctx context.Context) error { return p.migrateTo(ctx, latestSchema) }

func (p *postgres) migrateTo(ctx context.Context, version int64) error {
	db, err := p.openUnbounded(ctx)
	if err != nil {
		return err
	}
	defer db.Close()
	const retrySeconds, tries = 1, 600
	locker, err := lock.NewPostgresSessionLocker(lock.WithLockTimeout(retrySeconds, tries))
	if err != nil {
		return err
	}
	// A migration locks whole tables, and running nodes take their rows in more than one order. One that loses is undone.
	for lost := 0; ; lost++ {
		err := migrate(ctx, db, goose.DialectPostgres, version, goose.WithSessionLocker(locker))
		if postgresCode(err) != deadlockDetected || lost == maxMigrationDeadlocks {
			return err
		}
		slog.Warn("a migration met a running node's locks, and starts again", "error", err)
	}
}

// openUnbounded returns connections for work that may take any time, once it has seen that the database can hold a bank.
func (p *postgres) openUnbounded(ctx context.Context) (*sql.DB, error) {
	settings := sessionSettings(map[string]string{"statement_timeout": "0", "idle_in_transaction_session_timeout": "0"})
	db := sql.OpenDB(unbounded{p.primary, settings})
	defer db.Close()
	searchPath, err := inspectPostgres(ctx, db)
	if err != nil {
		return nil, err
	}
	settings["search_path"] = searchPath
	return sql.OpenDB(unbounded{p.primary, settings}), nil
}

// inspectPostgres refuses a set-up that would fail later, and returns a search path that reaches pg_trgm.
func inspectPostgres(ctx context.Context, db *sql.DB) (searchPath string, err error) {
	ctx, cancel := context.WithTimeout(ctx, 2*queryTimeout)
	defer cancel()
	first, err := db.Conn(ctx)
	if err != nil {
		return "", err
	}
	defer first.Close()
	var (
		encoding, trigrams    string
		hasSchema, mayUse     bool
		backend, otherBackend int64
	)
	if err := first.QueryRowContext(ctx, `
		SELECT current_setting('server_encoding'), current_setting('search_path'), current_schema() IS NOT NULL, pg_backend_pid(),
			coalesce(min(extnamespace::regnamespace::text), ''), coalesce(bool_and(has_schema_privilege(extnamespace, 'USAGE')), true)
		FROM pg_extension WHERE extname = 'pg_trgm'`,
	).Scan(&encoding, &searchPath, &hasSchema, &backend, &trigrams, &mayUse); err != nil {
		return "", err
	}
	if err := db.QueryRowContext(ctx, `SELECT pg_backend_pid()`).Scan(&otherBackend); err != nil {
		return "", err
	}
	switch {
	case backend == otherBackend:
		return "", errors.New("two connections share one session, as behind a pooler in transaction mode: set pool_mode to session, or connect directly")
	case encoding != "UTF8" && encoding != "SQL_ASCII": // The latter stores any bytes as they come.
		return "", fmt.Errorf("its encoding is %s, which cannot hold every name: create it with --encoding UTF8", encoding)
	case !hasSchema:
		return "", fmt.Errorf("its search_path (%s) names no schema that the role may use", searchPath)
	case !mayUse:
		return "", fmt.Errorf("pg_trgm is in the schema %[1]s, which the role may not use: GRANT USAGE ON SCHEMA %[1]s to it", trigrams)
	case trigrams != "":
		searchPath += ", " + trigrams
	}
	return searchPath, nil
}

// unbounded opens the driver's own connections, whose calls end only with their contexts.
type unbounded struct {
	primary  *primary
	settings map[string]string
}

func (u unbounded) Connect(ctx context.Context) (driver.Conn, error) {
	conn, err := u.primary.dial(ctx, u.settings)
	if err != nil {
		return nil, err
	}
	return conn.rawConn, conn.socket.SetDeadline(time.Time{})
}

func (unbounded) Driver() driver.Driver { return nil }
