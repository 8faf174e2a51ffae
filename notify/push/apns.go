package push

import (
	"cmp"
	"context"
	"crypto/elliptic"
	"encoding/hex"
	"encoding/json"
	"errors"
	"net/http"
	"regexp"
	"slices"
	"strconv"
	"time"

	"github.com/golang-jwt/jwt/v5"

	"github.com/tillbell/tillbell/internal/delivery"
	"github.com/tillbell/tillbell/internal/outbound"
)

const (
	apnsEndpoint = "https://api.push.apple.com"
	maxAPNsBytes = 4096
	// Apple refuses a token that is an hour old, and one that is renewed within twenty minutes.
	apnsRenewal = 50 * time.Minute
)

// The token goes into a URL's path. Apple says not to count on its form.
var apnsTokenPattern = regexp.MustCompile(`^[\w-]{1,400}$`)

// Apple answers these with 400, but they are faults of the settings or of the connection, and not of the push.
var apnsRetryableReasons = []string{"IdleTimeout", "BadTopic", "MissingTopic", "TopicDisallowed"}

// APNsConfig sets up Apple's push service.
type APNsConfig struct {
	// Key is the content of a .p8 file.
	Key           []byte
	KeyID, TeamID string
	// Topic is the app's bundle id.
	Topic string
	// Endpoint is Apple's production one when it is empty.
	Endpoint string
}

// apple is the provider API of APNs, which speaks only HTTP/2.
type apple struct {
	client *http.Client
	url    string
	topic  string
	bearer bearer
}

func newApple(config APNsConfig) (*apple, error) {
	key, err := jwt.ParseECPrivateKeyFromPEM(config.Key)
	if err != nil || key.Curve != elliptic.P256() {
		return nil, errors.New("must be the .p8 file that Apple gave: a P-256 key in PEM")
	}
	a := &apple{client: outbound.Trusting(true), url: cmp.Or(config.Endpoint, apnsEndpoint) + "/3/device/", topic: config.Topic}
	a.bearer.mint = func(context.Context) (string, time.Time, error) {
		now := time.Now()
		token := jwt.NewWithClaims(jwt.SigningMethodES256, jwt.MapClaims{"iss": config.TeamID, "iat": now.Unix()})
		token.Header["kid"] = config.KeyID
		signed, err := token.SignedString(key)
		return signed, now.Add(apnsRenewal), err
	}
	return a, nil
}

func (*apple) accept(_ context.Context, sent Address) (Address, string, error) {
	if raw, err := hex.DecodeString(sent.Token); err == nil {
		sent.Token = hex.EncodeToString(raw) // One device, in either letter case.
	}
	return Address{Token: sent.Token}, string(APNs), checkToken(sent.Token, apnsTokenPattern, "must be the device token in hexadecimal")
}

func (a *apple) send(ctx context.Context, to Address, message Message, d delivery.Delivery) delivery.Result {
	token, err := a.bearer.get(ctx)
	if err != nil {
		return delivery.Result{Err: err}
	}
	priority := "10"
	if d.Bulk {
		priority = "5"
	}
	reply, err := outbound.Post(ctx, a.client, a.url+to.Token, http.Header{
		"Authorization":   {"bearer " + token},
		"Content-Type":    {"application/json"},
		"Apns-Id":         {d.ID.String()},
		"Apns-Topic":      {a.topic},
		"Apns-Push-Type":  {"alert"},
		"Apns-Priority":   {priority},
		"Apns-Expiration": {strconv.FormatInt(time.Now().Add(timeToLive).Unix(), 10)},
		// A repeat takes the place of the first.
		"Apns-Collapse-Id": {message.NotificationID.String()},
	}, message.fit(maxAPNsBytes, apnsPayload))
	if err != nil {
		return delivery.Result{Err: err}
	}
	var answer struct{ Reason string }
	_ = json.Unmarshal(reply.Body, &answer) // Success has no body.
	if answer.Reason == "ExpiredProviderToken" {
		a.bearer.expire(token)
	}
	// BadDeviceToken is not gone: every token is bad in the wrong environment.
	result := judge(reply, answer.Reason, reply.Status == http.StatusGone)
	result.Final = result.Final && !slices.Contains(apnsRetryableReasons, answer.Reason)
	return result
}

// apnsPayload has the system show the notification, and gives the app the message beside it.
func apnsPayload(m Message) any {
	return struct {
		APS any `json:"aps"`
		Message
	}{map[string]any{"alert": map[string]string{"title": m.Title, "body": m.Body}, "sound": "default"}, m}
}
