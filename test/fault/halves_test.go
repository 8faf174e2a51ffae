package fault_test

import (
	"fmt"
	"maps"
	"testing"

	"github.com/tillbell/tillbell/test/harness"
)

func TestOneHalfOfAGroupCommitsThoughTheOtherIsLost(t *testing.T) {
	t.Parallel()
	const pairs = 30
	c := startCluster(t, harness.Options{})
	users := signUp(2*pairs+2, func() *User { return c.Funded(t, 10_00) })
	events := users[0].On(c.B).Listen("transactions")
	// Each pair pay each other, and the last two only hold up the writer.
	pay := func(i int) *harness.Response {
		key := fmt.Sprint(marker, i)
		return users[i].WithKey(key).Unchecked().Post("/transactions/transfer", move{to: users[i^1], amount: Amount(1 + i%2)}.fields(key))
	}

	slow := c.proxy.set(commitSlow)
	held, group := make(chan *harness.Response, 1), make(chan []*harness.Response, 1)
	go func() { held <- pay(2 * pairs) }()
	slow.await(t)
	go func() { group <- harness.Together(2*pairs, pay) }()
	harness.Eventually(t, "the group to form", func() bool { return metric(t, c.A, "tillbell_ledger_queue_depth") == 2*pairs+1 })
	defer c.proxy.set(commitLost).release()
	slow.release()

	(<-held).OK()
	first := <-group
	if got, want := harness.Tally(first), map[string]int{"": pairs, "UNAVAILABLE": pairs}; !maps.Equal(got, want) {
		t.Fatalf("the answers are %v, want %v", got, want)
	}
	for i, answer := range first {
		again := pay(i)
		if again.OK(); (again.Header.Get("Idempotent-Replayed") == "true") != (answer.Status == 200) {
			t.Errorf("%s\nand then %s", answer, again)
		}
	}
	for i := range first {
		users[i].WantBalance(10_00 + []Amount{1, -1}[i%2])
	}
	events.Event().Has(JSON{"seq": 2})
	events.Event().Has(JSON{"seq": 3, "newBalance": Amount(10_01)})
}
