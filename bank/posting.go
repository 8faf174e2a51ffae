package bank

import (
	"encoding/json"
	"time"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/internal/fault"
	"github.com/tillbell/tillbell/internal/text"
	"github.com/tillbell/tillbell/notify"
)

// post moves the money and announces it, or records why it could not.
func (b *books) post(order Order, own, payee *Account) *Record {
	from, to := own, payee
	if order.Type == Deposit {
		from, to = nil, own
	}
	record := &Record{
		Type: order.Type, Amount: order.Amount, Description: order.Description,
		UserID: own.Owner.ID, From: sideOf(from), To: sideOf(to),
		FailureCode: refusal(order, own, from, to),
	}
	if payee == nil && order.ToAccountID != uuid.Nil {
		record.To.AccountID = &order.ToAccountID
	}
	if record.FailureCode == "" && payee != nil && payee.Owner.ID != own.Owner.ID {
		record.PayeeID = &payee.Owner.ID
	}
	record.ID = newRecordID(b.nextTime(record))

	if record.FailureCode == "" {
		b.move(record, from, Out)
		b.move(record, to, In)
		b.report(record, from, to)
	}
	b.tx.Append(record)
	b.records[record.ID] = record
	return record
}

// refusal returns the reason to decline an order, or nothing. From and to are nil on the bank's own side.
func refusal(order Order, own, from, to *Account) fault.Code {
	if code := refusalToPay(own); code != "" {
		return code
	}
	// A teller may still pay out what a deleted user left behind.
	if own.Owner.Deleted && (!order.Teller || order.Type != Withdraw) {
		return fault.InvalidStatus
	}
	if order.Type == Transfer {
		if code := refusalToReceive(to); code != "" {
			return code
		}
	}
	switch {
	case from != nil && from.Balance < order.Amount:
		return fault.InsufficientBalance
	case to != nil && to.Balance > MaxMoney-order.Amount:
		return fault.InvalidAmount
	default:
		return ""
	}
}

var refusalsByStatus = map[Status]fault.Code{Closed: fault.InvalidStatus, Locked: fault.Locked, Frozen: fault.Frozen}

func refusalToPay(account *Account) fault.Code { return refusalsByStatus[account.Status()] }

func refusalToReceive(account *Account) fault.Code {
	switch {
	case account == nil:
		return fault.ReceiverNotFound
	case account.Closed || account.Owner.Deleted:
		return fault.ReceiverInvalidStatus
	case account.Owner.Locked:
		return fault.ReceiverLocked
	default:
		return ""
	}
}

// nextTime is now, or just after the users' latest transaction if that is later. So each
// user's transactions are in the same order by time as by commit, though nodes' clocks differ.
func (b *books) nextTime(record *Record) time.Time {
	at := b.now
	for _, user := range [...]*uuid.UUID{&record.UserID, record.PayeeID} {
		if user != nil && !at.After(b.tx.Clock(*user)) {
			at = b.tx.Clock(*user).Add(time.Microsecond)
		}
	}
	return at
}

// move changes one customer account's balance, and tells its owner.
func (b *books) move(record *Record, account *Account, direction Direction) {
	if account == nil {
		return
	}
	account.Balance += record.signedAmount(direction)
	b.changed[account] = struct{}{}

	mine, theirs := record.sides(direction)
	mine.BalanceAfter = new(account.Balance)
	b.tx.Outbox().Notify(account.Owner.ID, record.Time(), notify.Transaction{
		TransactionID:    record.ID,
		Type:             string(record.Type),
		Amount:           json.Number(record.Amount.String()),
		Status:           string(Success),
		NewBalance:       json.Number(account.Balance.String()),
		AccountID:        account.ID,
		Direction:        string(direction),
		CounterpartyName: text.OrNil(theirs.Name),
		Description:      record.Description,
		Currency:         b.config.Currency,
		AvailableBalance: json.Number(account.Balance.String()),
	})
}

// report says what happened, once for the whole bank.
func (b *books) report(record *Record, from, to *Account) {
	b.tx.Outbox().Posted(notify.Payment{
		TransactionID: record.ID, At: record.Time(), Type: string(record.Type), UserID: record.UserID, PayeeID: record.PayeeID,
		Amount: json.Number(record.Amount.String()), Currency: b.config.Currency, Description: record.Description,
		From: partyOf(from), To: partyOf(to), Quiet: record.Type == Transfer && !b.config.TransferEmails,
	})
}

func partyOf(account *Account) *notify.Party {
	if account == nil {
		return nil
	}
	owner := account.Owner
	return &notify.Party{
		UserID: owner.ID, AccountID: account.ID, IBAN: string(account.IBAN), Name: owner.Name, Email: owner.Email, Verified: owner.Verified,
	}
}
