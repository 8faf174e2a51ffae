package bank

import (
	"context"
	"encoding/json"
	"fmt"
	"slices"
	"strconv"
	"strings"

	iso4217 "github.com/bojanz/currency"

	"github.com/tillbell/tillbell/internal/fault"
	"github.com/tillbell/tillbell/internal/text"
)

// usualDecimals is for a code that ISO 4217 lacks, and for an amount whose currency is not given.
const usualDecimals = 2

// Currency says what an amount counts: Money(1125) is 1.125 with three decimals, and 1125 with none.
type Currency struct {
	Code     string `json:"code"`
	Decimals int    `json:"decimals"`
}

// CurrencyStore remembers each currency's decimals, so that stored amounts never change their meaning.
type CurrencyStore interface {
	// KeepCurrency returns a currency as it was first kept, keeping this one if it is the first.
	KeepCurrency(ctx context.Context, currency Currency) (Currency, error)
	// OtherCurrencies returns the codes that accounts have, but for the main one.
	OtherCurrencies(ctx context.Context) ([]string, error)
}

// OpenCurrencies returns a bank's currencies, the main one first. It refuses to leave out one that an account has.
func OpenCurrencies(ctx context.Context, store CurrencyStore, main string, others []string) ([]Currency, error) {
	used, err := store.OtherCurrencies(ctx)
	if err != nil {
		return nil, err
	}
	if dropped := slices.DeleteFunc(used, func(code string) bool { return slices.Contains(others, code) }); len(dropped) > 0 {
		return nil, fmt.Errorf("CURRENCIES must list %s: this bank has accounts in it", strings.Join(dropped, ", "))
	}
	var currencies []Currency
	for _, code := range append([]string{main}, others...) {
		kept, err := store.KeepCurrency(ctx, standardCurrency(code))
		if err != nil {
			return nil, err
		}
		if !slices.Contains(currencies, kept) {
			currencies = append(currencies, kept)
		}
	}
	return currencies, nil
}

func standardCurrency(code string) Currency {
	if decimals, listed := iso4217.GetDigits(code); listed {
		return Currency{code, int(decimals)}
	}
	return Currency{code, usualDecimals}
}

// Format returns an amount with the currency's decimals and no grouping. The zero Currency has two.
func (c Currency) Format(amount Money) string {
	return text.WithPoint(strconv.FormatInt(int64(amount), 10), c.decimals())
}

func (c Currency) number(amount Money) json.Number { return json.Number(c.Format(amount)) }

func (c Currency) optionalNumber(amount *Money) *json.Number {
	if amount == nil {
		return nil
	}
	return new(c.number(*amount))
}

func (c Currency) decimals() int {
	if c.Code == "" {
		return usualDecimals
	}
	return c.Decimals
}

// currencies are a bank's, the main one first. Accounts and records name that one by the empty code.
type currencies []Currency

func (all currencies) main() Currency { return all[0] }

// of returns the currency of an account or a record. Another node may know one that this node does not yet.
func (all currencies) of(stored string) Currency {
	if i := all.index(stored); i >= 0 {
		return all[i]
	}
	return standardCurrency(stored)
}

// find returns the stored code of a currency that a request names in any letter case, or leaves out.
func (all currencies) find(typed string) (stored string, err error) {
	switch i := all.index(typed); {
	case i == 0:
		return "", nil
	case i > 0:
		return all[i].Code, nil
	}
	codes := make([]string, len(all))
	for i, currency := range all {
		codes[i] = currency.Code
	}
	return "", fault.Field(fault.InvalidInput, "currency", "must be one of %s", strings.Join(codes, ", "))
}

func (all currencies) index(code string) int {
	return slices.IndexFunc(all, func(c Currency) bool { return code == "" || strings.EqualFold(c.Code, text.Identifier(code)) })
}

// Currencies lists the bank's currencies, the main one first.
func (s *Service) Currencies() []Currency { return slices.Clone(s.currencies) }
