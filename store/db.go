// Package store holds all of Tillbell's SQL.
//
// The SQL is PostgreSQL's, and SQLite translates the few phrases that it lacks.
//
// Locks are taken in one order: the policy lock, users' streams by id, any
// other rows, the staff stream, and last the report's running figures.
package store

import (
	"context"
	"errors"
	"math/rand/v2"
	"sync"
	"time"

	"github.com/jmoiron/sqlx"

	"github.com/tillbell/tillbell/internal/delivery"
	"github.com/tillbell/tillbell/notify"
)

// queryTimeout bounds every query and every transaction, so that a hung database is a 503 within five seconds.
const queryTimeout = 4 * time.Second

// activityShards is how many rows a quarter-hour's figures may be spread over. Each node draws one, so none waits for another.
const activityShards = 1 << 32

// Config says where the data lives.
type Config struct {
	// URL is PostgreSQL's. When it is empty, the data is in the SQLite file at Path.
	URL  string
	Path string
	// SecretKey encrypts queued mail, and the secrets of webhooks and push.
	SecretKey string
	// Relayed says that events are also queued for a message broker.
	Relayed bool
}

// Committed is what a transaction left for others to carry on.
type Committed struct {
	Updates []notify.Update
	Mail    bool
	Relay   bool
	// Lanes is where it queued deliveries, those of mail and the broker too.
	Lanes []delivery.Lane
}

// DB is the database. Its methods read; changes go through a Tx.
type DB struct {
	queries
	pools
	probe   *writeProbe
	keys    sealingKeys
	relayed bool
	shard   int64
	// shardsInUse are each held by a group commit, of which three may run at once.
	shardsInUse [3]sync.Mutex
	skew        skewGuard
	cache       userCache
	committed   func(Committed)
}

type pools struct {
	reader, writer *sqlx.DB
	// lookups reads logins and streams' heads, which must not wait behind a slow report.
	lookups *sqlx.DB
}

// dialect is all that differs between the two databases.
type dialect interface {
	// migrate brings the schema up to date.
	migrate(ctx context.Context) error
	connect(probe *writeProbe) pools
	watchInstance(changed func(instance string))
	// readFirst runs, in order, the reads that open a scripted transaction.
	readFirst(ctx context.Context, q queries, reads []read) error
	// writeBulk carries out a transaction's buffered writes.
	writeBulk(ctx context.Context, q queries, writes []*bulkRows) error
	// searchUsers narrows users u to those that hold a folded substring.
	searchUsers(f *filter, folded string)
}

// Open connects to the database and migrates it.
func Open(ctx context.Context, config Config) (*DB, error) {
	var (
		d   dialect
		err error
	)
	if config.URL == "" {
		d, err = newSQLite(config.Path)
	} else {
		d, err = newPostgres(config.URL)
	}
	if err != nil {
		return nil, err
	}
	if err := d.migrate(ctx); err != nil {
		return nil, err
	}

	probe := newWriteProbe()
	p := d.connect(probe)
	return &DB{
		queries:   queries{on: p.reader, dialect: d},
		pools:     p,
		probe:     probe,
		keys:      deriveSealingKeys(config.SecretKey),
		relayed:   config.Relayed,
		shard:     rand.Int64N(activityShards), //nolint:gosec // only spreads load
		committed: func(Committed) {},
	}, nil
}

func (db *DB) byKey() queries { return queries{on: db.lookups, dialect: db.dialect} }

// Embedded reports whether the database is a file that this process writes itself.
func (db *DB) Embedded() bool {
	_, is := db.dialect.(*embedded)
	return is
}

// OnCommit sets what runs after each commit. Call it before the first write. The function must not block.
func (db *DB) OnCommit(committed func(Committed)) { db.committed = committed }

// Ping reports whether the database answers.
func (db *DB) Ping(ctx context.Context) error {
	_, err := one[int](ctx, db.queries, `SELECT 1`)
	return err
}

// Close closes every connection.
func (db *DB) Close() error {
	return errors.Join(db.reader.Close(), db.writer.Close(), db.lookups.Close())
}

// Fact returns the value that was recorded under a name, recording this one if it is the first.
func (db *DB) Fact(ctx context.Context, name, value string) (recorded string, err error) {
	err = db.update(ctx, func(tx *Tx) error {
		recorded, err = one[string](ctx, tx.queries, `
			INSERT INTO facts (name, value) VALUES ($1, $2)
			ON CONFLICT (name) DO UPDATE SET value = facts.value RETURNING value`, name, value)
		return err
	})
	return recorded, err
}
