package auth

import (
	"bytes"
	"context"
	"crypto/rand"
	"encoding/base64"
	"image/png"
	"net/url"
	"strings"

	"github.com/pquerna/otp"
	"github.com/pquerna/otp/hotp"
	"github.com/pquerna/otp/totp"

	"github.com/tillbell/tillbell/audit"
	"github.com/tillbell/tillbell/internal/fault"
	"github.com/tillbell/tillbell/internal/text"
)

const (
	totpStepSeconds = 30
	qrPixels        = 256

	recoveryCodes = 10
	// forEnrolment counts wrong codes while an authenticator is being confirmed.
	forEnrolment Purpose = "enrolment"
)

// Enrolment is what an authenticator app needs.
type Enrolment struct {
	Secret     string `json:"secret"`
	OtpauthURL string `json:"otpauthUrl"`
	// QRCode is a PNG, as a data URL.
	QRCode string `json:"qrCode"`
}

func newTOTPKey(bankName, email string) (*otp.Key, error) {
	// Apps take a colon for the end of the issuer.
	issuer := strings.ReplaceAll(bankName, ":", "")
	key, err := totp.Generate(totp.GenerateOpts{Issuer: issuer, AccountName: email, Period: totpStepSeconds})
	if err != nil {
		return nil, err
	}
	// The library escapes the query as if it were a path, so an & would cut the name short and a + become a space.
	escaped := strings.ReplaceAll(url.QueryEscape(issuer), "+", "%20")
	return otp.NewKeyFromURL(strings.Replace(key.URL(), "&issuer="+url.PathEscape(issuer), "&issuer="+escaped, 1))
}

// SetUpTOTP draws a new secret. The factor in force stays so until ConfirmTOTP.
func (s *Service) SetUpTOTP(ctx context.Context, by Caller, password Password) (Enrolment, error) {
	key, err := newTOTPKey(s.config.Brand.Name(), by.Email)
	if err != nil {
		return Enrolment{}, err
	}
	err = s.withPassword(ctx, by, password, func(c *change, user *User) error {
		user.TOTPPending = s.totpKey.Seal([]byte(key.Secret()), user.ID[:])
		c.audit("TOTP_SETUP_STARTED", user, nil)
		return nil
	})
	if err != nil {
		return Enrolment{}, err
	}
	qr, err := qrDataURL(key)
	return Enrolment{Secret: key.Secret(), OtpauthURL: key.URL(), QRCode: qr}, err
}

func qrDataURL(key *otp.Key) (string, error) {
	image, err := key.Image(qrPixels, qrPixels)
	if err != nil {
		return "", err
	}
	var encoded bytes.Buffer
	err = png.Encode(&encoded, image)
	return "data:image/png;base64," + base64.StdEncoding.EncodeToString(encoded.Bytes()), err
}

// ConfirmTOTP turns the new secret on, and returns recovery codes, which are never shown again.
func (s *Service) ConfirmTOTP(ctx context.Context, by Caller, code string) (codes []string, err error) {
	_, err = s.updateUser(ctx, by.Actor, by.UserID, func(c *change, user *User) error {
		if len(user.TOTPPending) == 0 {
			return fault.New(fault.InvalidInput, "No authenticator is waiting to be confirmed: set one up first")
		}
		if err := checkThrottles(ctx, c, c.now, s.codeThrottles(user, forEnrolment)...); err != nil {
			return err
		}
		user.TOTPSecret, user.TOTPPending, user.TOTPStep = user.TOTPPending, nil, 0
		if right, err := c.useTOTP(user, code); err != nil {
			return err
		} else if !right {
			return c.countWrongCode(ctx, user, forEnrolment)
		}
		var sums [][]byte
		for range recoveryCodes {
			random := strings.ToLower(rand.Text())
			codes = append(codes, random[:4]+"-"+random[4:8]+"-"+random[8:12])
			sums = append(sums, s.recoverySums(user, codes[len(codes)-1])[0])
		}
		if err := c.ReplaceRecoveryCodes(ctx, user.ID, sums); err != nil {
			return err
		}
		return c.setFactor(ctx, user, FactorTOTP, "MFA_CHANGED", audit.Details{})
	})
	return codes, err
}

// useTOTP allows one step of drift either way, and remembers the step, so that each code works once.
func (c *change) useTOTP(user *User, code string) (bool, error) {
	if len(user.TOTPSecret) == 0 {
		return false, nil
	}
	secret, err := c.service.totpKey.Open(user.TOTPSecret, user.ID[:])
	if err != nil {
		return false, err
	}
	current := c.now.Unix() / totpStepSeconds
	for step := max(current-1, user.TOTPStep+1); step <= current+1; step++ {
		if hotp.Validate(text.Code(code), uint64(step), string(secret)) {
			user.TOTPStep = step
			return true, nil
		}
	}
	return false, nil
}

func (s *Service) recoverySums(user *User, typed string) [][]byte {
	return s.codeKey.Sums("recovery", user.ID.String(), strings.ToLower(text.Code(typed)))
}
