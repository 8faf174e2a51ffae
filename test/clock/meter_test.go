package clock

import (
	"strings"
	"testing"

	"github.com/tillbell/tillbell/auth"
	"github.com/tillbell/tillbell/internal/fault"
)

func TestADoubtfulTokenIsChargedBeforeAnyQuery(t *testing.T) {
	w := newWorld(t)
	ada, ended := w.user("ada@example.com", "USER")
	_, live := w.user("bob@example.com", "USER")
	w.want("", w.people.Logout(w.Context(), ada, ada.SessionID, false))
	w.want(fault.InvalidToken, errorOf(w.people.Authenticate(w.Context(), ended.Token)))

	pastTheLimit := auth.Metered(w.Context(), func() error { return fault.Limited("Too many", 0) })
	w.want("", errorOf(w.people.Authenticate(pastTheLimit, live.Token)))

	// {"alg":"RS256","kid":"unknown"}
	_, signed, _ := strings.Cut(live.Token, ".")
	unknownKey := "eyJhbGciOiJSUzI1NiIsImtpZCI6InVua25vd24ifQ." + signed
	// From here on a query fails.
	w.want("", w.db.Close())
	for _, token := range []string{ended.Token, unknownKey} {
		w.want(fault.RateLimited, errorOf(w.people.Authenticate(pastTheLimit, token)))
	}
}
