package identity_test

import (
	"bytes"
	"io/fs"
	"mime/multipart"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/test/harness"
)

// Each sample has the signature of its format.
const (
	samplePNG  = "\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR"
	sampleJPEG = "\xff\xd8\xff\xe0\x00\x10JFIF\x00"
	sampleWebP = "RIFF\x24\x00\x00\x00WEBPVP8 "
	samplePDF  = "%PDF-1.7\n"
)

// upload claims every file to be a PNG.
func upload(user *User, path, content string) *harness.Response {
	return user.WithHeader("Content-Type", "image/png").Put(path, content)
}

func postForm(t *testing.T, user *User, path string, fields, files map[string]string) *harness.Response {
	t.Helper()
	var body bytes.Buffer
	form := multipart.NewWriter(&body)
	for name, value := range fields {
		_ = form.WriteField(name, value)
	}
	for name, content := range files {
		part, _ := form.CreateFormFile(name, "../"+name+".png")
		_, _ = part.Write([]byte(content))
	}
	if err := form.Close(); err != nil {
		t.Fatal(err)
	}
	return user.WithHeader("Content-Type", form.FormDataContentType()).Post(path, body.Bytes())
}

func wantFile(t *testing.T, user *User, path, contentType, content string) {
	t.Helper()
	got := user.Get(path)
	if got.Status != 200 || string(got.Body) != content || got.Header.Get("Content-Type") != contentType || got.Header.Get("X-Content-Type-Options") != "nosniff" {
		t.Errorf("want the %s file, but %s with %v", contentType, got, got.Header)
	}
}

// wantOnly requires every route that needs a token to be closed with this code, but for the open ones.
func wantOnly(user *User, code string, open ...string) {
	for _, route := range everyRoute() {
		if !slices.Contains(access[public], route) && !slices.Contains(open, route) {
			call(user.Client, route, uuid.NewString()).Fails(403, code)
		}
	}
	user.Get("/users/me").OK()
}

func TestStaffCreateAUserWhoMustChangeThePassword(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		manager, email := bank.Staff(t, "MANAGER"), harness.NewEmail()
		body := JSON{"email": email, "password": otherPassword, "firstName": "Işıl", "lastName": "Öz", "roles": []string{"OPERATOR"}, "phone": "+90 555"}
		manager.Post("/admin/users", JSON{"email": "nobody", "password": "weak"}).Fails(400, "INVALID_EMAIL", "email", "password")
		audited(t, bank, manager, "", func() {
			manager.Post("/admin/users", body).Created().Has(JSON{"email": email, "fullName": "Işıl Öz", "profile.phone": "+90 555", "status": "ACTIVE"})
		})
		manager.Post("/admin/users", body).Fails(400, "EMAIL_ALREADY_EXISTS")

		bank.Anonymous(t).Login(email, otherPassword).OK().Has(JSON{"mustChangePassword": true})
		user := bank.Anonymous(t).On(bank.B).SignIn(email, otherPassword)
		wantOnly(user, "PASSWORD_CHANGE_REQUIRED", "POST /users/change-password", "GET /users/me", "PUT /users/me", "POST /users/logout")
		if socket, err := user.TryConnect(); err == nil {
			socket.Close()
			t.Error("the socket let in a user who owes a password change")
		}
		user.Post("/users/change-password", JSON{"currentPassword": otherPassword, "newPassword": otherPassword}).Fails(400, "INVALID_INPUT", "newPassword")
		user.Post("/users/change-password", JSON{"currentPassword": otherPassword, "newPassword": harness.Password}).OK()
		user.WantBalance(0)
		user.Get("/admin/users").OK()
	})
}

func TestStaffCreateAUserWithFiles(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		manager, email := bank.Staff(t, "MANAGER"), harness.NewEmail()
		fields := map[string]string{"email": email, "password": otherPassword, "fullName": "Євгенія", "roles": "OPERATOR", "motherName": "Ольга"}
		postForm(t, manager, "/admin/users", fields, map[string]string{"photo": samplePNG, "nid": "<html>"}).Fails(400, "INVALID_INPUT", "nid")
		manager.Get("/admin/users/by-email/"+email).Fails(404, "USER_NOT_FOUND")

		created := postForm(t, manager, "/admin/users", fields, map[string]string{"photo": sampleJPEG, "nid": samplePDF, "tin": sampleWebP}).Created()
		if created.Has(JSON{"fullName": "Євгенія", "profile.motherName": "Ольга"}); !slices.Contains(texts(created, "roles"), "OPERATOR") {
			t.Errorf("the role is missing from %s", created)
		}
		files, reader := "/admin/users/"+created.Text("userId")+"/files/", bank.Staff(t, "OPERATOR").On(bank.B)
		wantFile(t, reader, files+"photo", "image/jpeg", sampleJPEG)
		wantFile(t, reader, files+"nid", "application/pdf", samplePDF)
		wantFile(t, reader, files+"tin", "image/webp", sampleWebP)
	})
}

