package store

import (
	"slices"
	"testing"

	"github.com/tillbell/tillbell/test/harness"
)

func TestMain(m *testing.M) { harness.Main(m) }

// These hold hashes, ids and public keys. One that is hashed with SECRET_KEY must be compared with Matches or found with secret.Find.
var clearColumns = []string{
	"challenges.code_sum", "devices.fingerprint", "invites.token_sum", "push_devices.fingerprint", "recovery_codes.code_sum", "throttles.id",
	"api_keys.secret_sum", "api_keys.previous_sum", "passkeys.credential_id", "notifications.packed",
}

func TestEveryColumnOfBytesIsResealedOrKnownToBeClear(t *testing.T) {
	db, err := Open(t.Context(), Config{URL: harness.SharedPostgres(t).NewDatabase(t)})
	if err != nil {
		t.Fatal(err)
	}
	defer db.Close()
	stored, err := all[string](t.Context(), db.queries, `
		SELECT table_name || '.' || column_name FROM information_schema.columns JOIN information_schema.tables USING (table_schema, table_name)
		WHERE table_schema = current_schema() AND table_type = 'BASE TABLE' AND (udt_name = 'bytea' OR column_name LIKE '%sealed%')`)
	if err != nil {
		t.Fatal(err)
	}
	known := slices.Concat(clearColumns, mapRows(sealedColumns, func(c sealedColumn) string { return c.table + "." + c.column }))
	for _, column := range stored {
		if !slices.Contains(known, column) {
			t.Errorf("if %s is encrypted, add it to sealedColumns, or a rotation of SECRET_KEY will lose it; if not, add it to clearColumns", column)
		}
	}
	for _, column := range known {
		if !slices.Contains(stored, column) {
			t.Errorf("%s is listed, but is not in the schema", column)
		}
	}
}
