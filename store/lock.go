package store

import (
	"context"
	"database/sql"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/bank"
)

// What to do about a lock that another transaction holds.
const (
	waitForLocks = ` FOR UPDATE`
	skipLocked   = ` FOR UPDATE SKIP LOCKED`
	waitInOrder  = ` ORDER BY id` + waitForLocks
)

// lockedColumns brings all that the router must know of a plain transfer, which then costs it no query.
const lockedColumns = `id, preferences, has_devices, NOT EXISTS (SELECT 1 FROM webhooks WHERE active), seq, access, revision, clock, history,
	run_start, CASE WHEN run_start > pruned THEN run_end ELSE 0 END, mailed_payments, mailed_alerts, mail_window`

const namedAccounts = `a.id = ANY($2::uuid[]) OR a.iban = ANY($3::text[])`

// Lock takes the locks of users, in id order. A transaction asks for all of its users at once.
func (tx *Tx) Lock(ctx context.Context, users ...uuid.UUID) error {
	return tx.readEach(ctx, tx.lockUsers(users))
}

// HasLock reports whether the transaction holds a user's lock.
func (tx *Tx) HasLock(user uuid.UUID) bool { return tx.streams[user] != nil }

// LockAccounts locks the owners of the wanted accounts, and then reads the accounts.
// That takes two statements, since one that takes a lock still sees other rows as they were before it.
func (tx *Tx) LockAccounts(ctx context.Context, wanted bank.Wanted) (accounts []*bank.Account, err error) {
	err = tx.readEach(ctx, tx.lockOwners(wanted, waitInOrder), readWanted(wanted, func(a *bank.Account) {
		// An account that was opened meanwhile has an owner who is not locked.
		if tx.HasLock(a.Owner.ID) {
			accounts = append(accounts, a)
		}
	}))
	return accounts, err
}

func (tx *Tx) lockOwners(wanted bank.Wanted, locking string) read {
	if len(wanted.Accounts)+len(wanted.IBANs) == 0 {
		return tx.lockWhere(`id = ANY($1::uuid[])`, locking, orEmpty(wanted.Users))
	}
	return tx.lockWhere(`id = ANY(ARRAY(SELECT unnest($1::uuid[]) UNION ALL SELECT a.owner_id FROM accounts a WHERE `+namedAccounts+`))`, locking, wantedArgs(wanted)...)
}

func readWanted(wanted bank.Wanted, found func(*bank.Account)) read {
	return readAccounts(found, ` WHERE a.is_primary AND a.owner_id = ANY($1::uuid[]) OR `+namedAccounts, wantedArgs(wanted)...)
}

func wantedArgs(wanted bank.Wanted) []any {
	return []any{orEmpty(wanted.Users), orEmpty(wanted.Accounts), orEmpty(wanted.IBANs)}
}

func (tx *Tx) lockUsers(users []uuid.UUID) read {
	return tx.lockOwners(bank.Wanted{Users: users}, waitInOrder)
}

func (tx *Tx) lockWhere(condition, locking string, args ...any) read {
	var (
		id          uuid.UUID
		stream      lockedStream
		preferences storedPreferences
		mailed      = &stream.storedAllowance
	)
	fields := []any{uuidColumn{&id}, &preferences, &stream.reach.HasDevices, &tx.outbox.NoWebhooks}
	for _, number := range [...]*int64{
		&stream.stored.Seq, &stream.stored.Access, &stream.revision, &stream.clock, &stream.history,
		&stream.run.start, &stream.run.end, &mailed.Payments, &mailed.Alerts, &mailed.Until,
	} {
		fields = append(fields, numberColumn{number})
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

// expect makes room for so many users' locks, before the first is taken.
func (tx *Tx) expect(users int) {
	tx.streams = make(map[uuid.UUID]*lockedStream, users)
	tx.outbox.Expect(users)
}

func orEmpty[T any](list []T) []T {
	if list == nil {
		return []T{}
	}
	return list
}
