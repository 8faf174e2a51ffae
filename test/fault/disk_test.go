package fault_test

import (
	"flag"
	"math/rand/v2"
	"os"
	"path/filepath"
	"testing"

	"github.com/tillbell/tillbell/test/harness"
)

var embeddedFaults = flag.Int("embedded-faults", 4, "the number of kills and full disks in TestTheEmbeddedServerSurvivesKillsAndAFullDisk")

func startEmbedded(t *testing.T, disk harness.Disk) *harness.Bank {
	return harness.Start(t, harness.Options{Env: harness.Env{
		"DATA_DIR": filepath.Join(disk.Dir, "data"), "ACCESS_TOKEN_TTL": "24h", "TRANSFER_EMAILS": "false",
	}})
}

func TestTheEmbeddedServerSurvivesKillsAndAFullDisk(t *testing.T) {
	t.Parallel()
	disk := harness.MountDisk(t, 128+4**embeddedFaults)
	bank := startEmbedded(t, disk)
	l := startLoad(t, cluster{Bank: bank})
	random := rand.New(rand.NewPCG(*seed, uint64(*payers)))
	for i := range *embeddedFaults {
		l.flow(t, 20+random.IntN(40))
		// The rounds are a kill, a full disk, a kill, and a kill with the disk full.
		full, killed := i%2 == 1, i%4 != 1
		if full {
			// The server makes what room it can, so the disk is filled until there is no more.
			harness.Eventually(t, "/ready to notice the full disk", func() bool {
				disk.Fill(t)
				return bank.Anonymous(t).Get("//ready").Status == 503
			})
			bank.Anonymous(t).Get("//.well-known/jwks.json").JSON().Get("keys")
		}
		if killed {
			bank.A.Kill(t)
		}
		if full {
			disk.Free(t)
		}
		if killed {
			bank.A.Start(t)
		}
		awaitReady(t, bank, bank.A)
	}
	l.flow(t, 50)
	l.finish(t)
	bank.Run(t, "verify")
}

func TestTheWriteAheadLogLeavesRoomOnASmallDisk(t *testing.T) {
	t.Parallel()
	// One at a time, these write several times the disk's size to the log.
	const megabytes, deposits = 4, 200
	ada := startEmbedded(t, harness.MountDisk(t, megabytes)).Customer(t)
	for range deposits {
		ada.Unchecked().Deposit(1).OK()
	}
	ada.WantBalance(deposits)
}

func TestANodeIsNotReadyWhilePostgresHasNoRoom(t *testing.T) {
	t.Parallel()
	disk, server := harness.MountDisk(t, 32), harness.StartPostgres(t, "fsync=off")
	tables := filepath.Join(disk.Dir, "tables")
	must(t, os.Mkdir(tables, 0o700))
	server.Give(t, tables)
	must(t, server.Exec("CREATE TABLESPACE small LOCATION '"+tables+"'"))
	bank := harness.Start(t, harness.Options{Env: harness.Env{"DATABASE_URL": server.NewDatabaseWith(t, "TABLESPACE small"), "SECRET_KEY": harness.SecretKey}})
	ada := bank.Funded(t, 1)

	disk.Fill(t)
	paid := Amount(1)
	harness.Eventually(t, "a table to need another page", func() bool {
		response := ada.Deposit(1)
		if response.Status == 200 {
			paid++
			return false
		}
		response.Fails(503, "UNAVAILABLE")
		return true
	})
	ada.Get("//ready").Fails(503, "UNAVAILABLE")

	disk.Free(t)
	awaitReady(t, bank, bank.A)
	ada.Deposit(1).OK()
	ada.WantBalance(paid + 1)
}
