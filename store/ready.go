package store

import (
	"context"
	"crypto/rand"
	"encoding/base64"
	"errors"
	"sync/atomic"
	"time"

	"modernc.org/sqlite"
	sqlitelib "modernc.org/sqlite/lib"
)

const (
	// probeInterval is how long a trial write answers for, since anyone may ask.
	probeInterval = time.Second
	// probePadding is more than a commit usually writes. A full disk often has room for a small row.
	probePadding = 256 << 10
)

// writeProbe finds out whether a write would succeed, by making one.
type writeProbe struct {
	// diskFull is set by any write that lacked room, until a padded trial has found some.
	diskFull atomic.Bool

	// turn is held by one caller at a time, and guards the rest.
	turn    chan struct{}
	triedAt time.Time
	failure error
}

func newWriteProbe() *writeProbe { return &writeProbe{turn: make(chan struct{}, 1)} }

// observe sees how a call to the database ended.
func (p *writeProbe) observe(err error) {
	if err != nil && isDiskFull(err) {
		p.diskFull.Store(true)
	}
}

func isDiskFull(err error) bool {
	if failure, ok := errors.AsType[*sqlite.Error](err); ok {
		// A quota or a limit on a file's size shows as an error of input and output.
		code := failure.Code() & sqlitePrimaryCode
		return code == sqlitelib.SQLITE_FULL || code == sqlitelib.SQLITE_IOERR
	}
	return postgresCode(err) == diskFull
}

// Ready reports whether the database answers, and commits writes.
func (db *DB) Ready(ctx context.Context) error {
	ctx, cancel := context.WithTimeout(ctx, queryTimeout)
	defer cancel()
	if err := db.Ping(ctx); err != nil {
		return err
	}
	if err := db.checkClock(ctx); err != nil {
		return err
	}
	p := db.probe
	select {
	case p.turn <- struct{}{}:
		defer func() { <-p.turn }()
	case <-ctx.Done():
		return unavailable(ctx.Err())
	}
	if time.Since(p.triedAt) >= probeInterval || p.failure == nil && p.diskFull.Load() {
		p.failure = db.tryWriting(ctx)
		p.triedAt = time.Now()
	}
	return p.failure
}

// tryWriting commits a row and its removal. The row is its own, so that no node waits for another.
func (db *DB) tryWriting(ctx context.Context) error {
	var padding []byte
	if db.probe.diskFull.Load() {
		padding = make([]byte, probePadding)
		rand.Read(padding) // so that it cannot be compressed
	}
	name := "probe " + rand.Text()
	if err := db.update(ctx, func(tx *Tx) error {
		if err := tx.run(ctx, `INSERT INTO facts (name, value) VALUES ($1, $2)`, name, base64.StdEncoding.EncodeToString(padding)); err != nil {
			return err
		}
		return tx.run(ctx, `DELETE FROM facts WHERE name = $1`, name)
	}); err != nil {
		return unavailable(err)
	}
	if padding != nil {
		db.probe.diskFull.Store(false)
	}
	return nil
}
