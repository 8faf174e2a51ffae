package store

import (
	"context"
	"time"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/audit"
	"github.com/tillbell/tillbell/internal/delivery"
	"github.com/tillbell/tillbell/internal/fault"
	"github.com/tillbell/tillbell/internal/page"
	"github.com/tillbell/tillbell/notify/mail"
)

func mailLane(bulk bool) delivery.Lane { return delivery.Lane{Channel: delivery.Mail, Bulk: bulk} }

// QueueMail commits a letter together with its audit entry.
func (db *DB) QueueMail(ctx context.Context, letter mail.Letter, entry audit.Entry) error {
	return db.updateAs(ctx, entry.Actor(), func(tx *Tx) error {
		tx.outbox.Mail(letter)
		tx.Audit(entry)
		return nil
	})
}

// MailQueue returns a page of the letters with a status, or of all when it is empty, newest first.
func (db *DB) MailQueue(ctx context.Context, status mail.Status, request page.Request) (page.Of[mail.Entry], error) {
	l := listDeliveries(mailLane(false), delivery.Status(status), `id, recipient AS "to", kind, status, attempts, last_error, created_at, next_attempt_at, sent_at`)
	entries, err := paged[mail.Entry](ctx, db.queries, l, request)
	return page.Map(entries, func(entry mail.Entry) mail.Entry {
		entry.Subject = entry.Kind.Subject()
		if entry.Status != mail.Queued {
			entry.NextAttemptAt = nil
		}
		return entry
	}), err
}

// RetryMail gives a dead letter a fresh set of tries, and brings a waiting one forward.
func (db *DB) RetryMail(ctx context.Context, id uuid.UUID, entry audit.Entry) error {
	return db.updateAs(ctx, entry.Actor(), func(tx *Tx) error {
		letter, err := tx.lockDelivery(ctx, mailLane(false), id)
		switch {
		case err != nil:
			return err
		case letter == nil:
			return fault.New(fault.NotFound, "There is no such mail")
		case letter.Status == delivery.Sent:
			return fault.New(fault.Conflict, "This mail has been sent already")
		}
		tx.Audit(entry)
		_, err = tx.Requeue(ctx, mailLane(false), id, mail.Lease)
		return err
	})
}

// RetryDeadMail is RetryMail for every letter that is dead now, a few at a time. It returns how many.
func (db *DB) RetryDeadMail(ctx context.Context, by audit.Actor) (total int, err error) {
	const most = 1000
	for step, now := most, time.Now(); step == most && err == nil; total += step {
		err = db.updateAs(ctx, by, func(tx *Tx) (err error) {
			step, err = tx.RequeueDead(ctx, mailLane(false), time.Unix(0, 0), now, most)
			tx.Audit(by.Did("EMAIL_RETRIED", uuid.Nil, audit.Details{"count": step}))
			tx.wake(mailLane(true))
			return err
		})
	}
	return total, err
}

// The methods below are the mail lanes of Deliveries, as a mail.Sender takes them.

// ClaimMail leases letters by moving their next attempt to the lease's end.
func (db *DB) ClaimMail(ctx context.Context, bulk bool, limit int, now, leaseEnd time.Time) ([]mail.Claim, error) {
	claimed, err := db.Deliveries().Claim(ctx, mailLane(bulk), limit, now, leaseEnd)
	return mapRows(claimed, mail.ClaimOf), err
}

// SettleMail records an outcome. A sent letter's content is removed at once.
func (db *DB) SettleMail(ctx context.Context, ids []uuid.UUID, leaseEnd time.Time, o mail.Outcome) error {
	return db.Deliveries().Record(ctx, mailLane(false), mapRows(ids, func(id uuid.UUID) delivery.Outcome {
		return delivery.Outcome{ID: id, LeaseEnd: leaseEnd, Status: delivery.Status(o.Status), Attempts: o.Attempts, At: o.At, Error: o.Error}
	}))
}

// CountMail stops counting at limit, which bounds its cost.
func (db *DB) CountMail(ctx context.Context, bulk bool, from, to time.Time, limit int) (int, error) {
	return db.Deliveries().Count(ctx, mailLane(bulk), from, to, limit)
}

// PruneMail removes old deliveries that are sent or dead, those of other channels too.
func (db *DB) PruneMail(ctx context.Context, before time.Time, limit int) (int, error) {
	return db.Deliveries().Prune(ctx, before, limit)
}
