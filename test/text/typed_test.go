package text_test

import (
	"net/url"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/pquerna/otp/totp"

	"github.com/tillbell/tillbell/test/harness"
)

// inDigits writes the digits of a code as the script whose zero is given does.
func inDigits(zero rune, code string) string {
	return strings.Map(func(r rune) rune {
		if '0' <= r && r <= '9' {
			return zero + r - '0'
		}
		return r
	}, code)
}

// copied is text as it arrives from a right-to-left page or a contacts app.
func copied(text string) string { return "\u200f\u202a" + text + "\u202c\u200b" }

func TestEverySpellingOfAnAddressIsOneUser(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		client, admin := bank.Anonymous(t), bank.Admin(t)
		for first := range 3 {
			name := harness.Unique()
			spellings := []string{name + "@bücher.test", name + "@xn--bcher-kva.test", copied(name + "@Bu\u0308cher.test"), name + "＠bücher.test"}
			user := client.Post("/users/register", harness.Registration(JSON{"email": spellings[first]})).Created()
			user.Has(JSON{"email": spellings[first%2]})
			other := bank.Customer(t)
			for _, spelling := range spellings {
				client.Post("/users/register", harness.Registration(JSON{"email": spelling})).Fails(400, "EMAIL_ALREADY_EXISTS")
				admin.Put("/admin/users/"+other.ID, JSON{"email": spelling}).Fails(400, "EMAIL_ALREADY_EXISTS")
				client.Login(spelling, harness.Password).OK().Has(JSON{"userId": user.Text("userId")})
			}
		}

		name := harness.Unique()
		raced := harness.Together(2, func(i int) *harness.Response {
			return client.On(bank.Node(i)).Post("/users/register", harness.Registration(JSON{"email": name + []string{"@bücher.test", "@xn--bcher-kva.test"}[i]}))
		})
		if got := harness.Tally(raced); got[""] != 1 || got["EMAIL_ALREADY_EXISTS"] != 1 {
			t.Errorf("two spellings at once gave %v", got)
		}
	})
}

func TestAnotherSpellingBuysNoMoreGuesses(t *testing.T) {
	bank := embedded(t)
	name := harness.Unique()
	bank.Anonymous(t).Post("/users/register", harness.Registration(JSON{"email": name + "@bücher.test"})).Created()
	for i := range 5 {
		bank.Anonymous(t).Login(strings.Repeat("\u200b", i)+name+"@bücher.test", "Wrong-horse-9").Fails(401, "INVALID_PASSWORD")
	}
	bank.Anonymous(t).Login(name+"@xn--bcher-kva.test", harness.Password).Fails(429, "RATE_LIMITED")
}

func TestInvisibleMarksNeverMatterInAnIdentifier(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		name := harness.Unique()
		ada, bob := bank.Funded(t, 10_00), bank.CustomerWith(t, JSON{"username": copied(name)})
		bob.Get("/users/me").OK().Has(JSON{"username": name})
		bank.Anonymous(t).Post("/users/login", JSON{"username": name + "\u2060", "password": harness.Password}).OK()
		for _, twin := range []string{name + "\ufe0f", name + "\u3164", "ｕ" + name[1:]} {
			bank.Anonymous(t).Post("/users/register", harness.Registration(JSON{"username": twin})).Fails(400, "USERNAME_ALREADY_EXISTS")
		}

		for _, receiver := range []JSON{
			{"toIban": copied(bob.IBAN)}, {"toIban": inDigits('٠', bob.IBAN)}, {"toIban": bob.IBAN[:4] + "\u2011" + bob.IBAN[4:8] + "\u00a0" + bob.IBAN[8:]},
			{"toAccountId": copied(bob.AccountID)}, {"toUsername": copied(name)}, {"toIban": bob.IBAN, "currency": copied("usd")},
		} {
			receiver["amount"] = "1.00"
			ada.Post("/transactions/transfer", receiver).OK().Has(JSON{"toAccountId": bob.AccountID})
		}
		ada.Get("/transactions/history?type=%E2%80%8Ftransfer").OK().Has(JSON{"total": 6})
	})
}

