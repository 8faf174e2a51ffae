// Package secret encrypts and authenticates with keys derived from SECRET_KEY.
package secret

import (
	"crypto/aes"
	"crypto/cipher"
	"crypto/hkdf"
	"crypto/hmac"
	"crypto/sha256"
	"encoding/binary"
	"errors"
	"fmt"
	"slices"
	"strings"
)

// MinLength is the fewest characters in a master key.
const MinLength = 32

const keyBytes = 32

// ErrUnreadable means that sealed data was altered, or sealed with another key or label.
var ErrUnreadable = errors.New("sealed data does not open with this SECRET_KEY")

// ringSeparator cannot occur in a setting, since the environment holds no NUL.
const ringSeparator = "\x00previous\x00"

// Ring returns a master key that writes as current does, and also accepts what previous wrote. Previous may be empty.
func Ring(current, previous string) string {
	if previous == "" {
		return current
	}
	return current + ringSeparator + previous
}

// Key serves one purpose, so that nothing made for one can stand in for another.
type Key struct {
	aead cipher.AEAD
	mac  []byte
	// previous is nil unless the master key is being rotated.
	previous *Key
}

// Derive returns the key for a purpose, from a master key or a Ring. Stored data depends on the purpose's exact text.
func Derive(master, purpose string) *Key {
	current, previous, rotating := strings.Cut(master, ringSeparator)
	// None of these can fail: every length is fixed and valid.
	material := must(hkdf.Key(sha256.New, []byte(current), nil, "tillbell "+purpose, 2*keyBytes))
	block := must(aes.NewCipher(material[:keyBytes]))
	key := &Key{aead: must(cipher.NewGCMWithRandomNonce(block)), mac: material[keyBytes:]}
	if rotating {
		key.previous = Derive(previous, purpose)
	}
	return key
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(fmt.Sprintf("derive a key: %v", err))
	}
	return value
}

// Seal encrypts plain and binds it to label, usually its row's id, so that it cannot be moved to another row.
func (k *Key) Seal(plain, label []byte) []byte {
	return k.aead.Seal(nil, nil, plain, label) //nolint:gosec // this AEAD draws its own random nonce
}

// Open reverses Seal.
func (k *Key) Open(sealed, label []byte) ([]byte, error) {
	for key := k; key != nil; key = key.previous {
		if plain, err := key.aead.Open(nil, nil, sealed, label); err == nil {
			return plain, nil
		}
	}
	return nil, ErrUnreadable
}

// Reseal seals with the current key what the previous one sealed. It returns nil if the current one sealed it already.
func (k *Key) Reseal(sealed, label []byte) ([]byte, error) {
	if _, err := k.aead.Open(nil, nil, sealed, label); err == nil {
		return nil, nil
	}
	plain, err := k.Open(sealed, label)
	if err != nil {
		return nil, err
	}
	return k.Seal(plain, label), nil
}

// Sum returns the HMAC of the parts. Each is prefixed with its length, so their boundaries count.
func (k *Key) Sum(parts ...string) []byte {
	mac := hmac.New(sha256.New, k.mac)
	for _, part := range parts {
		mac.Write(binary.AppendUvarint(nil, uint64(len(part))))
		mac.Write([]byte(part))
	}
	return mac.Sum(nil)
}

// Sums returns Sum, and then the previous key's if there is one. A row that is found by its sum may be under either.
func (k *Key) Sums(parts ...string) [][]byte {
	var sums [][]byte
	for key := k; key != nil; key = key.previous {
		sums = append(sums, key.Sum(parts...))
	}
	return sums
}

// Matches reports, in constant time, whether sum is one of the parts' Sums.
func (k *Key) Matches(sum []byte, parts ...string) bool {
	return slices.ContainsFunc(k.Sums(parts...), func(own []byte) bool { return hmac.Equal(sum, own) })
}

// Find looks something up by each of its Sums in turn, and returns the first result that is not zero.
func Find[T comparable](sums [][]byte, find func(sum []byte) (T, error)) (found T, err error) {
	var none T
	for _, sum := range sums {
		if found, err = find(sum); found != none || err != nil {
			break
		}
	}
	return found, err
}
