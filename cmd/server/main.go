// Command server is Tillbell: a bank's accounts, sign-in and live notifications in one program.
package main

import (
	"context"
	"fmt"
	"os"
	"os/signal"
	"syscall"
	_ "time/tzdata" // time zones work on a machine that has none

	"github.com/spf13/cobra"
)

// version is set by the build.
var version = "dev"

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	// A second signal ends the process at once.
	context.AfterFunc(ctx, stop)
	err := newRootCommand().ExecuteContext(ctx)
	logOutput.Flush()
	if err != nil {
		fmt.Fprintln(os.Stderr, "tillbell:", err)
		os.Exit(1)
	}
}

func newRootCommand() *cobra.Command {
	root := newServeCommand()
	root.Use, root.Short = "tillbell", "A notification-first banking server. Without a command, it serves."
	root.SilenceErrors, root.SilenceUsage = true, true
	root.CompletionOptions.HiddenDefaultCmd = true
	root.AddCommand(
		newServeCommand(), newDemoCommand(), newUserCommand(), newTokenCommand(), newKeysCommand(),
		newVerifyCommand(), newRedateCommand(), newBackupCommand(), newRestoreCommand(), newMoveCommand(),
		&cobra.Command{
			Use:   "version",
			Short: "Print the version",
			Args:  cobra.NoArgs,
			Run:   func(command *cobra.Command, _ []string) { fmt.Fprintln(command.OutOrStdout(), "tillbell", version) },
		},
	)
	return root
}

// group is a command that only holds others. A mistyped one among them is an error.
func group(name, short string, commands ...*cobra.Command) *cobra.Command {
	parent := &cobra.Command{
		Use: name, Short: short, Args: cobra.NoArgs,
		RunE: func(command *cobra.Command, _ []string) error { return command.Help() },
	}
	parent.AddCommand(commands...)
	return parent
}
