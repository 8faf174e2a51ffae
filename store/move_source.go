package store

import (
	"context"
	"errors"
	"fmt"
	"net/url"
	"os"
	"path/filepath"

	"github.com/jmoiron/sqlx"

	"github.com/tillbell/tillbell/store/files/disk"
)

// stoppedBank reads an SQLite file without writing a byte to it or beside it, and keeps any server off it meanwhile.
type stoppedBank struct {
	*sqlx.DB
	lock    *os.File
	version int64
	// stamp changes whenever the bank does.
	stamp string
}

func openStopped(ctx context.Context, path string) (_ *stoppedBank, err error) {
	if path, err = filepath.Abs(path); err != nil {
		return nil, err
	}
	// Only a descriptor that could write may take the lock that keeps SQLite out.
	lock, err := os.OpenFile(path, os.O_RDWR, 0)
	if err != nil {
		return nil, fmt.Errorf("open the embedded bank: %w", err)
	}
	b := &stoppedBank{lock: lock}
	defer func() {
		if err != nil {
			b.close()
		}
	}()
	if err := disk.Lock(lock); err != nil {
		return nil, fmt.Errorf("%s: %w; stop the server first", path, err)
	}

	options := "immutable=1"
	for _, name := range []string{path, path + "-wal"} {
		info, err := os.Stat(name)
		if errors.Is(err, os.ErrNotExist) || err == nil && info.Size() == 0 {
			continue
		}
		if err != nil {
			return nil, err
		}
		b.stamp += fmt.Sprintf("%d bytes at %d;", info.Size(), info.ModTime().UnixNano())
		if name != path {
			// A server that was killed left commits in its log. These options read it with an index in memory.
			options = "vfs=unix-none&_pragma=locking_mode(EXCLUSIVE)"
		}
	}
	dsn := url.URL{Scheme: "file", Path: filepath.ToSlash(path), OmitHost: true, RawQuery: "mode=ro&" + options}
	if b.DB, err = sqlx.Open("sqlite", dsn.String()); err != nil {
		return nil, err
	}
	b.SetMaxOpenConns(1)
	if err := b.GetContext(ctx, &b.version, `SELECT max(version_id) FROM goose_db_version`); err != nil {
		return nil, fmt.Errorf("%s is not a bank: %w", path, err)
	}
	return b, checkKnown(b.version)
}

func (b *stoppedBank) close() {
	if b.DB != nil {
		_ = b.Close()
	}
	_ = b.lock.Close()
}
