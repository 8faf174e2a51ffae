package realtime

import (
	"encoding/json"
	"errors"
	"io"
	"net/http"
	"net/http/httptest"
	"net/http/httputil"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"sync/atomic"
	"syscall"
	"testing"

	"github.com/tillbell/tillbell/store"
	"github.com/tillbell/tillbell/test/harness"
)

// site serves the page in test/clients/browser, and hears its reports.
type site struct {
	*httptest.Server
	reports
	routes *http.ServeMux
}

func newSite(t *testing.T) *site {
	t.Helper()
	s := &site{reports: newReports(t), routes: http.NewServeMux()}
	s.routes.Handle("/", http.FileServer(http.Dir(clientsDir)))
	s.routes.HandleFunc("/report", func(_ http.ResponseWriter, r *http.Request) {
		line, _ := io.ReadAll(r.Body)
		s.lines <- line
	})
	s.serve("/watch-account.js", manualExample(t, "import { Client }"))
	s.Server = httptest.NewServer(s.routes)
	t.Cleanup(s.Close)
	return s
}

func (s *site) serve(path, content string) {
	s.routes.HandleFunc(path, func(w http.ResponseWriter, _ *http.Request) {
		w.Header().Set("Content-Type", "text/javascript; charset=utf-8")
		_, _ = io.WriteString(w, content)
	})
}

// open shows the page in Chromium until the test ends.
func (s *site) open(settings harness.JSON) {
	t := s.t
	t.Helper()
	encoded, err := json.Marshal(settings)
	check(t, err)
	s.serve("/settings", string(encoded))

	browser := harness.Need(t, "chromium", "chromium-browser", "google-chrome")
	profile := t.TempDir()
	args := []string{
		"--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
		"--disable-component-update", "--disable-sync", "--no-proxy-server", "--user-data-dir=" + profile,
		"--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
	}
	if os.Geteuid() == 0 {
		args = append(args, "--no-sandbox")
	}
	cmd := exec.Command(browser, append(args, s.URL+"/browser/")...)
	cmd.SysProcAttr = &syscall.SysProcAttr{Setpgid: true}
	check(t, harness.Spawn(cmd))
	t.Cleanup(func() {
		_ = syscall.Kill(-cmd.Process.Pid, syscall.SIGKILL)
		_ = cmd.Wait()
		harness.Eventually(t, "the browser to let go of its profile", func() bool { return os.RemoveAll(profile) == nil })
	})
}

func TestBrowserExampleResumes(t *testing.T) {
	t.Parallel()
	page := newSite(t)
	bank := harness.Start(t, harness.Options{})
	ada := bank.Funded(t, 10_00)
	page.serve("/token", ada.Token)

	node, err := url.Parse(bank.A.URL)
	check(t, err)
	var offline atomic.Bool
	proxy := httputil.NewSingleHostReverseProxy(node)
	proxy.ErrorHandler = func(w http.ResponseWriter, _ *http.Request, _ error) { w.WriteHeader(http.StatusBadGateway) }
	for _, path := range []string{"/api/", "/ws/"} {
		page.routes.HandleFunc(path, func(w http.ResponseWriter, r *http.Request) {
			if offline.Load() {
				w.WriteHeader(http.StatusBadGateway)
				return
			}
			proxy.ServeHTTP(w, r)
		})
	}
	// The page misses two deposits.
	whileAway := func(meanwhile func()) {
		offline.Store(true)
		bank.A.Restart(t)
		ada.Deposit(10_00).OK()
		ada.Deposit(10_00).OK()
		meanwhile()
		offline.Store(false)
	}
	wantEvent := func(seq int) {
		t.Helper()
		page.want(harness.JSON{"event.seq": seq, "event.newBalance": harness.Amount(seq * 10_00)})
	}

	page.open(harness.JSON{})
	page.want(harness.JSON{"account.seq": 1, "account.balance": harness.Amount(10_00)})
	ada.Deposit(10_00).OK()
	wantEvent(2)

	whileAway(func() {})
	wantEvent(3)
	wantEvent(4)

	whileAway(func() {
		db, err := store.Open(t.Context(), store.Config{URL: bank.Env["DATABASE_URL"], Path: filepath.Join(bank.DataDir(), "tillbell.db")})
		if err == nil {
			err = errors.Join(db.PruneNotifications(t.Context(), ada.Get("/notifications").OK().Time("items.0.createdAt")), db.Close())
		}
		if err != nil {
			t.Fatal(err)
		}
	})
	page.want(harness.JSON{"account.seq": 6, "account.balance": harness.Amount(60_00)})
	ada.Deposit(10_00).OK()
	wantEvent(7)

	bank.Admin(t).Patch("/admin/lock/"+ada.ID, nil).OK()
	page.want(harness.JSON{"event.status": "LOCKED"})
	page.want(harness.JSON{"signedOut": "ACCOUNT_LOCKED"})
}

func TestSockJSExampleInABrowserOnAnotherOrigin(t *testing.T) {
	t.Parallel()
	page := newSite(t)
	bank := harness.Start(t, harness.Options{Env: harness.Env{"CORS_ORIGIN": page.URL}})
	ada, bob := bank.Funded(t, 100_00), bank.Customer(t)
	settings := sockJSSettings(t, bank.A.URL, bob)
	settings["transports"] = transports
	wantFromEach := func(fields func(transport string) harness.JSON) {
		t.Helper()
		heard := map[string]bool{}
		for range transports {
			report := page.next()
			heard[report.Has(fields(report.Text("transport"))).Text("transport")] = true
		}
		if len(heard) != len(transports) {
			t.Fatalf("only these transports reported: %v", heard)
		}
	}

	page.open(settings)
	wantFromEach(func(transport string) harness.JSON { return harness.JSON{"ready": transport} })
	pay(ada, bob, 1_00)
	wantFromEach(func(string) harness.JSON { return harness.JSON{"body.description": awkwardText} })
	bank.A.Stop(t)
	wantFromEach(func(string) harness.JSON { return harness.JSON{"closed": "SERVER_SHUTDOWN"} })
}
