package main

import (
	"context"
	"crypto/rand"
	"fmt"
	"log/slog"
	"os"
	"strings"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"github.com/tillbell/tillbell/cmd/server/demo"
	"github.com/tillbell/tillbell/notify"
)

func newDemoCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "demo",
		Short: "Serve a throwaway bank with sample customers and live traffic",
		Args:  cobra.NoArgs,
		RunE:  runDemo,
	}
}

func runDemo(command *cobra.Command, _ []string) error {
	folder, err := os.MkdirTemp("", "tillbell-demo-")
	if err != nil {
		return err
	}
	defer os.RemoveAll(folder)
	// Only ADDR is taken from outside, so the demo cannot reach a real database, mail server or broker.
	s, err := parseSettings(map[string]string{
		"ADDR": os.Getenv("ADDR"), "DATA_DIR": folder, "LOG_LEVEL": "error",
		"BCRYPT_COST": "8", "TRANSFER_EMAILS": "false", "RATE_LIMIT_AUTH": "off",
		"CURRENCIES": "EUR,JPY", "SUPPORT_EMAIL": "help@example.com", "OUTBOUND_ALLOWED_NETWORKS": demo.BackEndNetwork,
	})
	if err != nil {
		return err
	}
	startLogging(s)

	ctx, out := command.Context(), command.OutOrStdout()
	password := "Demo-" + strings.ToLower(rand.Text()[:8]) + "-7"
	town := demo.New(password)
	past, err := openCore(ctx, s, town.Now)
	if err != nil {
		return err
	}
	err = town.Found(ctx, demoServices(past))
	if past.close(); err != nil {
		return err
	}

	table := tabwriter.NewWriter(out, 0, 0, 2, ' ', 0)
	fmt.Fprintf(table, "A throwaway bank, removed when you press Ctrl-C. Its mail lands in %s\n\n", s.dataPath(mailboxFolder))
	for _, login := range town.Logins() {
		fmt.Fprintf(table, "  %s\t%s\t%s\n", login.Role, login.Email, login.IBAN)
	}
	fmt.Fprintf(table, "\nEveryone's password is %s\n\n", password)
	fmt.Fprintf(table, "Alice has holds, a refund and three currencies. As the admin, press / and find %s, which was paid twice.\n\n", demo.QuotedReference)
	if err := table.Flush(); err != nil {
		return err
	}
	return serve(ctx, s, out, func(ctx context.Context, c *core) {
		if err := town.Live(ctx, demoServices(c)); err != nil && ctx.Err() == nil {
			slog.Error("the demo's traffic has stopped", "error", err)
		}
	})
}

func demoServices(c *core) demo.Services {
	return demo.Services{People: c.auth, Books: c.bank, Inbox: notify.NewInbox(c.db), Webhooks: c.webhooks}
}
