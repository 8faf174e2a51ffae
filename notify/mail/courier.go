package mail

import (
	"context"
	"errors"
	"fmt"
	"path"
	"strings"
	"time"

	"github.com/tillbell/tillbell/internal/brand"
	"github.com/tillbell/tillbell/internal/delivery"
)

const (
	// No message is started after startWindow, so a slow server keeps few letters from other connections and nodes.
	startWindow = 15 * time.Second
	// connections is how many each lane may have open.
	connections = 4

	// The wait doubles from firstRetry to longestRetry, so a letter is tried for about a day.
	firstRetry   = time.Second
	longestRetry = 15 * time.Minute
	maxAttempts  = 100

	bulkBatch = 100
	// rushLetters is how many bulk letters in a second make their lane give way to the ledger.
	rushLetters = 2000
)

// Courier is the delivery queue's sender of mail.
type Courier struct {
	transport Transport
	composer  composer
}

// CourierConfig says how letters are written and carried.
type CourierConfig struct {
	Transport Transport
	// From is an address, with or without a name.
	From  string
	Brand brand.Brand
	// UnsubscribeURL, if set, returns the link that turns off mail like a letter, or nothing.
	UnsubscribeURL func(Letter) string
}

// NewCourier checks the sender's address.
func NewCourier(config CourierConfig) (*Courier, error) {
	composer, err := newComposer(config.From)
	composer.unsubscribeURL, composer.brand = config.UnsubscribeURL, config.Brand
	return &Courier{transport: config.Transport, composer: composer}, err
}

// Policy keeps codes and alerts in small batches, apart from the bulk.
func (*Courier) Policy(lane delivery.Lane) delivery.Policy {
	name, policy := "urgent", delivery.Policy{BatchSize: 20, Rest: 50 * time.Millisecond}
	if lane.Bulk {
		name, policy = "bulk", delivery.Policy{BatchSize: bulkBatch, Rest: 100 * time.Millisecond, Rush: rushLetters}
	}
	policy.PerSend, policy.Parallel, policy.Lease = policy.BatchSize, connections, Lease
	policy.Backoff = delivery.Doubling(firstRetry, longestRetry, maxAttempts)
	policy.OnDepth = func(depth int) { queueDepth.WithLabelValues(name).Set(float64(depth)) }
	policy.OnResult = func(status delivery.Status) {
		if status == delivery.Sent {
			sentTotal.WithLabelValues(name).Inc()
		} else {
			failedTotal.WithLabelValues(name, string(status)).Inc()
		}
	}
	return policy
}

// Prepare has nothing to read: a letter holds all that it says.
func (c *Courier) Prepare(context.Context, delivery.Lane, []*delivery.Try) (delivery.Send, error) {
	return c.deliver, nil
}

// deliver sends as many letters as it can over one connection, and returns the outage that stopped it, if any.
func (c *Courier) deliver(ctx context.Context, tries []*delivery.Try) error {
	wire, hangUp := delivery.WithGrace(ctx)
	defer hangUp()
	started := time.Now()
	batch, err := c.transport.Open(wire)
	if err != nil {
		return failAll(tries, err)
	}
	var outage error
	for _, try := range tries {
		claim := ClaimOf(try.Delivery)
		err := c.send(batch, claim)
		try.Finish(delivery.Result{Err: withoutSecrets(err, claim.Letter), Final: isPermanent(err)})
		if isOutage(err) {
			outage = withoutSecrets(err, claim.Letter)
		}
		if outage != nil || ctx.Err() != nil || time.Since(started) > startWindow {
			break
		}
	}
	if err := batch.Close(); err != nil {
		return failAll(tries, err)
	}
	return outage
}

func failAll(tries []*delivery.Try, err error) error {
	for _, try := range tries {
		try.Finish(delivery.Result{Err: withoutSecrets(err, Letter{})})
	}
	return err
}

func (c *Courier) send(batch Batch, claim Claim) error {
	if claim.Unreadable != nil {
		return &refusal{cause: claim.Unreadable, permanent: true}
	}
	message, err := c.composer.compose(claim)
	if err != nil {
		return &refusal{cause: fmt.Errorf("compose the message: %w", err), permanent: true}
	}
	return batch.Send(message)
}

// withoutSecrets is an error as staff and the log may see it. Mail filters like to quote what they refuse.
func withoutSecrets(err error, letter Letter) error {
	if err == nil {
		return nil
	}
	reason := oneLine(err.Error())
	for _, field := range []string{"code", "link"} {
		if secret := letter.Fields[field]; secret != "" {
			reason = strings.ReplaceAll(reason, path.Base(secret), "[hidden]")
		}
	}
	return errors.New(reason)
}

// Delivery returns the letter as the queue takes it.
func (l Letter) Delivery() delivery.Delivery {
	const usualContentBytes = 320
	return delivery.Delivery{
		Lane:   delivery.Lane{Channel: delivery.Mail, Bulk: l.Kind.Bulk()},
		UserID: l.UserID, Kind: string(l.Kind), Recipient: l.To, Body: l.AppendContent(make([]byte, 0, usualContentBytes)),
	}
}

// ClaimOf reads the letter in a delivery.
func ClaimOf(d delivery.Delivery) Claim {
	claim := Claim{
		ID: d.ID, CreatedAt: d.CreatedAt, Attempts: d.Attempts, Unreadable: d.Unreadable,
		Letter: Letter{Kind: Kind(d.Kind), To: d.Recipient, UserID: d.UserID},
	}
	if claim.Unreadable == nil {
		claim.Unreadable = claim.Letter.ReadContent(d.Body)
	}
	return claim
}
