package ledger_test

import (
	"net/url"
	"strings"
	"testing"
	"time"

	"github.com/tillbell/tillbell/test/harness"
)

func history(user *User, name, value string) *Response {
	return user.Get("/transactions/history?" + name + "=" + url.QueryEscape(value))
}

func TestSearchFindsWhatACustomerRemembers(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		ada, stranger := bank.Funded(t, 9000_00), bank.Funded(t, 5_00)
		jose, shop := bank.CustomerWith(t, JSON{"fullName": "José Muñoz"}), bank.CustomerWith(t, JSON{"fullName": "東京書店"})
		pay := func(to *User, amount, description, reference string) string {
			return idOf(ada.Post("/transactions/transfer", JSON{
				"toIban": to.IBAN, "amount": amount, "description": description, "reference": reference, "metadata": JSON{"note": "hidden"},
			}))
		}
		rent := pay(jose, "1250", "Rent (März)", "")
		wantFound(t, history(ada, "search", "marz"), rent)
		// These come after the first search, so the index must catch up.
		coffee, book := pay(jose, "12.5", "Café, 100% arabica ☕", ""), pay(shop, "33", "Paperback", "INV-2041/b")
		stranger.Post("/transactions/transfer", JSON{"toIban": jose.IBAN, "amount": 1, "description": "Café"}).OK()

		for search, want := range map[string][]string{
			"MUNOZ": {coffee, rent}, "muñoz, jose": {coffee, rent}, "jos cafe": {coffee}, "☕": {coffee}, "100%": {coffee},
			"12.50": {coffee}, "$12,50": {coffee}, "1250.00": {rent}, "書店": {book}, "inv-2041": {book}, "2041/b": {book}, "paperb": {book},
			book: {book}, book[24:]: {book}, shop.IBAN: {book}, "hidden": nil, "%": nil, "jose paperback": nil,
		} {
			wantFound(t, history(ada.On(bank.B), "search", search), want...)
		}
		wantFound(t, history(jose, "search", ada.Name+" café"), coffee)
		history(ada, "status=FAILED&search", "jose").OK().Has(JSON{"total": 0})
		next := history(ada, "size=1&search", "jose").OK().Has(JSON{"total": 2}).Text("nextCursor")
		history(ada, "cursor="+next+"&search", "jose").OK().Has(JSON{"items": []JSON{{"transactionId": rent}}})

		shop.Withdraw(33_00).OK()
		bank.Admin(t).Delete("/admin/users/"+shop.ID+"?permanent=true", nil).OK()
		wantFound(t, history(ada, "search", "書店"))
		wantFound(t, history(ada, "search", "paperback"), book)
	})
}

func TestReferencesAreSharedAndMetadataIsNot(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		ada, bob, stranger, admin := bank.Funded(t, 10_00), bank.Customer(t), bank.Customer(t), bank.Admin(t)
		reference, order := "Ref "+harness.Unique(), harness.Unique()
		body := JSON{"toIban": bob.IBAN, "amount": 1, "reference": reference, "metadata": JSON{"order": order + ":7", "empty": ""}}
		events := bob.Listen("transactions")
		sent := ada.WithKey("first").Post("/transactions/transfer", body)
		first := idOf(sent)
		wantReplay(t, sent, ada.WithKey("first").Post("/transactions/transfer", body))
		body["metadata"] = JSON{"order": "another"}
		ada.WithKey("first").Post("/transactions/transfer", body).Fails(422, "IDEMPOTENCY_KEY_REUSED")
		second := idOf(ada.Post("/transactions/transfer", body))

		ada.Get("/transactions/" + first).OK().Has(JSON{"reference": reference, "metadata": JSON{"order": order + ":7", "empty": ""}})
		bob.Get("/transactions/" + first).OK().Has(JSON{"reference": reference, "metadata": nil, "counterpartyIban": ada.IBAN})
		if event := events.Event().Has(JSON{"reference": reference}); strings.Contains(event.String(), order) {
			t.Errorf("the receiver was told the metadata: %s", event)
		}
		wantFound(t, history(ada, "reference", reference), second, first)
		wantFound(t, history(bob, "reference", reference), second, first)
		wantFound(t, history(bob, "reference", strings.ToUpper(reference)))
		wantFound(t, history(stranger, "reference", reference))
		wantFound(t, history(ada, "idempotencyKey", "first"), first)
		wantFound(t, history(bob, "idempotencyKey", "first"))

		staff := func(name, value string) *Response {
			return admin.Get("/admin/transactions?" + name + "=" + url.QueryEscape(value))
		}
		wantFound(t, staff("metadata", "order:"+order+":7"), first)
		wantFound(t, staff("metadata", "order:"+order))
		staff("metadata", "order").Fails(400, "INVALID_INPUT", "metadata")
		wantFound(t, staff("reference", reference), second, first)
		wantFound(t, staff("search", strings.ToUpper(reference)), second, first)
		wantFound(t, staff("search", first), first)
		wantFound(t, staff("search", strings.ToUpper(first[24:])), first)
		wantFound(t, staff("search", strings.ToLower(bob.IBAN[:4]+" "+bob.IBAN[4:])), second, first)
		wantFound(t, staff("userId="+bob.ID+"&search", ada.Name), second, first)
	})
}

