package bank

import (
	"context"
	"fmt"
	"sync/atomic"
	"time"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/audit"
	"github.com/tillbell/tillbell/internal/fault"
	"github.com/tillbell/tillbell/internal/page"
)

// A record's id holds a stamp, in microseconds, and each user's stamps only increase. A stamp is the time
// itself until a clock has jumped ahead and back. Ids cannot be taken back, so the stamps then stay ahead
// by as much as the jump, and a Correction says how to read them.

// maxAhead is how far in the future a user's latest transaction may lie before it is taken for a clock's mistake.
const maxAhead = 2 * time.Hour

// calendarLifetime is how soon a running node learns of a correction.
const calendarLifetime = time.Second

// Correction says that every stamp after Since, up to Through, stands for the same moment as Since does.
type Correction struct {
	Since, Through int64
}

// CalendarReader reads the corrections, oldest first.
type CalendarReader interface {
	Corrections(ctx context.Context) ([]Correction, error)
}

// calendar turns stamps into times and back. Nearly always it is empty, and they are the same.
type calendar []Correction

func (c calendar) timeOf(stamp int64) time.Time {
	micros := stamp
	for _, jump := range c {
		micros -= min(max(stamp, jump.Since), jump.Through) - jump.Since
	}
	return time.UnixMicro(micros).UTC()
}

// stampOf returns the first stamp of a time.
func (c calendar) stampOf(at time.Time) int64 {
	stamp := at.UnixMicro()
	for _, jump := range c {
		if stamp > jump.Since {
			stamp += jump.Through - jump.Since
		}
	}
	return stamp
}

// idRange bounds the ids of a period's records. An open end is uuid.Nil.
func (c calendar) idRange(period page.Period) (after, before uuid.UUID) {
	if !period.Start.IsZero() {
		after = firstIDAt(c.stampOf(period.Start))
	}
	if !period.End.IsZero() {
		before = firstIDAt(c.stampOf(period.End))
	}
	return after, before
}

type calendarCache struct {
	latest atomic.Pointer[cachedCalendar]
}

type cachedCalendar struct {
	calendar
	readAt time.Time
}

func (c *calendarCache) get(ctx context.Context, reader CalendarReader) (calendar, error) {
	if cached := c.latest.Load(); cached != nil && time.Since(cached.readAt) < calendarLifetime {
		return cached.calendar, nil
	}
	corrections, err := reader.Corrections(ctx)
	if err == nil {
		c.latest.Store(&cachedCalendar{corrections, time.Now()})
	}
	return corrections, err
}

// horizon is the latest stamp that can be right. A Config's own clock may run in the past on purpose.
func (c calendar) horizon(now time.Time) int64 {
	return max(c.stampOf(now.Add(maxAhead)), c.stampOf(time.Now().Add(maxAhead)))
}

// checkClock keeps a wrong date from spreading to everyone whom its user pays.
func (b *books) checkClock(ctx context.Context, user uuid.UUID) error {
	if b.tx.Clock(user).UnixMicro() <= b.horizon {
		return nil
	}
	stamp, err := latestStamp(ctx, b.tx, user)
	if err != nil {
		return err
	}
	if stamp > b.horizon {
		return refused(fault.Busy("The bank's clock and its books disagree; nothing was done", fmt.Errorf(
			"user %s has a transaction dated %s: set this machine's clock right or, if it is right, run `tillbell redate`",
			user, b.calendar.timeOf(stamp).Format(time.RFC3339))))
	}
	// No record bears the wrong date, so nothing needs it.
	b.tx.SetClock(user, time.UnixMicro(stamp))
	return nil
}

// latestStamp is that of a user's last record, or of the whole ledger's for uuid.Nil.
func latestStamp(ctx context.Context, reader RecordReader, user uuid.UUID) (int64, error) {
	records, err := reader.Records(ctx, Selection{UserID: user}, 0, 1)
	if len(records) == 0 {
		return 0, err
	}
	return records[0].Stamp(), err
}

// Redate gives the present time to the transactions that are dated in the future, and returns how many there were.
// It changes no row of the ledger. Only a person can tell that it is the clock which is right, so nothing else calls it.
func (s *Service) Redate(ctx context.Context, by audit.Actor) (count int64, err error) {
	err = s.store.UpdateBooks(ctx, func(tx Tx) error {
		if err := tx.LockPolicy(ctx); err != nil {
			return err
		}
		corrections, err := tx.Corrections(ctx)
		if err != nil {
			return err
		}
		now, known := s.now(), calendar(corrections)
		jump := Correction{Since: known.stampOf(now)}
		if jump.Through, err = latestStamp(ctx, tx, uuid.Nil); err != nil || !known.timeOf(jump.Through).After(now.Add(time.Minute)) {
			return err
		}
		if count, err = tx.CountRecords(ctx, Selection{After: firstIDAt(jump.Since + 1)}); err != nil {
			return err
		}
		tx.Audit(by.Did("LEDGER_REDATED", uuid.Nil, audit.Details{"transactions": count, "latest": known.timeOf(jump.Through)}))
		return tx.Correct(ctx, jump, now)
	})
	s.calendar.latest.Store(nil)
	return count, err
}
