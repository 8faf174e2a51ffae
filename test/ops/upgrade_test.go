package ops_test

import (
	"errors"
	"flag"
	"os"
	"os/exec"
	"path/filepath"
	"sync/atomic"
	"testing"

	"github.com/tillbell/tillbell/test/harness"
)

var firstRelease = flag.String("release", "", "a build of the first release, to run beside this one")

// yenBank was written by the first release, which gave every currency two decimals.
const yenBank = "testdata/yen"

var (
	yenSettings = harness.Env{"CURRENCY": "JPY", "NOTIFICATION_RETENTION": "1000000h"}
	yenDeposit  = harness.JSON{"amount": "1000.50", "description": "給料"}
)

func TestAStoredYenBankKeepsItsDecimals(t *testing.T) {
	t.Parallel()
	for _, kind := range []string{storedSQLite, storedPostgres} {
		t.Run(kind, func(t *testing.T) {
			file, err := filepath.Abs(filepath.Join(yenBank, kind))
			must(t, err)
			bank := harness.Prepare(t, harness.Options{Cluster: kind == storedPostgres, Env: yenSettings})
			if bank.Env["CURRENCIES"] = "KRW"; bank.Clustered() {
				run(t, exec.Command(harness.PostgresProgram(t, "psql"), "--no-psqlrc", "--set=ON_ERROR_STOP=1", "--file="+file, bank.Env["DATABASE_URL"]))
			} else {
				bank.Run(t, "restore", file)
			}
			bank.A.Start(t)

			ada := bank.Anonymous(t).SignIn(adaEmail, harness.Password)
			ada.Get("/bank").OK().Has(harness.JSON{"currencies": []harness.JSON{{"code": "JPY", "decimals": 2}, {"code": "KRW", "decimals": 0}}})
			replay := ada.WithKey("wages").Post("/transactions/deposit", yenDeposit)
			wantIn(t, replay.Header.Get("Idempotent-Replayed")+string(replay.Body), "true{", `"newBalance":1000.50`)
			wantIn(t, ada.WithKey("savings").Post("/accounts", harness.JSON{"name": "Savings", "initialBalance": 7}).Header.Get("Idempotent-Replayed"), "true")
			ada.Withdraw(25).OK().Has(harness.JSON{"newBalance": 1000.25, "currency": "JPY"})
			ada.Get("/transactions/history?search=給料").OK().Has(harness.JSON{"total": 1})
			admin := bank.Admin(t)
			admin.Post("/admin/transactions/"+replay.OK().Text("transactionId")+"/reverse", harness.JSON{"amount": "0.25"}).OK()
			admin.Get("/admin/report").OK().Has(harness.JSON{"totalBalance": 1007})
			bank.Run(t, "verify")

			// This is how the first release counts each of its commits to the ledger.
			if _, err := bank.SQL(t).Exec(`INSERT INTO activity (quarter, shard, attempts, failures, amount_high, amount_low, cash_high, cash_low)
				VALUES (1, 1, 1, 0, 0, 1, 0, 0) ON CONFLICT (quarter, shard) DO UPDATE SET attempts = activity.attempts + 1`); err == nil {
				t.Error("an older node could still write to the ledger")
			} else {
				wantIn(t, err.Error(), "older than the ledger")
			}
		})
	}
}

// With -store-banks and -release, this writes the yen bank. It has been written, and must never change.
func TestStoreTheYenBank(t *testing.T) {
	if !*storeBanks || *firstRelease == "" {
		t.Skip("needs -store-banks and -release")
	}
	env := harness.Env{harness.OtherBinary: *firstRelease, "CURRENCY": "JPY"}
	harness.Each(t, env, func(t *testing.T, bank *harness.Bank) {
		ada := bank.CustomerWith(t, harness.JSON{"email": adaEmail, "fullName": "Ada"})
		ada.WithKey("wages").Post("/transactions/deposit", yenDeposit).OK()
		ada.WithKey("savings").Post("/accounts", harness.JSON{"name": "Savings", "initialBalance": 7}).Created()
		folder, err := filepath.Abs(yenBank)
		must(t, err)
		must(t, os.MkdirAll(folder, 0o755))
		if bank.Clustered() {
			dump := run(t, exec.Command(harness.PostgresProgram(t, "pg_dump"), "--no-owner", bank.Env["DATABASE_URL"]))
			must(t, os.WriteFile(filepath.Join(folder, storedPostgres), restrictLines.ReplaceAll(dump, nil), 0o644))
		} else {
			bank.Run(t, "backup", filepath.Join(folder, storedSQLite))
		}
	})
}

