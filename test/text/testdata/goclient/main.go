// Command goclient pays through a client that oapi-codegen has made: goclient URL TOKEN IBAN.
package main

import (
	"context"
	"fmt"
	"log"
	"net/http"
	"os"

	"goclient/api"
)

func main() {
	ctx := context.Background()
	client := must(api.NewClientWithResponses(os.Args[1], api.WithRequestEditorFn(func(_ context.Context, request *http.Request) error {
		request.Header.Set("Authorization", "Bearer "+os.Args[2])
		return nil
	})))

	transfer := api.TransferRequest{ToIban: &os.Args[3], Amount: "19.95"}
	paid := must(client.PostTransactionsTransferWithResponse(ctx, nil, transfer))
	fmt.Println(paid.JSON200.Data.Status == api.TransactionStatus("SUCCESS"), paid.JSON200.Data.NewBalance)

	transfer.Amount = "9999999"
	declined := must(client.PostTransactionsTransferWithResponse(ctx, nil, transfer))
	fmt.Println(declined.JSONDefault.Error.Code.Valid())

	inbox := must(client.GetNotificationsWithResponse(ctx, nil))
	event := must(inbox.JSON200.Data.Items[0].Payload.ValueByDiscriminator()).(api.TransactionEvent)
	fmt.Println(event.NewBalance)
}

func must[T any](value T, err error) T {
	if err != nil {
		log.Fatal(err)
	}
	return value
}
