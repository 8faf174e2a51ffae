package store

import (
	"context"
	"errors"
	"fmt"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/internal/secret"
)

// sealedColumn is a column that SECRET_KEY encrypts, in a table whose key is a UUID named id.
type sealedColumn struct {
	table, column string
	// purpose is what its key is derived for.
	purpose string
	// letter means that the label is a letter's, and not just the row's id.
	letter bool
}

// sealedColumns is all that is encrypted. A test fails when a column of bytes is neither here nor known to be in the clear.
var sealedColumns = []sealedColumn{
	// Confirming moves a secret from the first of these to the second, so it cannot slip between them.
	{table: "users", column: "totp_pending", purpose: "totp"},
	{table: "users", column: "totp_secret", purpose: "totp"},
	{table: "deliveries", column: "sealed", purpose: "mail", letter: true},
	{table: "push_devices", column: "sealed", purpose: "push"},
	{table: "push_keys", column: "sealed", purpose: "push"},
	{table: "webhooks", column: "sealed", purpose: "webhook"},
	// No node starts without these, so while they wait for the end, a rotation that was cut short cannot go unnoticed.
	{table: "signing_keys", column: "sealed", purpose: "signing keys"},
}

const (
	sealedPerRead = 500
	// maxResealPasses leaves room for what a node wrote meanwhile.
	maxResealPasses = 4
)

// Reseal encrypts with the ring's current key all that its previous key did, beside running nodes. It calls resealed for each value.
func (db *DB) Reseal(ctx context.Context, ring string, resealed func()) error {
	for _, column := range sealedColumns {
		key := secret.Derive(ring, column.purpose)
		for pass, found := 0, true; found; pass++ {
			if pass == maxResealPasses {
				return fmt.Errorf("a node still writes %s with the previous key: restart every node with the new SECRET_KEY first", column.table)
			}
			var err error
			if found, err = db.resealColumn(ctx, column, key, resealed); err != nil {
				return fmt.Errorf("re-encrypt %s.%s: %w", column.table, column.column, err)
			}
		}
	}
	return nil
}

type sealedRow struct {
	ID              uuid.UUID
	Sealed          []byte
	Kind, Recipient string
}

// resealColumn reports whether it found anything under the previous key.
func (db *DB) resealColumn(ctx context.Context, c sealedColumn, key *secret.Key, resealed func()) (found bool, err error) {
	columns := "id, " + c.column + " AS sealed"
	if c.letter {
		columns += ", kind, recipient"
	}
	// Empty rows are read too, so that each query's work is bounded.
	for after, from := uuid.Nil, ">="; ; from = ">" {
		rows, err := all[sealedRow](ctx, db.queries, `SELECT `+columns+` FROM `+c.table+` WHERE id `+from+` $1 ORDER BY id LIMIT $2`, after, sealedPerRead)
		if err != nil || len(rows) == 0 {
			return found, err
		}
		for _, row := range rows {
			changed, err := db.resealRow(ctx, c, key, row)
			if err != nil {
				return found, err
			}
			if after = row.ID; changed {
				found = true
				resealed()
			}
		}
	}
}

func (db *DB) resealRow(ctx context.Context, c sealedColumn, key *secret.Key, row sealedRow) (changed bool, err error) {
	if len(row.Sealed) == 0 {
		return false, nil
	}
	label := row.ID[:]
	if c.letter {
		label = letterLabel(row.ID, row.Kind, row.Recipient)
	}
	fresh, err := key.Reseal(row.Sealed, label)
	if errors.Is(err, secret.ErrUnreadable) {
		return false, fmt.Errorf("the row %s opens with neither SECRET_KEY nor SECRET_KEY_PREVIOUS", row.ID)
	}
	if fresh == nil {
		return false, err
	}
	return true, db.update(ctx, func(tx *Tx) error {
		// A node saves a user's whole row under this lock, and would put back what it had read. Other rows have no such lock.
		if err := tx.Lock(ctx, row.ID); err != nil {
			return err
		}
		return tx.run(ctx, fmt.Sprintf(`UPDATE %s SET %[2]s = $3 WHERE id = $1 AND %[2]s = $2`, c.table, c.column), row.ID, row.Sealed, fresh)
	})
}
