package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"time"

	"github.com/spf13/cobra"

	"github.com/tillbell/tillbell/store"
	"github.com/tillbell/tillbell/store/files"
)

func newMoveCommand() *cobra.Command {
	var to string
	move := &cobra.Command{
		Use:   "move --to DATABASE_URL",
		Short: "Copy the stopped embedded bank into an empty PostgreSQL database, and its uploads into S3_BUCKET if that is set",
		Args:  cobra.NoArgs,
		RunE: func(command *cobra.Command, _ []string) error {
			if err := store.CheckURL(to); err != nil {
				return fmt.Errorf("--to %w", err)
			}
			s, err := loadSettings()
			if err != nil {
				return err
			}
			startLogging(s)
			err = moveBank(command, s, to)
			if err != nil && command.Context().Err() != nil {
				return errors.New("the move was interrupted, and the embedded bank is as it was; run it again")
			}
			return err
		},
	}
	move.Flags().StringVar(&to, "to", "", "the URL of an empty PostgreSQL database")
	return move
}

func moveBank(command *cobra.Command, s settings, to string) (err error) {
	if err := s.requireEmbeddedBank(); err != nil {
		return err
	}
	ctx, out := command.Context(), command.OutOrStdout()
	moved, keyHint := s, "the same SECRET_KEY"
	moved.DatabaseURL, moved.RedisURL = to, ""
	if s.SecretKey == "" {
		keyHint = "SECRET_KEY set to the contents of " + s.dataPath(secretKeyFile)
		if moved.SecretKey, err = readSecretKey(s.dataPath(secretKeyFile)); err != nil {
			return err
		}
	}

	progress := showProgress("Copying rows")
	if err := (store.Move{
		Path: s.dataPath(databaseFile), URL: to,
		Before: func(ctx context.Context) error { return moveUploads(ctx, s, out) },
		Progress: func(done, total int64) {
			if progress(done, total); done == total {
				fmt.Fprintf(out, "Copied %d rows\n", total)
			}
		},
	}).Run(ctx); err != nil {
		return err
	}

	c, err := openCore(ctx, moved, time.Now)
	if err != nil {
		return err
	}
	defer c.close()
	if err := verify(command, c, nil); err != nil {
		return err
	}
	fmt.Fprintf(out, "The bank has moved. Start Tillbell with DATABASE_URL and %s.\n", keyHint)
	if s.S3Bucket == "" && exists(s.dataPath(uploadsFolder)) {
		fmt.Fprintf(out, "The uploads are still in %s, which every node needs.\n", s.dataPath(uploadsFolder))
	}
	return nil
}

func moveUploads(ctx context.Context, s settings, out io.Writer) error {
	if s.S3Bucket == "" {
		return nil
	}
	bucket, err := s.bucket()
	if err != nil {
		return err
	}
	var done int64
	progress := showProgress("Copying uploads")
	if err := bucket.Import(ctx, files.NewFolder(s.dataPath(uploadsFolder)), func() {
		done++
		progress(done, -1)
	}); err != nil {
		return err
	}
	fmt.Fprintf(out, "Uploads in the bucket: %d\n", done)
	return nil
}
