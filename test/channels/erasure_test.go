package channels_test

import (
	"net/http"
	"testing"

	"github.com/tillbell/tillbell/test/harness"
)

func TestErasingAUserSparesWhatOthersAreOwed(t *testing.T) {
	onOwnBanks(t, nil, func(t *testing.T, bank *Bank) {
		admin, db := bank.Admin(t), open(t, bank)
		down := newEndpoint(t, admin, "transaction.created", "user.registered", "user.invite.created")
		down.Behave(func(reply http.Header, _ *harness.Received) int {
			reply.Set("Retry-After", "3600")
			return 503
		})
		ida, stranger := bank.Funded(t, 1_00), harness.NewEmail()
		deposit := down.await(1, "transaction.created", ida.ID).Header.Get("Webhook-Id")
		down.listed(deposit, "queued", 1)
		db.hasten(deposit, 14)
		down.listed(deposit, "dead", 15)
		ida.Post("/transactions/withdraw", JSON{"amount": 1, "metadata": JSON{"payTo": ida.Email}}).OK()

		ida.Post("/users/change-email", JSON{"email": stranger, "password": harness.Password}).OK()
		admin.Post("/invites/create", JSON{"email": stranger, "role": "OPERATOR"}).Created()
		admin.Put("/admin/users/"+ida.ID, JSON{"email": harness.NewEmail()}).OK()
		bank.Anonymous(t).Post("/users/register", JSON{
			"email": ida.Email, "password": harness.Password, "confirmPassword": harness.Password, "fullName": "Next Holder",
		}).Created()

		admin.Delete("/admin/users/"+ida.ID+"?permanent=true", nil).OK()
		for what, c := range map[string]struct{ got, want int }{
			"her payments":                    {db.count(`deliveries WHERE kind = 'transaction.created'`), 2},
			"her registration":                {db.count(`deliveries WHERE kind = 'user.registered' AND user_id = $1`, bank.SQLID(ida.ID)), 0},
			"the next holder of her address":  {db.count(`deliveries WHERE kind = 'user.registered' AND body LIKE $1`, "%"+ida.Email+"%"), 1},
			"the stranger's invitation":       {db.count(`deliveries WHERE kind = 'user.invite.created'`), 1},
			"the mail that invites them":      {db.count(`deliveries WHERE kind = 'invitation' AND recipient = $1`, stranger), 1},
			"the code that she had sent them": {db.count(`deliveries WHERE kind = 'new-address'`), 0},
		} {
			if c.got != c.want {
				t.Errorf("%s: %d deliveries are left, want %d", what, c.got, c.want)
			}
		}
	})
}
