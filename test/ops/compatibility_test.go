package ops_test

import (
	"encoding/json"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"testing"
	"time"

	"github.com/pquerna/otp/totp"

	"github.com/tillbell/tillbell/test/harness"
)

// Each folder in testdata holds banks that a past schema wrote. Once a schema is released, add its folder with
//
//	go test ./test/ops -run TestStoreTodaysBanks -store-banks
//
// and never change it: every later version must open it.
var storeBanks = flag.Bool("store-banks", false, "write today's banks to testdata")

// The stored notifications and logins must not age out.
var storedBankSettings = harness.Env{
	"NOTIFICATION_RETENTION": "1000000h", "REFRESH_TOKEN_TTL": "1000000h", "CURRENCY": "EUR", "CURRENCIES": "KWD",
	"PUBLIC_URL": "https://" + storedBankHost, "OUTBOUND_ALLOWED_NETWORKS": "127.0.0.1",
}

// An older psql would stop at these lines of a dump.
var restrictLines = regexp.MustCompile(`(?m)^\\(un)?restrict .*\n`)

const (
	storedSQLite   = "sqlite.tar.gz"
	storedPostgres = "postgres.sql"
	adaEmail       = "ada@example.com"
	bobEmail       = "bob@example.com"
	rentKey        = "rent"
)

// memory is what the people of a stored bank know.
type memory struct {
	TOTPSecret   string
	RecoveryCode string
	// Rent is a transfer's request, and Views holds what Ada saw at each path.
	Rent  harness.JSON
	Views map[string]json.RawMessage
	// Wallet is nil in a bank of schema 1.
	Wallet *wallet
}

func TestStoredBanksStillOpen(t *testing.T) {
	t.Parallel()
	folders, err := filepath.Glob("testdata/schema-*")
	if err != nil || len(folders) == 0 {
		t.Fatalf("found no stored banks: %v", err)
	}
	for _, folder := range folders {
		for _, kind := range []string{storedSQLite, storedPostgres} {
			t.Run(filepath.Join(filepath.Base(folder), kind), func(t *testing.T) {
				file := filepath.Join(folder, kind)
				bank := loadStoredBank(t, file)
				bank.A.Start(t)

				var m memory
				remembered, err := os.ReadFile(file + ".json")
				must(t, err)
				must(t, json.Unmarshal(remembered, &m))
				m.check(t, bank)
			})
		}
	}
}

// loadStoredBank returns a bank that holds a stored one's data, and has not started.
func loadStoredBank(t *testing.T, file string) *harness.Bank {
	t.Helper()
	file, err := filepath.Abs(file)
	must(t, err)
	bank := harness.Prepare(t, harness.Options{Cluster: filepath.Base(file) == storedPostgres, Env: storedBankSettings})
	if bank.Clustered() {
		run(t, exec.Command(harness.PostgresProgram(t, "psql"), "--no-psqlrc", "--set=ON_ERROR_STOP=1", "--file="+file, bank.Env["DATABASE_URL"]))
	} else {
		bank.Run(t, "restore", file)
	}
	return bank
}

func (m memory) check(t *testing.T, bank *harness.Bank) {
	visitor := bank.Anonymous(t)
	challenge := func() string { return visitor.Login(adaEmail, harness.Password).OK().Text("challengeId") }
	// The next step's code is good already, and cannot be the one that was used to enrol.
	login := visitor.Post("/auth/verify-totp", harness.JSON{"challengeId": challenge(), "token": totpCode(t, m.TOTPSecret, 30*time.Second)}).OK()
	ada := visitor.WithToken(login.Text("token"))
	for path, view := range m.Views {
		ada.Get(path).JSON().Has(harness.JSON{"data": harness.ParseValue(t, view)})
	}
	visitor.Post("/auth/verify-recovery", harness.JSON{"challengeId": challenge(), "code": m.RecoveryCode}).OK()

	replay := ada.WithKey(rentKey).Post("/transactions/transfer", m.Rent)
	wantIn(t, replay.Header.Get("Idempotent-Replayed"), "true")
	ada.WantBalance(879_72)

	users := 3
	if m.Wallet != nil {
		m.Wallet.check(t, bank)
		users += walletUsers
	}
	bob := visitor.SignIn(bobEmail, harness.Password)
	bob.Get("/admin/report").OK().Has(harness.JSON{"totalUsers": users, "totalBalance": 1050})
	bob.Get("/admin/users/"+bob.ID).Fails(403, "FORBIDDEN")
	bob.Withdraw(1_00).Fails(400, "ACCOUNT_FROZEN")
	socket := bob.Connect()
	socket.Subscribe("/topic/transactions/"+bob.ID, "since:0")
	socket.Event().Has(harness.JSON{"newBalance": harness.Amount(120_28), "description": "Tiền nhà"})
	ada.Transfer(bob, 72).OK()
	socket.Event().Has(harness.JSON{"newBalance": 121})

	bank.Admin(t).Get("/admin/users/search?search=NGUYỄN").OK().Has(harness.JSON{"total": 1, "items.0.email": adaEmail})
	bank.Run(t, "verify")
}

