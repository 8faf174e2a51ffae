package main

import (
	"crypto/tls"
	"errors"
	"fmt"
	"net"
	"net/mail"
	"net/netip"
	"net/url"
	"os"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"
	"unicode/utf8"

	"github.com/minio/minio-go/v7/pkg/s3utils"
	amqp "github.com/rabbitmq/amqp091-go"
	"golang.org/x/crypto/bcrypt"

	"github.com/tillbell/tillbell/internal/secret"
	"github.com/tillbell/tillbell/store"
)

var (
	currencyPattern = regexp.MustCompile(`^[A-Z]{3}$`)
	exchangePattern = regexp.MustCompile(`^[\w.:-]{1,255}$`)
)

// badSettings collects the first problem of each setting. No message repeats a value, which may be a secret.
type badSettings struct {
	names    []string
	problems []error
}

func (b *badSettings) add(name, problem string) {
	if !slices.Contains(b.names, name) {
		b.names = append(b.names, name)
		b.problems = append(b.problems, fmt.Errorf("%s %s", name, problem))
	}
}

func (b *badSettings) unless(ok bool, name, problem string) {
	if !ok {
		b.add(name, problem)
	}
}

// together requires both settings or neither.
func (b *badSettings) together(name, value, otherName, otherValue string) {
	b.unless(value != "" || otherValue == "", name, "is required with "+otherName)
	b.unless(otherValue != "" || value == "", otherName, "is required with "+name)
}

func (b *badSettings) err() error { return errors.Join(b.problems...) }

func (s settings) check(bad *badSettings) {
	s.checkNetwork(bad)
	s.checkStorage(bad)
	s.checkBrand(bad)
	s.checkBank(bad)
	s.checkSignIn(bad)
	s.checkMail(bad)
	s.checkChannels(bad)
	s.checkS3(bad)
	s.checkBroker(bad)
	bad.unless(slices.Contains([]string{"", "text", "json"}, s.LogFormat), "LOG_FORMAT", "must be text or json")
}

func (s settings) checkNetwork(bad *badSettings) {
	bad.unless(isListenAddress(s.Addr), "ADDR", "must be a host and a port, such as 127.0.0.1:8080 or :8080")
	bad.unless(s.MetricsAddr == "" || isListenAddress(s.MetricsAddr), "METRICS_ADDR", "must be a host and a port, such as 127.0.0.1:9090")
	bad.unless(s.PublicURL == "" || webURL(s.PublicURL) != nil, "PUBLIC_URL", "must be an http or https URL, such as https://bank.example.com")
	for _, origin := range s.CORSOrigins {
		bad.unless(isAppOrigin(origin), "CORS_ORIGIN", "must list origins without paths or wildcards, such as https://app.example.com")
	}
	bad.unless(s.WSMaxPerUser > 0, "WS_MAX_PER_USER", "must be at least 1")

	bad.together("TLS_CERT", s.TLSCert, "TLS_KEY", s.TLSKey)
	if s.TLSCert == "" || s.TLSKey == "" {
		return
	}
	certOK, keyOK := isReadable(s.TLSCert), isReadable(s.TLSKey)
	bad.unless(certOK, "TLS_CERT", "must be the path of a readable file")
	bad.unless(keyOK, "TLS_KEY", "must be the path of a readable file")
	if certOK && keyOK {
		if _, err := tls.LoadX509KeyPair(s.TLSCert, s.TLSKey); err != nil {
			bad.add("TLS_CERT", "and TLS_KEY must be a PEM certificate and its key: "+err.Error())
		}
	}
}

func (s settings) checkStorage(bad *badSettings) {
	if s.DatabaseURL != "" {
		if err := store.CheckURL(s.DatabaseURL); err != nil {
			bad.add("DATABASE_URL", err.Error())
		}
		bad.unless(s.SecretKey != "", "SECRET_KEY", "is required with DATABASE_URL, and is the same on every node; make one with: openssl rand -base64 32")
	}
	if s.RedisURL != "" {
		_, err := parseRedisURL(s.RedisURL)
		bad.unless(err == nil, "REDIS_URL", "must be a Redis URL, such as redis://host:6379/0, or redis://sentinel:26379?master_name=mymaster")
	}
	tooShort := fmt.Sprintf("must have at least %d characters", secret.MinLength)
	bad.unless(s.SecretKey == "" || utf8.RuneCountInString(s.SecretKey) >= secret.MinLength, "SECRET_KEY", tooShort)
	if s.SecretKeyPrevious != "" {
		bad.unless(utf8.RuneCountInString(s.SecretKeyPrevious) >= secret.MinLength, "SECRET_KEY_PREVIOUS", tooShort)
		bad.unless(s.SecretKeyPrevious != s.SecretKey, "SECRET_KEY_PREVIOUS", "must differ from SECRET_KEY")
	}
}

func (s settings) checkBank(bad *badSettings) {
	bad.unless(currencyPattern.MatchString(s.Currency), "CURRENCY", "must be a three-letter code, such as USD")
	for _, code := range s.Currencies {
		bad.unless(currencyPattern.MatchString(code), "CURRENCIES", "must list three-letter codes, such as EUR,JPY")
	}
	bad.unless(s.NotificationRetention >= time.Second, "NOTIFICATION_RETENTION", "must be at least 1s")
	bad.unless(s.PDFFont == "" || isReadable(s.PDFFont), "PDF_FONT", "must be the path of a readable font file")
	bad.unless(s.PDFFontDir == "" || isFolder(s.PDFFontDir), "PDF_FONT_DIR", "must be the path of a readable folder")
}

