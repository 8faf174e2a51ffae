package ledger_test

import (
	"fmt"
	"maps"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/tillbell/tillbell/test/harness"
)

// play runs each operation on the bank and on the model. Run it longer with -rapid.checks and -rapid.seed.
type play struct {
	bank         *Bank
	admin        *modelUser
	users        []*modelUser
	holds        []*modelHold
	transactions []*modelTransaction
	sent         []request
	// outcomes counts what has been seen, in all plays together.
	outcomes map[string]int
}

type request struct {
	by        *modelUser
	key, path string
	body      JSON
	first     *Response
}

func pick[T any](t *rapid.T, what string, choices []T) T {
	if len(choices) == 0 {
		t.Skip()
	}
	// The latest are the likeliest, since they are the likeliest to be still open.
	return choices[len(choices)-1-rapid.IntRange(0, len(choices)-1).Draw(t, what)]
}

// oneIn scrambles its draw, since rapid favours small numbers.
func oneIn(t *rapid.T, n int, what string) bool {
	return rapid.Uint64().Draw(t, what)*0x9e3779b97f4a7c15>>40%uint64(n) == 1
}

// near draws an amount that is small, or at the edge of what is possible.
func near(t *rapid.T, edge int64) int64 {
	if oneIn(t, 3, "at the edge") {
		return max(1, edge+rapid.Int64Range(-1, 1).Draw(t, "offset"))
	}
	return rapid.Int64Range(1, 400).Draw(t, "amount")
}

func (p *play) transfer(t *rapid.T, payer *modelUser) move {
	currencies := slices.Sorted(maps.Keys(decimals))
	currency := pick(t, "currency", currencies)
	m := move{from: payer.accounts[currency]}
	if oneIn(t, 20, "mismatch") {
		currency = pick(t, "other currency", currencies)
	}
	m.to = pick(t, "payee", slices.DeleteFunc(slices.Clone(p.users), func(u *modelUser) bool { return u == payer })).accounts[currency]
	m.amount = near(t, m.from.balance-m.from.held)
	return m
}

func (m move) fields() JSON {
	body := JSON{"amount": m.own().text(m.amount)}
	if m.from != nil {
		body["fromAccountId"] = m.from.id
	}
	if m.to != nil {
		body["toAccountId"] = m.to.id
	}
	return body
}

// actor is the user, unless they cannot sign in or staff happen to do it for them.
func (p *play) actor(t *rapid.T, user *modelUser) *modelUser {
	if user.locked || oneIn(t, 4, "by staff") {
		return p.admin
	}
	return user
}

func (r request) send(t *rapid.T, bank *Bank) *Response {
	return r.by.On(bank.Node(rapid.IntRange(0, 1).Draw(t, "node"))).WithKey(r.key).Unchecked().Post(r.path, r.body)
}

// ask requires the code that the model expects. An answer that used up its key may be asked for again later.
func (p *play) ask(t *rapid.T, what string, by *modelUser, path string, body JSON, want string) Value {
	r := request{by: by, key: harness.Unique(), path: path, body: body}
	if r.first = r.send(t, p.bank); r.first.Code() != want {
		t.Fatalf("want %q for %v, but %s", want, body, r.first)
	}
	p.outcomes[what+" "+want]++
	if !slices.Contains([]string{"CURRENCY_MISMATCH", "HOLD_NOT_PENDING", "INVALID_AMOUNT", "REFUND_EXCEEDS_ORIGINAL", "CONFLICT"}, want) {
		p.sent = append(p.sent, r)
	}
	if want != "" {
		return r.first.JSON().Get("error")
	}
	return r.first.JSON().Get("data")
}

func (p *play) retry(t *rapid.T) {
	r := pick(t, "request", p.sent)
	if r.by.locked {
		t.Skip()
	}
	if again := r.send(t, p.bank); again.Code() != r.first.Code() || again.Header.Get("Idempotent-Replayed") != "true" {
		t.Fatalf("%s\nbut its replay %s", r.first, again)
	}
}

func (p *play) keep(m move, decline string, answer Value) *modelTransaction {
	if m.post(decline); decline != "" {
		return &modelTransaction{}
	}
	p.transactions = append(p.transactions, &modelTransaction{move: m, id: answer.Text("transactionId")})
	return p.transactions[len(p.transactions)-1]
}

