// Package push reaches browsers and phones, by Web Push, Firebase Cloud Messaging and Apple's push service.
package push

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"net/netip"
	"slices"
	"sync"
	"time"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/internal/brand"
	"github.com/tillbell/tillbell/internal/delivery"
	"github.com/tillbell/tillbell/internal/outbound"
)

const (
	// timeToLive is how long a push service keeps a push for a device that is off.
	timeToLive = 24 * time.Hour

	// The wait doubles from firstRetry to longestRetry, so a push is tried for about a day.
	firstRetry   = 2 * time.Second
	longestRetry = 15 * time.Minute
	maxAttempts  = 100
	// stalledWait is how long the pushes of a device that is not answering step aside.
	stalledWait = 5 * time.Second
)

// Config sets up the kinds of device. Web Push always is.
type Config struct {
	Store Store
	Brand brand.Brand
	// Contact tells push services whom to write to about the bank: an https or mailto URL.
	Contact string
	// Hosts lists Web Push services besides the browser vendors'.
	Hosts []string
	// ExemptNetworks may hold a Web Push endpoint whatever its address, scheme and host.
	ExemptNetworks []netip.Prefix
	// FCM and APNs are nil when they are not set up.
	FCM  *FCMConfig
	APNs *APNsConfig
}

// protocol is one kind of push service.
type protocol interface {
	// accept checks an address as it was sent, and returns it as it is kept, with the name of its service.
	accept(ctx context.Context, sent Address) (kept Address, service string, err error)
	send(ctx context.Context, to Address, message Message, try delivery.Delivery) delivery.Result
}

// Service keeps users' devices, and is the delivery queue's sender to them.
type Service struct {
	store     Store
	brand     brand.Brand
	protocols map[Kind]protocol
	publicKey string
	turns     turns
	// forgetting keeps a broadcast that finds many devices gone from crowding the database's writers.
	forgetting sync.Mutex
}

// New makes the bank's VAPID key, if this is its first start. It connects to no push service.
func New(ctx context.Context, config Config) (*Service, error) {
	web, err := newWebPush(ctx, config)
	if err != nil {
		return nil, fmt.Errorf("read the key for Web Push: %w", err)
	}
	s := &Service{store: config.Store, brand: config.Brand, protocols: map[Kind]protocol{Web: web}, publicKey: web.publicKey}
	if config.FCM != nil {
		if s.protocols[FCM], err = newFirebase(*config.FCM); err != nil {
			return nil, fmt.Errorf("FCM_CREDENTIALS %w", err)
		}
	}
	if config.APNs != nil {
		if s.protocols[APNs], err = newApple(*config.APNs); err != nil {
			return nil, fmt.Errorf("APNS_KEY %w", err)
		}
	}
	return s, nil
}

// PublicKey is what a browser subscribes with, in base64url.
func (s *Service) PublicKey() string { return s.publicKey }

// Policy gives broadcasts fewer requests at once than what someone is waiting for.
func (*Service) Policy(lane delivery.Lane) delivery.Policy {
	policy := delivery.Policy{
		BatchSize: 256, PerSend: 1, Parallel: 128, Lease: 10 * time.Second, Rest: 50 * time.Millisecond,
		Backoff: delivery.Doubling(firstRetry, longestRetry, maxAttempts),
	}
	if lane.Bulk {
		policy.Parallel = 64
	}
	return policy
}

// Prepare reads the devices as they are now, so one that was removed or has changed hands gets nothing more.
func (s *Service) Prepare(ctx context.Context, _ delivery.Lane, batch []*delivery.Try) (delivery.Send, error) {
	ids := make([]uuid.UUID, len(batch))
	for i, try := range batch {
		ids[i], _ = uuid.Parse(try.Recipient) // No device has the nil id.
	}
	found, err := s.store.Addressed(ctx, ids)
	devices := make(map[string]Device, len(found))
	for _, device := range found {
		devices[device.ID.String()] = device
	}
	return delivery.OneByOne(func(ctx context.Context, try *delivery.Try) {
		device, exists := devices[try.Recipient]
		if !exists {
			try.Drop()
			return
		}
		done, ok := s.turns.take(device.ID)
		if !ok {
			try.Postpone(stalledWait)
			return
		}
		defer done()
		// People uninstall apps every day, so that is no failure. If the device stays, the next try learns the same and removes it.
		if result := s.send(ctx, device, try.Delivery); errors.Is(result.Err, errGone) && s.forget(ctx, device) == nil {
			try.Drop()
		} else {
			try.Finish(result)
		}
	}), err
}

func (s *Service) forget(ctx context.Context, device Device) error {
	s.forgetting.Lock()
	defer s.forgetting.Unlock()
	return s.store.Forget(ctx, device.ID)
}

func (s *Service) send(ctx context.Context, device Device, d delivery.Delivery) delivery.Result {
	var message Message
	if err := errors.Join(device.Unreadable, json.Unmarshal(d.Body, &message)); err != nil {
		return delivery.Result{Err: err, Final: true}
	}
	protocol, ready := s.protocols[device.Kind]
	if !ready {
		return delivery.Result{Err: fmt.Errorf("%s is not set up on this node", device.Kind)}
	}
	if device.Kind == Web {
		message.Bank, message.Icon = s.brand.Name(), s.brand.IconURL()
	}
	return protocol.send(ctx, device.Address, message, d)
}

// judge reads an answer as all three protocols mean it. Only a refusal of the message itself is final:
// a refusal of the bank's credentials or settings can be mended while the push waits.
func judge(reply outbound.Reply, reason string, gone bool) delivery.Result {
	result := delivery.Result{
		Err: reply.Err(), Code: reply.Status, RetryAfter: reply.RetryAfter,
		Final: slices.Contains([]int{http.StatusBadRequest, http.StatusRequestEntityTooLarge}, reply.Status),
	}
	switch {
	case gone:
		result.Err = fmt.Errorf("%w: %w", errGone, result.Err)
	case result.Err != nil && reason != "":
		result.Err = fmt.Errorf("%w: %s", result.Err, reason)
	}
	return result
}
