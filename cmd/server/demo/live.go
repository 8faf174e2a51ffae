package demo

import (
	"context"
	"time"

	"github.com/tillbell/tillbell/audit"
	"github.com/tillbell/tillbell/auth"
	"github.com/tillbell/tillbell/notify"
)

const (
	livePause = 3 * time.Second
	// One step in so many is a wage, which about makes up for the spending, or a mistyped password for the staff's feed.
	stepsAWage, stepsATypo = 25, 10
)

// Live gives the staff's screens something to show, and then keeps money moving until ctx ends.
func (t *Town) Live(ctx context.Context, s Services) error {
	if err := t.openOffice(ctx, s); err != nil {
		return err
	}
	ticker := time.NewTicker(livePause)
	defer ticker.Stop()
	for step := 1; ; step++ {
		select {
		case <-ticker.C:
		case <-ctx.Done():
			return nil
		}
		order := t.spending()
		if step%stepsAWage == 0 {
			order = wage(t.people[step/stepsAWage%len(t.people)])
		}
		if err := submit(ctx, s.Books, order); err != nil {
			return err
		}
		if step%stepsATypo == 0 {
			// It is meant to fail.
			_, _ = s.People.Login(ctx, audit.Actor{UserAgent: userAgent}, auth.Credentials{Email: pick(t.shops).email(), Password: "mistyped"})
		}
	}
}

// openOffice waits for the server to listen, because an invitation's link holds its address.
func (t *Town) openOffice(ctx context.Context, s Services) error {
	admin := t.staff[0].caller
	if _, err := s.People.CreateRole(ctx, admin, "TELLER", auth.Grants{"users": {"read"}, "accounts": {"read", "cash"}, "transactions": {"read"}}); err != nil {
		return err
	}
	if err := t.connectBackEnd(ctx, s); err != nil {
		return err
	}
	for _, invitation := range []auth.Invitation{
		{Email: "teller@example.com", Role: "TELLER"},
		{Email: "baker@example.com", Role: auth.RoleOrgAdmin, OrganizationName: "Mill Lane Bakery"},
	} {
		if _, err := s.People.Invite(ctx, admin, invitation); err != nil {
			return err
		}
	}
	return s.Inbox.Broadcast(ctx, admin.Actor, notify.Broadcast{Message: "Welcome to the demo. None of this money is real, so move it as you like."})
}
