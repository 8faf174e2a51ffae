package ops_test

import (
	"testing"

	"github.com/tillbell/tillbell/test/harness"
)

func TestAnOutsideIssuerCannotRemoveTheLastAdmin(t *testing.T) {
	t.Parallel()
	issuer := newIssuer(t)
	issuer.start(t)
	harness.Each(t, issuer.settings(), func(t *testing.T, bank *harness.Bank) {
		subject, roles := harness.Unique(), "/admin/users/"+bank.Admin(t).ID+"/roles"
		issuer.signIn(t, bank, subject, realmRoles("ADMIN")).Delete(roles, []string{"ADMIN"}).OK()

		last := issuer.signIn(t, bank, subject, realmRoles()).On(bank.B)
		last.Get("/admin/logs?action=LAST_ADMIN_KEPT").OK().Has(harness.JSON{"total": 1})

		last.Post(roles, []string{"ADMIN"}).OK()
		issuer.signIn(t, bank, subject, realmRoles()).Get("/users/me").OK().Has(harness.JSON{"roles": []string{"USER"}})
	})
}
