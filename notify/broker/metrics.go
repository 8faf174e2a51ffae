package broker

import (
	"github.com/prometheus/client_golang/prometheus"
	"github.com/prometheus/client_golang/prometheus/promauto"
)

var (
	published = promauto.NewCounter(prometheus.CounterOpts{
		Name: "tillbell_broker_published_total",
		Help: "Events that RabbitMQ confirmed to this node.",
	})
	failures = promauto.NewCounter(prometheus.CounterOpts{
		Name: "tillbell_broker_failures_total",
		Help: "Times that relaying to RabbitMQ failed and began again.",
	})
	connected = promauto.NewGauge(prometheus.GaugeOpts{
		Name: "tillbell_broker_connected",
		Help: "1 while this node is connected to RabbitMQ.",
	})
	backlog = promauto.NewGauge(prometheus.GaugeOpts{
		Name: "tillbell_broker_backlog",
		Help: "Events waiting in the queue, for all nodes together.",
	})
)
