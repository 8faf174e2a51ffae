package store

import (
	"context"
	"database/sql"
	"embed"
	"fmt"
	"io/fs"
	"math"

	"github.com/pressly/goose/v3"
)

//go:embed migrations
var migrations embed.FS

var migrationFolders = map[goose.Dialect]string{
	goose.DialectPostgres: "migrations/postgres",
	goose.DialectSQLite3:  "migrations/sqlite",
}

// latestSchema stands for the newest version that the program knows.
const latestSchema = math.MaxInt64

// migrate needs a connection of its own, since a migration may outlast a request's timeout.
func migrate(ctx context.Context, db *sql.DB, dialect goose.Dialect, version int64, options ...goose.ProviderOption) error {
	folder, err := fs.Sub(migrations, migrationFolders[dialect])
	if err != nil {
		return err
	}
	provider, err := goose.NewProvider(dialect, db, folder, options...)
	if err != nil {
		return err
	}
	if _, err := provider.UpTo(ctx, version); err != nil {
		return fmt.Errorf("migrate the database: %w", err)
	}
	stored, err := provider.GetDBVersion(ctx)
	if err != nil {
		return fmt.Errorf("read the schema's version: %w", err)
	}
	return checkKnown(stored)
}

// checkKnown refuses a schema that is newer than the program's last migration.
func checkKnown(stored int64) error {
	files, err := migrations.ReadDir(migrationFolders[goose.DialectPostgres])
	if err != nil {
		return err
	}
	known, err := goose.NumericComponent(files[len(files)-1].Name())
	if err == nil && stored > known {
		err = fmt.Errorf("the database's schema (version %d) is newer than this program knows (version %d): run a newer Tillbell", stored, known)
	}
	return err
}