func (p *play) pay(t *rapid.T) {
	payer := pick(t, "payer", p.users)
	if payer.locked {
		t.Skip()
	}
	m, path := p.transfer(t, payer), "transfer"
	switch {
	case oneIn(t, 4, "deposit"):
		m, path = move{to: m.from, amount: m.amount}, "deposit"
	case oneIn(t, 5, "withdraw"):
		m.to, path = nil, "withdraw"
	case m.mismatched():
		p.ask(t, path, payer, "/transactions/transfer", m.fields(), "CURRENCY_MISMATCH")
		return
	}
	body, want := m.fields(), m.decline(false, false)
	if path != "transfer" {
		body = JSON{"amount": body["amount"], "accountId": m.own().id}
	}
	answer := p.ask(t, path, payer, "/transactions/"+path, body, want)
	if p.keep(m, want, answer); want == "" {
		answer.Has(JSON{"newBalance": number(m.own().text(m.own().balance))})
	}
}

func (p *play) batch(t *rapid.T) {
	payer := pick(t, "payer", p.users)
	by, path := p.actor(t, payer), "/transactions/batch"
	var moves []move
	var legs []JSON
	for range rapid.IntRange(1, 4).Draw(t, "legs") {
		if by == p.admin {
			payer, path = pick(t, "payer", p.users), "/admin/transactions/batch"
		}
		moves = append(moves, p.transfer(t, payer))
		legs = append(legs, moves[len(moves)-1].fields())
	}
	if slices.ContainsFunc(moves, move.mismatched) {
		p.ask(t, "batch", by, path, batch(legs...), "CURRENCY_MISMATCH")
		return
	}
	failing, want := firstDecline(moves)
	answer := p.ask(t, "batch", by, path, batch(legs...), want)
	if want != "" {
		answer.Has(JSON{"details.0.field": fmt.Sprintf("transfers[%d]", failing)})
		moves[failing].post(want)
		return
	}
	for i, transaction := range answer.List("transactions") {
		p.keep(moves[i], "", transaction)
	}
}

func (p *play) placeHold(t *rapid.T) {
	payer := pick(t, "payer", p.users)
	m, by, path := p.transfer(t, payer), p.actor(t, payer), "/holds"
	if by == p.admin {
		if path = "/admin/accounts/" + m.from.id + "/holds"; oneIn(t, 2, "for a payout") {
			m.to = nil
		}
	}
	if m.mismatched() {
		p.ask(t, "hold", by, path, m.fields(), "CURRENCY_MISMATCH")
		return
	}
	want := m.decline(false, false)
	answer := p.ask(t, "hold", by, path, m.fields(), want)
	if want != "" {
		m.post(want)
		return
	}
	m.from.held += m.amount
	m.notify()
	p.holds = append(p.holds, &modelHold{move: m, id: answer.Text("holdId"), status: "PENDING"})
}

// receiverOf returns who ends a hold or refunds a payment.
func (p *play) receiverOf(t *rapid.T, m move) *modelUser {
	if m.to == nil || m.from == nil {
		return p.admin
	}
	return p.actor(t, m.to.owner)
}

func (p *play) capture(t *rapid.T) {
	h := pick(t, "hold", p.holds)
	by, left, final := p.receiverOf(t, h.move), h.amount-h.captured, oneIn(t, 3, "final")
	m := move{h.from, h.to, min(near(t, left), left+1)}
	path, body := "/holds/"+h.id+"/capture", JSON{"amount": m.from.text(m.amount), "final": final}
	switch {
	case h.status != "PENDING":
		p.ask(t, "capture", by, path, body, "HOLD_NOT_PENDING")
		return
	case m.amount > left:
		p.ask(t, "capture", by, path, body, "INVALID_AMOUNT")
		return
	}
	h.from.held -= m.amount
	want := m.decline(by == p.admin, false)
	answer := p.ask(t, "capture", by, path, body, want)
	if want != "" {
		h.from.held += m.amount
		return
	}
	if h.captured += m.amount; final || h.captured == h.amount {
		h.end("CAPTURED")
	}
	p.keep(m, "", answer.Has(JSON{"hold.status": h.status}))
	h.notify()
}

func (p *play) release(t *rapid.T) {
	h := pick(t, "hold", p.holds)
	by, path := p.receiverOf(t, h.move), "/holds/"+h.id+"/void"
	switch {
	case h.status != "PENDING":
		p.ask(t, "void", by, path, nil, "HOLD_NOT_PENDING")
		return
	case oneIn(t, 2, "expire"):
		expire(t, p.bank, h.id)
		p.outcomes["expire "]++
		h.end("EXPIRED")
	default:
		p.ask(t, "void", by, path, nil, "")
		h.end("VOIDED")
	}
	h.notify()
}

