package channels_test

import (
	"testing"

	"github.com/tillbell/tillbell/test/harness"
)

func TestAPartlyCapturedHoldIsPushedWithWhatIsLeft(t *testing.T) {
	onBoth(t, func(t *testing.T, bank *Bank) {
		ada, shop := bank.Funded(t, 50_00), bank.Customer(t)
		phone := newBrowser(t, harness.NewReceiver(t), ada)
		hold := "/holds/" + ada.Post("/holds", JSON{"toIban": shop.IBAN, "amount": 20}).Created().Text("holdId")
		shop.Post(hold+"/capture", JSON{"amount": "7.05", "final": false}).OK()
		shop.Post(hold+"/void", nil).OK()
		open(t, bank).drain(ada)

		heard, toShop := map[string]int{}, " USD to "+shop.Name
		for _, push := range phone.pushes() {
			heard[push.Text("title")+": "+push.Text("body")]++
		}
		wantCounts(t, "the payer's pushes", heard, map[string]int{
			"Money reserved: 20.00" + toShop: 1, "Money sent: 7.05" + toShop: 1,
			"Money still reserved: 12.95" + toShop: 1, "Reservation released: 12.95" + toShop: 1,
		})
	})
}
