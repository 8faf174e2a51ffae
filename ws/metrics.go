package ws

import (
	"github.com/prometheus/client_golang/prometheus"
	"github.com/prometheus/client_golang/prometheus/promauto"
)

var (
	openConnections = promauto.NewGauge(prometheus.GaugeOpts{
		Name: "tillbell_ws_connections",
		Help: "Open connections, over every transport.",
	})
	followedStreams = promauto.NewGauge(prometheus.GaugeOpts{
		Name: "tillbell_ws_streams",
		Help: "Streams that this node follows: its connected users, and the shared topics in use.",
	})
	deliveryDelay = promauto.NewHistogram(prometheus.HistogramOpts{
		Name:    "tillbell_ws_delivery_delay_seconds",
		Help:    "Time from commit to socket, for the oldest event in each write that came over the bus.",
		Buckets: prometheus.ExponentialBuckets(0.00025, 2, 15),
	})
	evictions = promauto.NewCounter(prometheus.CounterOpts{
		Name: "tillbell_ws_evictions_total",
		Help: "Connections closed as slow consumers.",
	})
	gapFills = promauto.NewCounter(prometheus.CounterOpts{
		Name: "tillbell_ws_gap_fills_total",
		Help: "Times that a stream's events did not come over the bus and were taken from the database.",
	})
	historyReads = promauto.NewCounter(prometheus.CounterOpts{
		Name: "tillbell_ws_history_reads_total",
		Help: "Pages of events read from the database, to resume or to fill a gap.",
	})
	rewinds = promauto.NewCounter(prometheus.CounterOpts{
		Name: "tillbell_ws_rewinds_total",
		Help: "Streams whose announced events or revocations the database has lost, as in a failover to a replica that was behind.",
	})
	resyncs = promauto.NewCounter(prometheus.CounterOpts{
		Name: "tillbell_ws_resyncs_total",
		Help: "Subscriptions that could not resume and were sent RESYNC.",
	})
)