func totpCode(t *testing.T, secret string, ahead time.Duration) string {
	code, err := totp.GenerateCode(secret, time.Now().Add(ahead))
	must(t, err)
	return code
}

// TestStoreTodaysBanks fills the banks on every run, so that it still works on the day it is needed.
func TestStoreTodaysBanks(t *testing.T) {
	t.Parallel()
	harness.Each(t, storedBankSettings, func(t *testing.T, bank *harness.Bank) {
		m := fill(t, bank)
		m.Wallet = fillWallet(t, bank)
		remembered, err := json.MarshalIndent(m, "", "  ")
		must(t, err)
		folder := t.TempDir()
		if *storeBanks {
			var schema int
			must(t, bank.SQL(t).Get(&schema, `SELECT max(version_id) FROM goose_db_version`))
			folder, err = filepath.Abs(fmt.Sprintf("testdata/schema-%d", schema))
			must(t, err)
			must(t, os.MkdirAll(folder, 0o755))
		}

		file := filepath.Join(folder, storedSQLite)
		if bank.Clustered() {
			file = filepath.Join(folder, storedPostgres)
			dump := run(t, exec.Command(harness.PostgresProgram(t, "pg_dump"), "--no-owner", bank.Env["DATABASE_URL"]))
			must(t, os.WriteFile(file, restrictLines.ReplaceAll(dump, nil), 0o644))
		} else {
			must(t, os.RemoveAll(file))
			bank.Run(t, "backup", file)
		}
		must(t, os.WriteFile(file+".json", append(remembered, '\n'), 0o644))
	})
}

func fill(t *testing.T, bank *harness.Bank) memory {
	admin := bank.Admin(t)
	ada := bank.CustomerWith(t, harness.JSON{"email": adaEmail, "fullName": "Ada Nguyễn"})
	bob := bank.CustomerWith(t, harness.JSON{"email": bobEmail, "fullName": "Bob Şahin"})
	m := memory{
		Rent:  harness.JSON{"toIban": bob.IBAN, "amount": "120.28", "description": "Tiền nhà"},
		Views: map[string]json.RawMessage{},
	}

	ada.Deposit(1000_00).OK()
	ada.Post("/accounts", harness.JSON{"name": "Savings", "initialBalance": 50}).Created()
	ada.WithKey(rentKey).Post("/transactions/transfer", m.Rent).OK()
	ada.Withdraw(5000_00).Fails(400, "INSUFFICIENT_BALANCE")
	admin.Post("/admin/roles", harness.JSON{"name": "ANALYST", "permissions": harness.JSON{"reports": []string{"read"}}}).Created()
	admin.Post("/admin/users/"+bob.ID+"/roles", []string{"ANALYST"}).OK()
	admin.Patch("/admin/freeze/"+bob.ID, nil).OK()

	m.TOTPSecret = ada.Post("/auth/totp/setup", harness.JSON{"password": ada.Password}).OK().Text("secret")
	m.RecoveryCode = ada.Post("/auth/totp/confirm", harness.JSON{"token": totpCode(t, m.TOTPSecret, 0)}).OK().Text("recoveryCodes.0")

	for _, path := range []string{"/accounts", "/transactions/history", "/notifications?event=TRANSACTION"} {
		view, err := ada.Get(path).OK().MarshalJSON()
		must(t, err)
		m.Views[path] = view
	}
	return m
}
