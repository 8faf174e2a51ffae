// Package audit describes the append-only record of who did what to whom.
package audit

import (
	"context"
	"time"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/internal/page"
)

// Action names what was done, as in "USER_LOCKED".
type Action string

// Reversed is the one action whose reason is kept from the user whom it concerns.
const Reversed Action = "TRANSACTION_REVERSED"

// Details says more about an action. It never holds a secret, nor personal
// data, which could not be erased later.
type Details map[string]any

// Actor is who makes a request, and from where. ID is uuid.Nil before they
// have signed in, and on the command line.
type Actor struct {
	ID        uuid.UUID
	IP        string
	UserAgent string
	// Authority is nil for a caller inside the program, who is trusted.
	Authority *Authority
}

// Entry is one line of the log.
type Entry struct {
	ID        uuid.UUID  `json:"logId"`
	CreatedAt time.Time  `json:"timestamp"`
	Action    Action     `json:"action"`
	ActorID   *uuid.UUID `json:"actorId"`
	UserID    *uuid.UUID `json:"userId"`
	IP        *string    `json:"ip"`
	UserAgent *string    `json:"userAgent"`
	Details   Details    `json:"details"`
	// The emails are looked up on reading, so erasing a user removes theirs.
	ActorEmail *string `json:"actorEmail"`
	UserEmail  *string `json:"userEmail"`
	// ActorKeyName is set when the actor is an API key.
	ActorKeyName *string `json:"actorKeyName"`

	by Actor
}

// Actor returns who made the entry, with their authority. It is empty in one that was read back.
func (e Entry) Actor() Actor { return e.by }

// Did returns the entry for an action on a user, or on nobody when user is uuid.Nil.
func (a Actor) Did(action Action, user uuid.UUID, details Details) Entry {
	if details == nil {
		details = Details{}
	}
	return Entry{
		ID:        uuid.Must(uuid.NewV7()),
		CreatedAt: time.Now(),
		Action:    action,
		ActorID:   unlessNil(a.ID),
		UserID:    unlessNil(user),
		IP:        &a.IP,
		UserAgent: &a.UserAgent,
		Details:   details,
		by:        a,
	}
}

func unlessNil(id uuid.UUID) *uuid.UUID {
	if id == uuid.Nil {
		return nil
	}
	return &id
}

// Filter narrows the log. A zero field matches everything.
type Filter struct {
	UserID  uuid.UUID
	ActorID uuid.UUID
	Action  Action
	// Search is parts of actions' names, separated by commas. An entry matches if its action has any of them.
	Search string
	Period page.Period
}

// Log reads entries, newest first.
type Log interface {
	AuditEntries(ctx context.Context, filter Filter, request page.Request) (page.Of[Entry], error)
}

// Own returns the entries about a user as they may see them: without staff's addresses and browsers, or their reason for a reversal.
func Own(ctx context.Context, log Log, user uuid.UUID, request page.Request) (page.Of[Entry], error) {
	entries, err := log.AuditEntries(ctx, Filter{UserID: user}, request)
	return page.Map(entries, func(entry Entry) Entry {
		if entry.ActorID != nil && *entry.ActorID != user {
			entry.IP, entry.UserAgent, entry.ActorEmail, entry.ActorKeyName = nil, nil, nil, nil
		}
		if entry.Action == Reversed {
			delete(entry.Details, "reason")
		}
		return entry
	}), err
}
