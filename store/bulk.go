package store

import (
	"context"
	"database/sql/driver"
	"fmt"
	"strings"
	"sync"
)

// bulkWrite is a statement whose rows are buffered, and sent together just before the commit.
type bulkWrite struct {
	number  byte
	columns []string
	types   []string
	// oneRow writes a single row. fromArrays writes them all, given a table named v that holds them.
	oneRow     string
	fromArrays func(source string) string
	// spare holds the *bulkRows of earlier transactions, for their room.
	spare sync.Pool
}

// bulkRows is what one transaction has buffered for a bulkWrite, as an array for each column.
type bulkRows struct {
	*bulkWrite
	arrays []array
	count  int
}

// bulkWrites counts them, as the program starts.
var bulkWrites byte

// newBulkWrite reads columns written as "id uuid, amount bigint".
func newBulkWrite(columns string) *bulkWrite {
	bulkWrites++
	write := &bulkWrite{number: bulkWrites}
	for column := range strings.SplitSeq(columns, ",") {
		name, typ, _ := strings.Cut(strings.TrimSpace(column), " ")
		write.columns, write.types = append(write.columns, name), append(write.types, typ)
	}
	return write
}

// bulkInsert adds rows. A conflict clause may follow.
func bulkInsert(table, columns string, onConflict ...string) *bulkWrite {
	write := newBulkWrite(columns)
	into := fmt.Sprintf("INSERT INTO %s (%s) ", table, strings.Join(write.columns, ", "))
	tail := " " + strings.Join(onConflict, " ")
	write.oneRow = into + "VALUES (" + placeholders(1, len(write.columns)) + ")" + tail
	write.fromArrays = func(source string) string { return into + "SELECT * FROM " + source + tail }
	return write
}

// bulkUpdate changes rows by id, which is the first column. A transaction may give each id only once.
// Assignments that are the same for every row may follow.
func bulkUpdate(table, columns string, constants ...string) *bulkWrite {
	write := newBulkWrite(columns)
	changed := write.columns[1:]
	set := fmt.Sprintf("UPDATE %s SET %s = ", table, strings.Join(append(constants, "("+strings.Join(changed, ", ")+")"), ", "))
	write.oneRow = set + "(" + placeholders(2, len(write.columns)) + ") WHERE id = $1"
	fromRow := set + "ROW(v." + strings.Join(changed, ", v.") + ") FROM "
	write.fromArrays = func(source string) string { return fromRow + source + " WHERE " + table + ".id = v.id" }
	return write
}

// buffer adds a row. Nothing in the transaction can read it back.
func (tx *Tx) buffer(write *bulkWrite, row ...any) {
	rows := tx.rowsFor(write)
	for column := range rows.arrays {
		rows.arrays[column] = rows.arrays[column].with(row[column])
	}
	rows.count++
}

func (tx *Tx) rowsFor(write *bulkWrite) *bulkRows {
	for _, rows := range tx.writes {
		if rows.bulkWrite == write {
			return rows
		}
	}
	rows, used := write.spare.Get().(*bulkRows)
	if !used {
		rows = &bulkRows{bulkWrite: write, arrays: mapRows(write.types, newArray)}
	}
	tx.writes = append(tx.writes, rows)
	return rows
}

func (rows *bulkRows) executeEach(ctx context.Context, statement driver.StmtExecContext) error {
	args := make([]driver.NamedValue, len(rows.arrays))
	unread := mapRows(rows.arrays, func(a array) []byte { return a[arrayHeaderSize:] })
	for range rows.count {
		for column, typ := range rows.types {
			args[column] = driver.NamedValue{Ordinal: column + 1, Value: nextElement(&unread[column], typ)}
		}
		if _, err := statement.ExecContext(ctx, args); err != nil {
			return err
		}
	}
	return nil
}

func (rows *bulkRows) release() {
	for column, a := range rows.arrays {
		rows.arrays[column] = a[:arrayHeaderSize]
	}
	rows.count = 0
	rows.spare.Put(rows)
}
