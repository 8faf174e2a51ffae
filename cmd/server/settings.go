package main

import (
	"errors"
	"log/slog"
	"net/netip"
	"reflect"
	"strings"
	"time"

	"github.com/caarlos0/env/v11"

	"github.com/tillbell/tillbell/internal/brand"
	"github.com/tillbell/tillbell/internal/ratelimit"
)

// settings is everything an operator can choose. docs/configuration.md explains each.
type settings struct {
	Addr           string         `env:"ADDR" envDefault:"127.0.0.1:8080"`
	MetricsAddr    string         `env:"METRICS_ADDR"`
	PublicURL      string         `env:"PUBLIC_URL"`
	CORSOrigins    []string       `env:"CORS_ORIGIN"`
	TrustedProxies []netip.Prefix `env:"TRUSTED_PROXIES"`
	TLSCert        string         `env:"TLS_CERT"`
	TLSKey         string         `env:"TLS_KEY"`

	DataDir           string `env:"DATA_DIR" envDefault:"./data"`
	DatabaseURL       string `env:"DATABASE_URL"`
	RedisURL          string `env:"REDIS_URL"`
	SecretKey         string `env:"SECRET_KEY"`
	SecretKeyPrevious string `env:"SECRET_KEY_PREVIOUS"`

	BankName     string       `env:"BANK_NAME"`
	BankLogo     *brand.Logo  `env:"BANK_LOGO"`
	BrandColor   *brand.Color `env:"BRAND_COLOR"`
	SupportEmail string       `env:"SUPPORT_EMAIL"`
	SupportURL   string       `env:"SUPPORT_URL"`

	Currency              string        `env:"CURRENCY" envDefault:"USD"`
	Currencies            []string      `env:"CURRENCIES"`
	SelfServiceCash       bool          `env:"SELF_SERVICE_CASH" envDefault:"true"`
	TransferEmails        bool          `env:"TRANSFER_EMAILS" envDefault:"true"`
	NotificationRetention time.Duration `env:"NOTIFICATION_RETENTION" envDefault:"2160h"`
	PDFFont               string        `env:"PDF_FONT"`
	PDFFontDir            string        `env:"PDF_FONT_DIR"`

	AdminEmail               string        `env:"ADMIN_EMAIL"`
	AdminPassword            string        `env:"ADMIN_PASSWORD"`
	RequireEmailVerification bool          `env:"REQUIRE_EMAIL_VERIFICATION" envDefault:"false"`
	RequireApproval          bool          `env:"REQUIRE_APPROVAL" envDefault:"false"`
	AccessTokenTTL           time.Duration `env:"ACCESS_TOKEN_TTL" envDefault:"15m"`
	RefreshTokenTTL          time.Duration `env:"REFRESH_TOKEN_TTL" envDefault:"168h"`
	BcryptCost               int           `env:"BCRYPT_COST" envDefault:"12"`
	PasskeyRPID              string        `env:"PASSKEY_RP_ID"`

	RateLimitAuth ratelimit.Rule `env:"RATE_LIMIT_AUTH" envDefault:"50/15m"`
	RateLimitAPI  ratelimit.Rule `env:"RATE_LIMIT_API" envDefault:"600/1m"`
	RateLimitKey  ratelimit.Rule `env:"RATE_LIMIT_KEY" envDefault:"off"`
	WSMaxPerUser  int            `env:"WS_MAX_PER_USER" envDefault:"50"`

	SMTPHost string `env:"SMTP_HOST"`
	SMTPPort int    `env:"SMTP_PORT"`
	SMTPUser string `env:"SMTP_USER"`
	SMTPPass string `env:"SMTP_PASS"`
	SMTPFrom string `env:"SMTP_FROM"`
	SMTPTLS  string `env:"SMTP_TLS" envDefault:"starttls"`
	SMTPHelo string `env:"SMTP_HELO"`

	FCMCredentials          string         `env:"FCM_CREDENTIALS"`
	FCMEndpoint             string         `env:"FCM_ENDPOINT"`
	APNsKey                 string         `env:"APNS_KEY"`
	APNsKeyID               string         `env:"APNS_KEY_ID"`
	APNsTeamID              string         `env:"APNS_TEAM_ID"`
	APNsTopic               string         `env:"APNS_TOPIC"`
	APNsEndpoint            string         `env:"APNS_ENDPOINT"`
	PushHosts               []string       `env:"PUSH_HOSTS"`
	OutboundAllowedNetworks []netip.Prefix `env:"OUTBOUND_ALLOWED_NETWORKS"`

	S3Endpoint  string `env:"S3_ENDPOINT"`
	S3Bucket    string `env:"S3_BUCKET"`
	S3Region    string `env:"S3_REGION"`
	S3AccessKey string `env:"S3_ACCESS_KEY"`
	S3SecretKey string `env:"S3_SECRET_KEY"`

	OIDCIssuer   string `env:"OIDC_ISSUER"`
	OIDCAudience string `env:"OIDC_AUDIENCE"`
	OIDCScope    string `env:"OIDC_SCOPE"`

	RabbitMQURL      string `env:"RABBITMQ_URL"`
	RabbitMQExchange string `env:"RABBITMQ_EXCHANGE" envDefault:"events"`

	LogLevel  slog.Level `env:"LOG_LEVEL" envDefault:"info"`
	LogFormat string     `env:"LOG_FORMAT"`
}

