package bank

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/audit"
)

// Confirmation is a payer's answer to having been asked for one. The zero value is none.
type Confirmation struct {
	ID   uuid.UUID
	Code string
}

// Confirmer checks a payer's second factor inside the payment's own transaction. Digest stands for exactly that payment.
// A refusal leaves the transaction usable, and what it wrote must commit, or a wrong guess would be free.
type Confirmer interface {
	// Ask returns the refusal that tells the client how to confirm.
	Ask(ctx context.Context, tx Tx, by audit.Actor, digest []byte, amount, payee string) error
	Spend(ctx context.Context, tx Tx, by audit.Actor, digest []byte, confirmation Confirmation) error
}

// confirm comes last in a decision, so that a code is spent only on a payment that goes through.
// One that is sent is always checked, whether or not the payment needs it by now.
func (b *books) confirm(ctx context.Context, j *job, payments []*payment, needed bool) error {
	given := j.confirmation != Confirmation{}
	// A caller inside the program is trusted, and has no login to ask.
	if !needed && !given || j.staff || j.by.Authority == nil || b.config.Confirmer == nil {
		return nil
	}
	// A username may come to mean another account, so the accounts count as well as the request.
	parts := slices.Clone(j.request)
	for _, p := range payments {
		if p.to != nil {
			parts = append(parts, p.to.ID.String())
		}
		parts = append(parts, p.unit.Format(p.Amount))
	}
	sum := digest(parts...)
	if !given {
		amount, payee := summarize(payments)
		return b.config.Confirmer.Ask(ctx, b.tx, j.by, sum[:], amount, payee)
	}
	for _, p := range payments {
		p.Confirmed = true
	}
	return b.config.Confirmer.Spend(ctx, b.tx, j.by, sum[:], j.confirmation)
}

// summarize says how much the payer would send away, and to whom. Anyone can take a name, so an IBAN goes with it.
func summarize(payments []*payment) (amount, payee string) {
	const mostNamed = 5
	var units []Currency
	var payees []string
	totals := map[Currency]Total{}
	for _, p := range payments {
		if !p.counts() {
			continue
		}
		if !slices.Contains(units, p.unit) {
			units = append(units, p.unit)
		}
		totals[p.unit] = totals[p.unit].Plus(p.Amount)
		name := "cash (a withdrawal)"
		if p.to != nil {
			name = fmt.Sprintf("%s (%s)", p.to.Owner.Name, p.to.IBAN)
		}
		if !slices.Contains(payees, name) {
			payees = append(payees, name)
		}
	}
	amounts := make([]string, len(units))
	for i, unit := range units {
		amounts[i] = totals[unit].in(unit).String() + " " + unit.Code
	}
	if len(payees) > mostNamed {
		payees = append(payees[:mostNamed], fmt.Sprintf("and %d more", len(payees)-mostNamed))
	}
	return strings.Join(amounts, " and "), strings.Join(payees, ", ")
}
