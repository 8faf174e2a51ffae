package main

import (
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/tillbell/tillbell/store"
)

func newBackupCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "backup FILE",
		Short: "Copy the embedded bank, running or not, to a new file",
		Args:  cobra.ExactArgs(1),
		RunE: func(command *cobra.Command, args []string) error {
			s, folder, err := loadDataFolder("pg_dump")
			if err != nil {
				return err
			}
			if err := folder.Backup(command.Context(), args[0]); err != nil {
				return err
			}
			out := command.OutOrStdout()
			fmt.Fprintf(out, "Backed up %s to %s. Guard it as you do the bank itself.\n", s.DataDir, args[0])
			if !s.keyIsInDataDir() {
				fmt.Fprintln(out, "SECRET_KEY is not in the backup, and the restored bank will need it.")
			}
			if s.S3Bucket != "" {
				fmt.Fprintln(out, "The uploads in S3_BUCKET are not in the backup.")
			}
			return nil
		},
	}
}

func newRestoreCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "restore FILE",
		Short: "Unpack a backup into an empty data folder",
		Args:  cobra.ExactArgs(1),
		RunE: func(command *cobra.Command, args []string) error {
			s, folder, err := loadDataFolder("pg_restore")
			if err != nil {
				return err
			}
			if err := s.makeDataDir(); err != nil {
				return err
			}
			if err := folder.Restore(command.Context(), args[0]); err != nil {
				return err
			}
			fmt.Fprintf(command.OutOrStdout(), "Restored %s to %s. Check the books with: tillbell verify\n", args[0], s.DataDir)
			return nil
		},
	}
}

// loadDataFolder refuses a PostgreSQL bank, and names the tool to use instead.
func loadDataFolder(postgresTool string) (settings, store.DataFolder, error) {
	s, err := loadSettings()
	if err == nil && s.DatabaseURL != "" {
		err = errors.New("DATABASE_URL is set, and this command is for the embedded database: use " + postgresTool)
	}
	return s, store.DataFolder{Dir: s.DataDir, Database: databaseFile, Others: []string{secretKeyFile, uploadsFolder}}, err
}
