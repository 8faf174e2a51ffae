package main

import (
	"fmt"
	"io/fs"
	"net/netip"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/tillbell/tillbell/internal/ratelimit"
)

func TestDefaults(t *testing.T) {
	got, err := parseSettings(map[string]string{"ADDR": ""})
	want := settings{
		Addr: "127.0.0.1:8080", DataDir: "./data", Currency: "USD", SelfServiceCash: true, TransferEmails: true,
		NotificationRetention: 90 * 24 * time.Hour, AccessTokenTTL: 15 * time.Minute, RefreshTokenTTL: 7 * 24 * time.Hour,
		BcryptCost: 12, WSMaxPerUser: 50, RabbitMQExchange: "events",
		RateLimitAuth: ratelimit.Rule{Limit: 50, Window: 15 * time.Minute},
		RateLimitAPI:  ratelimit.Rule{Limit: 600, Window: time.Minute},
		SMTPTLS:       "starttls", SMTPFrom: `"Tillbell" <no-reply@localhost>`,
	}
	if err != nil || !reflect.DeepEqual(got, want) {
		t.Errorf("got %+v, %v\nwant %+v", got, err, want)
	}
}

func TestValuesAreTidied(t *testing.T) {
	s, err := parseSettings(map[string]string{
		"TRUSTED_PROXIES": "127.0.0.1, 10.1.2.3/8,::1,::ffff:192.0.2.1,",
		"CORS_ORIGIN":     "https://App.example.com:443/, http://localhost:8080",
		"PUBLIC_URL":      "https://bank.example.com/",
		"METRICS_ADDR":    "off", "CURRENCY": "eur", "SMTP_TLS": "TLS", "RATE_LIMIT_API": "off",
	})
	if err != nil {
		t.Fatal(err)
	}
	var proxies []netip.Prefix
	for _, network := range []string{"127.0.0.1/32", "10.0.0.0/8", "::1/128", "192.0.2.1/32"} {
		proxies = append(proxies, netip.MustParsePrefix(network))
	}
	if !slices.Equal(s.TrustedProxies, proxies) || !slices.Equal(s.CORSOrigins, []string{"https://app.example.com", "http://localhost:8080"}) {
		t.Errorf("proxies %v, origins %v", s.TrustedProxies, s.CORSOrigins)
	}
	if s.PublicURL != "https://bank.example.com" || s.MetricsAddr != "" || s.Currency != "EUR" || s.SMTPTLS != "tls" || s.RateLimitAPI.Limit != 0 {
		t.Errorf("got %+v", s)
	}
}

func TestABadValueIsNamedAndNeverShown(t *testing.T) {
	const hidden = "hunter2"
	for _, bad := range []string{
		"ADDR=8080", "ADDR=:70000", "METRICS_ADDR=hunter2", "PUBLIC_URL=bank.example.com", "PUBLIC_URL=https://a:hunter2@example.com",
		"CORS_ORIGIN=*", "CORS_ORIGIN=https://example.com/app", "TRUSTED_PROXIES=hunter2", "TLS_CERT=hunter2",
		"DATABASE_URL=mysql://a:hunter2@localhost/b", "DATABASE_URL=postgres://a:hunter2%zz@localhost/b",
		"REDIS_URL=http://:hunter2@localhost", "SECRET_KEY=hunter2", "CURRENCY=dollars", "SELF_SERVICE_CASH=hunter2",
		"NOTIFICATION_RETENTION=90d", "PDF_FONT=.", "ADMIN_EMAIL=hunter2", "ADMIN_PASSWORD=hunter2",
		"ACCESS_TOKEN_TTL=15", "REFRESH_TOKEN_TTL=-1h", "BCRYPT_COST=3", "BCRYPT_COST=hunter2",
		"BANK_NAME=hunter2\x00", "BANK_LOGO=hunter2", "BANK_LOGO=main.go", "BRAND_COLOR=hunter2", "SUPPORT_EMAIL=Help <a@example.com>", "SUPPORT_URL=javascript:hunter2",
		"RATE_LIMIT_AUTH=50", "RATE_LIMIT_API=0/1m", "WS_MAX_PER_USER=0",
		"SMTP_HOST=localhost:25", "SMTP_PORT=70000", "SMTP_PASS=hunter2", "SMTP_FROM=bank", "SMTP_TLS=ssl",
		"SMTP_HELO=hunter2", "FCM_CREDENTIALS=hunter2", "FCM_ENDPOINT=hunter2", "APNS_KEY=hunter2", "APNS_ENDPOINT=hunter2",
		"PUSH_HOSTS=https://push.example.com", "OUTBOUND_ALLOWED_NETWORKS=hunter2",
		"S3_ENDPOINT=https://example.com/bucket", "S3_BUCKET=a", "OIDC_ISSUER=http://id.example.com", "OIDC_AUDIENCE=bank",
		"RABBITMQ_URL=http://a:hunter2@localhost", "RABBITMQ_EXCHANGE=two words", "LOG_LEVEL=hunter2", "LOG_FORMAT=xml",
	} {
		name, value, _ := strings.Cut(bad, "=")
		_, err := parseSettings(map[string]string{name: value})
		if err == nil || !strings.Contains(err.Error(), name) || strings.Contains(err.Error(), hidden) {
			t.Errorf("%s: got %v", bad, err)
		}
	}
}

