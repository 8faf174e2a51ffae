package http

import (
	"bytes"
	"encoding/json"
	"fmt"
	"html"
	"image"
	"image/png"
	"strings"

	"github.com/tillbell/tillbell/internal/brand"
	"github.com/tillbell/tillbell/internal/text"
)

const logoHeight = 256

// iconSides are the sizes that phones ask of an app that is to be installed.
var iconSides = []int{192, 512}

// Branding is what GET /bank says of the bank's name and look.
type Branding struct {
	Name         string  `json:"name"`
	LogoURL      *string `json:"logoUrl" doc:"A PNG, which may be up to four times as wide as it is high. Null when the bank has no logo of its own."`
	Color        string  `json:"color" doc:"As #rrggbb."`
	SupportEmail *string `json:"supportEmail"`
	SupportURL   *string `json:"supportUrl"`
}

func brandingOf(b brand.Brand) Branding {
	branding := Branding{Name: b.Name(), Color: b.Color().String(), SupportEmail: text.OrNil(b.SupportEmail), SupportURL: text.OrNil(b.SupportURL)}
	if b.ChosenLogo != nil {
		branding.LogoURL = new(b.LogoURL())
	}
	return branding
}

// mountBrand serves the logo, the icons and the manifest.
func (s *Server) mountBrand() {
	s.mountPicture("logo.png", func() image.Image { return s.Brand.Logo(logoHeight) })
	var icons []map[string]string
	for _, side := range iconSides {
		name := fmt.Sprintf("icon-%d.png", side)
		s.mountPicture(name, func() image.Image { return s.Brand.Icon(side) })
		icons = append(icons, map[string]string{"src": name, "sizes": fmt.Sprintf("%dx%[1]d", side), "type": "image/png"})
	}
	s.mountAsset("/manifest.webmanifest", func() (asset, error) {
		base, color := s.Brand.BasePath(), s.Brand.Color().String()
		manifest, err := json.Marshal(map[string]any{
			"name": s.Brand.Name(), "short_name": s.Brand.Name(), "id": base, "start_url": base, "scope": base,
			"display": "standalone", "theme_color": color, "background_color": color, "icons": icons,
		})
		return newAsset("manifest.webmanifest", manifest), err
	})
}

func (s *Server) mountPicture(name string, draw func() image.Image) {
	s.mountAsset("/"+name, func() (asset, error) {
		var file bytes.Buffer
		err := png.Encode(&file, draw())
		return newAsset(name, file.Bytes()), err
	})
}

// brandPage gives a page the bank's name and colour in place of Tillbell's, and the base from which its addresses count.
func brandPage(page []byte, b brand.Brand) []byte {
	var plain brand.Brand
	return []byte(strings.NewReplacer(
		`<base href="/"`, `<base href="`+html.EscapeString(b.BasePath())+`"`,
		plain.Name(), html.EscapeString(b.Name()),
		plain.Color().String(), b.Color().String(),
	).Replace(string(page)))
}
