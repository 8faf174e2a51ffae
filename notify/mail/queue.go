// Package mail turns queued letters into messages and delivers them, at least once each.
//
// A letter is queued in the transaction of its cause. The delivery queue leases
// it to a Courier on any node, which hands it to a Transport.
package mail

import (
	"context"
	"time"

	"github.com/google/uuid"
)

// Lease is how long a claimed letter is hidden from other senders. The letters of a node that dies wait this long.
const Lease = time.Minute

// Status is where a letter stands.
type Status string

// A dead letter is tried again only when staff ask for it.
const (
	Queued Status = "queued"
	Sent   Status = "sent"
	Dead   Status = "dead"
)

// Values lists every status.
func (Status) Values() []Status { return []Status{Queued, Sent, Dead} }

// Entry is what staff may see of a letter.
type Entry struct {
	ID   uuid.UUID `json:"id"`
	To   string    `json:"to"`
	Kind Kind      `json:"kind"`
	// Subject is Kind.Subject, which holds nothing that a person wrote.
	Subject   string    `json:"subject,omitempty"`
	Status    Status    `json:"status"`
	Attempts  int       `json:"attempts"`
	LastError string    `json:"lastError"`
	CreatedAt time.Time `json:"createdAt"`
	// NextAttemptAt is set while the letter is queued, and SentAt once it is sent.
	NextAttemptAt *time.Time `json:"nextAttemptAt"`
	SentAt        *time.Time `json:"sentAt"`
}

// Claim is a letter under lease.
type Claim struct {
	ID        uuid.UUID
	CreatedAt time.Time
	// Attempts counts the tries before this one.
	Attempts int
	Letter   Letter
	// Unreadable is why the stored letter did not open, if it did not.
	Unreadable error
}

// Outcome is the state in which a try leaves a letter.
type Outcome struct {
	Status   Status
	Attempts int
	// At is when the letter was sent, or is next due.
	At time.Time
	// Error replaces the letter's last error, unless it is empty.
	Error string
}

// Queue keeps letters until they are sent.
type Queue interface {
	// ClaimMail takes up to limit of a lane's letters that are due at now, oldest first, and hides them until leaseEnd.
	ClaimMail(ctx context.Context, bulk bool, limit int, now, leaseEnd time.Time) ([]Claim, error)
	// SettleMail ends a lease. A letter that has been claimed again since is left alone, unless it was sent.
	SettleMail(ctx context.Context, ids []uuid.UUID, leaseEnd time.Time, outcome Outcome) error
	// CountMail counts, up to limit, a lane's queued letters that fall due between two times.
	CountMail(ctx context.Context, bulk bool, from, to time.Time, limit int) (int, error)
	// PruneMail removes up to limit sent or dead letters that were queued before a time, and returns how many.
	PruneMail(ctx context.Context, before time.Time, limit int) (int, error)
}
