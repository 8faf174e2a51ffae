package ledger_test

import (
	"math/big"
	"slices"
)

// The model is the ledger's rules as the manual states them, with none of the server's code.

var decimals = map[string]int{"USD": 2, "JPY": 0, "KWD": 3}

type modelUser struct {
	*User
	accounts        map[string]*modelAccount
	frozen, locked  bool
	events, history int
}

// modelAccount counts minor units.
type modelAccount struct {
	id, currency  string
	owner         *modelUser
	balance, held int64
}

func (a *modelAccount) text(minorUnits int64) string {
	scale := new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(decimals[a.currency])), nil)
	return new(big.Rat).SetFrac(big.NewInt(minorUnits), scale).FloatString(decimals[a.currency])
}

// move is a payment. A deposit has no from, and a withdrawal no to.
type move struct {
	from, to *modelAccount
	amount   int64
}

func (m move) own() *modelAccount {
	if m.from == nil {
		return m.to
	}
	return m.from
}

func (m move) sides() []*modelAccount {
	return slices.DeleteFunc([]*modelAccount{m.from, m.to}, func(a *modelAccount) bool { return a == nil })
}

func (m move) mismatched() bool {
	return m.from != nil && m.to != nil && m.from.currency != m.to.currency
}

// decline gives the reason to refuse it, of which staff may overrule the payer's status or both.
func (m move) decline(overrulePayer, overruleReceiver bool) string {
	switch payer := m.own().owner; {
	case payer.locked && !overrulePayer:
		return "ACCOUNT_LOCKED"
	case payer.frozen && !overrulePayer:
		return "ACCOUNT_FROZEN"
	case m.from != nil && m.from.balance-m.from.held < m.amount:
		return "INSUFFICIENT_BALANCE"
	case m.from != nil && m.to != nil && m.to.owner.locked && !overruleReceiver:
		return "RECEIVER_ACCOUNT_LOCKED"
	}
	return ""
}

func (m move) shift(sign int64) {
	if m.from != nil {
		m.from.balance -= sign * m.amount
	}
	if m.to != nil {
		m.to.balance += sign * m.amount
	}
}

func (m move) notify() {
	for _, account := range m.sides() {
		account.owner.events++
	}
}

// post keeps a declined one in its owner's history alone.
func (m move) post(decline string) {
	if m.own().owner.history++; decline != "" {
		return
	}
	if m.to != nil && m.to.owner != m.own().owner {
		m.to.owner.history++
	}
	m.shift(1)
	m.notify()
}

// firstDecline tries moves in order, and then takes them back.
func firstDecline(moves []move) (int, string) {
	for i, m := range moves {
		if code := m.decline(false, false); code != "" {
			return i, code
		}
		m.shift(1)
		defer m.shift(-1)
	}
	return 0, ""
}

type modelHold struct {
	move
	id, status string
	captured   int64
}

func (h *modelHold) end(status string) {
	h.from.held -= h.amount - h.captured
	h.status = status
}

type modelTransaction struct {
	move
	id       string
	refunded int64
	isRefund bool
}
