package store

import (
	"context"
	"database/sql"
	"encoding/hex"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/google/uuid"
	"github.com/jmoiron/sqlx"
	"github.com/lib/pq"
)

// movedTable is a table that both schemas have, with the columns that both have.
type movedTable struct {
	name    string
	columns []postgresColumn
	rows    int64
}

type postgresColumn struct {
	Relation, Name, Type string
	// Sequence is what numbers new rows, if anything does.
	Sequence sql.NullString
}

// pairTables fails rather than leave behind a table or a column. Search indexes and row numbers are SQLite's own.
func pairTables(ctx context.Context, source *stoppedBank, tx *sqlx.Tx) ([]movedTable, error) {
	var theirs []postgresColumn
	if err := tx.SelectContext(ctx, &theirs, `
		SELECT table_name AS relation, column_name AS name, udt_name AS type,
			coalesce(substring(column_default FROM '^nextval\(''(.*)'''), pg_get_serial_sequence(quote_ident(table_name), column_name)) AS sequence
		FROM information_schema.columns WHERE table_schema = current_schema()`); err != nil {
		return nil, err
	}
	var ours []struct {
		Relation, Name string
		Numbering      bool
	}
	if err := source.SelectContext(ctx, &ours, `
		SELECT t.name AS relation, c.name, c.pk = 1 AND upper(c.type) = 'INTEGER' AND NOT t.wr AS numbering
		FROM pragma_table_list t, pragma_table_info(t.name) c
		WHERE t.schema = 'main' AND t.type = 'table' AND t.name NOT LIKE 'sqlite\_%' ESCAPE '\' AND t.name <> 'goose_db_version'
		ORDER BY t.name, c.cid`); err != nil {
		return nil, err
	}

	var tables []movedTable
	for _, column := range ours {
		if len(tables) == 0 || tables[len(tables)-1].name != column.Relation {
			table := movedTable{name: column.Relation}
			if err := source.GetContext(ctx, &table.rows, `SELECT count(*) FROM `+pq.QuoteIdentifier(table.name)); err != nil {
				return nil, err
			}
			tables = append(tables, table)
		}
		table := &tables[len(tables)-1]
		if i := slices.IndexFunc(theirs, func(c postgresColumn) bool { return c.Relation == column.Relation && c.Name == column.Name }); i >= 0 {
			table.columns = append(table.columns, theirs[i])
		} else if !column.Numbering {
			return nil, fmt.Errorf("PostgreSQL's schema has no place for %s.%s", column.Relation, column.Name)
		}
	}
	return tables, nil
}

// copy streams the table's rows, in place of any that a migration put there.
func (t movedTable) copy(ctx context.Context, source *stoppedBank, tx *sqlx.Tx, copied func()) error {
	table := pq.QuoteIdentifier(t.name)
	columns := strings.Join(mapRows(t.columns, func(c postgresColumn) string { return pq.QuoteIdentifier(c.Name) }), ", ")
	if _, err := tx.ExecContext(ctx, `TRUNCATE `+table); err != nil {
		return err
	}
	rows, err := source.QueryxContext(ctx, `SELECT `+columns+` FROM `+table)
	if err != nil {
		return err
	}
	defer rows.Close()
	into, err := tx.PrepareContext(ctx, `COPY `+table+` (`+columns+`) FROM STDIN`)
	if err != nil {
		return err
	}
	defer into.Close()
	if err := t.stream(ctx, rows, into, copied); err != nil {
		return err
	}

	for _, column := range t.columns {
		if column.Sequence.Valid {
			query := fmt.Sprintf(`SELECT setval($1::text, max(%[1]s)) FROM %s HAVING max(%[1]s) > 0`, pq.QuoteIdentifier(column.Name), table)
			if _, err := tx.ExecContext(ctx, query, column.Sequence.String); err != nil {
				return err
			}
		}
	}
	_, err = tx.ExecContext(ctx, `ANALYZE `+table)
	return err
}

func (t movedTable) stream(ctx context.Context, rows *sqlx.Rows, into *sql.Stmt, copied func()) error {
	values, pointers := make([]any, len(t.columns)), make([]any, len(t.columns))
	for i := range values {
		pointers[i] = &values[i]
	}
	for rows.Next() {
		if err := rows.Scan(pointers...); err != nil {
			return err
		}
		for i, column := range t.columns {
			values[i] = column.convert(values[i])
		}
		if _, err := into.ExecContext(ctx, values...); err != nil {
			return err
		}
		copied()
	}
	if err := rows.Err(); err != nil {
		return err
	}
	result, err := into.ExecContext(ctx)
	if err != nil {
		return err
	}
	if stored, _ := result.RowsAffected(); stored != t.rows {
		return fmt.Errorf("%d of its %d rows arrived", stored, t.rows)
	}
	return into.Close()
}

// convert undoes how SQLite stores the types that it lacks. PostgreSQL refuses what still does not fit, and names the column.
func (c postgresColumn) convert(value any) any {
	switch stored := value.(type) {
	case int64:
		if c.Type == "timestamptz" {
			return time.UnixMicro(stored).UTC()
		}
	case []byte:
		switch {
		case c.Type == "uuid" && len(stored) == len(uuid.Nil):
			return hex.EncodeToString(stored)
		case c.Type != "bytea":
			return string(stored)
		case stored == nil: // The driver gives an empty blob so.
			return []byte{}
		}
	case string:
		if c.Type == "bytea" {
			return []byte(stored)
		}
	}
	return value
}
