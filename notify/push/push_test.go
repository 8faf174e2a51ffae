package push

import (
	"context"
	"crypto/ecdh"
	"crypto/ecdsa"
	"crypto/elliptic"
	"crypto/rand"
	"crypto/x509"
	"encoding/base64"
	"encoding/json"
	"encoding/pem"
	"errors"
	"net/url"
	"slices"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/google/uuid"
	"pgregory.net/rapid"

	"github.com/tillbell/tillbell/internal/outbound"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func TestTheExampleOfRFC8291(t *testing.T) {
	browser := Keys{P256DH: "BCVxsr7N_eNgVRqvHtD0zTZsEc6-VV-JvLexhqUzORcxaOzi6-AYWXvTBHm4bjyPjs7Vd8pZGH6SRpkNtoIAiw4", Auth: "BTBZMqHH6r4Tts7J_aSIgg"}
	server := must(ecdh.P256().NewPrivateKey(fromBase64("yfWPiYE-n46HLnH0KqZOF1fJJU3MYrct3AELtAQ-oRw")))
	const want = "DGv6ra1nlYgDCS1FRnbzlwAAEABBBP4z9KsN6nGRTbVYI_c7VJSPQTBtkgcy27mlmlMoZIIgDll6e3vCYLocInmYWAmS6TlzAC8wEqKK6PBru3jl7A_" +
		"yl95bQpu6cVPTpK4Mqgkf1CXztLVBSt2Ks3oZwbuwXPXLWyouBWLVWGNWQexSgSxsj_Qulcy4a-fN"
	body := must(encryptWith([]byte("When I grow up, I want to be a watermelon"), browser, server, fromBase64("DGv6ra1nlYgDCS1FRnbzlw")))
	if got := base64.RawURLEncoding.EncodeToString(body); got != want {
		t.Errorf("got %s", got)
	}
	if longest := must(encrypt(make([]byte, maxWebPushBytes), browser)); len(longest) != recordBytes {
		t.Errorf("the longest push has %d bytes", len(longest))
	}
}

func TestAPushAlwaysFitsAndLosesOnlyTheEndOfItsBody(t *testing.T) {
	longToken := Address{Token: strings.Repeat("t", 1000)}
	rapid.Check(t, func(t *rapid.T) {
		body := rapid.StringOfN(rapid.SampledFrom([]rune(`aЖ李🎉<"\`+"\n\u2028")), 0, 1500, -1).Draw(t, "body")
		message := Message{Title: "Money received", Body: strings.Repeat(body, rapid.IntRange(1, 60).Draw(t, "times")), Seq: 1 << 47, NotificationID: uuid.Max, TransactionID: uuid.Max}
		for limit, wrap := range map[int]func(Message) any{
			maxWebPushBytes: func(m Message) any { return m }, maxAPNsBytes: apnsPayload,
			maxFCMBytes - 1: func(m Message) any { return fcmRequest(longToken, m, false) },
		} {
			var got struct {
				Body    string
				Message struct{ Data struct{ Body string } }
			}
			fitted := message.fit(limit, wrap)
			err := json.Unmarshal(fitted, &got)
			kept, cut := strings.CutSuffix(got.Body+got.Message.Data.Body, "…")
			if err != nil || len(fitted) > limit || !strings.HasPrefix(message.Body, kept) || cut == (kept == message.Body) || cut && len(fitted) < limit-12 {
				t.Fatalf("for a limit of %d, got %d bytes (%v): %s", limit, len(fitted), err, fitted)
			}
		}
	})
}

func TestTheVendorsServicesAreKnown(t *testing.T) {
	guard := outbound.Guard{Hosts: vendorHosts}
	for endpoint, origin := range map[string]string{
		"https://fcm.googleapis.com/fcm/send/a":                    "https://fcm.googleapis.com",
		"https://web.push.apple.com:443/a":                         "https://web.push.apple.com",
		"https://WNS2-par02p.notify.windows.com/w/?token=a":        "https://wns2-par02p.notify.windows.com",
		"https://updates.push.services.mozilla.com:8443/wpush/v2/": "https://updates.push.services.mozilla.com:8443",
	} {
		if target, err := guard.Parse(endpoint); err != nil || !slices.Contains(vendorHosts, target.Service) || originOf(must(url.Parse(endpoint))) != origin {
			t.Errorf("%s: %+v, %v", endpoint, target, err)
		}
	}
}

func TestApplesTokenIsRenewedBetweenTwentyMinutesAndAnHour(t *testing.T) {
	key := pem.EncodeToMemory(&pem.Block{Type: "PRIVATE KEY", Bytes: must(x509.MarshalPKCS8PrivateKey(must(ecdsa.GenerateKey(elliptic.P256(), rand.Reader))))})
	synctest.Test(t, func(t *testing.T) {
		tokens := &must(newApple(APNsConfig{Key: key})).bearer
		first := must(tokens.get(t.Context()))
		if time.Sleep(21 * time.Minute); must(tokens.get(t.Context())) != first {
			t.Error("it was renewed too soon")
		}
		time.Sleep(38 * time.Minute)
		second := must(tokens.get(t.Context()))
		if tokens.expire(first); second == first || must(tokens.get(t.Context())) != second {
			t.Error("it should be renewed once, however late a refusal of the old one comes")
		}
	})
}

func TestAFailedSignInIsNotRepeatedForEveryPush(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		asked := 0
		tokens := bearer{mint: func(context.Context) (string, time.Time, error) {
			asked++
			return "", time.Time{}, errors.New("down")
		}}
		for range 15 {
			if _, err := tokens.get(t.Context()); err == nil {
				t.Fatal("the failure was forgotten")
			}
			time.Sleep(mintPause / 10)
		}
		if asked != 2 {
			t.Errorf("asked %d times", asked)
		}
	})
}

func TestAStalledDeviceIsRefusedATurnAndABusyOneWaitsForIt(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		var (
			all         turns
			device      = uuid.New()
			outstanding []func()
		)
		for range requestsPerDevice {
			done, _ := all.take(device)
			outstanding = append(outstanding, done)
		}
		time.AfterFunc(stalledAfter/2, outstanding[0])
		done, waited := all.take(device)
		_, stalled := all.take(device)
		otherDone, other := all.take(uuid.New())
		if !waited || stalled || !other {
			t.Fatalf("got turns %t, %t and %t", waited, stalled, other)
		}
		for _, done := range append(outstanding[1:], done, otherDone) {
			done()
		}
		if len(all.devices) != 0 {
			t.Errorf("%d devices are remembered", len(all.devices))
		}
	})
}
