package ops_test

import (
	"crypto/sha256"
	"encoding/json"
	"flag"
	"io"
	"io/fs"
	"maps"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/jmoiron/sqlx"
	"github.com/johannesboyne/gofakes3"
	"github.com/johannesboyne/gofakes3/backend/s3mem"

	"github.com/tillbell/tillbell/test/harness"
)

var movedTransactions = flag.Int("moved-transactions", 128, "how many transfers the bank holds in TestABankMovesToPostgres")

func moveTo(url string) harness.Command { return harness.Command{Args: []string{"move", "--to", url}} }

// switchToPostgres does what the command's last line says.
func switchToPostgres(t *testing.T, bank *harness.Bank, url string) {
	key, err := os.ReadFile(filepath.Join(bank.DataDir(), "secret.key"))
	must(t, err)
	bank.Env["DATABASE_URL"], bank.Env["SECRET_KEY"], bank.Env["DATA_DIR"] = url, strings.TrimSpace(string(key)), t.TempDir()
	bank.A.Start(t)
}

func fingerprints(t *testing.T, dir string) map[string]string {
	sums := map[string]string{}
	must(t, filepath.WalkDir(dir, func(path string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		file, err := os.Open(path)
		must(t, err)
		defer file.Close()
		sum := sha256.New()
		_, err = io.Copy(sum, file)
		sums[path] = string(sum.Sum(nil))
		return err
	}))
	return sums
}

// shuffleMoney adds transfers, and leaves the bank's total as it was.
func shuffleMoney(user *harness.User, transfers int) {
	const workers, legs = 4, 32
	other := user.Post("/accounts", harness.JSON{"name": "Other"}).Created().Text("accountId")
	thereAndBack := slices.Repeat([]harness.JSON{
		{"fromAccountId": user.AccountID, "toAccountId": other, "amount": "0.01"},
		{"fromAccountId": other, "toAccountId": user.AccountID, "amount": "0.01"},
	}, legs/2)
	user.Deposit(1).OK()
	harness.Together(workers, func(int) bool {
		for made := 0; made < transfers; made += workers * legs {
			user.Unchecked().Post("/transactions/batch", harness.JSON{"transfers": thereAndBack}).OK()
		}
		return true
	})
	user.Withdraw(1).OK()
}

// timeMove runs the command without the harness's limit, and reports what it took.
func timeMove(t *testing.T, bank *harness.Bank, url string) string {
	cmd := exec.CommandContext(t.Context(), harness.Binary(t), moveTo(url).Args...)
	cmd.Dir = t.TempDir()
	for name, value := range bank.Env {
		cmd.Env = append(cmd.Env, name+"="+value)
	}
	start := time.Now()
	output := string(run(t, cmd))
	t.Logf("%stook %s, and %d MiB at most", output, time.Since(start).Round(time.Millisecond), cmd.ProcessState.SysUsage().(*syscall.Rusage).Maxrss>>10)
	return output
}

func TestABankMovesToPostgres(t *testing.T) {
	t.Parallel()
	env := harness.Env{"TRANSFER_EMAILS": "false", "ACCESS_TOKEN_TTL": "24h"}
	maps.Copy(env, storedBankSettings)
	bank, url := harness.Start(t, harness.Options{Env: env}), harness.SharedPostgres(t).NewDatabase(t)
	m, admin := fill(t, bank), bank.Admin(t)
	shuffleMoney(admin, *movedTransactions)
	putPhoto(t, admin, admin.ID).OK()
	seq := admin.Connect().Connected.Header["seq"]
	wantRefusal(t, bank, moveTo(url), "stop the server")
	// This leaves the latest commits in the write-ahead log.
	bank.A.Kill(t)

	backend := s3mem.New()
	must(t, backend.CreateBucket("uploads"))
	server := httptest.NewServer(gofakes3.New(backend).Server())
	defer server.Close()
	maps.Copy(bank.Env, harness.Env{"S3_ENDPOINT": server.URL, "S3_BUCKET": "uploads", "S3_ACCESS_KEY": "access", "S3_SECRET_KEY": "secret"})
	before := fingerprints(t, bank.DataDir())
	wantIn(t, timeMove(t, bank, url), "Uploads in the bucket: 1", "OK: the books balance", "secret.key")
	if !maps.Equal(before, fingerprints(t, bank.DataDir())) {
		t.Error("the move changed the data folder")
	}

	switchToPostgres(t, bank, url)
	if got := admin.Connect().Connected.Header["seq"]; got != seq {
		t.Errorf("the latest event was %s, and is now %s", seq, got)
	}
	admin.Post("/auth/refresh-token", harness.JSON{"refreshToken": admin.RefreshToken}).OK()
	wantPhoto(t, admin, admin.ID)
	m.check(t, bank)
	bank.Funded(t, 1_00)
	if _, err := bank.SQL(t).Exec(`DELETE FROM entries`); err == nil {
		t.Error("the ledger is no longer append-only")
	}
}

