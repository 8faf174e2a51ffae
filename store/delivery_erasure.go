package store

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/internal/delivery"
	"github.com/tillbell/tillbell/notify"
	"github.com/tillbell/tillbell/notify/mail"
)

type deliveryTrace struct {
	ID, UserID uuid.UUID
	Channel    delivery.Channel
	Status     delivery.Status
	Kind       notify.RoutingKey
	Recipient  string
	Body       string
}

// eraseDeliveries removes what the queue holds of a user, under any address that they have had.
func (db *DB) eraseDeliveries(ctx context.Context, user uuid.UUID, email string) error {
	// An invitation names no user. But a change of address is mailed to the old one, so the user's own letters name them all.
	addresses := []string{email}
	err := db.walkDeliveries(ctx, `user_id = $3 AND channel = 'mail'`, []any{user}, func(letters []deliveryTrace) error {
		for _, letter := range letters {
			// An address that they only asked to move to may be anyone's.
			if mail.Kind(letter.Kind) != mail.NewAddress && !slices.Contains(addresses, letter.Recipient) {
				addresses = append(addresses, letter.Recipient)
			}
		}
		return nil
	})
	if err != nil {
		return err
	}
	const suspects = `(user_id = $3 OR user_id IS NULL AND recipient = ANY($4::text[]) OR kind LIKE 'user.%')`
	return db.walkDeliveries(ctx, suspects, []any{user, addresses}, func(found []deliveryTrace) error {
		found = slices.DeleteFunc(found, func(d deliveryTrace) bool { return d.outlives(user, addresses) })
		return db.removeDeliveries(ctx, mapRows(found, func(d deliveryTrace) uuid.UUID { return d.ID }))
	})
}

// outlives spares what the back end is still owed, or may ask to have replayed: it must hear of a user's last withdrawal.
// Only a registration or an invitation names them. What was typed on a payment stays in the ledger anyway.
func (d deliveryTrace) outlives(user uuid.UUID, addresses []string) bool {
	holds := func(text string) bool { return strings.Contains(d.Body, toJSON(text)) }
	switch {
	case d.Channel == delivery.Mail || d.Channel == delivery.Push:
		return false
	case d.Kind == notify.UserRegistered:
		// Someone else may since have registered an address that they left.
		return !holds(user.String())
	case (d.Kind == notify.InviteCreated || d.Kind == notify.InviteAccepted) && slices.ContainsFunc(addresses, holds):
		return false
	default:
		return d.UserID != user || d.Status != delivery.Sent
	}
}

// walkDeliveries reads through the whole queue, since an index of users would cost every transfer. The condition's arguments start at $3.
func (db *DB) walkDeliveries(ctx context.Context, condition string, args []any, visit func([]deliveryTrace) error) error {
	const rowsPerStep = 5000
	for after := uuid.Nil; after != uuid.Max; {
		last, err := find[uuid.UUID](ctx, db.queries, `SELECT id FROM deliveries WHERE id > $1 ORDER BY id LIMIT 1 OFFSET $2`, after, rowsPerStep)
		if err != nil {
			return err
		}
		through := *cmp.Or(last, &uuid.Max)
		found, err := all[deliveryTrace](ctx, db.queries, `
			SELECT id, user_id, channel, status, kind, recipient, body FROM deliveries WHERE id > $1 AND id <= $2 AND `+condition,
			append([]any{after, through}, args...)...)
		if err == nil {
			err = visit(found)
		}
		if err != nil {
			return err
		}
		after = through
	}
	return nil
}
