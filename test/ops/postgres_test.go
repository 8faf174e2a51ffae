package ops_test

import (
	"fmt"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/tillbell/tillbell/test/harness"
)

// onPostgres prepares one node, without Redis, on a new database of the package's server.
func onPostgres(t *testing.T, databaseOptions ...string) *harness.Bank {
	t.Helper()
	url := harness.SharedPostgres(t).NewDatabaseWith(t, databaseOptions...)
	return harness.Prepare(t, harness.Options{Env: harness.Env{"DATABASE_URL": url, "SECRET_KEY": harness.SecretKey}})
}

// via returns the bank's URL with other hosts in it.
func via(t *testing.T, bank *harness.Bank, hosts string) string {
	return strings.Replace(bank.Env["DATABASE_URL"], harness.SharedPostgres(t).Addr, hosts, 1)
}

func setDefaults(t *testing.T, bank *harness.Bank, settings ...string) {
	t.Helper()
	db := bank.SQL(t)
	var name string
	must(t, db.Get(&name, `SELECT current_database()`))
	for _, setting := range settings {
		db.MustExec("ALTER DATABASE " + name + " SET " + setting)
	}
}

func wantWorkingBank(t *testing.T, bank *harness.Bank) {
	t.Helper()
	bank.A.Start(t)
	ada := bank.CustomerWith(t, harness.JSON{"fullName": `Ada 100%_\ Nguyễn`})
	socket := ada.Listen("transactions")
	ada.Post("/transactions/deposit", harness.JSON{"amount": 5, "description": `5 € \ 'ok'`}).OK()
	socket.Event().Has(harness.JSON{"description": `5 € \ 'ok'`})
	bank.Admin(t).Get("/admin/users/search?search=100%25_%5C").OK().Has(harness.JSON{"total": 1, "items.0.email": ada.Email})
	bank.Run(t, "verify")
}

func TestADatabaseWithUnusualDefaultsWorks(t *testing.T) {
	t.Parallel()
	bank := onPostgres(t)
	bank.SQL(t).MustExec(`CREATE SCHEMA "Extensions"; CREATE EXTENSION pg_trgm SCHEMA "Extensions"`)
	setDefaults(t, bank, "standard_conforming_strings = off", "bytea_output = escape", "datestyle = 'German'",
		"timezone = 'Asia/Kathmandu'", "default_transaction_isolation = serializable")
	bank.A.Env["DATABASE_URL"] = bank.Env["DATABASE_URL"] + "&channel_binding=prefer&keepalives=1&connect_timeout=10"
	wantWorkingBank(t, bank)
}

func TestADatabaseThatCannotHoldABankIsRefusedByName(t *testing.T) {
	t.Parallel()
	bank := onPostgres(t, "ENCODING LATIN1 TEMPLATE template0")
	wantNoStart(t, bank, harness.Env{}, "LATIN1", "UTF8")

	bank = onPostgres(t)
	for option, word := range map[string]string{
		"channel_binding=require": "channel_binding", "sslcrl=revoked.pem": "sslcrl",
		"no_such_option=1": "no_such_option", "search_path=nowhere": "search_path",
	} {
		wantNoStart(t, bank, harness.Env{"DATABASE_URL": bank.Env["DATABASE_URL"] + "&" + option}, word)
	}
	setDefaults(t, bank, "default_transaction_read_only = on")
	wantNoStart(t, bank, harness.Env{}, "read-only")
}

func TestTheHostThatAnswersIsUsed(t *testing.T) {
	t.Parallel()
	silent, err := net.Listen("tcp", "127.0.0.1:0")
	must(t, err)
	defer silent.Close()
	bank, addr := onPostgres(t), harness.SharedPostgres(t).Addr
	bank.A.Env["DATABASE_URL"] = via(t, bank, silent.Addr().String()+","+harness.FreeAddress(t)+","+addr)
	bank.Env["DATABASE_URL"] = via(t, bank, "") + "&host=127.0.0.1,127.0.0.1&port=" + portOf(silent.Addr().String()) + "," + portOf(addr)
	wantWorkingBank(t, bank)
}

func startPgBouncer(t *testing.T, mode string) (address string) {
	t.Helper()
	program, address := harness.Need(t, "pgbouncer", "/usr/sbin/pgbouncer"), harness.FreeAddress(t)
	dir, err := os.MkdirTemp("", "tillbell-pgbouncer-") //nolint:usetesting // another user must be able to reach it
	must(t, err)
	t.Cleanup(func() { must(t, os.RemoveAll(dir)) })
	must(t, os.Chmod(dir, 0o755))
	config := filepath.Join(dir, "pgbouncer.ini")
	must(t, os.WriteFile(config, fmt.Appendf(nil, `[databases]
* = host=127.0.0.1 port=%s user=tillbell
[pgbouncer]
listen_addr = 127.0.0.1
listen_port = %s
unix_socket_dir =
auth_type = any
pool_mode = %s
default_pool_size = 40
`, portOf(harness.SharedPostgres(t).Addr), portOf(address), mode), 0o644))
	// It refuses to run as root, and the program itself may be out of another user's reach.
	cmd := exec.Command(program, config)
	if os.Geteuid() == 0 {
		cmd.Args = append(cmd.Args, "--user=nobody")
	}
	startPeer(t, address, cmd)
	return address
}

func TestPgBouncerInSessionMode(t *testing.T) {
	t.Parallel()
	bank := onPostgres(t)
	setDefaults(t, bank, "default_transaction_isolation = serializable")
	bank.A.Env["DATABASE_URL"] = via(t, bank, startPgBouncer(t, "session"))
	wantWorkingBank(t, bank)

	db := bank.SQL(t)
	db.MustExec(`
		CREATE TABLE witness (settings text);
		CREATE FUNCTION testify() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
			INSERT INTO witness VALUES (concat_ws(', ', current_setting('statement_timeout'),
				current_setting('idle_in_transaction_session_timeout'), current_setting('transaction_isolation')));
			RETURN NULL;
		END $$;
		CREATE TRIGGER testify AFTER INSERT ON entries EXECUTE FUNCTION testify()`)
	bank.Funded(t, 1_00)
	var settings string
	must(t, db.Get(&settings, `SELECT settings FROM witness`))
	wantIn(t, settings, "4s, 4s, read committed")
}

func TestPgBouncerInTransactionModeIsRefusedByName(t *testing.T) {
	t.Parallel()
	bank := onPostgres(t)
	wantNoStart(t, bank, harness.Env{"DATABASE_URL": via(t, bank, startPgBouncer(t, "transaction"))}, "transaction mode")
}
