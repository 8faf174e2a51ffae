// Package outbound makes HTTP requests to addresses that other people chose, without letting them reach the bank's own network.
package outbound

import (
	"context"
	"errors"
	"net"
	"net/netip"
	"net/url"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"
	"unicode"

	"golang.org/x/net/idna"

	"github.com/tillbell/tillbell/internal/text"
)

const (
	maxURLLength  = 2048
	lookupTimeout = 3 * time.Second
)

// Each error completes a sentence that begins with the field's name.
var (
	errMalformed   = errors.New("must be a URL such as https://example.com/path, of at most 2048 characters")
	errSpaces      = errors.New("must not hold a space or an invisible mark; type it again, with %20 for a space")
	errCredentials = errors.New("must not hold a user name or a password")
	errNotHTTPS    = errors.New("must be https")
	errNotPublic   = errors.New("must be at a public address")
	errHost        = errors.New("must be at a known push service")
)

// Guard decides where requests may go.
type Guard struct {
	// Exempt lists the networks to which the rules on address, scheme and host do not apply.
	Exempt []netip.Prefix
	// Hosts, unless it is nil, lists the only hosts that are allowed. A name also stands for its subdomains.
	Hosts []string
}

// Target is a URL as the guard judged it.
type Target struct {
	URL *url.URL
	// Service is the entry of Hosts that allowed it, or else its own host and port.
	Service string
	// broken is the rule that it breaks, if any. Then only an exempt address will do.
	broken error
}

// Parse judges what can be judged without a network. A name that only an exempt address would excuse passes for now.
func (g Guard) Parse(typed string) (Target, error) {
	parsed, err := url.Parse(typed)
	if err != nil || len(typed) > maxURLLength || parsed.Hostname() == "" || !isPort(parsed.Port()) {
		return Target{}, errMalformed
	}
	switch {
	// A space in the query would break the request, and a mark that was copied along would lead to another path.
	case strings.ContainsFunc(typed, func(r rune) bool { return unicode.IsSpace(r) || text.Invisible(r) }):
		return Target{}, errSpaces
	case parsed.Scheme != "https" && parsed.Scheme != "http":
		return Target{}, errNotHTTPS
	case parsed.User != nil:
		return Target{}, errCredentials
	}
	host, err := normalHost(parsed.Hostname())
	if err != nil {
		return Target{}, errMalformed
	}

	target := Target{URL: parsed, Service: strings.ToLower(parsed.Host)}
	address, notAddress := netip.ParseAddr(host)
	listed := slices.IndexFunc(g.Hosts, func(allowed string) bool { return isWithin(host, allowed) })
	switch {
	case parsed.Scheme != "https":
		target.broken = errNotHTTPS
	case notAddress == nil && !isPublic(address), notAddress != nil && isLocalName(host):
		target.broken = errNotPublic
	case listed >= 0:
		target.Service = g.Hosts[listed]
	case g.Hosts != nil:
		target.broken = errHost
	}
	if target.broken != nil && (len(g.Exempt) == 0 || notAddress == nil && !g.exempts(address)) {
		return Target{}, target.broken
	}
	return target, nil
}

// Check is Parse for a URL that is being saved. It looks up a name that needs an exemption, to refuse it now if it has none.
func (g Guard) Check(ctx context.Context, typed string) (Target, error) {
	return g.check(ctx, typed, net.DefaultResolver.LookupNetIP)
}

func (g Guard) check(ctx context.Context, typed string, lookUp func(ctx context.Context, network, host string) ([]netip.Addr, error)) (Target, error) {
	target, err := g.Parse(typed)
	if err != nil || target.broken == nil {
		return target, err
	}
	ctx, cancel := context.WithTimeout(ctx, lookupTimeout)
	defer cancel()
	if addresses, _ := lookUp(ctx, "ip", target.URL.Hostname()); !slices.ContainsFunc(addresses, g.exempts) {
		return Target{}, target.broken
	}
	return target, nil
}

// allows judges the address that is being dialled, so a name that changes its answer gains nothing.
func (g Guard) allows(address netip.Addr, needsExemption bool) bool {
	return g.exempts(address) || !needsExemption && isPublic(address)
}

func (g Guard) exempts(address netip.Addr) bool {
	return slices.ContainsFunc(g.Exempt, func(network netip.Prefix) bool { return network.Contains(address.Unmap()) })
}

func isPort(port string) bool {
	number, err := strconv.ParseUint(port, 10, 16)
	return port == "" || err == nil && number > 0
}

// normalHost spells a host as the HTTP client will when it dials.
func normalHost(host string) (_ string, err error) {
	if strings.ContainsFunc(host, func(r rune) bool { return r > '~' }) {
		host, err = idna.Lookup.ToASCII(host)
	}
	return strings.TrimSuffix(strings.ToLower(host), "."), err
}

func isWithin(host, domain string) bool { return host == domain || strings.HasSuffix(host, "."+domain) }

// A resolver may read a name that ends in a number, such as 127.1 or 0x7f000001, as an address.
var endsInNumber = regexp.MustCompile(`\.(\d+|0x[\da-f]*)$`)

func isLocalName(host string) bool {
	return !strings.Contains(host, ".") || endsInNumber.MatchString(host) ||
		slices.ContainsFunc([]string{"localhost", "local", "internal", "home.arpa"}, func(domain string) bool { return isWithin(host, domain) })
}

// All of IPv6 that is in public use lies in this range. That leaves out NAT64's, among others.
var globalUnicast = netip.MustParsePrefix("2000::/3")

// notPublic is what IANA's registries of special addresses hold besides, with multicast.
var notPublic = []netip.Prefix{
	netip.MustParsePrefix("0.0.0.0/8"),       // this network
	netip.MustParsePrefix("10.0.0.0/8"),      // private
	netip.MustParsePrefix("100.64.0.0/10"),   // carrier-grade NAT
	netip.MustParsePrefix("127.0.0.0/8"),     // loopback
	netip.MustParsePrefix("169.254.0.0/16"),  // link-local
	netip.MustParsePrefix("172.16.0.0/12"),   // private
	netip.MustParsePrefix("192.0.0.0/24"),    // protocol assignments
	netip.MustParsePrefix("192.0.2.0/24"),    // documentation
	netip.MustParsePrefix("192.88.99.0/24"),  // 6to4 relays
	netip.MustParsePrefix("192.168.0.0/16"),  // private
	netip.MustParsePrefix("198.18.0.0/15"),   // benchmarking
	netip.MustParsePrefix("198.51.100.0/24"), // documentation
	netip.MustParsePrefix("203.0.113.0/24"),  // documentation
	netip.MustParsePrefix("224.0.0.0/3"),     // multicast, reserved and broadcast
	netip.MustParsePrefix("2001::/23"),       // protocol assignments, with Teredo and benchmarking
	netip.MustParsePrefix("2001:db8::/32"),   // documentation
	netip.MustParsePrefix("2002::/16"),       // 6to4
	netip.MustParsePrefix("3fff::/20"),       // documentation
}

func isPublic(address netip.Addr) bool {
	address = address.Unmap()
	return (address.Is4() || globalUnicast.Contains(address)) &&
		!slices.ContainsFunc(notPublic, func(network netip.Prefix) bool { return network.Contains(address) })
}
