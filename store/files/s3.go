package files

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"net/http"
	"net/url"
	"strings"
	"time"

	"github.com/minio/minio-go/v7"
	"github.com/minio/minio-go/v7/pkg/credentials"
	"github.com/minio/minio-go/v7/pkg/s3utils"
)

const (
	s3Attempts = 3
	// s3AnswerWait bounds the silence after one request, and s3Wait a whole call with its retries.
	s3AnswerWait = 4 * time.Second
	s3Wait       = 15 * time.Second
)

// S3Config locates a bucket.
type S3Config struct {
	// Endpoint is an http or https URL without a path.
	Endpoint string
	Bucket   string
	// Region may be empty. It is then the one in the endpoint's name, or us-east-1.
	Region    string
	AccessKey string
	SecretKey string
}

// S3 keeps files in a bucket.
type S3 struct {
	client *minio.Core
	bucket string
	wait   time.Duration
}

// NewS3 returns a store without contacting it, so that an outage cannot stop the start.
func NewS3(config S3Config) (*S3, error) {
	endpoint, err := url.Parse(config.Endpoint)
	if err != nil {
		return nil, fmt.Errorf("read the S3 endpoint: %w", err)
	}
	named := s3utils.GetRegionFromURL(*endpoint)
	if named != "" && config.Region != "" && named != config.Region {
		return nil, fmt.Errorf("S3_ENDPOINT is in %s, but S3_REGION is %s", named, config.Region)
	}
	secure := endpoint.Scheme == "https"
	transport, err := minio.DefaultTransport(secure)
	if err != nil {
		return nil, fmt.Errorf("set up the S3 transport: %w", err)
	}
	transport.ResponseHeaderTimeout = s3AnswerWait
	client, err := minio.NewCore(endpoint.Host, &minio.Options{
		Creds:      credentials.NewStaticV4(config.AccessKey, config.SecretKey, ""),
		Secure:     secure,
		Region:     cmp.Or(config.Region, named, "us-east-1"),
		Transport:  transport,
		MaxRetries: s3Attempts,
	})
	if err != nil {
		return nil, fmt.Errorf("set up the S3 client: %w", err)
	}
	// The library builds Amazon's host names anew, and would choose a dual-stack one that a firewall may not know.
	client.SetS3EnableDualstack(strings.Contains(endpoint.Host, ".dualstack."))
	return &S3{client: client, bucket: config.Bucket, wait: s3Wait}, nil
}

// Put stores a file, in place of any other with its key.
func (s *S3) Put(ctx context.Context, key string, data []byte, contentType string) error {
	if err := checkFile(key, data); err != nil {
		return err
	}
	ctx, cancel := context.WithTimeout(ctx, s.wait)
	defer cancel()
	// The digest lets the store refuse a damaged upload. Buckets with object lock insist on one.
	options := minio.PutObjectOptions{ContentType: contentType, SendContentMd5: true, DisableMultipart: true}
	_, err := s.client.Client.PutObject(ctx, s.bucket, key, bytes.NewReader(data), int64(len(data)), options)
	return explain(err)
}

// Get returns a file, or fs.ErrNotExist.
func (s *S3) Get(ctx context.Context, key string) ([]byte, error) {
	if err := checkKey(key); err != nil {
		return nil, err
	}
	ctx, cancel := context.WithTimeout(ctx, s.wait)
	defer cancel()
	body, _, _, err := s.client.GetObject(ctx, s.bucket, key, minio.GetObjectOptions{})
	if err != nil {
		return nil, explain(err)
	}
	defer body.Close()
	data, err := io.ReadAll(io.LimitReader(body, MaxBytes+1))
	if err != nil {
		return nil, unavailable(err)
	}
	if len(data) > MaxBytes {
		return nil, fmt.Errorf("object %s is larger than any upload", key)
	}
	return data, nil
}

// Delete removes a file if it is there.
func (s *S3) Delete(ctx context.Context, key string) error {
	if err := checkKey(key); err != nil {
		return err
	}
	ctx, cancel := context.WithTimeout(ctx, s.wait)
	defer cancel()
	err := explain(s.client.RemoveObject(ctx, s.bucket, key, minio.RemoveObjectOptions{}))
	if errors.Is(err, fs.ErrNotExist) {
		return nil
	}
	return err
}

// explain tells an absent file from an outage, and both from a refusal that no retry will mend.
func explain(err error) error {
	if err == nil {
		return nil
	}
	answer, answered := errors.AsType[minio.ErrorResponse](err)
	switch {
	case !answered, answer.StatusCode >= http.StatusInternalServerError,
		answer.StatusCode == http.StatusTooManyRequests, answer.Code == "RequestTimeout":
		return unavailable(err)
	case answer.Code == minio.NoSuchKey:
		return fs.ErrNotExist
	default:
		return fmt.Errorf("the S3 store refused with %s; check the S3_ settings: %w", answer.Code, err)
	}
}
