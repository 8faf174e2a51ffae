package text_test

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/tillbell/tillbell/test/harness"
)

// project copies a folder of testdata, and adds the description that the bank serves.
func project(t *testing.T, bank *Bank, name string) string {
	t.Helper()
	dir := t.TempDir()
	if err := os.CopyFS(dir, os.DirFS(filepath.Join("testdata", name))); err != nil {
		t.Fatal(err)
	}
	save(t, dir, "openapi.json", bank.Anonymous(t).Get("//api-docs.json").Body)
	return dir
}

func TestAGeneratedGoClientPaysAndReadsAmountsExactly(t *testing.T) {
	bank := embedded(t)
	dir, ada, bob := project(t, bank, "goclient"), bank.Funded(t, 1234567_89), bank.Customer(t)
	run(t, dir, "go", "tool", "oapi-codegen", "-generate", "types,client", "-package", "api", "-o", "api/api.go", "openapi.json")
	if out, _ := run(t, dir, "go", "run", ".", bank.A.URL, ada.Token, bob.IBAN); out != "true 1234547.94\ntrue\n1234547.94\n" {
		t.Errorf("the client printed %q", out)
	}
	bob.WantBalance(19_95)
}

func TestAGeneratedTypeScriptClientPays(t *testing.T) {
	bank := embedded(t)
	dir, ada, bob := project(t, bank, "tsclient"), bank.Funded(t, 100_00), bank.Customer(t)
	if err := os.Symlink(filepath.Join(npmPackages(t, "web"), "node_modules"), filepath.Join(dir, "node_modules")); err != nil {
		t.Fatal(err)
	}
	save(t, dir, "package.json", []byte(`{"type": "module"}`))
	run(t, dir, "node", "node_modules/.bin/openapi-typescript", "openapi.json", "--output", "schema.ts")
	run(t, dir, "node", "node_modules/.bin/tsc", "--strict", "--skipLibCheck", "--module", "nodenext", "--types", "node", "pay.ts")
	if out, _ := run(t, dir, "node", "pay.js", bank.A.URL, ada.Token, bob.IBAN); out != "SUCCESS\nfalse INSUFFICIENT_BALANCE\nOUT\n" {
		t.Errorf("the client printed %q", out)
	}
	bob.WantBalance(19_95)
}

func TestTheDescriptionGivesTheBoundsThatTheServerKeeps(t *testing.T) {
	description := harness.ParseValue(t, embedded(t).Anonymous(t).Get("//api-docs.json").Body)
	description.Get("components.schemas").Has(JSON{
		"TransferRequest.properties.description.maxLength": 255, "RegistrationRequest.properties.fullName.maxLength": 100,
		"RegistrationRequest.properties.email.maxLength": 100, "ProfileRequest.properties.phone.maxLength": 255,
		"BatchRequest.properties.transfers.maxItems": 100, "BatchLegRequest.properties.reference.maxLength": 128,
	})
}
