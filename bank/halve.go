package bank

import "github.com/google/uuid"

// halve marks about half of a group's jobs, such that they share no user with the rest and the two can commit side by side.
// It goes by the owners that the store remembers. Where it guesses wrong, a job misses a lock and steps aside.
func (s *Service) halve(jobs []*job) (second []bool) {
	// Jobs that share a user, however indirectly, have the same leader.
	leaders := make([]int, len(jobs))
	leaderOf := func(i int) int {
		for leaders[i] != i {
			i = leaders[i]
		}
		return i
	}
	firstToName := make(map[uuid.UUID]int, 2*len(jobs))
	for i, j := range jobs {
		leaders[i] = i
		for _, user := range s.likelyLocks(j) {
			if earlier, named := firstToName[user]; named {
				mine, theirs := leaderOf(i), leaderOf(earlier)
				leaders[max(mine, theirs)] = min(mine, theirs)
			} else {
				firstToName[user] = i
			}
		}
	}

	sizes := make([]int, len(jobs))
	for i := range jobs {
		sizes[leaderOf(i)]++
	}
	second = make([]bool, len(jobs))
	lead := 0 // of the first half, in jobs
	for i := range jobs {
		// A leader comes before its followers, and takes them all to the smaller half.
		if leader := leaderOf(i); leader != i {
			second[i] = second[leader]
		} else if second[i] = lead > 0; second[i] {
			lead -= sizes[i]
		} else {
			lead += sizes[i]
		}
	}
	return second
}

// likelyLocks lets an account whose owner is not remembered stand for itself, so that all who pay it stay together.
func (s *Service) likelyLocks(j *job) []uuid.UUID {
	locks := append(s.store.LikelyOwners(j.accounts, j.ibans), j.by.ID)
	if len(locks) <= len(j.accounts)+len(j.ibans) {
		locks = append(locks, j.accounts...)
		for _, iban := range j.ibans {
			locks = append(locks, digest(string(iban)))
		}
	}
	return locks
}
