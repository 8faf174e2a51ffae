package identity_test

import (
	"bytes"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/tillbell/tillbell/test/harness"
)

func TestADownloadIsAudited(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		admin, operator, ada := bank.Admin(t), bank.Staff(t, "OPERATOR"), bank.Customer(t)
		path := "/admin/users/" + ada.ID + "/files/nid"
		operator.Get(path).Fails(404, "NOT_FOUND")
		upload(admin, path, samplePDF).OK()
		wantFile(t, operator, path, "application/pdf", samplePDF)
		admin.Get("/admin/logs?action=FILE_DOWNLOADED&userId=" + ada.ID).OK().Has(JSON{
			"items": []JSON{{"actorId": operator.ID, "details": JSON{"kind": "nid"}}},
		})
	})
}

func TestAFileAndItsAuditEntryTakeEffectTogether(t *testing.T) {
	t.Parallel()
	harness.Each(t, nil, func(t *testing.T, bank *Bank) {
		admin, ada, db := bank.Admin(t), bank.Customer(t), bank.SQL(t)
		path := "/admin/users/" + ada.ID + "/files/nid"
		upload(admin, path, samplePDF+"genuine").OK()

		db.MustExec(`CREATE UNIQUE INDEX one_upload ON audit_log (action) WHERE action = 'FILE_UPLOADED'`)
		upload(admin, path, samplePDF+"forged").Fails(500, "INTERNAL_ERROR")
		wantFile(t, admin.On(bank.B), path, "application/pdf", samplePDF+"genuine")

		db.MustExec(`DROP INDEX one_upload`)
		upload(admin, path, samplePDF+"renewed").OK()
		wantFile(t, admin.On(bank.B), path, "application/pdf", samplePDF+"renewed")

		// A day later, a node's housekeeping leaves only the file that is in force.
		db.MustExec(`UPDATE uploads SET expires_at = (SELECT min(created_at) FROM users) WHERE expires_at IS NOT NULL`)
		bank.B.Restart(t)
		harness.Eventually(t, "the other files to go", func() bool { return storedFiles(t, bank) == samplePDF+"renewed" })
	})
}

func TestANewNameIsAnnouncedAndTheOldOnesAreKept(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		admin, eve := bank.Admin(t), bank.CustomerWith(t, JSON{"fullName": "Eve Original"})
		alerts, path := eve.On(bank.B).Listen("security"), "/admin/users/"+eve.ID
		eve.Put("/users/me", JSON{"fullName": "Eve Original", "profile": JSON{"phone": "1"}}).OK()
		admin.Get(path).OK().Has(JSON{"formerNames": []JSON{}})

		renamed := eve.Put("/users/me", JSON{"fullName": "Ada Lovelace"}).OK()
		alerts.Event().Has(JSON{"kind": "NAME_CHANGED", "seq": 1})
		admin.Put(path, JSON{"fullName": "Eve Again"}).OK()
		alerts.Event().Has(JSON{"kind": "NAME_CHANGED", "seq": 2})

		admin.Get(path).OK().Has(JSON{"formerNames": []JSON{{"name": "Ada Lovelace"}, {"name": "Eve Original", "replacedAt": renamed.Get("updatedAt")}}})
		admin.Get("/admin/logs?action=NAME_CHANGED&userId=" + eve.ID).OK().Has(JSON{"items": []JSON{{"actorId": admin.ID}, {"actorId": eve.ID}}})
	})
}

func TestErasureReachesFormerAddressesAndNames(t *testing.T) {
	t.Parallel()
	harness.Each(t, nil, func(t *testing.T, bank *Bank) {
		admin, oldName, newName, newEmail := bank.Admin(t), harness.Unique(), harness.Unique(), harness.NewEmail()
		invited, unmarked, bystander := invite(t, bank, admin, "USER", ""), invite(t, bank, admin, "USER", ""), invite(t, bank, admin, "USER", "")
		admin.Post("/invites/create", JSON{"email": invited.email, "role": "OPERATOR"}).Created()
		bystander.accept(bank.Anonymous(t), "").Created()

		// An earlier release did not mark the invitations of a user whose address changed.
		early := "/admin/users/" + unmarked.accept(bank.Anonymous(t), "").Created().Text("userId")
		admin.Put(early, JSON{"email": harness.NewEmail()}).OK()
		bank.SQL(t).MustExec(`UPDATE invites SET former_holder_id = NULL`)
		admin.Delete(early+"?permanent=true", nil).OK()

		path := "/admin/users/" + invited.accept(bank.Anonymous(t), "").Created().Text("userId")
		admin.Put(path, JSON{"fullName": oldName}).OK()
		admin.Put(path, JSON{"fullName": newName, "email": newEmail}).OK()
		bank.TakeMail(t, newEmail, "confirm")
		admin.Delete(path+"?permanent=true", nil).OK()

		admin.Get("/invites/list").OK().Has(JSON{"items": []JSON{{"email": bystander.email}}})
		for _, address := range []string{invited.email, newEmail} {
			if listed := admin.Get("/admin/mail?size=100").OK(); strings.Contains(listed.String(), address) {
				t.Errorf("%s is still in %s", address, listed)
			}
		}
		if !bank.Clustered() {
			wantNotOnDisk(t, bank, oldName, newName, newEmail)
		}
	})
}

func wantNotOnDisk(t *testing.T, bank *Bank, words ...string) {
	t.Helper()
	var stored []byte
	for _, name := range []string{"tillbell.db", "tillbell.db-wal"} {
		content, err := os.ReadFile(filepath.Join(bank.DataDir(), name))
		if err != nil {
			t.Fatal(err)
		}
		stored = append(stored, content...)
	}
	if !bytes.Contains(stored, []byte(harness.AdminEmail)) {
		t.Fatal("the search misses what is there in the clear")
	}
	for _, word := range words {
		if bytes.Contains(stored, []byte(word)) {
			t.Errorf("the database's files still hold %q", word)
		}
	}
}
