// Package apikey writes and reads the text of an API key.
package apikey

import (
	"bytes"
	"crypto/hmac"
	"crypto/rand"
	"encoding/base32"
	"encoding/binary"
	"hash/crc32"
	"slices"
	"strings"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/internal/secret"
)

// Prefix lets people and secret scanners recognise a key.
const Prefix = "tbk_"

// After the prefix come the key's id, its secret, a short HMAC of both, and a CRC-32 of all three.
const (
	secretEnd = len(uuid.UUID{}) + 24
	stampEnd  = secretEnd + 6
	keyBytes  = stampEnd + crc32.Size
)

var encoding = base32.NewEncoding("abcdefghijklmnopqrstuvwxyz234567").WithPadding(base32.NoPadding)

// New draws a new secret for a key.
func New(id uuid.UUID, stamper *secret.Key) string {
	raw := make([]byte, secretEnd, keyBytes)
	rand.Read(raw[copy(raw, id[:]):])
	raw = append(raw, stamper.Sum("api key", string(raw))[:stampEnd-secretEnd]...)
	return Prefix + encoding.EncodeToString(append(raw, checksum(raw)...))
}

// Key is a key whose checksum is right. Only the stored hash says whether it is good.
type Key []byte

// Parse returns nil for a key that was mistyped or cut short.
func Parse(text string) Key {
	raw, err := encoding.DecodeString(strings.TrimPrefix(text, Prefix))
	if err != nil || len(raw) != keyBytes || !bytes.Equal(raw[stampEnd:], checksum(raw[:stampEnd])) {
		return nil
	}
	return raw
}

// ID stays the same when the key is rotated.
func (k Key) ID() uuid.UUID { return uuid.UUID(k[:len(uuid.UUID{})]) }

// Stamped reports, without a query, whether this bank made the key. One that is older than SECRET_KEY is not, and may still be good.
func (k Key) Stamped(stamper *secret.Key) bool {
	return slices.ContainsFunc(stamper.Sums("api key", string(k[:secretEnd])), func(sum []byte) bool {
		return hmac.Equal(sum[:stampEnd-secretEnd], k[secretEnd:stampEnd])
	})
}

func checksum(raw []byte) []byte { return binary.BigEndian.AppendUint32(nil, crc32.ChecksumIEEE(raw)) }
