package manual

import (
	"testing"

	"github.com/tillbell/tillbell/test/harness"
)

func TestTheWalletGuideWorksAsPrinted(t *testing.T) {
	t.Parallel()
	runPage(t, "wallet.md", harness.Start(t, harness.Options{}))
}
