package statement

import (
	"bytes"
	"image/color"
	"image/png"
	"os"
	"strings"
	"testing"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/bank"
	"github.com/tillbell/tillbell/internal/brand"
	"github.com/tillbell/tillbell/test/harness"
)

// Each is a name and a description.
var scripts = [][2]string{
	{"عبد الله بن سلام", "إيجار الشقة 12 (مارس) ١٥٪"},
	{"محمدرضا علی\u200cپور", "ہم نے کرایہ دے دیا"},
	{"שָׂרָה כהן", "שכר דירה 03/2025, דירה 12 ב-Tel Aviv"},
	{"王小明", "三月的房租，谢谢。直骨"},
	{"さとう 直子", "家賃をありがとう"},
	{"김민준", "3월 월세 감사합니다"},
	{"สมศักดิ์ น้ำใจดี", "ค่าเช่าเดือนมีนาคม"},
	{"लक्ष्मी त्रिपाठी", "मार्च का किराया"},
	{"Zoë 🎉", "Pizza 🍕 👍🏽 👩\u200d👩\u200d👧 🇯🇵 ❤\ufe0f"},
}

const debianFonts = "/usr/share/fonts"

func TestNamesInEveryScriptCanBeCopiedWithFontsAndWithout(t *testing.T) {
	for fonts, folder := range map[string]string{"noto": debianFonts, "none": t.TempDir()} {
		renderer, err := New(Config{FontDir: folder})
		if err != nil {
			t.Fatal(err)
		}
		lines := sampleLines(2 * len(scripts))
		for i, script := range scripts {
			t.Run(fonts, func(t *testing.T) {
				if _, err := os.Stat(folder + "/opentype/noto"); err != nil && folder == debianFonts {
					harness.Missing(t, "Noto's fonts")
				}
				r := sampleReceipt()
				r.Sender.Name, r.Description = script[0], script[1]
				wantAll(t, textOf(t, renderer.Receipt, r), script[0])
			})
			lines[2*i].Type, lines[2*i].Counterparty.Name, lines[2*i].Description = bank.Transfer, script[0], script[1]
		}
		t.Run(fonts+" statement", func(t *testing.T) {
			text := textOf(t, renderer.Statement, statementOf(lines...))
			for _, script := range scripts {
				wantAll(t, text, script[0])
			}
			wantAll(t, text, scripts[3][1], scripts[5][1], scripts[6][1], scripts[7][1], scripts[8][1])
		})
	}
}

func TestThirtyMovementsFitOnAPage(t *testing.T) {
	lines := sampleLines(177)
	for i := range lines {
		lines[i].Description = "Invoice 2025-0142"
	}
	pages := strings.Split(textOf(t, newRenderer(t, "").Statement, statementOf(lines...)), "\f")
	if count := strings.Count(pages[1], "Invoice"); count < 30 || len(pages)-1 > 6 {
		t.Errorf("%d movements are on the second of %d pages", count, len(pages)-1)
	}
}

func TestReferencesRefundsAndCapturesAreShown(t *testing.T) {
	original, hold := uuid.New(), uuid.New()
	r := sampleReceipt()
	r.Currency, r.Unit, r.Links = "KWD", bank.Currency{Code: "KWD", Decimals: 3}, bank.Links{Reference: "INV-42", RefundOf: &original}
	r.Time = r.Time.In(statementOf().From.Location())
	wantAll(t, textOf(t, newRenderer(t, "").Receipt, r), "Refund receipt", "125.000 KWD", "Reference INV-42", "Refund of "+original.String(), "10:41:07 Europe/Warsaw")

	shop := bank.Party{Name: "Corner Shop", IBAN: "MB120000067890"}
	s := statementOf(
		bank.StatementLine{Type: bank.Transfer, Counterparty: shop, Amount: -125_000, Balance: 1_000, Links: bank.Links{Reference: "INV-42", HoldID: &hold}},
		bank.StatementLine{Type: bank.Transfer, Counterparty: shop, Amount: 5, Balance: 1_005, Links: bank.Links{RefundOf: &original}},
	)
	s.Currency, s.Unit = "JPY", bank.Currency{Code: "JPY"}
	wantAll(t, textOf(t, newRenderer(t, "").Statement, s), "126,000 5 125,000 1,005",
		"Transfer to Corner Shop Ref. INV-42 125,000 1,000", "Capture of hold "+hold.String(), "Refund from Corner Shop 5 1,005", "Refund of "+original.String())
}

func TestDocumentsWearTheBanksNameAndColor(t *testing.T) {
	yellow := brand.Color{R: 0xff, G: 0xdd}
	renderer, err := New(Config{Brand: brand.Brand{ChosenName: "Søn & Co (Bank)", ChosenColor: &yellow, SupportEmail: "help@example.com"}})
	if err != nil {
		t.Fatal(err)
	}
	s := statementOf(sampleLines(40)...)
	pdf := pdfOf(t, renderer.Statement, s)
	text := textOf(t, renderer.Statement, s) + string(poppler(t, pdf, "pdfinfo", "-"))
	if strings.Count(text, "Søn & Co (Bank)") != 3 || strings.Count(text, "help@example.com") != 2 || strings.Contains(text, "Tillbell") {
		t.Errorf("got\n%s", text)
	}
	// At this resolution a pixel is a millimetre.
	page, err := png.Decode(bytes.NewReader(poppler(t, pdf, "pdftoppm", "-png", "-r", "25.4", "-f", "2", "-singlefile", "-")))
	if err != nil {
		t.Fatal(err)
	}
	if got := color.RGBAModel.Convert(page.At(60, 22)); got != (color.RGBA{0xff, 0xdd, 0, 0xff}) {
		t.Errorf("the table's heading is on %v", got)
	}
}
