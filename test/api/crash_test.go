package api_test

import (
	"fmt"
	"slices"
	"sync"
	"sync/atomic"
	"testing"

	"github.com/tillbell/tillbell/test/harness"
)

// payer pays the next user in a ring, one keyed transfer at a time.
type payer struct {
	*User
	payee    *User
	answered []string
}

// pay makes the next transfer. After a failure, that is the same transfer again.
func (p *payer) pay() bool {
	response, err := p.WithKey(fmt.Sprint(len(p.answered))).Unchecked().
		Try("POST", "/transactions/transfer", JSON{"toAccountId": p.payee.AccountID, "amount": Amount(1)})
	if err == nil {
		p.answered = append(p.answered, idOf(response))
	}
	return err == nil
}

func TestAnsweredTransfersSurviveKill9(t *testing.T) {
	const start = Amount(1000_00)
	onOwn(t, Env{"TRANSFER_EMAILS": "false"}, func(t *testing.T, bank *Bank) {
		payers := harness.Together(6, func(i int) *payer { return &payer{User: bank.Funded(t, start).On(bank.Node(i))} })
		for i, p := range payers {
			p.payee = payers[(i+1)%len(payers)].User
		}

		for range 2 {
			killUnderLoad(t, bank, payers)
			bank.Start(t)
			for _, p := range payers {
				stored := transactionIDs(allPages(p.User, "/transactions/history"), "")
				if lost := slices.DeleteFunc(slices.Clone(p.answered), func(id string) bool { return slices.Contains(stored, id) }); len(lost) > 0 {
					t.Fatalf("these answered transfers are gone: %v", lost)
				}
			}
		}

		for _, p := range payers {
			if !p.pay() {
				t.Fatal("the transfer that the crash cut short cannot be settled")
			}
		}
		for i, p := range payers {
			received := payers[(i+len(payers)-1)%len(payers)].answered
			p.WantBalance(start + Amount(len(received)-len(p.answered)))
			history := transactionIDs(allPages(p.User, "/transactions/history"), "")
			wantList(t, "the notifications", transactionIDs(allPages(p.User, "/notifications"), "payload."), history...)
			transfers := history[:len(history)-1]
			wantList(t, "the history", slices.Sorted(slices.Values(transfers)), slices.Sorted(slices.Values(slices.Concat(p.answered, received)))...)
		}
		bank.WantSoundBooks(t)
	})
}

func killUnderLoad(t *testing.T, bank *Bank, payers []*payer) {
	var paid atomic.Int64
	var load sync.WaitGroup
	defer load.Wait()
	for _, p := range payers {
		load.Go(func() {
			for p.pay() {
				paid.Add(1)
			}
		})
	}
	for _, node := range bank.Nodes {
		defer node.Kill(t)
	}
	harness.Eventually(t, "transfers to flow", func() bool { return paid.Load() >= 60 })
}

func transactionIDs(items []Value, within string) (ids []string) {
	for _, item := range items {
		ids = append(ids, item.Text(within+"transactionId"))
	}
	return ids
}
