package harness

import (
	"bufio"
	"net"
	"os/exec"
	"path/filepath"
	"slices"
	"syscall"
	"testing"
	"time"
)

// Redis is a private Redis server. It keeps nothing across a restart.
type Redis struct {
	Process
	Addr, URL string
}

// StartRedis starts a server for this test alone.
func StartRedis(t testing.TB) *Redis { return StartRedisWith(t) }

// StartRedisWith takes redis-server's arguments, a configuration file first.
func StartRedisWith(t testing.TB, args ...string) *Redis {
	t.Helper()
	r := newRedis(t, t.TempDir(), args...)
	t.Cleanup(func() { report(t, r.close()) })
	r.Start(t)
	return r
}

func newRedis(t testing.TB, dir string, args ...string) *Redis {
	t.Helper()
	program := Need(t, "redis-server", "valkey-server")
	r := &Redis{Addr: FreeAddress(t)}
	r.URL = "redis://" + r.Addr
	host, port, _ := net.SplitHostPort(r.Addr)
	r.name, r.logPath = "Redis", filepath.Join(dir, "redis.log")
	r.stopSignal, r.killSignal = syscall.SIGTERM, syscall.SIGKILL
	r.command = func() (*exec.Cmd, error) {
		return exec.Command(program, slices.Concat(args, []string{"--bind", host, "--port", port, "--dir", dir, "--save", ""})...), nil
	}
	r.ready = r.answers
	return r
}

func (r *Redis) answers() bool {
	conn, err := net.DialTimeout("tcp", r.Addr, time.Second)
	if err != nil {
		return false
	}
	defer conn.Close()
	// A failure of either call shows as a missing reply.
	_ = conn.SetDeadline(time.Now().Add(time.Second))
	_, _ = conn.Write([]byte("PING\r\n"))
	reply, _ := bufio.NewReader(conn).ReadString('\n')
	return reply == "+PONG\r\n"
}
