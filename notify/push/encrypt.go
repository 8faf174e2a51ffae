package push

import (
	"crypto/aes"
	"crypto/cipher"
	"crypto/ecdh"
	"crypto/hkdf"
	"crypto/rand"
	"crypto/sha256"
	"encoding/base64"
	"encoding/binary"
	"errors"
	"slices"
	"strings"

	"github.com/tillbell/tillbell/internal/fault"
)

// A Web Push is one record of RFC 8188, under a key that is agreed as RFC 8291 says.
const (
	recordBytes = 4096
	// maxWebPushBytes is what the header, the delimiter and the tag leave of a record.
	maxWebPushBytes = 3993
	authBytes       = 16
	saltBytes       = 16
	lastRecord      = 2
)

// read decodes the keys, and reports those that are not keys.
func (k Keys) read(p *fault.Problems) (public *ecdh.PublicKey, auth []byte) {
	public, err := ecdh.P256().NewPublicKey(fromBase64(k.P256DH))
	if err != nil {
		p.Add(fault.InvalidInput, "keys.p256dh", "must be an uncompressed P-256 public key, in base64url")
	}
	if auth = fromBase64(k.Auth); len(auth) != authBytes {
		p.Add(fault.InvalidInput, "keys.auth", "must be %d bytes, in base64url", authBytes)
	}
	return public, auth
}

// Apps that encode a subscription's keys themselves often use the other alphabet, or padding.
var toRawURL = strings.NewReplacer("+", "-", "/", "_", "=", "")

func fromBase64(text string) []byte {
	decoded, err := base64.RawURLEncoding.DecodeString(toRawURL.Replace(text))
	if err != nil {
		return nil
	}
	return decoded
}

func encrypt(plain []byte, to Keys) ([]byte, error) {
	ours, err := ecdh.P256().GenerateKey(rand.Reader)
	if err != nil {
		return nil, err
	}
	salt := make([]byte, saltBytes)
	rand.Read(salt)
	return encryptWith(plain, to, ours, salt)
}

// encryptWith takes a key and a salt that are never used again.
func encryptWith(plain []byte, to Keys, ours *ecdh.PrivateKey, salt []byte) ([]byte, error) {
	var problems fault.Problems
	theirs, auth := to.read(&problems)
	if err := problems.Err(); err != nil {
		return nil, err
	}
	shared, err := ours.ECDH(theirs)
	if err != nil {
		return nil, err
	}
	const keyBytes, nonceBytes = 16, 12
	ourPublic := ours.PublicKey().Bytes()
	material, materialErr := hkdf.Key(sha256.New, shared, auth, "WebPush: info\x00"+string(theirs.Bytes())+string(ourPublic), sha256.Size)
	key, keyErr := hkdf.Key(sha256.New, material, salt, "Content-Encoding: aes128gcm\x00", keyBytes)
	nonce, nonceErr := hkdf.Key(sha256.New, material, salt, "Content-Encoding: nonce\x00", nonceBytes)
	block, blockErr := aes.NewCipher(key)
	if err := errors.Join(materialErr, keyErr, nonceErr, blockErr); err != nil {
		return nil, err
	}
	gcm, err := cipher.NewGCM(block)
	if err != nil {
		return nil, err
	}
	header := slices.Concat(salt, binary.BigEndian.AppendUint32(nil, recordBytes), []byte{byte(len(ourPublic))}, ourPublic)
	return gcm.Seal(header, nonce, slices.Concat(plain, []byte{lastRecord}), nil), nil
}
