package main

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"github.com/tillbell/tillbell/auth"
)

// maxPasswordLine is well past the longest password.
const maxPasswordLine = 4096

func newUserCommand() *cobra.Command {
	var (
		email string
		roles []string
	)
	create := &cobra.Command{
		Use:   "create --email EMAIL [--role ROLE]",
		Short: "Add a user who is ready to sign in",
		Args:  cobra.NoArgs,
		RunE: withPassword(func(command *cobra.Command, c *core, password auth.Password) error {
			user, err := c.auth.AddUser(command.Context(), email, password, roles)
			if err == nil {
				fmt.Fprintf(command.OutOrStdout(), "Created %s as %s, with id %s\n", user.Email, strings.Join(user.Roles, " and "), user.ID)
			}
			return err
		}),
	}
	create.Flags().StringSliceVar(&roles, "role", []string{auth.RoleUser}, "a role; repeat it for several")
	reset := &cobra.Command{
		Use:   "reset-password --email EMAIL",
		Short: "Replace a user's password, and end their logins",
		Args:  cobra.NoArgs,
		RunE: withPassword(func(command *cobra.Command, c *core, password auth.Password) error {
			err := c.auth.SetPassword(command.Context(), email, password)
			if err == nil {
				fmt.Fprintln(command.OutOrStdout(), "Password updated")
			}
			return err
		}),
	}
	user := group("user", "Manage users. A password comes from a prompt, or from standard input", create, reset)
	for _, command := range user.Commands() {
		command.Flags().StringVar(&email, "email", "", "the user's email")
		_ = command.MarkFlagRequired("email") // fails only for a flag that does not exist
	}
	return user
}

func withPassword(run func(*cobra.Command, *core, auth.Password) error) func(*cobra.Command, []string) error {
	return withCore(func(command *cobra.Command, c *core, _ []string) error {
		password, err := readPassword()
		if err != nil {
			return err
		}
		return run(command, c, auth.Password(password))
	})
}

func readPassword() (string, error) {
	if !term.IsTerminal(int(os.Stdin.Fd())) {
		line, err := bufio.NewReader(io.LimitReader(os.Stdin, maxPasswordLine)).ReadString('\n')
		if errors.Is(err, io.EOF) {
			err = nil
		}
		return strings.TrimPrefix(strings.TrimRight(line, "\r\n"), "\ufeff"), err
	}
	password, err := prompt("Password: ")
	if err != nil {
		return "", err
	}
	again, err := prompt("Again: ")
	if err == nil && again != password {
		err = errors.New("the two passwords differ")
	}
	return password, err
}

// prompt reads in raw mode, where Ctrl-C ends the prompt and the terminal is put back as it was.
func prompt(question string) (string, error) {
	input := int(os.Stdin.Fd())
	state, err := term.MakeRaw(input)
	if err != nil {
		return "", err
	}
	defer term.Restore(input, state) //nolint:errcheck // nothing more can be done for it
	return term.NewTerminal(struct {
		io.Reader
		io.Writer
	}{os.Stdin, os.Stderr}, "").ReadPassword(question)
}
