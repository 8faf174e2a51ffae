package statement

import (
	"bytes"
	"context"
	"flag"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"sync"
	"testing"
	"testing/synctest"
	"time"

	"github.com/go-fonts/dejavu/dejavusans"
	"golang.org/x/image/font/gofont/goregular"
	"golang.org/x/text/unicode/norm"

	"github.com/tillbell/tillbell/bank"
	"github.com/tillbell/tillbell/internal/fault"
	"github.com/tillbell/tillbell/test/harness"
)

var keep = flag.String("keep", "", "a folder in which to keep each test's PDF, to look at")

// newRenderer has none of the machine's fonts.
func newRenderer(t testing.TB, fontPath string) *Renderer {
	t.Helper()
	renderer, err := New(Config{Font: fontPath, FontDir: t.TempDir()})
	if err != nil {
		t.Fatal(err)
	}
	return renderer
}

func pdfOf[T any](t *testing.T, render func(context.Context, io.Writer, T) error, subject T) []byte {
	t.Helper()
	var pdf bytes.Buffer
	if err := render(t.Context(), &pdf, subject); err != nil {
		t.Fatal(err)
	}
	if *keep != "" {
		if err := os.WriteFile(filepath.Join(*keep, strings.ReplaceAll(t.Name(), "/", "-")+".pdf"), pdf.Bytes(), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	return pdf.Bytes()
}

// poppler gives a PDF to one of Poppler's programs, which must find no fault in it.
func poppler(t *testing.T, pdf []byte, program string, args ...string) []byte {
	t.Helper()
	var complaints bytes.Buffer
	reader := exec.CommandContext(t.Context(), harness.Need(t, program), args...)
	reader.Stdin, reader.Stderr = bytes.NewReader(pdf), &complaints
	out, err := reader.Output()
	if err != nil || complaints.Len() > 0 {
		t.Fatalf("%s: %v %s", program, err, &complaints)
	}
	return out
}

// textOf renders a receipt or a statement, and reads it back.
func textOf[T any](t *testing.T, render func(context.Context, io.Writer, T) error, subject T) string {
	t.Helper()
	text := poppler(t, pdfOf(t, render, subject), "pdftotext", "-layout", "-", "-")
	return regexp.MustCompile(` +`).ReplaceAllString(string(text), " ")
}

func wantAll(t *testing.T, text string, wants ...string) {
	t.Helper()
	for _, want := range wants {
		if !strings.Contains(text, want) {
			t.Fatalf("%q is missing from\n%s", want, text)
		}
	}
}

func TestReceipt(t *testing.T) {
	r := sampleReceipt()
	wantAll(t, textOf(t, newRenderer(t, "").Receipt, r), "Transfer receipt", "1,250.00 EUR", r.Sender.Name, r.Sender.IBAN,
		r.Receiver.Name, r.Receiver.IBAN, r.Description, r.TransactionID.String(), "3 March 2025, 09:41:07 UTC", "Page 1 of 1")
}

func TestReceiptOfCash(t *testing.T) {
	r := sampleReceipt()
	r.Type, r.Sender, r.Description, r.Amount = bank.Deposit, bank.Party{}, "", bank.MaxMoney
	r.Receiver.Name = strings.Repeat("W", 100)
	text := textOf(t, newRenderer(t, "").Receipt, r)
	wantAll(t, text, "Deposit receipt", "Cash deposit", "9,999,999,999,999,999.99 EUR")
	if count := strings.Count(text, "W"); count != 100 {
		t.Errorf("%d letters of the name are on the page, want 100", count)
	}
}

func TestNamesComeOutWholeInBold(t *testing.T) {
	r := sampleReceipt()
	r.Sender.Name, r.Receiver.Name = norm.NFD.String(strings.Join(names[:2], " ")), strings.Join(names[2:], " ")
	wantAll(t, textOf(t, newRenderer(t, "").Receipt, r), strings.Fields(strings.Join(names, " "))...)
}

func TestAwkwardTextNeverFailsADocument(t *testing.T) {
	r := sampleReceipt()
	r.Sender.Name, r.Receiver.Name = "Li 李 🎉", "דוד כהן"
	r.Description = "a\r\nb \x07 \xff \u202e(c\\) {nb} \uffff ❤\ufe0f"
	wantAll(t, textOf(t, newRenderer(t, "").Receipt, r), "Li 李 🎉", "דוד כהן", `a b � � (c\) {nb} `, "❤")
}

func TestStatementOfManyPages(t *testing.T) {
	lines := sampleLines(90)
	s := statementOf(lines...)
	text := textOf(t, newRenderer(t, "").Statement, s)
	wantAll(t, text, names...)
	wantAll(t, text, "1 March 2025 to 31 March 2025", "Europe/Warsaw", "Opening balance 2,400.00", "Closing balance "+grouped(s.Closing.String()), "09:00:00")
	for _, line := range lines {
		wantAll(t, text, line.TransactionID.String(), grouped(max(line.Amount, -line.Amount).String())+" "+grouped(line.Balance.String()))
	}

	pages := strings.Split(strings.TrimSuffix(text, "\f"), "\f")
	if len(pages) < 4 {
		t.Fatalf("only %d pages", len(pages))
	}
	for i, page := range pages {
		wantAll(t, page, fmt.Sprintf("Page %d of %d", i+1, len(pages)), s.IBAN, "Money out Money in Balance")
		if i > 0 {
			brought := regexp.MustCompile(`Brought forward (\S+)`).FindStringSubmatch(page)
			wantAll(t, pages[i-1], "Carried forward "+brought[1])
		}
	}
}

func TestStatementOfExtremes(t *testing.T) {
	most := bank.StatementLine{Type: bank.Transfer, Amount: bank.MaxMoney, Balance: bank.MaxMoney, Description: strings.Repeat("W", 255)}
	most.Counterparty.Name = strings.Repeat("Ж", 100)
	var lines []bank.StatementLine
	for range 10 {
		lines = append(lines, most, bank.StatementLine{Type: bank.Withdraw, Amount: -bank.MaxMoney})
	}
	s := statementOf(lines...)
	s.OwnerName, s.From = most.Counterparty.Name, s.From.Add(90*time.Minute)
	text := textOf(t, newRenderer(t, "").Statement, s)
	wantAll(t, text, "99,999,999,999,999,999.90", "9,999,999,999,999,999.99", "1 Mar 2025, 01:30 to 31 Mar 2025, 23:59")
	if count := strings.Count(text, "Ж"); count != 11*100 {
		t.Errorf("%d letters of the names are on the pages, want 1100", count)
	}
}

func TestStatementWithoutMovements(t *testing.T) {
	wantAll(t, textOf(t, newRenderer(t, "").Statement, statementOf()), "No money moved", "Closing balance 0.00")
}

func TestALongStatementIsRefused(t *testing.T) {
	err := newRenderer(t, "").Statement(t.Context(), io.Discard, statementOf(sampleLines(MaxPDFLines+1)...))
	if !fault.Is(err, fault.InvalidInput) || !strings.Contains(err.Error(), "csv") {
		t.Errorf("got %v", err)
	}
}

func fontFile(t *testing.T, content []byte) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "font.ttf")
	if err := os.WriteFile(path, content, 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func TestAnotherFont(t *testing.T) {
	// The Go font has Greek, and not all of Vietnamese, for which the built-in font steps in.
	another := newRenderer(t, fontFile(t, goregular.TTF))
	wantAll(t, textOf(t, another.Receipt, sampleReceipt()), names[3], names[0])
	if bytes.Equal(pdfOf(t, another.Receipt, sampleReceipt()), pdfOf(t, newRenderer(t, "").Receipt, sampleReceipt())) {
		t.Error("the font made no difference")
	}
}

func TestABadFontStopsTheStart(t *testing.T) {
	for want, path := range map[string]string{
		"no such file": filepath.Join(t.TempDir(), "missing.ttf"),
		"TrueType":     fontFile(t, []byte("OTTO and so on")),
		"whole":        fontFile(t, dejavusans.TTF[:2000]),
	} {
		if _, err := NewRenderer(path); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want an error with %q", err, want)
		}
	}
}

func TestRenderersShareAFontWithoutChangingIt(t *testing.T) {
	before := bytes.Clone(dejavusans.TTF)
	if err := newRenderer(t, "").Statement(t.Context(), io.Discard, statementOf(sampleLines(5)...)); err != nil {
		t.Fatal(err)
	}
	if !bytes.Equal(before, dejavusans.TTF) {
		t.Error("drawing a document changed the font")
	}
}

func TestDocumentsWaitTheirTurnAndNotForEver(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		renderer, release := newRenderer(t, ""), make(chan struct{})
		slow := statementOf()
		slow.Lines = func(yield func(bank.StatementLine, error) bool) {
			<-release
			yield(bank.StatementLine{}, io.EOF)
		}
		var callers sync.WaitGroup
		refused := make(chan error, cap(renderer.admitted)+1)
		for range cap(refused) {
			callers.Go(func() {
				if err := renderer.Statement(t.Context(), io.Discard, slow); fault.Is(err, fault.Unavailable) {
					refused <- err
				}
			})
		}
		synctest.Wait()
		atOnce := len(refused)
		time.Sleep(longestWait)
		synctest.Wait()
		if atOnce != 1 || len(refused) != 1+maxWaiting {
			t.Errorf("%d were refused at once and %d in the end, want 1 and %d", atOnce, len(refused), 1+maxWaiting)
		}
		close(release)
		callers.Wait()
	})
}

func BenchmarkReceipt(b *testing.B) {
	renderer := newRenderer(b, "")
	for b.Loop() {
		if err := renderer.Receipt(b.Context(), io.Discard, sampleReceipt()); err != nil {
			b.Fatal(err)
		}
	}
}

func BenchmarkLongestStatement(b *testing.B) {
	renderer, s := newRenderer(b, ""), statementOf(sampleLines(MaxPDFLines)...)
	for b.Loop() {
		if err := renderer.Statement(b.Context(), io.Discard, s); err != nil {
			b.Fatal(err)
		}
	}
}
