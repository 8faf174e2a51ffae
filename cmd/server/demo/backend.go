package demo

import (
	"context"
	"net"
	"net/http"
	"time"

	"github.com/tillbell/tillbell/notify"
	"github.com/tillbell/tillbell/notify/webhook"
)

// BackEndNetwork is where the demo's webhook has to be allowed to connect.
const BackEndNetwork = "127.0.0.1/32"

// One delivery in so many is refused, so that there are retries to look at.
const deliveriesARefusal = 8

// connectBackEnd adds a webhook, and answers it on this machine until ctx ends.
func (t *Town) connectBackEnd(ctx context.Context, s Services) error {
	listener, err := new(net.ListenConfig).Listen(ctx, "tcp", "127.0.0.1:0")
	if err != nil {
		return err
	}
	server := &http.Server{ReadHeaderTimeout: time.Second, Handler: http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
		if below(deliveriesARefusal) == 0 {
			w.WriteHeader(http.StatusServiceUnavailable)
		}
	})}
	go func() { _ = server.Serve(listener) }() // It ends only by being closed.
	context.AfterFunc(ctx, func() { _ = server.Close() })

	_, err = s.Webhooks.Create(ctx, t.resident("admin").caller.Actor, webhook.Registration{
		URL: "http://" + listener.Addr().String() + "/books", Description: "Bookkeeping",
		Events: []notify.RoutingKey{notify.TransactionCreated, notify.HoldUpdated},
	})
	return err
}
