package ops_test

import (
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/tillbell/tillbell/test/harness"
)

// Postfix needs root, and installing it would replace the machine's mail server. So, as root:
//
//	apt-get download postfix && dpkg-deb --extract postfix_*.deb /tmp/postfix
//	go test ./test/ops -run Postfix -postfix /tmp/postfix
var postfixFiles = flag.String("postfix", "", "the folder into which Debian's postfix package was extracted")

// Whatever it accepts is discarded, and it looks up no names.
const postfixSettings = `compatibility_level = 3.6
queue_directory = %[1]s/queue
data_directory = %[1]s/queue/data
maillog_file = %[1]s/log
maillog_file_prefixes = %[1]s
daemon_directory = %[2]s/usr/lib/postfix/sbin
meta_directory = %[1]s
shlib_directory = no
import_environment = MAIL_CONFIG LD_LIBRARY_PATH
mail_owner = daemon
setgid_group = mail
myhostname = relay.test
mydestination =
alias_maps =
inet_interfaces = 127.0.0.1
inet_protocols = ipv4
mynetworks = 127.0.0.1
smtpd_peername_lookup = no
smtputf8_enable = no
default_transport = discard
smtpd_relay_restrictions = permit_mynetworks, reject
smtpd_helo_restrictions = reject_non_fqdn_helo_hostname
smtpd_sender_restrictions = reject_non_fqdn_sender, check_sender_access inline:{ banned@bank.test=REJECT }
smtpd_recipient_restrictions = check_recipient_access inline:{ { gone@example.com = 550 5.1.1 User unknown } }
`

const postfixServices = `%s inet n - n - - smtpd
cleanup unix n - n - 0 cleanup
qmgr unix n - n 300 1 qmgr
rewrite unix - - n - - trivial-rewrite
bounce unix - - n - 0 bounce
defer unix - - n - 0 bounce
proxymap unix - - n - - proxymap
anvil unix - - n - 1 anvil
discard unix - - n - - discard
postlog unix-dgram n - n - 1 postlogd
`

func startPostfix(t *testing.T) (address string, log func() string) {
	dir, err := os.MkdirTemp("", "tillbell-postfix-") //nolint:usetesting // another user must be able to reach it
	must(t, err)
	t.Cleanup(func() { must(t, os.RemoveAll(dir)) })
	must(t, os.Chmod(dir, 0o755))
	address = harness.FreeAddress(t)
	must(t, os.WriteFile(filepath.Join(dir, "main.cf"), fmt.Appendf(nil, postfixSettings, dir, *postfixFiles), 0o644))
	must(t, os.WriteFile(filepath.Join(dir, "master.cf"), fmt.Appendf(nil, postfixServices, address), 0o644))
	for name := range strings.FieldsSeq("pid data private public incoming active deferred defer bounce corrupt hold") {
		must(t, os.MkdirAll(filepath.Join(dir, "queue", name), 0o755))
	}
	run(t, exec.Command("chown", "-R", "daemon", filepath.Join(dir, "queue")))

	master := exec.Command(filepath.Join(*postfixFiles, "usr/lib/postfix/sbin/master"), "-c", dir, "-d")
	master.Env = []string{"LD_LIBRARY_PATH=" + filepath.Join(*postfixFiles, "usr/lib/postfix")}
	startPeer(t, address, master)
	return address, func() string {
		text, _ := os.ReadFile(filepath.Join(dir, "log"))
		return string(text)
	}
}

func TestPostfix(t *testing.T) {
	if *postfixFiles == "" {
		t.Skip("runs with -postfix")
	}
	address, log := startPostfix(t)
	bank := harness.Prepare(t, harness.Options{Env: harness.Env{"SMTP_HOST": "127.0.0.1", "SMTP_PORT": portOf(address), "SMTP_TLS": "none"}})
	db := func(query string, args ...any) (found bool) {
		must(t, bank.SQL(t).Get(&found, `SELECT count(*) > 0 FROM deliveries WHERE `+query, args...))
		return found
	}
	for _, c := range []struct{ from, to, status, reason string }{
		{"bank@bank.test", "ada@example.com", "sent", ""},
		{"bank@bank.test", "ada@bücher.test", "sent", ""},
		{"bank@bank.test", "gone@example.com", "dead", "5.1.1"},
		{"banned@bank.test", "bob@example.com", "queued", "5.7.1"},
		{"bank@localhost", "eve@example.com", "queued", "5.5.2"},
	} {
		bank.Env["SMTP_FROM"] = c.from
		bank.A.Restart(t)
		bank.Admin(t).Post("/email/send", harness.JSON{"to": c.to, "subject": "Hello", "text": "Hello"}).Succeeds(202)
		harness.Eventually(t, fmt.Sprint(c), func() bool {
			return db(`kind = 'custom' AND status = $1 AND last_error LIKE $2 AND id = (SELECT max(id) FROM deliveries WHERE kind = 'custom')`, c.status, "%"+c.reason+"%")
		})
	}
	wantIn(t, log(), "to=<ada@example.com>", "to=<ada@xn--bcher-kva.test>")
}
