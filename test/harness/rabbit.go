package harness

import (
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"syscall"
	"testing"
	"time"
)

// Rabbit is a private RabbitMQ. It, its port mapper and its tools listen on loopback alone.
type Rabbit struct {
	Process
	// URL signs in as guest, who may do anything.
	Addr, URL string

	server, dir string
	env         []string
}

// StartRabbit starts a broker for this test alone.
func StartRabbit(t testing.TB) *Rabbit {
	t.Helper()
	// The rabbitmq-server on Debian's PATH switches to the system's user and folders.
	r := &Rabbit{server: Need(t, "/usr/lib/rabbitmq/bin/rabbitmq-server", "rabbitmq-server"), Addr: FreeAddress(t), dir: t.TempDir()}
	r.URL = "amqp://guest:guest@" + r.Addr + "/"
	mapperAddr, epmd := FreeAddress(t), Need(t, "epmd")
	r.env = []string{
		"PATH=" + os.Getenv("PATH"), "HOME=" + r.dir, "LANG=C.UTF-8",
		"ERL_EPMD_ADDRESS=127.0.0.1", "ERL_EPMD_PORT=" + portOf(mapperAddr),
		"ERL_FLAGS=-start_epmd false -kernel inet_dist_use_interface {127,0,0,1} +S 1 +sbwt none +sbwtdcpu none +sbwtdio none",
		"RABBITMQ_NODENAME=tillbell@localhost",
		"RABBITMQ_NODE_IP_ADDRESS=127.0.0.1", "RABBITMQ_NODE_PORT=" + portOf(r.Addr),
		"RABBITMQ_DIST_PORT=" + portOf(FreeAddress(t)),
		"RABBITMQ_CONF_ENV_FILE=" + filepath.Join(r.dir, "env.conf"),
		"RABBITMQ_CONFIG_FILE=" + filepath.Join(r.dir, "rabbitmq"),
		"RABBITMQ_ENABLED_PLUGINS_FILE=" + filepath.Join(r.dir, "plugins"),
		"RABBITMQ_MNESIA_BASE=" + r.dir, "RABBITMQ_LOG_BASE=" + r.dir, "RABBITMQ_LOGS=-",
		// With this the script becomes the broker, and leaves no child to outlive it.
		"RUNNING_UNDER_SYSTEMD=true",
	}
	r.serve(t, &Process{name: "epmd"}, mapperAddr, epmd, "-address", "127.0.0.1", "-port", portOf(mapperAddr))
	r.name = "RabbitMQ"
	r.serve(t, &r.Process, r.Addr, r.server)
	return r
}

func (r *Rabbit) serve(t T, p *Process, address, program string, args ...string) {
	t.Helper()
	p.logPath, p.stopSignal, p.killSignal = filepath.Join(r.dir, p.name+".log"), syscall.SIGTERM, syscall.SIGKILL
	p.command = func() (*exec.Cmd, error) { return r.program(program, args...), nil }
	listens := func() bool {
		conn, err := net.DialTimeout("tcp", address, time.Second)
		return !p.Running() || err == nil && conn.Close() == nil
	}
	// RabbitMQ can take longer than Patience on a busy machine.
	p.ready = func() bool {
		for range 3 {
			if poll(listens) {
				return true
			}
		}
		return false
	}
	t.Cleanup(func() { report(t, p.close()) })
	p.Start(t)
}

func (r *Rabbit) program(path string, args ...string) *exec.Cmd {
	cmd := exec.Command(path, args...)
	cmd.Dir, cmd.Env = r.dir, r.env
	return cmd
}

// Control runs rabbitmqctl.
func (r *Rabbit) Control(t T, args ...string) {
	t.Helper()
	if output, err := r.program(filepath.Join(filepath.Dir(r.server), "rabbitmqctl"), args...).CombinedOutput(); err != nil {
		t.Fatalf("rabbitmqctl %v: %v\n%s", args, err, output)
	}
}

func portOf(address string) string {
	_, port, _ := net.SplitHostPort(address)
	return port
}
