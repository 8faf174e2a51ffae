package main

import (
	"fmt"
	"net/mail"
	"net/url"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/tillbell/tillbell/internal/brand"
	"github.com/tillbell/tillbell/internal/text"
)

const maxBankNameLength = 60

// brand is complete once listen has settled PUBLIC_URL.
func (s settings) brand() brand.Brand {
	return brand.Brand{
		ChosenName: s.BankName, ChosenColor: s.BrandColor, ChosenLogo: s.BankLogo,
		SupportEmail: s.SupportEmail, SupportURL: s.SupportURL, URL: s.PublicURL,
	}
}

func (s *settings) tidyBrand() {
	s.BankName = strings.Join(strings.Fields(s.BankName), " ")
	s.SupportEmail, s.SupportURL = text.Identifier(s.SupportEmail), strings.TrimSpace(text.Visible(s.SupportURL))
	if s.SMTPFrom == "" {
		s.SMTPFrom = (&mail.Address{Name: s.brand().Name(), Address: "no-reply@localhost"}).String()
	}
}

func (s settings) checkBrand(bad *badSettings) {
	bad.unless(utf8.ValidString(s.BankName) && !strings.ContainsFunc(s.BankName, unicode.IsControl), "BANK_NAME", "must be plain text in UTF-8")
	bad.unless(utf8.RuneCountInString(s.BankName) <= maxBankNameLength, "BANK_NAME", fmt.Sprintf("must have at most %d characters", maxBankNameLength))
	if s.SupportEmail != "" {
		parsed, err := mail.ParseAddress(s.SupportEmail)
		bad.unless(err == nil && parsed.Address == s.SupportEmail, "SUPPORT_EMAIL", "must be an email address alone, such as help@example.com")
	}
	if s.SupportURL != "" {
		page, err := url.Parse(s.SupportURL)
		bad.unless(err == nil && page.User == nil && webURL(page.Scheme+"://"+page.Host) != nil,
			"SUPPORT_URL", "must be an http or https URL, such as https://example.com/help")
	}
}

func parseLogo(path string) (any, error) {
	logo, err := brand.ReadLogo(path)
	if err != nil {
		return nil, err
	}
	return *logo, nil
}
