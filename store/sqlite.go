package store

import (
	"context"
	"crypto/sha256"
	"database/sql"
	"database/sql/driver"
	"encoding/hex"
	"encoding/json"
	"errors"
	"net/url"
	"os"
	"path/filepath"
	"regexp"
	"strings"

	"github.com/pressly/goose/v3"
	"modernc.org/sqlite"
	sqlitelib "modernc.org/sqlite/lib"
)

const (
	sqliteReaders = 4
	sqliteLookups = 2
	// sqlitePrimaryCode masks an extended error code down to its kind.
	sqlitePrimaryCode = 0xff
)

// embedded is SQLite: one writer, whose transaction is every lock at once, beside a pool of readers.
type embedded struct {
	path string
}

func newSQLite(path string) (*embedded, error) {
	path, err := filepath.Abs(path)
	if err != nil {
		return nil, err
	}
	if err := os.MkdirAll(filepath.Dir(path), 0o700); err != nil {
		return nil, err
	}
	// SQLite would make the file readable by everyone. Its journals copy this mode.
	file, err := os.OpenFile(path, os.O_CREATE|os.O_EXCL, 0o600)
	if err == nil {
		err = file.Close()
	}
	if err != nil && !errors.Is(err, os.ErrExist) {
		return nil, err
	}
	// This skips only the file's timestamps, as SQLite's own builds do. Where it is unknown, fsync stays.
	_, _ = sqlite.Fdatasync(true)
	return &embedded{path: path}, nil
}

func (e *embedded) dsn(lock string, pragmas ...string) string {
	options := url.Values{
		"_pragma": append([]string{
			sqliteBusyTimeout, "journal_mode(WAL)", "synchronous(FULL)", "foreign_keys(ON)",
		}, pragmas...),
		"_txlock":              {lock},
		"_time_integer_format": {"unix_micro"},
		"_inttotime":           {"true"},
	}
	return (&url.URL{Scheme: "file", Path: filepath.ToSlash(e.path), OmitHost: true, RawQuery: options.Encode()}).String()
}

func (e *embedded) migrate(ctx context.Context) error {
	plain, err := sql.Open("sqlite", e.dsn("immediate"))
	if err != nil {
		return err
	}
	defer plain.Close()
	return migrate(ctx, plain, goose.DialectSQLite3, latestSchema)
}

func (e *embedded) connect(probe *writeProbe) pools {
	reading := e.connector(e.dsn("deferred", "query_only(ON)"))
	// Without secure_delete, an erased name would stay in the file's free space.
	writing := e.connector(e.dsn("immediate", "cache_size(-65536)", "wal_autocheckpoint(32768)", "temp_store(MEMORY)", "secure_delete(ON)"))
	writer := func(ctx context.Context) (driver.Conn, adapter, error) {
		opened, adapter, err := writing(ctx)
		if err != nil {
			return nil, nil, err
		}
		return sqliteWriter{opened.(rawConn), e.path}, adapter, nil
	}
	return pools{reader: newPool(reading, sqliteReaders, probe), writer: newPool(writer, 1, probe), lookups: newPool(reading, sqliteLookups, probe)}
}

// watchInstance has one instance to tell of, which is the file's place.
func (e *embedded) watchInstance(changed func(instance string)) {
	host, _ := os.Hostname() // Without it, the path alone tells copies apart.
	sum := sha256.Sum256([]byte(host + ":" + e.path))
	changed(hex.EncodeToString(sum[:8]))
}

func (e *embedded) connector(dsn string) connector {
	return func(context.Context) (driver.Conn, adapter, error) {
		opened, err := (&sqlite.Driver{}).Open(dsn)
		return opened, e, err
	}
}

// Each of PostgreSQL's phrases, and what SQLite says instead.
var sqlitePhrases = []struct {
	pattern     *regexp.Regexp
	replacement string
}{
	{regexp.MustCompile(`= ANY\((\$\d+::\w+\[\])\)`), `IN (SELECT unnest($1))`},
	{regexp.MustCompile(`unnest\((\$\d+)::uuid\[\]\)`), `unhex(value, '-') FROM json_each($1)`},
	{regexp.MustCompile(`unnest\((\$\d+)::text\[\]\)`), `value FROM json_each($1)`},
	{regexp.MustCompile(`unnest\((\$\d+)::bigint\[\]\) AS value`), `json_each($1)`},
	{regexp.MustCompile(`= ANY\(ARRAY\(`), `IN (SELECT * FROM (`},
	{regexp.MustCompile(`uuid_send\((\w+)\)`), `$1`},
	{regexp.MustCompile(`\sFOR UPDATE( SKIP LOCKED)?`), ``},
	{regexp.MustCompile(`\$(\d+)`), `?$1`},
}

func (*embedded) translate(query string) string {
	for _, phrase := range sqlitePhrases {
		query = phrase.pattern.ReplaceAllString(query, phrase.replacement)
	}
	return strings.TrimSpace(query)
}

func (*embedded) list(values any) (driver.Value, error) {
	encoded, err := json.Marshal(values)
	return string(encoded), err
}

func (*embedded) limit(ctx context.Context) context.Context { return ctx }

func (*embedded) readFirst(ctx context.Context, q queries, reads []read) error {
	// The transaction has a deadline already, and watching another would cost a goroutine for each row.
	ctx = context.WithoutCancel(ctx)
	for _, r := range reads {
		if err := q.rows(ctx, r); err != nil {
			return err
		}
	}
	return nil
}

// writeBulk hands each statement's rows to the connection at once, which spares every row the pool's bookkeeping.
func (*embedded) writeBulk(ctx context.Context, q queries, writes []*bulkRows) error {
	// The transaction has a deadline already, and watching another would cost a goroutine for each row.
	ctx = context.WithoutCancel(ctx)
	for _, rows := range writes {
		if _, err := q.on.ExecContext(ctx, rows.oneRow, rows); err != nil {
			return classify(err)
		}
	}
	return nil
}

// searchUsers narrows by trigrams laid end to end, which takes a third of the look-ups that a phrase would.
func (*embedded) searchUsers(f *filter, folded string) {
	const trigram = 3
	f.add(`instr(u.search_key, ?) > 0`, folded)
	var terms []string
	for runes, at := []rune(folded), 0; len(runes) >= trigram && at < len(runes); at += trigram {
		term := string(runes[min(at, len(runes)-trigram):][:trigram])
		terms = append(terms, `"`+strings.ReplaceAll(term, `"`, `""`)+`"`)
	}
	if len(terms) > 0 && !f.nearby {
		f.add(`u.position IN (SELECT rowid FROM users_search WHERE users_search MATCH ?)`, strings.Join(terms, " AND "))
	}
}

func sqliteOutage(err error) bool {
	failure, ok := errors.AsType[*sqlite.Error](err)
	if !ok {
		return false
	}
	switch failure.Code() & sqlitePrimaryCode {
	case sqlitelib.SQLITE_BUSY, sqlitelib.SQLITE_LOCKED, sqlitelib.SQLITE_INTERRUPT, sqlitelib.SQLITE_IOERR, sqlitelib.SQLITE_FULL:
		return true
	default:
		return false
	}
}

// sqliteDuplicate returns a message that names the unique column that err violated, if any.
func sqliteDuplicate(err error) string {
	if failure, ok := errors.AsType[*sqlite.Error](err); ok && failure.Code() == sqlitelib.SQLITE_CONSTRAINT_UNIQUE {
		return failure.Error()
	}
	return ""
}
