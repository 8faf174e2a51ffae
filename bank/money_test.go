package bank

import (
	"encoding/json"
	"errors"
	"math/big"
	"strings"
	"testing"
)

var amounts = map[string]Money{
	"19.99": 1999, "0.29": 29, "  5  ": 500, "250.0000": 25000, "1.0E7": 1_000_000_000, "1e-2": 1, ".5": 50, "7.": 700,
	"+3": 300, "007": 700, "0": 0, "-0.00": 0, "0e999999": 0, "12345e-2": 12345, "9999999999999999.99": MaxMoney,
}

var badAmounts = map[string]error{
	"": errNotDecimal, ".": errNotDecimal, "abc": errNotDecimal, "NaN": errNotDecimal, "0x10": errNotDecimal, "1e": errNotDecimal,
	"$5": errNotDecimal, "١٢": errNotDecimal, "1_000": errNotDecimal, strings.Repeat("1", 65): errNotDecimal,
	"1,000": errAmbiguous, "1.000,50": errAmbiguous, "1 000": errAmbiguous, "1\u202f000": errAmbiguous, "1'000": errAmbiguous,
	"-1": errNegative, "0.001": errFraction, "1e-3": errFraction, "1e-99999999999": errFraction,
	"10000000000000000": errTooLarge, "1e16": errTooLarge, "1e99999999999": errTooLarge,
}

func TestParseMoney(t *testing.T) {
	for text, want := range amounts {
		if got, err := ParseMoney(text); got != want || err != nil {
			t.Errorf("ParseMoney(%q) = %d, %v; want %d", text, got, err, want)
		}
	}
	for text, want := range badAmounts {
		if _, err := ParseMoney(text); !errors.Is(err, want) {
			t.Errorf("ParseMoney(%q) fails with %v; want %v", text, err, want)
		}
	}
}

func TestMoneyAndTotalsPrintExactly(t *testing.T) {
	got, err := json.Marshal([]any{Money(0), Money(5), Money(-1250), MaxMoney, Total{}, Total{}.Plus(-7), Total{}.PlusTimes(MaxMoney, 1000).Plus(1)})
	if want := `[0.00,0.05,-12.50,9999999999999999.99,0.00,-0.07,9999999999999999990.01]`; string(got) != want || err != nil {
		t.Errorf("got %s, %v; want %s", got, err, want)
	}
}

// FuzzParseMoney holds the parser to math/big's reading of the same text.
func FuzzParseMoney(f *testing.F) {
	for text := range amounts {
		f.Add(text)
	}
	for text := range badAmounts {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		got, err := ParseMoney(text)
		parts := decimalPattern.FindStringSubmatch(strings.TrimSpace(text))
		if parts == nil || len(text) > maxAmountLength || len(parts[4]) > 4 {
			if parts == nil && err == nil {
				t.Fatalf("accepted %q", text)
			}
			return
		}
		exact, ok := new(big.Rat).SetString(strings.TrimSpace(text))
		if ok {
			exact.Mul(exact, big.NewRat(100, 1))
			ok = exact.IsInt() && exact.Sign() >= 0 && exact.Cmp(big.NewRat(int64(MaxMoney), 1)) <= 0
		}
		if ok != (err == nil) || ok && exact.Num().Int64() != int64(got) {
			t.Fatalf("ParseMoney(%q) = %d, %v; exactly it is %v hundredths", text, got, err, exact)
		}
		if written, _ := parseDecimal(text); ok && written.String() != got.String() {
			t.Fatalf("%q would hash as %s, and once did as %s", text, written, got)
		}
		if again, err := ParseMoney(got.String()); again != got || err != nil {
			t.Fatalf("%s reads back as %d, %v", got, again, err)
		}
	})
}
