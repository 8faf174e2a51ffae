package identity_test

import (
	"strings"
	"testing"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/test/harness"
)

// queued waits until the queue lists a tried letter to an address under a status.
func queued(t *testing.T, admin *User, status, to string) (entry harness.Value) {
	t.Helper()
	harness.Eventually(t, "a "+status+" letter to "+to, func() bool {
		for _, entry = range admin.Get("/admin/mail?size=100&status=" + status).OK().List("items") {
			if entry.Text("to") == to && entry.Int("attempts") > 0 {
				return true
			}
		}
		return false
	})
	return entry.Has(JSON{"status": status})
}

func TestStaffSendMail(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		admin, to := bank.Staff(t, "ADMIN"), harness.NewEmail()
		admin.Post("/email/send", JSON{"to": to, "subject": "Empty"}).Fails(400, "MISSING_REQUIRED_FIELD")
		admin.Post("/email/send", JSON{"to": to + "\r\nBcc: eve@example.com", "subject": "Two", "text": "t"}).Fails(400, "INVALID_EMAIL", "to")
		admin.Get("/admin/mail?status=lost").Fails(400, "INVALID_INPUT", "status")
		admin.Post("/admin/mail/"+uuid.NewString()+"/retry", nil).Fails(404, "NOT_FOUND")

		for subject, c := range map[string]struct {
			body       JSON
			text, html string
		}{
			"Ωράριο": {JSON{"text": "1 < 2"}, "1 < 2", "1 &lt; 2"},
			"Markup": {JSON{"html": "<p>Żółć</p>"}, "Żółć", "<p>Żółć</p>"},
			"Both":   {JSON{"text": "plain", "html": "<b>rich</b>"}, "plain", "<b>rich</b>"},
		} {
			c.body["to"], c.body["subject"] = to, subject
			audited(t, bank, admin, "", func() { admin.Post("/email/send", c.body).Succeeds(202) })
			if letter := bank.TakeMail(t, to, "^"+subject+"$"); !strings.Contains(letter.Text, c.text) || !strings.Contains(letter.HTML, c.html) {
				t.Errorf("%v became\n%s", c.body, letter.Raw)
			}
		}
	})
}

func TestMailThroughARealServer(t *testing.T) {
	t.Parallel()
	for kind, cluster := range map[string]bool{"embedded": false, "cluster": true} {
		t.Run(kind, func(t *testing.T) {
			t.Parallel()
			office := newPostOffice(t)
			bank := harness.Start(t, harness.Options{Cluster: cluster, Env: office.env})
			// The first step opens the office, which the others need.
			t.Run("an invitation waits out an outage", func(step *testing.T) { invitationAfterOutage(step, bank, office, func() { office.open(t) }) })
			t.Run("a line break adds no header", func(t *testing.T) { lineBreaks(t, bank, office) })
			t.Run("a refused letter is dead until it is retried", func(t *testing.T) { deadAndRetried(t, bank, office) })
			t.Run("every letter goes once", func(t *testing.T) { eachOnce(t, bank, office) })
		})
	}
}

