package http

import (
	"bytes"
	"context"
	"fmt"
	"time"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/auth"
	"github.com/tillbell/tillbell/bank"
	"github.com/tillbell/tillbell/internal/page"
	"github.com/tillbell/tillbell/internal/text"
)

const mimePDF = "application/pdf"

func (s *Server) documentRoutes() []route {
	return []route{
		on(get, "/documents/transactions/{transactionId}", signedIn, "Read a transaction's receipt", s.receiptOfTransaction),
		on(get, "/documents/{documentId}", signedIn, "Read a receipt", s.receiptByID),
		on(get, "/documents/{documentId}/pdf", public, "Download a receipt by its signed link", s.receiptPDF),
		on(get, "/accounts/{accountId}/statement", signedIn, "Download a statement", s.statement),
		on(get, "/admin/documents", holding(auth.TransactionsRead), "List everyone's receipts", s.receipts),
	}
}

type receiptView struct {
	DocumentID          uuid.UUID `json:"documentId"`
	DocumentName        string    `json:"documentName"`
	DocumentURL         string    `json:"documentUrl" doc:"Gives the PDF without a token, for 15 minutes."`
	TransactionID       uuid.UUID `json:"transactionId"`
	SenderAccountIBAN   *string   `json:"senderAccountIban"`
	ReceiverAccountIBAN *string   `json:"receiverAccountIban"`
	SenderOwnerName     *string   `json:"senderOwnerName"`
	ReceiverOwnerName   *string   `json:"receiverOwnerName"`
	Amount              amount    `json:"amount"`
	Currency            string    `json:"currency"`
	Reference           *string   `json:"reference"`
	Description         string    `json:"description"`
	Timestamp           time.Time `json:"timestamp"`
}

func receiptName(r bank.Receipt) string { return "receipt-" + r.TransactionID.String() + ".pdf" }

func (s *Server) viewReceipt(r bank.Receipt) receiptView {
	link := s.Bank.LinkTo(r)
	return receiptView{
		DocumentID: r.TransactionID, DocumentName: receiptName(r), TransactionID: r.TransactionID,
		DocumentURL: fmt.Sprintf("%s%s/documents/%s/pdf?expires=%s&signature=%s",
			s.PublicURL, apiPrefix, link.TransactionID, link.Expires, link.Signature),
		SenderAccountIBAN: text.OrNil(r.Sender.IBAN), ReceiverAccountIBAN: text.OrNil(r.Receiver.IBAN),
		SenderOwnerName: text.OrNil(r.Sender.Name), ReceiverOwnerName: text.OrNil(r.Receiver.Name),
		Amount: amount{r.Amount, r.Unit}, Currency: r.Currency, Reference: text.OrNil(r.Reference),
		Description: r.Description, Timestamp: r.Time,
	}
}

func (s *Server) receiptOfTransaction(ctx context.Context, c *call, in transactionRef) (receiptView, error) {
	party := c.UserID
	if c.Can(auth.TransactionsRead) {
		party = uuid.Nil
	}
	receipt, err := s.Bank.Receipt(ctx, party, in.TransactionID)
	if err != nil {
		return receiptView{}, err
	}
	view := s.viewReceipt(receipt)
	view.DocumentURL, err = s.inReadersZone(ctx, c, view.DocumentURL)
	return view, err
}

// documentRef names a receipt, whose id is its transaction's.
type documentRef struct {
	DocumentID uuid.UUID `path:"documentId"`
}

func (s *Server) receiptByID(ctx context.Context, c *call, in documentRef) (receiptView, error) {
	return s.receiptOfTransaction(ctx, c, transactionRef{in.DocumentID})
}

func (s *Server) receipts(ctx context.Context, _ *call, in paging) (page.Of[receiptView], error) {
	receipts, err := s.Bank.Receipts(ctx, in.request())
	return page.Map(receipts, s.viewReceipt), err
}

type signedLink struct {
	documentRef
	Expires   string `query:"expires"`
	Signature string `query:"signature"`
	Zone      zone   `query:"tz" doc:"An IANA time zone, for the receipt's time. UTC by default."`
}

type pdfFile struct{ file }

func (pdfFile) ContentTypes() []string { return []string{mimePDF} }

func (s *Server) receiptPDF(ctx context.Context, _ *call, in signedLink) (pdfFile, error) {
	receipt, err := s.Bank.FollowLink(ctx, bank.ReceiptLink{TransactionID: in.DocumentID, Expires: in.Expires, Signature: in.Signature})
	if err != nil {
		return pdfFile{}, err
	}
	receipt.Time = receipt.Time.In(in.Zone.location())
	var pdf bytes.Buffer
	err = s.Renderer.Receipt(ctx, &pdf, receipt)
	return pdfFile{file{name: receiptName(receipt), contentType: mimePDF, inline: true, data: pdf.Bytes()}}, err
}
