package bank

import (
	"slices"
	"testing"

	"github.com/google/uuid"
	"pgregory.net/rapid"

	"github.com/tillbell/tillbell/audit"
)

// remembering is a store that knows the owners of some accounts.
type remembering struct {
	Store
	owners map[uuid.UUID]uuid.UUID
}

func (r remembering) LikelyOwners(accounts []uuid.UUID, _ []IBAN) (owners []uuid.UUID) {
	for _, id := range accounts {
		if owner, known := r.owners[id]; known {
			owners = append(owners, owner)
		}
	}
	return owners
}

func userNumber(n int) uuid.UUID    { return uuid.UUID{1, byte(n)} }
func accountNumber(n int) uuid.UUID { return uuid.UUID{2, byte(n)} }

func paying(payer, payee int) *job {
	return &job{by: audit.Actor{ID: userNumber(payer)}, accounts: []uuid.UUID{accountNumber(payee)}}
}

func TestHalvesShareNoUser(t *testing.T) {
	const users = 60
	store := remembering{owners: map[uuid.UUID]uuid.UUID{}}
	for n := range users {
		store.owners[accountNumber(n)] = userNumber(n)
	}
	rapid.Check(t, func(t *rapid.T) {
		pairs := rapid.SliceOfN(rapid.SliceOfN(rapid.IntRange(0, users-1), 2, 2), 1, 40).Draw(t, "pairs")
		var jobs []*job
		for _, pair := range pairs {
			jobs = append(jobs, paying(pair[0], pair[1]))
		}
		halfOf := map[int]bool{}
		for i, second := range (&Service{store: store}).halve(jobs) {
			for _, user := range pairs[i] {
				if half, seen := halfOf[user]; seen && half != second {
					t.Fatalf("user %d is in both halves", user)
				}
				halfOf[user] = second
			}
		}
	})
}

func TestHalvesAreEvenUnlessJobsBelongTogether(t *testing.T) {
	byIBAN := func(payer int) *job { return &job{by: audit.Actor{ID: userNumber(payer)}, ibans: []IBAN{"MB1"}} }
	for name, c := range map[string]struct {
		jobs []*job
		want []bool
	}{
		"strangers":                 {[]*job{paying(1, 2), paying(3, 4), paying(5, 6), paying(7, 8)}, []bool{false, true, false, true}},
		"one payer":                 {[]*job{paying(1, 2), paying(3, 4), paying(5, 6), paying(1, 8)}, []bool{false, true, true, false}},
		"one account, not yet seen": {[]*job{paying(1, 9), paying(2, 9), paying(3, 9)}, []bool{false, false, false}},
		"one IBAN, not yet seen":    {[]*job{byIBAN(1), byIBAN(2), paying(3, 9)}, []bool{false, false, true}},
	} {
		if got := (&Service{store: remembering{}}).halve(c.jobs); !slices.Equal(got, c.want) {
			t.Errorf("%s: got %v, want %v", name, got, c.want)
		}
	}
}
