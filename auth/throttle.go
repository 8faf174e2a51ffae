package auth

import (
	"context"
	"net/netip"
	"time"

	"github.com/tillbell/tillbell/internal/fault"
)

// Tally is how often something has happened in the current window.
type Tally struct {
	Hits      int
	ExpiresAt time.Time
}

// ThrottleReader reads tallies. They live in the database, so that they are exact on any number of nodes.
type ThrottleReader interface {
	Tally(ctx context.Context, id []byte) (*Tally, error)
}

// ThrottleWriter counts.
type ThrottleWriter interface {
	// Hit adds one, starting a new window if the last has ended.
	Hit(ctx context.Context, id []byte, now time.Time, window time.Duration) (Tally, error)
	ClearTally(ctx context.Context, id []byte) error
}

// limit is how often something may happen in a window.
type limit struct {
	name   string
	most   int
	window time.Duration
}

var (
	passwordsFromAddress    = limit{"wrong passwords from an address", 5, 15 * time.Minute}
	passwordsForName        = limit{"wrong passwords for a name", 50, 15 * time.Minute}
	passwordsFromDevices    = limit{"wrong passwords from known devices", 50, 15 * time.Minute}
	passwordsOfSession      = limit{"wrong passwords in a login", 5, 24 * time.Hour}
	wrongCodesSoon          = limit{"wrong codes", 10, 15 * time.Minute}
	wrongCodesDaily         = limit{"wrong codes in a day", 30, 24 * time.Hour}
	codeMails               = limit{"codes mailed", 5, 15 * time.Minute}
	openSignIns             = limit{"sign-ins begun", 10, 15 * time.Minute}
	invitesSent             = limit{"invitations sent", 100, time.Hour}
	emailChanges            = limit{"new addresses asked for", 10, 24 * time.Hour}
	confirmationsAsked      = limit{"confirmations asked for", 100, 15 * time.Minute}
	unverifiedConfirmations = limit{"confirmations mailed to an unverified address", 100, 24 * time.Hour}
	factorChanges           = limit{"changes to an organization's factor", 10, 24 * time.Hour}
)

// throttle is a limit applied to someone.
type throttle struct {
	limit
	id []byte
}

// throttle keeps only an HMAC of its subject, which might be a password typed into the wrong box.
func (s *Service) throttle(l limit, subject ...string) throttle {
	return throttle{limit: l, id: s.codeKey.Sum(append([]string{"throttle", l.name}, subject...)...)}
}

func (t throttle) refusal(tally Tally, now time.Time) error {
	return fault.Limited("Too many attempts; try again later", min(tally.ExpiresAt.Sub(now), t.window))
}

// checkThrottles refuses when any of them is used up.
func checkThrottles(ctx context.Context, reader ThrottleReader, now time.Time, throttles ...throttle) error {
	for _, t := range throttles {
		tally, err := reader.Tally(ctx, t.id)
		if err != nil {
			return err
		}
		if tally != nil && tally.Hits >= t.most && tally.ExpiresAt.After(now) {
			return t.refusal(*tally, now)
		}
	}
	return nil
}

// hit counts an attempt against each throttle, and refuses the one that is too many.
func (c *change) hit(ctx context.Context, throttles ...throttle) error {
	for _, t := range throttles {
		tally, err := c.Hit(ctx, t.id, c.now, t.window)
		if err != nil {
			return err
		}
		if tally.Hits > t.most {
			return t.refusal(tally, c.now)
		}
	}
	return nil
}

// Source returns what counts as one address. An IPv6 customer has a whole /64 to choose from.
func Source(ip string) string { return network(ip, 32, 64) }

func network(ip string, bits4, bits6 int) string {
	address, err := netip.ParseAddr(ip)
	if err != nil {
		return ip
	}
	bits := bits6
	if address = address.Unmap(); address.Is4() {
		bits = bits4
	}
	return netip.PrefixFrom(address.WithZone(""), bits).Masked().String()
}
