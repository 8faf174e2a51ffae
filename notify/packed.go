package notify

import (
	"bytes"
	"encoding/binary"
	"encoding/json"
	"errors"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/internal/text"
)

// Nearly all events are transactions, and as JSON they would be most of a bank's bytes. So one is stored as its
// values alone, and rendered again when it is read. The form is stored, and so may only be added to:
//
//	a byte of flags, the transaction's and the account's id, those links that the flags announce,
//	the amount and the balance, and then texts, each after its length. Empty texts at the end are left out.
const (
	packedTypeBits = 0b11
	// packedShort, in place of a type, is a transfer on the user's primary account.
	// That account's id is left out, and the amount and the balance are numbers, where otherwise they are texts.
	packedShort    = 0b11
	packedIncoming = 1 << 2
	// packedFirstLink is the hold's flag. The batch's and the original's follow it.
	packedFirstLink = 1 << 3
	// packedTimedID says that the transaction's id begins with the event's time, as is usual, and is stored without it.
	packedTimedID = 1 << 6
)

var (
	packedTypes      = []string{transfer, "DEPOSIT", "WITHDRAW", packedShort: transfer}
	errDamagedPacked = errors.New("a stored event is damaged")
)

const transfer, success = "TRANSFER", "SUCCESS"

// idPrefix is how a version 7 UUID begins: six bytes of milliseconds.
func idPrefix(at time.Time) []byte {
	return binary.BigEndian.AppendUint64(nil, uint64(at.UnixMilli()))[2:]
}

func (l *Links) ids() [3]**uuid.UUID { return [...]**uuid.UUID{&l.HoldID, &l.BatchID, &l.RefundOf} }

// packable is false of an event that the form cannot hold, which is then stored as it is.
func (t Transaction) packable() bool {
	return slices.Contains(packedTypes, t.Type) && t.Status == success && (t.Direction == "IN" || t.Direction == "OUT") &&
		t.AvailableBalance != "" && (t.CounterpartyName == nil || *t.CounterpartyName != "")
}

// pack takes only what is packable.
func (t Transaction) pack(at time.Time) []byte {
	kind, name := slices.Index(packedTypes, t.Type), ""
	if t.CounterpartyName != nil {
		name = *t.CounterpartyName
	}
	amount, amountFits := packNumber(t.Amount)
	balance, balanceFits := packNumber(t.NewBalance)
	id, timed := bytes.CutPrefix(t.TransactionID[:], idPrefix(at))
	packed := append(append(make([]byte, 0, 96), byte(kind)), id...)
	short := t.Type == transfer && t.Primary && amountFits && balanceFits
	if short {
		packed[0] = packedShort
	} else {
		packed = append(packed, t.AccountID[:]...)
	}
	if timed {
		packed[0] |= packedTimedID
	}
	if t.Direction == "IN" {
		packed[0] |= packedIncoming
	}
	for i, id := range t.ids() {
		if *id != nil {
			packed = append(packed, (*id)[:]...)
			packed[0] |= packedFirstLink << i
		}
	}
	available := t.AvailableBalance
	if available == t.NewBalance {
		available = ""
	}
	texts := []string{string(t.Amount), string(t.NewBalance), t.Currency, name, t.Description, string(available), t.Reference}
	if short {
		packed, texts = binary.AppendUvarint(binary.AppendUvarint(packed, amount), balance), texts[2:]
	}
	for len(texts) > 0 && texts[len(texts)-1] == "" {
		texts = texts[:len(texts)-1]
	}
	for _, s := range texts {
		packed = append(binary.AppendUvarint(packed, uint64(len(s))), s...)
	}
	return packed
}

// A number is its digits, with the count of its decimals in the lowest bits.
const decimalsBits = 3

func packNumber(n json.Number) (packed uint64, fits bool) {
	whole, fraction, _ := strings.Cut(string(n), ".")
	digits, err := strconv.ParseUint(whole+fraction, 10, 64-decimalsBits)
	return digits<<decimalsBits | uint64(len(fraction)), err == nil && len(fraction) < 1<<decimalsBits
}

// Unpack reads a stored transaction event. It takes the user's primary account.
func Unpack(primary uuid.UUID, at time.Time, packed []byte) (Transaction, error) {
	if len(packed) == 0 {
		return Transaction{}, errDamagedPacked
	}
	flags, r := packed[0], unpacker{rest: packed[1:]}
	if flags&packedTimedID != 0 {
		r.rest = append(idPrefix(at), r.rest...)
	}
	t := Transaction{Type: packedTypes[flags&packedTypeBits], Status: success, Direction: "OUT", TransactionID: r.id(), AccountID: primary}
	number := r.number
	if flags&packedTypeBits != packedShort {
		t.AccountID, number = r.id(), r.text
	}
	if flags&packedIncoming != 0 {
		t.Direction = "IN"
	}
	for i, id := range t.ids() {
		if flags&(packedFirstLink<<i) != 0 {
			*id = new(r.id())
		}
	}
	t.Amount, t.NewBalance, t.Currency = json.Number(number()), json.Number(number()), r.text()
	t.CounterpartyName, t.Description = text.OrNil(r.text()), r.text()
	if t.AvailableBalance, t.Reference = json.Number(r.text()), r.text(); t.AvailableBalance == "" {
		t.AvailableBalance = t.NewBalance
	}
	if r.damaged {
		return Transaction{}, errDamagedPacked
	}
	t.Primary = t.AccountID == primary
	return t, nil
}

type unpacker struct {
	rest    []byte
	damaged bool
}

func (r *unpacker) take(n uint64) (taken []byte) {
	if n > uint64(len(r.rest)) {
		r.rest, r.damaged = nil, true
		return nil
	}
	taken, r.rest = r.rest[:n], r.rest[n:]
	return taken
}

func (r *unpacker) id() (id uuid.UUID) {
	copy(id[:], r.take(uint64(len(id))))
	return id
}

func (r *unpacker) uvarint() uint64 {
	value, size := binary.Uvarint(r.rest)
	r.damaged = r.damaged || size < 0
	r.take(uint64(max(size, 0)))
	return value
}

// text is empty past the end.
func (r *unpacker) text() string { return string(r.take(r.uvarint())) }

func (r *unpacker) number() string {
	before := len(r.rest)
	packed := r.uvarint()
	r.damaged = r.damaged || len(r.rest) == before
	return text.WithPoint(strconv.FormatUint(packed>>decimalsBits, 10), int(packed%(1<<decimalsBits)))
}
