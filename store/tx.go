package store

import (
	"context"
	"database/sql"
	"database/sql/driver"
	"errors"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/audit"
	"github.com/tillbell/tillbell/auth"
	"github.com/tillbell/tillbell/internal/delivery"
	"github.com/tillbell/tillbell/internal/fault"
	"github.com/tillbell/tillbell/notify"
)

// Tx is one database transaction: a change, and every notification, mail and audit entry that it owes.
type Tx struct {
	queries
	db      *DB
	outbox  notify.Outbox
	streams map[uuid.UUID]*lockedStream
	// logins are sessions of locked users, as they stood when the locks were taken.
	logins   map[uuid.UUID]*auth.Login
	activity []activity
	shard    int64
	writes   []*bulkRows
	// lanes is where it has queued deliveries.
	lanes []delivery.Lane
}

// Outbox returns what the transaction will announce if it commits.
func (tx *Tx) Outbox() *notify.Outbox { return &tx.outbox }

// update runs change in a transaction, and announces it only once it has committed.
func (db *DB) update(ctx context.Context, change func(*Tx) error) error {
	ctx, cancel := context.WithTimeout(ctx, queryTimeout)
	defer cancel()
	raw, err := db.writer.BeginTxx(ctx, nil)
	if err != nil {
		return classify(err)
	}
	defer raw.Rollback() //nolint:errcheck // after a commit there is nothing to undo

	tx := &Tx{
		queries: queries{on: raw, dialect: db.dialect},
		db:      db,
		shard:   db.shard,
		outbox:  notify.Outbox{Relayed: db.relayed},
		streams: map[uuid.UUID]*lockedStream{},
	}
	if err := change(tx); err != nil {
		return err
	}
	if err := tx.flush(ctx); err != nil {
		return err
	}
	if err := raw.Commit(); err != nil {
		// It may have committed all the same. If it did, the hubs find its events in the database.
		return fault.Busy("The database did not confirm the change; the outcome is unknown", err)
	}
	db.committed(Committed{
		Updates: tx.outbox.Updates(),
		Lanes:   tx.lanes,
		Mail:    len(tx.outbox.Letters) > 0,
		Relay:   len(tx.outbox.Messages) > 0,
	})
	return nil
}

// updateScripted is update for a transaction whose open begins with the dialect's readFirst, which takes the BEGIN along.
func (db *DB) updateScripted(ctx context.Context, open, change func(*Tx) error) error {
	ctx = context.WithValue(ctx, scriptedKey{}, true)
	for tries := 0; ; tries++ {
		opened := false
		err := db.update(ctx, func(tx *Tx) error {
			if err := open(tx); err != nil {
				return err
			}
			opened = true
			return change(tx)
		})
		// Without a BEGIN of its own, the pool could not tell that a connection had died while it was idle.
		if opened || !errors.Is(err, driver.ErrBadConn) || tries > postgresWriters {
			return err
		}
	}
}

// updateAs is update for a caller, who is locked first, with these streams, and must still be allowed what they ask.
func (db *DB) updateAs(ctx context.Context, by audit.Actor, change func(*Tx) error, streams ...uuid.UUID) error {
	ctx, cancel := context.WithTimeout(ctx, queryTimeout)
	defer cancel()
	return db.updateScripted(ctx, func(tx *Tx) error {
		reads := []read{tx.lockUsers(append(streams, by.ID))}
		if by.Authority.ReadsSession() {
			reads = append(reads, readLogins([]uuid.UUID{by.Authority.SessionID}, func(login *auth.Login) {
				if tx.HasLock(login.User.ID) {
					tx.logins = map[uuid.UUID]*auth.Login{login.SessionID: login}
				}
			}))
		}
		return tx.dialect.readFirst(ctx, tx.queries, reads)
	}, func(tx *Tx) error {
		if err := tx.Authorize(ctx, by); err != nil {
			return err
		}
		return change(tx)
	})
}

// updateUser is updateAs with a user's lock, whoever the caller is.
func (db *DB) updateUser(ctx context.Context, by audit.Actor, user uuid.UUID, change func(*Tx) error) error {
	return db.updateAs(ctx, by, func(tx *Tx) error {
		if !tx.HasLock(user) {
			return fault.New(fault.UserNotFound, "No such user")
		}
		return change(tx)
	}, user)
}

// snapshot runs reads that all see the database at one moment.
func (db *DB) snapshot(ctx context.Context, read func(queries) error) error {
	raw, err := db.reader.BeginTxx(ctx, &sql.TxOptions{Isolation: sql.LevelRepeatableRead, ReadOnly: true})
	if err != nil {
		return classify(err)
	}
	defer raw.Rollback() //nolint:errcheck // nothing was written
	return read(queries{on: raw, dialect: db.dialect})
}

func (tx *Tx) flush(ctx context.Context) error {
	if err := tx.outbox.NumberForStaff(func(stream uuid.UUID) error { return tx.Lock(ctx, stream) }); err != nil {
		return err
	}
	if err := tx.route(ctx); err != nil {
		return err
	}
	tx.bufferNotices()
	tx.bufferStreams()
	tx.bufferActivity()
	if len(tx.writes) == 0 {
		return nil
	}
	err := tx.dialect.writeBulk(ctx, tx.queries, tx.writes)
	for _, rows := range tx.writes {
		rows.release()
	}
	tx.writes = nil
	return err
}
