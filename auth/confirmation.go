package auth

import (
	"bytes"
	"context"
	"encoding/base64"
	"fmt"
	"strings"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/audit"
	"github.com/tillbell/tillbell/internal/fault"
	"github.com/tillbell/tillbell/notify"
)

// longestCode tells a typed code from a passkey's assertion, which is hundreds of characters long.
const longestCode = 64

// Payment is what a user is asked to confirm.
type Payment struct {
	// Digest stands for the exact request.
	Digest []byte
	// Amount, with its currency, and Payee are what the user is told.
	Amount, Payee string
}

// AskConfirmation makes a challenge that only this session can answer, and only for this payment, and returns the refusal that
// says how. It runs in the ledger's transaction, which holds the actor's lock and has authorized them, and leaves that usable.
func (s *Service) AskConfirmation(ctx context.Context, tx Tx, by audit.Actor, payment Payment) error {
	c := &change{Tx: tx, service: s, by: by, now: s.now(), authorized: true}
	user, err := existingUser(c.UserByID(ctx, by.ID))
	if err != nil {
		return err
	}
	asked := &fault.Confirmation{ID: uuid.New(), Method: string(user.codeFactor())}
	challenge := &Challenge{ID: asked.ID, Purpose: paymentPurpose(user), Terms: Terms{SessionID: sessionOf(by), Digest: payment.Digest}}
	if err := c.mayAskConfirmation(ctx, user); err != nil {
		return err
	}
	keys, owner, err := c.passkeysOf(ctx, user)
	if err != nil {
		return err
	}
	if len(keys) > 0 && s.relyingParty != nil {
		ceremony, err := s.relyingParty.BeginAssertion(owner)
		if err != nil {
			return err
		}
		asked.Passkey, challenge.Terms.Ceremony = ceremony.Options, ceremony.Session
	}
	if err := c.issue(ctx, user, challenge, map[string]string{"amount": payment.Amount, "to": payment.Payee}); err != nil {
		return err
	}
	asked.ExpiresAt = challenge.ExpiresAt
	c.alert(user, alert{"PAYMENT_CONFIRMATION", fmt.Sprintf("A payment of %s to %s is waiting for your confirmation.", payment.Amount, payment.Payee)})
	c.audit("CONFIRMATION_REQUESTED", user, audit.Details{"confirmationId": asked.ID, "method": asked.Method})
	return &fault.Error{
		Code: fault.ConfirmationRequired, Confirmation: asked,
		Message: "Confirm this payment: send it again with Confirmation-Id and Confirmation-Code",
	}
}

// mayAskConfirmation bounds the asking, more tightly when it mails an address that may be a stranger's.
func (c *change) mayAskConfirmation(ctx context.Context, user *User) error {
	throttles := []throttle{c.service.throttle(confirmationsAsked, sessionOf(c.by).String(), user.ID.String())}
	if user.codeFactor() == FactorEmail && strings.HasSuffix(user.Email, notify.NoAddress) {
		return fault.New(fault.Forbidden, "This payment needs a code, and the bank has no email address to send you one")
	}
	if user.codeFactor() == FactorEmail && !user.Verified {
		throttles = append(throttles, c.service.throttle(unverifiedConfirmations, user.ID.String()))
	}
	return c.hit(ctx, throttles...)
}

// SpendConfirmation uses up a confirmation in the payment's own transaction, like AskConfirmation. A wrong
// code is a refusal too, but is counted: the transaction must commit all the same, or the guess would be free.
func (s *Service) SpendConfirmation(ctx context.Context, tx Tx, by audit.Actor, digest []byte, id uuid.UUID, code string) error {
	c := &change{Tx: tx, service: s, by: by, now: s.now(), authorized: true}
	user, err := existingUser(c.UserByID(ctx, by.ID))
	if err != nil {
		return err
	}
	challenge, err := c.Challenge(ctx, id)
	if err != nil {
		return err
	}
	if !challenge.open(c.now) || challenge.UserID != user.ID || challenge.Purpose != paymentPurpose(user) ||
		challenge.Terms.SessionID != sessionOf(by) || !bytes.Equal(challenge.Terms.Digest, digest) {
		return errWrongCode()
	}
	how := method(user.codeFactor())
	if len(code) > longestCode {
		// What does not decode is no assertion, and is counted as a wrong one.
		assertion, _ := base64.RawURLEncoding.DecodeString(strings.TrimRight(code, "="))
		how, code = byPasskey, string(assertion)
	}
	if err := c.answer(ctx, user, challenge, how, code); err != nil {
		return err
	}
	c.audit("PAYMENT_CONFIRMED", user, audit.Details{"confirmationId": id, "method": how})
	if how == byTOTP {
		return c.SaveUser(ctx, user)
	}
	return nil
}

func paymentPurpose(user *User) Purpose {
	if user.codeFactor() == FactorTOTP {
		return forTOTPPayment
	}
	return forEmailPayment
}

func sessionOf(by audit.Actor) uuid.UUID { return valueOf(by.Authority).SessionID }
