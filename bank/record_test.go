package bank

import (
	"bytes"
	"testing"
	"time"

	"github.com/google/uuid"
)

func TestRecordIDsKeepTheirTimeAndSortByIt(t *testing.T) {
	start := time.Date(2026, 12, 31, 23, 59, 59, 998_000_000, time.UTC)
	var last uuid.UUID
	for micros := range 4000 {
		at := start.Add(time.Duration(micros) * time.Microsecond)
		record, floor := Record{ID: newRecordID(at.UnixMicro())}, firstIDAt(at.UnixMicro())
		if !record.Time().Equal(at) || record.ID.Version() != 7 || record.ID.Variant() != uuid.RFC4122 {
			t.Fatalf("%s, made at %v, says %v", record.ID, at, record.Time())
		}
		if bytes.Compare(last[:], floor[:]) >= 0 || bytes.Compare(floor[:], record.ID[:]) >= 0 {
			t.Fatalf("want %s < %s < %s", last, floor, record.ID)
		}
		last = record.ID
	}
}

// Stored keys are these hashes. If they changed, an old key would pay a second time.
func TestAClaimHashesAsItAlwaysHas(t *testing.T) {
	order := Order{Type: Transfer, Amount: 1999, Description: "Rent", ToIBAN: "MB00", Key: "key-1"}
	order.By.ID = uuid.MustParse("11111111-2222-4333-8444-555555555555")
	written := order
	written.Amount, written.Decimal = 0, Decimal{digits: "1999", exponent: -2}
	claim := order.job().claim
	if *written.job().claim != *claim {
		t.Errorf("the amount as it was written gives %+v", written.job().claim)
	}
	if got, want := claim.ID.String()+" "+claim.RequestSum.String(), "21a9afb8-c845-d3ed-ee18-0ccc8c19b8c9 12cbb662-0a31-cbb2-293e-dedb28aa939d"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}
