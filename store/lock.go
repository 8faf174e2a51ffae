package store

import (
	"context"
	"database/sql"
	"database/sql/driver"
	"errors"
	"slices"
	"time"

	"github.com/google/uuid"
	"github.com/lib/pq"

	"github.com/tillbell/tillbell/auth"
	"github.com/tillbell/tillbell/bank"
)

// What to do about a lock that another transaction holds.
const (
	waitForLocks = ` FOR UPDATE`
	skipLocked   = ` FOR UPDATE SKIP LOCKED`
	waitInOrder  = ` ORDER BY id` + waitForLocks
)

// awaitTimeout bounds the wait for a group commit's locks, so that one who is stuck cannot keep the others.
const awaitTimeout = 200 * time.Millisecond

// lockedColumns brings all that the router must know of a plain transfer, which then costs it no query.
const lockedColumns = `id, seq, access, clock, history, preferences, has_devices, mailed_payments, mailed_alerts, mail_window,
	NOT EXISTS (SELECT 1 FROM webhooks WHERE active)`

const namedAccounts = `a.id = ANY($2::uuid[]) OR a.iban = ANY($3::text[])`

// Lock takes the locks of users, in id order. A transaction asks for all of its users at once.
func (tx *Tx) Lock(ctx context.Context, users ...uuid.UUID) error {
	return tx.readEach(ctx, tx.lockUsers(users))
}

// HasLock reports whether the transaction holds a user's lock.
func (tx *Tx) HasLock(user uuid.UUID) bool { return tx.streams[user] != nil }

// LockAccounts locks the owners of the wanted accounts, and then reads the accounts.
func (tx *Tx) LockAccounts(ctx context.Context, wanted bank.Wanted) (accounts []*bank.Account, err error) {
	err = tx.readEach(ctx, tx.lockAccounts(wanted, waitInOrder, &accounts)...)
	// An account that was opened meanwhile has an owner who is not locked.
	return slices.DeleteFunc(accounts, func(a *bank.Account) bool { return !tx.HasLock(a.Owner.ID) }), err
}

// UpdateWanted is UpdateBooks for a group commit. It takes the locks that are free, and reads all that is wanted even so.
func (db *DB) UpdateWanted(ctx context.Context, wanted bank.Wanted, change func(bank.Tx, []*bank.Account, []bank.Claim) error) error {
	if err := db.checkClock(ctx); err != nil {
		return err
	}
	ctx, cancel := context.WithTimeout(context.WithValue(ctx, scriptedKey{}, true), queryTimeout)
	defer cancel()
	for tries := 0; ; tries++ {
		opened := false
		err := db.update(ctx, func(tx *Tx) error {
			accounts, claims, err := tx.open(ctx, wanted)
			if opened = err == nil; !opened {
				return err
			}
			return change(tx, accounts, claims)
		})
		switch {
		case opened:
			return err
		case wanted.Await != nil && isStatementTimeout(err):
			wanted.Await = nil
		// Each of the pool's connections may have died while it was idle.
		case !errors.Is(err, driver.ErrBadConn) || tries > postgresWriters:
			return err
		}
	}
}

func isStatementTimeout(err error) bool {
	failure, ok := errors.AsType[*pq.Error](err)
	return ok && failure.Code == "57014"
}

func (tx *Tx) open(ctx context.Context, wanted bank.Wanted) (accounts []*bank.Account, claims []bank.Claim, err error) {
	var reads []read
	if len(wanted.Await) > 0 {
		reads = []read{setTimeout(awaitTimeout), tx.lockUsers(wanted.Await), setTimeout(queryTimeout)}
	}
	reads = append(reads, tx.lockAccounts(wanted, skipLocked, &accounts)...)
	if len(wanted.Claims) > 0 {
		reads = append(reads, readClaims(wanted.Claims, &claims))
	}
	if len(wanted.Sessions) > 0 {
		tx.logins = make(map[uuid.UUID]*auth.Login, len(wanted.Sessions))
		reads = append(reads, readLogins(wanted.Sessions, func(login *auth.Login) { tx.logins[login.SessionID] = login }))
	}
	err = tx.dialect.readFirst(ctx, tx.queries, reads)
	return accounts, claims, err
}

func setTimeout(timeout time.Duration) read {
	return read{`SELECT set_config('statement_timeout', $1, TRUE)`, []any{timeout.String()}, func(*sql.Rows) error { return nil }}
}

// lockAccounts takes two statements, since one that takes a lock still sees other rows as they were before it.
func (tx *Tx) lockAccounts(wanted bank.Wanted, locking string, accounts *[]*bank.Account) []read {
	args := []any{orEmpty(wanted.Users), orEmpty(wanted.Accounts), orEmpty(wanted.IBANs)}
	return []read{
		tx.lockWhere(`id = ANY(ARRAY(SELECT unnest($1::uuid[]) UNION ALL SELECT a.owner_id FROM accounts a WHERE `+namedAccounts+`))`, locking, args...),
		readAccounts(accounts, ` WHERE a.is_primary AND a.owner_id = ANY($1::uuid[]) OR `+namedAccounts, args...),
	}
}

func (tx *Tx) lockUsers(users []uuid.UUID) read {
	return tx.lockWhere(`id = ANY($1::uuid[])`, waitInOrder, users)
}

func (tx *Tx) lockWhere(condition, locking string, args ...any) read {
	var (
		id          uuid.UUID
		stream      lockedStream
		preferences storedPreferences
		mailed      = &stream.storedAllowance
	)
	fields := []any{
		&id, &stream.stored.Seq, &stream.stored.Access, &stream.clock, &stream.history,
		&preferences, &stream.reach.HasDevices, &mailed.Payments, &mailed.Alerts, &mailed.Until, &tx.outbox.NoWebhooks,
	}
	return read{`SELECT ` + lockedColumns + ` FROM streams WHERE ` + condition + locking, args, func(rows *sql.Rows) error {
		err := rows.Scan(fields...)
		if err == nil && tx.streams[id] == nil {
			stream.reach.Chosen, stream.reach.Allowance = preferences.chosen, stream.storedAllowance
			tx.streams[id] = new(stream)
			tx.outbox.Track(id, stream.stored)
		}
		return err
	}}
}

func orEmpty[T any](list []T) []T {
	if list == nil {
		return []T{}
	}
	return list
}
