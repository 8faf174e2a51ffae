package ops_test

import (
	"testing"

	amqp "github.com/rabbitmq/amqp091-go"

	"github.com/tillbell/tillbell/test/harness"
)

// rabbit is a broker, as a consumer sees it.
type rabbit struct {
	*harness.Rabbit
}

// allowMemory sets the share of memory past which the broker blocks publishers.
func (r *rabbit) allowMemory(t *testing.T, share string) {
	t.Helper()
	r.Control(t, "set_vm_memory_high_watermark", share)
}

func (r *rabbit) channel(t *testing.T) *amqp.Channel {
	t.Helper()
	connection, err := amqp.Dial(r.URL)
	must(t, err)
	t.Cleanup(func() { connection.Close() })
	channel, err := connection.Channel()
	must(t, err)
	return channel
}

// bind makes a durable queue, named as its exchange, that keeps all of the exchange's messages.
func (r *rabbit) bind(t *testing.T, exchange string, arguments amqp.Table) {
	t.Helper()
	channel := r.channel(t)
	must(t, channel.ExchangeDeclare(exchange, amqp.ExchangeTopic, true, false, false, false, arguments))
	_, err := channel.QueueDeclare(exchange, true, false, false, false, nil)
	must(t, err)
	must(t, channel.QueueBind(exchange, "#", exchange, false, nil))
}

// drain takes every message that a queue holds.
func (r *rabbit) drain(t *testing.T, queue string) []amqp.Delivery {
	t.Helper()
	channel := r.channel(t)
	var deliveries []amqp.Delivery
	for {
		delivery, ok, err := channel.Get(queue, true)
		must(t, err)
		if !ok {
			return deliveries
		}
		deliveries = append(deliveries, delivery)
	}
}
