package clock

import (
	"fmt"
	"reflect"
	"testing"
	"time"

	"github.com/tillbell/tillbell/auth"
	"github.com/tillbell/tillbell/bank"
	"github.com/tillbell/tillbell/internal/fault"
	"github.com/tillbell/tillbell/internal/page"
	"github.com/tillbell/tillbell/notify"
	"github.com/tillbell/tillbell/store"
)

func TestAJumpOfTheClockCanBeUndone(t *testing.T) {
	const century = 100 * 365 * 24 * time.Hour
	w := newWorld(t)
	ada, _ := w.user("ada@example.com", auth.RoleUser)
	bob, _ := w.user("bob@example.com", auth.RoleUser)
	if count := must(w.bank.Redate(t.Context(), visitor)); count != 0 {
		t.Fatalf("%d were redated in an empty bank", count)
	}
	for day := 1; day <= 2; day++ {
		w.pass(century)
		w.deposit(ada, 100)
		w.pass(time.Minute - century)

		// Until someone says which clock was right, the date goes no further, and others carry on.
		w.deposit(bob, 5)
		w.want(fault.Unavailable, errorOf(w.bank.Submit(t.Context(), w.transferOrder(ada, bob, 10))))
		w.want(fault.Unavailable, errorOf(w.bank.Submit(t.Context(), w.transferOrder(bob, ada, 1))))
		w.pass(time.Minute)
		if count := must(w.bank.Redate(t.Context(), visitor)); count != 1 {
			t.Fatalf("%d were redated", count)
		}
		redated := w.now()
		w.pass(time.Minute)
		must(w.bank.Submit(t.Context(), w.transferOrder(ada, bob, 10)))

		today := page.Day(2026, time.March, day, time.UTC)
		statement := must(w.bank.Statement(t.Context(), bank.StatementRequest{UserID: ada.UserID, AccountID: w.account(ada).AccountID, Period: today, Zone: time.UTC}))
		var times []time.Duration
		for line, err := range statement.Lines {
			times = append(times, must(line, err).Time.Sub(redated))
		}
		if got, want := fmt.Sprint(statement.Opening, statement.Closing, times), fmt.Sprint(bank.Money(90*day-90), bank.Money(90*day), " [0s 1m0s]"); got != want {
			t.Errorf("day %d has %s, want %s", day, got, want)
		}
		if report := must(w.bank.Report(t.Context(), time.UTC)); report.TotalTransactionsToday != 3 {
			t.Errorf("day %d has %d transactions", day, report.TotalTransactionsToday)
		}
		w.wantSoundBooks()
		w.pass(24 * time.Hour)
	}
}

func TestEventsAreToldAgainAsTheyWereSentAcrossACorrection(t *testing.T) {
	const year = 365 * 24 * time.Hour
	w := newWorld(t)
	ada, _ := w.user("ada@example.com", auth.RoleUser)
	bob, _ := w.user("bob@example.com", auth.RoleUser)
	var sent []notify.Event
	w.db.OnCommit(func(c store.Committed) {
		for _, update := range c.Updates {
			if update.Stream == ada.UserID {
				sent = append(sent, update.Events...)
			}
		}
	})
	pay := func() {
		w.deposit(ada, 100)
		must(w.bank.Submit(t.Context(), w.transferOrder(ada, bob, 10)))
		w.pass(time.Second)
		must(w.bank.Submit(t.Context(), w.transferOrder(bob, ada, 1)))
	}
	pay()
	w.pass(year)
	pay()
	w.pass(time.Minute - year)
	must(w.bank.Redate(t.Context(), visitor))
	w.pass(time.Minute)
	pay()

	if len(sent) != 9 {
		t.Fatalf("%d events were sent", len(sent))
	}
	for from := range sent {
		told := must(w.db.Events(t.Context(), ada.UserID, sent[from].Seq-1, sent[8].Seq, len(sent)))
		if len(told) != len(sent)-from {
			t.Fatalf("%d events were told from number %d on", len(told), sent[from].Seq)
		}
		for i, event := range told {
			if want := sent[from+i]; !reflect.DeepEqual(event, want) {
				t.Errorf("sent %s\ntold %s", want.Body, event.Body)
			}
		}
	}
	w.wantSoundBooks()
}
