package mail

import (
	"encoding/binary"
	"errors"
	"slices"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/internal/brand"
)

// Letter is a mail that has not been rendered yet. It is queued, encrypted,
// in the same transaction as its cause, so the name of a kind or a field never changes.
type Letter struct {
	Kind Kind
	To   string
	// Name is the recipient's, and may be empty.
	Name   string
	Fields map[string]string
	// UserID is the recipient, if they are a user. Erasing them removes the letter.
	UserID uuid.UUID

	// These are added when the letter is sent.
	unsubscribeURL string
	brand          brand.Brand
}

// AppendContent adds the letter's name and fields, as they are stored: a run of texts, each after its length.
// The ledger's one writer does this twice for every transfer, so it avoids the reflection of JSON.
func (l Letter) AppendContent(content []byte) []byte {
	content = appendText(content, l.Name)
	for name, value := range l.Fields {
		content = appendText(appendText(content, name), value)
	}
	return content
}

func appendText(content []byte, text string) []byte {
	return append(binary.AppendUvarint(content, uint64(len(text))), text...)
}

var errDamaged = errors.New("the letter's content is damaged")

// ReadContent reverses AppendContent.
func (l *Letter) ReadContent(content []byte) error {
	var texts []string
	for len(content) > 0 {
		length, size := binary.Uvarint(content)
		if size <= 0 || length > uint64(len(content)-size) {
			return errDamaged
		}
		texts, content = append(texts, string(content[size:][:length])), content[size:][length:]
	}
	if len(texts)%2 == 0 {
		return errDamaged
	}
	l.Name, l.Fields = texts[0], map[string]string{}
	for field := range slices.Chunk(texts[1:], 2) {
		l.Fields[field[0]] = field[1]
	}
	return nil
}

// Kind picks a letter's template.
type Kind string

// The kinds of letter, each with the fields that it takes. One with a time may also have tz, an IANA time zone.
const (
	Activation       Kind = "activation"        // code, minutes
	Welcome          Kind = "welcome"           // none
	SignInCode       Kind = "sign-in-code"      // code, minutes
	PasswordReset    Kind = "password-reset"    // code, minutes
	NewAddress       Kind = "new-address"       // code, minutes
	PaymentCode      Kind = "payment-code"      // code, minutes, amount (with its currency), to
	SecurityAlert    Kind = "security-alert"    // message, time (RFC 3339), alert (its kind)
	Invitation       Kind = "invitation"        // link, inviter, role, organization (may be empty), expires (RFC 3339)
	TransferSent     Kind = "transfer-sent"     // id, from, fromIban, to, toIban, amount, currency, description, reference, time (RFC 3339)
	TransferReceived Kind = "transfer-received" // as TransferSent
	BankCredit       Kind = "bank-credit"       // as TransferSent, without the bank's own side
	BankDebit        Kind = "bank-debit"        // as BankCredit
	BalanceAlert     Kind = "balance-alert"     // side (BELOW or ABOVE), threshold, amount, currency, account, time
	AccountFrozen    Kind = "account-frozen"    // reason, time, and account if only one is meant
	AccountLocked    Kind = "account-locked"    // as AccountFrozen
	AccountActive    Kind = "account-active"    // as AccountFrozen
	Announcement     Kind = "announcement"      // message
	StaffAlert       Kind = "staff-alert"       // message, time
	Custom           Kind = "custom"            // subject, and text or html or both
)

// Bulk reports whether letters of this kind wait in a lane of their own, where a backlog cannot delay a code.
func (k Kind) Bulk() bool {
	return slices.Contains([]Kind{TransferSent, TransferReceived, BankCredit, BankDebit, BalanceAlert, Announcement, Custom}, k)
}
