package store

import (
	"context"
	"database/sql"
	"errors"
	"fmt"

	"github.com/jmoiron/sqlx"
)

// movedFact records which state of which file a database was copied from, so that a second try need not copy again.
const movedFact = "moved from"

var errNotEmpty = errors.New("the PostgreSQL database is not empty")

// Move copies an embedded bank into an empty PostgreSQL database. It finds
// tables and columns in the two schemas, so a migration needs nothing here.
type Move struct {
	// Path is the SQLite file, which is only read, and URL is PostgreSQL's.
	Path, URL string
	// Before runs once both ends have been checked, and before any row is copied.
	Before func(context.Context) error
	// Progress is told, now and then, how many of all the rows have been copied.
	Progress func(done, total int64)
}

// Run copies all the rows in one transaction, so an interrupted move leaves only empty tables.
// The copy has the source's version of the schema, which the next Open brings up to date.
func (m Move) Run(ctx context.Context) error {
	source, err := openStopped(ctx, m.Path)
	if err != nil {
		return err
	}
	defer source.close()
	target, err := newPostgres(m.URL)
	if err != nil {
		return err
	}
	plain, err := target.openUnbounded(ctx)
	if err != nil {
		return fmt.Errorf("open the PostgreSQL database: %w", err)
	}
	defer plain.Close()
	db := sqlx.NewDb(plain, "postgres")

	if moved, err := inspectTarget(ctx, db, source); moved || err != nil {
		return err
	}
	if err := target.migrateTo(ctx, source.version); err != nil {
		return err
	}
	if err := m.Before(ctx); err != nil {
		return err
	}
	tx, err := db.BeginTxx(ctx, nil)
	if err != nil {
		return err
	}
	defer tx.Rollback() //nolint:errcheck // after a commit there is nothing to undo
	if err := m.fill(ctx, tx, source); err != nil {
		return err
	}
	return tx.Commit()
}

// inspectTarget accepts a database with no tables, or with those that an earlier try left. It reports whether that try got its rows in.
func inspectTarget(ctx context.Context, q sqlx.QueryerContext, source *stoppedBank) (moved bool, err error) {
	var tables, ours int
	if err := q.QueryRowxContext(ctx, `
		SELECT count(*) FILTER (WHERE tablename <> 'goose_db_version'), count(*) FILTER (WHERE tablename IN ('goose_db_version', 'facts', 'streams'))
		FROM pg_tables WHERE schemaname = current_schema()`).Scan(&tables, &ours); err != nil || tables == 0 {
		return false, err
	}
	if ours < 3 {
		return false, errNotEmpty
	}
	var (
		movedFrom sql.NullString
		used      bool
	)
	if err := q.QueryRowxContext(ctx, `
		SELECT (SELECT value FROM facts WHERE name = $1),
			EXISTS (SELECT FROM facts WHERE name = 'bank') OR (SELECT max(version_id) FROM goose_db_version) > $2`,
		movedFact, source.version).Scan(&movedFrom, &used); err != nil {
		return false, err
	}
	switch {
	case movedFrom.String == source.stamp:
		return true, nil
	case movedFrom.Valid:
		return false, fmt.Errorf("%w: it holds a move of another bank, or of this one before its latest start", errNotEmpty)
	case used:
		return false, fmt.Errorf("%w: Tillbell has been started on it", errNotEmpty)
	default:
		return false, nil
	}
}

func (m Move) fill(ctx context.Context, tx *sqlx.Tx, source *stoppedBank) error {
	// With this lock held, no node can start on the database, and no other move can fill it.
	if _, err := tx.ExecContext(ctx, `LOCK TABLE facts`); err != nil {
		return err
	}
	if moved, err := inspectTarget(ctx, tx, source); moved || err != nil {
		return err
	}
	tables, err := pairTables(ctx, source, tx)
	if err != nil {
		return err
	}
	var rules []struct{ Lift, Restore string }
	if err := tx.SelectContext(ctx, &rules, liftableRules); err != nil {
		return err
	}
	for _, rule := range rules {
		if _, err := tx.ExecContext(ctx, rule.Lift); err != nil {
			return err
		}
	}
	if err := m.copyTables(ctx, tx, source, tables); err != nil {
		return err
	}
	for _, rule := range rules {
		if _, err := tx.ExecContext(ctx, rule.Restore); err != nil {
			return err
		}
	}
	_, err = tx.ExecContext(ctx, `INSERT INTO facts (name, value) VALUES ($1, $2)`, movedFact, source.stamp)
	return err
}

// liftableRules lists what must be off while rows arrive in any order: triggers, foreign
// keys, and checks that older rows are excused from. Restoring a foreign key checks it.
const liftableRules = `
	SELECT format('ALTER TABLE %s DROP CONSTRAINT %I', conrelid::regclass, conname) AS lift,
		format('ALTER TABLE %s ADD CONSTRAINT %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid)) AS restore
	FROM pg_constraint WHERE connamespace = (SELECT oid FROM pg_namespace WHERE nspname = current_schema()) AND (contype = 'f' OR NOT convalidated)
	UNION ALL
	SELECT format('ALTER TABLE %I DISABLE TRIGGER USER', tablename), format('ALTER TABLE %I ENABLE TRIGGER USER', tablename)
	FROM pg_tables WHERE schemaname = current_schema() AND hastriggers`

func (m Move) copyTables(ctx context.Context, tx *sqlx.Tx, source *stoppedBank, tables []movedTable) error {
	const rowsPerReport = 1000
	var done, total int64
	for _, table := range tables {
		total += table.rows
	}
	for _, table := range tables {
		if err := table.copy(ctx, source, tx, func() {
			if done++; done%rowsPerReport == 0 || done == total {
				m.Progress(done, total)
			}
		}); err != nil {
			return fmt.Errorf("copy the table %s: %w", table.name, err)
		}
	}
	return nil
}