func TestPayeesAreFoundByUsernameAndRemembered(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		name := harness.Unique()
		ada, bob, cy := bank.Funded(t, 10_00), bank.CustomerWith(t, JSON{"username": name}), bank.Customer(t)
		yen := open(ada, "JPY", "100")
		inYen := JSON{"fromAccountId": yen, "toUsername": name, "amount": 5}
		ada.Post("/transactions/transfer", inYen).Fails(404, "RECEIVER_ACCOUNT_NOT_FOUND")
		ada.Get("/accounts/username/"+name+"?currency=JPY").Fails(404, "ACCOUNT_NOT_FOUND")
		oldest, newer := open(bob, "JPY", "0"), open(bob, "JPY", "0")
		bob.Delete("/accounts/"+oldest, nil).OK()

		found := ada.Get("/accounts/username/" + strings.ToUpper(name)).OK().Has(JSON{"iban": bob.IBAN, "ownerName": bob.Name, "currency": "USD"})
		if found.Holds("nameChangedAt") {
			t.Errorf("the name has not changed: %s", found)
		}
		ada.Get("/accounts/username/" + name + "?currency=jpy").OK().Has(JSON{"accountId": newer})
		ada.Post("/transactions/transfer", JSON{"toUsername": name, "toIban": cy.IBAN, "amount": 1}).Fails(400, "INVALID_INPUT", "toUsername")
		ada.Post("/transactions/transfer", JSON{"toUsername": name, "amount": 1}).OK().Has(JSON{"toAccountId": bob.AccountID})
		ada.Post("/transactions/transfer", inYen).OK().Has(JSON{"toAccountId": newer})
		ada.Transfer(cy, 1_00).OK()
		last := ada.Transfer(bob, 1_00).OK()
		ada.Transfer(cy, 100_00).Fails(400, "INSUFFICIENT_BALANCE")

		bob.Put("/users/me", JSON{"fullName": "Robert " + name}).OK()
		if renamed := ada.Get("/accounts/iban/" + bob.IBAN).OK().Time("nameChangedAt"); renamed.Before(last.Time("timestamp").Add(-time.Minute)) {
			t.Errorf("the name changed at %s", renamed)
		}
		ada.Get("/payees").OK().Has(JSON{"total": 3, "items": []JSON{
			{"iban": bob.IBAN, "name": "Robert " + name, "currency": "USD", "lastPaidAt": last.Get("timestamp")}, {"iban": cy.IBAN}, {"currency": "JPY"},
		}})
		ada.Get("/payees?size=2").OK().Has(JSON{"total": 3})
	})
}

func TestAPaymentIsNoWayToLearnOfAStranger(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		ada, gone, locked, admin := bank.Funded(t, 1_00), bank.Customer(t), bank.Customer(t), bank.Admin(t)
		admin.Delete("/admin/users/"+gone.ID, nil).OK()
		setStatus(t, bank, "lock", locked)
		ada.Transfer(gone, 1_01).Fails(400, "INSUFFICIENT_BALANCE")
		ada.Transfer(locked, 1_01).Fails(400, "INSUFFICIENT_BALANCE")
		ada.Post("/holds", leg(locked, 1_01)).Fails(400, "INSUFFICIENT_BALANCE")
		ada.Transfer(locked, 1_00).Fails(400, "RECEIVER_ACCOUNT_LOCKED")
		ada.Post("/transactions/transfer", JSON{"toIban": gone.IBAN, "amount": 1}).Fails(400, "RECEIVER_ACCOUNT_INVALID_STATUS")

		attempts := ada.Get("/transactions/history").OK().Has(JSON{"items.0.counterpartyName": nil})
		if strings.Contains(attempts.String(), gone.Name) {
			t.Errorf("a deleted user is named in %s", attempts)
		}
		wantFound(t, history(ada, "search", gone.Name))
		admin.Get("/admin/transactions/" + attempts.Text("items.0.transactionId")).OK().Has(JSON{"payeeId": gone.ID, "receiverName": gone.Name})
	})
}

func TestABalanceCanBeReadAsOfAnyTime(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		ada, bob := bank.Funded(t, 10_00), bank.Customer(t)
		paid := ada.Transfer(bob, 4_00).OK().Time("timestamp")
		ada.Withdraw(1_00).OK()
		path := "/accounts/" + ada.AccountID + "/balance?at="
		exactly := func(at time.Time) string { return at.Format("2006-01-02T15:04:05.000000Z") }
		for at, balance := range map[string]int{"": 5, "2001-01-01": 0, exactly(paid.Add(-time.Microsecond)): 10, exactly(paid): 6, "2999-01-01": 5} {
			ada.Get(path + at).OK().Has(JSON{"balance": balance, "currency": "USD"})
		}
		bank.Admin(t).Get("/admin" + path + exactly(paid)).OK().Has(JSON{"balance": 6, "at": paid})
		ada.Get(path + "2001-01-01&tz=Asia/Tokyo").OK().Has(JSON{"at": "2001-01-01T14:59:59.999999Z"})
		bob.Get(path).Fails(404, "ACCOUNT_NOT_FOUND")
	})
}
