package clock

import (
	"testing"
	"time"

	"github.com/tillbell/tillbell/auth"
	"github.com/tillbell/tillbell/internal/fault"
	"github.com/tillbell/tillbell/internal/page"
)

func TestAnAPIKeysGraceAndLifeEnd(t *testing.T) {
	w := newWorld(t)
	admin, _ := w.user("admin@example.com", "ADMIN")
	key, old, err := w.people.CreateAPIKey(w.Context(), admin, auth.NewAPIKey{
		Name: "Gateway", Permissions: []string{"users.read"}, ExpiresAt: new(w.now().Add(time.Hour)), Password: password,
	})
	w.want("", err)
	_, renewed, err := w.people.RotateAPIKey(w.Context(), admin, key.ID, password, time.Minute)
	w.want("", err)
	use := func(text string) error { return errorOf(w.people.AuthenticateFrom(w.Context(), visitor, text)) }

	w.pass(time.Minute - time.Microsecond)
	w.want("", use(old))
	w.pass(time.Microsecond)
	w.want(fault.InvalidToken, use(old))

	w.pass(59*time.Minute - time.Microsecond)
	w.want("", use(renewed))
	if used := must(w.people.APIKeys(w.Context(), page.Request{Number: 1, Size: 1})).Items[0].LastUsedAt; !used.Equal(w.now()) {
		t.Errorf("the last use is %v, want %v", used, w.now())
	}
	w.pass(time.Microsecond)
	w.want(fault.TokenExpired, use(renewed))
}
