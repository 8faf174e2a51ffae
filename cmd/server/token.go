package main

import (
	"fmt"
	"time"

	"github.com/spf13/cobra"
)

func newTokenCommand() *cobra.Command {
	var ttl time.Duration
	token := &cobra.Command{
		Use:   "token EMAIL [--ttl DURATION]",
		Short: "Print an access token for scripts and development",
		Args:  cobra.ExactArgs(1),
		RunE: withCore(func(command *cobra.Command, c *core, args []string) error {
			if !command.Flags().Changed("ttl") {
				ttl = c.settings.AccessTokenTTL
			}
			token, err := c.auth.ScriptToken(command.Context(), args[0], ttl)
			if err == nil {
				fmt.Fprintln(command.OutOrStdout(), token)
			}
			return err
		}),
	}
	token.Flags().DurationVar(&ttl, "ttl", 0, "how long it lasts, such as 12h (default ACCESS_TOKEN_TTL)")
	return token
}
