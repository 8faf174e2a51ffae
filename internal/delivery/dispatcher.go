package delivery

import (
	"context"
	"sync"
	"time"

	"github.com/tillbell/tillbell/internal/wake"
)

const (
	// pollInterval finds retries that have fallen due, and deliveries that another process queued.
	pollInterval = time.Second
	// maxWorkers bounds the lanes of one channel that a node works at once. The others wait for one to fall idle.
	maxWorkers = 100

	pruneInterval = 15 * time.Second
	retention     = 7 * 24 * time.Hour
	pruneSize     = 1000
	pruneRest     = 100 * time.Millisecond
)

// Dispatcher keeps a worker on each lane that has something due. Any number may share one queue.
type Dispatcher struct {
	queue   Queue
	senders map[Channel]Sender
	running sync.WaitGroup

	mu      sync.Mutex
	workers map[Channel]map[Lane]*worker
	// start is set while Run runs.
	start func(*worker)
}

// NewDispatcher returns a dispatcher that does nothing until Run. It leaves a channel without a sender to other nodes.
func NewDispatcher(queue Queue, senders map[Channel]Sender) *Dispatcher {
	d := &Dispatcher{queue: queue, senders: senders, workers: map[Channel]map[Lane]*worker{}}
	for channel := range senders {
		d.workers[channel] = map[Lane]*worker{}
	}
	return d
}

// Wake says that something is due in these lanes. It never blocks.
func (d *Dispatcher) Wake(lanes ...Lane) {
	if len(lanes) == 0 {
		return
	}
	d.mu.Lock()
	defer d.mu.Unlock()
	for _, lane := range lanes {
		workers := d.workers[lane.Channel]
		if workers[lane] == nil {
			if workers == nil || d.start == nil || len(workers) >= maxWorkers {
				continue
			}
			workers[lane] = newWorker(lane, d.queue, d.senders[lane.Channel])
			d.start(workers[lane])
		}
		workers[lane].wake.Ring()
	}
}

// Run delivers until ctx ends. It then records what it has sent and gives back the rest, within a few seconds.
func (d *Dispatcher) Run(ctx context.Context) {
	d.startWorkersWith(func(w *worker) {
		d.running.Go(func() {
			w.run(ctx)
			// A ring that comes just now is lost, and the next poll makes up for it.
			d.mu.Lock()
			defer d.mu.Unlock()
			delete(d.workers[w.lane.Channel], w.lane)
		})
	})
	d.running.Go(func() { d.keepMeasuring(ctx) })
	d.running.Go(func() { d.keepPruning(ctx) })
	for ; ctx.Err() == nil; wake.After(ctx, pollInterval) {
		if err := d.poll(ctx); err != nil {
			warn(ctx, "deliveries are held up", err)
		}
	}
	d.startWorkersWith(nil)
	d.running.Wait()
}

func (d *Dispatcher) startWorkersWith(start func(*worker)) {
	d.mu.Lock()
	defer d.mu.Unlock()
	d.start = start
}

func (d *Dispatcher) poll(ctx context.Context) error {
	heads, err := d.queue.Heads(ctx)
	for _, head := range heads {
		if !head.DueAt.After(time.Now()) {
			d.Wake(head.Lane)
		}
	}
	return err
}

// keepPruning removes old deliveries that are sent or dead.
func (d *Dispatcher) keepPruning(ctx context.Context) {
	for ctx.Err() == nil {
		removed, err := d.queue.Prune(ctx, time.Now().Add(-retention), pruneSize)
		if err != nil {
			warn(ctx, "old deliveries were not removed", err)
		}
		if err == nil && removed == pruneSize {
			wake.After(ctx, pruneRest)
		} else {
			wake.After(ctx, pruneInterval)
		}
	}
}
