//go:build linux

package bench

import (
	"os"
	"path/filepath"
	"syscall"
	"testing"
	"time"
)

// syncMicroseconds times what a commit waits for, where the databases are: a page of an existing file written and synced.
// A peer that commits each transaction alone gains most from a fast disk, so no ratio means much without this.
func syncMicroseconds(b *testing.B) float64 {
	const pages, pageBytes = 200, 8 << 10
	file, err := os.Create(filepath.Join(b.TempDir(), "log"))
	must(b, err)
	defer file.Close()
	content := make([]byte, pages*pageBytes)
	_, err = file.Write(content)
	must(b, err)
	must(b, file.Sync())

	var times samples
	for page := range int64(pages) {
		start := time.Now()
		_, err := file.WriteAt(content[:pageBytes], page*pageBytes)
		must(b, err)
		must(b, syscall.Fdatasync(int(file.Fd())))
		times.add(1000 * milliseconds(time.Since(start)))
	}
	return times.median()
}
