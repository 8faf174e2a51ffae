package text_test

import (
	"bytes"
	"image"
	"image/color"
	"image/draw"
	"image/png"
	"io"
	"net/http"
	"net/http/httptest"
	"net/http/httputil"
	"net/url"
	"strings"
	"testing"

	"github.com/pquerna/otp"

	"github.com/tillbell/tillbell/test/harness"
)

const (
	bankName    = `Søn & "Co" <銀行>`
	escapedName = "Søn &amp; &#34;Co&#34; &lt;銀行&gt;"
)

var logoColor = color.RGBA{0xd0, 0x10, 0x40, 0xff}

func TestAnUnbrandedBankIsTillbell(t *testing.T) {
	client := embedded(t).Anonymous(t)
	client.Get("/bank").OK().Has(JSON{"name": "Tillbell", "color": "#0e2b25", "logoUrl": nil, "supportEmail": nil, "supportUrl": nil})
	client.Get("//manifest.webmanifest").JSON().Has(JSON{"name": "Tillbell", "theme_color": "#0e2b25", "start_url": "/"})
	wantPicture(t, client.Get("//icon-512.png").Body, image.Pt(512, 512), color.RGBA{0x0e, 0x2b, 0x25, 0xff})
}

func wantPicture(t *testing.T, file []byte, size image.Point, middle color.Color) {
	t.Helper()
	picture, err := png.Decode(bytes.NewReader(file))
	if err != nil {
		t.Fatal(err)
	}
	if got := color.RGBAModel.Convert(picture.At(size.X/2, size.Y/2)); picture.Bounds().Size() != size || got != middle {
		t.Errorf("the picture is %v with %v in the middle, want %v and %v", picture.Bounds().Size(), got, size, middle)
	}
}

// brandedBank is behind a proxy that serves it under /bank, and nothing else. It returns the public URL too.
func brandedBank(t *testing.T) (*Bank, string) {
	logo := image.NewRGBA(image.Rect(0, 0, 120, 40))
	draw.Draw(logo, logo.Bounds(), image.NewUniform(logoColor), image.Point{}, draw.Src)
	var file bytes.Buffer
	if err := png.Encode(&file, logo); err != nil {
		t.Fatal(err)
	}
	paths := http.NewServeMux()
	proxy := httptest.NewServer(paths)
	t.Cleanup(proxy.Close)
	bank := harness.Start(t, harness.Options{Env: harness.Env{
		"BANK_NAME": bankName, "BANK_LOGO": save(t, t.TempDir(), "logo.png", file.Bytes()), "BRAND_COLOR": "#FD0",
		"SUPPORT_EMAIL": "help@example.com", "SUPPORT_URL": "https://example.com/help?from=bank", "PUBLIC_URL": proxy.URL + "/bank/",
		"OUTBOUND_ALLOWED_NETWORKS": "127.0.0.1",
	}})
	paths.Handle("/bank/", http.StripPrefix("/bank", httputil.NewSingleHostReverseProxy(&url.URL{Scheme: "http", Host: bank.A.Addr})))
	return bank, proxy.URL + "/bank"
}

func fetch(t *testing.T, address string) []byte {
	t.Helper()
	response, err := http.Get(address)
	if err != nil {
		t.Fatal(err)
	}
	defer response.Body.Close()
	body, err := io.ReadAll(response.Body)
	if err != nil || response.StatusCode != http.StatusOK {
		t.Fatalf("%s answered %s, %v", address, response.Status, err)
	}
	return body
}

