package broker

import (
	"context"
	"errors"
	"fmt"
	"net"
	"time"

	amqp "github.com/rabbitmq/amqp091-go"
)

const (
	connectWait = 5 * time.Second
	heartbeat   = 10 * time.Second
	goodbyeWait = 500 * time.Millisecond
)

// link is one connection to the broker, with a channel in confirm mode.
type link struct {
	exchange   string
	connection *amqp.Connection
	channel    *amqp.Channel
	// hangUp closes the socket after goodbyeWait, which ends any call that is waiting on it.
	hangUp context.CancelFunc
	// closed is closed when the channel is, and reason then says why.
	closed chan struct{}
	reason error
}

// dial connects and finds the exchange. The link breaks when ctx ends.
func dial(ctx context.Context, url, exchange string) (*link, error) {
	ctx, hangUp := context.WithCancel(ctx)
	l := &link{exchange: exchange, hangUp: hangUp, closed: make(chan struct{})}
	tooSlow := time.AfterFunc(connectWait, hangUp)
	defer tooSlow.Stop()
	if err := l.open(ctx, url); err != nil {
		hangUp()
		return nil, err
	}
	return l, nil
}

func (l *link) open(ctx context.Context, url string) (err error) {
	properties := amqp.NewConnectionProperties()
	properties.SetClientConnectionName("tillbell")
	l.connection, err = amqp.DialConfig(url, amqp.Config{
		Heartbeat:  heartbeat,
		Properties: properties,
		Dial: func(network, address string) (net.Conn, error) {
			socket, err := new(net.Dialer).DialContext(ctx, network, address)
			if err == nil {
				context.AfterFunc(ctx, func() { time.AfterFunc(goodbyeWait, func() { _ = socket.Close() }) })
			}
			return socket, err
		},
	})
	if err != nil {
		return fmt.Errorf("connect: %w", err)
	}
	if err := l.findExchange(); err != nil {
		return err
	}
	closing := l.channel.NotifyClose(make(chan *amqp.Error, 1))
	go func() {
		defer close(l.closed)
		l.reason = errors.New("the connection closed")
		if given := <-closing; given != nil {
			l.reason = fmt.Errorf("the channel closed: %w", given)
		}
	}()
	return l.channel.Confirm(false)
}

// findExchange uses an exchange that exists as it is, whatever its type and arguments, and otherwise declares it.
func (l *link) findExchange() (err error) {
	const durable = true
	if l.channel, err = l.connection.Channel(); err != nil {
		return fmt.Errorf("open a channel: %w", err)
	}
	if l.channel.ExchangeDeclarePassive(l.exchange, amqp.ExchangeTopic, durable, false, false, false, nil) == nil {
		return nil
	}
	// The broker closes a channel that asked for what is not there.
	if l.channel, err = l.connection.Channel(); err != nil {
		return fmt.Errorf("open a channel: %w", err)
	}
	if err := l.channel.ExchangeDeclare(l.exchange, amqp.ExchangeTopic, durable, false, false, false, nil); err != nil {
		return fmt.Errorf("declare the exchange %s: %w", l.exchange, err)
	}
	return nil
}

// publish sends the messages in order, and returns when the broker has taken charge of them all.
func (l *link) publish(messages []Message) error {
	confirmations := make([]*amqp.DeferredConfirmation, len(messages))
	for i, message := range messages {
		var err error
		confirmations[i], err = l.channel.PublishWithDeferredConfirm(l.exchange, message.RoutingKey, false, false, amqp.Publishing{
			MessageId:    message.ID.String(),
			Timestamp:    message.CreatedAt,
			Type:         message.RoutingKey,
			AppId:        "tillbell",
			ContentType:  "application/json",
			DeliveryMode: amqp.Persistent,
			Body:         []byte(message.Body),
		})
		if err != nil {
			return l.explain(fmt.Errorf("publish: %w", err))
		}
	}
	for _, confirmation := range confirmations {
		if !confirmation.Wait() {
			return l.explain(errors.New("the broker refused a message, as it does for a queue that is full"))
		}
	}
	published.Add(float64(len(messages)))
	return nil
}

// explain prefers the broker's own reason, such as a missing permission, when it has closed the channel.
func (l *link) explain(err error) error {
	if !l.channel.IsClosed() {
		return err
	}
	<-l.closed
	return l.reason
}

// close says goodbye, but does not wait long for a broker that has stopped reading.
func (l *link) close() {
	l.hangUp()
	_ = l.connection.Close()
}
