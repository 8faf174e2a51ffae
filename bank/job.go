package bank

import (
	"bytes"
	"context"
	"errors"
	"slices"
	"time"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/audit"
	"github.com/tillbell/tillbell/internal/fault"
)

// job is any request to change the books: what it must lock and read, and then what it decides.
type job struct {
	by audit.Actor
	// staff says that the actor works on other people's accounts.
	staff bool
	// orAsCustomer lets staff who may not do this as staff go on as the party to it that they are.
	orAsCustomer bool
	// request is all that was asked, which an idempotency key and a confirmation are each bound to.
	request      []string
	claim        *Claim
	confirmation Confirmation

	accounts     []uuid.UUID
	ibans        []IBAN
	hold, record uuid.UUID
	// await is the locks that are worth waiting for, once the job has kept missing one.
	await []uuid.UUID
	// passedOver counts the commits in a row that waited for another job's instead.
	passedOver int
	// decide runs under the locks. It must change nothing before it refuses.
	decide func(ctx context.Context, b *books) (result, error)
}

func newJob(by audit.Actor, staff bool, key string, confirmation Confirmation, request ...string) *job {
	return &job{by: by, staff: staff, request: request, claim: newClaim(by.ID, key, request...), confirmation: confirmation}
}

// names adds accounts to those that the job needs, passing over uuid.Nil.
func (j *job) names(accounts ...uuid.UUID) {
	for _, id := range accounts {
		if id != uuid.Nil {
			j.accounts = append(j.accounts, id)
		}
	}
}

// result is what became of a job.
type result struct {
	answer
	// id is what the job made: a transaction, a batch, a hold or an account.
	id       uuid.UUID
	records  []*Record
	hold     *Hold
	replayed bool
	// refusal says that the job was not even attempted, and left its idempotency key unused.
	refusal error
	// blockedBy is the locks to wait for, when one was held elsewhere. The job did nothing, and may be tried again.
	blockedBy []uuid.UUID
}

func (r result) err() error {
	switch {
	case r.refusal != nil:
		return r.refusal
	case r.Decline != "":
		return decline(r.Decline)
	case len(r.records) == 1 && r.records[0].FailureCode != "":
		return decline(r.records[0].FailureCode)
	default:
		return nil
	}
}

// refusalError marks an error as one job's alone, although its code is that of an outage.
type refusalError struct{ error }

func refused(err error) error { return refusalError{err} }

func (e refusalError) Unwrap() error { return e.error }

// isRefusal tells an error that is one job's answer from a failure of the transaction, which all of its jobs share.
func isRefusal(err error) bool {
	_, marked := errors.AsType[refusalError](err)
	return marked || err != nil && !fault.Is(err, fault.Internal) && !fault.Is(err, fault.Unavailable)
}

// commit is the group commit: the locks and the reads, the rules in Go one job at a time, and one write.
func (s *Service) commit(ctx context.Context, jobs []*job, await []uuid.UUID) ([]result, error) {
	defer observeBatch(time.Now(), len(jobs))
	results, wanted := make([]result, len(jobs)), wantedBy(jobs)
	wanted.Await = await
	err := s.store.UpdateWanted(ctx, wanted, func(tx Tx, accounts []*Account, used []Claim) error {
		b, err := s.openBooks(ctx, tx, accounts, used, jobs)
		if err != nil {
			return err
		}
		for i, j := range jobs {
			if results[i], err = b.apply(ctx, j); isRefusal(err) {
				results[i] = result{refusal: err}
			} else if err != nil {
				return err
			}
		}
		b.flush()
		return nil
	})
	return results, err
}

// apply is the one decision: are the locks held, may the actor do this, was it done before, and what do the books say.
func (b *books) apply(ctx context.Context, j *job) (result, error) {
	owners := b.owners(j)
	if locks := b.missingLocks(j, owners); locks != nil {
		return result{blockedBy: locks}, nil
	}
	if err := b.authorize(ctx, j, owners); err != nil {
		return result{}, err
	}
	if first, used, err := b.earlier(ctx, j.claim); used || err != nil {
		return first, err
	}
	r, err := j.decide(ctx, b)
	if err == nil {
		b.remember(j.claim, r)
	}
	return r, err
}

// owners returns the users whose accounts a job names.
func (b *books) owners(j *job) (owners []uuid.UUID) {
	for _, id := range j.accounts {
		if account := b.accounts[id]; account != nil {
			owners = append(owners, account.Owner.ID)
		}
	}
	for _, iban := range j.ibans {
		if account := b.byIBAN[iban]; account != nil {
			owners = append(owners, account.Owner.ID)
		}
	}
	return owners
}

// missingLocks returns nil if the job has all of its locks, and otherwise those to wait for.
func (b *books) missingLocks(j *job, users []uuid.UUID) []uuid.UUID {
	// The actor's own guards their idempotency keys, and puts a revocation before or after.
	if j.by.Authority != nil || b.primaries[j.by.ID] != nil {
		users = append(users, j.by.ID)
	}
	missing := func(user uuid.UUID) bool { return !b.tx.HasLock(user) }
	if !slices.ContainsFunc(users, missing) {
		return nil
	}
	// Those who wait for the same users then stand in one line.
	slices.SortFunc(users, func(a, b uuid.UUID) int { return bytes.Compare(a[:], b[:]) })
	if j.await != nil && !slices.ContainsFunc(j.await, missing) {
		// They are busy rather than stuck. Only by waiting for all in order do two nodes stop taking half each.
		return users
	}
	// This one may be stuck, so the others are left free meanwhile.
	suspects := slices.Concat(j.await, users)
	return []uuid.UUID{suspects[slices.IndexFunc(suspects, missing)]}
}

func (b *books) authorize(ctx context.Context, j *job, owners []uuid.UUID) error {
	err := b.tx.Authorize(ctx, j.by, owners...)
	if j.orAsCustomer && fault.Is(err, fault.Forbidden) {
		j.by, j.staff = j.by.AsCustomer(), false
		return b.tx.Authorize(ctx, j.by)
	}
	return err
}
