package main

import (
	"crypto/rand"
	"errors"
	"fmt"
	"io/fs"
	"log/slog"
	"os"
	"path/filepath"
	"strings"

	"github.com/tillbell/tillbell/internal/secret"
	"github.com/tillbell/tillbell/store/files/disk"
)

// What DATA_DIR holds.
const (
	databaseFile  = "tillbell.db"
	secretKeyFile = "secret.key"
	uploadsFolder = "files"
	mailboxFolder = "mailbox"
)

func (s settings) dataPath(name string) string { return filepath.Join(s.DataDir, name) }

// secretKey returns the master key, which also accepts what SECRET_KEY_PREVIOUS wrote.
func (s settings) secretKey() (string, error) {
	key, err := s.currentKey()
	return secret.Ring(key, s.SecretKeyPrevious), err
}

// keyIsInDataDir reports whether the key that DATA_DIR keeps is the one in use.
func (s settings) keyIsInDataDir() bool {
	kept, err := readSecretKey(s.dataPath(secretKeyFile))
	return err == nil && (s.SecretKey == "" || s.SecretKey == kept)
}

// currentKey returns SECRET_KEY, or the key kept in DATA_DIR, which the first call generates.
// For an embedded bank it also prepares DATA_DIR, so it comes before the database is opened.
func (s settings) currentKey() (string, error) {
	if s.DatabaseURL != "" {
		return s.SecretKey, nil
	}
	if err := s.makeDataDir(); err != nil {
		return "", err
	}
	if s.SecretKey != "" {
		return s.SecretKey, nil
	}
	path := s.dataPath(secretKeyFile)
	if !exists(s.dataPath(databaseFile)) && !exists(path) {
		err := disk.Create(path, strings.NewReader(rand.Text()+rand.Text()+"\n"))
		if err != nil && !errors.Is(err, fs.ErrExist) {
			return "", fmt.Errorf("DATA_DIR cannot keep the generated key: %w", err)
		}
	}
	return readSecretKey(path)
}

func readSecretKey(path string) (string, error) {
	content, err := os.ReadFile(path)
	if err != nil {
		return "", fmt.Errorf("SECRET_KEY is not set, and this bank needs the key that it was started with: %w", err)
	}
	key := strings.TrimRight(string(content), "\r\n")
	if len(key) < secret.MinLength {
		return "", fmt.Errorf("SECRET_KEY is not set, and %s is too short to be a key", path)
	}
	return key, nil
}

// makeDataDir creates DATA_DIR, or takes an existing one out of other users' reach.
func (s settings) makeDataDir() error {
	if err := disk.MakeDir(s.DataDir); err != nil {
		return fmt.Errorf("DATA_DIR cannot be created: %w", err)
	}
	info, err := os.Stat(s.DataDir)
	switch {
	case err != nil:
		return fmt.Errorf("DATA_DIR cannot be read: %w", err)
	case !info.IsDir():
		return errors.New("DATA_DIR must be a folder")
	case info.Mode()&fs.ModeSticky != 0:
		return errors.New("DATA_DIR must be a folder of its own, not one that all users share")
	}
	if err := s.checkWritable(); err != nil {
		return err
	}
	if info.Mode().Perm()&^disk.DirMode != 0 {
		// A mounted volume may belong to someone else, and is still usable.
		if err := os.Chmod(s.DataDir, disk.DirMode); err != nil {
			slog.Warn("DATA_DIR is open to other users", "error", err)
		}
	}
	return nil
}

// checkWritable names what SQLite would report only as a file that it cannot open.
// It must come first, since closing a file drops this process's locks on it.
func (s settings) checkWritable() error {
	refusal := func(path string, err error) error {
		if errors.Is(err, fs.ErrPermission) {
			return fmt.Errorf("DATA_DIR: user %d has no permission to write %s; give it to that user with chown -R", os.Getuid(), path)
		}
		return fmt.Errorf("DATA_DIR cannot be written: %w", err)
	}
	probe, err := os.CreateTemp(s.DataDir, ".probe-")
	if err != nil {
		return refusal(s.DataDir, err)
	}
	if err := errors.Join(probe.Close(), os.Remove(probe.Name())); err != nil {
		return refusal(s.DataDir, err)
	}
	for _, name := range []string{databaseFile, databaseFile + "-wal", databaseFile + "-shm"} {
		file, err := os.OpenFile(s.dataPath(name), os.O_RDWR, 0)
		if err == nil {
			err = file.Close()
		}
		if err != nil && !errors.Is(err, fs.ErrNotExist) {
			return refusal(s.dataPath(name), err)
		}
	}
	return nil
}

func exists(path string) bool {
	_, err := os.Lstat(path)
	return !errors.Is(err, fs.ErrNotExist)
}
