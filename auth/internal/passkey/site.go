package passkey

import (
	"cmp"
	"fmt"
	"net/netip"
	"net/url"
	"strings"

	"github.com/go-webauthn/webauthn/protocol"
	"golang.org/x/net/idna"
)

// Site is the domain that passkeys belong to, and the pages that may use them.
type Site struct {
	ID      string
	Origins []string
}

// SiteOf takes the domain from the bank's URL unless id is given, and the origins from that URL and from those
// others that lie in the domain. It returns the zero value when there is no domain, as for a bare IP address.
func SiteOf(publicURL, id string, others []string) (Site, error) {
	host, _ := split(publicURL)
	site := Site{ID: cmp.Or(ascii(id), host)}
	if err := protocol.ValidateRPID(site.ID); err != nil || publicURL == "" {
		if id != "" && err != nil {
			return Site{}, fmt.Errorf("PASSKEY_RP_ID must be a domain name, such as bank.example: %w", err)
		}
		return Site{}, nil
	}
	for _, address := range append([]string{publicURL}, others...) {
		if host, origin := split(address); host == site.ID || strings.HasSuffix(host, "."+site.ID) {
			site.Origins = append(site.Origins, origin)
		}
	}
	if len(site.Origins) == 0 {
		return Site{}, fmt.Errorf("PASSKEY_RP_ID is %s, but neither PUBLIC_URL nor a CORS_ORIGIN is in that domain", site.ID)
	}
	return site, nil
}

// split returns a web address's host and origin. Browsers allow passkeys at localhost but at no IP address, so loopback reads as that.
func split(address string) (host, origin string) {
	parsed, err := url.Parse(address)
	if err != nil || parsed.Scheme != "http" && parsed.Scheme != "https" {
		return "", ""
	}
	host = ascii(parsed.Hostname())
	if ip, err := netip.ParseAddr(parsed.Hostname()); err == nil && ip.IsLoopback() {
		host = "localhost"
	}
	origin = parsed.Scheme + "://" + host
	if port := parsed.Port(); port != "" && port != map[string]string{"http": "80", "https": "443"}[parsed.Scheme] {
		origin += ":" + port
	}
	return host, origin
}

func ascii(host string) string {
	if encoded, err := idna.Lookup.ToASCII(host); err == nil {
		return encoded
	}
	return host
}
