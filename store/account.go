package store

import (
	"context"
	"database/sql"
	"errors"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/bank"
	"github.com/tillbell/tillbell/internal/page"
)

const (
	accountColumns = `a.id, a.iban, a.name, a.balance, a.is_primary, a.blocked, a.closed, a.created_at,
		a.owner_id, u.display_name, u.name_version, u.email, u.verified, u.frozen, u.locked, u.deleted,
		a.currency, a.held, a.pending_holds, a.alert_below, a.alert_above,
		CASE WHEN a.pending_holds > 0 THEN (SELECT min(expires_at) FROM holds WHERE from_account_id = a.id AND ` + pending + `) END,
		` + ownerIsLimited
	accountsWithOwners = `accounts a JOIN users u ON u.id = a.owner_id`
	selectAccounts     = `SELECT ` + accountColumns + ` FROM ` + accountsWithOwners
)

var (
	updateAccount = bulkUpdate("accounts", "id uuid, balance bigint, held bigint, pending_holds bigint, blocked boolean, closed boolean")
	// updateBalance is for the usual account, and has less to send.
	updateBalance = bulkUpdate("accounts", "id uuid, balance bigint", "held = 0", "pending_holds = 0", "blocked = FALSE", "closed = FALSE")
)

var accountStatuses = map[bank.Status]string{
	bank.Closed: "a.closed",
	bank.Locked: "NOT a.closed AND u.locked",
	bank.Frozen: "NOT a.closed AND NOT u.locked AND (u.frozen OR a.blocked)",
	bank.Active: "NOT (a.closed OR u.locked OR u.frozen OR a.blocked)",
}

func accountFields(a *bank.Account) []any {
	return []any{
		uuidColumn{&a.ID}, (*string)(&a.IBAN), &a.Name, (*int64)(&a.Balance), &a.Primary, &a.Blocked, &a.Closed, &a.CreatedAt,
		uuidColumn{&a.Owner.ID}, &a.Owner.Name, &a.Owner.NameVersion, &a.Owner.Email, &a.Owner.Verified, &a.Owner.Frozen, &a.Owner.Locked, &a.Owner.Deleted,
		&a.Currency, (*int64)(&a.Held), &a.PendingHolds, &a.Alerts.Below, &a.Alerts.Above, optionalTime{&a.NextExpiry}, &a.Owner.Limited,
	}
}

func readAccounts(found func(*bank.Account), tail string, args ...any) read {
	var account bank.Account
	fields := accountFields(&account)
	return read{selectAccounts + tail, args, func(rows *sql.Rows) error {
		err := rows.Scan(fields...)
		if err == nil {
			found(new(account))
		}
		return err
	}}
}

func (q queries) accounts(ctx context.Context, tail string, args ...any) (accounts []*bank.Account, err error) {
	err = q.readEach(ctx, readAccounts(func(a *bank.Account) { accounts = append(accounts, a) }, tail, args...))
	return accounts, err
}

func (q queries) account(ctx context.Context, tail string, args ...any) (*bank.Account, error) {
	accounts, err := q.accounts(ctx, tail, args...)
	if err != nil || len(accounts) == 0 {
		return nil, err
	}
	return accounts[0], nil
}

// AccountByID returns nil when there is no such account.
func (q queries) AccountByID(ctx context.Context, id uuid.UUID) (*bank.Account, error) {
	return q.account(ctx, ` WHERE a.id = $1`, id)
}

// AccountByIBAN returns nil when there is no such account.
func (q queries) AccountByIBAN(ctx context.Context, iban bank.IBAN) (*bank.Account, error) {
	return q.account(ctx, ` WHERE a.iban = $1`, iban)
}

// OpenAccounts returns a user's accounts that are not closed, the primary one first.
func (q queries) OpenAccounts(ctx context.Context, owner uuid.UUID) ([]*bank.Account, error) {
	return q.accounts(ctx, ` WHERE a.owner_id = $1 AND NOT a.closed ORDER BY a.is_primary DESC, a.created_at, a.id`, owner)
}

// AccountsAfter returns a page of all accounts, in id order.
func (q queries) AccountsAfter(ctx context.Context, after uuid.UUID, limit int) ([]*bank.Account, error) {
	return q.accounts(ctx, ` WHERE a.id > $1 ORDER BY a.id LIMIT $2`, after, limit)
}

