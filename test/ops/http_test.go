package ops_test

import (
	"fmt"
	"io"
	"net"
	"net/http"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/tillbell/tillbell/test/harness"
)

func TestARequestWhoseEndIsInDoubtEndsItsConnection(t *testing.T) {
	t.Parallel()
	bank := harness.Shared(t, harness.Options{})
	for name, framing := range map[string]string{
		"both lengths":                   "Content-Length: 5\r\nTransfer-Encoding: chunked\r\n\r\n0\r\n\r\n",
		"a bare LF in a chunk extension": "Transfer-Encoding: chunked\r\n\r\n2;a\nb\r\n{}\r\n0\r\n\r\n",
	} {
		conn, err := net.Dial("tcp", bank.A.Addr)
		must(t, err)
		must(t, conn.SetDeadline(time.Now().Add(harness.Patience)))
		fmt.Fprint(conn, "POST /api/v1/users/login HTTP/1.1\r\nHost: bank\r\n"+framing+"GET /health HTTP/1.1\r\nHost: bank\r\nConnection: close\r\n\r\n")
		answers, _ := io.ReadAll(conn) // The unread request may reset the connection.
		conn.Close()
		if strings.Contains(string(answers), "Tillbell is running") || !strings.HasPrefix(string(answers), "HTTP/1.1 400") {
			t.Errorf("%s: got %q", name, answers)
		}
	}
}

func TestHeadIsGetWithoutTheBody(t *testing.T) {
	t.Parallel()
	user := harness.Shared(t, harness.Options{}).Funded(t, 1_00)
	ada, statement := user.Unchecked(), "/accounts/"+user.AccountID+"/statement?format=csv"
	for _, client := range []harness.Client{ada, ada.WithToken("")} {
		for _, path := range []string{"/account/me", "/bank", statement, "/nothing", "//ready", "//api-docs", "//ws/notifications/info"} {
			get, head := client.Get(path), client.Do(http.MethodHead, path, nil)
			if head.Status != get.Status || head.Header.Get("Content-Type") != get.Header.Get("Content-Type") || len(head.Body) > 0 {
				t.Errorf("%s, but %s", get, head)
			}
		}
	}
	// More of them than may be streamed at once.
	for range 40 {
		harness.Eventually(t, "a place for a statement", func() bool {
			return ada.Do(http.MethodHead, statement, nil).Status == http.StatusOK
		})
	}
}

func TestUnknownMethodsAndSockJSPathsGetTheEnvelope(t *testing.T) {
	t.Parallel()
	visitor := harness.Shared(t, harness.Options{}).Anonymous(t).Unchecked()
	for _, method := range []string{"PROPFIND", "TRACE", "get"} {
		refusal := visitor.Do(method, "/bank", nil)
		refusal.Fails(405, "INVALID_INPUT")
		wantIn(t, refusal.Header.Get("Allow"), "GET")
		visitor.Do(method, "/nothing", nil).Fails(404, "NOT_FOUND")
	}
	for _, path := range []string{"/a", "/a.html", "/a/a", "/a/a/a", "/a/a/jsonp", "//a/xhr", "/a./a/xhr", "/a/a.b/xhr", "/a/a.b/eventsource", "/a/a.b/websocket"} {
		method := http.MethodGet
		if strings.HasSuffix(path, "xhr") {
			method = http.MethodPost
		}
		visitor.Do(method, "//ws/notifications"+path, nil).Fails(404, "NOT_FOUND")
	}
}

func TestANodeThatIsShuttingDownIsNotReady(t *testing.T) {
	t.Parallel()
	bank := harness.Start(t, harness.Options{})
	visitor := bank.Anonymous(t).Unchecked()
	visitor.Get("//ready").OK()
	// The node waits for this session to fetch its farewell, and listens meanwhile.
	visitor.Post("//ws/notifications/0/slow/xhr", nil)
	must(t, syscall.Kill(bank.A.PID(), syscall.SIGTERM))
	harness.Eventually(t, "/ready to say no", func() bool { return visitor.Get("//ready").Code() == "SERVER_SHUTDOWN" })
	visitor.Get("//ready").Fails(503, "SERVER_SHUTDOWN")
	harness.Eventually(t, "the exit", func() bool { return !bank.A.Running() })
	bank.A.Stop(t) // checks the exit status
}
