package files

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"net/http"
	"os"
	"strings"
	"time"

	"github.com/minio/minio-go/v7"

	"github.com/tillbell/tillbell/store/files/disk"
)

// Import puts a folder's files in the bucket, one at a time, and calls copied for each. It may be run again.
func (s *S3) Import(ctx context.Context, from *Folder, copied func()) error {
	return fs.WalkDir(os.DirFS(from.root), ".", func(key string, entry fs.DirEntry, err error) error {
		if key == "." && errors.Is(err, fs.ErrNotExist) {
			return nil // nothing was ever uploaded
		}
		if err != nil || entry.IsDir() || strings.HasPrefix(entry.Name(), disk.TempPrefix) || checkKey(key) != nil {
			return err
		}
		if err := s.importFile(ctx, from, key, entry); err != nil {
			return fmt.Errorf("copy the upload %s: %w", key, err)
		}
		copied()
		return nil
	})
}

// importFile leaves a newer object alone: it is from an earlier try, or the bank has been using the bucket already.
func (s *S3) importFile(ctx context.Context, from *Folder, key string, entry fs.DirEntry) error {
	file, err := entry.Info()
	if err != nil {
		return err
	}
	storedAt, err := s.storedAt(ctx, key)
	if err != nil && !errors.Is(err, fs.ErrNotExist) || storedAt.After(file.ModTime()) {
		return err
	}
	data, err := from.Get(ctx, key)
	if err != nil {
		return err
	}
	return s.Put(ctx, key, data, http.DetectContentType(data))
}

func (s *S3) storedAt(ctx context.Context, key string) (time.Time, error) {
	ctx, cancel := context.WithTimeout(ctx, s.wait)
	defer cancel()
	object, err := s.client.StatObject(ctx, s.bucket, key, minio.StatObjectOptions{})
	return object.LastModified, explain(err)
}
