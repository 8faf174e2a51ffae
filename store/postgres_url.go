package store

import (
	"cmp"
	"errors"
	"fmt"
	"net"
	"net/url"
	"regexp"
	"slices"
	"strings"

	"github.com/lib/pq"
)

// The driver's own message would quote the URL, password and all.
var errPostgresURL = errors.New("must be a PostgreSQL URL, such as postgres://user:password@host/tillbell, with any special characters percent-encoded")

// hostList finds libpq's h1:p1,h2:p2, which the driver would take for one host.
var hostList = regexp.MustCompile(`^(postgres(?:ql)?://(?:[^/?]*@)?)([^/?@]*,[^/?@]*)([/?].*)?$`)

// The options of libpq that the driver lacks, and would send to the server as settings.
var (
	tuningOptions = []string{"keepalives", "keepalives_idle", "keepalives_interval", "keepalives_count", "tcp_user_timeout", "sslcompression"}
	// These may be dropped only when they demand nothing.
	securityOptions = []string{"channel_binding", "gssencmode", "require_auth", "requirepeer", "sslcertmode", "sslcrl", "sslcrldir", "sslpassword"}
)

// CheckURL says what is wrong with a PostgreSQL URL, in words that follow the setting's name and repeat no secret.
func CheckURL(address string) error {
	if !strings.HasPrefix(address, "postgres://") && !strings.HasPrefix(address, "postgresql://") {
		return errPostgresURL
	}
	_, err := parsePostgresURL(address)
	return err
}

func parsePostgresURL(address string) (pq.Config, error) {
	config, err := pq.NewConfig(withHostOptions(address))
	if err != nil {
		return config, errPostgresURL
	}
	for name, value := range config.Runtime {
		security := slices.Contains(securityOptions, name)
		if security && !slices.Contains([]string{"disable", "allow", "prefer"}, value) {
			return config, fmt.Errorf("sets %s, which is not supported: remove it, and authenticate the server with sslmode=verify-full", name)
		}
		if security || slices.Contains(tuningOptions, name) {
			delete(config.Runtime, name)
		}
	}
	return config, nil
}

// withHostOptions moves a list of hosts to the options host and port.
func withHostOptions(address string) string {
	parts := hostList.FindStringSubmatch(address)
	if parts == nil {
		return address
	}
	var hosts, ports []string
	for entry := range strings.SplitSeq(parts[2], ",") {
		host, port, err := net.SplitHostPort(entry)
		if err != nil {
			host = strings.Trim(entry, "[]")
		}
		hosts, ports = append(hosts, host), append(ports, cmp.Or(port, "5432"))
	}
	path, query, _ := strings.Cut(parts[3], "?")
	options := url.Values{"host": {strings.Join(hosts, ",")}, "port": {strings.Join(ports, ",")}}
	return parts[1] + path + "?" + query + "&" + options.Encode()
}
