package outbound

import (
	"context"
	"errors"
	"net/netip"
	"strings"
	"testing"
)

// Nothing in this file opens a socket or asks a resolver.

func networks(ranges ...string) (parsed []netip.Prefix) {
	for _, text := range ranges {
		parsed = append(parsed, netip.MustParsePrefix(text))
	}
	return parsed
}

func TestWhichAddressesArePublic(t *testing.T) {
	for want, addresses := range map[bool]string{
		true: `1.1.1.1 9.255.255.255 11.0.0.0 100.63.255.255 100.128.0.0 172.15.255.255 172.32.0.0 192.0.1.1 198.17.255.255 198.20.0.0
			223.255.255.255 ::ffff:8.8.8.8 2001:200::1 2606:4700::1 2a00:1450::1`,
		false: `0.0.0.0 0.1.2.3 10.0.0.1 100.64.0.0 100.127.255.255 127.0.0.1 127.255.255.254 169.254.0.1 172.16.0.0 172.31.255.255
			192.0.0.8 192.0.2.1 192.88.99.1 192.168.1.1 198.18.0.0 198.19.255.255 198.51.100.1 203.0.113.1 224.0.0.1 240.0.0.1 255.255.255.255
			:: ::1 ::ffff:127.0.0.1 ::ffff:10.0.0.1 ::10.0.0.1 ::ffff:0:a00:1 64:ff9b::a00:1 64:ff9b:1::1 100::1 2001::1 2001:2::1 2001:db8::1
			2002:a00:1::1 3fff::1 5f00::1 fc00::1 fd12::1 fe80::1 fec0::1 ff02::1 2606:4700::1%eth0`,
	} {
		for text := range strings.FieldsSeq(addresses) {
			if got := (Guard{}).allows(netip.MustParseAddr(text), false); got != want {
				t.Errorf("%s is allowed: %t, want %t", text, got, want)
			}
		}
	}
}

func TestAnExemptionCoversOnlyItsNetworks(t *testing.T) {
	guard := Guard{Exempt: networks("10.0.5.0/24", "fd00::/64")}
	for _, c := range []struct {
		address              string
		needsExemption, want bool
	}{
		{"10.0.5.7", true, true}, {"::ffff:10.0.5.7", false, true}, {"fd00::7", true, true},
		{"10.0.6.7", false, false}, {"127.0.0.1", true, false},
		// Plain http, or an unknown push service, must not follow its name out to the internet.
		{"1.1.1.1", true, false}, {"1.1.1.1", false, true},
	} {
		if got := guard.allows(netip.MustParseAddr(c.address), c.needsExemption); got != c.want {
			t.Errorf("%+v: got %t", c, got)
		}
	}
}

func TestWhichURLsPlainlyBreakARule(t *testing.T) {
	for want, urls := range map[error][]string{
		nil:            {"https://example.com", "HTTPS://Example.COM.:8443/a?b#c", "https://1.1.1.1/", "https://[2606:4700::1]/", "https://bücher.example/"},
		errMalformed:   {"", "example.com/hook", "https://", "https:///a", "https://a b/", "https://example.com:0/", "https://example.com:70000/", "https://example.com/" + strings.Repeat("a", 2048)},
		errSpaces:      {"https://example.com/?a=b c", "https://example.com/a b", "https://example.com/hook\u200b", "https://example.com/a\u00a0b"},
		errNotHTTPS:    {"http://example.com", "ftp://example.com", "gopher://1.1.1.1"},
		errCredentials: {"https://user:secret@example.com", "https://example.com@10.0.0.1/"},
		errNotPublic: {
			"https://127.0.0.1", "https://[::1]:8443", "https://[::ffff:10.0.0.1]", "https://[fe80::1%25eth0]", "https://localhost", "https://LOCALHOST.", "https://a.localhost",
			"https://backend", "https://db.internal", "https://2130706433", "https://127.1", "https://0x7f.0.0.0x1", "https://0177.0.0.1", "https://１２７.０.０.１",
		},
	} {
		for _, url := range urls {
			if _, err := (Guard{}).Parse(url); !errors.Is(err, want) {
				t.Errorf("%.60s: got %v, want %v", url, err, want)
			}
		}
	}
}

func TestOnlyListedHostsAndTheirSubdomains(t *testing.T) {
	guard := Guard{Hosts: []string{"push.example.com"}}
	for url, allowed := range map[string]bool{
		"https://push.example.com/a": true, "https://eu.PUSH.example.com./a": true,
		"https://evilpush.example.com": false, "https://push.example.com.evil.example": false, "https://evil.example/.push.example.com": false, "https://1.1.1.1": false,
	} {
		if target, err := guard.Parse(url); allowed && (err != nil || target.Service != "push.example.com") || !allowed && !errors.Is(err, errHost) {
			t.Errorf("%s: got %+v, %v", url, target, err)
		}
	}
}

func TestANameIsExemptOnlyByItsAddress(t *testing.T) {
	guard := Guard{Exempt: networks("10.0.5.0/24"), Hosts: []string{"push.example.com"}}
	lookUp := func(_ context.Context, _, host string) ([]netip.Addr, error) {
		address, err := netip.ParseAddr(map[string]string{"backend": "10.0.5.7", "other": "10.0.6.7", "example.com": "1.1.1.1", "10.0.5.7": "10.0.5.7"}[host])
		return []netip.Addr{address}, err
	}
	for url, want := range map[string]error{
		"http://backend:8080/": nil, "https://backend/": nil, "http://10.0.5.7/": nil, "https://push.example.com/": nil,
		"http://10.0.6.7/": errNotHTTPS, "https://10.0.6.7/": errNotPublic, "https://other/": errNotPublic, "https://unknown/": errNotPublic,
		"http://example.com/": errNotHTTPS, "https://example.com/": errHost, "ftp://backend/": errNotHTTPS, "http://a:b@backend/": errCredentials,
	} {
		if _, err := guard.check(t.Context(), url, lookUp); !errors.Is(err, want) {
			t.Errorf("%s: got %v, want %v", url, err, want)
		}
	}
}
