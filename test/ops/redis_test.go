package ops_test

import (
	"bytes"
	"os/exec"
	"strings"
	"testing"

	"github.com/redis/go-redis/v9"

	"github.com/tillbell/tillbell/test/harness"
)

func redisClient(t *testing.T, server *harness.Redis) *redis.Client {
	client := redis.NewClient(&redis.Options{Addr: server.Addr})
	t.Cleanup(func() { must(t, client.Close()) })
	return client
}

func TestACopyOfTheDatabaseHasChannelsOfItsOwn(t *testing.T) {
	t.Parallel()
	production := harness.Start(t, harness.Options{Cluster: true, OwnPostgres: true})
	ada := production.Funded(t, 1_00)
	live := ada.On(production.B).Listen("transactions")

	dumped := production.Postgres.NewDatabase(t)
	restore := exec.Command(harness.PostgresProgram(t, "pg_restore"), "--dbname="+dumped)
	restore.Stdin = bytes.NewReader(run(t, exec.Command(harness.PostgresProgram(t, "pg_dump"), "--format=custom", production.Env["DATABASE_URL"])))
	run(t, restore)
	clone := production.Postgres.StartReplica(t)
	clone.Promote(t)

	for _, url := range []string{dumped, strings.Replace(production.Env["DATABASE_URL"], production.Postgres.Addr, clone.Addr, 1)} {
		staging := production.AddNode(t)
		staging.Env["DATABASE_URL"], staging.Env["REDIS_URL"] = url, production.Redis.URL+"/1"
		staging.Start(t)
		staged := ada.On(staging).Listen("transactions")
		ada.On(staging).Deposit(500_00).OK()
		staged.Event().Has(harness.JSON{"seq": 2, "newBalance": 501})
	}
	client := redisClient(t, production.Redis)
	harness.Eventually(t, "a channel for each database", func() bool { return len(client.PubSubChannels(t.Context(), "*"+ada.ID).Val()) == 3 })
	ada.Deposit(1_00).OK()
	live.Event().Has(harness.JSON{"seq": 2, "newBalance": 2})
}

func TestRedisClusterIsRefusedByName(t *testing.T) {
	t.Parallel()
	server := harness.StartRedisWith(t, "--cluster-enabled", "yes", "--cluster-port", portOf(harness.FreeAddress(t)))
	bank := harness.Prepare(t, harness.Options{})
	for _, url := range []string{server.URL, server.URL + "/1"} {
		wantNoStart(t, bank, harness.Env{"REDIS_URL": url}, "REDIS_URL", "Redis Cluster")
	}
}

func TestAnACLWithoutChannelsIsLoggedOnce(t *testing.T) {
	t.Parallel()
	server := harness.StartRedis(t)
	client := redisClient(t, server)
	must(t, client.ACLSetUser(t.Context(), "bank", "on", ">secret", "~tillbell:*", "resetchannels",
		"+ping", "+publish", "+subscribe", "+unsubscribe", "+eval", "+evalsha", "+incrby", "+pttl", "+pexpire").Err())
	bank := harness.Start(t, harness.Options{Env: harness.Env{"REDIS_URL": "redis://bank:secret@" + server.Addr}})
	ada := bank.Customer(t)
	socket := ada.Listen("transactions")
	ada.Deposit(1_00).OK()
	socket.Event()

	harness.Eventually(t, "a second try", func() bool {
		for _, refusal := range client.ACLLog(t.Context(), 100).Val() {
			if strings.HasSuffix(refusal.Object, "trial") && refusal.Count > 1 {
				return true
			}
		}
		return false
	})
	ada.Get("//ready").OK().Has(harness.JSON{"status": "degraded"})
	var lines []string
	for line := range strings.Lines(bank.A.Logs()) {
		if strings.Contains(line, "Redis") {
			lines = append(lines, line)
		}
	}
	if len(lines) != 1 || !strings.Contains(lines[0], "ACL") {
		t.Errorf("want one line that names the ACL, got %q", lines)
	}

	must(t, client.ACLSetUser(t.Context(), "bank", "&tillbell:*").Err())
	harness.Eventually(t, "the recovery", func() bool { return ada.Get("//ready").OK().Text("status") == "ready" })
}
