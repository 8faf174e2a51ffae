package store

import (
	"context"
	"database/sql"
	"database/sql/driver"
	"errors"
	"fmt"
	"net"
	"slices"
	"strconv"
	"strings"

	"github.com/jmoiron/sqlx"

	"github.com/tillbell/tillbell/internal/fault"
	"github.com/tillbell/tillbell/internal/page"
)

// queries runs SQL on the pool of readers or in a transaction. A read declared on it serves both.
type queries struct {
	on      sqlx.ExtContext
	dialect dialect
}

// all returns every row, as structs or as single values. Each query bounds its own length.
func all[T any](ctx context.Context, q queries, query string, args ...any) ([]T, error) {
	ctx, cancel := context.WithTimeout(ctx, queryTimeout)
	defer cancel()
	var rows []T
	err := sqlx.SelectContext(ctx, q.on, &rows, query, args...)
	return rows, classify(err)
}

// find returns the first row, or nil when there is none.
func find[T any](ctx context.Context, q queries, query string, args ...any) (*T, error) {
	rows, err := all[T](ctx, q, query, args...)
	if err != nil || len(rows) == 0 {
		return nil, err
	}
	return &rows[0], nil
}

// one returns a row that must exist.
func one[T any](ctx context.Context, q queries, query string, args ...any) (value T, err error) {
	row, err := find[T](ctx, q, query, args...)
	if err != nil {
		return value, err
	}
	if row == nil {
		return value, fmt.Errorf("%w: %s", sql.ErrNoRows, query)
	}
	return *row, nil
}

// scan calls row for each row. It spares the hottest queries the cost of reflection.
func (q queries) scan(ctx context.Context, row func(*sql.Rows) error, query string, args ...any) error {
	ctx, cancel := context.WithTimeout(ctx, queryTimeout)
	defer cancel()
	return q.rows(ctx, read{query, args, row})
}

// rows is scan without a timeout of its own.
func (q queries) rows(ctx context.Context, r read) error {
	rows, err := q.on.QueryContext(ctx, r.query, r.args...)
	if err != nil {
		return classify(err)
	}
	defer rows.Close()
	return eachRow(rows, r.row)
}

func eachRow(rows *sql.Rows, row func(*sql.Rows) error) error {
	for rows.Next() {
		if err := row(rows); err != nil {
			return classify(err)
		}
	}
	return classify(rows.Err())
}

// read is a scan that has yet to run, so that it can share a round trip with others.
type read struct {
	query string
	args  []any
	row   func(*sql.Rows) error
}

func (q queries) readEach(ctx context.Context, reads ...read) error {
	for _, r := range reads {
		if err := q.scan(ctx, r.row, r.query, r.args...); err != nil {
			return err
		}
	}
	return nil
}

// exec runs a statement, and returns how many rows it changed.
func (q queries) exec(ctx context.Context, query string, args ...any) (int64, error) {
	ctx, cancel := context.WithTimeout(ctx, queryTimeout)
	defer cancel()
	result, err := q.on.ExecContext(ctx, query, args...)
	if err != nil {
		return 0, classify(err)
	}
	return result.RowsAffected()
}

// run is exec for callers that do not need the count.
func (q queries) run(ctx context.Context, query string, args ...any) error {
	_, err := q.exec(ctx, query, args...)
	return err
}

// classify tells an outage, which a client may retry, from a bug.
func classify(err error) error {
	if _, classified := errors.AsType[*fault.Error](err); classified || err == nil {
		return err
	}
	_, network := errors.AsType[net.Error](err)
	if network || errors.Is(err, driver.ErrBadConn) || errors.Is(err, sql.ErrTxDone) ||
		errors.Is(err, context.Canceled) || postgresOutage(err) || sqliteOutage(err) {
		return unavailable(err)
	}
	return err
}

func unavailable(cause error) error { return fault.Busy("The database is unavailable", cause) }

