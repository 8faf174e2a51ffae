package harness

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"syscall"
	"testing"
)

// Disk is a small file system in memory, which a test can fill.
type Disk struct {
	Dir string
}

// MountDisk mounts one until the test ends. That takes root, or sudo without a password.
func MountDisk(t testing.TB, megabytes int) Disk {
	t.Helper()
	dir, err := os.MkdirTemp("", "tillbell-disk-") //nolint:usetesting // another user must be able to reach it
	must(t, err)
	t.Cleanup(func() { report(t, os.Remove(dir)) })
	if asRoot("mount", "-t", "tmpfs", "-o", fmt.Sprintf("size=%dm", megabytes), "tmpfs", dir) != nil {
		Missing(t, "the right to mount a tmpfs")
	}
	t.Cleanup(func() { report(t, asRoot("umount", "--lazy", dir)) })
	return Disk{dir}
}

func asRoot(command ...string) error {
	if os.Geteuid() != 0 {
		command = append([]string{"sudo", "--non-interactive"}, command...)
	}
	return exec.Command(command[0], command[1:]...).Run()
}

// Fill takes all the room that is left. It may be called again.
func (d Disk) Fill(t T) {
	t.Helper()
	filler, err := openToAppend(d.filler())
	must(t, err)
	defer filler.Close()
	for block := make([]byte, 1<<20); err == nil; {
		_, err = filler.Write(block)
	}
	if !errors.Is(err, syscall.ENOSPC) {
		t.Fatalf("fill the disk: %v", err)
	}
}

// Free undoes Fill.
func (d Disk) Free(t T) {
	t.Helper()
	must(t, os.Remove(d.filler()))
}

func (d Disk) filler() string { return filepath.Join(d.Dir, "filler") }
