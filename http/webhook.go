package http

import (
	"context"
	"time"

	"github.com/gofiber/fiber/v2"
	"github.com/google/uuid"

	"github.com/tillbell/tillbell/auth"
	"github.com/tillbell/tillbell/internal/delivery"
	"github.com/tillbell/tillbell/internal/fault"
	"github.com/tillbell/tillbell/internal/page"
	"github.com/tillbell/tillbell/notify/webhook"
)

func (s *Server) webhookRoutes() []route {
	const one = "/admin/webhooks/{webhookId}"
	read, write := holding(auth.WebhooksRead), holding(auth.WebhooksWrite)
	return providedBy(s.Webhooks, []route{
		on(post, "/admin/webhooks", write, "Add a webhook", s.createWebhook).answering(fiber.StatusCreated),
		on(get, "/admin/webhooks", read, "List the webhooks", s.webhooks),
		on(get, one, read, "Read a webhook", s.webhook),
		on(put, one, write, "Change a webhook, or turn it on or off", s.updateWebhook),
		on(del, one, write, "Remove a webhook", s.deleteWebhook),
		on(post, one+"/rotate", write, "Give a webhook a new secret", s.rotateWebhook),
		on(post, one+"/test", write, "Send a webhook the event webhook.test", s.testWebhook).answering(fiber.StatusAccepted),
		on(get, one+"/deliveries", read, "List a webhook's deliveries", s.webhookDeliveries),
		on(post, one+"/replay", write, "Send deliveries again", s.replayWebhook),
	})
}

type webhookRef struct {
	WebhookID uuid.UUID `path:"webhookId"`
}

func (s *Server) createWebhook(ctx context.Context, c *call, in webhook.Registration) (webhook.Revealed, error) {
	return s.Webhooks.Create(ctx, c.Actor, in)
}

func (s *Server) webhooks(ctx context.Context, _ *call, in paging) (page.Of[webhook.Webhook], error) {
	return s.Webhooks.List(ctx, in.request())
}

func (s *Server) webhook(ctx context.Context, _ *call, in webhookRef) (*webhook.Webhook, error) {
	return s.Webhooks.Find(ctx, in.WebhookID)
}

type webhookEdit struct {
	webhookRef
	webhook.Edit
}

func (s *Server) updateWebhook(ctx context.Context, c *call, in webhookEdit) (*webhook.Webhook, error) {
	return s.Webhooks.Update(ctx, c.Actor, in.WebhookID, in.Edit)
}

func (s *Server) deleteWebhook(ctx context.Context, c *call, in webhookRef) (message, error) {
	return message{"Webhook removed"}, s.Webhooks.Delete(ctx, c.Actor, in.WebhookID)
}

func (s *Server) rotateWebhook(ctx context.Context, c *call, in webhookRef) (webhook.Revealed, error) {
	return s.Webhooks.Rotate(ctx, c.Actor, in.WebhookID)
}

type webhookTest struct {
	DeliveryID uuid.UUID `json:"deliveryId"`
}

func (s *Server) testWebhook(ctx context.Context, c *call, in webhookRef) (webhookTest, error) {
	id, err := s.Webhooks.Test(ctx, c.Actor, in.WebhookID)
	return webhookTest{id}, err
}

type deliveryQuery struct {
	webhookRef
	paging
	Status delivery.Status `query:"status"`
}

func (s *Server) webhookDeliveries(ctx context.Context, _ *call, in deliveryQuery) (page.Of[webhook.Delivery], error) {
	return s.Webhooks.Deliveries(ctx, in.WebhookID, in.Status, in.request())
}

type replayRequest struct {
	webhookRef
	DeliveryID *uuid.UUID `json:"deliveryId,omitempty" doc:"One delivery, whatever its status."`
	From       *moment    `json:"from,omitempty" doc:"All that have died since this date or time. UTC unless it has an offset."`
}

func (r replayRequest) Check(p *fault.Problems) {
	switch {
	case r.DeliveryID == nil && r.From == nil:
		p.Add(fault.MissingField, "deliveryId", "or from is required")
	case r.DeliveryID != nil && r.From != nil:
		p.Add(fault.InvalidInput, "from", "cannot be given with deliveryId")
	}
}

type webhookReplay struct {
	Replayed int `json:"replayed"`
}

func (s *Server) replayWebhook(ctx context.Context, c *call, in replayRequest) (webhookReplay, error) {
	if in.DeliveryID != nil {
		return webhookReplay{1}, s.Webhooks.Replay(ctx, c.Actor, in.WebhookID, *in.DeliveryID)
	}
	count, err := s.Webhooks.ReplayDead(ctx, c.Actor, in.WebhookID, in.From.covers(time.UTC).Start)
	return webhookReplay{count}, err
}
