package identity_test

import (
	"bufio"
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/tillbell/tillbell/test/harness"
)

// browser is a tab of Chromium, driven over its DevTools pipe.
type browser struct {
	t        *testing.T
	commands *os.File
	replies  *os.File
	reader   *bufio.Reader
	tab      string
	lastID   int
}

func openBrowser(t *testing.T) *browser {
	t.Helper()
	profile, err := os.MkdirTemp("", "chromium-") //nolint:usetesting // its helpers may write there until they have all died
	commandsIn, commands, commandsErr := os.Pipe()
	replies, repliesOut, repliesErr := os.Pipe()
	if err != nil || commandsErr != nil || repliesErr != nil {
		t.Fatal(err, commandsErr, repliesErr)
	}
	cmd := exec.Command(harness.Need(t, "chromium", "chromium-browser", "google-chrome"),
		"--headless", "--disable-gpu", "--no-first-run", "--disable-background-networking", "--disable-component-update",
		"--disable-sync", "--no-proxy-server", "--host-resolver-rules=MAP localhost 127.0.0.1, MAP * ~NOTFOUND",
		"--remote-debugging-pipe", "--user-data-dir="+profile)
	if os.Geteuid() == 0 {
		cmd.Args = append(cmd.Args, "--no-sandbox")
	}
	cmd.ExtraFiles, cmd.SysProcAttr = []*os.File{commandsIn, repliesOut}, &syscall.SysProcAttr{Setpgid: true}
	if err := harness.Spawn(cmd); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() {
		_ = syscall.Kill(-cmd.Process.Pid, syscall.SIGKILL)
		_ = cmd.Wait()
		for _, pipe := range []*os.File{commandsIn, commands, replies, repliesOut} {
			_ = pipe.Close()
		}
		_ = os.RemoveAll(profile)
	})

	b := &browser{t: t, commands: commands, replies: replies, reader: bufio.NewReader(replies)}
	target := b.send("Target.createTarget", JSON{"url": "about:blank"}).Text("targetId")
	b.tab = b.send("Target.attachToTarget", JSON{"targetId": target, "flatten": true}).Text("sessionId")
	b.send("WebAuthn.enable", JSON{})
	return b
}

func (b *browser) send(method string, params JSON) harness.Value {
	b.t.Helper()
	b.lastID++
	command := JSON{"id": b.lastID, "method": method, "params": params}
	if b.tab != "" {
		command["sessionId"] = b.tab
	}
	encoded, err := json.Marshal(command)
	if err == nil {
		_, err = b.commands.Write(append(encoded, 0))
	}
	// Starting up on a crowded machine takes a browser longer than anything else that a test waits for.
	_ = b.replies.SetReadDeadline(time.Now().Add(3 * harness.Patience))
	for err == nil {
		var message []byte
		if message, err = b.reader.ReadBytes(0); err != nil {
			break
		}
		if reply := harness.ParseValue(b.t, message[:len(message)-1]); reply.Holds("id") {
			return reply.Get("result")
		}
	}
	b.t.Fatalf("%s: %v", method, err)
	return harness.Value{}
}

// visit opens a page of a server on loopback, by the name localhost.
func (b *browser) visit(address string) {
	b.t.Helper()
	b.send("Page.navigate", JSON{"url": strings.Replace(address, "127.0.0.1", "localhost", 1)})
}

// plugIn adds a virtual authenticator that holds passkeys and verifies its user, and returns its id.
func (b *browser) plugIn() string {
	b.t.Helper()
	return b.send("WebAuthn.addVirtualAuthenticator", JSON{"options": JSON{
		"protocol": "ctap2", "transport": "internal", "hasResidentKey": true, "hasUserVerification": true, "isUserVerified": true,
		"defaultBackupEligibility": true,
	}}).Text("authenticatorId")
}

func (b *browser) create(options harness.Value) harness.Value {
	b.t.Helper()
	return b.ceremony("create", "parseCreationOptionsFromJSON", options)
}

func (b *browser) get(options harness.Value) harness.Value {
	b.t.Helper()
	return b.ceremony("get", "parseRequestOptionsFromJSON", options)
}

func (b *browser) ceremony(verb, parser string, options harness.Value) harness.Value {
	b.t.Helper()
	script := fmt.Sprintf(`navigator.credentials.%s({publicKey: PublicKeyCredential.%s(%s)}).then(made => made.toJSON())`, verb, parser, options)
	return b.send("Runtime.evaluate", JSON{"expression": script, "awaitPromise": true, "returnByValue": true}).Get("result.value")
}
