package harness

import (
	"bytes"
	"crypto/aes"
	"crypto/cipher"
	"crypto/ecdh"
	"crypto/hkdf"
	"crypto/rand"
	"crypto/sha256"
	"encoding/base64"
	"errors"
)

// Subscription is a browser's side of Web Push: an endpoint at a Receiver, and the keys that open what arrives there.
type Subscription struct {
	Path, Endpoint string
	Key            *ecdh.PrivateKey
	Auth           []byte
}

// Subscribe makes a subscription with a path of its own.
func (r *Receiver) Subscribe(t T) *Subscription { return NewSubscription(t, r.URL) }

// NewSubscription is Subscribe for any server of the test's.
func NewSubscription(t T, server string) *Subscription {
	t.Helper()
	key, err := ecdh.P256().GenerateKey(rand.Reader)
	must(t, err)
	path := "/" + Unique()
	return &Subscription{Path: path, Endpoint: server + path, Key: key, Auth: []byte(rand.Text()[:16])}
}

// Registration returns the body for POST /push/devices.
func (s *Subscription) Registration() JSON {
	encode := base64.RawURLEncoding.EncodeToString
	return JSON{"kind": "web", "endpoint": s.Endpoint, "keys": JSON{"p256dh": encode(s.Key.PublicKey().Bytes()), "auth": encode(s.Auth)}}
}

// Open decrypts a push, as RFC 8291 says.
func (s *Subscription) Open(body []byte) ([]byte, error) {
	const saltEnd, keyStart, headerEnd = 16, 21, 86
	if len(body) < headerEnd {
		return nil, errors.New("the push is shorter than its header")
	}
	salt, senderKey := body[:saltEnd], body[keyStart:headerEnd]
	sender, err := ecdh.P256().NewPublicKey(senderKey)
	if err != nil {
		return nil, err
	}
	// With a valid key, and these lengths, none of the steps up to Open can fail.
	shared, _ := s.Key.ECDH(sender)
	secret, _ := hkdf.Key(sha256.New, shared, s.Auth, "WebPush: info\x00"+string(s.Key.PublicKey().Bytes())+string(senderKey), 32)
	derive := func(what string, length int) []byte {
		derived, _ := hkdf.Key(sha256.New, secret, salt, "Content-Encoding: "+what+"\x00", length)
		return derived
	}
	block, _ := aes.NewCipher(derive("aes128gcm", 16))
	gcm, _ := cipher.NewGCM(block)
	padded, err := gcm.Open(nil, derive("nonce", 12), body[headerEnd:], nil)
	return bytes.TrimSuffix(bytes.TrimRight(padded, "\x00"), []byte{2}), err
}
