package ops_test

import (
	"crypto/ecdsa"
	"crypto/elliptic"
	"crypto/rand"
	"crypto/sha256"
	"encoding/base64"
	"encoding/json"
	"slices"
	"testing"

	"github.com/go-webauthn/webauthn/protocol"
	"github.com/go-webauthn/webauthn/protocol/webauthncbor"

	"github.com/tillbell/tillbell/test/harness"
)

const storedBankHost = "bank.example.com"

var base64URL = base64.RawURLEncoding.EncodeToString

// softPasskey is an authenticator that can be stored beside a bank, which a browser's cannot.
type softPasskey struct {
	ID, Key    []byte
	UserHandle string
}

func addSoftPasskey(t *testing.T, user *harness.User) softPasskey {
	key, err := ecdsa.GenerateKey(elliptic.P256(), rand.Reader)
	must(t, err)
	begun := user.Post("/auth/passkeys/options", harness.JSON{"password": user.Password}).OK()
	p := softPasskey{ID: []byte(rand.Text()), UserHandle: begun.Text("options.user.id")}
	p.Key, err = key.Bytes()
	must(t, err)
	point, err := key.PublicKey.Bytes()
	must(t, err)
	// COSE's labels for an elliptic key, ES256, P-256, x and y.
	public, err := webauthncbor.Marshal(map[int]any{1: 2, 3: -7, -1: 1, -2: point[1:33], -3: point[33:]})
	must(t, err)
	model := make([]byte, 16)
	data := slices.Concat(authenticatorData(protocol.FlagAttestedCredentialData), model, []byte{0, byte(len(p.ID))}, p.ID, public)
	attestation, err := webauthncbor.Marshal(map[string]any{"fmt": "none", "attStmt": map[string]any{}, "authData": data})
	must(t, err)
	user.Post("/auth/passkeys", p.answer(begun, harness.JSON{
		"clientDataJSON": base64URL(clientData(t, "webauthn.create", begun)), "attestationObject": base64URL(attestation),
	})).Created()
	return p
}

// signIn returns an access token.
func (p softPasskey) signIn(t *testing.T, visitor harness.Client) string {
	key, err := ecdsa.ParseRawPrivateKey(elliptic.P256(), p.Key)
	must(t, err)
	begun := visitor.Post("/auth/passkey-login/options", nil).OK()
	client, data := clientData(t, "webauthn.get", begun), authenticatorData(0)
	clientSum := sha256.Sum256(client)
	sum := sha256.Sum256(slices.Concat(data, clientSum[:]))
	signature, err := ecdsa.SignASN1(rand.Reader, key, sum[:])
	must(t, err)
	return visitor.Post("/auth/passkey-login", p.answer(begun, harness.JSON{
		"clientDataJSON": base64URL(client), "authenticatorData": base64URL(data), "signature": base64URL(signature), "userHandle": p.UserHandle,
	})).OK().Text("token")
}

func (p softPasskey) answer(begun harness.Value, response harness.JSON) harness.JSON {
	credential := harness.JSON{"id": base64URL(p.ID), "rawId": base64URL(p.ID), "type": "public-key", "response": response}
	return harness.JSON{"challengeId": begun.Text("challengeId"), "credential": credential}
}

func clientData(t *testing.T, ceremony string, begun harness.Value) []byte {
	data, err := json.Marshal(harness.JSON{"type": ceremony, "challenge": begun.Text("options.challenge"), "origin": "https://" + storedBankHost})
	must(t, err)
	return data
}

// authenticatorData counts no signatures, as a synced passkey does not.
func authenticatorData(flags protocol.AuthenticatorFlags) []byte {
	site := sha256.Sum256([]byte(storedBankHost))
	return append(site[:], byte(flags|protocol.FlagUserPresent|protocol.FlagUserVerified), 0, 0, 0, 0)
}
