package store

import (
	"context"
	"database/sql"
	"errors"
	"maps"
	"slices"
	"time"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/auth"
	"github.com/tillbell/tillbell/bank"
)

// awaitTimeout bounds the wait for a group commit's locks, so that one who is stuck cannot keep the others.
const awaitTimeout = 200 * time.Millisecond

var errAwaitedInVain = errors.New("the locks were not freed in time")

// UpdateWanted is UpdateBooks for a group commit. It takes the locks that are free, and reads all that is wanted even so.
func (db *DB) UpdateWanted(ctx context.Context, wanted bank.Wanted, change func(bank.Tx, []*bank.Account, []bank.Claim) error) error {
	if err := db.checkClock(ctx); err != nil {
		return err
	}
	ctx, cancel := context.WithTimeout(ctx, queryTimeout)
	defer cancel()
	shard, release := db.takeShard()
	defer release()
	var o opening
	err := db.updateScripted(ctx, func(tx *Tx) error {
		o, tx.shard = opening{Tx: tx}, shard
		err := o.read(ctx, wanted)
		if wanted.Await != nil && postgresCode(err) == queryCanceled {
			return errAwaitedInVain
		}
		return err
	}, func(tx *Tx) error { return change(tx, o.accounts, o.claims) })
	if errors.Is(err, errAwaitedInVain) {
		wanted.Await = nil
		return db.UpdateWanted(ctx, wanted, change)
	}
	return err
}

// opening is a group commit's locks and reads. They take one round trip, and another if the cache turns out to be stale.
type opening struct {
	*Tx
	// unconfirmed is what came from the cache, and has yet to be found current.
	unconfirmed hits
	accounts    []*bank.Account
	claims      []bank.Claim
}

func (o *opening) read(ctx context.Context, wanted bank.Wanted) error {
	var missing bank.Wanted
	o.unconfirmed, missing = o.db.cache.find(wanted)
	users := append(make([]uuid.UUID, 0, len(missing.Users)+len(o.unconfirmed.accounts)), missing.Users...)
	for _, hit := range o.unconfirmed.accounts {
		users = append(users, hit.user)
	}
	o.expect(len(users) + len(missing.Accounts) + len(missing.IBANs))
	o.logins = make(map[uuid.UUID]*auth.Login, len(wanted.Sessions))

	var reads []read
	if len(wanted.Await) > 0 {
		reads = []read{setTimeout(awaitTimeout), o.lockUsers(wanted.Await), setTimeout(queryTimeout)}
	}
	reads = append(reads, o.lockOwners(bank.Wanted{Users: users, Accounts: missing.Accounts, IBANs: missing.IBANs}, skipLocked))
	reads = append(reads, o.readAfresh(missing)...)
	if len(o.unconfirmed.accounts) > 0 {
		reads = append(reads, o.readBalances())
	}
	if len(wanted.Claims) > 0 {
		reads = append(reads, readClaims(wanted.Claims, &o.claims))
	}
	if err := o.dialect.readFirst(ctx, o.queries, reads); err != nil {
		return err
	}

	// Each account that the reads brought or completed has been struck off.
	stale := bank.Wanted{Accounts: slices.Collect(maps.Keys(o.unconfirmed.accounts))}
	for id, hit := range o.unconfirmed.logins {
		if o.outdates(hit.user, hit.at) {
			stale.Sessions = append(stale.Sessions, id)
		} else if o.HasLock(hit.user) {
			o.logins[id] = &hit.value
		}
	}
	return o.readEach(ctx, o.readAfresh(stale)...)
}

// outdates is false of a user whose lock was missed, since nothing will be decided about them.
func (o *opening) outdates(user uuid.UUID, at version) bool {
	stream := o.streams[user]
	return stream != nil && stream.version() != at
}

// readAfresh keeps what it reads of locked users for later commits.
func (o *opening) readAfresh(wanted bank.Wanted) (reads []read) {
	if len(wanted.Users)+len(wanted.Accounts)+len(wanted.IBANs) > 0 {
		reads = append(reads, readWanted(wanted, func(a *bank.Account) {
			// The cache may have had it under another of its names.
			delete(o.unconfirmed.accounts, a.ID)
			o.accounts = append(o.accounts, a)
			if stream := o.streams[a.Owner.ID]; stream != nil {
				o.db.cache.keepAccount(*a, stream.version())
			}
		}))
	}
	if len(wanted.Sessions) > 0 {
		reads = append(reads, readLogins(wanted.Sessions, func(login *auth.Login) {
			if stream := o.streams[login.User.ID]; stream != nil {
				o.logins[login.SessionID] = login
				o.db.cache.keepLogin(*login, stream.version())
			}
		}))
	}
	return reads
}

// readBalances completes the cached accounts that are still plain, and whose owners have not changed.
func (o *opening) readBalances() read {
	var (
		ids     = slices.AppendSeq(make([]uuid.UUID, 0, len(o.unconfirmed.accounts)), maps.Keys(o.unconfirmed.accounts))
		id      uuid.UUID
		balance int64
		limited bool
	)
	query := `SELECT a.id, a.balance, ` + ownerIsLimited + ` FROM accounts a WHERE a.id = ANY($1::uuid[]) AND ` + plainAccount
	fields := []any{uuidColumn{&id}, numberColumn{&balance}, &limited}
	return read{query, []any{ids}, func(rows *sql.Rows) error {
		err := rows.Scan(fields...)
		if hit := o.unconfirmed.accounts[id]; err == nil && hit != nil && !o.outdates(hit.user, hit.at) {
			account := hit.value
			account.Balance, account.Owner.Limited = bank.Money(balance), limited
			o.accounts = append(o.accounts, &account)
			delete(o.unconfirmed.accounts, id)
		}
		return err
	}}
}

func setTimeout(timeout time.Duration) read {
	return read{`SELECT set_config('statement_timeout', $1, TRUE)`, []any{timeout.String()}, func(*sql.Rows) error { return nil }}
}
