package fault_test

import (
	"fmt"
	"math/rand/v2"
	"testing"
	"time"

	"github.com/tillbell/tillbell/test/harness"
)

// retryPause is a client's back-off.
const retryPause = 25 * time.Millisecond

// order is a request that a client wants carried out, and in the end the bank's answer.
type order struct {
	kind, key, path string
	by              *User
	body            JSON
	// moves are the payments that it should make, and label is the description that they will bear.
	moves []move
	label string
	// heldFor is a hold's receiver.
	heldFor *User

	answer   harness.Value
	refusal  string
	retries  int
	replayed bool
}

type move struct {
	from, to *User
	amount   Amount
}

func (m move) fields(description string) JSON {
	return JSON{"toAccountId": m.to.AccountID, "amount": m.amount, "description": description}
}

func transfer(key string, m move) *order {
	return &order{kind: "transfer", key: key, by: m.from, path: "/transactions/transfer", body: m.fields(key), moves: []move{m}, label: key}
}

func batch(key string, moves ...move) *order {
	var legs []JSON
	for _, m := range moves {
		legs = append(legs, m.fields(key))
	}
	return &order{kind: "batch", key: key, by: moves[0].from, path: "/transactions/batch", body: JSON{"transfers": legs}, moves: moves, label: key}
}

func hold(key string, m move) *order {
	return &order{kind: "hold", key: key, by: m.from, path: "/holds", body: m.fields(key), heldFor: m.to}
}

// capture takes m from a hold, and releases the rest.
func capture(key, holdID, holdKey string, m move) *order {
	return &order{kind: "capture", key: key, by: m.to, path: "/holds/" + holdID + "/capture", body: JSON{"amount": m.amount}, moves: []move{m}, label: holdKey}
}

func void(key, holdID string, receiver *User) *order {
	return &order{kind: "void", key: key, by: receiver, path: "/holds/" + holdID + "/void"}
}

func refund(key, transactionID string, m move) *order {
	body := JSON{"amount": m.amount, "description": key}
	return &order{kind: "refund", key: key, by: m.from, path: "/transactions/" + transactionID + "/refund", body: body, moves: []move{m}, label: key}
}

// transactionIDs lists what an order that succeeded was told that it made.
func (o *order) transactionIDs() []string {
	switch {
	case o.kind == "batch":
		return o.answer.Texts("transactions", "transactionId")
	case len(o.moves) > 0:
		return []string{o.answer.Text("transactionId")}
	default:
		return nil
	}
}

// settle does what the manual tells clients to do: on silence or a 503, ask any node again with the same key.
func (o *order) settle(t *testing.T, c cluster, node int) bool {
	for deadline := time.Now().Add(2 * harness.Patience); t.Context().Err() == nil; o.retries++ {
		response, err := o.by.On(c.Node(node+o.retries)).WithKey(o.key).Unchecked().Try("POST", o.path, o.body)
		if err == nil && response.Status != 503 {
			if o.refusal, o.replayed = response.Code(), response.Header.Get("Idempotent-Replayed") == "true"; o.refusal == "" {
				o.answer = response.JSON().Get("data")
			}
			return true
		}
		if time.Now().After(deadline) {
			t.Errorf("%s was never settled: %v, %v", o.key, response, err)
			break
		}
		time.Sleep(retryPause)
	}
	return false
}

// client is one stream of orders.
type client struct {
	*load
	t      *testing.T
	number int
	random *rand.Rand
	keys   int
}

func (c *client) key() string {
	c.keys++
	return fmt.Sprintf("%s%d-%d", marker, c.number, c.keys)
}

func (c *client) move(from int) move {
	return move{c.users[from], c.users[(from+1+c.random.IntN(len(c.users)-1))%len(c.users)], 2 + Amount(c.random.IntN(100_00))}
}

// place settles an order, which must get this answer.
func (c *client) place(o *order, want string) bool {
	if !o.settle(c.t, c.cluster, c.random.IntN(2)) {
		return false
	}
	if o.refusal != want {
		c.t.Errorf("the %s %s was answered %q after %d retries, want %q", o.kind, o.key, o.refusal, o.retries, want)
		return false
	}
	if c.orders[c.number] = append(c.orders[c.number], o); o.refusal == "" {
		c.succeeded.Add(1)
	}
	return true
}

// deal carries out one piece of business, and reports whether all went as it should.
func (c *client) deal() bool {
	from := c.random.IntN(len(c.users))
	m := c.move(from)
	half, excess := move{m.from, m.to, m.amount / 2}, move{m.from, m.to, Amount(len(c.users)+1) * opening}
	switch kind := c.random.IntN(50); {
	case kind == 0:
		return c.place(transfer(c.key(), excess), "INSUFFICIENT_BALANCE")
	case kind == 1:
		return c.place(batch(c.key(), m, c.move(from), excess), "INSUFFICIENT_BALANCE")
	case kind < 8:
		return c.place(batch(c.key(), m, c.move(from), c.move(from)), "")
	case kind < 14:
		placed := hold(c.key(), m)
		return c.place(placed, "") && c.place(capture(c.key(), placed.answer.Text("holdId"), placed.key, half), "")
	case kind < 17:
		placed := hold(c.key(), m)
		return c.place(placed, "") && c.place(void(c.key(), placed.answer.Text("holdId"), m.to), "")
	case kind < 23:
		// Half would fit twice, so only its key keeps a retry from refunding it again.
		sale := transfer(c.key(), m)
		return c.place(sale, "") && c.place(refund(c.key(), sale.answer.Text("transactionId"), move{m.to, m.from, half.amount}), "")
	default:
		return c.place(transfer(c.key(), m), "")
	}
}
