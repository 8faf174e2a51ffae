// Package api_test holds the running program to its REST contract. Nearly every
// test runs twice: on the embedded server, and on two nodes with PostgreSQL and Redis.
package api_test

import (
	"flag"
	"log"
	"maps"
	"net/url"
	"slices"
	"strconv"
	"testing"

	"github.com/tillbell/tillbell/test/harness"
)

type (
	Amount   = harness.Amount
	Bank     = harness.Bank
	Env      = harness.Env
	JSON     = harness.JSON
	Response = harness.Response
	User     = harness.User
	Value    = harness.Value
)

const (
	unknownID     = "0f0e0d0c-0b0a-4908-8706-050403020100"
	wrongPassword = "Wrong-horse-1"
	newPassword   = "Another-horse-2"
)

func TestMain(m *testing.M) {
	// The command line overrides this. Tests mostly wait for servers, so more of them than cores can run at once.
	if err := flag.Set("test.parallel", "6"); err != nil {
		log.Fatal(err)
	}
	harness.Main(m)
}

// onBoth runs a test on the two banks that the package shares, where Client.From works.
func onBoth(t *testing.T, test func(*testing.T, *Bank)) {
	t.Parallel()
	harness.EachShared(t, Env{"TRUSTED_PROXIES": "127.0.0.1"}, test)
}

// onOwn runs a test on two new banks.
func onOwn(t *testing.T, env Env, test func(*testing.T, *Bank)) {
	t.Parallel()
	harness.Each(t, env, test)
}

// query appends names and values to a path.
func query(path string, pairs ...string) string {
	values := url.Values{}
	for pair := range slices.Chunk(pairs, 2) {
		values.Set(pair[0], pair[1])
	}
	return path + "?" + values.Encode()
}

func wantList[E comparable](t harness.T, what string, got []E, want ...E) {
	t.Helper()
	if !slices.Equal(got, want) {
		t.Errorf("%s: got %v, want %v", what, got, want)
	}
}

func wantTally(t *testing.T, responses []*Response, want map[string]int) {
	t.Helper()
	if got := harness.Tally(responses); !maps.Equal(got, want) {
		t.Fatalf("the answers are %v, want %v", got, want)
	}
}

// wantPage requires a list to hold exactly the items whose field has these values, in this order.
func wantPage(t *testing.T, response *Response, field string, want ...string) {
	t.Helper()
	page := response.OK()
	if got := page.Texts("items", field); !slices.Equal(got, want) || page.Int("total") != len(want) {
		t.Errorf("want the %s values %v, got %v when %s", field, want, got, response)
	}
}

// wantSeq requires the number of the user's latest notification, and so that there was no other.
func wantSeq(t harness.T, user *User, want int) {
	t.Helper()
	user.Get("/account/me").OK().Has(JSON{"seq": want})
}

// wantRevoked requires that a login's tokens stop working on every node.
func wantRevoked(t *testing.T, bank *Bank, login *User) {
	t.Helper()
	for _, node := range bank.Nodes {
		afterRevocation(t, login.On(node)).Fails(401, "INVALID_TOKEN")
		refresh(login.On(node).Client, login.RefreshToken).Fails(401, "INVALID_TOKEN")
	}
}

// afterRevocation returns the first refusal of a token, since another node may take a moment to hear of it.
func afterRevocation(t *testing.T, login *User) (response *Response) {
	t.Helper()
	harness.Eventually(t, "the token to stop working", func() bool {
		response = login.Get("/users/me")
		return response.Status != 200
	})
	return response
}

func refresh(client harness.Client, refreshToken string) *Response {
	return client.WithToken("").Post("/auth/refresh-token", JSON{"refreshToken": refreshToken})
}

// setStatus takes one of lock, unlock, freeze and unfreeze.
func setStatus(staff *User, action string, user *User) *Response {
	return staff.Patch("/admin/"+action+"/"+user.ID, nil)
}

func idOf(response *Response) string { return response.OK().Text("transactionId") }

// allPages reads a whole list.
func allPages(user *User, path string) []Value {
	var items []Value
	for number := 1; ; number++ {
		page := user.Unchecked().Get(query(path, "size", "100", "page", strconv.Itoa(number))).OK().List("items")
		if items = append(items, page...); len(page) < 100 {
			return items
		}
	}
}

// oneOf is for a refusal that more than one code describes. It returns the code to require.
func oneOf(response *Response, codes ...string) string {
	if slices.Contains(codes, response.Code()) {
		return response.Code()
	}
	return codes[0]
}
