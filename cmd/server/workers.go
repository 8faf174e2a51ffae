package main

import (
	"context"
	"errors"
	"log/slog"
	"time"

	"github.com/tillbell/tillbell/internal/delivery"
	"github.com/tillbell/tillbell/internal/wake"
)

// background runs work until the core closes, which waits for it.
func (c *core) background(work func(context.Context)) {
	ctx, cancel := context.WithCancel(context.Background())
	done := make(chan struct{})
	go func() {
		defer close(done)
		work(ctx)
	}()
	c.onClose(func() {
		cancel()
		<-done
	})
}

// startWorkers starts what carries on after a commit, and the housekeeping.
func (c *core) startWorkers(ctx context.Context) error {
	senders, err := c.openChannels(ctx)
	if err != nil {
		return err
	}
	dispatcher := delivery.NewDispatcher(c.db.Deliveries(), senders)
	c.dispatcher.Store(dispatcher)
	c.background(dispatcher.Run)
	c.background(c.pruneExpired)
	c.background(c.expireHolds)
	return nil
}

// pruneExpired removes what has expired. Every node may do so at once.
func (c *core) pruneExpired(ctx context.Context) {
	retention := c.settings.NotificationRetention
	ticker := time.NewTicker(min(max(retention/2, 100*time.Millisecond), time.Hour))
	defer ticker.Stop()
	for {
		err := errors.Join(c.db.PruneNotifications(ctx, time.Now().Add(-retention)), c.auth.Sweep(ctx))
		if err != nil && ctx.Err() == nil {
			slog.Warn("housekeeping will try again later", "error", err)
		}
		select {
		case <-ticker.C:
		case <-ctx.Done():
			return
		}
	}
}

// expireHolds announces the holds whose time has come. Their money is available whether or not it runs.
func (c *core) expireHolds(ctx context.Context) {
	for failing := false; wake.After(ctx, time.Second); {
		err := c.bank.ExpireHolds(ctx)
		if err != nil && !failing && ctx.Err() == nil {
			slog.Warn("expired holds will be announced later", "error", err)
		}
		failing = err != nil
	}
}
