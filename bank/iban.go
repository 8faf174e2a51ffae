package bank

import (
	"crypto/rand"
	"encoding/binary"
	"errors"
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"github.com/tillbell/tillbell/internal/text"
)

// IBAN is "MB", two check digits and a ten-digit account number.
type IBAN string

const accountNumbers = 10_000_000_000

var ibanPattern = regexp.MustCompile(`^MB\d{12}$`)

// NewIBAN draws one at random, so that nobody can list accounts by counting.
func NewIBAN() IBAN {
	var random [8]byte
	_, _ = rand.Read(random[:]) // never fails
	return ibanOf(binary.BigEndian.Uint64(random[:]) % accountNumbers)
}

// ibanOf follows ISO 13616: the number, then the country as digits (M is 22, B is 11), then 00, modulo 97.
func ibanOf(number uint64) IBAN {
	const countryAndZeros, modulus = 221100, 97
	check := modulus + 1 - (number*1_000_000+countryAndZeros)%modulus
	return IBAN(fmt.Sprintf("MB%02d%010d", check, number))
}

// UnmarshalText reads an IBAN in any letter case, digits or grouping.
func (i *IBAN) UnmarshalText(typed []byte) error {
	plain := strings.ToUpper(text.Code(string(typed)))
	if !ibanPattern.MatchString(plain) {
		return errors.New("must be MB and 12 digits")
	}
	if number, _ := strconv.ParseUint(plain[4:], 10, 64); ibanOf(number) != IBAN(plain) {
		return errors.New("is mistyped: its check digits do not match")
	}
	*i = IBAN(plain)
	return nil
}
