package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"github.com/tillbell/tillbell/audit"
)

func newRedateCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "redate",
		Short: "Give today's date to transactions that a wrong clock put in the future. Check this machine's clock first",
		Args:  cobra.NoArgs,
		RunE: withCore(func(command *cobra.Command, c *core, _ []string) error {
			count, err := c.bank.Redate(command.Context(), audit.Actor{UserAgent: "tillbell command line"})
			if err == nil {
				fmt.Fprintf(command.OutOrStdout(), "%d transactions were dated in the future, and now bear the present time\n", count)
			}
			return err
		}),
	}
}