func TestEveryBadSettingIsReportedOnce(t *testing.T) {
	_, err := parseSettings(map[string]string{"BCRYPT_COST": "many", "DATABASE_URL": "postgres://localhost/bank"})
	if err == nil {
		t.Fatal("accepted")
	}
	lines := strings.Split(err.Error(), "\n")
	if len(lines) != 2 || lines[0] != "BCRYPT_COST must be a whole number" || !strings.HasPrefix(lines[1], "SECRET_KEY is required with DATABASE_URL") {
		t.Errorf("got %q", lines)
	}
}

func writeEnvFile(t *testing.T, content string) {
	t.Helper()
	t.Chdir(t.TempDir())
	if err := os.WriteFile(".env", []byte(content), 0o600); err != nil {
		t.Fatal(err)
	}
}

func TestTheEnvironmentOverridesTheFile(t *testing.T) {
	writeEnvFile(t, "\ufeffCURRENCY=EUR\r\n# a comment\r\nWS_MAX_PER_USER=7\r\nOIDC_ISSUER=https://id.example.com\nOIDC_AUDIENCE='a$B#c'")
	t.Setenv("WS_MAX_PER_USER", "9")
	s, err := loadSettings()
	if err != nil || s.Currency != "EUR" || s.WSMaxPerUser != 9 || s.OIDCAudience != "a$B#c" {
		t.Errorf("got %+v, %v", s, err)
	}
}

func TestABrokenFileIsNotQuoted(t *testing.T) {
	for _, broken := range []string{"SMTP_PASS='hunter2\nADDR=:1\n", "what is this?\nSMTP_PASS=hunter2\n", "SMTP_PASS"} {
		writeEnvFile(t, "CURRENCY=EUR\n"+broken)
		_, err := loadSettings()
		if want := ".env, line 2: expected NAME=value, with any quotes closed"; err == nil || err.Error() != want {
			t.Errorf("%q: got %v", broken, err)
		}
	}
}

func TestRacingStartsAgreeOnOnePrivateKey(t *testing.T) {
	s := settings{DataDir: filepath.Join(t.TempDir(), "new", "data")}
	keys := make([]string, 8)
	var starts sync.WaitGroup
	for i := range keys {
		starts.Go(func() {
			var err error
			if keys[i], err = s.secretKey(); err != nil {
				t.Error(err)
			}
		})
	}
	starts.Wait()
	if keys = slices.Compact(keys); len(keys) != 1 || len(keys[0]) < 32 {
		t.Errorf("got the keys %q", keys)
	}
	for path, want := range map[string]fs.FileMode{s.DataDir: 0o700, s.dataPath(secretKeyFile): 0o600} {
		if info, err := os.Stat(path); err != nil || info.Mode().Perm() != want {
			t.Errorf("%s: got %v, %v", path, info, err)
		}
	}
}

func TestNoKeyIsGeneratedForAnExistingBank(t *testing.T) {
	s := settings{DataDir: t.TempDir()}
	if err := os.WriteFile(s.dataPath(databaseFile), nil, 0o600); err != nil {
		t.Fatal(err)
	}
	if _, err := s.secretKey(); err == nil || !strings.Contains(err.Error(), "SECRET_KEY") || exists(s.dataPath(secretKeyFile)) {
		t.Errorf("got %v", err)
	}
}

func TestEverySettingIsDocumented(t *testing.T) {
	for path, form := range map[string]string{"../../.env.example": "\n#%s=", "../../docs/configuration.md": "`%s`"} {
		page, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		for field := range reflect.TypeFor[settings]().Fields() {
			if name := field.Tag.Get("env"); !strings.Contains(string(page), fmt.Sprintf(form, name)) {
				t.Errorf("%s lacks %s", path, name)
			}
		}
	}
}
