package ops_test

import (
	"path/filepath"
	"slices"
	"testing"

	"github.com/tillbell/tillbell/test/harness"
)

func TestACollectionOlderThanItsBuiltInNamesake(t *testing.T) {
	t.Parallel()
	for _, kind := range []string{storedSQLite, storedPostgres} {
		t.Run(kind, func(t *testing.T) {
			bank := loadStoredBank(t, filepath.Join("testdata/schema-1", kind))
			db := bank.SQL(t)
			db.MustExec(`INSERT INTO collections VALUES ('webhooks', 'read,replay,write'), ('apikeys', 'read')`)
			db.MustExec(`INSERT INTO roles SELECT 'HOOKS', 'apikeys.read,users.read,users.roles,webhooks.read,webhooks.replay,webhooks.write', min(created_at) FROM users`)
			db.MustExec(`UPDATE users SET roles = 'HOOKS,USER', frozen = FALSE WHERE email = $1`, bobEmail)
			bank.A.Start(t)

			admin, bob, colleague := bank.Admin(t), bank.Anonymous(t).SignIn(bobEmail, harness.Password), bank.Customer(t)
			bob.Get("/auth/validation").OK().Has(harness.JSON{
				"permissions": []string{"apikeys.read", "users.read", "users.roles", "webhooks.read", "webhooks.replay", "webhooks.write"},
			})
			bob.Post("/admin/users/"+colleague.ID+"/roles", []string{"HOOKS"}).OK()
			for _, holder := range []*harness.User{bob, colleague} {
				holder.Get("/admin/webhooks").Fails(403, "FORBIDDEN")
				holder.Post("/admin/webhooks", harness.JSON{}).Fails(403, "FORBIDDEN")
				holder.Get("/admin/api-keys").Fails(403, "FORBIDDEN")
			}
			admin.Get("/admin/webhooks").OK()
			held := admin.Get("/auth/validation").OK().Texts("permissions", "")
			if !slices.Contains(held, "webhooks.replay") || !slices.Contains(held, "apikeys.write") {
				t.Errorf("an ADMIN holds %v", held)
			}

			// Once the bank gives up the name, its holders lose it, and the built-in permission can be handed out.
			admin.Put("/admin/permissions/webhooks", harness.JSON{"actions": []string{"read", "write"}}).OK()
			admin.Delete("/admin/permissions/webhooks", nil).OK()
			bob.Get("/admin/webhooks").Fails(403, "FORBIDDEN")
			admin.Post("/admin/permissions", harness.JSON{"collection": "webhooks", "actions": []string{"read"}}).Fails(409, "CONFLICT")
			admin.Put("/admin/roles/HOOKS", harness.JSON{"permissions": harness.JSON{"webhooks": []string{"read"}}}).OK()
			bob.Get("/admin/webhooks").OK()
		})
	}
}
