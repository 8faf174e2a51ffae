package store

import (
	"path/filepath"
	"testing"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/bank"
	"github.com/tillbell/tillbell/notify"
)

func TestALongStreamIsCountedInSteps(t *testing.T) {
	db, err := Open(t.Context(), Config{Path: filepath.Join(t.TempDir(), "bank.db")})
	if err != nil {
		t.Fatal(err)
	}
	defer db.Close()
	db.writer.MustExec(`
		WITH RECURSIVE numbers (seq) AS (SELECT 8 UNION ALL SELECT seq + 1 FROM numbers WHERE seq < 45007)
		INSERT INTO notifications (stream_id, seq, created_at) SELECT $1, seq, 0 FROM numbers WHERE seq <> 30000`, notify.SystemStream)

	got, err := db.NumberingAfter(t.Context(), uuid.Nil, 1)
	if want := (bank.Numbering{Stream: notify.SystemStream, Kept: 44_999, First: 8, Last: 45_007}); err != nil || got[0] != want {
		t.Errorf("got %+v and %v, want %+v", got, err, want)
	}
}
