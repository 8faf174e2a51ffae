package identity_test

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/test/harness"
)

var behindAProxy = harness.Env{"TRUSTED_PROXIES": "127.0.0.1", "RATE_LIMIT_API": "30/1h", "RATE_LIMIT_AUTH": "20/1h", "RATE_LIMIT_KEY": "40/1h"}

// withLimits runs a test on banks that limit rates, with a client whose address no other test has.
func withLimits(t *testing.T, test func(*testing.T, *Bank, harness.Client)) {
	t.Parallel()
	harness.EachShared(t, behindAProxy, func(t *testing.T, bank *Bank) {
		id := uuid.New()
		test(t, bank, bank.Anonymous(t).From(fmt.Sprintf("2001:db8:%x:%x::1", id[:2], id[2:4])))
	})
}

func register(client harness.Client) *User {
	email := client.Post("/users/register", harness.Registration(nil)).Created().Text("email")
	return client.SignIn(email, harness.Password)
}

// exhaust repeats a call until it is refused for its rate.
func exhaust(t *testing.T, call func() *harness.Response) {
	t.Helper()
	for range 100 {
		if call().Status == 429 {
			return
		}
	}
	t.Fatal("100 calls met no limit")
}

func TestALoginThatGuessesThePasswordIsEnded(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		owner := bank.Customer(t)
		thief, alerts := owner.Again(), owner.On(bank.B).Listen("security")
		guesses := harness.Together(9, func(i int) *harness.Response {
			return thief.On(bank.Node(i)).Post("/users/self-freeze", JSON{"password": otherPassword})
		})
		if tally := harness.Tally(guesses); tally["INVALID_PASSWORD"] != 5 || tally[""] != 0 {
			t.Errorf("nine guesses at once were answered %v, want five of them checked", tally)
		}
		thief.Get("/users/me").Fails(401, "INVALID_TOKEN")
		alerts.Event().Has(JSON{"kind": "PASSWORD_GUESSED"})
		bank.TakeMail(t, owner.Email, "security")

		owner.Post("/users/change-password", JSON{"currentPassword": owner.Password, "newPassword": otherPassword}).OK()
		owner.Post("/users/self-freeze", JSON{"password": otherPassword}).OK()
	})
}

func TestAThiefCannotUseUpTheOwnersWayOut(t *testing.T) {
	withLimits(t, func(t *testing.T, _ *Bank, home harness.Client) {
		owner := register(home)
		thief, spare := owner.Again(), owner.Again()
		exhaust(t, func() *harness.Response { return thief.Post("/auth/mfa/change", JSON{}) })
		exhaust(t, func() *harness.Response { return thief.Get("/users/me") })
		exhaust(t, func() *harness.Response { return thief.Post("/users/self-freeze", JSON{}) })
		exhaust(t, func() *harness.Response { return spare.Get("/auth/sessions") })
		owner.Get("/users/me").Fails(429, "RATE_LIMITED")

		spare.Post("/users/logout", nil).OK()
		for _, login := range owner.Get("/auth/sessions").OK().List("") {
			if !login.Bool("current") {
				owner.Delete("/auth/sessions/"+login.Text("sessionId"), nil).OK()
			}
		}
		thief.Get("/auth/sessions").Fails(401, "INVALID_TOKEN")
		owner.Post("/users/change-password", JSON{"currentPassword": owner.Password, "newPassword": otherPassword}).OK()
		owner.Post("/users/self-freeze", JSON{"password": otherPassword}).OK()
	})
}

func TestStrangersCannotKeepTheOwnerFromSigningIn(t *testing.T) {
	withLimits(t, func(t *testing.T, bank *Bank, _ harness.Client) {
		phone := bank.Anonymous(t).WithHeader("User-Agent", "Phone/1.0")
		owner := register(phone.From("192.0.2.1"))
		guessFrom := func(client harness.Client, network string) {
			harness.Together(10, func(i int) (_ struct{}) {
				for range 5 {
					client.On(bank.Node(i)).From(fmt.Sprint(network, 10+i)).Login(owner.Email, otherPassword).Fails(401, "INVALID_PASSWORD")
				}
				return
			})
		}
		guessFrom(bank.Anonymous(t), "198.51.100.")
		phone.From("203.0.113.1").Login(owner.Email, owner.Password).Fails(429, "RATE_LIMITED")
		phone.From("192.0.2.2").Login(owner.Email, owner.Password).OK()

		// Imitating the device buys fifty more guesses, and still does not shut out a known address.
		guessFrom(phone, "192.0.2.")
		phone.From("192.0.2.3").Login(owner.Email, owner.Password).Fails(429, "RATE_LIMITED")
		bank.Anonymous(t).From("192.0.2.1").Login(owner.Email, owner.Password).OK()
	})
}

func TestACustomerAndAStrangerAreAnsweredOnTheSameBeat(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		// A customer's extra work takes a few milliseconds, which the wait must cover for both.
		const beat = 50 * time.Millisecond
		for _, email := range []string{bank.Customer(t).Email, harness.NewEmail()} {
			body := JSON{"email": email, "password": otherPassword, "newPassword": otherPassword, "otp": "000000x", "activationCode": "000000x"}
			for _, path := range []string{"forgot-password", "resend-activation", "reset-password", "activate", "login"} {
				start := time.Now()
				if response := bank.Anonymous(t).Unchecked().Post("/users/"+path, body); time.Since(start) < beat {
					t.Errorf("after only %v, %s", time.Since(start), response)
				}
			}
		}
	})
}

func TestABadTokenCostsNoQueryPastTheLimit(t *testing.T) {
	t.Parallel()
	bank := harness.Start(t, harness.Options{Cluster: true, Env: behindAProxy})
	stranger := bank.Anonymous(t).From("192.0.2.1").Unchecked()
	colleague, ended := register(stranger), register(stranger)
	ended.Post("/users/logout", nil).OK()
	ended.Get("/users/me").Fails(401, "INVALID_TOKEN")
	// {"alg":"RS256","kid":"unknown"}
	_, signed, _ := strings.Cut(ended.Token, ".")
	forged := stranger.WithToken("eyJhbGciOiJSUzI1NiIsImtpZCI6InVua25vd24ifQ." + signed)
	exhaust(t, func() *harness.Response { return forged.Get("/users/me") })
	colleague.Get("/users/me").OK()

	// A query for a key or a login would now wait, where the test can see it.
	db := bank.SQL(t)
	blocker := db.MustBegin()
	defer blocker.Rollback() //nolint:errcheck // it only holds locks
	blocker.MustExec(`LOCK TABLE signing_keys, sessions`)
	answered := make(chan []*harness.Response, 1)
	go func() {
		const socket = "//ws/notifications/0/doubtful/xhr"
		answered <- []*harness.Response{forged.Get("/users/me"), ended.Get("/users/me"), forged.Post(socket, nil), ended.Post(socket, nil)}
	}()
	harness.Eventually(t, "the answers", func() bool {
		var waiting int
		if err := db.Get(&waiting, `SELECT count(*) FROM pg_stat_activity WHERE datname = current_database() AND wait_event = 'relation'`); err != nil || waiting > 0 {
			t.Fatalf("%d queries are waiting (%v)", waiting, err)
		}
		return len(answered) > 0
	})
	wantTally(t, <-answered, map[string]int{"RATE_LIMITED": 4})
}
