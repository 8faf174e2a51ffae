package ops_test

import (
	"os"
	"os/exec"
	"regexp"
	"strings"
	"testing"

	"github.com/tillbell/tillbell/test/harness"
)

const alertRules = "../../deploy/alerts.yml"

func TestAlertsFireOnlyWhenSomethingIsWrong(t *testing.T) {
	t.Parallel()
	promtool := harness.Need(t, "promtool")
	run(t, exec.Command(promtool, "check", "rules", alertRules))
	run(t, exec.Command(promtool, "test", "rules", "testdata/alerts_test.yml"))
}

// A rule over a metric that does not exist would stay silent for ever. Many have no series until something fails, so the program is searched.
func TestAlertsUseOnlyMetricsThatExist(t *testing.T) {
	t.Parallel()
	rules, err := os.ReadFile(alertRules)
	must(t, err)
	program, err := os.ReadFile(harness.Binary(t))
	must(t, err)
	text := string(program)
	for _, name := range regexp.MustCompile(`tillbell_\w+`).FindAllString(string(rules), -1) {
		if !strings.Contains(text, strings.TrimSuffix(name, "_bucket")) {
			t.Errorf("the program has no metric %s", name)
		}
	}
}
