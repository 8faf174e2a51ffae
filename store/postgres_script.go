package store

import (
	"bytes"
	"context"
	"database/sql/driver"
	"encoding/hex"
	"fmt"
	"slices"

	"github.com/google/uuid"
	"github.com/lib/pq"
)

// script is a BEGIN and a transaction's first reads, which share a round trip. lib/pq has no pipelining, so
// they go as one simple query, in which each statement still sees all that was committed before it began.
type script []read

// runScript is the query whose one argument is a script.
const runScript = "script"

// scriptedKey marks the context of a transaction that leaves its BEGIN to a script.
type scriptedKey struct{}

func (*postgres) readFirst(ctx context.Context, q queries, reads []read) error {
	rows, err := q.on.QueryContext(ctx, runScript, script(reads))
	if err != nil {
		return classify(err)
	}
	defer rows.Close()
	for i, r := range reads {
		if i > 0 && !rows.NextResultSet() {
			return classify(fmt.Errorf("the script ended after %d reads: %w", i, rows.Err()))
		}
		if err := eachRow(rows, r.row); err != nil {
			return err
		}
	}
	return nil
}

func (c *postgresConn) runScript(ctx context.Context, reads script) (driver.Rows, error) {
	text := []byte("BEGIN READ WRITE")
	for _, r := range reads {
		name, err := c.named(ctx, r.query)
		if err != nil {
			return nil, err
		}
		text = append(text, "; EXECUTE "+name+" ("...)
		for _, arg := range r.args {
			text = append(appendLiteral(text, arg), ',')
		}
		text[len(text)-1] = ')'
	}
	rows, err := c.rawConn.(driver.QueryerContext).QueryContext(ctx, string(text), nil)
	return rows, badIfStandby(err)
}

// named prepares a query on its first use. Scripts are made of a fixed few.
func (c *postgresConn) named(ctx context.Context, query string) (string, error) {
	if name, known := c.names[query]; known {
		return name, nil
	}
	name := fmt.Sprint("read", len(c.names))
	if _, err := c.rawConn.(driver.ExecerContext).ExecContext(ctx, "PREPARE "+name+" AS "+query, nil); err != nil {
		return "", err
	}
	c.names[query] = name
	return name, nil
}

func appendLiteral(text []byte, arg any) []byte {
	switch value := arg.(type) {
	case []uuid.UUID:
		text = append(slices.Grow(text, len(value)*(hex.EncodedLen(len(uuid.Nil))+1)), "'{"...)
		for i := range value {
			text = append(hex.AppendEncode(text, value[i][:]), ',')
		}
		return append(bytes.TrimSuffix(text, []byte(",")), "}'"...)
	case []string:
		array, _ := pq.StringArray(orEmpty(value)).Value() // fails on nothing
		return appendLiteral(text, array)
	case string:
		return append(text, pq.QuoteLiteral(value)...)
	default:
		panic(fmt.Sprintf("%T cannot go in a script", arg))
	}
}