func TestFilesAreJudgedByContentAndSize(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		manager, ada := bank.Staff(t, "MANAGER"), bank.Customer(t)
		files := "/admin/users/" + ada.ID + "/files/"
		manager.Get(files+"photo").Fails(404, "NOT_FOUND")
		audited(t, bank, manager, ada.ID, func() { upload(manager, files+"photo", samplePNG).OK() })
		for _, content := range []string{"<svg onload=alert(1)>", "GIF89a", ""} {
			if response := upload(manager, files+"photo", content); response.Status != 400 {
				t.Errorf("%q is no identity file, but %s", content, response)
			}
		}
		upload(manager, files+"passport", samplePNG).Fails(400, "INVALID_INPUT")
		wantFile(t, manager, files+"photo", "image/png", samplePNG)

		largest := samplePDF + strings.Repeat(" ", 10<<20-len(samplePDF))
		upload(manager, files+"photo", largest).OK()
		upload(manager, files+"photo", largest+" ").Fails(413, "PAYLOAD_TOO_LARGE")
		wantFile(t, manager.On(bank.B), files+"photo", "application/pdf", largest)
	})
}

func TestStaffEditAUser(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		manager, other := bank.Staff(t, "MANAGER"), bank.CustomerWith(t, JSON{"username": harness.Unique()})
		ada, nobody := bank.Customer(t), bank.Anonymous(t)
		path, alerts := "/admin/users/"+ada.ID, ada.On(bank.B).Listen("security")
		manager.Put(path, JSON{"email": strings.ToUpper(other.Email)}).Fails(400, "EMAIL_ALREADY_EXISTS")
		manager.Put(path, JSON{"username": other.Get("/users/me").OK().Text("username")}).Fails(400, "USERNAME_ALREADY_EXISTS")
		manager.Put("/admin/users/"+uuid.NewString(), JSON{"fullName": "Nobody"}).Fails(404, "USER_NOT_FOUND")

		change := JSON{"username": harness.Unique(), "fullName": "Ada King", "profile": JSON{"phone": "1", "supervisorId": manager.ID}}
		audited(t, bank, manager, ada.ID, func() { manager.Put(path, change).OK() })
		audited(t, bank, manager, ada.ID, func() { manager.Patch(path+"/verify", nil).OK() })
		ada.Get("/users/me").OK().Has(change).Has(JSON{"email": ada.Email, "verified": true})
		ada.Put("/users/me", JSON{"profile": JSON{"supervisorId": other.ID}})
		ada.Get("/users/me").OK().Has(JSON{"profile.supervisorId": manager.ID})

		nobody.Post("/users/forgot-password", JSON{"email": ada.Email}).OK()
		oldCode, email := bank.TakeMail(t, ada.Email, "reset").Code(), harness.NewEmail()
		manager.Put(path, JSON{"email": email}).OK()
		awaitAlert(alerts, "EMAIL_CHANGED")
		bank.TakeMail(t, ada.Email, "security alert")
		nobody.Post("/users/reset-password", JSON{"email": email, "otp": oldCode, "newPassword": otherPassword}).Fails(401, "INVALID_OTP")
		nobody.Login(ada.Email, ada.Password).Fails(401, "INVALID_PASSWORD")
		nobody.SignIn(email, ada.Password)
	})
}

func TestStaffResetAPassword(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		manager, ada := bank.Staff(t, "MANAGER"), bank.Customer(t).On(bank.B)
		path, alerts := "/admin/users/"+ada.ID+"/reset-password", ada.Listen("security")
		manager.Put(path, JSON{"newPassword": "weak"}).Fails(400, "INVALID_INPUT", "newPassword")
		audited(t, bank, manager, ada.ID, func() { manager.Put(path, JSON{"newPassword": otherPassword}).OK() })
		awaitAlert(alerts, "PASSWORD_CHANGED")
		alerts.WantError("INVALID_TOKEN")
		bank.TakeMail(t, ada.Email, "security alert")
		ada.Get("/users/me").Fails(401, "INVALID_TOKEN")
		ada.Login(ada.Email, ada.Password).Fails(401, "INVALID_PASSWORD")
		ada.Login(ada.Email, otherPassword).OK().Has(JSON{"mustChangePassword": true})
	})
}

