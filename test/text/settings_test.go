//go:build unix

package text_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"

	"github.com/tillbell/tillbell/test/harness"
)

func TestAnAppsOwnOriginMayCall(t *testing.T) {
	t.Parallel()
	bank := harness.Start(t, harness.Options{Env: harness.Env{"CORS_ORIGIN": "capacitor://localhost, ionic://Localhost/, https://bücher.test:443"}})
	for origin, allowed := range map[string]bool{
		"capacitor://localhost": true, "ionic://localhost": true, "https://xn--bcher-kva.test": true, "tauri://localhost": false, "null": false,
	} {
		client := bank.Anonymous(t).WithHeader("Origin", origin)
		preflight := client.WithHeader("Access-Control-Request-Method", "POST").Do("OPTIONS", "/users/login", nil)
		for _, response := range []*harness.Response{preflight, client.Get("/bank")} {
			if got := response.Header.Get("Access-Control-Allow-Origin"); (got == origin) != allowed {
				t.Errorf("%s: %s allows %q", origin, response, got)
			}
		}
	}
}

func TestADataFolderThatCannotBeWrittenIsNamed(t *testing.T) {
	t.Parallel()
	// Unlike a test's own folder, this one can be reached by another user.
	dir, err := os.MkdirTemp("", "tillbell-permission-") //nolint:usetesting // see above
	check := func(errs ...error) {
		t.Helper()
		for _, err := range errs {
			if err != nil {
				t.Fatal(err)
			}
		}
	}
	check(err)
	t.Cleanup(func() { check(os.RemoveAll(dir)) })
	program, err := os.ReadFile(harness.Binary(t))
	closed, open := filepath.Join(dir, "closed"), filepath.Join(dir, "open")
	// No other test may fork while the copy is open, or it could not be run.
	syscall.ForkLock.RLock()
	written := os.WriteFile(filepath.Join(dir, "tillbell"), program, 0o755)
	syscall.ForkLock.RUnlock()
	check(err, written, os.Chmod(dir, 0o755), os.Mkdir(closed, 0o500), os.Mkdir(open, 0o700), os.Chmod(open, 0o777), os.WriteFile(filepath.Join(open, "tillbell.db"), nil, 0o400))

	for folder, blocked := range map[string]string{closed: closed, open: filepath.Join(open, "tillbell.db")} {
		command := exec.CommandContext(t.Context(), filepath.Join(dir, "tillbell"), "serve")
		command.Dir, command.Env = dir, []string{"ADDR=127.0.0.1:0", "DATA_DIR=" + folder, "SECRET_KEY=" + harness.SecretKey}
		if os.Geteuid() == 0 {
			// Nothing is closed to root.
			const nobody = 65534
			command.SysProcAttr = &syscall.SysProcAttr{Credential: &syscall.Credential{Uid: nobody, Gid: nobody}}
		}
		out, err := command.CombinedOutput()
		if err == nil || !strings.Contains(string(out), "DATA_DIR") || !strings.Contains(string(out), "has no permission to write "+blocked+";") {
			t.Errorf("got %v: %s", err, out)
		}
	}
}
