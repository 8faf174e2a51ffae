package main

import (
	"context"

	"github.com/tillbell/tillbell/http"
	"github.com/tillbell/tillbell/internal/delivery"
	"github.com/tillbell/tillbell/notify"
	"github.com/tillbell/tillbell/notify/broker"
	"github.com/tillbell/tillbell/notify/mail"
	"github.com/tillbell/tillbell/notify/push"
	"github.com/tillbell/tillbell/notify/webhook"
)

// channels is what both the routes and the delivery queue use. A command queues deliveries, and leaves them to a server.
type channels struct {
	chooser  *notify.Chooser
	push     *push.Service
	webhooks *webhook.Service
}

// openChannels returns a sender for each channel that is set up.
func (c *core) openChannels(ctx context.Context) (map[delivery.Channel]delivery.Sender, error) {
	s := c.settings
	pushConfig, err := s.pushConfig(c.db.Push())
	if err != nil {
		return nil, err
	}
	if c.push, err = push.New(ctx, pushConfig); err != nil {
		return nil, err
	}
	c.webhooks = webhook.New(c.db.Webhooks(), s.OutboundAllowedNetworks)
	courier, err := c.newCourier()
	if err != nil {
		return nil, err
	}
	senders := map[delivery.Channel]delivery.Sender{
		delivery.Mail: courier, delivery.Push: c.push, delivery.Webhook: c.webhooks, delivery.Fanout: notify.Fanout(c.db.ContinueBroadcast),
	}
	if s.RabbitMQURL != "" {
		publisher := broker.NewPublisher(s.RabbitMQURL, s.RabbitMQExchange)
		c.background(publisher.Run)
		senders[delivery.Broker] = publisher
	}
	return senders, nil
}

func (c *core) newCourier() (*mail.Courier, error) {
	transport, err := c.settings.mailTransport()
	if err != nil {
		return nil, err
	}
	return mail.NewCourier(mail.CourierConfig{Transport: transport, From: c.settings.SMTPFrom, Brand: c.settings.brand(), UnsubscribeURL: c.unsubscribeURL})
}

func (c *core) unsubscribeURL(letter mail.Letter) string {
	if token := c.chooser.UnsubscribeToken(letter); token != "" {
		return http.UnsubscribeURL(c.settings.PublicURL, token)
	}
	return ""
}

func (s settings) mailTransport() (mail.Transport, error) {
	if s.SMTPHost == "" {
		return mail.NewMailbox(s.dataPath(mailboxFolder))
	}
	return mail.NewSMTP(mail.SMTPConfig{Host: s.SMTPHost, Port: s.SMTPPort, User: s.SMTPUser, Pass: s.SMTPPass, TLS: s.SMTPTLS, Hello: s.smtpHello()})
}
