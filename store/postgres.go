package store

import (
	"cmp"
	"context"
	"database/sql/driver"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"
	"time"

	lru "github.com/hashicorp/golang-lru/v2"

	"github.com/tillbell/tillbell/internal/fault"
)

const (
	postgresReaders = 10
	postgresWriters = 7
	postgresLookups = 3
	// abandonedPoll is how often the server is asked whether an abandoned transaction has ended.
	abandonedPoll = 250 * time.Millisecond
)

var errWritersStuck = errors.New("every writing connection is stuck in an earlier transaction; is a synchronous standby away?")

type postgres struct {
	*primary
	// bulkStatements are found by the numbers of their writes.
	bulkStatements *lru.Cache[string, string]
}

func newPostgres(url string) (*postgres, error) {
	config, err := parsePostgresURL(url)
	if err != nil {
		return nil, fmt.Errorf("DATABASE_URL %w", err)
	}
	statements, err := lru.New[string, string](maxStatements)
	return &postgres{newPrimary(config), statements}, err
}

// sessionSettings returns what every connection needs, whatever the server's defaults are, with these added.
func sessionSettings(more map[string]string) map[string]string {
	settings := map[string]string{
		"timezone":                      "UTC",
		"jit":                           "off",
		"standard_conforming_strings":   "on",
		"default_transaction_isolation": "read committed",
	}
	maps.Copy(settings, more)
	return settings
}

func (p *postgres) connect(probe *writeProbe) pools {
	reading := sessionSettings(map[string]string{
		// A plan made while a table was small would otherwise go on scanning it as it grows.
		"enable_seqscan":    "off",
		"statement_timeout": queryTimeout.String(),
		// A node that stalls must not keep its users' locks.
		"idle_in_transaction_session_timeout": queryTimeout.String(),
	})
	// These find their rows by key. Left alone, PostgreSQL may plan them again for each array of keys,
	// and would look for each page twice, the first time to read it ahead.
	byKey := map[string]string{
		"plan_cache_mode": "force_generic_plan", "enable_hashjoin": "off", "enable_mergejoin": "off", "effective_io_concurrency": "0",
	}
	maps.Copy(byKey, reading)

	lookups := newPool(p.connector(byKey), postgresLookups, probe)
	return pools{
		reader:  newPool(p.connector(reading), postgresReaders, probe),
		writer:  newPool(p.writeConnector(byKey, queries{on: lookups, dialect: p}), postgresWriters, probe),
		lookups: lookups,
	}
}

func (p *postgres) connector(settings map[string]string) connector {
	return func(ctx context.Context) (driver.Conn, adapter, error) {
		conn, err := p.dial(ctx, settings)
		return conn, conn, err
	}
}

// writeConnector counts a connection for as long as the server does. A COMMIT that waits for a
// synchronous standby heeds no timeout, and outlives its socket. Cancelling it would let other
// transactions see, and answer for, a commit that the standby lacks.
func (p *postgres) writeConnector(settings map[string]string, lookups queries) connector {
	places := make(chan struct{}, postgresWriters)
	return func(ctx context.Context) (driver.Conn, adapter, error) {
		ctx, cancel := context.WithTimeout(ctx, queryTimeout)
		defer cancel()
		select {
		case places <- struct{}{}:
		case <-ctx.Done():
			return nil, nil, errWritersStuck
		}
		conn, err := p.dial(ctx, settings)
		if err != nil {
			<-places
			return nil, nil, err
		}
		conn.closed = func(abandoned bool) {
			go func() {
				if abandoned {
					awaitTransactionEnd(lookups, conn.backend)
				}
				<-places
			}()
		}
		return conn, conn, nil
	}
}

// awaitTransactionEnd returns once a backend has left the transaction that it is in, or the pool has closed.
func awaitTransactionEnd(q queries, backend int64) {
	var first *time.Time
	for ; ; time.Sleep(abandonedPoll) {
		began, err := find[time.Time](context.Background(), q, `SELECT xact_start FROM pg_stat_activity WHERE pid = $1::bigint AND xact_start IS NOT NULL`, backend)
		switch {
		case fault.Is(err, fault.Unavailable):
		case began == nil, first != nil && !began.Equal(*first):
			return
		default:
			first = began
		}
	}
}

// writeBulk sends all of a transaction's rows in one statement, as one array for each column.
func (p *postgres) writeBulk(ctx context.Context, q queries, writes []*bulkRows) error {
	// Their order means nothing within a statement, and keeping to one makes for fewer statements.
	slices.SortFunc(writes, func(a, b *bulkRows) int { return cmp.Compare(a.number, b.number) })
	var (
		shape []byte
		args  = make([]any, 0, 64)
	)
	for _, write := range writes {
		shape = append(shape, write.number)
		for _, column := range write.arrays {
			args = append(args, column.closed(write.count))
		}
	}
	statement, known := p.bulkStatements.Get(string(shape))
	if !known {
		statement = bulkStatement(writes)
		p.bulkStatements.Add(string(shape), statement)
	}
	return q.run(ctx, statement, args...)
}

func bulkStatement(writes []*bulkRows) string {
	var (
		steps     = make([]string, len(writes))
		parameter int
	)
	for i, write := range writes {
		arrays := mapRows(write.types, func(typ string) string {
			parameter++
			return fmt.Sprintf("unnest($%d::%s[])", parameter, typ)
		})
		// In a FROM clause, each array would be copied to a store of its own.
		source := "(SELECT " + strings.Join(arrays, ", ") + ") AS v (" + strings.Join(write.columns, ", ") + ")"
		steps[i] = fmt.Sprintf("step%d AS (%s)", i, write.fromArrays(source))
	}
	return "WITH " + strings.Join(steps, ", ") + " SELECT 1"
}

func (*postgres) searchUsers(f *filter, folded string) {
	f.add(`u.search_key LIKE ?`, containing(folded))
}
