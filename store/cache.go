package store

import (
	"sync"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/auth"
	"github.com/tillbell/tillbell/bank"
)

// cacheSize bounds each of the cache's maps.
const cacheSize = 1 << 15

// version is how a user's row in streams stood when something of theirs was read under its lock.
// Any change to the user's row gives it another, as does the end of a session before its time.
type version struct {
	revision, access int64
}

// cached is never changed once it is made.
type cached[T any] struct {
	value T
	user  uuid.UUID
	at    version
	// outline says that only its user may be relied on.
	outline bool
}

// userCache spares a group commit from reading again whose an account is, how they stand, and whether their session does.
// An entry counts only once its version has been compared with the database's, under the user's lock. It holds no balance.
// Whatever else of an account can change must be in plainAccount, or change along with its owner's row.
type userCache struct {
	mu                sync.Mutex
	accounts, primary boundedMap[uuid.UUID, bank.Account]
	accountsByIBAN    boundedMap[string, bank.Account]
	logins            boundedMap[uuid.UUID, auth.Login]
}

// hits is what the cache has of the things that a group commit wants, by the id of each.
type hits struct {
	accounts map[uuid.UUID]*cached[bank.Account]
	logins   map[uuid.UUID]*cached[auth.Login]
}

// find also returns what is left to read.
func (c *userCache) find(wanted bank.Wanted) (found hits, missing bank.Wanted) {
	found = hits{
		accounts: make(map[uuid.UUID]*cached[bank.Account], len(wanted.Users)+len(wanted.Accounts)+len(wanted.IBANs)),
		logins:   make(map[uuid.UUID]*cached[auth.Login], len(wanted.Sessions)),
	}
	account := func(hit *cached[bank.Account]) { found.accounts[hit.value.ID] = hit }
	c.mu.Lock()
	defer c.mu.Unlock()
	return found, bank.Wanted{
		Users:    c.primary.find(wanted.Users, account),
		Accounts: c.accounts.find(wanted.Accounts, account),
		IBANs:    c.accountsByIBAN.find(wanted.IBANs, account),
		Sessions: c.logins.find(wanted.Sessions, func(hit *cached[auth.Login]) { found.logins[hit.value.SessionID] = hit }),
	}
}

// LikelyOwners returns the owners of those of the accounts that it remembers. It reads nothing.
func (db *DB) LikelyOwners(accounts []uuid.UUID, ibans []bank.IBAN) []uuid.UUID {
	owners := make([]uuid.UUID, 0, len(accounts)+len(ibans)+1)
	add := func(entry *cached[bank.Account]) {
		if entry != nil {
			owners = append(owners, entry.user)
		}
	}
	db.cache.mu.Lock()
	defer db.cache.mu.Unlock()
	for _, id := range accounts {
		add(db.cache.accounts[id])
	}
	for _, iban := range ibans {
		add(db.cache.accountsByIBAN[string(iban)])
	}
	return owners
}

// keepAccount spares a later read only if the account is plain, so that a payment needs nothing else of it but the balance.
func (c *userCache) keepAccount(a bank.Account, at version) {
	a.Balance = 0
	entry := &cached[bank.Account]{value: a, user: a.Owner.ID, at: at, outline: !isPlain(&a)}
	c.mu.Lock()
	defer c.mu.Unlock()
	c.accounts.set(a.ID, entry)
	c.accountsByIBAN.set(string(a.IBAN), entry)
	if a.Primary {
		c.primary.set(a.Owner.ID, entry)
	}
}

func isPlain(a *bank.Account) bool {
	return a.PendingHolds == 0 && a.Held == 0 && !a.Blocked && !a.Closed && a.Alerts == bank.Thresholds{}
}

// plainAccount is isPlain, for accounts a.
const plainAccount = `a.pending_holds = 0 AND a.held = 0 AND NOT a.blocked AND NOT a.closed AND a.alert_below IS NULL AND a.alert_above IS NULL`

// keepLogin passes over a member of an organization, whose rules change without them.
func (c *userCache) keepLogin(login auth.Login, at version) {
	var entry *cached[auth.Login]
	if login.User.OrganizationID == nil {
		entry = &cached[auth.Login]{value: login, user: login.User.ID, at: at}
	}
	c.mu.Lock()
	defer c.mu.Unlock()
	c.logins.set(login.SessionID, entry)
}

// boundedMap makes room by dropping an entry at random.
type boundedMap[K comparable, T any] map[K]*cached[T]

func (m boundedMap[K, T]) find(keys []K, found func(*cached[T])) (missing []K) {
	for _, key := range keys {
		if entry := m[key]; entry != nil && !entry.outline {
			found(entry)
		} else {
			missing = append(missing, key)
		}
	}
	return missing
}

// set removes the key if the entry is nil.
func (m *boundedMap[K, T]) set(key K, entry *cached[T]) {
	if delete(*m, key); entry == nil {
		return
	}
	if *m == nil {
		*m = boundedMap[K, T]{}
	}
	if len(*m) >= cacheSize {
		for other := range *m {
			delete(*m, other)
			break
		}
	}
	(*m)[key] = entry
}
