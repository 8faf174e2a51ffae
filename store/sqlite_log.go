package store

import (
	"context"
	"database/sql/driver"
	"fmt"
	"os"

	"github.com/tillbell/tillbell/store/files/disk"
)

// ampleSpace is so much more than the write-ahead log usually grows to that its size need not be read.
const ampleSpace = 1 << 30

// sqliteWriter keeps the write-ahead log smaller than the room that is left. Emptying the log
// takes up to its size again, so one that has filled the disk can never be emptied.
type sqliteWriter struct {
	rawConn
	path string
}

func (w sqliteWriter) BeginTx(ctx context.Context, options driver.TxOptions) (driver.Tx, error) {
	if w.logIsTooLarge() {
		// If this fails, the next transaction tries again. It waits only briefly for readers.
		w.pragma("busy_timeout(50)")
		w.pragma("wal_checkpoint(TRUNCATE)")
		w.pragma(sqliteBusyTimeout)
	}
	return w.rawConn.BeginTx(ctx, options)
}

func (w sqliteWriter) logIsTooLarge() bool {
	free, err := disk.FreeBytes(w.path)
	if err != nil || free > ampleSpace {
		return false
	}
	log, err := os.Stat(w.path + "-wal")
	return err == nil && log.Size() > free/2
}

var sqliteBusyTimeout = fmt.Sprintf("busy_timeout(%d)", queryTimeout.Milliseconds())

func (w sqliteWriter) pragma(pragma string) {
	_, _ = w.rawConn.(driver.ExecerContext).ExecContext(context.Background(), "PRAGMA "+pragma, nil)
}