func (p *play) refund(t *rapid.T) {
	original := pick(t, "transaction", p.transactions)
	by, path, left := p.receiverOf(t, original.move), refundPath(original.id), original.amount-original.refunded
	if by == p.admin {
		path = reversePath(original.id)
	}
	m := move{original.to, original.from, min(near(t, left), left+1)}
	body := JSON{"amount": m.own().text(m.amount)}
	switch {
	case original.isRefund:
		p.ask(t, "refund", by, path, body, "CONFLICT")
	case m.amount > left:
		p.ask(t, "refund", by, path, body, "REFUND_EXCEEDS_ORIGINAL")
	default:
		want := m.decline(by == p.admin, by == p.admin)
		if p.keep(m, want, p.ask(t, "refund", by, path, body, want)).isRefund = true; want == "" {
			original.refunded += m.amount
		}
	}
}

// changeStatus leans towards clearing marks, so that most payments go through.
func (p *play) changeStatus(t *rapid.T) {
	marked := slices.IndexFunc(p.users, func(u *modelUser) bool { return u.locked || u.frozen })
	if marked >= 0 {
		p.clear(p.users[marked])
		return
	}
	user := pick(t, "user", p.users)
	user.locked = oneIn(t, 2, "lock")
	user.frozen = !user.locked
	p.mark(user, map[bool]string{true: "lock", false: "freeze"}[user.locked])
}

func (p *play) mark(user *modelUser, action string) {
	p.admin.Patch("/admin/"+action+"/"+user.ID, nil).OK()
	user.events++
}

func (p *play) clear(user *modelUser) {
	if user.locked {
		p.mark(user, "unlock")
		user.User = user.Again()
	}
	if user.frozen {
		p.mark(user, "unfreeze")
	}
	user.locked, user.frozen = false, false
}

func (p *play) audit(t *rapid.T) {
	for _, user := range p.users {
		p.clear(user)
		for _, a := range user.accounts {
			user.Get("/accounts/" + a.id).OK().Has(JSON{"balance": number(a.text(a.balance)), "availableBalance": number(a.text(a.balance - a.held))})
		}
		user.Get("/transactions/history").OK().Has(JSON{"total": user.history})
		harness.Eventually(t, "every expiry to be announced", func() bool { return seqOf(user.User) >= user.events })
		user.Get("/account/me").OK().Has(JSON{"seq": user.events})
	}
	for _, h := range p.holds {
		p.admin.Unchecked().Get("/admin/holds/" + h.id).OK().Has(JSON{"status": h.status, "capturedAmount": number(h.from.text(h.captured))})
	}
	for _, made := range p.transactions {
		p.admin.Unchecked().Get("/admin/transactions/" + made.id).OK().Has(JSON{"refundedAmount": number(made.own().text(made.refunded))})
	}
}

func newModelUser(t *rapid.T, bank *Bank) *modelUser {
	const opening = 2000
	user := &modelUser{User: bank.Customer(t), accounts: map[string]*modelAccount{}, events: len(decimals), history: len(decimals)}
	for currency := range decimals {
		account := &modelAccount{currency: currency, owner: user, balance: opening}
		account.id, user.accounts[currency] = open(user.User, currency, account.text(opening)), account
	}
	return user
}

func TestRandomOperationsAgreeWithAModel(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		admin, outcomes := bank.Admin(t), map[string]int{}
		rapid.Check(t, func(t *rapid.T) {
			p := &play{bank: bank, admin: &modelUser{User: admin.For(t)}, outcomes: outcomes}
			for range 3 {
				p.users = append(p.users, newModelUser(t, bank))
			}
			t.Repeat(map[string]func(*rapid.T){
				"pay": p.pay, "batch": p.batch, "hold": p.placeHold, "capture": p.capture, "release": p.release,
				"refund": p.refund, "retry": p.retry, "status": p.changeStatus,
			})
			p.audit(t)
		})
		t.Log(outcomes)
		for _, needed := range []string{"transfer ", "batch ", "batch INSUFFICIENT_BALANCE", "capture ", "void ", "expire ", "refund ", "capture HOLD_NOT_PENDING"} {
			if outcomes[needed] == 0 {
				t.Errorf("the plays prove little, with no %q", needed)
			}
		}
		bank.WantSoundBooks(t)
	})
}
