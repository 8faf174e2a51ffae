package bank

import (
	"context"
	"encoding/hex"
	"strconv"
	"time"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/internal/fault"
	"github.com/tillbell/tillbell/internal/page"
)

const receiptLinkLifetime = 15 * time.Minute

// ReceiptLink lets whoever holds it read one receipt for a short while, on any node.
type ReceiptLink struct {
	TransactionID uuid.UUID
	// Expires is in seconds since 1970.
	Expires   string
	Signature string
}

// Receipt returns the receipt of a successful transaction that party had a part in, or of any when party is uuid.Nil.
func (s *Service) Receipt(ctx context.Context, party, id uuid.UUID) (Receipt, error) {
	record, err := s.record(ctx, party, id)
	if err != nil {
		return Receipt{}, err
	}
	if record.FailureCode != "" {
		return Receipt{}, fault.New(fault.NotFound, "A failed transaction has no receipt")
	}
	return record.receipt(), nil
}

// Receipts lists everyone's receipts, newest first.
func (s *Service) Receipts(ctx context.Context, request page.Request) (page.Of[Receipt], error) {
	receipts, err := history(ctx, s, HistoryFilter{Result: Success}, request, func(r *Record, _, _ uuid.UUID) Receipt { return r.receipt() })
	return receipts.Of, err
}

func (r *Record) receipt() Receipt {
	return Receipt{
		TransactionID: r.ID, Type: r.Type, Sender: r.From.Party, Receiver: r.To.Party,
		Amount: r.Amount, Currency: r.unit.Code, Unit: r.unit, Links: r.Links, Description: r.Description, Time: r.Time(),
	}
}

// LinkTo signs a link to a receipt.
func (s *Service) LinkTo(receipt Receipt) ReceiptLink {
	link := ReceiptLink{TransactionID: receipt.TransactionID, Expires: strconv.FormatInt(s.now().Add(receiptLinkLifetime).Unix(), 10)}
	link.Signature = hex.EncodeToString(s.linkKey.Sum(link.TransactionID.String(), link.Expires))
	return link
}

// FollowLink returns the receipt behind a link that is neither changed nor expired.
func (s *Service) FollowLink(ctx context.Context, link ReceiptLink) (Receipt, error) {
	sum, _ := hex.DecodeString(link.Signature)
	if hex.EncodeToString(sum) != link.Signature || !s.linkKey.Matches(sum, link.TransactionID.String(), link.Expires) {
		return Receipt{}, fault.New(fault.Forbidden, "This link is not valid")
	}
	if expires, _ := strconv.ParseInt(link.Expires, 10, 64); s.now().Unix() >= expires {
		return Receipt{}, fault.New(fault.Forbidden, "This link has expired; ask for the receipt again")
	}
	return s.Receipt(ctx, uuid.Nil, link.TransactionID)
}