func TestABanksOwnNameAndLookReachEverythingUnderItsPath(t *testing.T) {
	t.Parallel()
	bank, public := brandedBank(t)
	ada, bob := bank.Funded(t, 10_00), bank.Customer(t)
	pushes := harness.NewReceiver(t)
	browser := pushes.Subscribe(t)
	bob.Post("/push/devices", browser.Registration()).Created()
	paid := ada.Transfer(bob, 1_00).OK().Text("transactionId")

	t.Run("the API", func(t *testing.T) {
		about := bank.Anonymous(t).Get("/bank").OK().Has(JSON{
			"name": bankName, "color": "#ffdd00", "supportEmail": "help@example.com", "supportUrl": "https://example.com/help?from=bank",
		})
		wantPicture(t, fetch(t, about.Text("logoUrl")), image.Pt(120, 40), logoColor)
	})
	t.Run("the manifest", func(t *testing.T) {
		manifest := harness.ParseValue(t, fetch(t, public+"/manifest.webmanifest")).Has(JSON{
			"name": bankName, "theme_color": "#ffdd00", "start_url": "/bank/", "scope": "/bank/", "icons.0.sizes": "192x192",
		})
		wantPicture(t, fetch(t, public+"/"+manifest.Text("icons.0.src")), image.Pt(192, 192), logoColor)
	})
	t.Run("the descriptions", func(t *testing.T) {
		page := string(fetch(t, public+"/api-docs"))
		wantAll(t, page, `<base href="/bank/"`, escapedName)
		for _, address := range all(`(?:src|href)="(api-docs[^"]*)"`, page) {
			fetch(t, public+"/"+address)
		}
		harness.ParseValue(t, fetch(t, public+"/api-docs.json")).Has(JSON{"servers.0.url": "/bank"})
		harness.ParseValue(t, fetch(t, public+"/asyncapi.json")).Has(JSON{"servers.node.pathname": "/bank/ws/notifications"})
	})
	t.Run("mail", func(t *testing.T) {
		bank.Anonymous(t).Post("/users/activate", JSON{"email": ada.Email, "activationCode": bank.TakeMail(t, ada.Email, "confirm").Code()}).OK()
		welcome, payment := bank.TakeMail(t, ada.Email, "Welcome to "+bankName), bank.TakeMail(t, bob.Email, "received")
		for _, letter := range []*harness.Letter{welcome, payment} {
			wantAll(t, letter.Text, bankName, public+"/", "help@example.com", "https://example.com/help?from=bank")
			wantAll(t, letter.HTML, escapedName, `src="`+public+`/logo.png"`, `href="`+public+`/"`, `href="mailto:help@example.com"`)
			if from, err := letter.Header.AddressList("From"); err != nil || from[0].Name != bankName || strings.Contains(letter.Text+letter.HTML, "Tillbell") {
				t.Errorf("got %v, %v and\n%s", from, err, letter.Raw)
			}
		}
		wantAll(t, payment.HTML, `href="`+public+`/history?payment=`+paid+`"`, "background:#ffdd00;border-radius:8px;color:#000000")
		wantAll(t, strings.Join(bank.Admin(t).Get("/admin/mail").OK().Texts("items", "subject"), "\n"), "Welcome to "+bankName)
	})
	t.Run("push", func(t *testing.T) {
		harness.Eventually(t, "a push", func() bool { return len(pushes.Received()) > 0 })
		plain, err := browser.Open(pushes.Received()[0].Body)
		if err != nil {
			t.Fatal(err)
		}
		harness.ParseValue(t, plain).Has(JSON{"bank": bankName, "icon": public + "/icon-192.png"})
	})
	t.Run("authenticators", func(t *testing.T) {
		key, err := otp.NewKeyFromURL(ada.For(t).Post("/auth/totp/setup", JSON{"password": ada.Password}).OK().Text("otpauthUrl"))
		if err != nil || key.Issuer() != bankName || key.AccountName() != ada.Email {
			t.Errorf("got %v, %v", key, err)
		}
	})
	t.Run("documents", func(t *testing.T) {
		receipt := save(t, t.TempDir(), "receipt.pdf", fetch(t, ada.For(t).Get("/documents/"+paid).OK().Text("documentUrl")))
		for _, file := range []string{receipt, download(t, ada.For(t).Client, "/accounts/"+ada.AccountID+"/statement", "application/pdf")} {
			text, _ := run(t, "", "pdftotext", file, "-")
			images, _ := run(t, "", "pdfimages", "-list", file)
			wantAll(t, text+strings.Join(strings.Fields(images), " "), bankName, "help@example.com", "image 120 40")
		}
	})
}