func invitationAfterOutage(t *testing.T, bank *Bank, office *postOffice, endOutage func()) {
	const inviter, organization = "Євгенія Щербакова", "株式会社さくら"
	admin, email := bank.Admin(t), harness.NewEmail()
	admin.Put("/users/me", JSON{"fullName": inviter}).OK()
	admin.Post("/invites/create", JSON{"email": email, "role": "ORG_ADMIN", "organizationName": organization}).Created()
	waiting := queued(t, admin, "queued", email).Has(JSON{"sentAt": nil})
	if !strings.Contains(waiting.Text("lastError"), "refused") || !waiting.Time("nextAttemptAt").After(waiting.Time("createdAt")) {
		t.Errorf("the queue shows %s", waiting)
	}
	wantNoSecrets(t, bank, "/invite/", smtpPassword)
	bank.A.Restart(t)

	endOutage()
	letter := office.await(t, email, "invited")
	for _, part := range []string{letter.Text, letter.HTML} {
		if !strings.Contains(part, inviter) || !strings.Contains(part, organization) || !strings.Contains(part, "/invite/") {
			t.Errorf("the invitation says\n%s", part)
		}
	}
	invited := invitation{token: inviteToken(t, letter)}
	if sent := queued(t, admin, "sent", email).Has(JSON{"nextAttemptAt": nil}); !sent.Holds("sentAt") || strings.Contains(sent.String(), invited.token) {
		t.Errorf("the queue shows %s", sent)
	}
	invited.accept(bank.Anonymous(t).On(bank.B), "").Created()
	invited.accept(bank.Anonymous(t), "").Fails(400, "INVALID_INVITE")

	ada := bank.CustomerWith(t, JSON{"fullName": "Αικατερίνη 李"})
	if letter := office.await(t, ada.Email, "confirm"); letter.To.Name != ada.Name || !strings.Contains(letter.Text, ada.Name) {
		t.Errorf("the name came as\n%s", letter.Raw)
	}
}

// The server may refuse a line break or flatten it. Either way, no header comes of it.
func lineBreaks(t *testing.T, bank *Bank, office *postOffice) {
	const text = "Hi\r\nBcc: eve@example.com"
	named, written := harness.NewEmail(), harness.NewEmail()
	for to, response := range map[string]*harness.Response{
		named:   bank.Anonymous(t).Post("/users/register", harness.Registration(JSON{"email": named, "fullName": text})),
		written: bank.Admin(t).Post("/email/send", JSON{"to": written, "subject": text, "text": "t"}),
	} {
		if response.Code() != "" {
			response.Fails(400, "INVALID_INPUT")
		} else if letter := office.await(t, to, ""); letter.Header.Get("Bcc") != "" || strings.Contains(letter.Raw, "\nBcc:") {
			t.Errorf("a header was added to\n%s", letter.Raw)
		}
	}
}

func deadAndRetried(t *testing.T, bank *Bank, office *postOffice) {
	admin, to := bank.Admin(t), harness.NewEmail()
	office.refuse(to)
	admin.Post("/email/send", JSON{"to": to, "subject": "Your PIN is 4711", "text": "confidential"}).Succeeds(202)
	dead := queued(t, admin, "dead", to).Has(JSON{"attempts": 1, "kind": "custom"})
	if !strings.Contains(dead.Text("lastError"), "No such user") || strings.Contains(dead.String(), "PIN") || strings.Contains(dead.String(), "confidential") {
		t.Errorf("the queue shows %s", dead)
	}

	office.refuse("")
	retry := "/admin/mail/" + dead.Text("id") + "/retry"
	audited(t, bank, admin, "", func() { admin.On(bank.B).Post(retry, nil).OK() })
	if letter := office.await(t, to, "PIN"); !strings.Contains(letter.Header.Get("Message-ID"), dead.Text("id")) {
		t.Errorf("the Message-ID is not the letter's in\n%s", letter.Raw)
	}
	queued(t, admin, "sent", to)
	admin.Post(retry, nil).Fails(409, "CONFLICT")
}

func eachOnce(t *testing.T, bank *Bank, office *postOffice) {
	const senders, letters = 4, 40
	admin, to := bank.Admin(t), harness.NewEmail()
	harness.Together(senders, func(i int) (last harness.Value) {
		for range letters / senders {
			last = admin.On(bank.Node(i)).Post("/email/send", JSON{"to": to, "subject": "Many", "text": "t"}).Succeeds(202)
		}
		return last
	})
	harness.Eventually(t, "an empty queue", func() bool { return admin.Get("/admin/mail?status=queued").OK().Int("total") == 0 })
	if got := len(office.received(to, "Many")); got != letters {
		t.Errorf("%d letters arrived, want %d", got, letters)
	}
}
