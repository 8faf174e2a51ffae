package harness

import (
	"crypto/rand"
	"database/sql"
	"errors"
	"fmt"
	"net"
	"os"
	"os/exec"
	"os/user"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"sync"
	"syscall"
	"testing"

	_ "github.com/lib/pq" // the "postgres" driver
)

// Postgres is a private PostgreSQL server. Kill is its immediate shutdown, after which it recovers as from a crash.
type Postgres struct {
	Process
	Addr string
	dir  string
	// owner is nil unless the tests run as root, which PostgreSQL refuses to be.
	owner       *syscall.Credential
	endReplicas []func() error
}

// StartPostgres starts a server for this test alone, with durable commits. Settings are "name=value".
func StartPostgres(t testing.TB, settings ...string) *Postgres {
	t.Helper()
	p := newPostgres(t, func(end func() error) { t.Cleanup(func() { report(t, end()) }) }, settings, initdb...)
	p.Start(t)
	return p
}

var packagePostgres struct {
	sync.Mutex
	server *Postgres
}

// SharedPostgres returns the package's server, which no test may break.
func SharedPostgres(t testing.TB) *Postgres {
	t.Helper()
	packagePostgres.Lock()
	defer packagePostgres.Unlock()
	if packagePostgres.server == nil {
		p := newPostgres(t, atEnd, []string{"fsync=off", "full_page_writes=off"}, initdb...)
		p.Start(t)
		packagePostgres.server = p
	}
	return packagePostgres.server
}

// PostgresProgram is Need for one of PostgreSQL's programs, such as pg_dump, which Debian keeps off the PATH.
func PostgresProgram(t testing.TB, name string) string {
	t.Helper()
	versions, _ := filepath.Glob("/usr/lib/postgresql/*/bin/" + name)
	slices.Reverse(versions)
	return Need(t, append([]string{name}, versions...)...)
}

var initdb = []string{"initdb", "-U", "tillbell", "-A", "trust", "-E", "UTF8", "--no-locale"}

// newPostgres has the server's files made by a program and its arguments.
func newPostgres(t testing.TB, later func(func() error), settings []string, maker ...string) *Postgres {
	t.Helper()
	makerPath, postgres := PostgresProgram(t, maker[0]), PostgresProgram(t, "postgres")
	dir, err := os.MkdirTemp("", "tillbell-postgres-") //nolint:usetesting // another user must be able to reach it
	must(t, err)
	p := &Postgres{Addr: FreeAddress(t), dir: dir}
	later(func() (err error) {
		for _, end := range p.endReplicas {
			err = errors.Join(err, end())
		}
		return errors.Join(err, p.close(), os.RemoveAll(dir))
	})
	must(t, p.leaveRoot())

	create := p.program(makerPath, slices.Concat(maker[1:], []string{"-D", "data", "--no-sync"})...)
	if output, err := create.CombinedOutput(); err != nil {
		t.Fatalf("%s: %v\n%s", maker[0], err, output)
	}

	host, port, _ := net.SplitHostPort(p.Addr)
	args := []string{"-D", "data", "-h", host, "-p", port, "-k", "", "-c", "max_connections=400", "-c", "dynamic_shared_memory_type=mmap"}
	for _, setting := range settings {
		args = append(args, "-c", setting)
	}
	p.name, p.logPath = "PostgreSQL", filepath.Join(dir, "log")
	p.stopSignal, p.killSignal = syscall.SIGINT, syscall.SIGQUIT
	p.command = func() (*exec.Cmd, error) { return p.program(postgres, args...), nil }
	p.ready = func() bool { return p.Exec("SELECT 1") == nil }
	return p
}

func (p *Postgres) leaveRoot() error {
	if os.Geteuid() != 0 {
		return nil
	}
	account, err := user.Lookup("postgres")
	if err != nil {
		if account, err = user.Lookup("nobody"); err != nil {
			return fmt.Errorf("find a user to run PostgreSQL: %w", err)
		}
	}
	uid, _ := strconv.Atoi(account.Uid)
	gid, _ := strconv.Atoi(account.Gid)
	p.owner = &syscall.Credential{Uid: uint32(uid), Gid: uint32(gid)}
	return os.Chown(p.dir, uid, gid)
}

// Give hands a folder to the user that the server runs as.
func (p *Postgres) Give(t T, dir string) {
	t.Helper()
	if p.owner != nil {
		must(t, os.Chown(dir, int(p.owner.Uid), int(p.owner.Gid)))
	}
}

func (p *Postgres) program(path string, args ...string) *exec.Cmd {
	cmd := exec.Command(path, args...)
	cmd.Dir, cmd.Env = p.dir, []string{"PATH=" + os.Getenv("PATH"), "LC_ALL=C"}
	cmd.SysProcAttr = &syscall.SysProcAttr{Credential: p.owner}
	return cmd
}

// NewDatabase creates an empty database and returns its URL.
func (p *Postgres) NewDatabase(t T) string { return p.NewDatabaseWith(t) }

// NewDatabaseWith takes the options of CREATE DATABASE.
func (p *Postgres) NewDatabaseWith(t T, options ...string) string {
	t.Helper()
	name := "bank_" + strings.ToLower(rand.Text())
	must(t, p.Exec("CREATE DATABASE "+name+" "+strings.Join(options, " ")))
	return p.url(name)
}

func (p *Postgres) url(database string) string {
	return "postgres://tillbell@" + p.Addr + "/" + database + "?sslmode=disable"
}

// Exec runs a statement that concerns the whole server.
func (p *Postgres) Exec(statement string) error {
	db, err := sql.Open("postgres", p.url("postgres"))
	if err != nil {
		return err
	}
	defer db.Close()
	_, err = db.Exec(statement)
	return err
}
