package push

import (
	"context"
	"crypto/sha256"
	"errors"
	"slices"
	"time"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/audit"
	"github.com/tillbell/tillbell/internal/delivery"
	"github.com/tillbell/tillbell/internal/fault"
)

const (
	maxDevices    = 20
	maxNameLength = 100
	// testEvent is the event of a push that was asked for. It is in no stream, so its seq is zero.
	testEvent = "TEST"
)

// Kind is the protocol by which a device is reached.
type Kind string

// The kinds of device.
const (
	Web  Kind = "web"
	FCM  Kind = "fcm"
	APNs Kind = "apns"
)

// Values lists every kind.
func (Kind) Values() []Kind { return []Kind{Web, FCM, APNs} }

// Address is how a push service knows a device. Whoever has it can push there, so it is stored sealed and never shown.
type Address struct {
	Endpoint string `json:"endpoint,omitempty" doc:"For web: the subscription's URL."`
	Keys     Keys   `json:"keys,omitzero" doc:"For web: the subscription's keys, in base64url."`
	Token    string `json:"token,omitempty" doc:"For fcm and apns: the device's token."`
}

// Keys is what a browser's pushes are encrypted to.
type Keys struct {
	P256DH string `json:"p256dh"`
	Auth   string `json:"auth"`
}

// Device is a browser or an app that a login wants pushes on.
type Device struct {
	ID        uuid.UUID `json:"deviceId"`
	Kind      Kind      `json:"kind"`
	Name      string    `json:"name"`
	CreatedAt time.Time `json:"createdAt"`
	Current   bool      `json:"current" doc:"Whether it belongs to the login that is asking."`

	UserID    uuid.UUID `json:"-"`
	SessionID uuid.UUID `json:"-"`
	// Service names the push service, each of which has lanes of its own.
	Service string  `json:"-"`
	Address Address `json:"-"`
	// Unreadable is why the stored address did not open, if it did not.
	Unreadable error `json:"-"`
	// Fingerprint is the same whenever the same device is registered.
	Fingerprint []byte `json:"-"`
}

// Registration is a request for pushes.
type Registration struct {
	Kind Kind `json:"kind"`
	Address
	Name string `json:"name,omitempty"`
}

// Check bounds the name. The rest is for the kind to judge.
func (r Registration) Check(p *fault.Problems) { p.MaxLength("name", r.Name, maxNameLength) }

// Store keeps devices.
type Store interface {
	// SigningKey returns the bank's VAPID key, keeping this one if it has none yet.
	SigningKey(ctx context.Context, fresh []byte) ([]byte, error)
	// Devices returns those of a user's live logins, oldest first, without their addresses.
	Devices(ctx context.Context, user uuid.UUID) ([]Device, error)
	// Addressed returns those of the devices that still exist, with their addresses.
	Addressed(ctx context.Context, ids []uuid.UUID) ([]Device, error)
	// Forget removes a device that its service says is gone.
	Forget(ctx context.Context, id uuid.UUID) error
	// Update commits all that change does, or none of it. The caller is locked, and their login still stands.
	Update(ctx context.Context, by audit.Actor, change func(Tx) error) error
}

// Tx changes the caller's devices.
type Tx interface {
	Devices(ctx context.Context, user uuid.UUID) ([]Device, error)
	// SaveDevice takes the place of any device with the same fingerprint, whoever's it is.
	SaveDevice(ctx context.Context, device Device) error
	RemoveDevice(ctx context.Context, id uuid.UUID) error
	Enqueue(delivery.Delivery)
	Audit(audit.Entry)
}

// Register ties a device to the caller's login.
func (s *Service) Register(ctx context.Context, by audit.Actor, session uuid.UUID, r Registration) (Device, error) {
	if err := fault.Check(r); err != nil {
		return Device{}, err
	}
	device := Device{
		ID: uuid.New(), Kind: r.Kind, Name: r.Name, CreatedAt: time.Now().UTC().Truncate(time.Microsecond), Current: true,
		UserID: by.ID, SessionID: session,
	}
	protocol, ready := s.protocols[r.Kind]
	if !ready {
		return Device{}, fault.Field(fault.InvalidInput, "kind", "is not set up at this bank")
	}
	var err error
	if device.Address, device.Service, err = protocol.accept(ctx, r.Address); err != nil {
		return Device{}, err
	}
	sum := sha256.Sum256([]byte(string(r.Kind) + " " + device.Address.Endpoint + device.Address.Token))
	device.Fingerprint = sum[:]

	err = s.store.Update(ctx, by, func(tx Tx) error {
		devices, err := tx.Devices(ctx, by.ID)
		if err != nil {
			return err
		}
		if at := slices.IndexFunc(devices, func(d Device) bool { return slices.Equal(d.Fingerprint, device.Fingerprint) }); at >= 0 {
			if device.ID, device.CreatedAt = devices[at].ID, devices[at].CreatedAt; device.Name == "" {
				device.Name = devices[at].Name
			}
		} else if len(devices) >= maxDevices {
			return fault.New(fault.InvalidInput, "A user may have at most %d devices; remove one first", maxDevices)
		} else {
			tx.Audit(by.Did("PUSH_DEVICE_ADDED", by.ID, audit.Details{"deviceId": device.ID, "kind": device.Kind}))
		}
		return tx.SaveDevice(ctx, device)
	})
	return device, err
}

// Devices lists a user's devices, and marks those of one login.
func (s *Service) Devices(ctx context.Context, user, session uuid.UUID) ([]Device, error) {
	devices, err := s.store.Devices(ctx, user)
	listed := make([]Device, len(devices))
	for i, device := range devices {
		device.Current = device.SessionID == session
		listed[i] = device
	}
	return listed, err
}

// Remove stops the pushes to one of the caller's devices, those that are queued too.
func (s *Service) Remove(ctx context.Context, by audit.Actor, id uuid.UUID) error {
	return s.withDevice(ctx, by, id, func(tx Tx, _ Device) error {
		tx.Audit(by.Did("PUSH_DEVICE_REMOVED", by.ID, audit.Details{"deviceId": id}))
		return tx.RemoveDevice(ctx, id)
	})
}

// Test queues a push to one of the caller's devices, whatever their preferences.
func (s *Service) Test(ctx context.Context, by audit.Actor, id uuid.UUID) error {
	return s.withDevice(ctx, by, id, func(tx Tx, device Device) error {
		message := Message{Title: "Notifications are on", Body: "This device will hear of what happens in your account.", Event: testEvent, NotificationID: uuid.New()}
		tx.Enqueue(delivery.Delivery{
			Lane:   delivery.Lane{Channel: delivery.Push, Destination: device.Service},
			UserID: by.ID, Kind: testEvent, Recipient: id.String(), Body: message.JSON(),
		})
		return nil
	})
}

func (s *Service) withDevice(ctx context.Context, by audit.Actor, id uuid.UUID, change func(Tx, Device) error) error {
	return s.store.Update(ctx, by, func(tx Tx) error {
		devices, err := tx.Devices(ctx, by.ID)
		if err != nil {
			return err
		}
		at := slices.IndexFunc(devices, func(d Device) bool { return d.ID == id })
		if at < 0 {
			return fault.New(fault.NotFound, "No such device")
		}
		return change(tx, devices[at])
	})
}

// errGone is a push service's word that a device will never be reached again.
var errGone = errors.New("the device is gone")