func (s settings) checkSignIn(bad *badSettings) {
	bad.unless(s.AdminEmail != "" || s.AdminPassword == "", "ADMIN_EMAIL", "is required with ADMIN_PASSWORD")
	bad.unless(s.AdminEmail == "" || isMailAddress(s.AdminEmail), "ADMIN_EMAIL", "must be an email address")
	bad.unless(s.AccessTokenTTL >= time.Second, "ACCESS_TOKEN_TTL", "must be at least 1s")
	bad.unless(s.RefreshTokenTTL >= time.Second, "REFRESH_TOKEN_TTL", "must be at least 1s")
	bad.unless(s.BcryptCost >= bcrypt.MinCost && s.BcryptCost <= bcrypt.MaxCost,
		"BCRYPT_COST", fmt.Sprintf("must be from %d to %d", bcrypt.MinCost, bcrypt.MaxCost))

	bad.together("OIDC_ISSUER", s.OIDCIssuer, "OIDC_AUDIENCE", s.OIDCAudience)
	bad.unless(s.OIDCScope == "" || s.OIDCIssuer != "", "OIDC_ISSUER", "is required with OIDC_SCOPE")
	bad.unless(!strings.ContainsAny(s.OIDCScope, " ,"), "OIDC_SCOPE", "must be one scope, such as bank.access")
	if s.OIDCIssuer != "" {
		// Whoever can alter the issuer's keys in transit can sign in as anyone.
		issuer := webURL(s.OIDCIssuer)
		bad.unless(issuer != nil && (issuer.Scheme == "https" || isLoopback(issuer.Hostname())),
			"OIDC_ISSUER", "must be an https URL, such as https://id.example.com/realms/bank; http is for loopback only")
	}
}

func (s settings) checkMail(bad *badSettings) {
	bad.unless(slices.Contains([]string{"starttls", "tls", "none"}, s.SMTPTLS), "SMTP_TLS", "must be starttls, tls or none")
	bad.unless(s.SMTPPort >= 0 && s.SMTPPort <= 65535, "SMTP_PORT", "must be from 1 to 65535")
	bad.unless(isMailAddress(s.SMTPFrom), "SMTP_FROM", "must be an email address, with or without a name")
	bad.together("SMTP_USER", s.SMTPUser, "SMTP_PASS", s.SMTPPass)
	bad.unless(s.SMTPHost != "" || s.SMTPUser == "", "SMTP_HOST", "is required with SMTP_USER")
	bad.unless(net.ParseIP(s.SMTPHost) != nil || !strings.ContainsAny(s.SMTPHost, ":/ "), "SMTP_HOST", "must be a host alone; the port goes in SMTP_PORT")
}

func (s settings) checkS3(bad *badSettings) {
	if s.S3Endpoint+s.S3Bucket+s.S3AccessKey+s.S3SecretKey == "" {
		return
	}
	bad.unless(isOrigin(s.S3Endpoint), "S3_ENDPOINT", "must be a URL without a path, such as https://s3.eu-west-1.amazonaws.com")
	bad.unless(s3utils.CheckValidBucketName(s.S3Bucket) == nil, "S3_BUCKET", "must be the name of a bucket")
	bad.unless(s.S3AccessKey != "", "S3_ACCESS_KEY", "is required to use a bucket")
	bad.unless(s.S3SecretKey != "", "S3_SECRET_KEY", "is required to use a bucket")
}

func (s settings) checkBroker(bad *badSettings) {
	if s.RabbitMQURL != "" {
		_, err := amqp.ParseURI(s.RabbitMQURL)
		bad.unless(err == nil, "RABBITMQ_URL", "must be an AMQP URL, such as amqp://user:password@host:5672/")
	}
	bad.unless(exchangePattern.MatchString(s.RabbitMQExchange), "RABBITMQ_EXCHANGE", "must be at most 255 letters, digits and the signs _ . : -")
}

func isListenAddress(address string) bool {
	_, port, err := net.SplitHostPort(address)
	if err == nil {
		_, err = strconv.ParseUint(port, 10, 16)
	}
	return err == nil
}

// webURL returns nil unless text is an http or https URL with nothing but a host and a path.
func webURL(text string) *url.URL {
	parsed, err := url.Parse(text)
	if err != nil || parsed.Scheme != "http" && parsed.Scheme != "https" ||
		parsed.Hostname() == "" || parsed.User != nil || strings.ContainsAny(text, "?#*") {
		return nil
	}
	return parsed
}

func isOrigin(text string) bool {
	parsed := webURL(text)
	return parsed != nil && parsed.Path == ""
}

func isLoopback(host string) bool {
	address, err := netip.ParseAddr(host)
	return host == "localhost" || err == nil && address.IsLoopback()
}

func isMailAddress(text string) bool {
	_, err := mail.ParseAddress(text)
	return err == nil
}

func isReadable(path string) bool {
	file, err := os.Open(path)
	if err != nil {
		return false
	}
	defer file.Close()
	_, err = file.Read(make([]byte, 1))
	return err == nil
}

func isFolder(path string) bool {
	_, err := os.ReadDir(path)
	return err == nil
}
