package delivery

import (
	"context"
	"time"

	"github.com/prometheus/client_golang/prometheus"
	"github.com/prometheus/client_golang/prometheus/promauto"

	"github.com/tillbell/tillbell/internal/wake"
)

const (
	measureInterval = 5 * time.Second
	// measureShare spaces the measurements of a deep queue, so that they take a fiftieth of the time at most.
	measureShare   = 50
	deepestCounted = 1_000_000
)

var (
	depthGauge = promauto.NewGaugeVec(prometheus.GaugeOpts{
		Name: "tillbell_delivery_queue_depth",
		Help: "Deliveries waiting to be sent by any node, up to a million in each lane.",
	}, []string{"channel"})
	ageGauge = promauto.NewGaugeVec(prometheus.GaugeOpts{
		Name: "tillbell_delivery_oldest_age_seconds",
		Help: "How long the oldest of them has waited.",
	}, []string{"channel"})
	sentTotal = promauto.NewCounterVec(prometheus.CounterOpts{
		Name: "tillbell_delivery_sent_total",
		Help: "Deliveries that this node made.",
	}, []string{"channel"})
	failedTotal = promauto.NewCounterVec(prometheus.CounterOpts{
		Name: "tillbell_delivery_failed_total",
		Help: "Tries that failed on this node, by the status that they left the delivery in: queued or dead.",
	}, []string{"channel", "status"})
)

func (w *worker) count(status Status) {
	if status == Sent {
		sentTotal.WithLabelValues(string(w.lane.Channel)).Inc()
	} else {
		failedTotal.WithLabelValues(string(w.lane.Channel), string(status)).Inc()
	}
	if w.policy.OnResult != nil {
		w.policy.OnResult(status)
	}
}

func (d *Dispatcher) keepMeasuring(ctx context.Context) {
	// A series that first appears with a failure shows no rise.
	for channel := range d.senders {
		sentTotal.WithLabelValues(string(channel))
		failedTotal.WithLabelValues(string(channel), string(Queued))
		failedTotal.WithLabelValues(string(channel), string(Dead))
	}
	for ctx.Err() == nil {
		started := time.Now()
		if err := d.measure(ctx); err != nil {
			warn(ctx, "the delivery queue was not measured", err)
			started = time.Now()
		}
		wake.After(ctx, max(measureInterval, measureShare*time.Since(started)))
	}
}

func (d *Dispatcher) measure(ctx context.Context) error {
	const farAhead = 365 * 24 * time.Hour
	heads, err := d.queue.Heads(ctx)
	if err != nil {
		return err
	}
	now := time.Now()
	depths, ages := map[Channel]int{}, map[Channel]time.Duration{}
	laneDepths := map[Lane]int{}
	for _, head := range heads {
		if laneDepths[head.Lane], err = d.queue.Count(ctx, head.Lane, time.Unix(0, 0), now.Add(farAhead), deepestCounted); err != nil {
			return err
		}
		depths[head.Channel] += laneDepths[head.Lane]
		oldest, err := d.queue.Oldest(ctx, head.Lane)
		if err != nil {
			return err
		}
		if !oldest.IsZero() {
			ages[head.Channel] = max(ages[head.Channel], now.Sub(oldest))
		}
	}
	for channel, sender := range d.senders {
		depthGauge.WithLabelValues(string(channel)).Set(float64(depths[channel]))
		ageGauge.WithLabelValues(string(channel)).Set(ages[channel].Seconds())
		for _, lane := range []Lane{{Channel: channel}, {Channel: channel, Bulk: true}} {
			if tell := sender.Policy(lane).OnDepth; tell != nil {
				tell(laneDepths[lane])
			}
		}
	}
	return nil
}
