package main

import (
	"errors"
	"fmt"

	"github.com/spf13/cobra"
)

func newVerifyCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "verify",
		Short: "Check every balance against the ledger; safe beside a running server",
		Args:  cobra.NoArgs,
		// An empty bank, made by a mistyped DATA_DIR, would pass.
		PreRunE: func(*cobra.Command, []string) error {
			s, err := loadSettings()
			if err == nil && s.DatabaseURL == "" && !exists(s.dataPath(databaseFile)) {
				return fmt.Errorf("there is no bank in DATA_DIR (%s)", s.DataDir)
			}
			return err
		},
		RunE: withCore(verify),
	}
}

func verify(command *cobra.Command, c *core, _ []string) error {
	result, err := c.bank.Verify(command.Context(), showProgress("Replaying the ledger"))
	if err != nil {
		return err
	}
	out := command.OutOrStdout()
	for _, problem := range result.Problems {
		fmt.Fprintln(out, problem)
	}
	if !result.OK {
		return errors.New("the books do not balance")
	}
	fmt.Fprintf(out, "OK: the books balance, over %d accounts and %d transactions\n", result.Accounts, result.Transactions)
	return nil
}