// parseSettings returns the settings, or an error that names every bad one. An empty value means the default.
func parseSettings(values map[string]string) (settings, error) {
	var bad badSettings
	s, err := env.ParseAsWithOptions[settings](env.Options{Environment: values, FuncMap: settingParsers})
	if all, ok := errors.AsType[env.AggregateError](err); ok {
		for _, err := range all.Errors {
			unparsed, ok := errors.AsType[env.ParseError](err)
			if !ok {
				return settings{}, err
			}
			field, _ := reflect.TypeFor[settings]().FieldByName(unparsed.Name)
			bad.add(field.Tag.Get("env"), expectation(unparsed))
		}
	}
	s.tidy()
	s.check(&bad)
	return s, bad.err()
}

// expectation says what a setting takes, without repeating what it was given.
func expectation(unparsed env.ParseError) string {
	switch unparsed.Type {
	case reflect.TypeFor[bool]():
		return "must be true or false"
	case reflect.TypeFor[int]():
		return "must be a whole number"
	case reflect.TypeFor[time.Duration]():
		return "must be a duration in h, m or s, such as 15m or 168h"
	case reflect.TypeFor[slog.Level]():
		return "must be debug, info, warn or error"
	default:
		return unparsed.Err.Error()
	}
}

// tidy brings values to the one spelling that the rest of the program expects.
func (s *settings) tidy() {
	if strings.EqualFold(s.MetricsAddr, "off") {
		s.MetricsAddr = ""
	}
	s.PublicURL = strings.TrimRight(s.PublicURL, "/")
	for i, origin := range s.CORSOrigins {
		s.CORSOrigins[i] = asBrowsersSendIt(origin)
	}
	s.tidyBrand()
	s.Currency = strings.ToUpper(s.Currency)
	for i, code := range s.Currencies {
		s.Currencies[i] = strings.ToUpper(code)
	}
	s.LogFormat = strings.ToLower(s.LogFormat)
	s.SMTPTLS = strings.ToLower(s.SMTPTLS)
	s.tidyChannels()
	if s.S3Endpoint != "" && !strings.Contains(s.S3Endpoint, "://") {
		s.S3Endpoint = "https://" + s.S3Endpoint
	}
	s.S3Endpoint = strings.TrimRight(s.S3Endpoint, "/")
}

var settingParsers = map[reflect.Type]env.ParserFunc{
	reflect.TypeFor[brand.Logo]():     parseLogo,
	reflect.TypeFor[[]string]():       func(list string) (any, error) { return splitList(list), nil },
	reflect.TypeFor[[]netip.Prefix](): func(list string) (any, error) { return parseNetworks(list) },
}

func splitList(list string) []string {
	return strings.Fields(strings.ReplaceAll(list, ",", " "))
}

// parseNetworks reads addresses and CIDR ranges.
func parseNetworks(list string) ([]netip.Prefix, error) {
	var networks []netip.Prefix
	for _, item := range splitList(list) {
		if address, err := netip.ParseAddr(item); err == nil {
			item = netip.PrefixFrom(address.Unmap(), address.Unmap().BitLen()).String()
		}
		network, err := netip.ParsePrefix(item)
		if err != nil {
			return nil, errors.New("must list IP addresses or ranges, such as 127.0.0.1,10.0.0.0/8")
		}
		networks = append(networks, network.Masked())
	}
	return networks, nil
}
