package fault_test

import (
	"testing"

	"github.com/tillbell/tillbell/test/harness"
)

func TestACrashBetweenTheCodeAndTheCommitLosesNeither(t *testing.T) {
	t.Parallel()
	c := startCluster(t, harness.Options{})
	ada, bob := c.Funded(t, 100_00), c.Customer(t)
	ada.Put("/limits", JSON{"confirmAbove": 0}).OK()
	for i, m := range []mishap{commitLost, answerLost, answerStuck} {
		body := JSON{"toAccountId": bob.AccountID, "amount": 1, "description": marker + string(m)}
		id := ada.Post("/transactions/transfer", body).Fails(403, "CONFIRMATION_REQUIRED").Text("confirmation.confirmationId")
		code := c.TakeMail(t, ada.Email, "confirm.*payment").Code()
		confirmed := ada.WithKey(string(m)).WithHeader("Confirmation-Id", id).WithHeader("Confirmation-Code", code)

		trap, over := c.proxy.set(m), make(chan struct{})
		go func() {
			defer close(over)
			_, _ = confirmed.Try("POST", "/transactions/transfer", body) // its node dies
		}()
		trap.await(t)
		c.A.Kill(t)
		trap.release()
		<-over
		c.A.Start(t)

		retry := confirmed.On(c.B).Post("/transactions/transfer", body)
		if retry.OK(); (retry.Header.Get("Idempotent-Replayed") == "true") == (m == commitLost) {
			t.Errorf("after %q, Idempotent-Replayed is %q", m, retry.Header.Get("Idempotent-Replayed"))
		}
		confirmed.WithKey("another").Post("/transactions/transfer", body).Fails(401, "INVALID_OTP")
		bob.WantBalance(Amount(i+1) * 1_00)
	}
}