// PrimaryAccount reads the account and its owner's latest notification number in one statement, so that they agree.
func (db *DB) PrimaryAccount(ctx context.Context, owner uuid.UUID) (account *bank.Account, seq int64, err error) {
	account = &bank.Account{}
	err = db.scan(ctx, func(rows *sql.Rows) error { return rows.Scan(append(accountFields(account), &seq)...) }, `
		SELECT `+accountColumns+`, s.seq FROM `+accountsWithOwners+` JOIN streams s ON s.id = u.id
		WHERE a.owner_id = $1 AND a.is_primary`, owner)
	return account, seq, err
}

// Accounts returns a page of accounts, newest first.
func (db *DB) Accounts(ctx context.Context, by bank.AccountFilter, request page.Request) (page.Of[*bank.Account], error) {
	var f filter
	match(&f, "a.owner_id = ?", by.OwnerID)
	counted := "accounts a"
	if by.Status != "" {
		f.add(accountStatuses[by.Status])
		counted = accountsWithOwners
	}
	total, err := one[int64](ctx, db.queries, `SELECT count(*) FROM `+counted+f.where(), f.args...)
	if err != nil {
		return page.Of[*bank.Account]{}, err
	}
	tail := f.where() + ` ORDER BY a.created_at DESC, a.id DESC LIMIT ` + f.arg(request.Size) + ` OFFSET ` + f.arg(request.Offset())
	accounts, err := db.accounts(ctx, tail, f.args...)
	return page.New(request, total, accounts), err
}

// CreateAccount adds an empty account, and gives it an IBAN that is free.
func (tx *Tx) CreateAccount(ctx context.Context, a *bank.Account) error {
	const tries = 8
	for range tries {
		a.IBAN = bank.NewIBAN()
		added, err := tx.exec(ctx, `
			INSERT INTO accounts (id, owner_id, iban, name, balance, is_primary, blocked, closed, created_at, currency)
			VALUES ($1, $2, $3, $4, 0, $5, FALSE, FALSE, $6, $7) ON CONFLICT (iban) DO NOTHING`,
			a.ID, a.Owner.ID, a.IBAN, a.Name, a.Primary, a.CreatedAt, a.Currency)
		if err != nil || added == 1 {
			return err
		}
	}
	return errors.New("found no free IBAN")
}

// SaveAccount writes an account's balance and marks.
func (tx *Tx) SaveAccount(a *bank.Account) {
	if isPlain(a) {
		tx.buffer(updateBalance, a.ID, int64(a.Balance))
	} else {
		tx.buffer(updateAccount, a.ID, int64(a.Balance), int64(a.Held), a.PendingHolds, a.Blocked, a.Closed)
	}
}

// SaveAlerts writes an account's thresholds.
func (tx *Tx) SaveAlerts(ctx context.Context, a *bank.Account) error {
	return tx.run(ctx, `UPDATE accounts SET alert_below = $2, alert_above = $3 WHERE id = $1`, a.ID, a.Alerts.Below, a.Alerts.Above)
}

// Balances returns the sum of each user's accounts in the main currency.
func (q queries) Balances(ctx context.Context, users []uuid.UUID) (map[uuid.UUID]bank.Total, error) {
	rows, err := all[struct {
		OwnerID uuid.UUID
		Balance bank.Money
	}](ctx, q, `SELECT owner_id, balance FROM accounts WHERE owner_id = ANY($1::uuid[]) AND currency = '' AND NOT closed`, users)
	balances := make(map[uuid.UUID]bank.Total, len(users))
	for _, row := range rows {
		balances[row.OwnerID] = balances[row.OwnerID].Plus(row.Balance)
	}
	return balances, err
}

// HasMoney reports whether any of a user's accounts is above zero, or has a hold pending in its favour.
func (tx *Tx) HasMoney(ctx context.Context, user uuid.UUID) (bool, error) {
	return one[bool](ctx, tx.queries, `
		SELECT EXISTS (SELECT 1 FROM accounts WHERE owner_id = $1 AND balance > 0) OR EXISTS (SELECT 1 FROM holds WHERE payee_id = $1 AND `+pending+`)`, user)
}
