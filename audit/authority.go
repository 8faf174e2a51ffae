package audit

import (
	"slices"

	"github.com/google/uuid"
)

// Authority is what a request was let in on. It travels with its Actor, so that the
// transaction which does the work can decide again. It is never changed once made.
type Authority struct {
	// SessionID is the caller's session. It is uuid.Nil for an API key, whose id is the Actor's.
	SessionID uuid.UUID
	// Rotation says which of an API key's secrets was used.
	Rotation int64
	// Access is the caller's count of revocations when they were let in.
	Access int64
	// Unread says that they were let in on their token's word, and it is for the transaction to read their session.
	Unread bool
	Rule   Rule
}

// IsKey reports whether the credential is an API key.
func (a *Authority) IsKey() bool { return a != nil && a.SessionID == uuid.Nil }

// ReadsSession reports whether deciding again takes the caller's session, even if nothing of theirs has been revoked.
func (a *Authority) ReadsSession() bool {
	return a != nil && !a.IsKey() && (a.Unread || a.Rule.ForStaff())
}

// Rule is what a route asks of its caller. One with a permission or a role is a staff rule, and
// is as strict as can be unless it says otherwise. One with neither asks only for a live session.
type Rule struct {
	// Permissions are all needed, unless the caller has Role.
	Permissions []string
	Role        string
	// InPerson keeps out API keys.
	InPerson bool
	// OnSelf lets staff be their own subject.
	OnSelf bool
	// WhileFrozen lets in staff who are frozen.
	WhileFrozen bool
	// AnyRank allows a subject who holds more than the caller does.
	AnyRank bool
}

// ForStaff reports whether the rule asks for more than a live session.
func (r Rule) ForStaff() bool { return len(r.Permissions) > 0 || r.Role != "" }

// Needing returns the actor under a rule that also asks for a permission.
func (a Actor) Needing(permission string) Actor {
	if a.Authority == nil || slices.Contains(a.Authority.Rule.Permissions, permission) {
		return a
	}
	rule := a.Authority.Rule
	rule.Permissions = append(slices.Clip(rule.Permissions), permission)
	return a.under(rule)
}

// AsCustomer returns the actor with the same credential and no staff rule, for what is theirs to do anyway.
func (a Actor) AsCustomer() Actor {
	if a.Authority == nil {
		return a
	}
	return a.under(Rule{})
}

func (a Actor) under(rule Rule) Actor {
	authority := *a.Authority
	authority.Rule = rule
	a.Authority = &authority
	return a
}
