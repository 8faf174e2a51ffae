package dotenv

import (
	"errors"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"
)

func last(t *testing.T, file string) Entry {
	t.Helper()
	entries, err := Parse([]byte(file))
	if err != nil || len(entries) == 0 {
		t.Fatalf("%q: got %v, %v", file, entries, err)
	}
	return entries[len(entries)-1]
}

func TestValues(t *testing.T) {
	for file, want := range map[string]string{
		"A=b": "b", "export  a = b \r\n": "b", "A: b": "b", "\ufeff\u200fA\u200b\u00a0=\u00a0b\u200e\r\x1a": "b", "A=": "", "A=\n\n": "",
		"A=b # c # d": "b", "A=b#c": "b#c", "A=#fff": "#fff", "A = #fff": "#fff", "A= # ask": "", "# caf\xe9\nA=b=c": "b=c",
		`A='b$C #d\n' # e`: `b$C #d\n`, `A="b\"\\c\n\$D"`: "b\"\\c\n$D", "A='b\nc'": "b\nc", `A='it\'s'`: `it\'s`, "A=it's": "it's",
		`A="C:\new\data\"`: `C:\new\data\`, `A="C:\\new"`: `C:\new`, `A='C:\data\'`: `C:\data\`, `A=C:\new`: `C:\new`,
		"B=1\nB=2\nA=$B-${B}x": "2-2x", "A=pa$$word$(x)$": "pa$$word$(x)$", `A=b\$C`: "b$C", "A=Søn & Co 銀行": "Søn & Co 銀行",
	} {
		if got := last(t, file); got.Name != "A" || got.Value != want || got.Doubt != nil {
			t.Errorf("%q: got %+v, want %q", file, got, want)
		}
	}
}

func TestUTF16IsReadWithOrWithoutItsMark(t *testing.T) {
	for _, order := range []unicode.Endianness{unicode.LittleEndian, unicode.BigEndian} {
		for _, mark := range []unicode.BOMPolicy{unicode.UseBOM, unicode.IgnoreBOM} {
			file, _ := unicode.UTF16(order, mark).NewEncoder().String("# ours\r\nA=Søn 🏦\r\n")
			if got := last(t, file); got != (Entry{Line: 2, Name: "A", Value: "Søn 🏦"}) {
				t.Errorf("%q: got %+v", file, got)
			}
		}
	}
}

func TestAValueThatMayBeMisreadIsDoubted(t *testing.T) {
	for file, want := range map[string]error{
		"A=Quiet-river-42$SEA": errUnknown, `A="${HOME}/data"`: errUnknown, "A=pa$Sword": errUnknown, "B=x$1\nA=$B": errUnknown,
		"A=S\xf8n": errEncoding, "A=“Søn & Co”": errCurlyQuote,
	} {
		if got := last(t, file); !errors.Is(got.Doubt, want) {
			t.Errorf("%q: got %+v", file, got)
		}
	}
}

func TestALineThatIsNoAssignmentIsNamedAndNotShown(t *testing.T) {
	for line, want := range map[string]error{
		"hunter2": errSyntax, "A='hunter2\nB='c'": errSyntax, `A="hunter2"x`: errSyntax, "set A=hunter2": errSyntax, "A-B=hunter2": errSyntax,
		"A\x00=\x00h\x00": errMixed,
	} {
		_, err := Parse([]byte("Z='y\nx'\n\n" + line))
		if !errors.Is(err, want) || !strings.HasPrefix(err.Error(), "line 4: ") || strings.Contains(err.Error(), "hunter2") {
			t.Errorf("%q: got %v", line, err)
		}
	}
}
