package auth

import (
	"cmp"
	"context"
	"errors"
	"io/fs"
	"net/http"
	"slices"
	"time"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/audit"
	"github.com/tillbell/tillbell/internal/fault"
)

// MaxFileBytes bounds one identity file.
const MaxFileBytes = 10 << 20

// uploadGrace is how long storage keeps a file that is not in force. A backup that is under way may still need it.
const uploadGrace = 24 * time.Hour

var fileTypes = []string{"image/jpeg", "image/png", "image/webp", "application/pdf"}

// FileKind is one of a user's identity files.
type FileKind string

// Values lists the kinds: a portrait, a national id, and a tax id.
func (FileKind) Values() []FileKind { return []FileKind{"photo", "nid", "tin"} }

// FileStore keeps uploaded files.
type FileStore interface {
	Put(ctx context.Context, key string, data []byte, contentType string) error
	// Get returns fs.ErrNotExist for a key that is absent.
	Get(ctx context.Context, key string) ([]byte, error)
	Delete(ctx context.Context, key string) error
}

// Upload is a file in storage. It is in force while it has no expiry.
type Upload struct {
	Key       string
	UserID    uuid.UUID
	Kind      FileKind
	ExpiresAt *time.Time
}

// UploadReader finds uploads' keys.
type UploadReader interface {
	// CurrentUpload returns "" when none is in force.
	CurrentUpload(ctx context.Context, user uuid.UUID, kind FileKind) (string, error)
	// ExpiredUploads returns some of one user's, or of anyone's for uuid.Nil.
	ExpiredUploads(ctx context.Context, user uuid.UUID, now time.Time) ([]string, error)
}

// UploadWriter keeps track of uploads.
type UploadWriter interface {
	// SaveUpload replaces any with the same key.
	SaveUpload(ctx context.Context, upload Upload) error
	RemoveUploads(ctx context.Context, keys []string) error
}

// FileType judges a file by its content. Its name and declared type are the sender's to choose.
func FileType(data []byte) string { return http.DetectContentType(data) }

func checkFile(p *fault.Problems, field string, data []byte) {
	if len(data) > MaxFileBytes {
		p.Add(fault.TooLarge, field, "must be at most %d MiB", MaxFileBytes>>20)
	}
	if !slices.Contains(fileTypes, FileType(data)) {
		p.Add(fault.InvalidInput, field, "must be a JPEG, PNG, WebP or PDF file")
	}
}

// fileKey is that of a file which came with its user. It serves until an upload is in force.
func fileKey(user uuid.UUID, kind FileKind) string {
	return "users/" + user.String() + "/" + string(kind)
}

func (s *Service) putFiles(ctx context.Context, user *User, files map[FileKind][]byte) error {
	for kind, data := range files {
		user.Files = sortedSet(append(user.Files, kind))
		if err := s.config.Files.Put(ctx, fileKey(user.ID, kind), data, FileType(data)); err != nil {
			return err
		}
	}
	return nil
}

func (s *Service) removeFiles(ctx context.Context, user *User) (err error) {
	for _, kind := range user.Files {
		err = errors.Join(err, s.config.Files.Delete(ctx, fileKey(user.ID, kind)))
	}
	return err
}

// PutFile adds or replaces one of a user's files. The new one goes beside the old, and takes
// its place in the commit that audits it. Storage can be slow, so no lock is held meanwhile.
func (s *Service) PutFile(ctx context.Context, by Caller, id uuid.UUID, kind FileKind, data []byte) error {
	var problems fault.Problems
	if checkFile(&problems, "file", data); problems.Err() != nil {
		return problems.Err()
	}
	upload := Upload{Key: fileKey(id, kind) + "-" + uuid.NewString(), UserID: id, Kind: kind, ExpiresAt: new(s.now().Add(uploadGrace))}
	// It is listed first, so that whatever happens next leaves no file that nobody knows of.
	_, err := s.manage(ctx, by, UsersUpdate, id, func(c *change, _ Principal, _ *User) error { return c.SaveUpload(ctx, upload) })
	if err != nil {
		return err
	}
	if err := s.config.Files.Put(ctx, upload.Key, data, FileType(data)); err != nil {
		return err
	}
	_, err = s.manage(ctx, by, UsersUpdate, id, func(c *change, _ Principal, user *User) error { return c.putInForce(ctx, user, upload) })
	if fault.Is(err, fault.UserNotFound) {
		return errors.Join(err, s.config.Files.Delete(ctx, upload.Key))
	}
	return err
}

func (c *change) putInForce(ctx context.Context, user *User, upload Upload) (err error) {
	replaced := upload
	if replaced.Key, err = currentKey(ctx, c, user.ID, upload.Kind); err != nil {
		return err
	}
	if err := c.SaveUpload(ctx, replaced); err != nil {
		return err
	}
	user.Files, upload.ExpiresAt = sortedSet(append(user.Files, upload.Kind)), nil
	c.audit("FILE_UPLOADED", user, audit.Details{"kind": upload.Kind})
	return c.SaveUpload(ctx, upload)
}

func currentKey(ctx context.Context, reader UploadReader, user uuid.UUID, kind FileKind) (string, error) {
	key, err := reader.CurrentUpload(ctx, user, kind)
	return cmp.Or(key, fileKey(user, kind)), err
}

// removeExpiredUploads is for one user, or for everyone with uuid.Nil.
func (s *Service) removeExpiredUploads(ctx context.Context, user uuid.UUID) error {
	for {
		keys, err := s.store.ExpiredUploads(ctx, user, s.now())
		if err != nil || len(keys) == 0 {
			return err
		}
		for _, key := range keys {
			if err := s.config.Files.Delete(ctx, key); err != nil {
				return err
			}
		}
		if err := s.store.UpdatePeople(ctx, func(tx Tx) error { return tx.RemoveUploads(ctx, keys) }); err != nil {
			return err
		}
	}
}

// DownloadFile is File for staff, who get nothing unless the audit log says so.
func (s *Service) DownloadFile(ctx context.Context, by audit.Actor, id uuid.UUID, kind FileKind) ([]byte, error) {
	data, err := s.File(ctx, id, kind)
	if err != nil {
		return nil, err
	}
	if err := s.update(ctx, by, func(c *change) error {
		c.audit("FILE_DOWNLOADED", &User{ID: id}, audit.Details{"kind": kind})
		return nil
	}); err != nil {
		return nil, err
	}
	return data, nil
}

// File returns one of a user's files.
func (s *Service) File(ctx context.Context, id uuid.UUID, kind FileKind) ([]byte, error) {
	if _, err := s.User(ctx, id); err != nil {
		return nil, err
	}
	key, err := currentKey(ctx, s.store, id, kind)
	if err != nil {
		return nil, err
	}
	data, err := s.config.Files.Get(ctx, key)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, fault.New(fault.NotFound, "The user has no %s file", kind)
	}
	return data, err
}
