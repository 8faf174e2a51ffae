package files

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/johannesboyne/gofakes3"
	"github.com/johannesboyne/gofakes3/backend/s3mem"

	"github.com/tillbell/tillbell/internal/fault"
)

const photo = "users/0190c3f2-7a00-7000-8000-000000000001/photo"

type store interface {
	Put(ctx context.Context, key string, data []byte, contentType string) error
	Get(ctx context.Context, key string) ([]byte, error)
	Delete(ctx context.Context, key string) error
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func fakeS3(t *testing.T) http.Handler {
	t.Helper()
	backend := s3mem.New()
	must(t, backend.CreateBucket("uploads"))
	return gofakes3.New(backend).Server()
}

func newS3(t *testing.T, bucket string, handler http.Handler) *S3 {
	t.Helper()
	server := httptest.NewServer(handler)
	t.Cleanup(server.Close)
	s3, err := NewS3(S3Config{Endpoint: server.URL, Bucket: bucket, Region: "us-east-1", AccessKey: "access", SecretKey: "secret"})
	must(t, err)
	return s3
}

func onBothStores(t *testing.T, test func(*testing.T, store)) {
	t.Run("folder", func(t *testing.T) { test(t, NewFolder(filepath.Join(t.TempDir(), "files"))) })
	t.Run("s3", func(t *testing.T) { test(t, newS3(t, "uploads", fakeS3(t))) })
}

func TestAFilesLife(t *testing.T) {
	onBothStores(t, func(t *testing.T, s store) {
		must(t, s.Delete(t.Context(), photo))
		for _, content := range [][]byte{bytes.Repeat([]byte{7}, MaxBytes), []byte("shorter")} {
			must(t, s.Put(t.Context(), photo, content, "image/png"))
			if got, err := s.Get(t.Context(), photo); err != nil || !bytes.Equal(got, content) {
				t.Errorf("got %d bytes of %d, %v", len(got), len(content), err)
			}
		}
		must(t, s.Delete(t.Context(), photo))
		if _, err := s.Get(t.Context(), photo); !errors.Is(err, fs.ErrNotExist) {
			t.Errorf("after deleting: %v", err)
		}
	})
}

func TestBadFilesAreRefused(t *testing.T) {
	onBothStores(t, func(t *testing.T, s store) {
		if err := s.Put(t.Context(), photo, make([]byte, MaxBytes+1), "image/png"); !fault.Is(err, fault.TooLarge) {
			t.Errorf("too large: %v", err)
		}
		for _, key := range []string{"", "../outside", "a//b", "a/", `a\b`} {
			_, err := s.Get(t.Context(), key)
			if !fault.Is(err, fault.Internal) || errors.Is(err, fs.ErrNotExist) ||
				s.Put(t.Context(), key, []byte("x"), "image/png") == nil || s.Delete(t.Context(), key) == nil {
				t.Errorf("the key %q was accepted", key)
			}
		}
	})
}

func TestAFolderIsPrivateAndNeverShowsHalfAFile(t *testing.T) {
	folder := NewFolder(filepath.Join(t.TempDir(), "files"))
	const size = 256 << 10
	var users sync.WaitGroup
	for n := range byte(8) {
		users.Go(func() {
			putErr := folder.Put(t.Context(), photo, bytes.Repeat([]byte{n}, size), "image/png")
			got, err := folder.Get(t.Context(), photo)
			if err := errors.Join(putErr, err); err != nil || len(got) != size || bytes.Count(got, got[:1]) != size {
				t.Errorf("read %d bytes, perhaps mixed, %v", len(got), err)
			}
		})
	}
	users.Wait()
	must(t, filepath.Walk(folder.root, func(path string, info fs.FileInfo, err error) error {
		if err == nil && (info.Mode().Perm()&0o077 != 0 || !info.IsDir() && path != folder.path(photo)) {
			return fmt.Errorf("found %s with mode %s", path, info.Mode())
		}
		return err
	}))
}

func TestAFolderThatCannotBeWrittenIsAnOutage(t *testing.T) {
	root := filepath.Join(t.TempDir(), "files")
	must(t, os.WriteFile(root, nil, 0o600))
	if err := NewFolder(root).Put(t.Context(), photo, []byte("x"), "image/png"); !fault.Is(err, fault.Unavailable) {
		t.Errorf("got %v", err)
	}
}

func TestS3RetriesAndThenReportsAnOutage(t *testing.T) {
	var refusals atomic.Int64
	healthy := fakeS3(t)
	s3 := newS3(t, "uploads", http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if refusals.Add(-1) >= 0 {
			http.Error(w, "<Error><Code>SlowDown</Code></Error>", http.StatusServiceUnavailable)
			return
		}
		healthy.ServeHTTP(w, r)
	}))
	refusals.Store(s3Attempts - 1)
	must(t, s3.Put(t.Context(), photo, []byte("x"), "image/png"))
	refusals.Store(s3Attempts)
	if _, err := s3.Get(t.Context(), photo); !fault.Is(err, fault.Unavailable) {
		t.Errorf("got %v", err)
	}
}

func TestAHungS3IsAnOutage(t *testing.T) {
	s3 := newS3(t, "uploads", http.HandlerFunc(func(http.ResponseWriter, *http.Request) { <-t.Context().Done() }))
	s3.wait = 50 * time.Millisecond
	_, err := s3.Get(t.Context(), photo)
	for _, err := range []error{err, s3.Put(t.Context(), photo, []byte("x"), "image/png"), s3.Delete(t.Context(), photo)} {
		if !fault.Is(err, fault.Unavailable) {
			t.Errorf("got %v", err)
		}
	}
}

func TestAMissingBucketIsNotAMissingFile(t *testing.T) {
	s3 := newS3(t, "misspelt", fakeS3(t))
	_, err := s3.Get(t.Context(), photo)
	for _, err := range []error{err, s3.Delete(t.Context(), photo)} {
		if !fault.Is(err, fault.Internal) || errors.Is(err, fs.ErrNotExist) {
			t.Errorf("got %v", err)
		}
	}
}

func TestAnAmazonEndpointIsUsedAsGiven(t *testing.T) {
	for _, c := range []struct{ host, region, signedFor string }{
		{"s3.eu-west-1.amazonaws.com", "", "eu-west-1"},
		{"s3.eu-west-1.amazonaws.com", "eu-west-1", "eu-west-1"},
		{"s3.dualstack.eu-west-1.amazonaws.com", "", "eu-west-1"},
		{"s3.cn-north-1.amazonaws.com.cn", "", "cn-north-1"},
		{"s3-fips.us-east-2.amazonaws.com", "", "us-east-2"},
		{"objects.example.com", "", "us-east-1"},
	} {
		store, err := NewS3(S3Config{Endpoint: "https://" + c.host, Region: c.region, Bucket: "uploads", AccessKey: "a", SecretKey: "s"})
		if err != nil {
			t.Fatal(err)
		}
		// Signing a link shows where a request would go, without sending one.
		link, err := store.client.PresignedGetObject(t.Context(), "uploads", "key", time.Minute, nil)
		if err != nil || strings.TrimPrefix(link.Host, "uploads.") != c.host || !strings.Contains(link.Query().Get("X-Amz-Credential"), "/"+c.signedFor+"/") {
			t.Errorf("%+v gave %s, %v", c, link, err)
		}
	}
	if _, err := NewS3(S3Config{Endpoint: "https://s3.eu-west-1.amazonaws.com", Region: "us-east-1"}); err == nil {
		t.Error("a region that contradicts the endpoint was accepted")
	}
}
