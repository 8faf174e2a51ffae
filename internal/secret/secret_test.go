package secret

import (
	"bytes"
	"errors"
	"testing"
)

func TestSealedDataOpensOnlyWithItsKeyPurposeAndLabel(t *testing.T) {
	plain, label := []byte("a secret"), []byte("row 1")
	sealed := Derive("master", "mail").Seal(plain, label)
	if opened, err := Derive("master", "mail").Open(sealed, label); err != nil || !bytes.Equal(opened, plain) || bytes.Contains(sealed, plain) {
		t.Fatalf("opened %q, %v", opened, err)
	}
	altered := bytes.Clone(sealed)
	altered[len(altered)/2] ^= 1
	for name, c := range map[string]struct {
		key           *Key
		sealed, label []byte
	}{
		"another master":  {Derive("other", "mail"), sealed, label},
		"another purpose": {Derive("master", "totp"), sealed, label},
		"another row":     {Derive("master", "mail"), sealed, []byte("row 2")},
		"altered":         {Derive("master", "mail"), altered, label},
		"empty":           {Derive("master", "mail"), nil, label},
	} {
		if _, err := c.key.Open(c.sealed, c.label); !errors.Is(err, ErrUnreadable) {
			t.Errorf("%s: got %v", name, err)
		}
	}
}

func TestTheBoundariesBetweenPartsCount(t *testing.T) {
	key := Derive("master", "codes")
	if sum := key.Sum("ab", "c"); !key.Matches(sum, "ab", "c") || key.Matches(sum, "a", "bc") || key.Matches(nil, "ab", "c") {
		t.Error("a sum must match its own parts and no others")
	}
}

func TestARingWritesWithTheCurrentKeyAndAcceptsThePrevious(t *testing.T) {
	plain, label := []byte("a secret"), []byte("row 1")
	old, ring, current := Derive("old", "mail"), Derive(Ring("new", "old"), "mail"), Derive("new", "mail")

	if !ring.Matches(old.Sum("a"), "a") || !current.Matches(ring.Sum("a"), "a") || ring.Matches(Derive("other", "mail").Sum("a"), "a") {
		t.Error("a ring must accept the sums of its two keys, and no others")
	}
	resealed, err := ring.Reseal(old.Seal(plain, label), label)
	if err != nil {
		t.Fatal(err)
	}
	if opened, err := current.Open(resealed, label); err != nil || !bytes.Equal(opened, plain) {
		t.Errorf("the new key alone opened %q, %v", opened, err)
	}
	if again, err := ring.Reseal(resealed, label); again != nil || err != nil {
		t.Errorf("resealing twice gave %x, %v", again, err)
	}
	if _, err := ring.Reseal(Derive("other", "mail").Seal(plain, label), label); !errors.Is(err, ErrUnreadable) {
		t.Errorf("a stranger's data gave %v", err)
	}
}
