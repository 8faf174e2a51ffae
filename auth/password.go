package auth

import (
	"context"
	"crypto/hmac"
	"crypto/sha256"
	"encoding/base64"
	"runtime"
	"strings"
	"time"
	"unicode"
	"unicode/utf8"

	"golang.org/x/crypto/bcrypt"
	"golang.org/x/text/unicode/norm"

	"github.com/tillbell/tillbell/internal/fault"
)

const (
	minPasswordLength = 8
	maxPasswordLength = 256

	maxHashesWaiting = 256
	maxHashWait      = 10 * time.Second
)

// Password is a password as it was typed, spaces included.
type Password string

// UnmarshalText keeps every character.
func (w *Password) UnmarshalText(typed []byte) error {
	*w = Password(typed)
	return nil
}

// normal makes a password the same from every keyboard.
func (w Password) normal() string { return norm.NFKC.String(string(w)) }

func (w Password) check(p *fault.Problems, field string) {
	password := w.normal()
	other := func(r rune) bool { return !unicode.IsUpper(r) && !unicode.IsLower(r) && !unicode.IsDigit(r) }
	if p.Exceeds(field, password, maxPasswordLength) || utf8.RuneCountInString(password) < minPasswordLength {
		p.Add(fault.InvalidInput, field, "must have %d to %d characters", minPasswordLength, maxPasswordLength)
	}
	for _, class := range []func(rune) bool{unicode.IsUpper, unicode.IsLower, unicode.IsDigit, other} {
		if !strings.ContainsFunc(password, class) {
			p.Add(fault.InvalidInput, field, "must have an upper-case letter, a lower-case letter, a digit and a character that is none of these")
		}
	}
}

// digest fits a password of any length into bcrypt's 72 bytes. The label keeps
// plain SHA-256 hashes, leaked elsewhere, from being tried in its place.
func (w Password) digest() []byte {
	mac := hmac.New(sha256.New, []byte("tillbell password"))
	mac.Write([]byte(w.normal()))
	return base64.StdEncoding.AppendEncode(nil, mac.Sum(nil))
}

// hasher keeps bcrypt to half of the processors, so that a flood of sessions cannot starve transfers.
type hasher struct {
	cost             int
	waiting, running chan struct{}
}

func newHasher(cost int) *hasher {
	return &hasher{
		cost:    cost,
		waiting: make(chan struct{}, maxHashesWaiting),
		running: make(chan struct{}, max(1, runtime.GOMAXPROCS(0)/2)),
	}
}

func (h *hasher) hash(ctx context.Context, password Password) (string, error) {
	var hash []byte
	err := h.inTurn(ctx, func() (err error) {
		hash, err = bcrypt.GenerateFromPassword(password.digest(), h.cost)
		return err
	})
	return string(hash), err
}

// matches takes as long when there is no hash, so that timing does not tell who is a user.
func (h *hasher) matches(ctx context.Context, hash string, password Password) (matched bool, err error) {
	if hash == "" {
		_, err := h.hash(ctx, password)
		return false, err
	}
	err = h.inTurn(ctx, func() error {
		matched = bcrypt.CompareHashAndPassword([]byte(hash), password.digest()) == nil
		return nil
	})
	return matched, err
}

// outdated reports whether a hash was made at a lower cost than today's.
func (h *hasher) outdated(hash string) bool {
	cost, err := bcrypt.Cost([]byte(hash))
	return err == nil && cost < h.cost
}

func (h *hasher) inTurn(ctx context.Context, work func() error) error {
	const busy = "Too many passwords are waiting to be checked"
	select {
	case h.waiting <- struct{}{}:
		defer func() { <-h.waiting }()
	default:
		return fault.Busy(busy, nil)
	}
	ctx, cancel := context.WithTimeout(ctx, maxHashWait)
	defer cancel()
	select {
	case h.running <- struct{}{}:
		defer func() { <-h.running }()
		return work()
	case <-ctx.Done():
		return fault.Busy(busy, ctx.Err())
	}
}
