package accounts_test

import (
	"fmt"
	"maps"
	"math/big"
	"net/url"
	"regexp"
	"strings"
	"testing"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/test/harness"
)

// ibanOf adds ISO 13616 check digits to a ten-digit number. There M counts as 22, and B as 11.
func ibanOf(number string) string {
	digits, _ := new(big.Int).SetString(number+"221100", 10)
	return fmt.Sprintf("MB%02d%s", 98-digits.Mod(digits, big.NewInt(97)).Int64(), number)
}

func TestOpeningAnAccount(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		ada := bank.Customer(t)
		events := ada.On(bank.B).Listen("transactions")
		ada.Post("/accounts", JSON{"initialBalance": -1}).Fails(400, "INVALID_AMOUNT", "initialBalance")
		ada.Post("/accounts", JSON{"name": strings.Repeat("n", 1000)}).Fails(400, "INVALID_INPUT", "name")
		body := JSON{"name": "Tiết kiệm", "initialBalance": "19.99"}
		savings := ada.WithKey("open").Post("/accounts", body).Created().Has(JSON{
			"name": "Tiết kiệm", "balance": Amount(19_99), "currency": currency, "status": "ACTIVE", "primary": false, "ownerId": ada.ID, "ownerName": ada.Name,
		})
		id, iban := savings.Text("accountId"), savings.Text("iban")
		if !regexp.MustCompile(`^MB\d{12}$`).MatchString(iban) || iban != ibanOf(iban[4:]) || iban == ada.IBAN {
			t.Errorf("the IBAN is %s", iban)
		}
		events.Event().Has(JSON{"type": "DEPOSIT", "accountId": id, "newBalance": Amount(19_99)})

		again := ada.On(bank.B).WithKey("open").Post("/accounts", body)
		if again.Created().Has(JSON{"accountId": id}); again.Header.Get("Idempotent-Replayed") != "true" {
			t.Error("the replay is not marked")
		}
		ada.WithKey("open").Post("/accounts", JSON{"initialBalance": 1}).Fails(422, "IDEMPOTENCY_KEY_REUSED")
		ada.Post("/accounts", nil).Created().Has(JSON{"balance": 0})
		ada.Get("/transactions/history").OK().Has(JSON{"total": 1, "items.0.type": "DEPOSIT", "items.0.toAccountId": id})
		ada.Get("/accounts/" + strings.ToUpper(id)).OK().Has(JSON{"": savings})
		if accounts := ada.Get("/accounts").OK().List(""); len(accounts) != 3 {
			t.Errorf("the accounts are %v", accounts)
		}
		ada.WantBalance(0)
	})
}

func TestTwentyOpenAccountsAtMost(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		ada := bank.Customer(t)
		first := openAccount(ada, 0)
		got := harness.Tally(harness.Together(25, func(i int) *harness.Response { return ada.On(bank.Node(i)).Post("/accounts", JSON{}) }))
		if !maps.Equal(got, map[string]int{"": 18, "INVALID_INPUT": 7}) {
			t.Errorf("the answers were %v", got)
		}
		ada.Delete("/accounts/"+first, nil).OK()
		openAccount(ada, 0)
	})
}

func TestATransferBetweenOwnAccounts(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		ada := bank.Funded(t, 10_00)
		savings, events := openAccount(ada, 0), ada.On(bank.B).Listen("transactions")
		id := transfer(ada, ada.AccountID, savings, 3_50).OK().Has(JSON{"newBalance": Amount(6_50)}).Text("transactionId")
		events.Event().Has(JSON{"transactionId": id, "accountId": ada.AccountID, "direction": "OUT", "newBalance": Amount(6_50)})
		events.Event().Has(JSON{"transactionId": id, "accountId": savings, "direction": "IN", "newBalance": Amount(3_50)})
		ada.Get("/transactions/history?accountId=" + savings).OK().Has(JSON{"items": []JSON{{"direction": "IN", "balanceAfter": Amount(3_50)}}})
		ada.Get("/transactions/history?type=TRANSFER").OK().Has(JSON{"total": 1})
		transfer(ada, savings, savings, 1).Fails(400, "INVALID_INPUT")
		ada.Post("/transactions/transfer", JSON{"toIban": ada.IBAN, "amount": 1}).Fails(400, "INVALID_INPUT")
		ada.Post("/transactions/withdraw", JSON{"accountId": savings, "amount": 4}).Fails(400, "INSUFFICIENT_BALANCE")
	})
}

