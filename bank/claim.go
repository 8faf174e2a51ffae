package bank

import (
	"context"
	"crypto/sha256"
	"encoding/binary"
	"encoding/json"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/internal/fault"
)

// Claim is a use of an idempotency key. It is stored in the transaction that it guards.
type Claim struct {
	// ID is a hash of the user and the key.
	ID uuid.UUID
	// RequestSum is a hash of what was asked.
	RequestSum uuid.UUID
	// ResultID is the transaction, batch, hold or account that the first request made.
	ResultID uuid.UUID
	// Answer is what else a replay needs, as JSON. It is empty for a plain payment.
	Answer string
}

// answer is the part of a result that cannot be read back from what it made. It is stored for good.
type answer struct {
	// Decline is for one that left no failed transaction.
	Decline fault.Code `json:"decline,omitzero"`
	// Batch says that the result is a batch's, and Leg which of its legs was declined, if one was.
	Batch bool `json:"batch,omitzero"`
	Leg   int  `json:"leg,omitzero"`
	// A hold goes on changing, and a replay shows it as it was.
	HoldID     uuid.UUID  `json:"hold,omitzero"`
	HoldStatus HoldStatus `json:"status,omitzero"`
	Captured   int64      `json:"captured,omitzero"`
}

// newClaim returns nil when there is no key. Both hashes are stored for good, so their inputs never change.
func newClaim(user uuid.UUID, key string, request ...string) *Claim {
	if key == "" {
		return nil
	}
	return &Claim{ID: claimID(user, key), RequestSum: digest(request...)}
}

func claimID(user uuid.UUID, key string) uuid.UUID { return digest(string(user[:]), key) }

func digest(parts ...string) uuid.UUID {
	framed := make([]byte, 0, 256)
	for _, part := range parts {
		framed = append(binary.AppendUvarint(framed, uint64(len(part))), part...)
	}
	sum := sha256.Sum256(framed)
	return uuid.UUID(sum[:len(uuid.Nil)])
}

// earlier returns the result of the first request with this key, if there was one.
func (b *books) earlier(ctx context.Context, claim *Claim) (first result, used bool, err error) {
	if claim == nil {
		return first, false, nil
	}
	kept, used := b.claims[claim.ID]
	if !used {
		return first, false, nil
	}
	if kept.RequestSum != claim.RequestSum {
		return first, true, fault.New(fault.KeyReused, "This Idempotency-Key was used for a different request")
	}
	first, decidedHere := b.decided[claim.ID]
	if !decidedHere {
		first, err = b.recall(ctx, kept)
	}
	first.replayed = true
	return first, true, err
}

func (b *books) recall(ctx context.Context, claim Claim) (r result, err error) {
	if r.id = claim.ResultID; claim.Answer != "" {
		if err := json.Unmarshal([]byte(claim.Answer), &r.answer); err != nil {
			return r, err
		}
	}
	if record := b.records[r.id]; record != nil {
		r.records = []*Record{new(*record)}
	}
	switch {
	case r.Batch:
		r.records, err = b.tx.Records(ctx, Selection{BatchID: r.id, OldestFirst: true}, 0, maxLegs)
		b.interpret(b.calendar, r.records)
	case r.HoldID != uuid.Nil:
		var hold Hold
		hold, err = findHold(ctx, b.tx, r.HoldID)
		hold.Status, hold.Captured, r.hold = r.HoldStatus, Money(r.Captured), &hold
	}
	return r, err
}

func (b *books) remember(claim *Claim, r result) {
	if claim == nil {
		return
	}
	kept := Claim{ID: claim.ID, RequestSum: claim.RequestSum, ResultID: r.id}
	if r.answer != (answer{}) {
		encoded, _ := json.Marshal(r.answer) // plain fields always encode
		kept.Answer = string(encoded)
	}
	b.claims[kept.ID], b.decided[kept.ID] = kept, r
	b.tx.SaveClaim(kept)
}