// rules lists a database's constraints and triggers, and whether each is in force.
func rules(t *testing.T, url string) (list string) {
	db, err := sqlx.Connect("postgres", url)
	must(t, err)
	defer db.Close()
	must(t, db.Get(&list, `SELECT string_agg(rule, E'\n' ORDER BY rule) FROM (
		SELECT concat(conname, pg_get_constraintdef(oid)) FROM pg_constraint
		UNION ALL SELECT concat(pg_get_triggerdef(oid), tgenabled) FROM pg_trigger WHERE NOT tgisinternal) AS rules (rule)`))
	return list
}

func TestAnInterruptedMoveOfAnOldBankIsRunAgain(t *testing.T) {
	t.Parallel()
	bank, url := harness.Prepare(t, harness.Options{Env: storedBankSettings}), harness.SharedPostgres(t).NewDatabase(t)
	wantRefusal(t, bank, moveTo(url), "no bank")
	file, err := filepath.Abs(filepath.Join("testdata/schema-1", storedSQLite))
	must(t, err)
	bank.Run(t, "restore", file)
	before := fingerprints(t, bank.DataDir())
	wantRefusal(t, bank, moveTo("mysql://bank"), "--to")

	// The first try ends before its first row, and the second at the last table.
	noBucket := moveTo(url)
	noBucket.Env = harness.Env{"S3_ENDPOINT": "https://s3.eu-west-1.amazonaws.com", "S3_REGION": "us-east-1", "S3_BUCKET": "uploads", "S3_ACCESS_KEY": "a", "S3_SECRET_KEY": "s"}
	wantRefusal(t, bank, noBucket, "S3_REGION")
	target, err := sqlx.Connect("postgres", url)
	must(t, err)
	defer target.Close()
	target.MustExec(`ALTER TABLE users ADD CONSTRAINT interruption CHECK (pg_terminate_backend(pg_backend_pid()))`)
	wantRefusal(t, bank, moveTo(url), "table users")
	target.MustExec(`ALTER TABLE users DROP CONSTRAINT interruption`)

	for range 2 {
		wantIn(t, bank.Run(t, moveTo(url).Args...), "OK: the books balance")
	}
	if !maps.Equal(before, fingerprints(t, bank.DataDir())) {
		t.Error("the move changed the data folder")
	}

	used := onPostgres(t)
	used.Run(t, "verify")
	wantRefusal(t, bank, moveTo(used.Env["DATABASE_URL"]), "not empty")
	if got, want := rules(t, url), rules(t, used.Env["DATABASE_URL"]); got != want {
		t.Errorf("the moved database has the rules\n%s\nand a new one\n%s", got, want)
	}
	foreign := onPostgres(t)
	foreign.SQL(t).MustExec(`CREATE TABLE orders (id int)`)
	wantRefusal(t, bank, moveTo(foreign.Env["DATABASE_URL"]), "not empty")
	bank.A.Start(t)
	bank.A.Stop(t)
	wantRefusal(t, bank, moveTo(url), "not empty", "latest start")

	switchToPostgres(t, bank, url)
	var m memory
	remembered, err := os.ReadFile(file + ".json")
	must(t, err)
	must(t, json.Unmarshal(remembered, &m))
	m.check(t, bank)
}
