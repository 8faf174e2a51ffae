package main

import (
	"errors"
	"fmt"

	"github.com/spf13/cobra"
)

func newVerifyCommand() *cobra.Command {
	return &cobra.Command{
		Use:     "verify",
		Short:   "Check every balance against the ledger; safe beside a running server",
		Args:    cobra.NoArgs,
		PreRunE: requireBank,
		RunE:    withCore(verify),
	}
}

// requireBank keeps a mistyped DATA_DIR from making an empty bank, on which a command would succeed.
func requireBank(*cobra.Command, []string) error {
	s, err := loadSettings()
	if err == nil && s.DatabaseURL == "" {
		return s.requireEmbeddedBank()
	}
	return err
}

func (s settings) requireEmbeddedBank() error {
	if !exists(s.dataPath(databaseFile)) {
		return fmt.Errorf("there is no bank in DATA_DIR (%s)", s.DataDir)
	}
	return nil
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