func TestTheFirstReleaseRunsOnThroughTheMigration(t *testing.T) {
	if *firstRelease == "" {
		t.Skip("needs -release")
	}
	bank := harness.Prepare(t, harness.Options{Cluster: true, Env: harness.Env{"CURRENCIES": "JPY"}})
	older, newer := bank.A, bank.B
	older.Env[harness.OtherBinary] = *firstRelease
	older.Start(t)
	signUp := func() *harness.User {
		visitor := bank.Anonymous(t).Unchecked()
		return visitor.SignIn(visitor.Post("/users/register", harness.Registration(nil)).Created().Text("email"), harness.Password)
	}
	ada, bob := signUp(), signUp()
	ada.Deposit(10_000_00).OK()

	// Each client pays through the older node until it is refused, and then sends that payment to the newer one.
	const clients = 4
	var paid atomic.Int64
	refused := make(chan []string, 1)
	go func() {
		refused <- harness.Together(clients, func(int) string {
			for key := harness.Unique(); t.Context().Err() == nil; key = harness.Unique() {
				if answer := ada.WithKey(key).Transfer(bob, 1); answer.Status != 200 {
					answer.Fails(503, "UNAVAILABLE")
					return key
				}
				paid.Add(1)
			}
			return ""
		})
	}()
	harness.Eventually(t, "payments to flow", func() bool { return paid.Load() > 50 })
	newer.Start(t)
	for _, key := range <-refused {
		ada.On(newer).WithKey(key).Transfer(bob, 1).OK()
	}
	left := harness.Amount(10_000_00 - paid.Load() - clients)
	ada.WantBalance(left)

	ada.On(newer).Post("/holds", harness.JSON{"toAccountId": bob.AccountID, "amount": left}).Created()
	yen := bob.On(newer).Post("/accounts", harness.JSON{"currency": "JPY", "initialBalance": 500}).Created().Text("accountId")
	for _, answer := range []*harness.Response{
		ada.Withdraw(1), ada.Deposit(1), bob.Post("/transactions/transfer", harness.JSON{"fromAccountId": yen, "toAccountId": ada.AccountID, "amount": 1}),
	} {
		if answer.Status != 503 && answer.Status != 500 {
			t.Errorf("the older node should have failed, but %s", answer)
		}
		t.Log(answer)
	}
	ada.On(newer).Get("/account/me").OK().Has(harness.JSON{"balance": left, "availableBalance": 0})
	signUp().On(newer).Deposit(1).OK()
	bank.Run(t, "verify")
}

// A registration writes to users and then to streams, and the migration to schema 10 locks them the other way round.
func TestAMigrationThatLosesADeadlockStartsAgain(t *testing.T) {
	t.Parallel()
	bank := loadStoredBank(t, filepath.Join("testdata/schema-9", storedPostgres))
	db := bank.SQL(t)
	awaitWaiting := func(n int) {
		harness.Eventually(t, "a wait for streams", func() bool {
			var waiting int
			must(t, db.Get(&waiting, `SELECT count(*) FROM pg_locks WHERE NOT granted AND relation = 'streams'::regclass
				AND database = (SELECT oid FROM pg_database WHERE datname = current_database())`))
			return waiting == n
		})
	}
	reader, registration := db.MustBegin(), db.MustBegin()
	reader.MustExec(`LOCK streams IN ACCESS SHARE MODE`)
	// The one who finds a deadlock loses it.
	registration.MustExec(`SET LOCAL deadlock_timeout = '1min'; LOCK users IN ROW EXCLUSIVE MODE`)

	started, registered := make(chan error, 1), make(chan error, 1)
	go func() { started <- bank.A.TryStart() }()
	awaitWaiting(1)
	go func() {
		_, err := registration.Exec(`LOCK streams IN ROW EXCLUSIVE MODE`)
		registered <- errors.Join(err, registration.Commit())
	}()
	awaitWaiting(2)
	must(t, reader.Commit())

	must(t, <-registered)
	must(t, <-started)
	wantIn(t, bank.A.Logs(), "starts again")
	bank.Run(t, "verify")
}
