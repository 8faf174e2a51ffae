package store

import (
	"context"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/bank"
)

var insertWord = bulkInsert("history_words", "user_id uuid, word text, transaction_id uuid, name_of uuid", "ON CONFLICT DO NOTHING")

// IndexedThrough returns the last of a user's records whose words are in, or uuid.Nil.
func (q queries) IndexedThrough(ctx context.Context, user uuid.UUID) (uuid.UUID, error) {
	through, err := find[uuid.UUID](ctx, q, `SELECT through FROM history_indexes WHERE user_id = $1`, user)
	if through == nil {
		return uuid.Nil, err
	}
	return *through, nil
}

// AddWords does nothing if another search has got as far already.
func (db *DB) AddWords(ctx context.Context, user, through uuid.UUID, words []bank.Word) error {
	return db.update(ctx, func(tx *Tx) error {
		moved, err := tx.exec(ctx, `
			INSERT INTO history_indexes (user_id, through) VALUES ($1, $2)
			ON CONFLICT (user_id) DO UPDATE SET through = excluded.through WHERE history_indexes.through < excluded.through`, user, through)
		if moved == 0 {
			return err
		}
		for _, word := range words {
			tx.buffer(insertWord, user, word.Text, word.TransactionID, word.NameOf)
		}
		return nil
	})
}

// forgetWords takes a user's name out of other people's indexes, and removes their own.
func (tx *Tx) forgetWords(ctx context.Context, user uuid.UUID) error {
	return tx.runEach(ctx, []string{
		`DELETE FROM history_words WHERE name_of = $1`,
		`DELETE FROM history_words WHERE user_id = $1`,
		`DELETE FROM history_indexes WHERE user_id = $1`,
	}, user)
}

// thinWords does most of forgetWords' work beforehand, in as many transactions as that takes.
func (db *DB) thinWords(ctx context.Context, user uuid.UUID) error {
	const most = 5000
	for _, column := range []string{"name_of", "user_id"} {
		for removed := int64(most); removed == most; {
			if err := db.update(ctx, func(tx *Tx) (err error) {
				if err := tx.run(ctx, `DELETE FROM history_indexes WHERE user_id = $1`, user); err != nil {
					return err
				}
				removed, err = tx.exec(ctx, `DELETE FROM history_words WHERE (user_id, word, transaction_id) IN (
					SELECT user_id, word, transaction_id FROM history_words WHERE `+column+` = $1 LIMIT $2)`, user, most)
				return err
			}); err != nil {
				return err
			}
		}
	}
	return nil
}
