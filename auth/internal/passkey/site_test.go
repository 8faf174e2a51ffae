package passkey

import (
	"fmt"
	"strings"
	"testing"
)

func TestSiteOf(t *testing.T) {
	others := []string{"https://app.bank.test", "https://notbank.test", "capacitor://localhost"}
	for _, c := range []struct{ publicURL, id, want string }{
		{"http://127.0.0.1:8080", "", "{localhost [http://localhost:8080]}"},
		{"http://[::1]:8080", "", "{localhost [http://localhost:8080]}"},
		{"https://Bank.test:443/online", "", "{bank.test [https://bank.test https://app.bank.test]}"},
		{"https://api.bank.test", "", "{api.bank.test [https://api.bank.test]}"},
		{"https://api.bank.test", "bank.test", "{bank.test [https://api.bank.test https://app.bank.test]}"},
		{"https://bücher.test", "", "{xn--bcher-kva.test [https://xn--bcher-kva.test]}"},
		{"https://192.0.2.1", "", "{ []}"},
		{"", "bank.test", "{ []}"},
		{"https://bank.test", "192.0.2.1", "must be a domain name"},
		{"https://bank.test", "https://bank.test", "must be a domain name"},
		{"https://bank.test", "other.test", "is in that domain"},
	} {
		site, err := SiteOf(c.publicURL, c.id, others)
		if got := fmt.Sprint(site); err == nil && got != c.want || err != nil && !strings.Contains(err.Error(), c.want) {
			t.Errorf("%q with the id %q gives %s and %v, want %s", c.publicURL, c.id, got, err, c.want)
		}
	}
}