func TestCodesAreAcceptedInAnyDigits(t *testing.T) {
	bank := embedded(t)
	ada, client := bank.Customer(t), bank.Anonymous(t)
	code := bank.TakeMail(t, ada.Email, "confirm").Code()
	client.Post("/users/activate", JSON{"email": copied(ada.Email), "activationCode": inDigits('٠', code)}).OK()

	code, err := totp.GenerateCode(ada.Post("/auth/totp/setup", JSON{"password": ada.Password}).OK().Text("secret"), time.Now())
	if err != nil {
		t.Fatal(err)
	}
	recovery := ada.Post("/auth/totp/confirm", JSON{"token": inDigits('۰', code[:3]+" "+code[3:])}).OK().Text("recoveryCodes.0")
	challenge := client.Login(ada.Email, ada.Password).OK().Text("challengeId")
	client.Post("/auth/verify-recovery", JSON{"challengeId": challenge, "code": copied(inDigits('０', strings.ReplaceAll(recovery, "-", "–")))}).OK()
}

func TestSigningInWithWhatIsNoAddress(t *testing.T) {
	bank := embedded(t)
	client, name := bank.Anonymous(t), harness.Unique()
	bank.CustomerWith(t, JSON{"username": name})
	// Whether or not it is someone's username, which must not show.
	for _, typed := range []string{"no", "ada@", name} {
		client.Login(typed, "Wrong-horse-9").Fails(400, "INVALID_EMAIL", "email")
	}
	client.Login(harness.NewEmail(), harness.Password).Fails(401, "INVALID_PASSWORD")
	client.Login(name, harness.Password).OK()
}

func wantFound(t *testing.T, admin *User, search string, want ...string) {
	t.Helper()
	if got := admin.Get("/admin/users/search?search="+url.QueryEscape(search)).OK().Texts("items", "userId"); !slices.Equal(got, want) {
		t.Errorf("%+q finds %q, want %q", search, got, want)
	}
}

func TestStaffFindACustomerByWhatTheyAreTold(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		name, admin := harness.Unique(), bank.Admin(t)
		jose := bank.CustomerWith(t, JSON{"fullName": "José Muñoz O’Brien", "email": name + "@xn--bcher-kva.test"})
		bank.CustomerWith(t, JSON{"fullName": "José Ortega"})
		savings := jose.Post("/accounts", JSON{}).Created().Text("iban")
		for _, search := range []string{
			"jose munoz", "munoz jose", "MUÑOZ, Jose\u0301", "o'brien jo", copied(jose.IBAN), strings.ToLower(savings[:4]) + " " + savings[4:],
			name + "@bücher.test", name + "@xn--bcher-kva.test",
		} {
			wantFound(t, admin, search, jose.ID)
		}
		wantFound(t, admin, "munoz ortega")
	})
}

func TestUsersOfTheLastReleaseAreRekeyedAndAllKeepWorking(t *testing.T) {
	t.Parallel()
	harness.Each(t, nil, func(t *testing.T, bank *Bank) {
		// The first three are one address now. Each row is as the last release wrote it.
		emails := []string{"ada@xn--bcher-kva.test", "ada@bücher.test", "\u200fada@bücher.test", "\u200fbob@example.com", "jose@example.com"}
		var ids []string
		for i, email := range emails {
			name := "Customer"
			if i == len(emails)-1 {
				name = "José Muñoz"
			}
			ids = append(ids, bank.CustomerWith(t, JSON{"fullName": name}).ID)
			bank.SQL(t).MustExec(`UPDATE users SET email = $1, email_key = NULL, search_key = $2 WHERE id = $3`,
				email, email+"\n\n"+strings.ToLower(name)+"\n ", bank.SQLID(ids[i]))
		}
		bank.A.Restart(t)

		client, admin := bank.Anonymous(t), bank.Admin(t)
		wantFound(t, admin, "munoz jose", ids[4])
		client.Login("bob@example.com", harness.Password).OK().Has(JSON{"userId": ids[3]})
		client.Post("/users/register", harness.Registration(JSON{"email": "bob@example.com"})).Fails(400, "EMAIL_ALREADY_EXISTS")
		for i, email := range emails {
			client.SignIn(email, harness.Password).Put("/users/me", JSON{"firstName": "Renamed"}).OK().Has(JSON{"userId": ids[i], "email": email})
			admin.Put("/admin/users/"+ids[i], JSON{"email": email, "lastName": "Again"}).OK().Has(JSON{"email": email})
		}
	})
}
