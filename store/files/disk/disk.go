// Package disk writes files that only their owner can read, and that a crash leaves whole or absent.
package disk

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
)

// DirMode is the permission of a private folder.
const DirMode fs.FileMode = 0o700

// TempPrefix begins the name of a file that is still being written.
const TempPrefix = ".partial-"

// ErrLocked means that another process is using a file.
var ErrLocked = errors.New("the file is in use")

// Replace writes content to path, over any file that is there.
func Replace(path string, content io.Reader) error {
	return publish(path, content, os.Rename)
}

// Create writes content to path. Of several callers one wins, and the others get fs.ErrExist.
func Create(path string, content io.Reader) error {
	return publish(path, content, os.Link)
}

func publish(path string, content io.Reader, move func(from, to string) error) error {
	dir := filepath.Dir(path)
	if err := MakeDir(dir); err != nil {
		return err
	}
	temp, err := os.CreateTemp(dir, TempPrefix)
	if err != nil {
		return err
	}
	defer func() { _ = os.Remove(temp.Name()) }()

	_, err = io.Copy(temp, content)
	if err := errors.Join(err, temp.Sync(), temp.Close()); err != nil {
		return err
	}
	if err := move(temp.Name(), path); err != nil {
		return err
	}
	return SyncDir(dir)
}

// MakeDir creates a folder and its missing parents.
func MakeDir(dir string) error {
	dir = filepath.Clean(dir)
	parent := filepath.Dir(dir)
	if _, err := os.Stat(dir); !errors.Is(err, fs.ErrNotExist) || parent == dir {
		return err
	}
	if err := MakeDir(parent); err != nil {
		return err
	}
	if err := os.Mkdir(dir, DirMode); err != nil && !errors.Is(err, fs.ErrExist) {
		return err
	}
	return SyncDir(parent)
}

// SyncDir makes the folder's list of names durable.
func SyncDir(dir string) error {
	if runtime.GOOS == "windows" {
		return nil // a folder cannot be flushed there
	}
	folder, err := os.Open(dir)
	if err != nil {
		return err
	}
	return errors.Join(folder.Sync(), folder.Close())
}
