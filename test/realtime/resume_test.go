package realtime

import (
	"fmt"
	"strings"
	"sync"
	"sync/atomic"
	"testing"

	"github.com/tillbell/tillbell/test/harness"
)

func TestResumeOnAnotherNode(t *testing.T) {
	t.Parallel()
	harness.Each(t, nil, func(t *testing.T, bank *harness.Bank) {
		ada, admin := bank.Funded(t, 1_00), bank.Admin(t)
		broadcast := func(message string) { admin.Post("/admin/broadcast", harness.JSON{"message": message}).OK() }
		broadcast("seen")
		broadcast("missed")
		bank.Anonymous(t).Login(ada.Email, "Wrong-horse-9").Fails(401, "INVALID_PASSWORD")
		ada.Deposit(1_00).OK()

		money, system := ada.On(bank.B).Connect(), ada.On(bank.B).Connect()
		if seq := money.Connected.Header["seq"]; seq != "3" {
			t.Errorf("CONNECTED has seq %s, want 3", seq)
		}
		money.Subscribe("/topic/transactions/"+ada.ID, "since:1")
		system.Subscribe("/topic/system", "since:1")
		ada.Deposit(1_00).OK()
		broadcast(awkwardText)

		money.Event().Has(harness.JSON{"seq": 3, "newBalance": harness.Amount(2_00)})
		money.Event().Has(harness.JSON{"seq": 4, "newBalance": harness.Amount(3_00)})
		system.Event().Has(harness.JSON{"seq": 2, "event": "SYSTEM_BROADCAST", "message": "missed"})
		system.Event().Has(harness.JSON{"seq": 3, "message": awkwardText})

		money.Subscribe("/topic/security/"+ada.ID, "since:5")
		money.Event().Has(harness.JSON{"event": "RESYNC", "seq": 4})

		bank.B.Stop(t)
		money.WantError("SERVER_SHUTDOWN")
	})
}

func TestResyncAfterRetention(t *testing.T) {
	t.Parallel()
	bank := harness.Start(t, harness.Options{Env: harness.Env{"NOTIFICATION_RETENTION": "1s"}})
	ada := bank.Funded(t, 1_00)
	bank.Admin(t).Post("/admin/broadcast", harness.JSON{"message": "old"}).OK()
	harness.Eventually(t, "the events to be pruned", func() bool {
		return len(ada.Get("/notifications").OK().List("items"))+len(ada.Get("/notifications/system").OK().List("items")) == 0
	})

	socket := ada.Connect()
	for _, destination := range []string{"/topic/system", "/topic/transactions/" + ada.ID} {
		socket.Subscribe(destination, "since:0")
		socket.Event().Has(harness.JSON{"event": "RESYNC", "seq": 1})
	}
	ada.Deposit(1_00).OK()
	socket.Event().Has(harness.JSON{"event": "TRANSACTION", "seq": 2})
}

func TestResumingALongBacklogUnderLiveTraffic(t *testing.T) {
	t.Parallel()
	const backlog, eventsPerRead = 50_000, 250
	bank := startMeasured(t, harness.Options{Cluster: true})
	ada := bank.Funded(t, 1_00)
	// Copies of the first event are much quicker to make than deposits.
	db := bank.SQL(t)
	db.MustExec(`INSERT INTO notifications (stream_id, seq, created_at, kind, body, packed)
		SELECT stream_id, n, created_at, kind, body, packed FROM notifications, generate_series(2, $2::int) n WHERE stream_id = $1`, ada.ID, backlog)
	db.MustExec(`UPDATE streams SET seq = $2 WHERE id = $1`, ada.ID, backlog)

	var traffic sync.WaitGroup
	var stop atomic.Bool
	var live atomic.Int64
	finish := func() {
		stop.Store(true)
		traffic.Wait()
	}
	defer finish()
	for _, node := range bank.Nodes {
		traffic.Go(func() {
			for !stop.Load() {
				ada.On(node).Unchecked().Deposit(1_00).OK()
				live.Add(1)
			}
		})
	}

	client := signIn(t, bank.B, ada)
	defer client.Close()
	client.subscribe("1", "/topic/notifications/"+ada.ID, "since:0")
	seq := 0
	readThrough := func(last int) {
		t.Helper()
		for seq < last {
			seq++
			if message := client.next(); !strings.Contains(message, fmt.Sprintf("\nseq:%d\n", seq)) {
				t.Fatalf("want event %d, got %q", seq, message)
			}
		}
	}

	readThrough(1000)
	paused := live.Load()
	harness.Eventually(t, "traffic while the client rests", func() bool { return live.Load() > paused+20 })
	if read := metric(t, bank.B, "tillbell_ws_history_reads_total") * eventsPerRead; read > backlog/5 {
		t.Errorf("the server has read %d events for a client that took 1000", read)
	}
	readThrough(backlog)
	readThrough(backlog + int(live.Load()) + 20)
	finish()
	ada.Deposit(1_00).OK()
	readThrough(backlog + int(live.Load()) + 1)
}
