// Package manual holds the README and the manual to what they say.
package manual

import (
	"bufio"
	"os"
	"os/exec"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/tillbell/tillbell/test/harness"
)

const root = "../.."

func TestMain(m *testing.M) { harness.Main(m) }

func read(t *testing.T, path string) string {
	t.Helper()
	content, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(content)
}

func needExamples(t *testing.T) {
	t.Helper()
	if _, err := os.Stat(root + "/examples/node_modules"); err != nil {
		harness.Missing(t, "npm ci in examples")
	}
}

func TestTheTryItWorksAsPasted(t *testing.T) {
	harness.Need(t, "curl")
	needExamples(t)
	bank := harness.Start(t, harness.Options{})
	pasted := regexp.MustCompile("(?s)## Try it.*?```sh\n(.*?)\n```").FindStringSubmatch(read(t, root+"/README.md"))[1]
	// Only the address differs, and the packages are installed already.
	script := strings.NewReplacer("http://127.0.0.1:8080", bank.A.URL, "npm ci --silent --prefix examples &&", "exec").Replace(pasted)

	shell := exec.Command("sh", "-c", script+" "+bank.A.URL)
	shell.Dir, shell.Stderr = root, os.Stderr
	stdout, err := shell.StdoutPipe()
	if err == nil {
		err = harness.Spawn(shell)
	}
	if err != nil {
		t.Fatal(err)
	}
	stop := func() { _ = shell.Process.Kill() }
	defer time.AfterFunc(harness.Patience, stop).Stop()
	t.Cleanup(func() {
		stop()
		_ = shell.Wait()
	})

	lines := bufio.NewScanner(stdout)
	wantLine := func(want harness.JSON) {
		t.Helper()
		if !lines.Scan() {
			t.Fatalf("it printed no more; want %v", want)
		}
		harness.ParseValue(t, lines.Bytes()).Has(want)
	}
	wantLine(harness.JSON{"data.newBalance": harness.Amount(100_00)})
	wantLine(harness.JSON{"data.newBalance": harness.Amount(80_01)})
	wantLine(harness.JSON{"event": "TRANSACTION", "seq": 1, "counterpartyName": "Ada", "newBalance": harness.Amount(19_99)})

	ada, ben := bank.Anonymous(t).SignIn("ada@example.com", "Try-it-123"), bank.Anonymous(t).SignIn("ben@example.com", "Try-it-123")
	wantLine(harness.JSON{"event": "SECURITY_ALERT", "seq": 2, "kind": "NEW_DEVICE"})
	ada.Transfer(ben, 29).OK()
	wantLine(harness.JSON{"event": "TRANSACTION", "seq": 3, "newBalance": harness.Amount(20_28)})
}
