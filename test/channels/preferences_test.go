package channels_test

import (
	"maps"
	"net/url"
	"os/exec"
	"strings"
	"testing"
	"time"

	"github.com/tillbell/tillbell/test/harness"
)

const (
	preferences = "/notifications/preferences"

	sentSubject     = "You sent a transfer"
	receivedSubject = "You received a transfer"
)

// subjects counts a user's letters, but for those of signing up.
func subjects(t *testing.T, bank *Bank, user *User) map[string]int {
	counts := map[string]int{}
	for _, letter := range bank.Mail(t, user.Email) {
		if !strings.HasPrefix(letter.Subject, "Confirm your") && !strings.HasPrefix(letter.Subject, "Welcome") {
			counts[letter.Subject]++
		}
	}
	return counts
}

func wantCounts(t *testing.T, what string, got, want map[string]int) {
	t.Helper()
	if !maps.Equal(got, want) {
		t.Errorf("%s: got %v, want %v", what, got, want)
	}
}

func TestChoosingPreferences(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		ada, both := bank.Customer(t), JSON{"email": true, "push": true}
		want := JSON{
			"moneyIn": both, "moneyOut": both, "balanceAlerts": both, "announcements": JSON{"email": false, "push": true},
			"minimumAmount": 0, "hideAmounts": false, "tz": "UTC",
		}
		ada.Get(preferences).OK().Has(want)
		ada.Put(preferences, JSON{"hideAmounts": true, "tz": "Mars/Olympus"}).Fails(400, "INVALID_INPUT", "tz")
		ada.Put(preferences, JSON{"minimumAmount": -1}).Fails(400, "INVALID_AMOUNT", "minimumAmount")
		ada.Put(preferences, JSON{"minimumAmount": "0.001"}).Fails(400, "INVALID_AMOUNT", "minimumAmount")
		ada.Put(preferences, JSON{"moneyIn": JSON{"push": "sometimes"}}).Fails(400, "INVALID_INPUT", "moneyIn.push")
		ada.Put(preferences, JSON{}).OK().Has(want)

		edits := []JSON{{"moneyIn": JSON{"push": false}}, {"moneyOut": JSON{"email": false}}, {"minimumAmount": "5.50"}, {"hideAmounts": true}, {"tz": "Asia/Kolkata"}}
		harness.Together(len(edits), func(i int) Value { return ada.On(bank.Node(i)).Put(preferences, edits[i]).OK() })
		maps.Copy(want, JSON{
			"moneyIn": JSON{"email": true, "push": false}, "moneyOut": JSON{"email": false, "push": true},
			"minimumAmount": harness.Amount(5_50), "hideAmounts": true, "tz": "Asia/Kolkata",
		})
		ada.On(bank.B).Get(preferences).OK().Has(want)
		ada.Put(preferences, JSON{"minimumAmount": 0, "tz": "utc"}).OK().Has(JSON{"minimumAmount": 0, "tz": "UTC", "hideAmounts": true})
	})
}

func TestPreferencesGovernOnlyMailAndPush(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		service, db, off := harness.NewReceiver(t), open(t, bank), JSON{"email": false, "push": false}
		for name, c := range map[string]struct {
			chosen       JSON
			mail, pushes map[string]int
		}{
			"the defaults": {JSON{}, map[string]int{receivedSubject: 2, sentSubject: 1}, map[string]int{"Money received": 2, "Money sent": 1}},
			"no mail in, no push out": {
				JSON{"moneyIn": JSON{"email": false}, "moneyOut": JSON{"push": false}}, map[string]int{sentSubject: 1}, map[string]int{"Money received": 2},
			},
			"a minimum": {JSON{"minimumAmount": 10}, map[string]int{receivedSubject: 1}, map[string]int{"Money received": 1}},
			"nothing":   {JSON{"moneyIn": off, "moneyOut": off}, nil, nil},
		} {
			ada, bob := bank.Customer(t), bank.Funded(t, 100_00)
			phone := newBrowser(t, service, ada)
			ada.On(bank.B).Put(preferences, c.chosen).OK()
			bob.Transfer(ada, 10_00).OK()
			bob.Transfer(ada, 9_99).OK()
			ada.Transfer(bob, 2_00).OK()
			db.drain(ada, bob)
			wantCounts(t, "mail with "+name, subjects(t, bank, ada), c.mail)
			wantCounts(t, "pushes with "+name, phone.heard(), c.pushes)
			wantCounts(t, "the other party's mail with "+name, subjects(t, bank, bob), map[string]int{sentSubject: 2, receivedSubject: 1})
			ada.Get("/notifications").OK().Has(JSON{"total": 3})
		}
	})
}

