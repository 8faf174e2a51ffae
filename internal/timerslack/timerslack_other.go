//go:build !linux

package timerslack

// Relax does nothing here.
func Relax() {}
