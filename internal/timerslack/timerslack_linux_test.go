package timerslack

import (
	"os"
	"os/exec"
	"path/filepath"
	"testing"
)

func TestOnlyTheDefaultSlackOfASmallMachineIsRelaxed(t *testing.T) {
	// The tests themselves may have cgo, which a release has not.
	probe := filepath.Join(t.TempDir(), "probe")
	build := exec.CommandContext(t.Context(), "go", "build", "-race=false", "-o", probe, "./testdata/probe")
	build.Env = append(os.Environ(), "CGO_ENABLED=0")
	if output, err := build.CombinedOutput(); err != nil {
		t.Fatalf("%v: %s", err, output)
	}
	for _, c := range []struct{ cores, slack, want string }{
		{"2", "50000", "1000000 1000000 1000000"},
		{"3", "50000", "50000 50000 50000"},
		{"2", "49999", "49999 49999 49999"},
	} {
		run := exec.CommandContext(t.Context(), probe, c.slack)
		run.Env = []string{"GOMAXPROCS=" + c.cores}
		if got, err := run.CombinedOutput(); err != nil || string(got) != c.want {
			t.Errorf("%+v: got %s, %v", c, got, err)
		}
	}
}