func TestSoftDeleteAndRestore(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		admin, ada, payer := bank.Staff(t, "ADMIN"), bank.Funded(t, 5_00).On(bank.B), bank.Funded(t, 1_00)
		path, socket := "/admin/users/"+ada.ID, ada.Connect()
		audited(t, bank, admin, ada.ID, func() { admin.Delete(path, nil).OK() })
		socket.WantError("INVALID_TOKEN")
		ada.Get("/users/me").Fails(401, "INVALID_TOKEN")
		ada.Login(ada.Email, ada.Password).Fails(401, "INVALID_PASSWORD")
		payer.Transfer(ada, 1_00).Fails(400, "RECEIVER_ACCOUNT_INVALID_STATUS")
		admin.Get("/admin/users/search?deleted=true&search=" + ada.Email).OK().Has(JSON{"items": []JSON{{"userId": ada.ID, "deleted": true}}})

		audited(t, bank, admin, ada.ID, func() { admin.Patch(path+"/restore", nil).OK() })
		ada.Get("/users/me").Fails(401, "INVALID_TOKEN")
		payer.Transfer(ada, 1_00).OK()
		ada.Again().WantBalance(6_00)
	})
}

func TestErasureRemovesThePersonAndKeepsTheBooks(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		mark := harness.Unique()
		admin, payee := bank.Staff(t, "ADMIN"), bank.Customer(t)
		invited := invite(t, bank, admin, "USER", "")
		invited.accept(bank.Anonymous(t), "").Created()
		ada := bank.Anonymous(t).WithHeader("User-Agent", "Phone/1.0").SignIn(invited.email, harness.Password)
		path := "/admin/users/" + ada.ID
		ada.Put("/users/me", JSON{"fullName": "Ada " + mark, "username": mark, "profile": JSON{"presentAddress": mark + " Street"}}).OK()
		upload(admin, path+"/files/nid", samplePDF+mark).OK()
		// An upload that was stored, but whose transaction failed.
		if err := os.WriteFile(filepath.Join(bank.DataDir(), "files", "users", ada.ID, "tin"), []byte(mark), 0o600); err != nil {
			t.Fatal(err)
		}
		filesBefore := storedFiles(t, bank)

		spare := ada.Post("/accounts", JSON{"name": mark, "initialBalance": 5}).Created().Text("accountId")
		admin.Delete(path+"?permanent=true", nil).Fails(400, "ACCOUNT_NOT_EMPTY")
		ada.Get("/notifications?event=TRANSACTION").OK().Has(JSON{"total": 1})
		transfer := ada.Post("/transactions/transfer", JSON{"fromAccountId": spare, "toIban": payee.IBAN, "amount": 5}).OK().Text("transactionId")
		audited(t, bank, admin, ada.ID, func() { admin.Delete(path+"?permanent=true", nil).OK() })

		// Other people's inboxes keep what they were told at the time.
		for table, content := range dump(t, bank) {
			if table != "notifications" && (strings.Contains(content, ada.Email) || strings.Contains(content, mark)) {
				t.Errorf("the table %s still names the user", table)
			}
		}
		if !strings.Contains(filesBefore, mark) || strings.Contains(storedFiles(t, bank), mark) {
			t.Error("the identity file should be there until the erasure, and not after")
		}
		if response := admin.Patch(path+"/restore", nil); response.Status/100 != 4 {
			t.Errorf("erasure is for good, but %s", response)
		}
		payee.Get("/transactions/" + transfer).OK().Has(JSON{"amount": 5, "balanceAfter": 5})
		admin.Get("/admin/reconciliation").OK().Has(JSON{"ok": true})
		bank.CustomerWith(t, JSON{"email": ada.Email, "username": mark}).WantBalance(0)
	})
}

// storedFiles returns the beginning of every identity file in the data folder.
func storedFiles(t *testing.T, bank *Bank) string {
	t.Helper()
	var all strings.Builder
	// Other tests' files come and go meanwhile, so one that cannot be read is no fault.
	_ = filepath.WalkDir(filepath.Join(bank.DataDir(), "files"), func(path string, _ fs.DirEntry, _ error) error {
		content, _ := os.ReadFile(path)
		all.Write(content[:min(len(content), 100)])
		return nil
	})
	return all.String()
}
