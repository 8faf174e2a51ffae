package store

import (
	"context"
	"fmt"
	"sync/atomic"
	"time"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/bank"
	"github.com/tillbell/tillbell/internal/fault"
)

const (
	// maxSkew is how far a node's clock may be from the database's.
	maxSkew = time.Minute
	// skewCheckEvery is measured on the clock under test, so that a jump either way brings a check at once.
	skewCheckEvery = time.Second
)

// skewGuard remembers when this node's clock last agreed with the database's, in microseconds.
type skewGuard struct {
	agreedAt atomic.Int64
}

// checkClock refuses while this node's clock is far from the database's, since it would date the ledger and expire holds.
func (db *DB) checkClock(ctx context.Context) error {
	before := time.Now()
	since := time.Duration(before.UnixMicro()-db.skew.agreedAt.Load()) * time.Microsecond
	if db.Embedded() || since.Abs() < skewCheckEvery {
		return nil
	}
	theirs, err := one[time.Time](ctx, db.byKey(), `SELECT clock_timestamp()`)
	if err != nil {
		return err
	}
	if skew := before.Sub(theirs); skew.Abs() > maxSkew {
		return fault.Busy(fmt.Sprintf("This server's clock is %s from the database's, so it writes nothing", skew.Abs().Round(time.Second)), nil)
	}
	db.skew.agreedAt.Store(before.UnixMicro())
	return nil
}

// Clock returns the stamp of a locked user's latest transaction.
func (tx *Tx) Clock(user uuid.UUID) time.Time { return time.UnixMicro(tx.streams[user].clock) }

// SetClock replaces it.
func (tx *Tx) SetClock(user uuid.UUID, stamp time.Time) {
	tx.streams[user].clock, tx.streams[user].changed = stamp.UnixMicro(), true
}

// Corrections returns them oldest first.
func (q queries) Corrections(ctx context.Context) ([]bank.Correction, error) {
	return all[bank.Correction](ctx, q, `SELECT since, through FROM clock_corrections ORDER BY since`)
}

// Correct adds a correction, and moves the report's later figures back to a time.
func (tx *Tx) Correct(ctx context.Context, c bank.Correction, at time.Time) error {
	if err := tx.run(ctx, `INSERT INTO clock_corrections (since, through) VALUES ($1, $2)`, c.Since, c.Through); err != nil {
		return err
	}
	return tx.gatherActivity(ctx, bank.QuarterOf(at))
}
