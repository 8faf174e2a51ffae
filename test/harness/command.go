package harness

import (
	"cmp"
	"os/exec"
	"strings"
	"time"
)

// commandPatience leaves room to verify a large bank on a busy machine.
const commandPatience = 4 * Patience

// Command is one run of the program with a bank's settings.
type Command struct {
	Args  []string
	Stdin string
	// Env overrides the bank's settings.
	Env Env
}

// Result is what a Command left.
type Result struct {
	Stdout, Stderr string
	Status         int
}

// Run runs `tillbell args…`, requires status 0, and returns what it printed.
func (b *Bank) Run(t T, args ...string) string {
	t.Helper()
	result := b.Exec(t, Command{Args: args})
	if result.Status != 0 {
		t.Fatalf("tillbell %s exited with status %d:\n%s%s", strings.Join(args, " "), result.Status, result.Stdout, result.Stderr)
	}
	return result.Stdout
}

// Exec runs a command that may fail.
func (b *Bank) Exec(t T, command Command) Result {
	t.Helper()
	var stdout, stderr strings.Builder
	cmd := b.command(command.Env, command.Args...)
	cmd.Stdin, cmd.Stdout, cmd.Stderr = strings.NewReader(command.Stdin), &stdout, &stderr
	must(t, Spawn(cmd))
	limit := time.AfterFunc(commandPatience, func() { _ = cmd.Process.Kill() })
	_ = cmd.Wait() // ProcessState keeps the outcome.
	if !limit.Stop() {
		t.Fatalf("tillbell %s did not end:\n%s", strings.Join(command.Args, " "), stderr.String())
	}
	if crash := findCrash(stderr.String()); crash != "" {
		t.Fatalf("tillbell %s raced or panicked:\n%s", strings.Join(command.Args, " "), crash)
	}
	return Result{Stdout: stdout.String(), Stderr: stderr.String(), Status: cmd.ProcessState.ExitCode()}
}

// OtherBinary is the name, in a bank's or a node's Env, of the path of a build to run instead of the one under test.
const OtherBinary = "TILLBELL_BINARY"

// command sees neither the developer's environment nor their .env file.
func (b *Bank) command(overrides Env, args ...string) *exec.Cmd {
	env := b.Env.with(overrides)
	cmd := exec.Command(cmp.Or(env[OtherBinary], b.binary), args...)
	cmd.Dir, cmd.Env = b.dir, env.list()
	return cmd
}
