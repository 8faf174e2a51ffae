package channels_test

import (
	"errors"
	"path/filepath"
	"slices"
	"testing"
	"time"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/bank"
	"github.com/tillbell/tillbell/internal/delivery"
	"github.com/tillbell/tillbell/notify"
	"github.com/tillbell/tillbell/notify/broker"
	"github.com/tillbell/tillbell/store"
	"github.com/tillbell/tillbell/test/harness"
)

// These tests call the store itself, since nobody outside can tell who holds a lease.

func onBothStores(t *testing.T, test func(*testing.T, *store.DB)) {
	t.Parallel()
	for _, kind := range []string{"sqlite", "postgres"} {
		t.Run(kind, func(t *testing.T) {
			config := store.Config{Path: filepath.Join(t.TempDir(), "bank.db"), SecretKey: harness.SecretKey, Relayed: true}
			if kind == "postgres" {
				config.URL = harness.SharedPostgres(t).NewDatabase(t)
			}
			db, err := store.Open(t.Context(), config)
			must(t, err)
			defer db.Close()
			test(t, db)
		})
	}
}

func TestTheBrokersLaneIsTakenInOrderByOneNodeAtATime(t *testing.T) {
	onBothStores(t, func(t *testing.T, db *store.DB) {
		keys := []notify.RoutingKey{"e", "d", "c", "b", "a"}
		must(t, db.UpdateBooks(t.Context(), func(tx bank.Tx) error {
			for i, key := range keys {
				// The order is that of queueing, whatever the clocks say.
				tx.Outbox().Emit(key, uuid.New(), time.Now().Add(-time.Duration(i)*time.Hour), map[string]int{"n": i})
			}
			return nil
		}))
		var relayed []notify.RoutingKey
		relay := func(limit int, meanwhile func() error) (int, error) {
			return db.RelayOldest(t.Context(), limit, func(messages []broker.Message) error {
				for _, message := range messages {
					relayed = append(relayed, notify.RoutingKey(message.RoutingKey))
				}
				return meanwhile()
			})
		}
		succeed, errDown := func() error { return nil }, errors.New("down")
		if _, err := relay(2, func() error { return errDown }); !errors.Is(err, errDown) {
			t.Fatalf("got %v", err)
		}
		_, err := relay(3, func() error { _, err := relay(10, succeed); return err })
		must(t, err)
		if waiting, err := db.RelayBacklog(t.Context()); err != nil || waiting != 2 {
			t.Errorf("%d wait (%v), want 2", waiting, err)
		}
		_, err = relay(10, succeed)
		if want := slices.Concat(keys[:2], keys); err != nil || !slices.Equal(relayed, want) {
			t.Errorf("relayed %v (%v), want %v", relayed, err, want)
		}
	})
}

func TestEveryLaneIsFoundWithItsFirstDueTime(t *testing.T) {
	onBothStores(t, func(t *testing.T, db *store.DB) {
		lanes := []delivery.Lane{
			{Channel: delivery.Push, Destination: "apns"}, {Channel: delivery.Push, Destination: "apns", Bulk: true},
			{Channel: delivery.Push, Destination: "fcm"}, {Channel: delivery.Webhook, Destination: "a"},
		}
		must(t, db.UpdateBooks(t.Context(), func(tx bank.Tx) error {
			for _, lane := range slices.Concat(lanes, lanes) {
				tx.(*store.Tx).Enqueue(delivery.Delivery{Lane: lane})
			}
			return nil
		}))
		queue, now := db.Deliveries(), time.Now().Truncate(time.Microsecond)
		leaseEnd := now.Add(time.Hour)
		for lane, limit := range map[delivery.Lane]int{lanes[0]: 2, lanes[2]: 1} {
			if claimed, err := queue.Claim(t.Context(), lane, limit, now, leaseEnd); err != nil || len(claimed) != limit {
				t.Fatalf("claimed %v (%v)", claimed, err)
			}
		}
		heads, err := queue.Heads(t.Context())
		if must(t, err); len(heads) != len(lanes) {
			t.Fatalf("found %+v", heads)
		}
		for i, head := range heads {
			if head.Lane != lanes[i] || head.DueAt.Equal(leaseEnd) != (i == 0) {
				t.Errorf("head %d is %+v", i, head)
			}
		}
	})
}
