package webhook

import (
	"encoding/base64"
	"strings"
	"testing"
	"time"

	"github.com/tillbell/tillbell/notify"
)

func TestRetriesStartAtFiveSecondsAndEndAfterThreeDays(t *testing.T) {
	var total time.Duration
	for attempts := 1; ; attempts++ {
		wait, again := backoff(attempts)
		if attempts == 1 && (wait < 4500*time.Millisecond || wait > 5500*time.Millisecond) {
			t.Errorf("the first wait is %s", wait)
		}
		if total += wait; !again {
			break
		}
	}
	if total < 64*time.Hour || total > 80*time.Hour {
		t.Errorf("the last try comes after %s", total)
	}
}

func TestAReplacedSecretSignsForADay(t *testing.T) {
	start, w := time.Now(), &Webhook{}
	signatures := func(after time.Duration) int {
		return len(strings.Fields(signedHeader(w.Secrets, "id", start.Add(after), nil).Get("Webhook-Signature")))
	}
	if key, err := base64.StdEncoding.DecodeString(strings.TrimPrefix(w.rotate(start), "whsec_")); err != nil || len(key) < 24 || len(key) > 64 {
		t.Errorf("the secret has %d bytes (%v)", len(key), err)
	}
	w.rotate(start)
	w.rotate(start.Add(time.Hour))
	for after, want := range map[time.Duration]int{24*time.Hour - time.Second: 3, 24 * time.Hour: 2, 25 * time.Hour: 1, 9999 * time.Hour: 1} {
		if got := signatures(after); got != want {
			t.Errorf("after %s there are %d signatures, want %d", after, got, want)
		}
	}
	for range 2 * maxSecrets {
		w.rotate(start)
	}
	if signatures(0) != maxSecrets {
		t.Errorf("%d signatures pile up", signatures(0))
	}
}

func TestEveryTypeNeedsAPermission(t *testing.T) {
	for _, event := range notify.RoutingKey("").Values() {
		if readPermissions[event] == "" {
			t.Errorf("%s has none", event)
		}
	}
}
