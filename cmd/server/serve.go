package main

import (
	"context"
	"fmt"
	"io"
	"log/slog"
	"net"
	"time"

	"github.com/google/uuid"
	"github.com/spf13/cobra"

	"github.com/tillbell/tillbell/auth"
	"github.com/tillbell/tillbell/bank/statement"
	"github.com/tillbell/tillbell/http"
	"github.com/tillbell/tillbell/internal/fault"
	"github.com/tillbell/tillbell/internal/ratelimit"
	"github.com/tillbell/tillbell/internal/timerslack"
	"github.com/tillbell/tillbell/notify"
	"github.com/tillbell/tillbell/web"
	"github.com/tillbell/tillbell/ws"
)

const (
	// drainTimeout is how long sockets and accepted requests get to finish.
	drainTimeout = 7 * time.Second
	// exitTimeout ends a shutdown that a hung service is holding up. Whatever was answered has committed.
	exitTimeout = 9500 * time.Millisecond
)

func newServeCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "serve",
		Short: "Migrate the database and serve",
		Args:  cobra.NoArgs,
		RunE: func(command *cobra.Command, _ []string) error {
			s, err := loadSettings()
			if err != nil {
				return err
			}
			startLogging(s)
			keepHeadroom()
			sampleHeapRarely()
			// An embedded database blocks its thread on the disk, and needs the monitor on time.
			if s.DatabaseURL != "" {
				timerslack.Relax()
			}
			return serve(command.Context(), s, command.OutOrStdout(), func(context.Context, *core) {})
		},
	}
}

// serve runs until ctx ends. alongside runs once the server is listening, and must return when its context ends.
func serve(ctx context.Context, s settings, out io.Writer, alongside func(context.Context, *core)) error {
	listener, url, err := listen(ctx, &s)
	if err != nil {
		return err
	}
	defer listener.Close()
	c, err := openCore(ctx, s, time.Now)
	if err != nil {
		return err
	}
	server, hub, err := c.start(ctx, out)
	if err != nil {
		c.close()
		return err
	}

	failed := make(chan error, 1)
	go func() { failed <- server.Serve(listener) }()
	fmt.Fprintln(out, "Tillbell is listening on", url)
	c.background(func(ctx context.Context) { alongside(ctx, c) })
	select {
	case err = <-failed:
	case <-ctx.Done():
	}
	shutDown(c, server, hub, listener)
	return err
}

func (c *core) start(ctx context.Context, out io.Writer) (*http.Server, *ws.Hub, error) {
	renderer, err := statement.New(statement.Config{Brand: c.settings.brand(), Font: c.settings.PDFFont, FontDir: c.settings.PDFFontDir})
	if err != nil {
		return nil, nil, fmt.Errorf("PDF_FONT: %w", err)
	}
	if err := c.serveMetrics(ctx); err != nil {
		return nil, nil, err
	}
	if err := c.startWorkers(ctx); err != nil {
		return nil, nil, err
	}
	if err := c.ensureAdmin(ctx, out); err != nil {
		return nil, nil, err
	}
	if c.settings.SelfServiceCash {
		slog.Warn("SELF_SERVICE_CASH is on: customers can create money by depositing it. Set it to false for a real bank")
	}
	server, hub := c.newServer(renderer)
	return server, hub, nil
}

func (c *core) ensureAdmin(ctx context.Context, out io.Writer) error {
	admin, err := c.auth.EnsureAdmin(ctx, c.settings.AdminEmail, auth.Password(c.settings.AdminPassword))
	if err == nil && admin != nil && admin.Password != "" {
		// This goes to the terminal and never to the log.
		fmt.Fprintf(out, "\nThe first administrator, shown only this once. The password must be changed at sign-in.\n"+
			"  email:    %s\n  password: %s\n\n", admin.Email, admin.Password)
	}
	return err
}

func (c *core) newServer(renderer *statement.Renderer) (*http.Server, *ws.Hub) {
	s := c.settings
	origins := http.Origins{Own: originOf(s.PublicURL), Allowed: s.CORSOrigins}
	hub := ws.New(ws.Config{
		Auth: c.auth, Log: c.db, Failover: c.db, Bus: c.bus, AllowOrigin: origins.Allow, MaxPerUser: s.WSMaxPerUser,
		AccountInfo: func(ctx context.Context, user uuid.UUID) (any, error) { return c.bank.PrimaryAccount(ctx, user) },
	})
	authLimiter := ratelimit.NewExact(c.id+":auth", s.RateLimitAuth, c.redis)
	apiLimiter := ratelimit.New(c.id+":api", s.RateLimitAPI, c.redis)
	keyLimiter := ratelimit.New(c.id+":key", s.RateLimitKey, c.redis)
	c.onClose(authLimiter.Close)
	c.onClose(apiLimiter.Close)
	c.onClose(keyLimiter.Close)

	config := http.Config{
		People: c.auth, Bank: c.bank, Inbox: notify.NewInbox(c.db), Renderer: renderer, AuditLog: c.db, Mail: c.db, Hub: hub,
		Chooser: c.chooser, Push: c.push, Webhooks: c.webhooks,
		Health:      http.Health{Database: c.ready},
		AuthLimiter: authLimiter, APILimiter: apiLimiter, KeyLimiter: keyLimiter,
		TrustedProxies: s.TrustedProxies, Origins: origins, PublicURL: s.PublicURL,
		Brand: s.brand(),
		About: http.About{
			Currency: s.Currency, SelfServiceCash: s.SelfServiceCash,
			RequireEmailVerification: s.RequireEmailVerification, RequireApproval: s.RequireApproval,
		},
	}
	if c.redis != nil {
		config.Health.Redis = c.bus.Healthy
	}
	if site, built := web.Files(); built {
		config.Dashboard = site
	} else {
		slog.Warn("this program was built without the dashboard; install Node.js and run make build to include it")
	}
	return http.NewServer(config), hub
}

// ready says whether this node should be sent requests.
func (c *core) ready(ctx context.Context) error {
	if c.stopping.Load() {
		return fault.New(fault.ServerShutdown, "The server is shutting down")
	}
	return c.db.Ready(ctx)
}

func shutDown(c *core, server *http.Server, hub *ws.Hub, listener net.Listener) {
	c.stopping.Store(true)
	slog.Info("shutting down")
	done := make(chan struct{})
	go func() {
		defer close(done)
		ctx, cancel := context.WithTimeout(context.Background(), drainTimeout)
		defer cancel()
		// The hub goes first: SockJS streams are open requests, for which the server would wait.
		hub.Shutdown(ctx)
		if err := server.Shutdown(ctx); err != nil {
			slog.Warn("some requests did not finish", "error", err)
		}
		// This also stops a server that had not begun to serve yet.
		_ = listener.Close()
		c.close()
	}()
	select {
	case <-done:
	case <-time.After(exitTimeout):
		slog.Warn("a service is not answering; leaving without it")
	}
}
