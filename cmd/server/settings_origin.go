package main

import (
	"net/url"
	"strings"

	"golang.org/x/net/idna"
)

var usualPorts = map[string]string{"http": ":80", "https": ":443"}

// asBrowsersSendIt spells an origin as the Origin header does.
func asBrowsersSendIt(origin string) string {
	scheme, host, found := strings.Cut(strings.ToLower(strings.TrimRight(origin, "/")), "://")
	if !found {
		return origin
	}
	host, port, hasPort := strings.Cut(strings.TrimSuffix(host, usualPorts[scheme]), ":")
	if ascii, err := idna.Lookup.ToASCII(host); err == nil {
		host = ascii
	}
	if hasPort {
		host += ":" + port
	}
	return scheme + "://" + host
}

// isAppOrigin allows any scheme, since an app that wraps a page has its own, as in capacitor://localhost.
func isAppOrigin(origin string) bool {
	parsed, err := url.Parse(origin)
	return err == nil && parsed.Scheme != "" && isOrigin("https"+strings.TrimPrefix(origin, parsed.Scheme))
}
