package store

import (
	"context"
	"database/sql"
	"fmt"
	"time"
)

const (
	// maxCompactedBytes is the largest file that is rewritten after an erasure, since every writer waits meanwhile.
	maxCompactedBytes = 32 << 20
	// checkpointWait is how long writers may be held up for a reader of the old pages.
	checkpointWait  = 200 * time.Millisecond
	checkpointTries = 5
)

// Scrub clears what was deleted out of the embedded database's files, and reports whether it could.
// PostgreSQL's files are left to its vacuum.
func (db *DB) Scrub(ctx context.Context) (done bool, err error) {
	if !db.Embedded() {
		return true, nil
	}
	if err := db.withWriter(ctx, compact); err != nil {
		return false, err
	}
	for try := 0; try < checkpointTries && !done && err == nil; try++ {
		err = db.withWriter(ctx, func(ctx context.Context, conn *sql.Conn) (err error) {
			done, err = emptyJournal(ctx, conn)
			return err
		})
	}
	return done, err
}

// withWriter lends the one writing connection, outside any transaction.
func (db *DB) withWriter(ctx context.Context, use func(context.Context, *sql.Conn) error) error {
	ctx, cancel := context.WithTimeout(ctx, queryTimeout)
	defer cancel()
	conn, err := db.writer.Conn(ctx)
	if err != nil {
		return classify(err)
	}
	defer conn.Close()
	return classify(use(ctx, conn))
}

// compact rewrites a small file. SQLite zeroes what it deletes, but not always the copy that moving a row left behind.
func compact(ctx context.Context, conn *sql.Conn) error {
	var size int64
	err := conn.QueryRowContext(ctx, `SELECT page_count * page_size FROM pragma_page_count, pragma_page_size`).Scan(&size)
	if err != nil || size > maxCompactedBytes {
		return err
	}
	if _, err := conn.ExecContext(ctx, `INSERT INTO users_search (users_search) VALUES ('optimize')`); err != nil {
		return err
	}
	_, err = conn.ExecContext(ctx, `VACUUM`)
	return err
}

// emptyJournal moves the write-ahead log, which holds pages as they were, into the file.
func emptyJournal(ctx context.Context, conn *sql.Conn) (bool, error) {
	waitUpTo := func(wait time.Duration) error {
		_, err := conn.ExecContext(context.WithoutCancel(ctx), fmt.Sprintf(`PRAGMA busy_timeout = %d`, wait.Milliseconds()))
		return err
	}
	if err := waitUpTo(checkpointWait); err != nil {
		return false, err
	}
	defer waitUpTo(queryTimeout) //nolint:errcheck // it only sets a number, as it just did
	var blocked, pages, moved int
	err := conn.QueryRowContext(ctx, `PRAGMA wal_checkpoint(TRUNCATE)`).Scan(&blocked, &pages, &moved)
	return err == nil && blocked == 0, err
}
