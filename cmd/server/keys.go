package main

import (
	"errors"
	"fmt"

	"github.com/google/uuid"
	"github.com/spf13/cobra"

	"github.com/tillbell/tillbell/audit"
)

func newKeysCommand() *cobra.Command {
	return group("keys", "Rotate the keys that sign access tokens, and SECRET_KEY", &cobra.Command{
		Use:   "rotate",
		Short: "Sign with a new key; tokens already issued keep working",
		Args:  cobra.NoArgs,
		RunE: withCore(func(command *cobra.Command, c *core, _ []string) error {
			id, err := c.auth.RotateKey(command.Context())
			if err == nil {
				fmt.Fprintln(command.OutOrStdout(), "New tokens are signed with key", id)
			}
			return err
		}),
	}, &cobra.Command{
		Use:     "rotate-secret",
		Short:   "Re-encrypt with SECRET_KEY all that SECRET_KEY_PREVIOUS encrypted, once every node runs with both",
		Args:    cobra.NoArgs,
		PreRunE: requireBank,
		RunE:    withCore(rotateSecret),
	})
}

func rotateSecret(command *cobra.Command, c *core, _ []string) error {
	if c.settings.SecretKeyPrevious == "" {
		return errors.New("set SECRET_KEY to the new key and SECRET_KEY_PREVIOUS to the old one, here and on every node")
	}
	ring, err := c.settings.secretKey()
	if err != nil {
		return err
	}
	var resealed int64
	ctx, out, progress := command.Context(), command.OutOrStdout(), showProgress("Re-encrypting")
	if err := c.db.Reseal(ctx, ring, func() {
		resealed++
		progress(resealed, -1)
	}); err != nil {
		return err
	}
	entry := audit.Actor{UserAgent: "tillbell command line"}.Did("SECRET_ROTATED", uuid.Nil, audit.Details{"reencrypted": resealed})
	left, err := c.db.FinishRotation(ctx, ring, entry)
	if err != nil {
		return err
	}

	fmt.Fprintf(out, "Re-encrypted %d values. Nothing encrypted needs SECRET_KEY_PREVIOUS any more.\n", resealed)
	fmt.Fprintln(out, "What was only hashed works while that is set. These may still depend on it:")
	for _, dependent := range left {
		fmt.Fprintf(out, "  %d %s\n", dependent.Count, dependent.What)
	}
	fmt.Fprintln(out, "  codes, receipt links and unsubscribe links that were sent before the nodes had the new key")
	fmt.Fprintln(out, "Run this again to see what is left, and unset SECRET_KEY_PREVIOUS when you can do without it.")
	if file := c.settings.dataPath(secretKeyFile); c.settings.DatabaseURL == "" && exists(file) && !c.settings.keyIsInDataDir() {
		fmt.Fprintf(out, "%s is no longer this bank's key. Replace its contents with the new one, or remove it.\n", file)
	}
	return nil
}
