package bank

import (
	"maps"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/audit"
	"github.com/tillbell/tillbell/internal/fault"
	"github.com/tillbell/tillbell/notify"
)

// post moves the money and announces it, or records why it could not.
func (b *books) post(p *payment, failure fault.Code) *Record { return b.postAfter(0, p, failure) }

// postAfter gives the record a later stamp than one that it must follow.
func (b *books) postAfter(stamp int64, p *payment, failure fault.Code) *Record {
	record := &p.Record
	record.FailureCode = failure
	record.From.describe(p.from)
	record.To.describe(p.to)
	if failure == "" && p.Type == Transfer && p.to.Owner.ID != p.UserID {
		record.PayeeID = &p.to.Owner.ID
	}
	stamp = b.nextStamp(record, stamp)
	record.ID, record.at = newRecordID(stamp), b.calendar.timeOf(stamp)
	if failure == "" {
		p.shift(p.Amount)
		b.tellOwner(record, p.from, Out)
		b.tellOwner(record, p.to, In)
		b.tellBank(p)
		b.watchThresholds(record, p.from, Out)
		b.watchThresholds(record, p.to, In)
	}
	b.tx.Append(record)
	return record
}

// nextStamp is now, or just after the users' latest transaction if that is later. So each
// user's transactions are in the same order by time as by commit, though nodes' clocks differ.
func (b *books) nextStamp(record *Record, after int64) int64 {
	for _, user := range [...]*uuid.UUID{&record.UserID, record.PayeeID} {
		if user != nil {
			after = max(after, b.tx.Clock(*user).UnixMicro())
		}
	}
	return max(b.calendar.stampOf(b.now), after+1)
}

// tellOwner records one customer account's new balance, and tells its owner.
func (b *books) tellOwner(record *Record, account *Account, direction Direction) {
	if account == nil {
		return
	}
	b.changed[account] = struct{}{}
	mine, _ := record.sides(direction)
	mine.BalanceAfter = new(account.Balance)
	b.tx.Outbox().Notify(account.Owner.ID, record.at, record.event(direction, record.unit, account.Held, account.Primary))
}

// tellBank says what happened once, with both of its ends. Where that goes is not the ledger's concern.
func (b *books) tellBank(p *payment) {
	reversal := p.ByStaff && p.RefundOf != nil
	b.tx.Outbox().Posted(notify.Payment{
		TransactionID: p.ID, At: p.at, Type: string(p.Type), UserID: p.UserID, PayeeID: p.PayeeID,
		From: partyOf(p.from), To: partyOf(p.to), Amount: p.unit.number(p.Amount), Currency: p.unit.Code,
		Description: p.Description, Links: notify.Links(p.Links), Metadata: p.Metadata.pairs(),
		ByStaff: p.ByStaff, Quiet: p.Type == Transfer && !reversal && !b.config.TransferEmails,
	})
}

func partyOf(account *Account) *notify.Party {
	if account == nil {
		return nil
	}
	owner := &account.Owner
	return &notify.Party{
		UserID: owner.ID, AccountID: account.ID, IBAN: string(account.IBAN), Name: owner.Name, Email: owner.Email, Verified: owner.Verified,
	}
}

// auditPayment logs what staff did to a customer's money. Customers' own payments are in the ledger alone.
func (b *books) auditPayment(j *job, action audit.Action, record *Record, more audit.Details) {
	if !j.staff {
		return
	}
	own, _ := record.sides(record.directionFor(uuid.Nil, uuid.Nil))
	details := audit.Details{
		"transactionId": record.ID, "accountId": own.AccountID,
		"amount": record.unit.Format(record.Amount), "currency": record.unit.Code, "status": record.result(),
	}
	maps.Copy(details, more)
	b.tx.Audit(j.by.Did(action, record.UserID, details))
}
