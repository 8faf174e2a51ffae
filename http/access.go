package http

import (
	"cmp"
	"context"
	"slices"
	"strings"
	"sync"

	"github.com/gofiber/fiber/v2"

	"github.com/tillbell/tillbell/audit"
	"github.com/tillbell/tillbell/auth"
	"github.com/tillbell/tillbell/internal/fault"
)

// access says who may call a route.
type access struct {
	public bool
	// guessable marks a route that takes an email, a password or a code.
	guessable bool
	unlimited bool
	// limitedPerSession marks a route by which an owner gets rid of a thief, who must not be able to use up its rate limit.
	limitedPerSession bool
	// optional lets in a caller whose token is missing or bad. The handler decides.
	optional bool
	// inCommit marks a route whose only work is a job for the ledger, which reads the session with its locks.
	inCommit bool
	// permission is needed, unless the caller has orRole. With only orRole, that role is.
	permission auth.Permission
	orRole     string
	// orParty lets in any user, who may be a party to what the route is about. The rules decide which they act as.
	orParty bool
	// The exceptions to the rule for staff, which audit.Rule describes.
	allowSelf, allowFrozen, allowAnyRank, noKeys bool
	// owing lists the duties that do not keep a caller from this route.
	owing []fault.Code
}

var (
	probe     = access{public: true, unlimited: true}
	public    = access{public: true}
	guessable = access{public: true, guessable: true}
	signedIn  = access{}
	paying    = access{inCommit: true}
	orgAdmin  = access{orRole: auth.RoleOrgAdmin}

	// These stay open to users who must first change their password, or enrol an authenticator.
	changingPassword = access{owing: []fault.Code{fault.PasswordChangeRequired}}
	enrolling        = access{owing: []fault.Code{fault.TOTPSetupRequired}}
	anySession       = access{owing: []fault.Code{fault.PasswordChangeRequired, fault.TOTPSetupRequired}}
	tokenOptional    = access{owing: anySession.owing, optional: true}
)

// withPassword is for a route that asks a signed-in user for their password, which is costly to check.
func (a access) withPassword() access {
	a.guessable = true
	return a
}

func (a access) limitPerSession() access {
	a.limitedPerSession = true
	return a
}

// holding is for a staff route. Unless it only reads, it is refused to frozen staff, on the caller, and on anyone who holds more.
func holding(permission auth.Permission) access { return access{permission: permission} }

func holdingOrOrgAdmin(permission auth.Permission) access {
	return access{permission: permission, orRole: auth.RoleOrgAdmin}
}

func holdingOrParty(permission auth.Permission) access {
	return access{permission: permission, orParty: true}
}

// onSelf is for a change that gains staff nothing when they make it to themselves.
func (a access) onSelf() access {
	a.allowSelf = true
	return a
}

// onAnyRank is for serving a customer, who may happen to be senior staff.
func (a access) onAnyRank() access {
	a.allowAnyRank = true
	return a
}

// inPerson keeps API keys from a staff route.
func (a access) inPerson() access {
	a.noKeys = true
	return a
}

// reading is for a route that changes nothing.
func (a access) reading() access {
	a.allowFrozen = true
	return a.onSelf().onAnyRank()
}

func (a access) rule() audit.Rule {
	rule := audit.Rule{Role: a.orRole, InPerson: a.noKeys, OnSelf: a.allowSelf, WhileFrozen: a.allowFrozen, AnyRank: a.allowAnyRank}
	if a.permission != "" {
		rule.Permissions = []string{string(a.permission)}
	}
	return rule
}

// alsoNeed adds a permission to the rule for this one request.
func (c *call) alsoNeed(permission auth.Permission) error {
	c.Actor = c.Actor.Needing(string(permission))
	return c.Require(permission)
}

// admit applies the rate limits, and lets in a caller who may use the route.
func (s *Server) admit(c *call, a access) error {
	if a.public {
		return s.limitAddress(c.Actor.IP, a)
	}
	if err := s.identify(c, a); err != nil || c.unauthenticated != nil {
		return err
	}
	c.Actor.ID = c.UserID
	if err := s.limitCaller(c.Principal, a); err != nil {
		return err
	}
	if err := c.Ready(); err != nil && !slices.Contains(a.owing, c.Owes) {
		return err
	}
	if c.Actor.Authority = c.Under(a.rule()); a.orParty && !c.IsKey() {
		return nil
	}
	return c.Meets(c.Actor.Authority.Rule)
}

// identify finds out whose token the caller has. Without a good one, the request counts against
// their address, and goes on only where a token is optional.
func (s *Server) identify(c *call, a access) error {
	authorization := c.http.Get(fiber.HeaderAuthorization)
	if a.inCommit {
		if c.Principal = s.People.Presume(bearerToken(authorization)); c.Presumed() {
			return nil
		}
	}
	chargeAddress := sync.OnceValue(func() error { return s.limitAddress(c.Actor.IP, public) })
	if c.Principal, c.unauthenticated = s.bearer(c.Actor, authorization, chargeAddress); c.unauthenticated == nil {
		return nil
	}
	if err := chargeAddress(); err != nil || a.optional {
		return err
	}
	return c.unauthenticated
}

// refusal returns what to tell a caller who has failed. If their session was left unread, the request
// may have stopped short of the commit, and only someone whose session stands may learn why.
func (s *Server) refusal(c *call, failure error) error {
	if !c.Presumed() || fault.Is(failure, fault.Unavailable) {
		return failure
	}
	if err := s.identify(c, signedIn); err != nil {
		return err
	}
	return cmp.Or(c.Ready(), failure)
}

// bearer calls charge before it spends a query on a token that is probably bad.
func (s *Server) bearer(from audit.Actor, authorization string, charge func() error) (auth.Principal, error) {
	token := bearerToken(authorization)
	if token == "" {
		return auth.Principal{}, fault.New(fault.Unauthorized, "Send an access token as Authorization: Bearer TOKEN")
	}
	return s.People.AuthenticateFrom(auth.Metered(context.Background(), charge), from, token)
}

func bearerToken(authorization string) string {
	if scheme, token, _ := strings.Cut(strings.TrimSpace(authorization), " "); strings.EqualFold(scheme, "Bearer") {
		return strings.TrimSpace(token)
	}
	return ""
}
