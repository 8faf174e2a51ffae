package fault_test

import (
	"fmt"
	"net"
	"os"
	"path/filepath"
	"strings"
	"testing"

	goredis "github.com/redis/go-redis/v9"

	"github.com/tillbell/tillbell/test/harness"
)

// startSentinel gives a master a replica, and a Sentinel that watches both under the name "bank".
func startSentinel(t *testing.T, master *harness.Redis) (sentinel *harness.Redis) {
	host, port, _ := net.SplitHostPort(master.Addr)
	client := goredis.NewClient(&goredis.Options{Addr: master.Addr})
	defer client.Close()
	must(t, client.ConfigSet(t.Context(), "repl-diskless-sync-delay", "0").Err())
	harness.StartRedisWith(t, "--replicaof", host, port)
	harness.Eventually(t, "the replica", func() bool { return strings.Contains(client.Info(t.Context(), "replication").Val(), "state=online") })

	config := filepath.Join(t.TempDir(), "sentinel.conf")
	must(t, os.WriteFile(config, fmt.Appendf(nil,
		"sentinel monitor bank %s %s 1\nsentinel down-after-milliseconds bank 2000\nsentinel failover-timeout bank 5000\n", host, port), 0o600))
	sentinel = harness.StartRedisWith(t, config, "--sentinel")
	harness.Eventually(t, "Sentinel to find the replica", func() bool { return strings.Contains(sentinel.Logs(), "+slave") })
	return sentinel
}

func TestRedisFailsOverBySentinel(t *testing.T) {
	t.Parallel()
	master := harness.StartRedis(t)
	sentinel := startSentinel(t, master)
	// The first Sentinel that is named is away.
	url := "redis://" + harness.FreeAddress(t) + "?master_name=bank&addr=" + sentinel.Addr
	c := startCluster(t, harness.Options{Env: harness.Env{"REDIS_URL": url, "RATE_LIMIT_API": "1000000/1m"}})
	if result := c.Exec(t, harness.Command{Args: []string{"verify"}, Env: harness.Env{"REDIS_URL": sentinel.URL}}); !strings.Contains(result.Stderr, "master_name") {
		t.Errorf("a Sentinel's address without a master's name gave %+v", result)
	}

	l := startLoad(t, c)
	l.flow(t, 100)
	master.Kill(t)
	harness.Eventually(t, "the failover", func() bool { return strings.Contains(sentinel.Logs(), "+switch-master") })
	l.flow(t, 100)
	l.finish(t)

	ada, bob := c.Funded(t, 10_00), c.Customer(t)
	wantFastDelivery(t, c, ada, bob, bob.On(c.B).Listen("transactions"))
	harness.Eventually(t, "the limit to be shared again", func() bool {
		ada.Get("/account/me").OK()
		return metric(t, c.A, `tillbell_ratelimit_unshared{limit="api"}`) == 0 && !degraded(t, c, c.A)
	})
}
