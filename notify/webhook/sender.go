package webhook

import (
	"context"
	"crypto/hmac"
	"crypto/sha256"
	"encoding/base64"
	"errors"
	"fmt"
	"log/slog"
	"math/rand/v2"
	"net/http"
	"slices"
	"strconv"
	"strings"
	"sync"
	"time"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/audit"
	"github.com/tillbell/tillbell/internal/delivery"
	"github.com/tillbell/tillbell/notify"
)

const (
	lease = 10 * time.Second
	// longestFailure is how long an endpoint may go without a success before it is turned off.
	longestFailure = 5 * 24 * time.Hour
)

// retryWaits comes to three days. It starts close together, so that a receiver's restart costs seconds.
var retryWaits = []time.Duration{
	5 * time.Second, 10 * time.Second, 30 * time.Second, time.Minute, 5 * time.Minute, 15 * time.Minute, 30 * time.Minute,
	time.Hour, 2 * time.Hour, 4 * time.Hour, 8 * time.Hour, 12 * time.Hour, 20 * time.Hour, 24 * time.Hour,
}

// backoff varies each wait by a tenth, so that what failed together does not return together.
func backoff(attempts int) (time.Duration, bool) {
	if attempts > len(retryWaits) {
		return 0, false
	}
	wait := retryWaits[attempts-1]
	return wait - wait/10 + rand.N(wait/5), true //nolint:gosec // only spreads load
}

// Policy is the same for every webhook, each of which is a lane.
func (*Service) Policy(delivery.Lane) delivery.Policy {
	return delivery.Policy{BatchSize: 256, PerSend: 1, Parallel: 64, Lease: lease, Rest: 50 * time.Millisecond, Backoff: backoff}
}

// Prepare reads the webhook as it is now, so a new URL or secret holds on every node at once.
func (s *Service) Prepare(ctx context.Context, lane delivery.Lane, _ []*delivery.Try) (delivery.Send, error) {
	id, err := uuid.Parse(lane.Destination)
	if err != nil {
		return nil, err
	}
	webhook, err := s.store.Webhook(ctx, id)
	health := &health{store: s.store, seen: webhook}
	return delivery.OneByOne(func(ctx context.Context, try *delivery.Try) {
		switch {
		case webhook == nil:
			try.Drop()
		case !webhook.Active && try.Kind != string(testEvent):
			try.Finish(delivery.Result{Err: errors.New("the webhook is off"), Final: true})
		case !slices.Contains(webhook.Events, notify.RoutingKey(try.Kind)) && try.Kind != string(testEvent):
			// Whoever chose the present URL needed only the permissions of the present types.
			try.Finish(delivery.Result{Err: errors.New("the webhook no longer gets this type"), Final: true})
		default:
			result := s.post(ctx, webhook, try.Delivery)
			health.note(ctx, result)
			try.Finish(result)
		}
	}), err
}

func (s *Service) post(ctx context.Context, webhook *Webhook, d delivery.Delivery) delivery.Result {
	target, err := s.client.Parse(webhook.URL)
	if err != nil {
		return delivery.Result{Err: fmt.Errorf("the URL %w", err)}
	}
	reply, err := s.client.Post(ctx, target, signedHeader(webhook.Secrets, d.ID.String(), time.Now(), d.Body), d.Body)
	if err != nil {
		return delivery.Result{Err: err}
	}
	return delivery.Result{Err: reply.Err(), Code: reply.Status, RetryAfter: reply.RetryAfter, Final: reply.Status == http.StatusGone}
}

func signedHeader(secrets []Secret, id string, at time.Time, body []byte) http.Header {
	timestamp := strconv.FormatInt(at.Unix(), 10)
	var signatures []string
	for _, secret := range secrets {
		if !secret.expired(at) {
			mac := hmac.New(sha256.New, secret.Key)
			mac.Write([]byte(id + "." + timestamp + "."))
			mac.Write(body)
			signatures = append(signatures, "v1,"+base64.StdEncoding.EncodeToString(mac.Sum(nil)))
		}
	}
	return http.Header{
		"Content-Type":      {"application/json"},
		"Webhook-Id":        {id},
		"Webhook-Timestamp": {timestamp},
		"Webhook-Signature": {strings.Join(signatures, " ")},
	}
}

// health records what one batch shows of its endpoint. It writes only a change, and each kind of change once.
type health struct {
	store Store
	// seen is the webhook as the batch found it.
	seen                     *Webhook
	recovered, failed, ended sync.Once
}

func (h *health) note(ctx context.Context, result delivery.Result) {
	failing := h.seen.FailingSince != nil
	switch {
	case !h.seen.Active || ctx.Err() != nil:
	case result.Err == nil && failing:
		h.record(ctx, &h.recovered, func(_ Tx, w *Webhook) error {
			w.FailingSince = nil
			return nil
		})
	case result.Err == nil:
	case result.Code == http.StatusGone:
		h.record(ctx, &h.ended, func(tx Tx, w *Webhook) error { return turnOff(ctx, tx, w, "it answered 410 Gone") })
	case !failing || time.Since(*h.seen.FailingSince) >= longestFailure:
		h.record(ctx, &h.failed, func(tx Tx, w *Webhook) error {
			if w.FailingSince == nil {
				w.FailingSince = new(now())
			} else if time.Since(*w.FailingSince) >= longestFailure {
				return turnOff(ctx, tx, w, "it has failed for five days")
			}
			return nil
		})
	}
}

// record leaves alone a webhook that has since been moved or turned off. What it fails to write, a later batch shows again.
func (h *health) record(ctx context.Context, once *sync.Once, change func(Tx, *Webhook) error) {
	once.Do(func() {
		err := h.store.Update(ctx, audit.Actor{}, func(tx Tx) error {
			webhook, err := tx.Webhook(ctx, h.seen.ID)
			if err != nil || webhook == nil || !webhook.Active || webhook.URL != h.seen.URL {
				return err
			}
			if err := change(tx, webhook); err != nil {
				return err
			}
			return tx.SaveWebhook(ctx, webhook)
		})
		if err != nil {
			slog.WarnContext(ctx, "a webhook's health was not recorded", "webhookId", h.seen.ID, "error", err)
		}
	})
}

func turnOff(ctx context.Context, tx Tx, w *Webhook, reason string) error {
	w.Active, w.OffReason = false, reason
	slog.WarnContext(ctx, "a webhook is being turned off", "webhookId", w.ID, "reason", reason)
	tx.Audit(audit.Actor{}.Did("WEBHOOK_DISABLED", uuid.Nil, audit.Details{"webhookId": w.ID, "reason": reason}))
	return tx.AlertStaff(ctx, notify.SecurityAlert{
		Kind:    "WEBHOOK_DISABLED",
		Message: fmt.Sprintf("The webhook %s was turned off, because %s. It gets no events until it is turned on again.", w.ID, reason),
	})
}
