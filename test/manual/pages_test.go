package manual

import (
	"net"
	"os/exec"
	"regexp"
	"strings"
	"testing"

	"github.com/tillbell/tillbell/test/harness"
)

var fencedBlock = regexp.MustCompile("(?s)```(sh|text)\n(.*?)```")

// runPage runs a page's commands in one shell. They must print just what the page shows.
func runPage(t *testing.T, page string, bank *harness.Bank, env ...string) {
	t.Helper()
	harness.Need(t, "curl")
	harness.Need(t, "jq")
	blocks := map[string]string{}
	for _, block := range fencedBlock.FindAllStringSubmatch(read(t, root+"/docs/"+page), -1) {
		blocks[block[1]] += block[2]
	}
	// Only the addresses differ.
	_, port, _ := net.SplitHostPort(harness.FreeAddress(t))
	script := strings.NewReplacer("http://127.0.0.1:8080", bank.A.URL, "9000", port).Replace(blocks["sh"])
	shell := exec.CommandContext(t.Context(), "sh", "-ec", script)
	shell.Dir, shell.Env = root, append(shell.Environ(), env...)
	if printed, err := shell.CombinedOutput(); err != nil || string(printed) != blocks["text"] || len(printed) == 0 {
		t.Errorf("%s printed (%v)\n%s\nand shows\n%s", page, err, printed, blocks["text"])
	}
}

func TestTheRecipesWorkAsPrinted(t *testing.T) {
	t.Parallel()
	bank := harness.Start(t, harness.Options{Env: harness.Env{"CURRENCIES": "EUR", "SELF_SERVICE_CASH": "false"}})
	runPage(t, "recipes.md", bank, "BANK="+bank.Admin(t).Token)
	bank.Run(t, "verify")
}

func TestThePaymentProvidersGuideWorksAsPrinted(t *testing.T) {
	t.Parallel()
	needExamples(t)
	bank := harness.Start(t, harness.Options{Env: harness.Env{"OUTBOUND_ALLOWED_NETWORKS": "127.0.0.1", "SELF_SERVICE_CASH": "false"}})
	runPage(t, "payment-provider.md", bank, "ADMIN="+bank.Admin(t).Token, "PASSWORD="+harness.Password)
}
