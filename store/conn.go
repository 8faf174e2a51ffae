package store

import (
	"context"
	"database/sql"
	"database/sql/driver"
	"errors"
	"time"

	"github.com/google/uuid"
	"github.com/jmoiron/sqlx"
)

// maxStatements bounds the prepared statements of one connection.
const maxStatements = 256

// rawConn is what both drivers' connections offer.
type rawConn interface {
	driver.Conn
	driver.ConnBeginTx
	driver.ConnPrepareContext
	driver.SessionResetter
	driver.Validator
}

// adapter fits one connection to its database.
type adapter interface {
	translate(query string) string
	// list encodes a slice of UUIDs, strings or numbers as one argument.
	list(values any) (driver.Value, error)
	// limit makes the next call end by ctx's deadline, and returns the context to give the driver.
	limit(ctx context.Context) context.Context
}

// conn prepares each statement once. That halves PostgreSQL's round trips, and spares SQLite its parser.
type conn struct {
	rawConn
	adapter
	statements map[string]driver.Stmt
	probe      *writeProbe
}

// connector opens the connections of one pool.
type connector func(ctx context.Context) (driver.Conn, adapter, error)

// poolConnector is a connector as database/sql wants it.
type poolConnector struct {
	open  connector
	probe *writeProbe
}

func newPool(open connector, size int, probe *writeProbe) *sqlx.DB {
	pool := sql.OpenDB(poolConnector{open, probe})
	pool.SetMaxOpenConns(size)
	pool.SetMaxIdleConns(size)
	pool.SetConnMaxIdleTime(10 * time.Minute)
	db := sqlx.NewDb(pool, "postgres")
	db.Mapper = columnMapper
	return db
}

func (p poolConnector) Connect(ctx context.Context) (driver.Conn, error) {
	opened, adapter, err := p.open(ctx)
	if err != nil {
		return nil, unavailable(err)
	}
	raw, ok := opened.(rawConn)
	if !ok {
		return nil, errors.Join(errors.New("the database driver lacks context support"), opened.Close())
	}
	return &conn{rawConn: raw, adapter: adapter, statements: map[string]driver.Stmt{}, probe: p.probe}, nil
}

func (poolConnector) Driver() driver.Driver { return nil }

// CheckNamedValue sends a UUID as its 16 bytes, and a list as one argument.
func (c *conn) CheckNamedValue(arg *driver.NamedValue) (err error) {
	switch value := arg.Value.(type) {
	case nil, int64, string, bool, []byte, script, *bulkRows:
	case uuid.UUID:
		arg.Value = value[:]
	case *uuid.UUID:
		if arg.Value = nil; value != nil {
			arg.Value = value[:]
		}
	case []uuid.UUID, []string, []int64:
		arg.Value, err = c.list(value)
	default:
		return driver.ErrSkip
	}
	return err
}

func (c *conn) BeginTx(ctx context.Context, options driver.TxOptions) (driver.Tx, error) {
	tx, err := c.rawConn.BeginTx(c.limit(ctx), options)
	if err != nil {
		return nil, c.retryable(ctx, err)
	}
	return observedTx{tx, c.probe}, nil
}

// observedTx shows the probe how a commit ended, which is where SQLite meets a full disk.
type observedTx struct {
	driver.Tx
	probe *writeProbe
}

func (tx observedTx) Commit() error {
	err := tx.Tx.Commit()
	tx.probe.observe(err)
	return err
}

func (c *conn) QueryContext(ctx context.Context, query string, args []driver.NamedValue) (driver.Rows, error) {
	rows, err := c.query(c.limit(ctx), query, args)
	c.probe.observe(err)
	return rows, c.retryable(ctx, err)
}

func (c *conn) query(ctx context.Context, query string, args []driver.NamedValue) (driver.Rows, error) {
	if query == runScript {
		return c.rawConn.(*postgresConn).runScript(ctx, args[0].Value.(script))
	}
	statement, err := c.prepared(ctx, query)
	if err != nil {
		return nil, err
	}
	return statement.(driver.StmtQueryContext).QueryContext(ctx, args)
}

func (c *conn) ExecContext(ctx context.Context, query string, args []driver.NamedValue) (driver.Result, error) {
	ctx = c.limit(ctx)
	statement, err := c.prepared(ctx, query)
	if err != nil {
		return nil, err
	}
	result, err := execute(ctx, statement.(driver.StmtExecContext), args)
	c.probe.observe(err)
	return result, err
}

// execute runs a statement once, or for each row if its argument is *bulkRows.
func execute(ctx context.Context, statement driver.StmtExecContext, args []driver.NamedValue) (driver.Result, error) {
	if len(args) == 1 {
		if rows, ok := args[0].Value.(*bulkRows); ok {
			return driver.ResultNoRows, rows.executeEach(ctx, statement)
		}
	}
	return statement.ExecContext(ctx, args)
}

// retryable lets the pool try another connection when this one died while idle.
// That is safe because nothing is ever written outside a transaction.
func (c *conn) retryable(ctx context.Context, err error) error {
	if err != nil && !c.IsValid() && ctx.Err() == nil {
		return errors.Join(driver.ErrBadConn, err)
	}
	return err
}

func (c *conn) prepared(ctx context.Context, query string) (driver.Stmt, error) {
	if statement, ok := c.statements[query]; ok {
		return statement, nil
	}
	if len(c.statements) == maxStatements {
		if err := c.closeStatements(); err != nil {
			return nil, err
		}
	}
	statement, err := c.PrepareContext(ctx, c.translate(query))
	if err == nil {
		c.statements[query] = statement
	}
	return statement, err
}

func (c *conn) closeStatements() (err error) {
	for _, statement := range c.statements {
		err = errors.Join(err, statement.Close())
	}
	clear(c.statements)
	return err
}

func (c *conn) Close() error {
	ctx, cancel := context.WithTimeout(context.Background(), 100*time.Millisecond)
	defer cancel()
	c.limit(ctx)
	// SQLite keeps its file open until these are closed. On a dead socket they fail, which no longer matters.
	_ = c.closeStatements()
	return c.rawConn.Close()
}
