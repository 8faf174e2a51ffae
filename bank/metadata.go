package bank

import (
	"encoding/json"
	"strings"
	"unicode/utf8"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/internal/fault"
)

const (
	maxMetadataPairs       = 20
	maxMetadataKeyLength   = 40
	maxMetadataValueLength = 500
)

// Metadata is a caller's own notes on a payment or a hold. The other party never sees it.
type Metadata map[string]string

func (m *Metadata) pairs() map[string]string {
	if m == nil {
		return nil
	}
	return *m
}

// orNil treats an empty set as none.
func (m *Metadata) orNil() *Metadata {
	if len(m.pairs()) == 0 {
		return nil
	}
	return m
}

func (m *Metadata) check(p *fault.Problems) {
	if len(m.pairs()) > maxMetadataPairs {
		p.Add(fault.InvalidInput, "metadata", "must have at most %d pairs", maxMetadataPairs)
	}
	for key, value := range m.pairs() {
		if key == "" || utf8.RuneCountInString(key) > maxMetadataKeyLength {
			p.Add(fault.InvalidInput, "metadata", "must have keys of 1 to %d characters", maxMetadataKeyLength)
		}
		if utf8.RuneCountInString(value) > maxMetadataValueLength {
			p.Add(fault.InvalidInput, "metadata", "must have values of at most %d characters", maxMetadataValueLength)
		}
	}
}

// canonical is the same text for the same pairs, in whatever order they were sent.
func (m *Metadata) canonical() string {
	if m.orNil() == nil {
		return ""
	}
	encoded, _ := json.Marshal(m.pairs()) // strings always encode, and the keys are sorted
	return string(encoded)
}

// A tag is the hash of something by which a transaction can be found. Tags are stored, so their inputs never change.

// referenceTag is for one party's history, or with uuid.Nil for the whole bank's.
func referenceTag(party uuid.UUID, reference string) uuid.UUID {
	return digest("reference", string(party[:]), reference)
}

// quotedTag finds a reference that a caller has read out, in any letter case.
func quotedTag(reference string) uuid.UUID { return digest("quoted", strings.ToLower(reference)) }

func metadataTag(pair string) uuid.UUID { return digest("metadata", pair) }

// Tags returns what the record can be found by. One without a reference or metadata has none.
func (r *Record) Tags() (tags []uuid.UUID) {
	if r.Reference != "" {
		tags = append(tags, referenceTag(uuid.Nil, r.Reference), quotedTag(r.Reference), referenceTag(r.UserID, r.Reference))
		if r.PayeeID != nil {
			tags = append(tags, referenceTag(*r.PayeeID, r.Reference))
		}
	}
	for key, value := range r.Metadata.pairs() {
		tags = append(tags, metadataTag(key+":"+value))
	}
	return tags
}
