// Package text_test tests the bank's own name and look, text as people really type it, and other programs reading ours.
package text_test

import (
	"bytes"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/tillbell/tillbell/test/harness"
)

type (
	JSON = harness.JSON
	Bank = harness.Bank
	User = harness.User
)

func TestMain(m *testing.M) { harness.Main(m) }

var sharedEnv = harness.Env{"CURRENCIES": "JPY,KWD"}

// onBoth runs a test on the package's embedded bank and on its cluster.
func onBoth(t *testing.T, test func(*testing.T, *Bank)) {
	t.Parallel()
	harness.EachShared(t, sharedEnv, test)
}

// embedded is for a test whose subject is the same on either database.
func embedded(t *testing.T) *Bank {
	t.Parallel()
	return harness.Shared(t, harness.Options{Env: sharedEnv})
}

// run runs a program in dir, and returns what it printed and what it complained of.
func run(t *testing.T, dir, program string, args ...string) (out, complaints string) {
	t.Helper()
	var stdout, stderr bytes.Buffer
	command := exec.CommandContext(t.Context(), harness.Need(t, program), args...)
	command.Dir, command.Stdout, command.Stderr = dir, &stdout, &stderr
	if err := command.Run(); err != nil {
		t.Fatalf("%s: %v\n%s%s", program, err, &stdout, &stderr)
	}
	return stdout.String(), stderr.String()
}

func save(t *testing.T, dir, name string, content []byte) string {
	t.Helper()
	path := filepath.Join(dir, name)
	if err := os.WriteFile(path, content, 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

// download saves the answer to a GET, which must be of this type.
func download(t *testing.T, client harness.Client, path, contentType string) string {
	t.Helper()
	response := client.Get(path)
	if response.Status != 200 || !strings.HasPrefix(response.Header.Get("Content-Type"), contentType) {
		t.Fatalf("want %s, but %s as %s", contentType, response, response.Header.Get("Content-Type"))
	}
	return save(t, t.TempDir(), "download", response.Body)
}

// npmPackages returns the folder of a package.json whose packages are installed.
func npmPackages(t *testing.T, folder string) string {
	t.Helper()
	dir, err := filepath.Abs(filepath.Join("..", "..", folder))
	if err == nil {
		_, err = os.Stat(filepath.Join(dir, "node_modules"))
	}
	if err != nil {
		harness.Missing(t, "npm ci in "+folder)
	}
	return dir
}

func wantAll(t *testing.T, text string, wants ...string) {
	t.Helper()
	for _, want := range wants {
		if !strings.Contains(text, want) {
			t.Fatalf("%q is missing from\n%s", want, text)
		}
	}
}