func TestAlertsAndStatusChangesCannotBeTurnedOff(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		admin, ada, off := bank.Admin(t), bank.Customer(t), JSON{"email": false, "push": false}
		phone := newBrowser(t, harness.NewReceiver(t), ada)
		ada.Put(preferences, JSON{"moneyIn": off, "moneyOut": off, "balanceAlerts": off, "announcements": off, "minimumAmount": 1000}).OK()
		ada.Login(ada.Email, "Wrong-horse-9").Fails(401, "INVALID_PASSWORD")
		ada.Post("/users/change-password", JSON{"currentPassword": harness.Password, "newPassword": "Another-horse-9"}).OK()
		for _, change := range []string{"freeze", "unfreeze", "lock", "unlock"} {
			admin.Patch("/admin/"+change+"/"+ada.ID, JSON{"reason": "Case " + change}).OK()
		}
		open(t, bank).drain(ada)
		wantCounts(t, "mail", subjects(t, bank, ada), map[string]int{
			"Security alert for your account": 1, "Your account is frozen": 1, "Your account is locked": 1, "Your account is active again": 2,
		})
		wantCounts(t, "pushes", phone.heard(), map[string]int{"Security alert": 2, "Account frozen": 1, "Account active": 1, "Account locked": 1})
		for _, letter := range bank.Mail(t, ada.Email) {
			if letter.Header.Get("List-Unsubscribe") != "" || strings.Contains(letter.Subject, "frozen") && !strings.Contains(letter.Text, "Case freeze") {
				t.Errorf("got\n%s", letter.Raw)
			}
		}

		bob := bank.Customer(t)
		bob.Post("/users/self-freeze", JSON{"password": harness.Password}).OK()
		open(t, bank).drain(bob)
		wantCounts(t, "mail of a self-freeze", subjects(t, bank, bob), map[string]int{"Security alert for your account": 1})
		if letter := bank.TakeMail(t, bob.Email, "alert"); strings.Contains(letter.Text, "freeze your account") {
			t.Errorf("it advises what has been done:\n%s", letter.Text)
		}
	})
}

func TestHiddenAmountsLeaveNoFigureOrNameInAPush(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		ada, bob := bank.Customer(t), bank.Funded(t, 100_00)
		phone := newBrowser(t, harness.NewReceiver(t), ada)
		ada.Put(preferences, JSON{"hideAmounts": true}).OK()
		bob.Post("/transactions/transfer", JSON{"toIban": ada.IBAN, "amount": "77.31", "description": "From Bob"}).OK()
		push := phone.await("TRANSACTION").Has(JSON{"title": "Money received", "body": "Open the app for the details."})
		if strings.Contains(push.String(), "77.31") || strings.Contains(push.String(), bob.Name) {
			t.Errorf("the push is %s", push)
		}
	})
}

func TestTimesAreInTheReadersZone(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		ada, bob := bank.Funded(t, 5_00), bank.Customer(t)
		bob.Put(preferences, JSON{"tz": "Asia/Kolkata"}).OK()
		paid := ada.Transfer(bob, 1_00).OK()
		for user, zone := range map[*User]*time.Location{ada: time.UTC, bob: time.FixedZone("IST", 330*60)} {
			at := paid.Time("timestamp").In(zone)
			if letter := bank.TakeMail(t, user.Email, "transfer"); !strings.Contains(letter.Text, at.Format("2 January 2006, 15:04:05 MST")) {
				t.Errorf("want %s in\n%s", at, letter.Text)
			}
			link, err := url.Parse(user.Get("/documents/transactions/" + paid.Text("transactionId")).OK().Text("documentUrl"))
			must(t, err)
			reader := exec.Command(harness.Need(t, "pdftotext"), "-", "-")
			reader.Stdin = strings.NewReader(string(bank.Anonymous(t).Get("/" + link.RequestURI()).Body))
			if text, err := reader.Output(); err != nil || !strings.Contains(string(text), at.Format("15:04:05")) {
				t.Errorf("want %s in the receipt (%v):\n%s", at, err, text)
			}
		}
	})
}

func TestOneClickUnsubscribes(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		ada, bob, nobody := bank.Funded(t, 5_00), bank.Customer(t), bank.Anonymous(t).On(bank.B)
		ada.Transfer(bob, 1_00).OK()
		pathIn := func(letter *harness.Letter) string {
			link, err := url.Parse(strings.Trim(letter.Header.Get("List-Unsubscribe"), "<>"))
			must(t, err)
			if letter.Header.Get("List-Unsubscribe-Post") != "List-Unsubscribe=One-Click" || !link.IsAbs() ||
				!strings.Contains(letter.Text, link.String()) || !strings.Contains(letter.HTML, link.String()) {
				t.Fatalf("the letter is\n%s", letter.Raw)
			}
			return "/" + link.Path
		}
		adas, bobs := pathIn(bank.TakeMail(t, ada.Email, "you sent")), pathIn(bank.TakeMail(t, bob.Email, "you received"))

		if page := nobody.Get(bobs); page.Status != 200 || !strings.Contains(string(page.Body), `<form method="post">`) {
			t.Errorf("%s", page)
		}
		for _, forged := range []string{strings.Replace(bobs, bob.ID, ada.ID, 1), strings.Replace(bobs, "moneyIn", "moneyOut", 1), bobs[:len(bobs)-4]} {
			nobody.Post(forged, nil).Fails(404, "NOT_FOUND")
		}
		bob.Get(preferences).OK().Has(JSON{"moneyIn.email": true, "moneyOut.email": true})

		for kind, body := range map[string]string{
			"application/x-www-form-urlencoded": "List-Unsubscribe=One-Click",
			"multipart/form-data; boundary=b":   "--b\r\nContent-Disposition: form-data; name=\"List-Unsubscribe\"\r\n\r\nOne-Click\r\n--b--\r\n",
		} {
			if page := nobody.WithHeader("Content-Type", kind).Post(bobs, body); page.Status != 200 {
				t.Errorf("%s", page)
			}
		}
		bob.Get(preferences).OK().Has(JSON{"moneyIn": JSON{"email": false, "push": true}, "moneyOut.email": true})
		ada.Transfer(bob, 1_00).OK()
		open(t, bank).drain(ada, bob)
		wantCounts(t, "mail after unsubscribing", subjects(t, bank, bob), map[string]int{receivedSubject: 1})

		bank.Admin(t).Put("/admin/users/"+ada.ID, JSON{"email": harness.NewEmail()}).OK()
		nobody.Post(adas, nil).Fails(404, "NOT_FOUND")
	})
}