// filter builds a WHERE clause. Only conditions written in this package go into its text; values are arguments.
type filter struct {
	conditions []string
	args       []any
	// nearby means that it is applied to few rows, for which asking a search index would cost more than it saves.
	nearby bool
}

// arg adds an argument and returns its placeholder.
func (f *filter) arg(value any) string {
	f.args = append(f.args, value)
	return "$" + strconv.Itoa(len(f.args))
}

// add adds a condition, in which each ? stands for the next value.
func (f *filter) add(condition string, values ...any) {
	for _, value := range values {
		condition = strings.Replace(condition, "?", f.arg(value), 1)
	}
	f.conditions = append(f.conditions, condition)
}

// match adds a condition, unless its value is zero.
func match[T comparable](f *filter, condition string, value T) {
	var zero T
	if value != zero {
		f.add(condition, value)
	}
}

func (f *filter) where() string {
	if len(f.conditions) == 0 {
		return ""
	}
	return " WHERE " + strings.Join(f.conditions, " AND ")
}

// listing is a query that is read a page at a time.
type listing struct {
	columns string
	from    string
	order   string
	filter
}

// paged returns one page of a listing, and counts the rest if that is asked for.
func paged[T any](ctx context.Context, q queries, l listing, request page.Request) (page.Of[T], error) {
	if request.Uncounted {
		items, err := itemsAt[T](ctx, q, l, request.Offset(), request.Size+1)
		return uncounted(request, items), err
	}
	items, err := pageItems[T](ctx, q, l, request)
	total := int64(request.Offset() + len(items))
	// A page that is neither full nor past the end is the last, which gives the total.
	if err == nil && (len(items) == request.Size || len(items) == 0 && request.Offset() > 0) {
		total, err = q.count(ctx, l)
	}
	return page.New(request, total, items), err
}

// uncounted takes a page's items and the first of the next, if there is one. Its total is as many as those prove.
func uncounted[T any](request page.Request, items []T) page.Of[T] {
	if len(items) == 0 {
		return page.New(request, 0, items)
	}
	return page.New(request, int64(request.Offset()+len(items)), items[:min(len(items), request.Size)])
}

func (q queries) count(ctx context.Context, l listing) (int64, error) {
	return one[int64](ctx, q, "SELECT count(*) FROM "+l.from+l.where(), l.args...)
}

// pageItems returns one page of a listing whose total is known some other way.
func pageItems[T any](ctx context.Context, q queries, l listing, request page.Request) ([]T, error) {
	return itemsAt[T](ctx, q, l, request.Offset(), request.Size)
}

func itemsAt[T any](ctx context.Context, q queries, l listing, offset, limit int) ([]T, error) {
	l.args = slices.Clone(l.args)
	query := "SELECT " + l.columns + " FROM " + l.from + l.where() +
		" ORDER BY " + l.order + " LIMIT " + l.arg(limit) + " OFFSET " + l.arg(offset)
	return all[T](ctx, q, query, l.args...)
}

// runEach runs several statements that take the same arguments.
func (q queries) runEach(ctx context.Context, statements []string, args ...any) error {
	for _, statement := range statements {
		if err := q.run(ctx, statement, args...); err != nil {
			return err
		}
	}
	return nil
}

// placeholders returns "$first, …, $last".
func placeholders(first, last int) string {
	var list []string
	for i := first; i <= last; i++ {
		list = append(list, "$"+strconv.Itoa(i))
	}
	return strings.Join(list, ", ")
}

// upsert adds a row, or replaces the one with the same key. The values are the key's, and then the other columns'.
func (q queries) upsert(ctx context.Context, table, key, columns string, values ...any) error {
	return q.run(ctx, fmt.Sprintf(`INSERT INTO %s (%s, %s) VALUES (%s) ON CONFLICT (%[2]s) DO UPDATE SET (%[3]s) = (SELECT excluded.%[5]s)`,
		table, key, columns, placeholders(1, len(values)), strings.ReplaceAll(columns, ", ", ", excluded.")), values...)
}
