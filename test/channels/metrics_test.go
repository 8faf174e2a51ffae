package channels_test

import (
	"io"
	"net/http"
	"regexp"
	"testing"

	"github.com/tillbell/tillbell/test/harness"
)

func TestEachChannelIsMeasured(t *testing.T) {
	t.Parallel()
	address := harness.FreeAddress(t)
	bank := harness.Start(t, harness.Options{Env: withLoopback(harness.Env{"METRICS_ADDR": address})})
	ada, admin := bank.Customer(t), bank.Admin(t)
	newEndpoint(t, admin, "transaction.created")
	newEndpoint(t, admin, "transaction.created").Behave(harness.Answering(500))
	newBrowser(t, harness.NewReceiver(t), ada)
	uninstalled := harness.NewReceiver(t)
	uninstalled.Behave(harness.Answering(410))
	newBrowser(t, uninstalled, ada)
	ada.Deposit(1_00).OK()
	open(t, bank).drain(ada)

	for _, want := range []string{
		`sent_total{channel="webhook"} 1`, `sent_total{channel="push"} 1`, `sent_total{channel="mail"} 1`,
		`failed_total{channel="webhook",status="queued"} [1-9]`, `failed_total{channel="push",status="dead"} 0`,
		`queue_depth{channel="webhook"} 1`, `oldest_age_seconds{channel="webhook"} ([1-9]|0\.)[\d.]*`,
		`queue_depth{channel="push"} 0`, `oldest_age_seconds{channel="mail"} 0`,
	} {
		pattern := regexp.MustCompile(`(?m)^tillbell_delivery_` + want + `$`)
		harness.Eventually(t, want, func() bool {
			response, err := http.Get("http://" + address + "/metrics")
			must(t, err)
			defer response.Body.Close()
			page, err := io.ReadAll(response.Body)
			return err == nil && pattern.Match(page)
		})
	}
}
