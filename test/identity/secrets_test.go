package identity_test

import (
	"encoding/base32"
	"encoding/base64"
	"encoding/hex"
	"fmt"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/jmoiron/sqlx"

	"github.com/tillbell/tillbell/test/harness"
)

// dump returns the text and the bytes in each table. Numbers and times are left out: they look like codes by chance.
func dump(t *testing.T, bank *Bank) map[string]string {
	t.Helper()
	db, listTables := bank.SQL(t), `SELECT name FROM pragma_table_list WHERE type IN ('table', 'virtual') AND name NOT LIKE 'sqlite%'`
	if bank.Clustered() {
		listTables = `SELECT tablename FROM pg_tables WHERE schemaname = 'public'`
	}
	var tables []string
	if err := db.Select(&tables, listTables); err != nil {
		t.Fatal(err)
	}
	contents := map[string]string{}
	for _, table := range tables {
		contents[table] = dumpTable(t, db, table)
	}
	if !strings.Contains(contents["users"], harness.AdminEmail) {
		t.Fatal("the dump misses what is there in the clear")
	}
	return contents
}

func dumpTable(t *testing.T, db *sqlx.DB, table string) string {
	t.Helper()
	rows, err := db.Queryx("SELECT * FROM " + table)
	if err != nil {
		t.Fatal(err)
	}
	defer rows.Close()
	var content strings.Builder
	for rows.Next() {
		columns, err := rows.SliceScan()
		if err != nil {
			t.Fatal(err)
		}
		for _, column := range columns {
			switch column.(type) {
			case string, []byte:
				fmt.Fprintf(&content, "%s\n", column)
			}
		}
	}
	if err := rows.Err(); err != nil {
		t.Fatal(err)
	}
	return content.String()
}

// backup returns an embedded bank's archive, uncompressed.
func backup(t *testing.T, bank *Bank) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "bank.tar.gz")
	bank.Run(t, "backup", path)
	content, err := exec.CommandContext(t.Context(), "gzip", "--decompress", "--stdout", path).Output()
	if err != nil || !strings.Contains(string(content), harness.AdminEmail) {
		t.Fatalf("the backup misses what is there in the clear: %v", err)
	}
	return string(content)
}

// wantNoSecrets looks through the database, a backup and the logs for each secret, as it is and in the usual encodings.
func wantNoSecrets(t *testing.T, bank *Bank, secrets ...string) {
	t.Helper()
	places := dump(t, bank)
	for i, node := range bank.Nodes {
		places[fmt.Sprint("the log of node ", i)] = node.Logs() + node.Stdout()
	}
	if !bank.Clustered() {
		places["a backup"] = backup(t, bank)
	}
	for _, secret := range secrets {
		forms := []string{secret, hex.EncodeToString([]byte(secret)), base64.RawStdEncoding.EncodeToString([]byte(secret))}
		// Six digits turn up by chance inside ids and times, but not on their own.
		alone := regexp.MustCompile(`(^|[^\w.])` + regexp.QuoteMeta(strings.ToValidUTF8(secret, "")) + `($|[^\w.])`)
		for place, content := range places {
			for i, form := range forms {
				if strings.Contains(content, form) && (i > 0 || len(secret) > 6 || alone.MatchString(content)) {
					t.Errorf("%s holds the secret %q", place, secret)
				}
			}
		}
	}
}

func TestNoSecretIsKeptInTheClear(t *testing.T) {
	t.Parallel()
	harness.Each(t, harness.Env{"LOG_LEVEL": "debug"}, func(t *testing.T, bank *Bank) {
		ada, bob, nobody := bank.Customer(t), bank.Customer(t), bank.Anonymous(t)
		app := enrol(t, ada.Client)
		seed, err := base32.StdEncoding.WithPadding(base32.NoPadding).DecodeString(app.secret)
		if err != nil {
			t.Fatal(err)
		}
		pending := ada.Post("/auth/totp/setup", JSON{"password": harness.Password}).OK().Text("secret")
		login := answer(nobody, "recovery", challenge(t, bank, ada.Email, "totp"), app.recovery[0]).OK()
		rotated := nobody.Post("/auth/refresh-token", JSON{"refreshToken": login.Text("refreshToken")}).OK()

		changeFactor(bob, "otp").OK()
		challenge(t, bank, bob.Email, "otp")
		nobody.Post("/users/forgot-password", JSON{"email": bob.Email}).OK()
		nobody.Login(bob.Email, otherPassword).Fails(401, "INVALID_PASSWORD")
		// People type their password into the wrong box.
		nobody.Post("/users/login", JSON{"username": "Misplaced-horse-3", "password": "x"}).Fails(401, "INVALID_PASSWORD")
		invited := invite(t, bank, bank.Admin(t), "USER", "")
		nobody.Get("/invites/details/" + invited.token).OK()
		nobody.Delete("/invites/details/"+invited.token, nil)
		nobody.Get("//invite/" + invited.token)
		bob.Connect()
		admin := bank.Admin(t)
		key := newKey(t, admin, "users.read")
		renewed := key.rotate(admin, 60).OK().Text("key")
		key.Get("/admin/users").OK()
		key.Get("/users/me").Fails(403, "FORBIDDEN")
		moved := harness.NewEmail()
		bob.Post("/users/change-email", JSON{"email": moved, "password": bob.Password}).OK()

		wantNoSecrets(t, bank, append(app.recovery,
			harness.Password, otherPassword, "Misplaced-horse-3", "misplaced-horse-3", app.secret, string(seed), pending, app.used, invited.token,
			bob.Token, bob.RefreshToken, login.Text("refreshToken"), rotated.Text("refreshToken"), "PRIVATE KEY",
			key.Token[30:70], renewed[30:70], bank.TakeMail(t, moved, "new email").Code(),
			bank.TakeMail(t, bob.Email, "confirm").Code(), bank.TakeMail(t, bob.Email, "sign-in code").Code(), bank.TakeMail(t, bob.Email, "reset").Code(),
		)...)
	})
}
