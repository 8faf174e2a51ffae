package main

import (
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"
)

func TestAFileSavedOnWindowsIsRead(t *testing.T) {
	file, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(
		"self_service_cash=false\r\nCURRENCY=ＥＵＲ\r\nBANK_NAME=Søn & Co\r\nPUBLIC_URL=\"\u202ahttps://example.com/bank\u202c \"\r\nOTHER_PROGRAM=$HOME\r\n")
	writeEnvFile(t, file)
	t.Setenv("WS_MAX_PER_USER", "9\r")
	s, err := loadSettings()
	if err != nil || s.SelfServiceCash || s.Currency != "EUR" || s.BankName != "Søn & Co" || s.PublicURL != "https://example.com/bank" || s.WSMaxPerUser != 9 {
		t.Errorf("got %+v, %v", s, err)
	}
}

func TestAPasswordIsNeverCutAtADollar(t *testing.T) {
	writeEnvFile(t, "ADMIN_EMAIL=a@example.com\nADMIN_PASSWORD=Quiet-river-42$SEA\n")
	_, err := loadSettings()
	if err == nil || !strings.HasPrefix(err.Error(), ".env, line 2: ADMIN_PASSWORD has a $") || strings.Contains(err.Error(), "SEA") {
		t.Errorf("got %v", err)
	}
	t.Setenv("ADMIN_PASSWORD", " Quiet-river-42$SEA")
	if s, err := loadSettings(); err != nil || s.AdminPassword != " Quiet-river-42$SEA" {
		t.Errorf("got %q, %v", s.AdminPassword, err)
	}
}

func TestOnlyASecretKeepsWhatWasCopiedAlongWithIt(t *testing.T) {
	writeEnvFile(t, "APNS_KEY=-----BEGIN\nAPNS_TEAM_ID=TEAM\nAPNS_TOPIC=test.app\nSMTP_HOST=127.0.0.1\nSMTP_USER=bank\n")
	t.Setenv("APNS_KEY_ID", "\u200eABC123\r")
	t.Setenv("SMTP_PASS", "two words ")
	if s, err := loadSettings(); err != nil || s.APNsKeyID != "ABC123" || s.SMTPPass != "two words " {
		t.Errorf("got %q and %q, %v", s.APNsKeyID, s.SMTPPass, err)
	}
}
