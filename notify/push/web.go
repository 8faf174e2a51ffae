package push

import (
	"context"
	"crypto/ecdsa"
	"crypto/elliptic"
	"crypto/rand"
	"encoding/base64"
	"net/http"
	"net/url"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/golang-jwt/jwt/v5"
	lru "github.com/hashicorp/golang-lru/v2"

	"github.com/tillbell/tillbell/internal/delivery"
	"github.com/tillbell/tillbell/internal/fault"
	"github.com/tillbell/tillbell/internal/outbound"
)

const (
	// A VAPID token may last a day. Half of that leaves room for clocks that differ.
	vapidLifetime = 12 * time.Hour
	vapidOrigins  = 256
)

// vendorHosts are the push services of Chrome, Safari, Edge and Firefox.
var vendorHosts = []string{"googleapis.com", "push.apple.com", "notify.windows.com", "push.services.mozilla.com"}

// webPush is RFC 8030, with the bank named as RFC 8292 says.
type webPush struct {
	client    *outbound.Client
	key       *ecdsa.PrivateKey
	publicKey string
	contact   string
	tokens    *lru.Cache[string, *bearer]
}

func newWebPush(ctx context.Context, config Config) (*webPush, error) {
	key, err := signingKey(ctx, config.Store)
	if err != nil {
		return nil, err
	}
	public, err := key.PublicKey.Bytes()
	if err != nil {
		return nil, err
	}
	tokens, err := lru.New[string, *bearer](vapidOrigins)
	return &webPush{
		client: outbound.NewClient(outbound.Guard{Exempt: config.ExemptNetworks, Hosts: slices.Concat(vendorHosts, config.Hosts)}),
		key:    key, publicKey: base64.RawURLEncoding.EncodeToString(public), contact: config.Contact, tokens: tokens,
	}, err
}

func signingKey(ctx context.Context, store Store) (*ecdsa.PrivateKey, error) {
	fresh, err := ecdsa.GenerateKey(elliptic.P256(), rand.Reader)
	if err != nil {
		return nil, err
	}
	raw, err := fresh.Bytes()
	if err != nil {
		return nil, err
	}
	if raw, err = store.SigningKey(ctx, raw); err != nil {
		return nil, err
	}
	return ecdsa.ParseRawPrivateKey(elliptic.P256(), raw)
}

func (w *webPush) accept(ctx context.Context, sent Address) (Address, string, error) {
	var (
		p      fault.Problems
		target outbound.Target
		err    error
	)
	if sent.Endpoint == "" {
		p.Add(fault.MissingField, "endpoint", "is required")
	} else if target, err = w.client.Check(ctx, sent.Endpoint); err != nil {
		p.Add(fault.InvalidInput, "endpoint", "%s", err)
	}
	if sent.Keys == (Keys{}) {
		p.Add(fault.MissingField, "keys", "is required")
	} else {
		sent.Keys.read(&p)
	}
	return Address{Endpoint: sent.Endpoint, Keys: sent.Keys}, target.Service, p.Err()
}

func (w *webPush) send(ctx context.Context, to Address, message Message, d delivery.Delivery) delivery.Result {
	target, err := w.client.Parse(to.Endpoint)
	if err != nil {
		return delivery.Result{Err: fault.Field(fault.InvalidInput, "endpoint", "%s", err)}
	}
	body, err := encrypt(message.fit(maxWebPushBytes, func(m Message) any { return m }), to.Keys)
	if err != nil {
		return delivery.Result{Err: err, Final: true}
	}
	token, err := w.bearerFor(originOf(target.URL)).get(ctx)
	if err != nil {
		return delivery.Result{Err: err}
	}
	urgency := "high"
	if d.Bulk {
		urgency = "normal"
	}
	reply, err := w.client.Post(ctx, target, http.Header{
		"Authorization":    {"vapid t=" + token + ", k=" + w.publicKey},
		"Content-Encoding": {"aes128gcm"},
		"Content-Type":     {"application/octet-stream"},
		"Ttl":              {strconv.Itoa(int(timeToLive.Seconds()))},
		"Urgency":          {urgency},
	}, body)
	if err != nil {
		return delivery.Result{Err: err}
	}
	return judge(reply, "", reply.Status == http.StatusNotFound || reply.Status == http.StatusGone)
}

func (w *webPush) bearerFor(origin string) *bearer {
	if known, ok := w.tokens.Get(origin); ok {
		return known
	}
	fresh := &bearer{mint: func(context.Context) (string, time.Time, error) {
		now := time.Now()
		claims := jwt.MapClaims{"aud": origin, "exp": now.Add(vapidLifetime).Unix(), "sub": w.contact}
		token, err := jwt.NewWithClaims(jwt.SigningMethodES256, claims).SignedString(w.key)
		return token, now.Add(vapidLifetime / 2), err
	}}
	w.tokens.Add(origin, fresh)
	return fresh
}

func originOf(endpoint *url.URL) string {
	usualPort := ":443"
	if endpoint.Scheme == "http" {
		usualPort = ":80"
	}
	return endpoint.Scheme + "://" + strings.TrimSuffix(strings.ToLower(endpoint.Host), usualPort)
}
