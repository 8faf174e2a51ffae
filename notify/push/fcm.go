package push

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"regexp"
	"strconv"
	"time"

	"github.com/golang-jwt/jwt/v5"
	"github.com/google/uuid"
	"golang.org/x/oauth2"
	grant "golang.org/x/oauth2/jwt"

	"github.com/tillbell/tillbell/internal/delivery"
	"github.com/tillbell/tillbell/internal/fault"
	"github.com/tillbell/tillbell/internal/outbound"
)

const (
	fcmEndpoint = "https://fcm.googleapis.com"
	fcmScope    = "https://www.googleapis.com/auth/firebase.messaging"
	maxFCMBytes = 4096
	// fcmQuotaWait is the least that Firebase asks a sender to wait after a 429 that names no time.
	fcmQuotaWait = time.Minute
)

var fcmTokenPattern = regexp.MustCompile(`^[\w:.-]{1,1000}$`)

// FCMConfig sets up Firebase Cloud Messaging.
type FCMConfig struct {
	// Credentials is the content of a service account's JSON file.
	Credentials []byte
	// Endpoint is Google's when it is empty.
	Endpoint string
}

// firebase is FCM's HTTP v1 API.
type firebase struct {
	client *http.Client
	url    string
	bearer bearer
}

func newFirebase(config FCMConfig) (*firebase, error) {
	var account struct {
		ProjectID    string `json:"project_id"`
		PrivateKeyID string `json:"private_key_id"`
		PrivateKey   string `json:"private_key"`
		ClientEmail  string `json:"client_email"`
		TokenURI     string `json:"token_uri"`
	}
	if json.Unmarshal(config.Credentials, &account) != nil || account.ProjectID == "" || account.ClientEmail == "" || account.TokenURI == "" {
		return nil, errors.New("must be a service account's JSON file, with project_id, client_email, private_key and token_uri")
	}
	if _, err := jwt.ParseRSAPrivateKeyFromPEM([]byte(account.PrivateKey)); err != nil {
		return nil, errors.New("must have an RSA key in PEM as its private_key")
	}
	f := &firebase{
		client: outbound.Trusting(false),
		url:    cmp.Or(config.Endpoint, fcmEndpoint) + "/v1/projects/" + url.PathEscape(account.ProjectID) + "/messages:send",
	}
	signIn := grant.Config{
		Email: account.ClientEmail, PrivateKey: []byte(account.PrivateKey), PrivateKeyID: account.PrivateKeyID,
		Scopes: []string{fcmScope}, TokenURL: account.TokenURI,
	}
	f.bearer.mint = func(ctx context.Context) (string, time.Time, error) {
		token, err := signIn.TokenSource(context.WithValue(ctx, oauth2.HTTPClient, f.client)).Token()
		if err != nil {
			return "", time.Time{}, fmt.Errorf("sign in with FCM_CREDENTIALS: %w", err)
		}
		return token.AccessToken, time.Now().Add(time.Until(cmp.Or(token.Expiry, time.Now().Add(time.Hour))) * 5 / 6), nil
	}
	return f, nil
}

func (*firebase) accept(_ context.Context, sent Address) (Address, string, error) {
	return Address{Token: sent.Token}, string(FCM), checkToken(sent.Token, fcmTokenPattern, "must be the registration token that Firebase gave")
}

func checkToken(token string, pattern *regexp.Regexp, otherwise string) error {
	switch {
	case token == "":
		return fault.Field(fault.MissingField, "token", "is required")
	case !pattern.MatchString(token):
		return fault.Field(fault.InvalidInput, "token", "%s", otherwise)
	default:
		return nil
	}
}

func (f *firebase) send(ctx context.Context, to Address, message Message, d delivery.Delivery) delivery.Result {
	token, err := f.bearer.get(ctx)
	if err != nil {
		return delivery.Result{Err: err}
	}
	body := message.fit(maxFCMBytes, func(m Message) any { return fcmRequest(to, m, d.Bulk) })
	reply, err := outbound.Post(ctx, f.client, f.url, http.Header{"Authorization": {"Bearer " + token}, "Content-Type": {"application/json"}}, body)
	if err != nil {
		return delivery.Result{Err: err}
	}
	reason := fcmReason(reply.Body)
	switch {
	// This other 401 is about the project's key at Apple, and not about our token.
	case reply.Status == http.StatusUnauthorized && reason != "THIRD_PARTY_AUTH_ERROR":
		f.bearer.expire(token)
	case reply.Status == http.StatusTooManyRequests:
		reply.RetryAfter = cmp.Or(reply.RetryAfter, fcmQuotaWait)
	}
	// A bare 404 may be a wrong project or a proxy's, which says nothing of the device.
	return judge(reply, reason, !reply.OK() && reason == "UNREGISTERED")
}

// fcmRequest has the system show the notification, and gives the app the same as data, whose values must be strings.
func fcmRequest(to Address, m Message, bulk bool) any {
	type object = map[string]any
	data := map[string]string{
		"title": m.Title, "body": m.Body, "event": m.Event, "seq": strconv.FormatInt(m.Seq, 10), "notificationId": m.NotificationID.String(),
	}
	for name, id := range map[string]uuid.UUID{"transactionId": m.TransactionID, "holdId": m.HoldID, "accountId": m.AccountID} {
		if id != uuid.Nil {
			data[name] = id.String()
		}
	}
	priority := "HIGH"
	if bulk {
		priority = "NORMAL"
	}
	return object{"message": object{
		"token":        to.Token,
		"notification": object{"title": m.Title, "body": m.Body},
		"data":         data,
		// A repeat takes the place of the notification that has its tag.
		"android": object{"priority": priority, "ttl": fmt.Sprintf("%.0fs", timeToLive.Seconds()), "notification": object{"tag": m.NotificationID}},
	}}
}

// fcmReason returns FCM's own code for a failure, or else Google's general one.
func fcmReason(body []byte) string {
	var answer struct {
		Error struct {
			Status  string
			Details []struct{ ErrorCode string }
		}
	}
	_ = json.Unmarshal(body, &answer) // A proxy's answer has no reason.
	for _, detail := range answer.Error.Details {
		if detail.ErrorCode != "" {
			return detail.ErrorCode
		}
	}
	return answer.Error.Status
}
