package bank

import (
	"context"
	"slices"

	"github.com/google/uuid"
)

func (v *verifier) replayLedger(ctx context.Context) error {
	total, err := v.snapshot.CountRecords(ctx, Selection{})
	if err != nil {
		return err
	}
	corrections, err := v.snapshot.Corrections(ctx)
	if err != nil {
		return err
	}
	for after := uuid.Nil; after != uuid.Max; {
		if after, err = v.replayPage(ctx, corrections, after); err != nil {
			return err
		}
		v.progress(v.result.Transactions, max(total, v.result.Transactions))
	}
	for _, t := range v.tallies {
		if t.stored != t.entered {
			v.problem("%s has a balance of %s, but its entries sum to %s", t, v.format(t.currency, t.stored), v.format(t.currency, t.entered))
		}
	}
	return nil
}

// replayPage returns the id that it got through, which is uuid.Max at the end.
func (v *verifier) replayPage(ctx context.Context, calendar calendar, after uuid.UUID) (through uuid.UUID, err error) {
	records, err := v.snapshot.RecordsAfter(ctx, after, verifyPageSize)
	if err != nil {
		return through, err
	}
	if through = uuid.Max; len(records) == verifyPageSize {
		through = records[len(records)-1].ID
	}
	entries, err := v.snapshot.EntriesBetween(ctx, after, through)
	if err != nil {
		return through, err
	}
	byRecord := make(map[uuid.UUID][]Entry, len(records))
	for _, entry := range entries {
		byRecord[entry.TransactionID] = append(byRecord[entry.TransactionID], entry)
		v.enter(entry)
	}
	for _, record := range records {
		v.checkParties(record)
		record.at = calendar.timeOf(record.Stamp())
		v.count(record, byRecord[record.ID])
		v.compare(record, byRecord[record.ID])
		delete(byRecord, record.ID)
	}
	for id, strays := range byRecord {
		v.problem("account %s has an entry for transaction %s, which does not exist", strays[0].AccountID, id)
	}
	v.result.Transactions += int64(len(records))
	return through, nil
}

func (v *verifier) enter(entry Entry) {
	if entry.AccountID == uuid.Nil {
		return
	}
	t := v.tallies[entry.AccountID]
	if t == nil {
		v.problem("transaction %s has an entry for account %s, which does not exist", entry.TransactionID, entry.AccountID)
		return
	}
	t.entered += entry.Amount
	if !t.strayed && (entry.BalanceAfter == nil || *entry.BalanceAfter != t.entered) {
		t.strayed = true
		v.problem("%s should record a balance of %s after transaction %s", t, v.format(t.currency, t.entered), entry.TransactionID)
	}
}

// checkParties stands in for the foreign keys that the ledger does without, and finds the record's currency.
func (v *verifier) checkParties(r *Record) {
	mine, _ := r.sides(r.directionFor(uuid.Nil, uuid.Nil))
	own := v.tallies[mine.account()]
	if own == nil || own.owner != r.UserID {
		v.problem("transaction %s names user %s and account %s, and no such user has that account", r.ID, r.UserID, mine.account())
		return
	}
	r.Currency = own.currency
	payee := uuid.Nil
	if to := v.tallies[r.To.account()]; to != nil && r.Type == Transfer && r.FailureCode == "" {
		if to.owner != own.owner {
			payee = to.owner
		}
		if to.currency != own.currency {
			v.problem("transaction %s moves money between two currencies, from %s to %s", r.ID, own, to)
		}
	}
	if idOf(r.PayeeID) != payee {
		v.problem("transaction %s names the payee %s, but it paid %s", r.ID, idOf(r.PayeeID), payee)
	}
}

// compare checks that a record has just the entries that it should, which sum to zero.
func (v *verifier) compare(record *Record, entries []Entry) {
	for _, due := range record.Entries() {
		i := slices.IndexFunc(entries, func(e Entry) bool { return e.AccountID == due.AccountID && e.Amount == due.Amount })
		if i < 0 {
			v.problem("transaction %s lacks its entry of %s for account %s", record.ID, v.format(record.Currency, due.Amount), due.AccountID)
			continue
		}
		entries = slices.Delete(entries, i, i+1)
	}
	for _, stray := range entries {
		v.problem("transaction %s has a stray entry of %s for account %s", record.ID, v.format(record.Currency, stray.Amount), stray.AccountID)
	}
}
