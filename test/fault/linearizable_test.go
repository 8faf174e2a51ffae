package fault_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"sync"
	"testing"
	"time"

	"github.com/anishathalye/porcupine"

	"github.com/tillbell/tillbell/test/harness"
)

// The accounts are few and poor, so that operations collide and many are declined.
const (
	rivals       = 3
	rivalBalance = Amount(10_00)
)

type books [rivals]struct {
	balance Amount
	frozen  bool
	// held is the user's holds, by their number among those that were tried. One that is not pending is zero.
	held [holdsEach]Amount
}

// holdsEach bounds the holds that a user tries, so that the state stays comparable.
const holdsEach = 64

type call struct {
	action   string
	user, to int
	amount   Amount
	hold     int
}

type answer struct {
	code, status       string
	balance, available Amount
}

// apply is the bank as one program with no concurrency.
func (b books) apply(c call) (books, answer) {
	user := &b[c.user]
	available, held := user.balance, &user.held[c.hold]
	for _, amount := range user.held {
		available -= amount
	}
	switch {
	case c.action == "read":
		return b, answer{balance: user.balance, available: available, status: map[bool]string{false: "ACTIVE", true: "FROZEN"}[user.frozen]}
	case c.action == "freeze" && user.frozen:
		return b, answer{code: "ACCOUNT_ALREADY_FROZEN"}
	case c.action == "unfreeze" && !user.frozen:
		return b, answer{code: "ACCOUNT_INVALID_STATUS"}
	case c.action == "freeze" || c.action == "unfreeze":
		user.frozen = !user.frozen
		return b, answer{}
	case (c.action == "capture" || c.action == "void") && *held == 0:
		return b, answer{code: "HOLD_NOT_PENDING"}
	case c.action == "void":
		*held = 0
		return b, answer{}
	case user.frozen:
		return b, answer{code: "ACCOUNT_FROZEN"}
	case c.action != "capture" && available < c.amount:
		return b, answer{code: "INSUFFICIENT_BALANCE"}
	case c.action == "hold":
		*held = c.amount
		return b, answer{}
	}
	user.balance -= c.amount
	b[c.to].balance += c.amount
	if c.action == "capture" {
		*held = 0
		return b, answer{}
	}
	return b, answer{balance: user.balance}
}

// unknown answers a freeze that may or may not have happened. It has no idempotency key by which to find out.
var unknown = answer{code: "UNAVAILABLE"}

var sequentialBank = (&porcupine.NondeterministicModel{
	Init: func() []any {
		var b books
		for i := range b {
			b[i].balance = rivalBalance
		}
		return []any{b}
	},
	Step: func(state, input, output any) []any {
		switch next, want := state.(books).apply(input.(call)); output {
		case unknown:
			return []any{state, next}
		case want:
			return []any{next}
		default:
			return nil
		}
	},
	Equal: func(a, b any) bool { return a == b },
}).ToModel()

// recorder makes calls on both nodes, and notes when each began and ended.
type recorder struct {
	cluster
	admin *User
	users []*User
	start time.Time
	holds *holdLog
}

// holdLog lets every client end the holds that any has placed, so that they race.
type holdLog struct {
	sync.Mutex
	tried  [rivals]int
	placed []call
	ids    map[[2]int]string
}

// prepare numbers a new hold, or aims at one of the latest. When it can do neither, the call is a read.
func (h *holdLog) prepare(c call, random *rand.Rand) (_ call, id string) {
	h.Lock()
	defer h.Unlock()
	ending := c.action == "capture" || c.action == "void"
	switch {
	case c.action == "hold" && h.tried[c.user] < holdsEach:
		c.hold, c.amount = h.tried[c.user], 1+c.amount/3
		h.tried[c.user]++
	case ending && len(h.placed) > 0:
		target := h.placed[max(0, len(h.placed)-1-random.IntN(2))]
		target.action, target.amount = c.action, (target.amount+1)/2
		return target, h.ids[[2]int{target.user, target.hold}]
	case ending || c.action == "hold":
		c.action = "read"
	}
	return c, ""
}

