package mail

import (
	"github.com/prometheus/client_golang/prometheus"
	"github.com/prometheus/client_golang/prometheus/promauto"
)

var (
	queueDepth = promauto.NewGaugeVec(prometheus.GaugeOpts{
		Name: "tillbell_mail_queue_depth",
		Help: "Letters waiting to be sent by any node, up to a million.",
	}, []string{"lane"})
	sentTotal = promauto.NewCounterVec(prometheus.CounterOpts{
		Name: "tillbell_mail_sent_total",
		Help: "Letters that this node delivered.",
	}, []string{"lane"})
	failedTotal = promauto.NewCounterVec(prometheus.CounterOpts{
		Name: "tillbell_mail_failed_total",
		Help: "Tries that failed on this node, by the status that they left the letter in: queued or dead.",
	}, []string{"lane", "status"})
)
