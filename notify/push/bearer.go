package push

import (
	"context"
	"sync"
	"time"
)

// mintPause keeps all the pushes that waited for a token that never came from asking for it in turn.
const mintPause = time.Second

// bearer keeps the token that proves to a push service who is sending.
type bearer struct {
	// mint returns a new token, and when to stop using it.
	mint func(ctx context.Context) (token string, renewAt time.Time, err error)

	mu      sync.Mutex
	token   string
	renewAt time.Time
	err     error
}

func (b *bearer) get(ctx context.Context) (string, error) {
	b.mu.Lock()
	defer b.mu.Unlock()
	if !time.Now().Before(b.renewAt) {
		if b.token, b.renewAt, b.err = b.mint(ctx); b.err != nil {
			b.renewAt = time.Now().Add(mintPause)
		}
	}
	return b.token, b.err
}

// expire gives up a token that the service no longer takes, unless it has been replaced already.
func (b *bearer) expire(token string) {
	b.mu.Lock()
	defer b.mu.Unlock()
	if b.token == token {
		b.renewAt = time.Time{}
	}
}
