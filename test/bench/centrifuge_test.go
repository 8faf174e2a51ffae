//go:build linux

package bench

import (
	"fmt"
	"net"
	"os/exec"
	"path/filepath"
	"testing"

	"github.com/tillbell/tillbell/test/harness"
)

// peer is the built centrifuge server.
type peer string

func buildPeer(b *testing.B) peer {
	path := filepath.Join(b.TempDir(), "centrifuge")
	if output, err := exec.Command("go", "build", "-o", path, "./centrifuge").CombinedOutput(); err != nil {
		b.Fatalf("build the peer: %v\n%s", err, output)
	}
	return peer(path)
}

// start runs the peer until the benchmark ends.
func (p peer) start(b *testing.B, users []*harness.User, flags ...string) hub {
	address := harness.FreeAddress(b)
	server := exec.Command(string(p), append(flags, "-addr", address)...)
	must(b, harness.Spawn(server))
	b.Cleanup(func() {
		_ = server.Process.Kill()
		_ = server.Wait()
	})
	harness.Eventually(b, "the peer to listen", func() bool {
		conn, err := net.Dial("tcp", address)
		return err == nil && conn.Close() == nil
	})
	return hub{
		pid: server.Process.Pid, users: users, address: address, socket: "/socket", joined: `"id":5,"subscribe"`, broadcastPath: "/broadcast",
		greeting: func(user *harness.User) []string {
			greeting := []string{fmt.Sprintf(`{"id":1,"connect":{"name":%q}}`, user.ID)}
			for i, channel := range []string{"transactions:" + user.ID, "account-status:" + user.ID, "security:" + user.ID, "system"} {
				greeting = append(greeting, fmt.Sprintf(`{"id":%d,"subscribe":{"channel":%q}}`, i+2, channel))
			}
			return greeting
		},
	}
}
