package http

import (
	"context"

	"github.com/gofiber/fiber/v2"
	"github.com/google/uuid"

	"github.com/tillbell/tillbell/notify/push"
)

func (s *Server) pushRoutes() []route {
	return providedBy(s.Push, []route{
		on(get, "/push/key", public, "Read the key with which a browser subscribes", s.pushKey),
		on(post, "/push/devices", signedIn, "Have pushes sent to a device of this login", s.registerDevice).answering(fiber.StatusCreated),
		on(get, "/push/devices", signedIn, "List your devices", s.devices),
		on(del, "/push/devices/{deviceId}", signedIn, "Stop the pushes to a device", s.removeDevice),
		on(post, "/push/devices/{deviceId}/test", signedIn, "Send a device a push", s.testDevice).answering(fiber.StatusAccepted),
	})
}

type pushKeyView struct {
	PublicKey string `json:"publicKey" doc:"The VAPID key, in base64url."`
}

func (s *Server) pushKey(context.Context, *call, none) (pushKeyView, error) {
	return pushKeyView{s.Push.PublicKey()}, nil
}

func (s *Server) registerDevice(ctx context.Context, c *call, in push.Registration) (push.Device, error) {
	return s.Push.Register(ctx, c.Actor, c.SessionID, in)
}

func (s *Server) devices(ctx context.Context, c *call, _ none) ([]push.Device, error) {
	return s.Push.Devices(ctx, c.UserID, c.SessionID)
}

type deviceRef struct {
	DeviceID uuid.UUID `path:"deviceId"`
}

func (s *Server) removeDevice(ctx context.Context, c *call, in deviceRef) (message, error) {
	return message{"Device removed"}, s.Push.Remove(ctx, c.Actor, in.DeviceID)
}

func (s *Server) testDevice(ctx context.Context, c *call, in deviceRef) (message, error) {
	return message{"Push queued"}, s.Push.Test(ctx, c.Actor, in.DeviceID)
}