func TestFindingAndPayingAPayeeByIBAN(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		ada, bob := bank.Funded(t, 10_00), bank.Funded(t, 7_00)
		typed := " " + strings.ToLower(bob.IBAN[:4]+" "+bob.IBAN[4:8]+" "+bob.IBAN[8:])
		var payee map[string]string
		ada.Get("/accounts/iban/" + url.PathEscape(typed)).OK().Decode(&payee)
		if !maps.Equal(payee, map[string]string{"accountId": bob.AccountID, "iban": bob.IBAN, "ownerName": bob.Name, "currency": "EUR"}) {
			t.Errorf("the payee is %v", payee)
		}
		pay := func(iban string) *harness.Response {
			return ada.Post("/transactions/transfer", JSON{"toIban": iban, "amount": 1})
		}
		pay(typed).OK().Has(JSON{"toAccountId": bob.AccountID})
		bob.WantBalance(8_00)

		mistyped, unknown := bob.IBAN[:13]+string('0'+(bob.IBAN[13]-'0'+1)%10), ibanOf("0000000001")
		ada.Get("/accounts/iban/"+mistyped).Fails(400, "INVALID_INPUT")
		ada.Get("/accounts/iban/"+unknown).Fails(404, "ACCOUNT_NOT_FOUND")
		pay(mistyped).Fails(400, "INVALID_INPUT", "toIban")
		pay(unknown).Fails(404, "RECEIVER_ACCOUNT_NOT_FOUND")
		ada.WantBalance(9_00)
	})
}

func TestClosingAnAccount(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		for _, byStaff := range []bool{false, true} {
			ada, payer := bank.Customer(t), bank.Funded(t, 1_00)
			closer, route := ada, "/accounts/"
			if byStaff {
				closer, route = bank.Staff(t, "ADMIN"), "/admin/accounts/"
			}
			spare, events := openAccount(ada, 1), ada.On(bank.B).Listen("account-status")
			closer.Delete(route+ada.AccountID, nil).Fails(400, "ACCOUNT_INVALID_STATUS")
			closer.Delete(route+spare, nil).Fails(400, "ACCOUNT_NOT_EMPTY")
			closer.Delete(route+uuid.NewString(), nil).Fails(404, "ACCOUNT_NOT_FOUND")
			transfer(ada, spare, ada.AccountID, 1).OK()

			closer.Delete(route+spare, nil).OK()
			events.Event().Has(JSON{"event": "ACCOUNT_STATUS", "status": "CLOSED", "accountId": spare})
			closer.Delete(route+spare, nil).Fails(400, "ACCOUNT_INVALID_STATUS")
			ada.Get("/accounts").OK().Has(JSON{"": []JSON{{"accountId": ada.AccountID}}})
			ada.Get("/accounts/" + spare).OK().Has(JSON{"status": "CLOSED"})
			transfer(payer, payer.AccountID, spare, 1).Fails(400, "RECEIVER_ACCOUNT_INVALID_STATUS")
			ada.Get("/transactions/history?accountId=" + spare).OK().Has(JSON{"total": 2})
			ada.Post("/transactions/deposit", JSON{"accountId": spare, "amount": 1}).Fails(400, "ACCOUNT_INVALID_STATUS")
			if rows := statementRows(t, ada, spare, ""); len(rows) != 4 {
				t.Errorf("the closed account's statement is %v", rows)
			}
			if byStaff {
				wantAudited(closer, closer, ada, 1)
			}
		}
	})
}

func TestClosingNeverStrandsATransferInFlight(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		const rounds = 18
		ada, payer := bank.Customer(t), bank.Funded(t, rounds).On(bank.B)
		var arrived Amount
		for range rounds {
			spare := openAccount(ada, 0)
			answers := harness.Together(2, func(i int) string {
				if i == 0 {
					return ada.Delete("/accounts/"+spare, nil).Code()
				}
				return transfer(payer, payer.AccountID, spare, 1).Code()
			})
			switch account := ada.Get("/accounts/" + spare).OK(); [2]string(answers) {
			case [2]string{"", "RECEIVER_ACCOUNT_INVALID_STATUS"}:
				account.Has(JSON{"status": "CLOSED", "balance": 0})
			case [2]string{"ACCOUNT_NOT_EMPTY", ""}:
				account.Has(JSON{"status": "ACTIVE", "balance": Amount(1)})
				arrived++
			default:
				t.Fatalf("closing and paying were answered %q, leaving %s", answers, account)
			}
		}
		payer.WantBalance(rounds - arrived)
	})
}
