package api_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/tillbell/tillbell/test/harness"
)

func TestPagesAreNewestFirst(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		ada := bank.Customer(t)
		ids := depositMany(bank, ada, 12)
		for parameters, want := range map[string]struct {
			page, size int
			ids        []string
		}{
			"":               {1, 10, ids[:10]},
			"page=2":         {2, 10, ids[10:]},
			"page=3":         {3, 10, nil},
			"size=1&page=12": {12, 1, ids[11:]},
			"size=5&page=2":  {2, 5, ids[5:10]},
			"size=100":       {1, 100, ids},
		} {
			page := ada.Get("/transactions/history?" + parameters).OK().Has(JSON{"page": want.page, "size": want.size, "total": 12})
			wantList(t, parameters, page.Texts("items", "transactionId"), want.ids...)
		}
	})
}

func TestEveryListRefusesPagesOutOfRange(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		admin := bank.Admin(t)
		for _, path := range []string{
			"/transactions/history", "/notifications", "/notifications/unread", "/notifications/system", "/logs/me",
			"/admin/users/search", "/admin/accounts", "/admin/transactions", "/admin/logs",
		} {
			admin.Get(path).OK().Has(JSON{"page": 1, "size": 10})
			admin.Get(path+"?page=0&size=101").Fails(400, "INVALID_INPUT", "page", "size")
			admin.Get(path+"?page=one&size=0").Fails(400, "INVALID_INPUT", "page", "size")
			admin.Get(path+"?page=99999999999999999999&size=-1").Fails(400, "INVALID_INPUT", "page", "size")
			if response := admin.Get(path + "?page=9223372036854775807&size=100"); response.Status != 400 {
				response.OK().Has(JSON{"items": []JSON{}})
			}
		}
	})
}

func TestACursorIsNotShiftedByNewTransactions(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		ada := bank.Customer(t)
		ids := depositMany(bank, ada, 7)

		page := ada.Get("/transactions/history?size=3").OK()
		got := page.Texts("items", "transactionId")
		for page.Holds("nextCursor") && len(got) <= len(ids) {
			ada.Deposit(1).OK()
			page = ada.On(bank.B).Get(query("/transactions/history", "size", "3", "cursor", page.Text("nextCursor"))).OK()
			got = append(got, page.Texts("items", "transactionId")...)
		}
		wantList(t, "the pages", got, ids...)
		ada.Get("/transactions/history?cursor=nonsense").Fails(400, "INVALID_INPUT", "cursor")
	})
}

// depositMany deposits through each node in turn, and returns the transactions, newest first.
func depositMany(bank *Bank, user *User, count int) (ids []string) {
	for i := range count {
		ids = slices.Insert(ids, 0, idOf(user.On(bank.Node(i)).Deposit(1_00)))
	}
	return ids
}

func TestAnUncountedListHasTheSamePages(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		admin, family := bank.Admin(t), harness.Unique()
		since := time.Now().UTC().Format(time.RFC3339Nano)
		var ada *User
		for range 5 {
			ada = bank.CustomerWith(t, JSON{"fullName": "Ada " + family})
		}
		admin.Patch("/admin/freeze/"+ada.ID, nil).OK()
		until := time.Now().UTC().Format(time.RFC3339Nano)
		// Other tests go on using the bank, so each list is one that has stopped growing.
		for path, id := range map[string]string{
			"/admin/users/search?search=" + family:                            "userId",
			"/admin/users/search?sortBy=email&sortOrder=asc&search=" + family: "userId",
			"/admin/logs?userId=" + ada.ID:                                    "logId",
			"/admin/logs?search=freeze,regist,login&userId=" + ada.ID:         "logId",
			"/admin/logs?search=freeze,regist&from=" + since + "&to=" + until: "logId",
			"/admin/logs?search=no+such+action":                               "logId",
		} {
			for number := 1; number <= 4; number++ {
				at := fmt.Sprintf("%s&size=2&page=%d", path, number)
				var counted, uncounted harness.Value
				harness.Eventually(t, "a list at rest", func() bool {
					counted, uncounted = admin.Get(at).OK(), admin.Get(at+"&count=false").OK()
					return admin.Get(at).OK().Int("total") == counted.Int("total")
				})
				ids := counted.Texts("items", id)
				wantList(t, at, uncounted.Texts("items", id), ids...)
				if len(ids) > 0 {
					uncounted.Has(JSON{"total": min(counted.Int("total"), 2*number+1)})
				} else if uncounted.Has(JSON{"total": 0}); number == 1 && !strings.Contains(path, "such") {
					t.Errorf("%s found nothing", at)
				}
			}
		}
		admin.Get("/admin/mail?count=false").OK()
		admin.Get("/admin/logs?count=maybe").Fails(400, "INVALID_INPUT", "count")
	})
}
