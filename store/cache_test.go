package store

import (
	"testing"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/bank"
)

func TestTheCacheIsBoundedAndHoldsNoBalance(t *testing.T) {
	var (
		cache userCache
		last  bank.Account
	)
	for range cacheSize + 10 {
		last = bank.Account{ID: uuid.New(), IBAN: bank.NewIBAN(), Primary: true, Balance: 5, Owner: bank.Owner{ID: uuid.New()}}
		cache.keepAccount(last, version{})
	}
	if sizes := [...]int{len(cache.accounts), len(cache.primary), len(cache.accountsByIBAN)}; sizes != [...]int{cacheSize, cacheSize, cacheSize} {
		t.Errorf("it holds %v", sizes)
	}
	wanted := bank.Wanted{Users: []uuid.UUID{last.Owner.ID}, Accounts: []uuid.UUID{last.ID}, IBANs: []string{string(last.IBAN)}}
	found, missing := cache.find(wanted)
	if hit := found.accounts[last.ID]; hit == nil || hit.value.Balance != 0 || len(missing.Users)+len(missing.Accounts)+len(missing.IBANs) > 0 {
		t.Errorf("found %+v, and missed %+v", hit, missing)
	}

	last.Blocked = true
	cache.keepAccount(last, version{})
	if found, _ := cache.find(wanted); len(found.accounts) > 0 {
		t.Error("an account that is no longer plain is still there")
	}
}