func (h *holdLog) add(c call, id string) {
	h.Lock()
	defer h.Unlock()
	h.placed, h.ids[[2]int{c.user, c.hold}] = append(h.placed, c), id
}

func (r recorder) record(t *testing.T, client, count int) (history []porcupine.Operation) {
	random := rand.New(rand.NewPCG(*seed, uint64(client)))
	actions := []string{
		"transfer", "transfer", "transfer", "transfer", "read", "read", "read", "freeze", "unfreeze", "unfreeze",
		"hold", "hold", "capture", "capture", "void", "void",
	}
	for n := range count {
		c := call{action: actions[random.IntN(len(actions))], user: random.IntN(rivals), amount: 1 + Amount(random.IntN(8_00))}
		c.to = (c.user + 1 + random.IntN(rivals-1)) % rivals
		c, holdID := r.holds.prepare(c, random)
		if client == 0 && n%10 == 0 {
			r.proxy.set([]mishap{commitLost, answerLost}[n/10%2])
		}
		began := time.Since(r.start)
		got := r.perform(t, c, fmt.Sprintf("%s%d-%d", marker, client, n), holdID, random.IntN(2))
		history = append(history, porcupine.Operation{ClientId: client, Input: c, Output: got, Call: int64(began), Return: int64(time.Since(r.start))})
	}
	return history
}

func (r recorder) perform(t *testing.T, c call, key, holdID string, node int) answer {
	user := r.users[c.user]
	m := move{user, r.users[c.to], c.amount}
	o := map[string]*order{
		"transfer": transfer(key, m), "hold": hold(key, m), "capture": capture(key, holdID, "", m), "void": void(key, holdID, m.to),
	}[c.action]
	switch {
	case c.action == "read":
		account := user.On(r.Node(node)).Unchecked().Get("/account/me").OK()
		return answer{balance: account.Amount("balance"), available: account.Amount("availableBalance"), status: account.Text("status")}
	case o == nil:
		return answer{code: r.admin.On(r.Node(node)).Unchecked().Patch("/admin/"+c.action+"/"+user.ID, nil).Code()}
	case !o.settle(t, r.cluster, node) || o.refusal != "":
		return answer{code: o.refusal}
	case c.action == "transfer":
		return answer{balance: o.answer.Amount("newBalance")}
	case c.action == "hold":
		r.holds.add(c, o.answer.Text("holdId"))
	}
	return answer{}
}

func TestTransfersHoldsFreezesAndReadsAreLinearizable(t *testing.T) {
	t.Parallel()
	c := startCluster(t, harness.Options{})
	r := recorder{cluster: c, admin: c.Admin(t), start: time.Now(), holds: &holdLog{ids: map[[2]int]string{}}}
	for range rivals {
		r.users = append(r.users, c.Funded(t, rivalBalance))
	}
	history := slices.Concat(harness.Together(6, func(client int) []porcupine.Operation { return r.record(t, client, *operations/6) })...)

	if verdict := porcupine.CheckOperationsTimeout(sequentialBank, history, harness.Patience); verdict != porcupine.Ok {
		t.Fatalf("the verdict is %s on %+v", verdict, history)
	}
	outcomes := map[string]int{}
	for _, operation := range history {
		outcomes[operation.Input.(call).action+" "+operation.Output.(answer).code]++
	}
	t.Logf("%d operations: %v", len(history), outcomes)
	for _, needed := range []string{"transfer ", "transfer ACCOUNT_FROZEN", "transfer INSUFFICIENT_BALANCE", "freeze ", "unfreeze ", "capture ", "void "} {
		if outcomes[needed] == 0 {
			t.Errorf("the history proves little, with no %q", needed)
		}
	}

	// A read after all else that still shows the opening state must not pass.
	end := int64(time.Since(r.start))
	for user := range rivals {
		history = append(history, porcupine.Operation{
			Input: call{action: "read", user: user}, Output: answer{balance: rivalBalance, available: rivalBalance, status: "ACTIVE"}, Call: end, Return: end + 1,
		})
	}
	if verdict := porcupine.CheckOperationsTimeout(sequentialBank, history, harness.Patience); verdict != porcupine.Illegal {
		t.Errorf("the verdict on stale reads is %s", verdict)
	}
}
