// Package passkey runs WebAuthn's two ceremonies. It stores nothing: what it returns is the caller's to keep.
package passkey

import (
	"encoding/json"
	"errors"
	"fmt"
	"time"

	"github.com/go-webauthn/webauthn/protocol"
	"github.com/go-webauthn/webauthn/webauthn"
	"github.com/google/uuid"
)

// Timeout is how long a browser is told that a ceremony may take.
const Timeout = 5 * time.Minute

// ErrRefused is wrapped by the error for a response that proves nothing.
var ErrRefused = errors.New("the passkey was refused")

// Credential is one passkey's public half.
type Credential struct {
	ID []byte
	// Record is the library's own, as JSON. It changes with each use.
	Record string
	// BackedUp says that the passkey is synced beyond one device.
	BackedUp bool
}

// Owner is a user, with their passkeys.
type Owner struct {
	ID                uuid.UUID
	Name, DisplayName string
	Credentials       []Credential
}

// Ceremony is a challenge. Options go to the browser, and Session stays on the server until the answer comes.
type Ceremony struct {
	Options, Session json.RawMessage
}

// Party is the bank, as a relying party.
type Party struct {
	webauthn *webauthn.WebAuthn
}

// NewParty asks for passkeys that name their owner and verify them, so that one alone can sign in.
func NewParty(site Site, name string) (*Party, error) {
	timeout := webauthn.TimeoutConfig{Timeout: Timeout}
	verifier, err := webauthn.New(&webauthn.Config{
		RPID: site.ID, RPOrigins: site.Origins, RPDisplayName: name,
		AttestationPreference: protocol.PreferNoAttestation,
		AuthenticatorSelection: protocol.AuthenticatorSelection{
			ResidentKey: protocol.ResidentKeyRequirementRequired, RequireResidentKey: new(true), UserVerification: protocol.VerificationRequired,
		},
		Timeouts: webauthn.TimeoutsConfig{Login: timeout, Registration: timeout},
		// Browser libraries ask for extensions of their own accord.
		ExtensionsUnsolicitedOutputPolicy: protocol.UnsolicitedOutputPolicyIgnore,
	})
	return &Party{verifier}, err
}

// BeginRegistration asks for a passkey on an authenticator that holds none of the owner's.
func (p *Party) BeginRegistration(owner Owner) (Ceremony, error) {
	user, err := userOf(owner)
	if err != nil {
		return Ceremony{}, err
	}
	exclusions := webauthn.Credentials(user.credentials).CredentialDescriptors()
	creation, session, err := p.webauthn.BeginRegistration(user, webauthn.WithExclusions(exclusions))
	if err != nil {
		return Ceremony{}, err
	}
	return ceremonyOf(creation.Response, session)
}

// FinishRegistration returns the new passkey.
func (p *Party) FinishRegistration(owner Owner, session, response []byte) (Credential, error) {
	user, begun, err := resume(owner, session)
	if err != nil {
		return Credential{}, err
	}
	parsed, err := protocol.ParseCredentialCreationResponseBytes(response)
	if err != nil {
		return Credential{}, refused(err)
	}
	made, err := p.webauthn.CreateCredential(user, begun, parsed)
	if err != nil {
		return Credential{}, refused(err)
	}
	// Nothing is decided by an attestation, and the sender chooses its size.
	made.Attestation = webauthn.CredentialAttestation{}
	return credentialOf(made)
}

// BeginAssertion asks for one of an owner's passkeys, or for anyone's when the owner is the zero value.
func (p *Party) BeginAssertion(owner Owner) (Ceremony, error) {
	user, err := userOf(owner)
	if err != nil {
		return Ceremony{}, err
	}
	var (
		request *protocol.CredentialAssertion
		session *webauthn.SessionData
	)
	if owner.ID == uuid.Nil {
		request, session, err = p.webauthn.BeginDiscoverableLogin()
	} else {
		request, session, err = p.webauthn.BeginLogin(user)
	}
	if err != nil {
		return Ceremony{}, err
	}
	return ceremonyOf(request.Response, session)
}

// ClaimedID returns the id of the passkey that an assertion says it is from, or nil if it is not one.
func ClaimedID(response []byte) []byte {
	parsed, err := protocol.ParseCredentialRequestResponseBytes(response)
	if err != nil {
		return nil
	}
	return parsed.RawID
}

// FinishAssertion returns the owner's passkey as its use leaves it.
func (p *Party) FinishAssertion(owner Owner, session, response []byte) (Credential, error) {
	user, begun, err := resume(owner, session)
	if err != nil {
		return Credential{}, err
	}
	parsed, err := protocol.ParseCredentialRequestResponseBytes(response)
	if err != nil {
		return Credential{}, refused(err)
	}
	var used *webauthn.Credential
	if len(begun.UserID) == 0 {
		used, err = p.webauthn.ValidateDiscoverableLogin(func(_, _ []byte) (webauthn.User, error) { return user, nil }, begun, parsed)
	} else {
		used, err = p.webauthn.ValidateLogin(user, begun, parsed)
	}
	if err != nil {
		return Credential{}, refused(err)
	}
	if used.Authenticator.CloneWarning {
		return Credential{}, refused(errors.New("its counter went back, as a copy's would"))
	}
	return credentialOf(used)
}

func refused(cause error) error { return fmt.Errorf("%w: %w", ErrRefused, cause) }

func ceremonyOf(options any, session *webauthn.SessionData) (c Ceremony, err error) {
	if c.Options, err = json.Marshal(options); err == nil {
		c.Session, err = json.Marshal(session)
	}
	return c, err
}

func credentialOf(c *webauthn.Credential) (Credential, error) {
	record, err := json.Marshal(c)
	return Credential{ID: c.ID, Record: string(record), BackedUp: c.Flags.BackupState}, err
}

func resume(owner Owner, session []byte) (u user, begun webauthn.SessionData, err error) {
	if u, err = userOf(owner); err == nil {
		err = json.Unmarshal(session, &begun)
	}
	return u, begun, err
}

// user is an Owner as the library wants one.
type user struct {
	Owner
	credentials []webauthn.Credential
}

func userOf(owner Owner) (user, error) {
	u := user{Owner: owner, credentials: make([]webauthn.Credential, len(owner.Credentials))}
	for i, credential := range owner.Credentials {
		if err := json.Unmarshal([]byte(credential.Record), &u.credentials[i]); err != nil {
			return u, err
		}
	}
	return u, nil
}

func (u user) WebAuthnID() []byte                         { return u.ID[:] }
func (u user) WebAuthnName() string                       { return u.Name }
func (u user) WebAuthnDisplayName() string                { return u.DisplayName }
func (u user) WebAuthnCredentials() []webauthn.Credential { return u.credentials }
