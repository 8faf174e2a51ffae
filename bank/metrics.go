package bank

import (
	"time"

	"github.com/prometheus/client_golang/prometheus"
	"github.com/prometheus/client_golang/prometheus/promauto"
)

var (
	batchSize = promauto.NewHistogram(prometheus.HistogramOpts{
		Name:    "tillbell_commit_batch_size",
		Help:    "Orders in one commit of the ledger.",
		Buckets: prometheus.ExponentialBuckets(1, 2, 9),
	})
	batchSeconds = promauto.NewHistogram(prometheus.HistogramOpts{
		Name:    "tillbell_commit_batch_seconds",
		Help:    "Time from taking a batch of orders to its commit.",
		Buckets: prometheus.ExponentialBuckets(0.0005, 2, 14),
	})
	ordersWaiting = promauto.NewGauge(prometheus.GaugeOpts{
		Name: "tillbell_ledger_queue_depth",
		Help: "Orders that are waiting for a commit.",
	})
	ordersSteppedAside = promauto.NewCounter(prometheus.CounterOpts{
		Name: "tillbell_ledger_stepped_aside_total",
		Help: "Orders that left their commit because one of their users was locked elsewhere.",
	})
)

func observeBatch(start time.Time, size int) {
	batchSize.Observe(float64(size))
	batchSeconds.Observe(time.Since(start).Seconds())
}
