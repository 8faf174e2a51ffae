package bank

import "encoding/json"

// Money alone prints two decimals. Each view knows its currency, and prints its amounts again with that one's:
// in JSON, a field hides one of the same name that is embedded deeper.

type accountJSON struct {
	plainAccount
	Balance          json.Number `json:"balance"`
	AvailableBalance json.Number `json:"availableBalance"`
}

type plainAccount AccountView

func (v AccountView) exact() accountJSON {
	return accountJSON{plainAccount(v), v.unit.number(v.Balance), v.unit.number(v.AvailableBalance)}
}

// MarshalJSON writes amounts with the currency's decimals.
func (v AccountView) MarshalJSON() ([]byte, error) { return json.Marshal(v.exact()) }

// MarshalJSON writes amounts with the currency's decimals.
func (v PrimaryAccountView) MarshalJSON() ([]byte, error) {
	return json.Marshal(struct {
		accountJSON
		Seq int64 `json:"seq"`
	}{v.exact(), v.Seq})
}

// MarshalJSON writes amounts with the currency's decimals.
func (v StaffAccountView) MarshalJSON() ([]byte, error) {
	return json.Marshal(struct {
		accountJSON
		OwnerEmail string `json:"ownerEmail"`
	}{v.exact(), v.OwnerEmail})
}

type transactionJSON struct {
	plainTransaction
	Amount         json.Number  `json:"amount"`
	BalanceAfter   *json.Number `json:"balanceAfter"`
	RefundedAmount json.Number  `json:"refundedAmount"`
}

type plainTransaction Transaction

func (t Transaction) exact() transactionJSON {
	return transactionJSON{plainTransaction(t), t.unit.number(t.Amount), t.unit.optionalNumber(t.BalanceAfter), t.unit.number(t.RefundedAmount)}
}

// MarshalJSON writes amounts with the currency's decimals.
func (t Transaction) MarshalJSON() ([]byte, error) { return json.Marshal(t.exact()) }

// MarshalJSON writes amounts with the currency's decimals.
func (t StaffTransaction) MarshalJSON() ([]byte, error) {
	return json.Marshal(struct {
		transactionJSON
		UserID       any     `json:"userId"`
		PayeeID      any     `json:"payeeId"`
		SenderName   *string `json:"senderName"`
		ReceiverName *string `json:"receiverName"`
	}{t.exact(), t.UserID, t.PayeeID, t.SenderName, t.ReceiverName})
}

// MarshalJSON writes amounts with the currency's decimals.
func (v HoldView) MarshalJSON() ([]byte, error) {
	type plain HoldView
	return json.Marshal(struct {
		plain
		Amount         json.Number `json:"amount"`
		CapturedAmount json.Number `json:"capturedAmount"`
	}{plain(v), v.unit.number(v.Amount), v.unit.number(v.CapturedAmount)})
}

// MarshalJSON writes amounts with the currency's decimals.
func (v AlertsView) MarshalJSON() ([]byte, error) {
	type plain AlertsView
	return json.Marshal(struct {
		plain
		Below *json.Number `json:"below"`
		Above *json.Number `json:"above"`
	}{plain(v), v.unit.optionalNumber(v.Below), v.unit.optionalNumber(v.Above)})
}
