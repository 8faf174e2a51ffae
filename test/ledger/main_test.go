// Package ledger_test tests currencies, holds, refunds, batches, search and limits, from outside.
package ledger_test

import (
	"encoding/json"
	"flag"
	"log"
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/tillbell/tillbell/test/harness"
)

type (
	Amount   = harness.Amount
	Bank     = harness.Bank
	JSON     = harness.JSON
	Response = harness.Response
	User     = harness.User
	Value    = harness.Value
)

const unknownID = "0f0e0d0c-0b0a-4908-8706-050403020100"

var settings = harness.Env{"CURRENCIES": "jpy, KWD,PTS", "TRANSFER_EMAILS": "false"}

func TestMain(m *testing.M) {
	// The command line overrides these.
	for name, value := range map[string]string{
		"test.parallel": "4",
		"rapid.seed":    "1", "rapid.checks": "5", "rapid.steps": "90", "rapid.nofailfile": "true",
	} {
		if err := flag.Set(name, value); err != nil {
			log.Fatal(err)
		}
	}
	harness.Main(m)
}

// onBoth runs a test on the two banks that the package shares.
func onBoth(t *testing.T, test func(*testing.T, *Bank)) {
	t.Parallel()
	harness.EachShared(t, settings, test)
}

// open returns the id of a new account. Amounts that are not in hundredths are written as text.
func open(user *User, currency, balance string) string {
	return user.Post("/accounts", JSON{"currency": currency, "initialBalance": balance}).Created().Text("accountId")
}

func hold(payer, receiver *User, amount Amount) string {
	return payer.Post("/holds", JSON{"toAccountId": receiver.AccountID, "amount": amount}).Created().Text("holdId")
}

func idOf(response *Response) string { return response.OK().Text("transactionId") }

func leg(to *User, amount Amount) JSON { return JSON{"toAccountId": to.AccountID, "amount": amount} }

func batch(legs ...JSON) JSON { return JSON{"transfers": legs} }

// staffWith returns a new member of staff who holds just these permissions.
func staffWith(t *testing.T, bank *Bank, permissions ...string) *User {
	grants := map[string][]string{}
	for _, permission := range permissions {
		collection, action, _ := strings.Cut(permission, ".")
		grants[collection] = append(grants[collection], action)
	}
	role := bank.Admin(t).Post("/admin/roles", JSON{"name": harness.Unique(), "permissions": grants}).Created().Text("name")
	return bank.Staff(t, role)
}

func setStatus(t *testing.T, bank *Bank, action string, user *User) {
	bank.Admin(t).Patch("/admin/"+action+"/"+user.ID, nil).OK()
}

func wantFunds(user *User, balance, available Amount) {
	user.Get("/account/me").OK().Has(JSON{"balance": balance, "availableBalance": available})
}

func seqOf(user *User) int { return user.Get("/account/me").OK().Int("seq") }

func wantTally(t *testing.T, responses []*Response, want map[string]int) {
	t.Helper()
	if got := harness.Tally(responses); !maps.Equal(got, want) {
		t.Fatalf("the answers are %v, want %v", got, want)
	}
}

// wantFound requires a list of transactions to be exactly these, in this order.
func wantFound(t *testing.T, response *Response, ids ...string) {
	t.Helper()
	page := response.OK()
	if got := page.Texts("items", "transactionId"); !slices.Equal(got, ids) || page.Int("total") != len(ids) {
		t.Errorf("want %v, but %s", ids, response)
	}
}

// wantReplay sends a request again to the other node, and requires the first answer.
func wantReplay(t *testing.T, first, again *Response) {
	t.Helper()
	same := again.Status == first.Status && again.Code() == first.Code()
	if same && first.Code() == "" {
		same = again.JSON().String() == first.JSON().String()
	}
	if !same || again.Header.Get("Idempotent-Replayed") != "true" || first.Header.Get("Idempotent-Replayed") != "" {
		t.Fatalf("%s\nbut its replay %s", first, again)
	}
}

// wantText requires an answer to hold these exact texts, such as a number with its decimals.
func wantText(t *testing.T, body []byte, texts ...string) {
	t.Helper()
	for _, text := range texts {
		if !strings.Contains(string(body), text) {
			t.Errorf("want %s in %s", text, body)
		}
	}
}

func number(text string) json.Number { return json.Number(text) }
