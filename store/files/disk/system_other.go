//go:build !linux && !darwin && !freebsd

package disk

import (
	"errors"
	"os"
)

// FreeBytes is not known on this system.
func FreeBytes(string) (int64, error) { return 0, errors.ErrUnsupported }

// Lock is not offered on this system.
func Lock(*os.File) error { return errors.ErrUnsupported }
